// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The weights of single pairs and of lists, for the tables of allowed pairs.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_WEIGHTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_WEIGHTS_HPP

#include <boost/graph/common_subtree/trees/tables/allowed_pairs.hpp>

#include <algorithm>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// An allowed score must fit in `To`. Any other stays forbidden.
template <class To, class Score>
To convert_score(Score score)
{
    return score_range<Score>::is_allowed(score) ? static_cast<To>(score)
                                                 : score_range<To>::forbidden;
}

/// Without lanes, narrow scores gain nothing. So this gives them as `Wide`, and one table serves
/// several types of scores.
template <class Wide>
class sparse_weights
{
public:
    /// `given` must outlive this. With `are_ones`, it need not be asked.
    template <class Score>
    explicit sparse_weights(const pair_weights<Score>& given, bool are_ones = false)
        : m_given(&given), m_fill(fill_from<Score>), m_key_of_item(given.other_keys),
          m_is_zero(given.is_zero), m_are_ones(are_ones)
    {
    }

    bool is_zero() const { return m_is_zero; }

    Wide of_pair(int item, int other) const
    {
        Wide weight = 1;
        if (m_are_ones)
            return weight;
        const int key = key_of(other);
        m_fill(m_given, item, &key, 1, &weight);
        return weight;
    }

    /// Of `item` against some vertices of `h`. They last until the next call.
    const Wide* of_list(int item, const flat_forest& h, allowed_pairs::list others)
    {
        m_weights.assign(others.size(), Wide(1));
        if (m_are_ones || others.size() == 0)
            return m_weights.data();
        m_keys.resize_for_overwrite(others.size());
        for (int i = 0; i < others.size(); ++i)
            m_keys[i] = key_of(h.nodes[others.first[i]].item);
        m_fill(m_given, item, m_keys.data(), others.size(), m_weights.data());
        return m_weights.data();
    }

private:
    int key_of(int other) const { return m_key_of_item ? m_key_of_item[other] : other; }

    template <class Score>
    static void fill_from(const void* given, int item, const int* keys, int count, Wide* out)
    {
        const auto& weights = *static_cast<const pair_weights<Score>*>(given);
        if constexpr (std::is_same_v<Score, Wide>)
            weights.fill(item, keys, count, out);
        else
            for (int first = 0; first < count; first += weight_strip)
            {
                Score narrow[weight_strip];
                const int length = std::min(count - first, weight_strip);
                weights.fill(item, keys + first, length, narrow);
                for (int i = 0; i < length; ++i)
                    out[first + i] = convert_score<Wide>(narrow[i]);
            }
    }

    const void* m_given;
    void (*m_fill)(const void*, int, const int*, int, Wide*);
    const int* m_key_of_item;
    bool m_is_zero;
    bool m_are_ones;
    plain_vector<int> m_keys;
    line_vector<Wide> m_weights;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
