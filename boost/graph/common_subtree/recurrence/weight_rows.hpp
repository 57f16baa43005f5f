// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The user's weights in the order of the lanes and links, remembered by label.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RECURRENCE_WEIGHT_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RECURRENCE_WEIGHT_ROWS_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/common_subtree/recurrence/lane_layout.hpp>
#include <boost/graph/common_subtree/recurrence/pair_weights.hpp>
#include <boost/graph/common_subtree/recurrence/row_cache.hpp>
#include <boost/graph/support/simd.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
template <class Score>
class weight_rows
{
public:
    weight_rows(const lane_layout& layout, const tree_weights<Score>& weights)
        : m_layout(layout), m_weights(weights), m_vertices(layout.items, weights.vertices),
          m_edges(layout.edges, weights.edges),
          m_vertex_rows(weights.candidates ? 0 : weights.vertices.labels.count,
                        layout.most(&lane_layout::stage::lanes)),
          m_edge_rows(weights.edges.labels.count,
                      weights.edges.is_zero ? 0 : layout.most(&lane_layout::stage::link_count)),
          m_may_fill_in_order(!weights.vertices.labels.is_shared()
                              && layout.item_limit() <= layout.stages[0].count),
          m_in_order(m_may_fill_in_order ? layout.item_limit() : 0)
    {
    }

    /// The weights of `u` by lane. Padding is forbidden.
    const Score* of_vertex(const flat_forest::node& u)
    {
        const int label = m_weights.candidates ? u.item : m_weights.vertices.labels[u.item];
        return m_vertex_rows.find(label, u.level, [&](Score* row) {
            const lane_layout::stage& stage = m_layout.stages[u.level];
            if (m_weights.candidates)
                return fill_candidates(u.item, stage, row);
            if (!m_may_fill_in_order || !fill_in_order(u.item, stage, row))
                m_weights.vertices.fill(u.item, m_vertices.first + stage.first, stage.count, row);
            std::fill(row + stage.count, row + stage.lanes, score_range<Score>::forbidden);
        });
    }

    /// The weights of the edge above `u`, by the links of its stage. Null if all are zero.
    const Score* of_edge(const flat_forest::node& u)
    {
        const lane_layout::stage& stage = m_layout.stages[u.level];
        if (m_weights.edges.is_zero || stage.link_count == 0)
            return nullptr;
        return m_edge_rows.find(m_weights.edges.labels[u.edge], u.level, [&](Score* row) {
            m_weights.edges.fill(u.edge, m_edges.first + stage.first_link, stage.link_count, row);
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

    /// Weighs the items in their own order, and then sorts the weights into the lanes.
    bool fill_in_order(int item, const lane_layout::stage& stage, Score* row)
    {
        m_may_fill_in_order = m_weights.vertices.fill_in_order(
            item, static_cast<int>(m_in_order.size()), m_in_order.data());
        if (!m_may_fill_in_order)
            return false;
        const Score* const weights = m_in_order.data();
        const int* const items = m_layout.items.data();
        const std::ptrdiff_t count = stage.count;
        std::ptrdiff_t lane = 0;
        BOOST_GRAPH_UNROLL(2)
        for (; lane + lane_count<Score> <= count; lane += lane_count<Score>)
            store(row + lane, gather(weights, items + lane));
        for (; lane < count; ++lane)
            row[lane] = weights[items[lane]];
        return true;
    }

    void fill_candidates(int item, const lane_layout::stage& stage, Score* row)
    {
        if (m_place_of_item.empty())
        {
            const std::vector<int>& items = m_layout.items;
            m_place_of_item.assign(m_layout.item_limit(), none);
            for (int place = 0; place < static_cast<int>(items.size()); ++place)
                // A root on an edge has the item of one end, which must keep its own place.
                if (m_place_of_item[items[place]] == none || m_layout.vertices[place] != 0)
                    m_place_of_item[items[place]] = place;
        }
        const auto is_elsewhere = [&](std::size_t other) {
            return other >= m_place_of_item.size() || m_place_of_item[other] < stage.first
                   || m_place_of_item[other] >= stage.first + stage.count;
        };
        m_weights.candidates->list(item, m_others);
        m_others.erase(std::remove_if(m_others.begin(), m_others.end(), is_elsewhere),
                       m_others.end());
        weigh_items(m_weights.vertices, item, m_others, m_keys, m_found);
        std::fill_n(row, stage.lanes, score_range<Score>::forbidden);
        for (std::size_t i = 0; i < m_others.size(); ++i)
            row[m_place_of_item[m_others[i]] - stage.first] = m_found[i];
    }

    const lane_layout& m_layout;
    tree_weights<Score> m_weights;
    keys m_vertices;
    keys m_edges;
    row_cache<Score> m_vertex_rows;
    row_cache<Score> m_edge_rows;

    bool m_may_fill_in_order;
    line_vector<Score> m_in_order; // By item.

    // Only with candidates.
    std::vector<int> m_place_of_item; // In `lane_layout::items`.
    std::vector<int> m_others;
    std::vector<int> m_keys;
    std::vector<Score> m_found;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
