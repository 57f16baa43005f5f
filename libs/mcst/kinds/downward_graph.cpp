// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/kinds/downward_graph.hpp"

#include "readers/text/strings.hpp"

namespace mcst
{
hung_forest turn_downward(readers::labelled_tree& tree,
                          const std::function<void(const std::string&)>& on_doubt)
{
    if (tree.edges.size() + 1 < tree.order())
    {
        // A file marks one root at most, so a forest's roots are told by the direction of its
        // edges.
        if (const auto child = readers::find_child_end(tree))
            tree.root = readers::first_vertex_without(*child, tree).value_or(tree.root);
        else
            on_doubt("the edges of this forest lead both ways, so the roots that are taken may "
                     "mean nothing");
    }
    else if (!tree.has_one_root)
        on_doubt("the file marks no single root, so " + readers::quote(tree.ids[tree.root])
                 + " is taken");
    else if (tree.marked_unrooted)
        on_doubt("the file marks the tree as unrooted, so its root may mean nothing");

    hung_forest hung(tree, tree.root);
    hung.direct(tree.edges);
    return hung;
}
} // namespace mcst
