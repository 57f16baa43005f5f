// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The user's weights in the order of the lanes and slots, remembered by label.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RECURRENCE_WEIGHT_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RECURRENCE_WEIGHT_ROWS_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/common_subtree/recurrence/lane_layout.hpp>
#include <boost/graph/common_subtree/recurrence/pair_weights.hpp>
#include <boost/graph/support/simd.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A direct-mapped cache of rows.
template <class Score>
class row_cache
{
public:
    row_cache(int labels, std::size_t length) : m_length(length)
    {
        const std::size_t fitting = (std::size_t(4) << 20) / (length * sizeof(Score) + 1);
        const std::size_t wanted = std::min({std::size_t(labels), fitting, max_entries});
        while (m_entries < wanted)
            m_entries *= 2;
        m_rows.resize(m_entries * length);
        std::fill_n(m_keys.begin(), m_entries, -1);
    }

    template <class Fill>
    const Score* find(int label, int level, Fill fill)
    {
        const std::size_t entry = label & (m_entries - 1);
        const std::int64_t key = std::int64_t(level) << 32 | label;
        Score* const row = m_rows.data() + entry * m_length;
        if (m_keys[entry] != key)
        {
            fill(row);
            m_keys[entry] = key;
        }
        return row;
    }

private:
    static constexpr std::size_t max_entries = 64;

    std::size_t m_length;
    std::size_t m_entries = 1;
    line_vector<Score> m_rows;
    std::array<std::int64_t, max_entries> m_keys;
};

template <class Score>
class weight_rows
{
public:
    weight_rows(const lane_layout& layout, const tree_weights<Score>& weights)
        : m_layout(layout), m_weights(weights), m_vertices(layout.items, weights.vertices),
          m_edges(layout.edges, weights.edges),
          m_vertex_rows(weights.vertices.labels.count, layout.most(&lane_layout::stage::lanes)),
          m_edge_rows(
              weights.edges.labels.count,
              layout.most(layout.rooted ? &lane_layout::stage::lanes : &lane_layout::stage::slots))
    {
    }

    /// The weights of `u` by lane. Padding is forbidden.
    const Score* of_vertex(const flat_forest::node& u)
    {
        return m_vertex_rows.find(m_weights.vertices.labels[u.item], u.level, [&](Score* row) {
            const lane_layout::stage& s = m_layout.stages[u.level];
            m_weights.vertices.fill(u.item, m_vertices.first + s.first, s.count, row);
            std::fill(row + s.count, row + s.lanes, score_range<Score>::forbidden);
        });
    }

    /// The weights of the edge above `u`: by lane if rooted, else by slot with padding forbidden.
    const Score* of_edge(const flat_forest::node& u)
    {
        return m_edge_rows.find(m_weights.edges.labels[u.edge], u.level, [&](Score* row) {
            const lane_layout::stage& s = m_layout.stages[u.level];
            if (m_layout.rooted)
                m_weights.edges.fill(u.edge, m_edges.first + s.first - 1, s.count, row);
            else
                fill_slots(u.edge, s.slots, row);
        });
    }

private:
    /// What `fill` takes as `others`.
    struct keys
    {
        keys(const std::vector<int>& items, const pair_weights<Score>& weights)
            : translated(weights.other_keys ? items.size() : 0),
              first(weights.other_keys ? translated.data() : items.data())
        {
            for (std::size_t i = 0; i < translated.size(); ++i)
                translated[i] = weights.other_keys[items[i]];
        }

        std::vector<int> translated;
        const int* first;
    };

    void fill_slots(int edge, int slots, Score* row) const
    {
        constexpr int batch = 256;
        Score weights[batch];
        std::fill_n(row, slots, score_range<Score>::forbidden);
        for (int first = 0, end = static_cast<int>(m_layout.links.size()); first < end;
             first += batch)
        {
            const int count = std::min(batch, end - first);
            const lane_layout::link* const links = &m_layout.links[first];
            m_weights.edges.fill(edge, m_edges.first + first, count, weights);
            for (int i = 0; i < count; ++i)
                row[links[i].at_child] = row[links[i].at_parent] = weights[i];
        }
    }

    const lane_layout& m_layout;
    tree_weights<Score> m_weights;
    keys m_vertices;
    keys m_edges;
    row_cache<Score> m_vertex_rows;
    row_cache<Score> m_edge_rows;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
