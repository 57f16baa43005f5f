// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Scores are the numbers that the algorithms compute with, as opposed to the user's weights.

#ifndef BOOST_GRAPH_SUPPORT_SCORE_HPP
#define BOOST_GRAPH_SUPPORT_SCORE_HPP

#include <boost/graph/support/forbidden.hpp>

#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// No vertex, row or column.
inline constexpr int none = -1;

#ifdef __SIZEOF_INT128__
__extension__ using widest_integer = __int128;
#else
using widest_integer = std::int64_t;
#endif

template <class Score>
inline constexpr bool is_exact = !std::is_floating_point_v<Score>;

/// Sums of weights, and duals, are reported in this type.
template <class Weight>
using total_of =
    std::conditional_t<is_exact<Weight>, std::int64_t, std::common_type_t<Weight, double>>;

template <class Score>
constexpr Score magnitude(Score value)
{
    return value < 0 ? -value : value;
}

/// The largest finite score. `numeric_limits` need not know 128-bit integers.
template <class Score>
constexpr Score highest_score()
{
    if constexpr (is_exact<Score>)
        return static_cast<Score>(((Score(1) << (8 * sizeof(Score) - 2)) - 1) * 2 + 1);
    else
        return std::numeric_limits<Score>::max();
}

/// Larger than any sum, yet a sum can be added to it without wrapping.
template <class Score>
constexpr Score infinite_score()
{
    if constexpr (is_exact<Score>)
        return highest_score<Score>() / 2;
    else
        return std::numeric_limits<Score>::infinity();
}

template <class Score>
struct score_range
{
    /// No sum of weights may exceed this in magnitude.
    static constexpr Score largest_sum = highest_score<Score>() / 4;

    /// Stays below every true sum when one is added, and can be added to itself.
    static constexpr Score forbidden = -infinite_score<Score>() - 1;

    /// Table entries are kept at or above this. It is negative, so that a branch worth exactly
    /// zero can be told from one that is worth less or forbidden.
    static constexpr Score floor = is_exact<Score> ? Score(-1) : forbidden;

    static constexpr bool is_allowed(Score value)
    {
        return is_exact<Score> ? value >= -largest_sum : value > forbidden;
    }
};

/// Whether -limit <= value <= limit, whatever the two types. False for NaN.
template <class Value, class Limit>
constexpr bool is_within(Value value, Limit limit)
{
    if constexpr (!is_exact<Value> || !is_exact<Limit>)
    {
        using common = std::common_type_t<Value, Limit, double>;
        return (common(value) <= common(limit)) & (common(value) >= -common(limit));
    }
    else if constexpr (std::is_unsigned_v<Value>)
    {
        using common = std::common_type_t<Limit, std::uint64_t>;
        return common(value) <= common(limit);
    }
    else
        return (value <= limit) & (value >= -limit);
}

/// Whether two feasible duals add up to a gain, but for the rounding of a few operations.
template <bool Exact, class Score>
bool is_tight_pair(Score first, Score second, Score gain)
{
    if constexpr (Exact)
        return first + second == gain;
    else
        return first + second - gain <= 8 * std::numeric_limits<Score>::epsilon()
                                            * (magnitude(first) + magnitude(second));
}

/// How far apart two sums of at most `terms` weights may lie and still tie, where no partial sum
/// exceeds `scale`. It covers the rounding of the weights themselves and of each addition.
template <class Weight, class Score>
Score tie_tolerance([[maybe_unused]] Score scale, [[maybe_unused]] int terms)
{
    if constexpr (is_exact<Weight>)
        return 0;
    else
        return scale
               * (4 * Score(std::numeric_limits<Weight>::epsilon())
                  + 4 * Score(terms) * std::numeric_limits<Score>::epsilon());
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
