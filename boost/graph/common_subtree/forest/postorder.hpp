// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The order in which to compute a forest bottom-up with little memory.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_POSTORDER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_POSTORDER_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/forest/flat_forest.hpp>

#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Each subtree is one stretch of this order, with its root last. Since the largest child comes
/// first, only O(log n) ancestors have finished children waiting at any time.
BOOST_NOINLINE inline plain_vector<int> largest_first_postorder(const flat_forest& forest)
{
    struct subtree
    {
        int size = 1;
        int largest = none;
        int begin = 0;
        int next = 0; // Where its next smaller child begins.
    };
    plain_vector<subtree> subtrees(forest.nodes.size());
    for (const int v : forest.order)
    {
        if (forest.nodes[v].parent == none)
            continue;
        subtree& parent = subtrees[forest.nodes[v].parent];
        parent.size += subtrees[v].size;
        if (subtrees[v].size > parent.next)
        {
            parent.largest = v;
            parent.next = subtrees[v].size;
        }
    }
    plain_vector<int> order(subtrees.size());
    subtree whole;
    for (auto v = forest.order.rbegin(); v != forest.order.rend(); ++v)
    {
        const int p = forest.nodes[*v].parent;
        subtree& parent = p == none ? whole : subtrees[p];
        subtree& own = subtrees[*v];
        own.begin = parent.largest == *v ? parent.begin
                                         : std::exchange(parent.next, parent.next + own.size);
        own.next += own.begin;
        order[own.begin + own.size - 1] = *v;
    }
    return order;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
