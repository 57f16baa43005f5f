// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Roots a forest at its centres.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_FLAT_FOREST_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_FLAT_FOREST_IPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>

#include <algorithm>
#include <cassert>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
BOOST_GRAPH_ENGINE_INLINE bool peel_forest(int size, const flat_edges& edges, flat_forest& forest)
{
    forest.nodes.assign(size, {});
    forest.order.resize(size + 1);
    forest.child.clear();
    forest.child.resize(size);
    flat_forest::node* const nodes = forest.nodes.data();
    const flat_edge* const ends = edges.data();
    int* const queue = forest.order.data();
    int* const degree = forest.child.data();

    // `edge` holds the exclusive or of all that remain: at a leaf, the only one.
    for (int e = 0, count = static_cast<int>(edges.size()); e < count; ++e)
    {
        const auto [a, b] = ends[e];
        if (a == none)
            continue;
        assert(a >= 0 && a < size && b >= 0 && b < size);
        nodes[a].edge ^= e;
        ++degree[a];
        nodes[b].edge ^= e;
        ++degree[b];
    }
    int end = 0;
    for (int v = 0; v < size; ++v)
    {
        queue[end] = v;
        end += degree[v] <= 1;
    }
    constexpr int ahead = 16;
    const bool outgrows_cache = edges.size() > 1 << 16;
    int first_child = 0;
    for (int next = 0; next < end; ++next)
    {
        if (outgrows_cache && next + 3 * ahead < end)
        {
            // Each of these reads needs the one before, so they are begun in three stages.
            const int soon = queue[next + ahead];
            const flat_edge& upward = ends[nodes[soon].edge];
            BOOST_GRAPH_PREFETCH(nodes + queue[next + 3 * ahead]);
            BOOST_GRAPH_PREFETCH(ends + nodes[queue[next + 2 * ahead]].edge);
            for (const int either : {upward.source, upward.target})
            {
                BOOST_GRAPH_PREFETCH(nodes + std::max(either, 0));
                BOOST_GRAPH_PREFETCH(degree + std::max(either, 0));
            }
        }
        const int v = queue[next];
        flat_forest::node& leaf = nodes[v];
        leaf.item = v;
        leaf.first_child = first_child;
        first_child += leaf.children;
        if (degree[v] == 0)
        {
            leaf.parent = leaf.edge = none;
            continue;
        }
        const int edge = leaf.edge;
        const int parent = ends[edge].source ^ ends[edge].target ^ v;
        leaf.parent = parent;
        leaf.rank = nodes[parent].children++;
        nodes[parent].edge ^= edge;
        queue[end] = parent;
        end += --degree[parent] == 1;
    }
    if (end < size)
        return false;
    forest.order.pop_back();
    for (int v = 0; v < size; ++v)
        if (nodes[v].parent != none)
            forest.child[nodes[nodes[v].parent].first_child + nodes[v].rank] = v;
    return true;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
