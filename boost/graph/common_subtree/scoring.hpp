// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// From the user's weights to the engine's scores and back, without loss.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_SCORING_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_SCORING_HPP

#include <boost/graph/common_subtree/engine/pair_weights.hpp>
#include <boost/graph/common_subtree/weight_maps.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost::graph::detail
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

/// A weight is too large for the scores in use.
struct BOOST_SYMBOL_VISIBLE score_overflow : std::overflow_error
{
    using std::overflow_error::overflow_error;
};

template <class T>
struct type_tag
{
    using type = T;
};

/// Calls `solve` with the tag of a narrow score, for more lanes, and again with a wide one if some
/// weight does not fit. `Small` says that all weights are 0, 1 or forbidden.
template <class Weight, bool Small, class Solve>
void with_scores(Solve solve)
{
    constexpr bool half = sizeof(Weight) <= 4;
    using narrow = std::conditional_t<Small, std::int16_t,
                                      std::conditional_t<half, std::int32_t, std::int64_t>>;
    using wide = std::conditional_t<Small, std::int32_t,
                                    std::conditional_t<half, std::int64_t, widest_integer>>;
    try
    {
        if constexpr (is_exact<Weight>)
        {
            try
            {
                return solve(type_tag<narrow>());
            }
            catch (const score_overflow&)
            {
            }
        }
        solve(type_tag<std::conditional_t<is_exact<Weight>, wide, total_of<Weight>>>());
    }
    catch (const score_overflow& error)
    {
        // A call from within a user's callback must not make the outer call start again.
        throw std::overflow_error(error.what());
    }
}

/// Converts weights so that any sum of `terms` of them stays within the engine's range.
template <class Score>
class score_converter
{
public:
    explicit score_converter(int terms) : m_limit(limit_for(terms)) {}

    template <class Value>
    bool accepts(Value value) const
    {
        if constexpr (is_exact<Score>)
            return is_forbidden(value) || is_within(value, m_limit);
        else
            return static_cast<Score>(value) <= m_limit;
    }

    template <class Value>
    static Score convert(Value value)
    {
        if constexpr (is_exact<Value>)
            return is_forbidden(value) ? score_range<Score>::forbidden : static_cast<Score>(+value);
        else
            return value;
    }

    /// Throws for a weight that is not accepted.
    template <class Value>
    [[noreturn]] static void refuse(Value value, const std::string& pair)
    {
        const std::string weight = "the weight of " + pair;
        if constexpr (!is_exact<Value>)
        {
            if (std::isnan(value))
                throw std::invalid_argument(weight + " is NaN");
            if (std::isinf(value))
                throw std::invalid_argument(weight + " is +infinity; forbid a pair with -infinity");
        }
        throw score_overflow(weight + " is so large that sums would overflow");
    }

private:
    static Score limit_for(int terms)
    {
        return static_cast<Score>(score_range<Score>::largest_sum / (terms > 0 ? terms : 1));
    }

    Score m_limit;
};

template <class Weight, class Score>
Weight to_weight(Score score)
{
    if (!is_within(score, std::numeric_limits<Weight>::max()))
        throw std::overflow_error("the optimum overflows the weights' value type: use a wider one");
    return static_cast<Weight>(score);
}

/// Default weights, which the type makes known.
template <int Value>
struct fixed_weight
{
    template <class A, class B>
    int operator()(const A&, const B&) const
    {
        return Value;
    }
};

/// Whether a map or score yields nothing but 0, 1 and forbidden.
template <class Map>
inline constexpr bool is_small = std::is_same_v<Map, equal_labels>;
template <int Value>
inline constexpr bool is_small<fixed_weight<Value>> = true;
template <class Labels1, class Labels2>
inline constexpr bool is_small<label_weight_map<Labels1, Labels2, equal_labels>> = true;

/// The most weights in one isomorphism that are not known to be zero.
template <class EdgeMap>
int most_terms(int vertices)
{
    return std::is_same_v<EdgeMap, fixed_weight<0>> ? vertices : 2 * vertices;
}
} // namespace boost::graph::detail

#endif
