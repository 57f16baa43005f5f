// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The weights of one vertex or edge of the first graph, as a row in the second graph's layout.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_WEIGHTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_WEIGHTS_HPP

#include <boost/graph/common_subtree/rings/ring_layout.hpp>
#include <boost/graph/common_subtree/rings/ring_rows.hpp>
#include <boost/graph/common_subtree/rings/second_graphs.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>
#include <cassert>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
class ring_weights
{
public:
    ring_weights(const pair_weights<Score>& vertices, const pair_weights<Score>& edges,
                 const ring_layout& layout, ring_rows<Score>& rows)
        : m_vertices(vertices), m_edges(edges), m_layout(layout), m_rows(rows)
    {
    }

    void set_second(const second_graphs& second)
    {
        assert(m_layout.graph == &second.graph());
        const auto key = [](const pair_weights<Score>& weights, int item) {
            return weights.other_keys ? weights.other_keys[item] : item;
        };
        m_vertex_keys.resize(second.graph().size());
        m_place_of_edge.assign(second.graph().edge_count, none);
        m_edge_keys.clear();
        m_edge_keys.reserve(second.graph().edge_count);
        const lane_place* vertex = m_layout.places.data();
        int* place = m_place_of_edge.data();
        for (const weighed_ring_graph& part : second.parts())
        {
            for (int v = 0; v < part.graph->size(); ++v)
                m_vertex_keys[vertex++->lane] = key(m_vertices, part.first_item + v);
            // An edge that is ignored, as the reverse of another, has no arcs and is not weighed.
            for (const ring_graph::arc& arc : part.graph->arcs)
                if (place[arc.edge] == none)
                {
                    place[arc.edge] = static_cast<int>(m_edge_keys.size());
                    m_edge_keys.push_back(key(m_edges, part.first_edge + arc.edge));
                }
            place += part.graph->edge_count;
        }
        m_edge_scores.resize(m_edge_keys.size());
    }

    void set_first(const weighed_ring_graph& first) { m_first = first; }

    /// `none` if its weights may be unlike those of every other vertex.
    int label_of_vertex(int u) const { return label_of(m_vertices, m_first.first_item + u); }

    /// By lane.
    held_row<Score> of_vertex(int u)
    {
        return m_rows.share(shared_row::vertex_by_lane, label_of_vertex(u), [&](Score* row) {
            const int size = static_cast<int>(m_vertex_keys.size());
            m_vertices.fill(m_first.first_item + u, m_vertex_keys.data(), size, row);
            std::fill(row + size, row + m_layout.stage.lanes, score_range<Score>::forbidden);
        });
    }

    /// By slot, and forbidden but at bridges.
    held_row<Score> of_bridge(int e)
    {
        return m_rows.share(
            shared_row::edge_by_slot, label_of(m_edges, m_first.first_edge + e), [&](Score* row) {
                weigh_edge(e);
                std::fill_n(row, m_layout.stage.slots, score_range<Score>::forbidden);
                for (const auto [edge, slot] : m_layout.bridge_edges)
                    row[slot] = m_edge_scores[m_place_of_edge[edge]];
            });
    }

    /// By seat.
    held_row<Score> of_ring_edge(int e)
    {
        return m_rows.share(shared_row::edge_by_seat, label_of(m_edges, m_first.first_edge + e),
                            [&](Score* row) {
                                weigh_edge(e);
                                for (const int edge : m_layout.edge_at_seat)
                                    *row++ = m_edge_scores[m_place_of_edge[edge]];
                            });
    }

private:
    static int label_of(const pair_weights<Score>& weights, int item)
    {
        return weights.labels.is_shared() ? weights.labels[item] : none;
    }

    void weigh_edge(int e)
    {
        m_edges.fill(m_first.first_edge + e, m_edge_keys.data(),
                     static_cast<int>(m_edge_keys.size()), m_edge_scores.data());
    }

    const pair_weights<Score>& m_vertices;
    const pair_weights<Score>& m_edges;
    const ring_layout& m_layout;
    ring_rows<Score>& m_rows;
    weighed_ring_graph m_first;
    /// By lane: what the weights know the second graph's vertices by.
    plain_vector<int> m_vertex_keys;
    plain_vector<int> m_edge_keys;
    plain_vector<int> m_place_of_edge; // In `m_edge_keys` and `m_edge_scores`.
    plain_vector<Score> m_edge_scores;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
