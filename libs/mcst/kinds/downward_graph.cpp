// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/kinds/downward_graph.hpp"

#include "readers/text/strings.hpp"

#include <algorithm>

namespace mcst
{
namespace
{
/// Tries `end` as the lower end of every edge. Returns a root, unless a vertex has two parents
/// then.
std::optional<int> root_above(int readers::labelled_tree::edge::*end,
                              const readers::labelled_tree& tree)
{
    std::vector<bool> has_parent(tree.order());
    for (const readers::labelled_tree::edge& e : tree.edges)
    {
        if (has_parent[e.*end])
            return std::nullopt;
        has_parent[e.*end] = true;
    }
    return static_cast<int>(std::find(has_parent.begin(), has_parent.end(), false)
                            - has_parent.begin());
}

/// A file marks one root at most, so a forest's roots are told by the direction of its edges.
bool follow_direction(readers::labelled_tree& forest)
{
    using edge = readers::labelled_tree::edge;
    std::optional<int> root = root_above(&edge::target, forest);
    if (!root)
    {
        root = root_above(&edge::source, forest);
        if (!root)
            return false;
        for (edge& e : forest.edges)
            std::swap(e.source, e.target);
    }
    forest.root = *root;
    return true;
}
} // namespace

hung_forest turn_downward(readers::labelled_tree& tree,
                          const std::function<void(const std::string&)>& on_doubt)
{
    if (tree.edges.size() + 1 < tree.order())
    {
        if (!follow_direction(tree))
            on_doubt("the edges of this forest lead both ways, so the roots that are taken may "
                     "mean nothing");
    }
    else if (!tree.has_one_root)
        on_doubt("the file marks no single root, so " + readers::quote(tree.ids[tree.root])
                 + " is taken");
    else if (tree.marked_unrooted)
        on_doubt("the file marks the tree as unrooted, so its root may mean nothing");

    hung_forest hung(tree, tree.root);
    for (readers::labelled_tree::edge& e : tree.edges)
        if (hung.parent[e.target] != e.source)
            std::swap(e.source, e.target);
    return hung;
}
} // namespace mcst
