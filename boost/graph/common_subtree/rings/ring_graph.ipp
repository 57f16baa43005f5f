// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Cuts a graph into blocks, and its outerplanar blocks into faces.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_GRAPH_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_GRAPH_IPP

#include <boost/graph/common_subtree/rings/outer_cycle.hpp>
#include <boost/graph/common_subtree/rings/ring_graph.hpp>
#include <boost/graph/support/edge_blocks.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>
#include <cassert>
#include <tuple>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
class ring_graph_builder
{
    using block_kind = ring_graph::block_kind;

public:
    /// The graph must be simple.
    ring_graph_builder(const incidence_lists& graph, const flat_edges& edges)
        : m_graph(graph), m_edges(edges), m_block_of(blocks_of_edges(graph, edges)),
          m_place(graph.size(), none)
    {
        group_edges();
        m_vertices.reserve(graph.size());
        m_local_vertices.reserve(graph.size());
        m_local_edges.reserve(edges.size());
        for (loose_block& block : m_blocks)
            if (block.edge_count > 1)
                classify(block);
    }

    ring_graph build()
    {
        m_result.edge_count = static_cast<int>(m_edges.size());
        m_result.vertices.resize(m_graph.size());
        m_result.blocks.reserve(m_blocks.size() + 1);
        m_result.child_blocks.reserve(m_blocks.size());
        m_result.members.reserve(m_graph.size() + m_blocks.size() + 1);
        m_result.arcs.reserve(m_graph.arcs.size());

        // A block without a top needs one optimum where others need one for each image of the top.
        // That saves most where it has to be searched for.
        plain_vector<int> rings;
        for (int b = 0; b < static_cast<int>(m_blocks.size()); ++b)
            if (m_blocks[b].kind != block_kind::bridge)
                rings.push_back(b);
        std::sort(rings.begin(), rings.end(), [this](int a, int b) {
            return std::tie(m_blocks[b].kind, m_blocks[b].size, a)
                   < std::tie(m_blocks[a].kind, m_blocks[a].size, b);
        });
        for (const int b : rings)
            if (!std::exchange(m_blocks[b].is_hung, true))
            {
                add_ring_system(m_blocks[b], none);
                add_pending_blocks();
            }
        for (int v = 0; v < m_graph.size(); ++v)
            if (m_place[v] == none)
            {
                add_root_vertex(v);
                add_pending_blocks();
            }
        assert(m_result.arcs.size() == m_graph.arcs.size());
        m_result.members.push_back({none, none, count(m_result.arcs)});
        return std::move(m_result);
    }

private:
    /// A block before it has a top.
    struct loose_block
    {
        block_kind kind = block_kind::bridge;
        int first_edge = 0; // Into `m_grouped_edges`.
        int edge_count = 0;
        /// Into `m_vertices`, where they follow the outer cycle if there is one.
        int first_vertex = 0;
        int size = 0;
        bool is_hung = false;
    };

    struct pending_block
    {
        int block;
        int top;
        int place; // In `child_blocks`.
    };

    template <class Items>
    static int count(const Items& items)
    {
        return static_cast<int>(items.size());
    }

    void group_edges()
    {
        m_blocks.resize(
            m_edges.empty() ? 0 : *std::max_element(m_block_of.begin(), m_block_of.end()) + 1);
        for (const int b : m_block_of)
            if (b != none)
                ++m_blocks[b].edge_count;
        int end = 0;
        for (loose_block& block : m_blocks)
            block.first_edge = end += block.edge_count;
        m_grouped_edges.resize(end);
        for (int e = count(m_edges) - 1; e >= 0; --e)
            if (m_block_of[e] != none)
                m_grouped_edges[--m_blocks[m_block_of[e]].first_edge] = e;
    }

    /// Numbers the block's vertices from 0 in `m_local_vertices`, and lists its edges so.
    void copy_out(const loose_block& block, int first_vertex)
    {
        m_local_vertices.clear();
        m_local_edges.clear();
        m_local_id.resize(m_graph.size(), none);
        const auto local = [this](int v) {
            if (m_local_id[v] == none)
            {
                m_local_id[v] = count(m_local_vertices);
                m_local_vertices.push_back(v);
            }
            return m_local_id[v];
        };
        if (first_vertex != none)
            local(first_vertex);
        for (int i = 0; i < block.edge_count; ++i)
        {
            const flat_edge& e = m_edges[m_grouped_edges[block.first_edge + i]];
            m_local_edges.push_back({local(e.source), local(e.target)});
        }
        for (const int v : m_local_vertices)
            m_local_id[v] = none;
    }

    void classify(loose_block& block)
    {
        block.first_vertex = count(m_vertices);
        copy_out(block, none);
        block.size = count(m_local_vertices);
        const bool has_cycle = find_outer_cycle(block.size, m_local_edges, m_next);
        block.kind = has_cycle ? block_kind::outerplanar : block_kind::cage;
        for (int i = 0, v = 0; i < block.size; ++i, v = has_cycle ? m_next[v] : i)
            m_vertices.push_back(m_local_vertices[v]);
    }

    /// The search tries low numbers first. So that it closes rings soon, a cage is numbered ring by
    /// ring, in the order in which a breadth-first search from its top closes them.
    void order_ring_by_ring(const loose_block& block, int top)
    {
        copy_out(block, top);
        const incidence_lists local(block.size, m_local_edges);
        plain_vector<int> parent(block.size, none);
        plain_vector<bool> is_listed(block.size);
        auto next = m_vertices.begin() + block.first_vertex;
        const auto list_path_to = [&](int v) {
            const auto first = next;
            for (; !is_listed[v]; v = parent[v])
            {
                is_listed[v] = true;
                *next++ = m_local_vertices[v];
            }
            std::reverse(first, next);
        };
        plain_vector<int> queue{0};
        parent[0] = 0;
        for (int i = 0; i < block.size; ++i)
            for (int v = queue[i], arc = local.first[v]; arc < local.first[v + 1]; ++arc)
                if (const int w = local.arcs[arc].target; parent[w] == none)
                {
                    parent[w] = v;
                    queue.push_back(w);
                }
                else if (w != parent[v])
                {
                    list_path_to(w);
                    list_path_to(v);
                }
    }

    void add_root_vertex(int v)
    {
        const int first = count(m_result.members);
        m_place[v] = first;
        m_result.members.push_back({v, count(m_result.blocks), count(m_result.arcs)});
        m_result.blocks.push_back({block_kind::root_vertex, false, first, first + 1, 0, 0});
        hang_blocks_from(v);
    }

    void add_pending_blocks()
    {
        while (!m_pending.empty())
        {
            const pending_block next = m_pending.back();
            m_pending.pop_back();
            m_result.child_blocks[next.place] = count(m_result.blocks);
            if (m_blocks[next.block].kind == block_kind::bridge)
                add_bridge(m_grouped_edges[m_blocks[next.block].first_edge], next.top);
            else
                add_ring_system(m_blocks[next.block], next.top);
        }
    }

    void hang_blocks_from(int v)
    {
        ring_graph::vertex& own = m_result.vertices[v];
        own.first_child = count(m_result.child_blocks);
        for (int arc = m_graph.first[v]; arc < m_graph.first[v + 1]; ++arc)
            if (const int b = m_block_of[m_graph.arcs[arc].edge];
                !std::exchange(m_blocks[b].is_hung, true))
            {
                m_pending.push_back({b, v, own.first_child + own.children++});
                m_result.child_blocks.push_back(none);
            }
    }

    void add_bridge(int edge, int top)
    {
        const int far_end =
            m_edges[edge].source == top ? m_edges[edge].target : m_edges[edge].source;
        const int first = count(m_result.members);
        m_place[far_end] = first + 1;
        m_result.members.push_back({top, count(m_result.blocks), count(m_result.arcs)});
        m_result.members.push_back({far_end, count(m_result.blocks), count(m_result.arcs) + 1});
        m_result.arcs.push_back({first + 1, edge});
        m_result.arcs.push_back({first, edge});
        m_result.blocks.push_back({block_kind::bridge, true, first, first + 2, 0, 0});
        hang_blocks_from(far_end);
    }

    void add_ring_system(const loose_block& loose, int top)
    {
        const auto begin = m_vertices.begin() + loose.first_vertex;
        const auto end = begin + loose.size;
        if (loose.kind == block_kind::cage)
            order_ring_by_ring(loose, top);
        else if (top != none)
            std::rotate(begin, std::find(begin, end, top), end);

        const int first = count(m_result.members);
        ring_graph::block block{loose.kind,         top != none,           first,
                                first + loose.size, count(m_result.faces), 0};
        for (auto v = begin; v != end; ++v)
        {
            m_place[*v] = count(m_result.members);
            m_result.members.push_back({*v, count(m_result.blocks), 0});
            m_result.vertices[*v].is_on_ring = true;
        }
        add_arcs(loose, block);
        if (loose.kind == block_kind::outerplanar)
            add_faces(block);
        block.end_face = count(m_result.faces);
        assert(loose.kind == block_kind::cage
               || block.end_face - block.first_face == loose.edge_count - loose.size + 1);
        m_result.blocks.push_back(block);
        for (int m = block.first_below_top(); m < block.end_member; ++m)
            hang_blocks_from(m_result.members[m].vertex);
    }

    /// Where the arcs of a member of the newest block end.
    int end_arc(int member) const
    {
        return member + 1 < count(m_result.members) ? m_result.members[member + 1].first_arc
                                                    : count(m_result.arcs);
    }

    void add_arcs(const loose_block& loose, const ring_graph::block& block)
    {
        plain_vector<ring_graph::member>& members = m_result.members;
        const int* const edges = m_grouped_edges.data() + loose.first_edge;
        for (int i = 0; i < loose.edge_count; ++i)
        {
            ++members[m_place[m_edges[edges[i]].source]].first_arc;
            ++members[m_place[m_edges[edges[i]].target]].first_arc;
        }
        int end = count(m_result.arcs);
        for (int m = block.first_member; m < block.end_member; ++m)
            members[m].first_arc = end += members[m].first_arc;
        m_result.arcs.resize(end);
        ring_graph::arc* const arcs = m_result.arcs.data();
        for (int i = 0; i < loose.edge_count; ++i)
        {
            const int a = m_place[m_edges[edges[i]].source];
            const int b = m_place[m_edges[edges[i]].target];
            arcs[--members[a].first_arc] = {b, edges[i]};
            arcs[--members[b].first_arc] = {a, edges[i]};
        }
        for (int m = block.first_member; m < block.end_member; ++m)
            std::sort(arcs + members[m].first_arc, arcs + end_arc(m),
                      [](const auto& a, const auto& b) { return a.target < b.target; });
    }

    /// Members follow the outer cycle, so an edge from i to j > i + 1 spans one face. That face
    /// leaves i by its next shorter arc, and then takes the longest arc of each member up to j.
    void add_faces(const ring_graph::block& block)
    {
        struct span
        {
            int from;
            int arc;
            int parent;      // A face, or `none`.
            int parent_edge; // The position of the spanning edge there.
        };
        plain_vector<ring_graph::face>& faces = m_result.faces;
        plain_vector<ring_graph::corner>& corners = m_result.corners;
        const plain_vector<ring_graph::arc>& arcs = m_result.arcs;
        plain_vector<span> spans{{block.first_member, end_arc(block.first_member) - 1, none, none}};
        while (!spans.empty())
        {
            const span chord = spans.back();
            spans.pop_back();
            const int face = count(faces);
            const int first = count(corners);
            const int last = arcs[chord.arc].target;
            for (int m = chord.from; m != last;)
            {
                const int arc = m == chord.from ? chord.arc - 1 : end_arc(m) - 1;
                if (arcs[arc].target > m + 1)
                    spans.push_back({m, arc, face, count(corners) - first});
                corners.push_back({m, arcs[arc].edge, none, none});
                m = arcs[arc].target;
            }
            if (chord.parent != none)
            {
                ring_graph::corner& opposite =
                    corners[faces[chord.parent].first_corner + chord.parent_edge];
                opposite.across = face;
                opposite.across_edge = count(corners) - first;
            }
            corners.push_back({last, arcs[chord.arc].edge, chord.parent, chord.parent_edge});
            faces.push_back({first, count(corners) - first});
        }
    }

    const incidence_lists& m_graph;
    const flat_edges& m_edges;
    plain_vector<int> m_block_of; // By edge.
    plain_vector<int> m_place;    // By vertex: its newest member.
    plain_vector<loose_block> m_blocks;
    plain_vector<int> m_grouped_edges;
    plain_vector<int> m_vertices;
    plain_vector<pending_block> m_pending;
    ring_graph m_result;

    // Scratch for one ring system.
    plain_vector<int> m_local_id;
    plain_vector<int> m_local_vertices;
    plain_vector<flat_edge> m_local_edges;
    plain_vector<int> m_next;
};

BOOST_GRAPH_ENGINE_INLINE std::optional<ring_graph> make_ring_graph(int size,
                                                                    const flat_edges& edges)
{
    for (const flat_edge& e : edges)
        if (e.source == e.target)
            return std::nullopt;
    const incidence_lists graph(size, edges);
    plain_vector<int> seen_from(size, none);
    for (int v = 0; v < size; ++v)
        for (int arc = graph.first[v]; arc < graph.first[v + 1]; ++arc)
            if (std::exchange(seen_from[graph.arcs[arc].target], v) == v)
                return std::nullopt;
    return ring_graph_builder(graph, edges).build();
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
