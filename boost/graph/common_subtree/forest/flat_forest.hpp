// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A rooted forest in flat arrays, and how to get one from a list of edges.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_FLAT_FOREST_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_FLAT_FOREST_HPP

#include <boost/graph/support/flat_edge.hpp>

#include <algorithm>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct flat_forest
{
    struct node
    {
        int item = none; // The id under which the weights know this vertex.
        int edge = 0;    // Likewise for the edge to the parent.
        int parent = 0;
        int rank = 0; // The position among the parent's children.
        int first_child = 0;
        int children = 0;
        int level = 0; // The depth where only equal depths are paired, and otherwise 0.
    };

    std::vector<node> nodes;
    std::vector<int> child; // Each vertex's children, side by side.
    std::vector<int> order; // Children come before their parent.

    int size() const { return static_cast<int>(nodes.size()); }
    int degree(int v) const { return nodes[v].children + (nodes[v].parent != none); }

    /// Neighbours are numbered with the children first and the parent last.
    int neighbour(int v, int position) const
    {
        const node& n = nodes[v];
        return position < n.children ? child[n.first_child + position] : n.parent;
    }

    /// The position of `v` among the neighbours of its neighbour `other`.
    int position_at(int other, int v) const
    {
        return nodes[v].parent == other ? nodes[v].rank : nodes[other].children;
    }

    /// The edge between two neighbours.
    int edge_between(int a, int b) const { return nodes[nodes[a].parent == b ? a : b].edge; }

    /// Sets `child` and `order` for `nodes` that are numbered level by level, in which case a
    /// `first_child` is that child's own number.
    void number_by_levels()
    {
        child.resize(nodes.size());
        order.resize(nodes.size());
        for (int v = 0; v < size(); ++v)
            order[size() - 1 - v] = child[v] = v;
    }

    int most_children() const
    {
        int most = 0;
        for (const node& n : nodes)
            most = std::max(most, n.children);
        return most;
    }
};

/// Roots each tree at its centre by peeling off leaves, which also lists siblings by height.
/// Returns false if a cycle, loop or parallel edge keeps some vertex from becoming a leaf.
inline bool peel_forest(int size, const std::vector<flat_edge>& edges, flat_forest& forest)
{
    forest.nodes.assign(size, {});
    forest.order.resize(size + 1);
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
    int first_child = 0;
    for (int next = 0; next < end; ++next)
    {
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
    {
        forest.child.clear();
        return false;
    }
    forest.order.pop_back();
    for (int v = 0; v < size; ++v)
        if (nodes[v].parent != none)
            forest.child[nodes[nodes[v].parent].first_child + nodes[v].rank] = v;
    return true;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
