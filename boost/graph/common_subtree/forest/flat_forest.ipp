// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Roots a forest at its centres.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_FLAT_FOREST_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_FLAT_FOREST_IPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/support/packed_pair.hpp>

#include <cassert>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
BOOST_GRAPH_ENGINE_INLINE bool peel_forest(int size, const flat_edges& edges, flat_forest& forest)
{
    // What is left of a vertex. `ways` is the exclusive or of (edge, far end) over the edges that
    // remain: at a leaf, the only one.
    struct remainder
    {
        packed_pair ways;
        int degree;
        int children;
    };
    plain_vector<remainder> remainders(size);
    forest.nodes.resize_for_overwrite(size);
    forest.order.resize_for_overwrite(size + 1);
    forest.child.resize(size);
    remainder* const rest = remainders.data();
    flat_forest::node* const nodes = forest.nodes.data();
    int* const queue = forest.order.data();

    for (int e = 0, count = static_cast<int>(edges.size()); e < count; ++e)
    {
        const auto [a, b] = edges[e];
        if (a == none)
            continue;
        assert(a >= 0 && a < size && b >= 0 && b < size);
        rest[a].ways ^= pack_pair(e, b);
        ++rest[a].degree;
        rest[b].ways ^= pack_pair(e, a);
        ++rest[b].degree;
    }
    int* end = queue;
    for (int v = 0; v < size; ++v)
    {
        *end = v;
        end += rest[v].degree <= 1;
    }
    constexpr int ahead = 16;
    const bool outgrows_cache = size > 1 << 16;
    int first_child = 0;
    for (const int* next = queue; next < end; ++next)
    {
        if (outgrows_cache && end - next > 2 * ahead)
        {
            // The last of these needs the first, so they are begun in two stages.
            BOOST_GRAPH_PREFETCH(rest + next[2 * ahead]);
            BOOST_GRAPH_PREFETCH(nodes + next[ahead]);
            BOOST_GRAPH_PREFETCH(rest + second_of(rest[next[ahead]].ways));
        }
        const int v = *next;
        const remainder leaf = rest[v];
        flat_forest::node& own = nodes[v];
        own.item = v;
        own.first_child = first_child;
        own.children = leaf.children;
        own.level = 0;
        first_child += leaf.children;
        if (leaf.degree == 0)
        {
            own.edge = own.parent = none;
            own.rank = 0;
            continue;
        }
        const int parent = second_of(leaf.ways);
        own.edge = first_of(leaf.ways);
        own.parent = parent;
        own.rank = rest[parent].children++;
        rest[parent].ways ^= pack_pair(own.edge, v);
        *end = parent;
        end += --rest[parent].degree == 1;
    }
    if (end < queue + size)
        return false;
    forest.order.pop_back();
    int* const child = forest.child.data();
    for (int v = 0; v < size; ++v)
        if (nodes[v].parent != none)
            child[nodes[nodes[v].parent].first_child + nodes[v].rank] = v;
    return true;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
