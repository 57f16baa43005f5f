// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The blocks of a graph that is given as a list of edges.

#ifndef BOOST_GRAPH_SUPPORT_EDGE_BLOCKS_HPP
#define BOOST_GRAPH_SUPPORT_EDGE_BLOCKS_HPP

#include <boost/graph/support/flat_edge.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The edges at each vertex, side by side. Loops and ignored edges are left out.
struct incidence_lists
{
    struct arc
    {
        int target;
        int edge;
    };

    plain_vector<int> first; // The arcs of v are those from `first[v]` to `first[v + 1]`.
    plain_vector<arc> arcs;

    template <class Edges>
    incidence_lists(int size, const Edges& edges) : first(size + 1)
    {
        const auto counts = [](const flat_edge& e) {
            return e.source != none && e.source != e.target;
        };
        for (const flat_edge& e : edges)
            if (counts(e))
            {
                ++first[e.source];
                ++first[e.target];
            }
        std::partial_sum(first.begin(), first.end(), first.begin());
        arcs.resize(first.back());
        for (int e = static_cast<int>(edges.size()) - 1; e >= 0; --e)
            if (counts(edges[e]))
            {
                arcs[--first[edges[e].source]] = {edges[e].target, e};
                arcs[--first[edges[e].target]] = {edges[e].source, e};
            }
    }

    int size() const { return static_cast<int>(first.size()) - 1; }
    int degree(int v) const { return first[v + 1] - first[v]; }
};

/// The block of each edge, numbered by their first edges; `none` for a loop or an ignored edge.
/// This is Hopcroft and Tarjan's method. `biconnected_components` would need a copy of the graph,
/// which takes longer to build than two molecules take to compare.
inline plain_vector<int> blocks_of_edges(const incidence_lists& graph, const flat_edges& edges)
{
    struct visit
    {
        int depth = none;
        int parent = none;
        int next_arc = 0;
        int low = 0;       // The least depth that one edge leads to from this subtree.
        int leader = none; // The first vertex below the top of the block of the edge to the parent.
        int block = none;  // Set at leaders only.
    };
    plain_vector<visit> visits(graph.size());
    plain_vector<int> preorder;
    preorder.reserve(graph.size());
    for (int root = 0; root < graph.size(); ++root)
    {
        if (visits[root].depth != none)
            continue;
        visits[root] = {0, none, graph.first[root], 0};
        for (int v = root; v != none;)
        {
            visit& here = visits[v];
            if (here.next_arc == graph.first[v + 1])
            {
                v = here.parent;
                if (v != none)
                    visits[v].low = std::min(visits[v].low, here.low);
            }
            else if (const int w = graph.arcs[here.next_arc++].target; visits[w].depth != none)
                here.low = std::min(here.low, visits[w].depth);
            else
            {
                visits[w] = {here.depth + 1, v, graph.first[w], here.depth};
                preorder.push_back(w);
                v = w;
            }
        }
    }
    for (const int v : preorder)
    {
        const visit& parent = visits[visits[v].parent];
        visits[v].leader = visits[v].low < parent.depth ? parent.leader : v;
    }

    plain_vector<int> blocks(edges.size(), none);
    int count = 0;
    for (std::size_t e = 0; e < edges.size(); ++e)
    {
        const auto [a, b] = edges[e];
        if (a == none || a == b)
            continue;
        int& block = visits[visits[visits[a].depth > visits[b].depth ? a : b].leader].block;
        if (block == none)
            block = count++;
        blocks[e] = block;
    }
    return blocks;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
