// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Recognises a biconnected outerplanar graph.
//
// S. L. Mitchell, "Linear algorithms to recognize outerplanar and maximal outerplanar graphs",
// Information Processing Letters 9, 1979.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_OUTER_CYCLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_OUTER_CYCLE_HPP

#include <boost/graph/support/edge_blocks.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <array>
#include <cassert>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Takes away vertices of degree two, each time leaving an edge between their neighbours.
class corner_cutter
{
public:
    struct cut
    {
        int vertex;
        std::array<int, 2> neighbours;
    };

    corner_cutter(int size, const plain_vector<flat_edge>& edges)
        : m_graph(size, edges), m_twin(m_graph.arcs.size()), m_degree(size)
    {
        plain_vector<int> first_arc(edges.size(), none);
        for (int arc = 0; arc < static_cast<int>(m_twin.size()); ++arc)
            if (const int other = std::exchange(first_arc[m_graph.arcs[arc].edge], arc);
                other != none)
            {
                m_twin[arc] = other;
                m_twin[other] = arc;
            }
        for (int v = 0; v < size; ++v)
            if ((m_degree[v] = m_graph.degree(v)) == 2)
                m_ready.push_back(v);
    }

    bool can_cut() const { return !m_ready.empty(); }

    /// Needs three vertices or more, and leaves the graph biconnected.
    cut cut_one()
    {
        assert(can_cut() && m_degree[m_ready.back()] == 2);
        const int v = m_ready.back();
        m_ready.pop_back();
        std::array<int, 2> ends{};
        std::array<int, 2> inward{};
        for (int arc = m_graph.first[v], found = 0; found < 2; ++arc)
            if (m_graph.arcs[arc].target != none)
            {
                ends[found] = m_graph.arcs[arc].target;
                inward[found++] = m_twin[arc];
            }
        const bool joined = are_adjacent(ends[0], ends[1]);
        for (const int side : {0, 1})
        {
            m_graph.arcs[inward[side]].target = joined ? none : ends[1 - side];
            m_twin[inward[side]] = inward[1 - side];
            if (joined && --m_degree[ends[side]] == 2)
                m_ready.push_back(ends[side]);
        }
        return {v, ends};
    }

private:
    /// Reading the shorter list makes all calls together linear in a planar graph.
    bool are_adjacent(int a, int b) const
    {
        if (m_graph.degree(a) > m_graph.degree(b))
            std::swap(a, b);
        for (int arc = m_graph.first[a]; arc < m_graph.first[a + 1]; ++arc)
            if (m_graph.arcs[arc].target == b)
                return true;
        return false;
    }

    incidence_lists m_graph;  // An arc that is gone has the target `none`.
    plain_vector<int> m_twin; // By arc: the same edge from its other end.
    plain_vector<int> m_degree;
    plain_vector<int> m_ready;
};

/// For a simple biconnected graph, finds the cycle through all vertices within which no two edges
/// cross, as each vertex's successor. Returns false if there is none: the graph is not outerplanar.
inline bool find_outer_cycle(int size, const plain_vector<flat_edge>& edges,
                             plain_vector<int>& next)
{
    assert(size >= 3 && static_cast<int>(edges.size()) >= size);
    next.assign(size, 0);
    if (static_cast<int>(edges.size()) == size)
    {
        // A plain ring. The exclusive or of both neighbours gives either one from the other.
        for (const auto [a, b] : edges)
        {
            next[a] ^= b;
            next[b] ^= a;
        }
        for (int i = 0, before = edges[0].source, v = edges[0].target; i < size; ++i)
            before = std::exchange(v, next[v] ^= before);
        return true;
    }

    corner_cutter cutter(size, edges);
    plain_vector<corner_cutter::cut> cuts;
    cuts.reserve(size);
    while (static_cast<int>(cuts.size()) < size - 2)
    {
        if (!cutter.can_cut())
            return false;
        cuts.push_back(cutter.cut_one());
    }
    // Each vertex goes back between its neighbours, which must follow each other on the cycle.
    next[cuts.back().neighbours[0]] = cuts.back().neighbours[1];
    next[cuts.back().neighbours[1]] = cuts.back().neighbours[0];
    for (; !cuts.empty(); cuts.pop_back())
    {
        auto [a, b] = cuts.back().neighbours;
        if (next[a] != b)
            std::swap(a, b);
        if (next[a] != b)
            return false;
        next[a] = cuts.back().vertex;
        next[cuts.back().vertex] = b;
    }
    return true;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
