// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The table of the allowed vertex pairs alone.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_TABLE_HPP

#include <boost/graph/common_subtree/trees/tables/pair_table.hpp>
#include <boost/graph/common_subtree/trees/tables/sparse_rows.hpp>

#include <algorithm>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Passes 16-bit weights on in 32 bits.
class widened_weights final : public pair_weights<std::int32_t>
{
public:
    explicit widened_weights(const pair_weights<std::int16_t>& narrow) : m_narrow(narrow)
    {
        is_zero = narrow.is_zero;
        other_keys = narrow.other_keys;
    }

    void fill(int item, const int* others, int count, std::int32_t* out) const override
    {
        std::int16_t weights[weight_strip];
        for (int first = 0; first < count; first += weight_strip)
        {
            const int length = std::min(count - first, weight_strip);
            m_narrow.fill(item, others + first, length, weights);
            for (int i = 0; i < length; ++i)
                out[first + i] = score_range<std::int16_t>::is_allowed(weights[i])
                                     ? weights[i]
                                     : score_range<std::int32_t>::forbidden;
        }
    }

private:
    const pair_weights<std::int16_t>& m_narrow;
};

/// Has no lanes, so 16-bit scores would gain nothing. They share the code for 32 bits.
template <class Score>
class sparse_table final : public scored_table<Score>
{
    static constexpr bool widens = std::is_same_v<Score, std::int16_t>;
    using row_score = std::conditional_t<widens, std::int32_t, Score>;
    using row_weights = std::conditional_t<widens, widened_weights, const pair_weights<Score>&>;

public:
    /// See `sparse_rows`.
    sparse_table(const forest_pair& forests, const tree_weights<Score>& weights,
                 allowed_pairs&& allowed, std::uint64_t pairs, const table_terms& terms)
        : m_vertices(weights.vertices), m_edges(weights.edges),
          m_rows(forests, {m_vertices, m_edges}, std::move(allowed), pairs, terms)
    {
        this->is_sparse = true;
    }

    /// Must come before `fill`.
    void keep_order() { m_rows.keep_order(); }

    void fill(bool is_first) override
    {
        m_rows.fill(is_first);
        this->best = narrow(m_rows.best().value);
        this->start = {m_rows.best().u, m_rows.best().v, none};
    }

    bool can_match(int u) const override { return m_rows.can_match(u); }

    void match(const vertex_pair& pair, plain_vector<int>& neighbour_of) override
    {
        m_rows.match(pair, neighbour_of);
    }

    // See `whole_table` for the others.

    Score best_value(int u) const { return narrow(m_rows.best_value(u)); }
    std::vector<int> images(int u, Score least) { return m_rows.images(u, least); }
    tight_graph ties(const vertex_pair& pair, Score tolerance)
    {
        return m_rows.ties(pair, tolerance);
    }

private:
    static Score narrow(row_score value)
    {
        return score_range<row_score>::is_allowed(value) ? static_cast<Score>(value)
                                                         : score_range<Score>::forbidden;
    }

    row_weights m_vertices;
    row_weights m_edges;
    sparse_rows<row_score> m_rows;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
