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
/// `describe(first item, second item)` names a pair in a message.
template <class Score, class Weights, class Describe>
class scored_weights final : public pair_weights<Score>
{
public:
    scored_weights(const Weights& weights, bool swapped, score_converter<Score> converter,
                   Describe describe)
        : m_weights(weights), m_swapped(swapped), m_converter(converter), m_describe(describe)
    {
        this->labels = weights.labels(swapped);
        this->other_labels = weights.labels(!swapped);
        this->may_fill_together = weights.may_fill_together(!swapped);
        this->largest_weight = converter.limit();
    }

    void fill(int item, const int* others, int count, Score* out) const override
    {
        const auto fail = [this](auto value, int a, int b) { refuse(value, a, b); };
        if (m_swapped)
            m_weights.template fill<true>(item, others, count, out, m_converter, fail);
        else
            m_weights.template fill<false>(item, others, count, out, m_converter, fail);
    }

    void fill_together([[maybe_unused]] const int* items, [[maybe_unused]] const int* others,
                       [[maybe_unused]] int count, [[maybe_unused]] Score* out,
                       [[maybe_unused]] std::ptrdiff_t stride) const override
    {
        if constexpr (Weights::weighs_each_pair)
        {
            if (m_swapped)
                m_weights.template fill_together<true>(items, others, count, out, stride,
                                                       m_converter);
            else
                m_weights.template fill_together<false>(items, others, count, out, stride,
                                                        m_converter);
        }
    }

private:
    [[noreturn]] BOOST_GRAPH_COLD void refuse(typename Weights::value_type value, int a,
                                              int b) const
    {
        score_converter<Score>::refuse(value, m_describe(a, b));
    }

    const Weights& m_weights;
    bool m_swapped;
    score_converter<Score> m_converter;
    Describe m_describe;
};

/// The engine has classes of its own for the simplest weights.
template <class Score, class Weights, class Describe>
auto to_scored_weights([[maybe_unused]] const Weights& weights, [[maybe_unused]] bool swapped,
                       [[maybe_unused]] score_converter<Score> converter,
                       [[maybe_unused]] Describe describe)
{
    if constexpr (Weights::is_zero)
        return zero_weights<Score>();
    else if constexpr (Weights::compares_numbers)
        return equal_label_weights<Score>(weights.labels(swapped), weights.labels(!swapped));
    else
        return scored_weights(weights, swapped, converter, describe);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
