// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The second graph of a comparison, which may be several graphs side by side.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_SECOND_GRAPHS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_SECOND_GRAPHS_HPP

#include <boost/graph/common_subtree/rings/bbp_solver.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <cassert>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// One molecule makes rows so short that most time goes into starting loops. So several can be
/// joined as the *parts* of one graph, each with an answer of its own.
class second_graphs
{
public:
    void assign(const weighed_ring_graph* first, int count)
    {
        assert(count > 0);
        m_parts.assign(first, first + count);
        if (count == 1)
            return;
        m_joined = {};
        m_first_vertex.clear();
        m_part_of.clear();
        for (int part = 0; part < count; ++part)
        {
            m_first_vertex.push_back(m_joined.size());
            append(*first[part].graph);
            m_part_of.resize(m_joined.size(), part);
        }
        m_first_vertex.push_back(m_joined.size());
        m_joined.members.push_back({none, none, static_cast<int>(m_joined.arcs.size())});
    }

    const ring_graph& graph() const { return is_single() ? *m_parts[0].graph : m_joined; }
    const plain_vector<weighed_ring_graph>& parts() const { return m_parts; }
    bool is_single() const { return m_parts.size() == 1; }

    int part_of_member(int member) const
    {
        return is_single() ? 0 : m_part_of[m_joined.members[member].vertex];
    }

    /// The vertices and edges of the parts are numbered on in their order.
    int first_vertex(int part) const
    {
        assert(!is_single());
        return m_first_vertex[part];
    }

private:
    /// Copies all that the recurrence reads of a second graph.
    void append(const ring_graph& part)
    {
        const auto count = [](const auto& items) { return static_cast<int>(items.size()); };
        const int vertices = m_joined.size();
        const int edges = m_joined.edge_count;
        const int blocks = count(m_joined.blocks);
        const int members = count(m_joined.members);
        const int arcs = count(m_joined.arcs);
        const int faces = count(m_joined.faces);
        const int corners = count(m_joined.corners);
        m_joined.edge_count += part.edge_count;
        for (const ring_graph::vertex& v : part.vertices)
            m_joined.vertices.push_back({0, 0, v.is_on_ring});
        for (const ring_graph::block& b : part.blocks)
            m_joined.blocks.push_back({b.kind, b.has_top, b.first_member + members,
                                       b.end_member + members, b.first_face + faces,
                                       b.end_face + faces});
        for (int m = 0; m < part.member_count(); ++m)
            m_joined.members.push_back({part.members[m].vertex + vertices,
                                        part.members[m].block + blocks,
                                        part.members[m].first_arc + arcs});
        for (const ring_graph::arc& a : part.arcs)
            m_joined.arcs.push_back({a.target + members, a.edge + edges});
        for (const ring_graph::face& f : part.faces)
            m_joined.faces.push_back({f.first_corner + corners, f.length});
        for (const ring_graph::corner& c : part.corners)
            m_joined.corners.push_back({c.member + members, c.edge + edges,
                                        c.across == none ? none : c.across + faces, c.across_edge});
    }

    plain_vector<weighed_ring_graph> m_parts;
    ring_graph m_joined;
    plain_vector<int> m_first_vertex;
    plain_vector<int> m_part_of; // By vertex.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
