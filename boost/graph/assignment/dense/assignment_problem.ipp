// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Solving and editing an `assignment_problem`.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_PROBLEM_IPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_PROBLEM_IPP

#include <boost/graph/assignment/dense/assignment_problem.hpp>
#include <boost/graph/assignment/dense/entry_loader.hpp>
#include <boost/graph/assignment/dense/huge_entries.hpp>

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Total>
assignment_problem<Total>::assignment_problem(const objective<Total>& aim)
    : m_aim(aim), m_narrow(entry_loader<Total, narrow>(aim).empty_state())
{
}

template <class Total>
assignment_problem<Total>::assignment_problem(const assignment_problem&) = default;
template <class Total>
assignment_problem<Total>::assignment_problem(assignment_problem&&) noexcept = default;
template <class Total>
assignment_problem<Total>&
assignment_problem<Total>::operator=(const assignment_problem&) = default;
template <class Total>
assignment_problem<Total>&
assignment_problem<Total>::operator=(assignment_problem&&) noexcept = default;
template <class Total>
assignment_problem<Total>::~assignment_problem() = default;

/// Returns `action(state)` for the state that holds the matrix.
template <class Total>
template <class Problem, class Action>
auto assignment_problem<Total>::with_state(Problem& problem, Action action)
{
    if constexpr (is_exact<Total>)
        if (problem.m_wide)
            return action(*problem.m_wide);
    return action(problem.m_narrow);
}

template <class Total>
assignment_goal assignment_problem<Total>::goal() const
{
    return m_aim.goal;
}

template <class Total>
bool assignment_problem<Total>::is_cost() const
{
    return m_aim.is_cost();
}

template <class Total>
int assignment_problem<Total>::side(matrix_axis axis) const
{
    return (axis == matrix_axis::rows) != m_is_transposed ? row_side : column_side;
}

template <class Total>
int assignment_problem<Total>::size(matrix_axis axis) const
{
    return with_state(*this, [&](const auto& state) { return state.size(side(axis)); });
}

template <class Total>
int assignment_problem<Total>::checked_index(matrix_axis axis, std::ptrdiff_t line) const
{
    if (line < 0 || line >= size(axis))
    {
        const bool has_no_shape = size(axis) == 0 && size(across(axis)) == 0;
        const char* const advice = has_no_shape && axis == matrix_axis::columns
                                       ? "; an empty list of rows has no columns, but solve(rows, "
                                         "columns, entry) keeps them"
                                       : "";
        throw_message<std::out_of_range>({"there is no ", line_name(axis), " ", line,
                                          " in a matrix of ", size(matrix_axis::rows), " x ",
                                          size(matrix_axis::columns), advice});
    }
    return static_cast<int>(line);
}

template <class Total>
void assignment_problem<Total>::clear()
{
    m_narrow = entry_loader<Total, narrow>(m_aim).empty_state();
    m_wide = {};
}

/// Changes nothing until the matrix and the start have passed their checks.
template <class Total>
void assignment_problem<Total>::load(const entry_lines<Total>& matrix,
                                     const start_view<Total>* start)
{
    check_line_count(std::max(matrix.count, matrix.length));
    const bool lines_are_rows = matrix.count <= matrix.length;
    const auto accept = [&] {
        if (start)
        {
            const auto check = [&](array_view<Total> duals, matrix_axis axis) {
                const std::ptrdiff_t lines = axis == matrix.axis ? matrix.count : matrix.length;
                check_start_duals(duals.data, std::min(duals.size, lines), axis);
            };
            check(start->row_duals, matrix_axis::rows);
            check(start->column_duals, matrix_axis::columns);
        }
        m_is_transposed = (matrix.axis == matrix_axis::rows) != lines_are_rows;
        m_status = status::unsolved;
    };
    if (auto loaded = entry_loader<Total, narrow>(m_aim).load(matrix, lines_are_rows))
    {
        accept();
        m_narrow.replace_gains(std::move(loaded->gains), loaded->range);
        m_wide = {};
        return;
    }
    if constexpr (is_exact<Total>)
    {
        const entry_loader<Total, wide> loader(m_aim);
        if (auto loaded = loader.load(matrix, lines_are_rows))
        {
            accept();
            clear();
            m_wide = loader.empty_state();
            m_wide->replace_gains(std::move(loaded->gains), loaded->range);
            return;
        }
    }
    throw std::overflow_error("the entries are so large that sums would overflow");
}

template <class Total>
template <class State>
auto assignment_problem<Total>::hint_for(const State& state, const start_view<Total>& start) const
{
    using score = typename State::score_type;
    assignment_hint<score> hint;
    for (const matrix_axis axis : {matrix_axis::rows, matrix_axis::columns})
    {
        const int own = side(axis);
        const array_view<Total> duals =
            axis == matrix_axis::rows ? start.row_duals : start.column_duals;
        hint.duals[own].resize(std::min<std::ptrdiff_t>(duals.size, state.size(own)));
        for (std::size_t line = 0; line < hint.duals[own].size(); ++line)
            hint.duals[own][line] = m_aim.oriented(static_cast<score>(duals.data[line]));
    }
    // The user's rows carry the loss of a free line, but here the stored rows do.
    if (line_vector<score>& prices = hint.duals[column_side];
        state.kind() == pairing::below_limit && m_is_transposed && !prices.empty())
    {
        const score least = *std::min_element(prices.begin(), prices.end());
        for (const int own : both_sides)
            for (score& dual : hint.duals[own])
                dual += own == row_side ? least : -least;
    }

    hint.column_of.assign(state.size(row_side), none);
    const int rows = state.size(side(matrix_axis::rows));
    const int columns = state.size(side(matrix_axis::columns));
    for (int row = 0; row < rows && row < start.column_of.size; ++row)
        if (const std::ptrdiff_t column = start.column_of.data[row];
            column >= 0 && column < columns)
            hint.column_of[m_is_transposed ? column : row] =
                m_is_transposed ? row : static_cast<int>(column);
    return hint;
}

template <class Total>
bool assignment_problem<Total>::solve(const entry_lines<Total>& matrix,
                                      const start_view<Total>* start)
{
    load(matrix, start);
    const auto solve_state = [&](auto& state) {
        if (start)
            return rematch_if_drowned(state,
                                      assignment_repair(state).solve(hint_for(state, *start)));
        if (is_better_transposed(state.gains()))
        {
            state.transpose();
            m_is_transposed = !m_is_transposed;
        }
        return solve_from_nothing(state);
    };
    try
    {
        return conclude(with_state(*this, solve_state));
    }
    catch (...)
    {
        clear();
        throw;
    }
}

template <class Total>
bool assignment_problem<Total>::repair()
{
    m_status = status::unsolved;
    const auto repair_state = [](auto& state) {
        return rematch_if_drowned(state, assignment_repair(state).repair());
    };
    try
    {
        return conclude(with_state(*this, repair_state));
    }
    catch (...)
    {
        with_state(*this, [](auto& state) { state.abandon(); });
        throw;
    }
}

template <class Total>
bool assignment_problem<Total>::conclude(bool feasible)
{
    m_status = feasible ? status::optimal : status::infeasible;
    return feasible;
}

template <class Total>
Total* assignment_problem<Total>::line_buffer(std::ptrdiff_t count)
{
    m_line.resize(count);
    return m_line.data();
}

/// Calls `action(state, gains)`, on a wider state if the entries or the number of pairs need one.
template <class Total>
template <class Action>
void assignment_problem<Total>::edit(array_view<Total> entries, std::ptrdiff_t pairs, Action action)
{
    const auto converts = [&](auto& state) {
        const entry_loader<Total, std::decay_t<decltype(state)>> loader(m_aim);
        const auto largest =
            loader.convert({entries.data, 0, 1, entries.size}, state.edit_buffer(entries.size), 0)
                .largest;
        return std::max(largest, state.largest_gain()) <= loader.gain_limit(pairs)
               && loader.holds_limit();
    };
    [[maybe_unused]] const bool fits = with_state(*this, converts);
    if constexpr (is_exact<Total>)
        if (!m_wide && !fits)
        {
            wide wider(m_narrow, entry_loader<Total, wide>(m_aim).cost_limit());
            clear();
            m_wide = std::move(wider);
            with_state(*this, converts);
        }
    with_state(*this, [&](auto& state) { action(state, state.edit_buffer(entries.size)); });
    m_status = status::unsolved;
}

template <class Total>
void assignment_problem<Total>::set(std::ptrdiff_t row, std::ptrdiff_t column, Total entry)
{
    std::array<int, 2> lines{};
    lines[side(matrix_axis::rows)] = checked_index(matrix_axis::rows, row);
    lines[side(matrix_axis::columns)] = checked_index(matrix_axis::columns, column);
    const int pairs = std::min(size(matrix_axis::rows), size(matrix_axis::columns));
    check_entries(m_aim, {&entry, 1}, pairs, matrix_axis::rows, row, column);
    edit({&entry, 1}, pairs, [&](auto& state, const auto* gains) {
        state.set(lines[row_side], lines[column_side], *gains);
    });
}

template <class Total>
void assignment_problem<Total>::check_length(matrix_axis axis, std::ptrdiff_t line,
                                             std::ptrdiff_t count) const
{
    if (count != size(across(axis)))
        throw_message<std::invalid_argument>({line_name(axis), " ", line, " is given ", count,
                                              " entries, but the matrix has ", size(across(axis)),
                                              " ", line_name(across(axis)), "s"});
}

template <class Total>
void assignment_problem<Total>::set_line(matrix_axis axis, std::ptrdiff_t line,
                                         array_view<Total> entries)
{
    const int index = checked_index(axis, line);
    check_length(axis, line, entries.size);
    const int pairs = std::min(size(axis), size(across(axis)));
    check_entries(m_aim, entries, pairs, axis, line);
    edit(entries, pairs,
         [&](auto& state, const auto* gains) { state.set_line(side(axis), index, gains); });
}

/// More pairs make longer sums of the entries already there.
template <class Total>
void assignment_problem<Total>::check_stored(std::ptrdiff_t pairs) const
{
    with_state(*this, [&](const auto& state) {
        using state_type = std::decay_t<decltype(state)>;
        const auto limit = static_cast<typename state_type::score_type>(entry_limit<Total>(pairs));
        for (int row = 0; state.largest_gain() > limit && row < state.size(row_side); ++row)
            for (int column = 0; column < state.size(column_side); ++column)
                if (const auto gain = state.gains()(row)[column];
                    gain != state_type::matching_type::forbidden && magnitude(gain) > limit)
                    refuse_entry(0, is_cost(),
                                 m_is_transposed ? describe_entry(column, row)
                                                 : describe_entry(row, column));
    });
}

template <class Total>
void assignment_problem<Total>::append(matrix_axis axis, array_view<Total> entries)
{
    check_line_count(std::max<std::ptrdiff_t>(size(axis) + 1, entries.size));
    // The first line of a matrix without rows or columns decides the length of the others.
    if (size(axis) == 0 && size(across(axis)) == 0 && entries.size > 0)
    {
        const auto read = [&](std::ptrdiff_t, Total*) { return entries.data; };
        solve({axis, 1, entries.size, read}, nullptr);
        m_status = status::unsolved;
        return;
    }
    check_length(axis, size(axis), entries.size);
    const int pairs = std::min(size(axis) + 1, size(across(axis)));
    check_entries(m_aim, entries, pairs, axis, size(axis));
    check_stored(pairs);
    edit(entries, pairs, [&](auto& state, const auto* gains) { state.append(side(axis), gains); });
}

template <class Total>
void assignment_problem<Total>::erase(matrix_axis axis, std::ptrdiff_t line)
{
    const int index = checked_index(axis, line);
    with_state(*this, [&](auto& state) { state.erase(side(axis), index); });
    m_status = status::unsolved;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
