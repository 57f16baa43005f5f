// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Cuts out the two rooted trees of a rooted problem.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_ROOTED_PARTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_ROOTED_PARTS_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>

#include <array>
#include <numeric>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// All that can be reached from `root` without passing its neighbour `behind`, which may be `none`.
struct branch
{
    int root;
    int behind;
};

/// Copies a branch of each forest, numbered level by level. Only vertices of equal depth can be
/// paired, so both copies end where the shallower branch does. A copy's `item` is the original id.
inline std::array<flat_forest, 2> rooted_parts(const std::array<const flat_forest*, 2>& forests,
                                               const std::array<branch, 2>& branches)
{
    std::array<flat_forest, 2> parts;
    std::array<int, 2> level_begin{0, 0};
    for (int side = 0; side < 2; ++side)
        parts[side].nodes.push_back({branches[side].root, none, none, 0, 0, 0, 0});

    for (int level = 1; level_begin[0] < parts[0].size() && level_begin[1] < parts[1].size();
         ++level)
    {
        for (int side = 0; side < 2; ++side)
        {
            const flat_forest& whole = *forests[side];
            std::vector<flat_forest::node>& nodes = parts[side].nodes;
            const int level_end = parts[side].size();
            for (int v = level_begin[side]; v < level_end; ++v)
            {
                const int item = nodes[v].item;
                const int behind = v == 0 ? branches[side].behind : nodes[nodes[v].parent].item;
                nodes[v].first_child = parts[side].size();
                for (int position = 0; position < whole.degree(item); ++position)
                {
                    const int next = whole.neighbour(item, position);
                    if (next == behind)
                        continue;
                    const int rank = nodes[v].children++;
                    nodes.push_back({next, whole.edge_between(item, next), v, rank, 0, 0, level});
                }
            }
            level_begin[side] = level_end;
        }
    }

    for (int side = 0; side < 2; ++side)
    {
        flat_forest& part = parts[side];
        for (int v = level_begin[side]; v < part.size(); ++v)
            part.nodes[part.nodes[v].parent].children = 0;
        part.nodes.resize(level_begin[side]);
        part.child.resize(part.nodes.size());
        part.order.resize(part.nodes.size());
        std::iota(part.child.begin(), part.child.end(), 0);
        std::iota(part.order.rbegin(), part.order.rend(), 0);
    }
    return parts;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
