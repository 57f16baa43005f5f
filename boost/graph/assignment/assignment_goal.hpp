// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What an assignment problem asks for.

#ifndef BOOST_GRAPH_ASSIGNMENT_ASSIGNMENT_GOAL_HPP
#define BOOST_GRAPH_ASSIGNMENT_ASSIGNMENT_GOAL_HPP

#include <boost/graph/support/score.hpp>

#include <cmath>
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <type_traits>

namespace boost::graph
{
enum class assignment_goal
{
    max_weight_matching,      ///< Any number of pairs.
    max_weight_assignment,    ///< All of the smaller side is paired.
    min_cost_assignment,      ///< Likewise.
    min_cost_largest_matching ///< As many pairs as can be had, and then the least total.
};

/// In place of the row or column of a line that has none.
inline constexpr std::ptrdiff_t unassigned = -1;

namespace detail::BOOST_GRAPH_ABI
{
/// The engines maximise *gains*, which are weights or negated costs.
enum class pairing
{
    complete,   // All of the smaller side is paired.
    optional,   // Any line may stay free.
    below_limit // Likewise, but a free row loses the cost limit. Without a limit, it loses more
                // than any choice of the other pairs can make up for.
};

/// A goal with its cost limit.
template <class Total>
struct objective
{
    assignment_goal goal = assignment_goal::min_cost_assignment;
    std::optional<Total> cost_limit;

    bool is_cost() const
    {
        return goal == assignment_goal::min_cost_assignment
               || goal == assignment_goal::min_cost_largest_matching;
    }

    pairing kind() const
    {
        if (cost_limit || goal == assignment_goal::min_cost_largest_matching)
            return pairing::below_limit;
        return goal == assignment_goal::max_weight_matching ? pairing::optional : pairing::complete;
    }

    /// From an entry to a gain, and back. Zero keeps its sign.
    template <class Number>
    Number oriented(Number value) const
    {
        return is_cost() ? 0 - value : value;
    }

    Total forbidden() const { return extreme_value<Total>(is_cost()); }

    /// Whether an entry can never be paired. Programs often forbid with the largest finite number.
    bool excludes(Total entry) const
    {
        if (!is_cost())
            return entry <= std::numeric_limits<Total>::lowest();
        return entry >= cost_limit.value_or(std::numeric_limits<Total>::max());
    }
};

template <class Total, class Limit>
objective<Total> limited_objective(assignment_goal goal, Limit limit)
{
    static_assert(std::is_arithmetic_v<Limit>, "a cost limit must be a built-in number");
    static_assert(is_exact<Limit> || !is_exact<Total>,
                  "a floating cost limit would be cut to an integer: use floating costs");
    if (!objective<Total>{goal, {}}.is_cost())
        throw std::invalid_argument("a cost limit needs a goal that minimises costs");
    if constexpr (!is_exact<Limit>)
        if (std::isnan(limit))
            throw std::invalid_argument("the cost limit is NaN");
    constexpr Total highest = highest_score<Total>();
    if (is_within(limit, highest))
        return {goal, static_cast<Total>(limit)};
    return {goal, limit > 0 ? highest : -highest};
}
} // namespace detail::BOOST_GRAPH_ABI
} // namespace boost::graph

#endif
