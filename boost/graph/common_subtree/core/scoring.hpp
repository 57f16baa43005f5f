// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// From the user's weights to the engine's scores and back, without loss.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORE_SCORING_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORE_SCORING_HPP

#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/support/mistakes.hpp>
#include <boost/graph/support/score_converter.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Integers narrower than `int` become `int`, and the other unsigned ones `int64_t`.
template <class T>
using widened = std::conditional_t<std::is_unsigned_v<T> && sizeof(T) >= sizeof(int), std::int64_t,
                                   decltype(+T())>;

template <class VertexWeight, class EdgeWeight>
using common_weight = std::common_type_t<widened<VertexWeight>, widened<EdgeWeight>>;

/// Of two value types, the one that rounds more. Integers do not round.
template <class A, class B>
using coarser_of = std::conditional_t<is_exact<B> || (!is_exact<A> && sizeof(A) < sizeof(B)), A, B>;

template <class T>
struct type_tag
{
    using type = T;
};

/// `Small` says that all weights are 0, 1 or forbidden. Reals have only one type of scores.
template <class Weight, bool Small, class ForSmall, class ForFourBytes, class ForEightBytes>
using score_among = std::conditional_t<
    !is_exact<Weight>, total_of<Weight>,
    std::conditional_t<Small, ForSmall,
                       std::conditional_t<sizeof(Weight) <= 4, ForFourBytes, ForEightBytes>>>;

template <class Weight, bool Small>
using narrow_score = score_among<Weight, Small, std::int16_t, std::int32_t, std::int64_t>;
template <class Weight, bool Small>
using wide_score = score_among<Weight, Small, std::int32_t, std::int64_t, widest_integer>;

/// Calls `solve` with the tag of a narrow score, for more lanes, and again with a wide one if some
/// weight does not fit.
template <class Weight, bool Small, class Solve>
void with_scores(Solve solve)
{
    try
    {
        if constexpr (is_exact<Weight>)
        {
            try
            {
                return solve(type_tag<narrow_score<Weight, Small>>());
            }
            catch (const score_overflow&)
            {
            }
        }
        solve(type_tag<wide_score<Weight, Small>>());
    }
    catch (const score_overflow& error)
    {
        // A call from within a user's callback must not make the outer call start again.
        throw_message<std::overflow_error>({error.what()});
    }
}

template <class Weight, class Score>
Weight to_weight(Score score)
{
    if (!is_within(score, std::numeric_limits<Weight>::max()))
        throw_message<std::overflow_error>(
            {"the optimum overflows the weights' value type: use a wider one"});
    return static_cast<Weight>(score);
}

/// Checks a skip cost. `where()` completes "the skip cost" in a message.
template <class Score, class Given, class Where>
Score to_skip_cost(const Given& given, Where where)
{
    const auto cost =
        detail::accept_if<std::is_arithmetic_v<Given>, mistake::cost_is_no_number>(given, 0);
    using cost_type = std::remove_const_t<decltype(cost)>;
    if constexpr (std::is_floating_point_v<cost_type>)
        if (std::isnan(cost))
            throw_message<std::invalid_argument>({"the skip cost", where(), " is NaN"});
    if constexpr (std::is_signed_v<cost_type>)
        if (cost < 0)
            throw_message<std::invalid_argument>({"the skip cost", where(), " is negative"});
    const bool is_affordable =
        !is_forbidden(cost, true) && is_within(+cost, score_range<Score>::largest_sum);
    return is_affordable ? static_cast<Score>(cost) : largest_skip_cost<Score>;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
