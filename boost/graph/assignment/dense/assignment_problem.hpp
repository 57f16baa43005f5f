// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// An assignment problem in the user's rows, columns, sign and number type.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_PROBLEM_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_PROBLEM_HPP

#include <boost/graph/assignment/assignment_types.hpp>
#include <boost/graph/assignment/dense/entry_converter.hpp>
#include <boost/graph/assignment/dense/incremental_assignment.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
inline constexpr std::ptrdiff_t max_lines = std::ptrdiff_t(1) << 30;

inline std::string line_name(int axis)
{
    return axis == 0 ? "row" : "column";
}

/// An *axis* is the user's rows (0) or columns (1), and a *side* those of the stored matrix, which
/// is transposed where that makes its rows the shorter side. Integers are computed in `double`,
/// which has the better vector instructions, for as long as that is exact.
template <class Total>
class assignment_problem
{
    using narrow = incremental_assignment<std::common_type_t<Total, double>, is_exact<Total>>;
    using wide = incremental_assignment<widest_integer, true>;

public:
    using vector = Eigen::Matrix<Total, Eigen::Dynamic, 1>;

    explicit assignment_problem(assignment_goal goal)
        : m_goal(goal), m_state(narrow({}, goal != assignment_goal::max_weight_matching))
    {
    }

    /// The entries lie side by side along `axis`: with 0, one row after another.
    template <class Entry>
    assignment_problem(assignment_goal goal, const Entry* entries,
                       std::array<std::ptrdiff_t, 2> shape, int axis)
        : m_goal(goal), m_transposed(shape[0] == shape[1] ? axis == 1 : shape[0] > shape[1])
    {
        check_line_count(std::max(shape[0], shape[1]));
        const std::ptrdiff_t pairs = std::min(shape[0], shape[1]);
        if (load<narrow>(entries, shape, axis))
            return;
        for (std::ptrdiff_t at = 0, length = shape[1 - axis]; at < shape[0] * shape[1]; ++at)
            check_entry(entries[at], pairs, axis, at / length, at % length);
        if constexpr (is_exact<Total>)
            if (load<wide>(entries, shape, axis))
                return;
        throw std::overflow_error("the entries are so large that sums would overflow");
    }

    assignment_goal goal() const { return m_goal; }
    bool is_cost() const { return m_goal == assignment_goal::min_cost_assignment; }
    int side(int axis) const { return m_transposed ? 1 - axis : axis; }

    template <class Action>
    decltype(auto) visit(Action action) const
    {
        return std::visit(action, m_state);
    }

    int size(int axis) const
    {
        return visit([&](const auto& state) { return state.size(side(axis)); });
    }

    int checked_index(int axis, std::ptrdiff_t line) const
    {
        if (line < 0 || line >= size(axis))
            throw std::out_of_range("there is no " + line_name(axis) + " " + std::to_string(line)
                                    + " in a matrix of " + std::to_string(size(0)) + " x "
                                    + std::to_string(size(1)));
        return static_cast<int>(line);
    }

    bool solve()
    {
        return std::visit([](auto& state) { return state.solve(); }, m_state);
    }

    bool solve(const assignment_start<Total>& start)
    {
        return std::visit([&](auto& state) { return state.solve(hint_for(state, start)); },
                          m_state);
    }

    bool repair()
    {
        return std::visit([](auto& state) { return state.repair(); }, m_state);
    }

    template <class Entry>
    void set(std::ptrdiff_t row, std::ptrdiff_t column, Entry entry)
    {
        const std::array<int, 2> at{checked_index(0, row), checked_index(1, column)};
        check_entry(entry, pairs(), 0, row, column);
        edit(&entry, 1, pairs(), [&](auto& state, const auto& gains) {
            state.set(at[side(0)], at[side(1)], gains[0]);
        });
    }

    template <class Entry>
    void set_line(int axis, std::ptrdiff_t line, const Entry* entries, std::ptrdiff_t count)
    {
        const int at = checked_index(axis, line);
        check_line(axis, line, entries, count, pairs());
        edit(entries, count, pairs(),
             [&](auto& state, const auto& gains) { state.set_line(side(axis), at, gains); });
    }

    template <class Entry>
    void append(int axis, const Entry* entries, std::ptrdiff_t count)
    {
        check_line_count(size(axis) + 1);
        const std::ptrdiff_t grown = std::min(size(axis) + 1, size(1 - axis));
        check_line(axis, size(axis), entries, count, grown);
        if (grown > pairs())
            visit([&](const auto& state) { check_stored(state, grown); });
        edit(entries, count, grown,
             [&](auto& state, const auto& gains) { state.append(side(axis), gains); });
    }

    void erase(int axis, std::ptrdiff_t line)
    {
        const int at = checked_index(axis, line);
        std::visit([&](auto& state) { state.erase(side(axis), at); }, m_state);
    }

    Total forbidden_total() const { return extreme_value<Total>(is_cost()); }

    template <class Score>
    Total to_total(Score score) const
    {
        return static_cast<Total>(is_cost() ? 0 - score : score);
    }

    template <class Matching>
    std::vector<std::ptrdiff_t> columns_of(const Matching& matching) const
    {
        std::vector<std::ptrdiff_t> columns(matching.size(side(0)));
        for (int row = 0; row < matching.size(side(0)); ++row)
            columns[row] = matching.mate(side(0), row);
        return columns;
    }

    /// Returns false if a dual does not fit in `Total`.
    bool get_duals(int axis, vector& duals) const
    {
        duals.resize(size(axis));
        return visit([&](const auto& state) {
            bool fits = true;
            for (int line = 0; line < duals.size(); ++line)
            {
                const auto dual = state.matching().dual(side(axis), line);
                fits = fits && is_within(dual, highest_score<Total>());
                duals[line] = fits ? to_total(dual) : 0;
            }
            return fits;
        });
    }

private:
    std::ptrdiff_t pairs() const { return std::min(size(0), size(1)); }

    /// The largest entry that a state can hold. A dual is a sum along a path through all pairs.
    template <class State>
    static auto limit_of(std::ptrdiff_t pairs)
    {
        using score = typename State::score_type;
        return std::min(static_cast<score>(entry_limit<Total>(pairs)),
                        State::capacity / 4
                            / static_cast<score>(std::max<std::ptrdiff_t>(pairs, 1)));
    }

    template <class State, class Entry>
    bool load(const Entry* entries, std::array<std::ptrdiff_t, 2> shape, int axis)
    {
        gain_matrix<typename State::score_type> gains(static_cast<int>(shape[side(0)]),
                                                      static_cast<int>(shape[side(1)]));
        if (!convert_entries(entries, side(axis) == 0, is_cost(), limit_of<State>(gains.size(0)),
                             gains))
            return false;
        m_state = State(std::move(gains), m_goal != assignment_goal::max_weight_matching);
        return true;
    }

    static void check_line_count(std::ptrdiff_t count)
    {
        if (count > max_lines)
            throw std::length_error("the matrix has more than " + std::to_string(max_lines)
                                    + " rows or columns");
    }

    template <class Entry>
    void check_entry(Entry entry, std::ptrdiff_t pairs, int axis, std::ptrdiff_t line,
                     std::ptrdiff_t other) const
    {
        static_assert(std::is_arithmetic_v<Entry>,
                      "entries must be built-in integers or floating-point numbers");
        static_assert(is_exact<Entry> || !is_exact<Total>,
                      "floating entries would be cut to integers: use assignment_solver<double>, "
                      "or cast the matrix");
        if (!is_usable_entry(entry, is_cost(), entry_limit<Total>(pairs)))
            refuse_entry(entry, is_cost(), axis == 0 ? line : other, axis == 0 ? other : line);
    }

    template <class Entry>
    void check_line(int axis, std::ptrdiff_t line, const Entry* entries, std::ptrdiff_t count,
                    std::ptrdiff_t pairs) const
    {
        if (count != size(1 - axis))
            throw std::invalid_argument(line_name(axis) + " " + std::to_string(line) + " is given "
                                        + std::to_string(count) + " entries, but the matrix has "
                                        + std::to_string(size(1 - axis)) + " " + line_name(1 - axis)
                                        + "s");
        for (std::ptrdiff_t other = 0; other < count; ++other)
            check_entry(entries[other], pairs, axis, line, other);
    }

    /// More pairs make longer sums of the entries already there.
    template <class State>
    void check_stored(const State& state, std::ptrdiff_t pairs) const
    {
        const auto limit = static_cast<typename State::score_type>(entry_limit<Total>(pairs));
        for (int line = 0; line < state.size(0); ++line)
        {
            const auto* const gains = state.gains()(line);
            if (are_within(gains, state.gains().padded_columns(), limit))
                continue;
            const auto is_large = [&](auto gain) {
                return gain != State::matching_type::forbidden && !is_within(gain, limit);
            };
            const std::array<std::ptrdiff_t, 2> at{
                line, std::find_if(gains, gains + state.size(1), is_large) - gains};
            refuse_entry(0, is_cost(), at[side(0)], at[side(1)]);
        }
    }

    /// Calls `action(state, gains)`, on a wider state if the entries need one.
    template <class Entry, class Action>
    void edit(const Entry* entries, std::ptrdiff_t count, [[maybe_unused]] std::ptrdiff_t pairs,
              Action action)
    {
        if constexpr (is_exact<Total>)
            if (const narrow* const state = std::get_if<narrow>(&m_state);
                state && !stays_narrow(*state, entries, count, pairs))
                m_state = wide(*state);
        std::visit(
            [&](auto& state) {
                using score = typename std::decay_t<decltype(state)>::score_type;
                std::vector<score> gains(count);
                for (std::ptrdiff_t i = 0; i < count; ++i)
                    gains[i] = to_gain<score>(entries[i], is_cost());
                action(state, gains);
            },
            m_state);
    }

    template <class Entry>
    bool stays_narrow(const narrow& state, const Entry* entries, std::ptrdiff_t count,
                      std::ptrdiff_t new_pairs) const
    {
        const double limit = limit_of<narrow>(new_pairs);
        for (int line = 0; new_pairs > pairs() && line < state.size(0); ++line)
            if (!are_within(state.gains()(line), state.gains().padded_columns(), limit))
                return false;
        return std::all_of(entries, entries + count,
                           [&](Entry entry) { return is_usable_entry(entry, is_cost(), limit); });
    }

    template <class State>
    auto hint_for(const State&, const assignment_start<Total>& start) const
    {
        using score = typename State::score_type;
        assignment_hint<score> hint;
        for (int axis = 0; axis < 2; ++axis)
        {
            const vector& duals = axis == 0 ? start.row_duals : start.column_duals;
            for (Eigen::Index line = 0; line < std::min<Eigen::Index>(duals.size(), size(axis));
                 ++line)
            {
                if (!std::isfinite(duals[line]))
                    throw std::invalid_argument("the start's dual of " + line_name(axis) + " "
                                                + std::to_string(line) + " is not finite");
                hint.duals[side(axis)].push_back(static_cast<score>(duals[line])
                                                 * (is_cost() ? -1 : 1));
            }
        }
        hint.mates.assign(size(side(0)), none);
        for (std::size_t row = 0; row < std::min<std::size_t>(start.column_of.size(), size(0));
             ++row)
            if (const std::ptrdiff_t column = start.column_of[row]; column >= 0 && column < size(1))
            {
                const std::array<int, 2> pair{static_cast<int>(row), static_cast<int>(column)};
                hint.mates[pair[side(0)]] = pair[side(1)];
            }
        return hint;
    }

    assignment_goal m_goal;
    bool m_transposed = false;
    std::conditional_t<is_exact<Total>, std::variant<narrow, wide>, std::variant<narrow>> m_state;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
