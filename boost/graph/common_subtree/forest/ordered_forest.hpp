// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Forests that hang as their edges or a given root say, with children in the order of their edges.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_ORDERED_FOREST_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_ORDERED_FOREST_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/common_subtree/forest/forest_defect.hpp>

#include <optional>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Makes all else follow from each node's `parent` and `rank`. In `order`, siblings then come from
/// the last to the first, so subtrees that are found to be alike are so in their order too. It
/// lacks the vertices that no root reaches.
inline void list_children(flat_forest& forest)
{
    int first_child = 0;
    for (flat_forest::node& v : forest.nodes)
        v.first_child = std::exchange(first_child, first_child + v.children);
    forest.child.resize(forest.nodes.size());
    forest.order.clear();
    forest.order.reserve(forest.nodes.size());
    for (int v = 0; v < forest.size(); ++v)
        if (const flat_forest::node& own = forest.nodes[v]; own.parent == none)
            forest.order.push_back(v);
        else
            forest.child[forest.nodes[own.parent].first_child + own.rank] = v;
    for (std::size_t next = 0; next < forest.order.size(); ++next)
        for (int rank = 0; rank < forest.nodes[forest.order[next]].children; ++rank)
            forest.order.push_back(forest.neighbour(forest.order[next], rank));
    std::reverse(forest.order.begin(), forest.order.end());
}

/// Each edge leads from a parent to a child.
inline std::optional<forest_defect> make_directed_forest(int size, const flat_edges& edges,
                                                         flat_forest& forest)
{
    forest.nodes.resize(size);
    for (int v = 0; v < size; ++v)
        forest.nodes[v] = {v, none, none, 0, 0, 0, 0};
    for (int e = 0; e < static_cast<int>(edges.size()); ++e)
    {
        const auto [parent, child] = edges[e];
        flat_forest::node& own = forest.nodes[child];
        if (parent == child || own.parent != none)
            return forest_defect{parent == child        ? "a loop"
                                 : own.parent == parent ? "a parallel edge"
                                                        : "a second parent",
                                 e};
        own.edge = e;
        own.parent = parent;
        own.rank = forest.nodes[parent].children++;
    }
    list_children(forest);
    if (forest.order.size() == forest.nodes.size())
        return std::nullopt;

    // A vertex that no root reaches leads up into a cycle.
    plain_vector<char> is_seen(size);
    for (const int v : forest.order)
        is_seen[v] = 1;
    int v = static_cast<int>(std::find(is_seen.begin(), is_seen.end(), 0) - is_seen.begin());
    for (; is_seen[v] == 0; v = forest.nodes[v].parent)
        is_seen[v] = 1;
    return forest_defect{"a cycle", forest.nodes[v].edge};
}

/// Hangs the tree of `root` from it, and gives all children the order of `edges`. Of two opposite
/// arcs, the one from the parent counts.
inline void hang_in_order(flat_forest& forest, const flat_edges& edges, int root)
{
    plain_vector<flat_forest::node>& nodes = forest.nodes;
    for (int v = root, edge = none; v != none; v = nodes[v].parent)
        std::swap(edge, nodes[v].edge);
    turn_path_round(root, [&](int v) -> int& { return nodes[v].parent; });

    plain_vector<int> listed_at(nodes.size(), none); // By child.
    for (int e = 0; e < static_cast<int>(edges.size()); ++e)
        if (const auto [a, b] = edges[e]; a != none && nodes[b].parent == a)
            listed_at[b] = e;
        else if (a != none && listed_at[a] == none)
            listed_at[a] = e;
    for (flat_forest::node& v : nodes)
        v.children = v.rank = 0;
    for (int e = 0; e < static_cast<int>(edges.size()); ++e)
        if (const auto [a, b] = edges[e]; a != none)
            if (const int child = nodes[b].parent == a ? b : a; listed_at[child] == e)
                nodes[child].rank = nodes[nodes[child].parent].children++;
    list_children(forest);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
