// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/changes/tree_version.hpp"

#include <utility>

namespace mcst
{
tree_version::tree_version(readers::labelled_tree read, document_type read_as,
                           const readers::source& from)
    : tree(std::move(read)), type(read_as),
      hung(turn_downward(tree, [&](const std::string& doubt) { from.warn(0, doubt); })),
      place(tree.order()), size(tree.order(), 1), partner(tree.order(), no_vertex),
      is_reordered(tree.order())
{
    for (int at = static_cast<int>(tree.order()) - 1; at >= 0; --at)
    {
        const int v = hung.order[at];
        place[v] = at;
        if (parent(v) != no_vertex)
            size[parent(v)] += size[v];
    }
}
} // namespace mcst
