// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Presents `graph_weights` to the engine, in one type of scores.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_SCORED_WEIGHTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_SCORED_WEIGHTS_HPP

#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/support/score_converter.hpp>

#include <cstddef>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Turns the weight of a pair into a score. `describe(first item, second item)` names the pair in a
/// message.
template <class Score, class Describe>
struct checked_converter
{
    score_converter<Score> converter;
    const Describe* describe;

    template <class Value>
    Score operator()(Value value, int a, int b) const
    {
        if (!converter.accepts(value))
            refuse(*describe, value, a, b);
        return converter.convert(value);
    }

    template <class Value>
    [[noreturn]] BOOST_GRAPH_COLD static void refuse(const Describe& describe, Value value, int a,
                                                     int b)
    {
        score_converter<Score>::refuse(value, describe(a, b));
    }
};

template <class Score, class Weights, class Describe>
class scored_weights final : public pair_weights<Score>
{
public:
    scored_weights(const Weights& weights, bool swapped,
                   checked_converter<Score, Describe> to_score)
        : m_weights(weights), m_swapped(swapped), m_to_score(to_score)
    {
        this->labels = weights.labels(swapped);
        this->other_labels = weights.labels(!swapped);
        this->may_fill_together = weights.may_fill_together(!swapped);
        this->largest_weight = to_score.converter.limit();
    }

    void fill(int item, const int* others, int count, Score* out) const override
    {
        if (m_swapped)
            m_weights.template fill<true>(item, others, count, out, m_to_score);
        else
            m_weights.template fill<false>(item, others, count, out, m_to_score);
    }

    void fill_together([[maybe_unused]] const int* items, [[maybe_unused]] const int* others,
                       [[maybe_unused]] int count, [[maybe_unused]] Score* out,
                       [[maybe_unused]] std::ptrdiff_t stride) const override
    {
        if constexpr (Weights::weighs_each_pair)
        {
            if (m_swapped)
                m_weights.template fill_together<true>(items, others, count, out, stride,
                                                       m_to_score.converter);
            else
                m_weights.template fill_together<false>(items, others, count, out, stride,
                                                        m_to_score.converter);
        }
    }

private:
    const Weights& m_weights;
    bool m_swapped;
    checked_converter<Score, Describe> m_to_score;
};

/// The engine has classes of its own for the simplest weights.
template <class Score, class Weights, class Describe>
auto to_scored_weights([[maybe_unused]] const Weights& weights, [[maybe_unused]] bool swapped,
                       [[maybe_unused]] checked_converter<Score, Describe> to_score)
{
    if constexpr (Weights::is_zero)
        return zero_weights<Score>();
    else if constexpr (Weights::compares_numbers)
        return equal_label_weights<Score>(weights.labels(swapped), weights.labels(!swapped));
    else
        return scored_weights(weights, swapped, to_score);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
