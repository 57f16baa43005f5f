// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// An assignment problem in the user's rows, columns and sign: the engine of `assignment_solver`.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_PROBLEM_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_PROBLEM_HPP

#include <boost/graph/assignment/assignment_conflict.hpp>
#include <boost/graph/assignment/dense/incremental_assignment.hpp>
#include <boost/graph/assignment/wide_integer.hpp>
#include <boost/graph/support/function_ref.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A matrix that is read as `count` rows or columns.
template <class Total>
struct entry_lines
{
    matrix_axis axis;
    std::ptrdiff_t count;
    std::ptrdiff_t length;
    /// Points to the entries of a line, which it may write to the buffer for that.
    function_ref<const Total*(std::ptrdiff_t line, Total* buffer)> read;
    /// Unless this is zero, `read` needs no buffer, and a line lies this far after the one before.
    std::ptrdiff_t stride = 0;
};

template <class Value>
struct array_view
{
    const Value* data;
    std::ptrdiff_t size;
};

template <class Total>
struct start_view
{
    array_view<Total> row_duals;
    array_view<Total> column_duals;
    array_view<std::ptrdiff_t> column_of;
};

/// Integers are computed in `double`, which has the better vector instructions, for as long as that
/// is exact. A call that throws for its arguments changes nothing. A result needs an optimum.
template <class Total>
class assignment_problem
{
public:
    /// Is told the total of a matching that has been written, and returns whether to go on.
    using listener = function_ref<bool(Total)>;

    explicit assignment_problem(const objective<Total>& aim);
    assignment_problem(const assignment_problem& other);
    assignment_problem(assignment_problem&& other) noexcept;
    assignment_problem& operator=(const assignment_problem& other);
    assignment_problem& operator=(assignment_problem&& other) noexcept;
    ~assignment_problem();

    assignment_goal goal() const;
    bool is_cost() const;
    int size(matrix_axis axis) const;

    /// `start` may be null. If it throws for another cause than its arguments, no line may be left.
    bool solve(const entry_lines<Total>& matrix, const start_view<Total>* start);
    bool repair();

    /// Room for the entries of an edit.
    Total* line_buffer(std::ptrdiff_t count);

    void set(std::ptrdiff_t row, std::ptrdiff_t column, Total entry);
    void set_line(matrix_axis axis, std::ptrdiff_t line, array_view<Total> entries);
    void append(matrix_axis axis, array_view<Total> entries);
    void erase(matrix_axis axis, std::ptrdiff_t line);

    void require_optimum() const;

    /// Empty unless the problem was found infeasible.
    assignment_conflict conflict() const;
    /// How many lines the exact searches have scanned.
    std::uint64_t scans() const;

    Total total() const;
    std::ptrdiff_t mate(matrix_axis axis, std::ptrdiff_t line) const;
    void write_columns(std::ptrdiff_t* column_of) const;

    /// Needs no optimum. Returns false if a dual does not fit in `Total`.
    bool write_duals(matrix_axis axis, Total* duals) const;

    void write_totals_without_each(matrix_axis axis, Total* totals) const;

    /// Returns whether the rest is feasible.
    bool write_without(matrix_axis axis, std::ptrdiff_t line, Total& total,
                       std::ptrdiff_t* column_of) const;

    /// `epsilon` is that of the user's weights.
    void list_optimal(Total epsilon, std::ptrdiff_t* column_of, const listener& go_on) const;
    void list_ranked(std::ptrdiff_t* column_of, const listener& go_on) const;

private:
    using narrow = incremental_assignment<std::common_type_t<Total, double>, is_exact<Total>>;
    using wide = incremental_assignment<wide_integer, true>;

    enum class status
    {
        unsolved,
        infeasible,
        optimal
    };

    int side(matrix_axis axis) const;
    int checked_index(matrix_axis axis, std::ptrdiff_t line) const;
    void check_length(matrix_axis axis, std::ptrdiff_t line, std::ptrdiff_t count) const;
    void check_stored(std::ptrdiff_t pairs) const;
    void load(const entry_lines<Total>& matrix, const start_view<Total>* start);
    void clear();
    bool conclude(bool feasible);

    template <class Problem, class Action>
    static auto with_state(Problem& problem, Action action);
    template <class Query>
    auto read(Query query) const;
    template <class Action>
    void edit(array_view<Total> entries, std::ptrdiff_t pairs, Action action);
    template <class State>
    auto hint_for(const State& state, const start_view<Total>& start) const;
    template <class Matching>
    void write_columns(const Matching& matching, std::ptrdiff_t* column_of) const;
    template <class State, class Ranked>
    void list_ranked(const State& state, const Ranked& ranked, std::ptrdiff_t* column_of,
                     const listener& go_on) const;
    void write_pair(int stored_row, int stored_column, std::ptrdiff_t* column_of) const;

    objective<Total> m_aim;
    bool m_is_transposed = false;
    status m_status = status::unsolved;
    narrow m_narrow; // Without lines while there is a wide one.
    std::conditional_t<is_exact<Total>, std::optional<wide>, std::nullptr_t> m_wide{};
    line_vector<Total> m_line;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/assignment/dense/assignment_problem.ipp>
#include <boost/graph/assignment/dense/assignment_results.ipp>
#endif

#endif
