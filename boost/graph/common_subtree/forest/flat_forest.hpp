// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A rooted forest in flat arrays, and how to get one from a list of edges.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_FLAT_FOREST_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_FLAT_FOREST_HPP

#include <boost/config.hpp>
#include <boost/graph/support/flat_edge.hpp>

#include <algorithm>
#include <utility>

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

    plain_vector<node> nodes;
    plain_vector<int> child; // Each vertex's children, side by side.
    plain_vector<int> order; // Children come before their parent.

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

    /// Sets `child` and `order` for `nodes` in which siblings lie side by side after their parent,
    /// as when they are numbered level by level. A `first_child` is then that child's own number.
    BOOST_NOINLINE void number_by_levels()
    {
        child.resize(nodes.size());
        order.resize(nodes.size());
        for (int v = 0; v < size(); ++v)
            order[size() - 1 - v] = child[v] = v;
    }

    BOOST_NOINLINE int most_children() const
    {
        int most = 0;
        for (const node& n : nodes)
            most = std::max(most, n.children);
        return most;
    }

    /// By vertex. A root has 0.
    plain_vector<int> depths() const
    {
        plain_vector<int> found(nodes.size());
        for (auto v = order.rbegin(); v != order.rend(); ++v)
            if (const int parent = nodes[*v].parent; parent != none)
                found[*v] = found[parent] + 1;
        return found;
    }
};

/// Makes `root` the root of its tree, by turning round the path above it. `parent_of(v)` is a
/// reference to the parent. Returns the old root.
template <class ParentOf>
int turn_path_round(int root, ParentOf parent_of)
{
    int below = none;
    for (int v = root; v != none;)
    {
        const int above = std::exchange(parent_of(v), below);
        below = std::exchange(v, above);
    }
    return below;
}

/// A graph that is not yet known to be a forest. None of its edges is marked as ignored.
struct unchecked_graph
{
    int vertex_count;
    const flat_edges& edges;

    int size() const { return vertex_count; }
};

/// Roots each tree at its centre by peeling off leaves, which also lists siblings by height.
/// Returns false if a cycle, loop or parallel edge keeps some vertex from becoming a leaf.
BOOST_GRAPH_ENGINE_INLINE bool peel_forest(int size, const flat_edges& edges, flat_forest& forest);
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/forest/flat_forest.ipp>
#endif

#endif
