// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A forest by its parents alone, which can hang from another root at little cost.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_PARENT_LINKS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_PARENT_LINKS_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>

#include <algorithm>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct parent_links
{
    plain_vector<int> parent; // By vertex of the forest.
    plain_vector<int> order;  // Children come before their parent.

    /// The tree of `root` alone, hanging from it. With `none`, the whole forest as it is.
    parent_links(const flat_forest& forest, int root)
        : parent(forest.nodes.size()), order(forest.order)
    {
        for (int v = 0; v < forest.size(); ++v)
            parent[v] = forest.nodes[v].parent;
        if (root != none)
            hang_from(root);
    }

private:
    /// Only the path up to the old root turns round, and it moves to the end of the order.
    void hang_from(int root)
    {
        enum place : char
        {
            elsewhere,
            below_path,
            on_path
        };
        plain_vector<place> places(parent.size(), elsewhere);
        for (int v = root; v != none; v = parent[v])
            places[v] = on_path;
        const int old_root = turn_path_round(root, [this](int v) -> int& { return parent[v]; });
        for (auto v = order.rbegin(); v != order.rend(); ++v)
            if (places[*v] == elsewhere && parent[*v] != none && places[parent[*v]] != elsewhere)
                places[*v] = below_path;
        order.erase(std::remove_if(order.begin(), order.end(),
                                   [&](int v) { return places[v] != below_path; }),
                    order.end());
        for (int v = old_root; v != none; v = parent[v])
            order.push_back(v);
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
