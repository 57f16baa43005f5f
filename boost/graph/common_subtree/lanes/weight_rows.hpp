// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The user's weights in the order of the lanes and links, remembered by label.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_WEIGHT_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_WEIGHT_ROWS_HPP

#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/common_subtree/lanes/lane_layout.hpp>
#include <boost/graph/common_subtree/lanes/row_cache.hpp>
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
          m_vertices_in_order(layout.items, layout, weights.vertices, !weights.candidates),
          m_edges_in_order(layout.edges, layout, weights.edges, layout.tail == 0)
    {
    }

    bool weighs_edges() const { return !m_weights.edges.is_zero; }

    /// The weights of `u` by lane. Padding is forbidden.
    const Score* of_vertex(const flat_forest::node& u)
    {
        const int label = m_weights.candidates ? u.item : m_weights.vertices.labels[u.item];
        return m_vertex_rows.find(label, u.level, [&](Score* row) {
            const lane_layout::stage& stage = m_layout.stages[u.level];
            if (m_weights.candidates)
                return fill_candidates(u.item, stage, row);
            if (m_vertices_in_order.fill(u.item))
                return void(sort_into_lanes(row));
            m_weights.vertices.fill(u.item, m_vertices.first + stage.first, stage.count, row);
            std::fill(row + stage.count, row + stage.lanes, score_range<Score>::forbidden);
        });
    }

    /// The same by item, or null if the weights cannot be had in that order or are remembered.
    const Score* of_vertex_in_order(const flat_forest::node& u)
    {
        return m_weights.vertices.labels.is_shared() ? nullptr : m_vertices_in_order.fill(u.item);
    }

    const Score* last_in_order() { return m_vertices_in_order.row(); }

    /// Copies those to `row`, by lane.
    const Score* sort_into_lanes(Score* row)
    {
        const Score* const weights = last_in_order();
        const int* const items = m_layout.items.data();
        const std::ptrdiff_t count = m_layout.stages[0].count;
        const std::ptrdiff_t lanes = m_layout.stages[0].lanes;
        store(row + lanes - lane_count<Score>, broadcast(score_range<Score>::forbidden));
        std::ptrdiff_t lane = 0;
        BOOST_GRAPH_UNROLL(2)
        for (; lane + piece_size<Score> <= count; lane += piece_size<Score>)
            store_piece(row + lane, gather(weights, items + lane));
        for (; lane < count; ++lane)
            row[lane] = weights[items[lane]];
        return row;
    }

    /// The weights of the edge above `u` by item, or null if they cannot be had in that order.
    const Score* of_edge_in_order(const flat_forest::node& u)
    {
        return m_edges_in_order.fill(u.edge);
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

    /// One row of weights by item, where the items of a single stage count up from 0.
    class row_in_order
    {
    public:
        row_in_order(const std::vector<int>& items, const lane_layout& layout,
                     const pair_weights<Score>& weights, bool is_wanted)
            : m_weights(weights), m_count(static_cast<int>(items.size())),
              m_is_offered(is_wanted && weights.may_fill_in_order && layout.stages.size() == 1
                           && m_count > 0
                           && *std::max_element(items.begin(), items.end()) == m_count - 1),
              m_row(m_is_offered ? round_up(m_count, weight_strip) : 0,
                    score_range<Score>::forbidden)
        {
            if (m_is_offered)
                std::fill(row() + m_count, row() + round_up(m_count, weight_strip),
                          score_range<Score>::forbidden);
        }

        const Score* fill(int item)
        {
            m_is_offered = m_is_offered && m_weights.fill_in_order(item, m_count, row());
            return m_is_offered ? row() : nullptr;
        }

        Score* row() { return m_row.data(); }

    private:
        const pair_weights<Score>& m_weights;
        int m_count;
        bool m_is_offered;
        guarded_row<Score> m_row;
    };

    void fill_candidates(int item, const lane_layout::stage& stage, Score* row)
    {
        if (m_place_of_item.empty())
        {
            const std::vector<int>& items = m_layout.items;
            m_place_of_item.assign(*std::max_element(items.begin(), items.end()) + 1, none);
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

    row_in_order m_vertices_in_order;
    row_in_order m_edges_in_order;

    // Only with candidates.
    std::vector<int> m_place_of_item; // In `lane_layout::items`.
    std::vector<int> m_others;
    std::vector<int> m_keys;
    std::vector<Score> m_found;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
