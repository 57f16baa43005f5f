// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Cuts a tree into sections whose rows fit in memory.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_TREE_SECTION_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_TREE_SECTION_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/support/function_ref.hpp>

#include <algorithm>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A copy of the subtree below a vertex, in which some vertices have lost their children.
struct tree_section
{
    flat_forest tree;           // Numbered level by level, from the root 0.
    plain_vector<int> original; // By vertex of the copy.
    plain_vector<int> stumps;   // The vertices of the copy that have lost their children.

    tree_section(const flat_forest& whole, int top, function_ref<bool(int)> is_stump)
        : original{top}
    {
        plain_vector<flat_forest::node>& nodes = tree.nodes;
        nodes.push_back({whole.nodes[top].item, whole.nodes[top].edge, none, 0, 0, 0, 0});
        for (int u = 0; u < tree.size(); ++u)
        {
            nodes[u].first_child = tree.size();
            if (u > 0 && is_stump(original[u]))
            {
                stumps.push_back(u);
                continue;
            }
            nodes[u].children = whole.nodes[original[u]].children;
            for (int rank = 0; rank < nodes[u].children; ++rank)
            {
                const int child = whole.neighbour(original[u], rank);
                nodes.push_back(
                    {whole.nodes[child].item, whole.nodes[child].edge, u, rank, 0, 0, 0});
                original.push_back(child);
            }
        }
        tree.number_by_levels();
    }

    /// Inner vertices that cut the section into at most `parts` parts of like size. If all branches
    /// of the root are smaller than such a part, it is cut at each of them. Empty for a star.
    plain_vector<int> cuts(int parts) const
    {
        const int least = std::max(2, tree.size() / parts);
        plain_vector<int> sizes(tree.size(), 1);
        plain_vector<int> found;
        for (int u = tree.size() - 1; u > 0; --u)
        {
            if (sizes[u] >= least)
                found.push_back(u);
            sizes[tree.nodes[u].parent] += sizes[u] >= least ? 1 : sizes[u];
        }
        if (!found.empty())
            return found;
        for (int u = 1; u <= tree.nodes[0].children; ++u)
            if (tree.nodes[u].children > 0)
                found.push_back(u);
        return found;
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
