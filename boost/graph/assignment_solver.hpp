// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The assignment problem on a dense matrix, with duals, edits and warm starts.

#ifndef BOOST_GRAPH_ASSIGNMENT_SOLVER_HPP
#define BOOST_GRAPH_ASSIGNMENT_SOLVER_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/assignment/dense/assignment_problem.hpp>
#include <boost/graph/assignment/dense/leave_one_out.hpp>
#include <boost/graph/assignment/ties/matching_cursor.hpp>

#include <Eigen/Core>

#include <algorithm>
#include <array>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::graph
{
/// A value type: copy it to branch. A call that throws for its arguments changes nothing. See
/// doc/assignment_solver.md for the conditions that the duals meet, and for the complexities.
template <class Weight>
class assignment_solver
{
    static_assert(std::is_arithmetic_v<Weight>,
                  "weights must be built-in integers or floating-point numbers");

public:
    using index_type = std::ptrdiff_t;
    using total_type =
        detail::total_of<Weight>; ///< `int64_t` for integers, else at least `double`.
    using vector_type = Eigen::Matrix<total_type, Eigen::Dynamic, 1>;
    using start_type = assignment_start<total_type>;
    using result_type = assignment_result<total_type>;

    assignment_solver() : assignment_solver(assignment_goal::min_cost_assignment) {}
    explicit assignment_solver(assignment_goal goal) : m_problem(goal) {}

    assignment_goal goal() const { return m_problem.goal(); }
    index_type rows() const { return m_problem.size(0); }
    index_type columns() const { return m_problem.size(1); }

    /// Copies the matrix and solves it. Returns whether it is feasible.
    template <class Matrix>
    bool solve(const Eigen::DenseBase<Matrix>& matrix)
    {
        problem_type problem = load(matrix);
        const bool feasible = problem.solve();
        m_problem = std::move(problem);
        return conclude(feasible);
    }

    /// The result is optimal however poor the start.
    template <class Matrix>
    bool solve(const Eigen::DenseBase<Matrix>& matrix, const start_type& start)
    {
        problem_type problem = load(matrix);
        const bool feasible = problem.solve(start);
        m_problem = std::move(problem);
        return conclude(feasible);
    }

    /// Repairs the optimum after any number of edits. Returns whether it is feasible.
    bool resolve()
    {
        m_status = status::unsolved;
        return conclude(m_problem.repair());
    }

    // Edits. A line is an Eigen vector of either direction, a `std::vector` or a braced list.

    template <class Entry>
    void set(index_type row, index_type column, Entry entry)
    {
        m_problem.set(row, column, entry);
        m_status = status::unsolved;
    }

    template <class Line = std::vector<Weight>>
    void set_row(index_type row, const Line& entries)
    {
        with_entries(entries, [&](auto* data, index_type count) {
            m_problem.set_line(0, row, data, count);
        });
    }

    template <class Line = std::vector<Weight>>
    void set_column(index_type column, const Line& entries)
    {
        with_entries(entries, [&](auto* data, index_type count) {
            m_problem.set_line(1, column, data, count);
        });
    }

    template <class Line = std::vector<Weight>>
    void add_row(const Line& entries)
    {
        with_entries(entries,
                     [&](auto* data, index_type count) { m_problem.append(0, data, count); });
    }

    template <class Line = std::vector<Weight>>
    void add_column(const Line& entries)
    {
        with_entries(entries,
                     [&](auto* data, index_type count) { m_problem.append(1, data, count); });
    }

    /// Later indices shift down.
    void remove_row(index_type row) { remove(0, row); }
    void remove_column(index_type column) { remove(1, column); }

    // Results. Each throws `std::logic_error` unless the last call to change the solver was a
    // `solve` or `resolve` that returned true.

    total_type total() const
    {
        return read([&](const auto& state) {
            return m_problem.to_total(state.matching().total(state.gains()));
        });
    }

    index_type column_of(index_type row) const { return mate(0, row); }
    index_type row_of(index_type column) const { return mate(1, column); }

    const vector_type& row_duals() const { return duals(0); }
    const vector_type& column_duals() const { return duals(1); }

    start_type warm_start() const
    {
        return read([&](const auto& state) {
            return start_type{m_duals[0], m_duals[1], m_problem.columns_of(state.matching())};
        });
    }

    /// The goal's forbidden value stands where the rest is infeasible.
    vector_type totals_without_each_row() const { return totals_without_each(0); }
    vector_type totals_without_each_column() const { return totals_without_each(1); }

    result_type matching_without_row(index_type row) const { return matching_without(0, row); }
    result_type matching_without_column(index_type column) const
    {
        return matching_without(1, column);
    }

    /// Calls `callback(column_of)` once for each optimal matching, until it returns false.
    template <class Callback>
    void all_optimal_matchings(Callback&& callback) const
    {
        std::vector<index_type> column_of(rows());
        static_assert(
            std::is_invocable_r_v<bool, Callback&, const std::vector<index_type>&>,
            "the callback takes a const std::vector<std::ptrdiff_t>& and returns false to stop");
        const bool transposed = m_problem.side(0) == 1;
        const detail::tight_graph graph = read([](const auto& state) {
            return detail::tight_graph(state.matching(), state.gains(),
                                       state.template tolerance<Weight>());
        });
        detail::matching_cursor cursor;
        cursor.reset(graph);
        do
        {
            std::fill(column_of.begin(), column_of.end(), unassigned);
            for (int line = 0; line < graph.rows(); ++line)
                if (const int mate = graph.column[cursor.chosen()[line]]; mate != detail::none)
                    column_of[transposed ? mate : line] = transposed ? line : mate;
        } while (callback(std::as_const(column_of)) && cursor.advance());
    }

private:
    using problem_type = detail::assignment_problem<total_type>;

    enum class status
    {
        unsolved,
        infeasible,
        optimal
    };

    template <class Matrix>
    problem_type load(const Eigen::DenseBase<Matrix>& matrix) const
    {
        const auto& plain = matrix.eval();
        return {goal(), plain.data(), {plain.rows(), plain.cols()}, plain.IsRowMajor ? 0 : 1};
    }

    /// By overload, since a segment derives from the `DenseBase` of another type than its own.
    template <class Derived>
    static std::true_type is_dense(const Eigen::DenseBase<Derived>*);
    static std::false_type is_dense(const void*);

    template <class Line, class Edit>
    void with_entries(const Line& line, Edit edit)
    {
        if constexpr (decltype(is_dense(&line))::value)
        {
            if (line.rows() > 1 && line.cols() > 1)
                throw std::invalid_argument("a row or column must be a vector, but this is "
                                            + std::to_string(line.rows()) + " x "
                                            + std::to_string(line.cols()));
            edit(line.eval().data(), line.size());
        }
        else
            edit(line.data(), static_cast<index_type>(line.size()));
        m_status = status::unsolved;
    }

    void remove(int axis, index_type line)
    {
        m_problem.erase(axis, line);
        m_status = status::unsolved;
    }

    bool conclude(bool feasible)
    {
        m_status = status::unsolved;
        for (int axis = 0; axis < 2; ++axis)
            m_duals_fit[axis] = m_problem.get_duals(axis, m_duals[axis]);
        m_status = feasible ? status::optimal : status::infeasible;
        return feasible;
    }

    void require_optimum() const
    {
        if (m_status == status::unsolved)
            throw std::logic_error(
                "the solver has no result: call solve(), or resolve() after an edit");
        if (m_status == status::infeasible)
            throw std::logic_error("the solver has no result: the problem is infeasible");
    }

    template <class Query>
    auto read(Query query) const
    {
        require_optimum();
        return m_problem.visit(query);
    }

    index_type mate(int axis, index_type line) const
    {
        return read([&](const auto& state) {
            return state.matching().mate(m_problem.side(axis), m_problem.checked_index(axis, line));
        });
    }

    const vector_type& duals(int axis) const
    {
        require_optimum();
        if (!m_duals_fit[axis])
            throw std::overflow_error("a " + detail::line_name(axis) + "'s dual overflows 64 bits");
        return m_duals[axis];
    }

    vector_type totals_without_each(int axis) const
    {
        return read([&](const auto& state) {
            const auto scores = detail::leave_one_out(state, m_problem.side(axis)).totals();
            vector_type totals(m_problem.size(axis));
            for (index_type line = 0; line < totals.size(); ++line)
                totals[line] =
                    scores[line] ? m_problem.to_total(*scores[line]) : m_problem.forbidden_total();
            return totals;
        });
    }

    result_type matching_without(int axis, index_type line) const
    {
        return read([&](const auto& state) {
            const auto rest = detail::leave_one_out(state, m_problem.side(axis))
                                  .matching(m_problem.checked_index(axis, line));
            if (!rest)
                return result_type{false, m_problem.forbidden_total(), {}};
            return result_type{true, m_problem.to_total(rest->total(state.gains())),
                               m_problem.columns_of(*rest)};
        });
    }

    problem_type m_problem;
    status m_status = status::unsolved;
    std::array<vector_type, 2> m_duals;
    std::array<bool, 2> m_duals_fit{true, true};
};
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
