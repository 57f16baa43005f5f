// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The assignment problem on a dense matrix, with duals, edits, warm starts and ranking.

#ifndef BOOST_GRAPH_ASSIGNMENT_SOLVER_HPP
#define BOOST_GRAPH_ASSIGNMENT_SOLVER_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/assignment/assignment_types.hpp>
#include <boost/graph/assignment/entry_reader.hpp>

#include <Eigen/Core>

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <limits>
#include <stdexcept>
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
    /// `int64_t` for integers, else at least `double`.
    using total_type = detail::total_of<Weight>;
    using vector_type = detail::total_vector<total_type>;
    using start_type = assignment_start<total_type>;
    using result_type = assignment_result<total_type>;

    BOOST_GRAPH_PER_FLAGS assignment_solver()
        : assignment_solver(assignment_goal::min_cost_assignment)
    {
    }
    BOOST_GRAPH_PER_FLAGS explicit assignment_solver(assignment_goal goal) : m_problem({goal, {}})
    {
    }

    /// Any row may stay unpaired, and a pair saves as much as its cost is below the limit.
    template <class Limit>
    BOOST_GRAPH_PER_FLAGS assignment_solver(assignment_goal goal, Limit cost_limit)
        : m_problem(detail::limited_objective<total_type>(goal, cost_limit))
    {
    }

    BOOST_GRAPH_PER_FLAGS assignment_solver(const assignment_solver&) = default;
    BOOST_GRAPH_PER_FLAGS assignment_solver(assignment_solver&&) noexcept = default;
    BOOST_GRAPH_PER_FLAGS assignment_solver& operator=(const assignment_solver&) = default;
    BOOST_GRAPH_PER_FLAGS assignment_solver& operator=(assignment_solver&&) noexcept = default;
    BOOST_GRAPH_PER_FLAGS ~assignment_solver() = default;

    BOOST_GRAPH_PER_FLAGS assignment_goal goal() const { return m_problem.goal(); }
    BOOST_GRAPH_PER_FLAGS index_type rows() const { return m_problem.size(axis::rows); }
    BOOST_GRAPH_PER_FLAGS index_type columns() const { return m_problem.size(axis::columns); }

    /// Copies the matrix and solves it. Returns whether it is feasible. The matrix is a dense Eigen
    /// expression, a `std::vector` of rows, or a braced list of rows.
    template <class Matrix = std::vector<std::vector<Weight>>>
    BOOST_GRAPH_PER_FLAGS bool solve(const Matrix& matrix)
    {
        return solve_from(matrix, nullptr);
    }

    /// The result is optimal however poor the start.
    template <class Matrix = std::vector<std::vector<Weight>>>
    BOOST_GRAPH_PER_FLAGS bool solve(const Matrix& matrix, const start_type& start)
    {
        const detail::start_view<total_type> view{
            {start.row_duals.data(), start.row_duals.size()},
            {start.column_duals.data(), start.column_duals.size()},
            {start.column_of.data(), static_cast<index_type>(start.column_of.size())}};
        return solve_from(matrix, &view);
    }

    /// The matrix of `entry(row, column)`, which keeps its shape also without rows.
    template <class Entry>
    BOOST_GRAPH_PER_FLAGS bool solve(index_type rows, index_type columns, Entry&& entry)
    {
        return solve(detail::computed_matrix<Entry>{rows, columns, entry});
    }

    template <class Entry>
    BOOST_GRAPH_PER_FLAGS bool solve(index_type rows, index_type columns, Entry&& entry,
                                     const start_type& start)
    {
        return solve(detail::computed_matrix<Entry>{rows, columns, entry}, start);
    }

    /// Repairs the optimum after any number of edits. Returns whether it is feasible.
    BOOST_GRAPH_PER_FLAGS bool resolve() { return conclude(m_problem.repair()); }

    // Edits. A line is an Eigen vector of either direction, a `std::vector` or a braced list.

    template <class Entry>
    BOOST_GRAPH_PER_FLAGS void set(index_type row, index_type column, Entry entry)
    {
        const auto place = [=] { return detail::describe_entry(row, column); };
        m_problem.set(row, column,
                      detail::widen_entry<total_type>(entry, m_problem.is_cost(), place));
    }

    template <class Line = std::vector<Weight>>
    BOOST_GRAPH_PER_FLAGS void set_row(index_type row, const Line& entries)
    {
        m_problem.set_line(axis::rows, row,
                           detail::line_entries(entries, axis::rows, row, m_problem));
    }

    template <class Line = std::vector<Weight>>
    BOOST_GRAPH_PER_FLAGS void set_column(index_type column, const Line& entries)
    {
        m_problem.set_line(axis::columns, column,
                           detail::line_entries(entries, axis::columns, column, m_problem));
    }

    template <class Line = std::vector<Weight>>
    BOOST_GRAPH_PER_FLAGS void add_row(const Line& entries)
    {
        m_problem.append(axis::rows, detail::line_entries(entries, axis::rows, rows(), m_problem));
    }

    template <class Line = std::vector<Weight>>
    BOOST_GRAPH_PER_FLAGS void add_column(const Line& entries)
    {
        m_problem.append(axis::columns,
                         detail::line_entries(entries, axis::columns, columns(), m_problem));
    }

    // A braced list of entries needs no `std::vector`, and so does not allocate.

    BOOST_GRAPH_PER_FLAGS void set_row(index_type row, std::initializer_list<Weight> entries)
    {
        set_row<std::initializer_list<Weight>>(row, entries);
    }
    BOOST_GRAPH_PER_FLAGS void set_column(index_type column, std::initializer_list<Weight> entries)
    {
        set_column<std::initializer_list<Weight>>(column, entries);
    }
    BOOST_GRAPH_PER_FLAGS void add_row(std::initializer_list<Weight> entries)
    {
        add_row<std::initializer_list<Weight>>(entries);
    }
    BOOST_GRAPH_PER_FLAGS void add_column(std::initializer_list<Weight> entries)
    {
        add_column<std::initializer_list<Weight>>(entries);
    }

    /// Later indices shift down.
    BOOST_GRAPH_PER_FLAGS void remove_row(index_type row) { m_problem.erase(axis::rows, row); }
    BOOST_GRAPH_PER_FLAGS void remove_column(index_type column)
    {
        m_problem.erase(axis::columns, column);
    }

    /// Why the last `solve` or `resolve` returned false. Empty if it did not, or after an edit.
    BOOST_GRAPH_PER_FLAGS assignment_conflict conflict() const { return m_problem.conflict(); }

    // Results. Each throws `std::logic_error` after an edit that is not resolved, and
    // `infeasible_assignment` after a `solve` or `resolve` that returned false.

    BOOST_GRAPH_PER_FLAGS total_type total() const { return m_problem.total(); }

    BOOST_GRAPH_PER_FLAGS index_type column_of(index_type row) const
    {
        return m_problem.mate(axis::rows, row);
    }
    BOOST_GRAPH_PER_FLAGS index_type row_of(index_type column) const
    {
        return m_problem.mate(axis::columns, column);
    }

    BOOST_GRAPH_PER_FLAGS const vector_type& row_duals() const
    {
        return checked(m_row_duals, axis::rows);
    }
    BOOST_GRAPH_PER_FLAGS const vector_type& column_duals() const
    {
        return checked(m_column_duals, axis::columns);
    }

    BOOST_GRAPH_PER_FLAGS start_type warm_start() const
    {
        start_type start{{}, {}, std::vector<index_type>(rows())};
        const vector_type& of_rows = m_row_duals.values();
        const vector_type& of_columns = m_column_duals.values();
        detail::BOOST_GRAPH_FLAGS::copy_here(of_rows.data(), of_rows.size(), start.row_duals);
        detail::BOOST_GRAPH_FLAGS::copy_here(of_columns.data(), of_columns.size(),
                                             start.column_duals);
        m_problem.write_columns(start.column_of.data());
        return start;
    }

    /// The goal's forbidden value stands where the rest is infeasible.
    BOOST_GRAPH_PER_FLAGS vector_type totals_without_each_row() const
    {
        return totals_without_each(axis::rows);
    }
    BOOST_GRAPH_PER_FLAGS vector_type totals_without_each_column() const
    {
        return totals_without_each(axis::columns);
    }

    BOOST_GRAPH_PER_FLAGS result_type matching_without_row(index_type row) const
    {
        return matching_without(axis::rows, row);
    }
    BOOST_GRAPH_PER_FLAGS result_type matching_without_column(index_type column) const
    {
        return matching_without(axis::columns, column);
    }

    /// Calls `callback(column_of)` once for each optimal matching, until it returns false.
    template <class Callback>
    BOOST_GRAPH_PER_FLAGS void all_optimal_matchings(Callback&& callback) const
    {
        static_assert(
            std::is_invocable_r_v<bool, Callback&, const std::vector<index_type>&>,
            "the callback takes a const std::vector<std::ptrdiff_t>& and returns false to stop");
        std::vector<index_type> column_of(rows());
        m_problem.list_optimal(
            std::numeric_limits<Weight>::epsilon(), column_of.data(),
            [&](total_type) -> bool { return callback(std::as_const(column_of)); });
    }

    /// Calls `callback(total, column_of)` once for each matching that the goal admits, from the
    /// best on, until it returns false. The callback must not change this solver.
    template <class Callback>
    BOOST_GRAPH_PER_FLAGS void ranked_matchings(Callback&& callback) const
    {
        static_assert(
            std::is_invocable_r_v<bool, Callback&, total_type, const std::vector<index_type>&>,
            "the callback takes the total and a const std::vector<std::ptrdiff_t>&, and returns "
            "false to stop");
        std::vector<index_type> column_of(rows());
        m_problem.list_ranked(column_of.data(), [&](total_type total) -> bool {
            return callback(total, std::as_const(column_of));
        });
    }

private:
    using axis = detail::matrix_axis;
    using dual_vector = detail::BOOST_GRAPH_FLAGS::dual_vector<total_type>;

    template <class Matrix>
    BOOST_GRAPH_PER_FLAGS bool solve_from(const Matrix& matrix,
                                          const detail::start_view<total_type>* start)
    {
        return conclude(detail::with_entry_lines<total_type>(
            matrix, m_problem.is_cost(),
            [&](const auto& lines) { return m_problem.solve(lines, start); }));
    }

    BOOST_GRAPH_PER_FLAGS bool conclude(bool feasible)
    {
        m_row_duals.fit = m_column_duals.fit = false;
        m_row_duals.fit = m_problem.write_duals(axis::rows, m_row_duals.resized(rows()));
        m_column_duals.fit =
            m_problem.write_duals(axis::columns, m_column_duals.resized(columns()));
        return feasible;
    }

    BOOST_GRAPH_PER_FLAGS const vector_type& checked(const dual_vector& duals, axis own) const
    {
        m_problem.require_optimum();
        if (!duals.fit)
            detail::throw_message<std::overflow_error>(
                {"a ", detail::line_name(own), "'s dual overflows 64 bits"});
        return duals.values();
    }

    BOOST_GRAPH_PER_FLAGS vector_type totals_without_each(axis own) const
    {
        vector_type totals;
        detail::BOOST_GRAPH_FLAGS::resize_here(totals, m_problem.size(own));
        m_problem.write_totals_without_each(own, totals.data());
        return totals;
    }

    BOOST_GRAPH_PER_FLAGS result_type matching_without(axis own, index_type line) const
    {
        result_type rest{false, 0, std::vector<index_type>(rows())};
        rest.feasible = m_problem.write_without(own, line, rest.total, rest.column_of.data());
        if (!rest.feasible)
            rest.column_of.clear();
        return rest;
    }

    detail::assignment_problem<total_type> m_problem;
    dual_vector m_row_duals;
    dual_vector m_column_duals;
};
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
