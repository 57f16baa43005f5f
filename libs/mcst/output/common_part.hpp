// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A forest that hangs from its roots, and the part of it that a mapping covers.

#ifndef COMMON_SUBTREE_MCST_OUTPUT_COMMON_PART_HPP
#define COMMON_SUBTREE_MCST_OUTPUT_COMMON_PART_HPP

#include "readers/tree/labelled_tree.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace mcst
{
inline constexpr int no_vertex = -1;

/// A forest with a parent for each vertex but its roots.
struct hung_forest
{
    /// One tree hangs from `root`. Each other hangs from a vertex that is no edge's child, if it
    /// has one.
    hung_forest(const readers::labelled_tree& tree, int root);

    /// Depth first, with parents first and siblings in the order of their edges.
    std::vector<int> order;
    std::vector<int> parent;
    std::vector<int> edge; // To the parent.

    /// The tree's edges, each from the parent to the child.
    std::vector<readers::labelled_tree::edge>
    directed(std::vector<readers::labelled_tree::edge> edges) const;

    /// Which vertices lie on the paths between some `ends`, which must be in one tree.
    std::vector<bool> span(const std::vector<int>& ends) const;

    /// The highest vertex of a span.
    int top_of(const std::vector<bool>& span) const;
};

/// The edges of a forest that hangs from its own root, each from the parent to the child.
inline std::vector<readers::labelled_tree::edge>
edges_from_roots(const readers::labelled_tree& tree)
{
    return hung_forest(tree, tree.root).directed(tree.edges);
}

/// Hangs each tree of a forest as its file says, and turns the edges that lead upward. Where the
/// roots are in doubt, `on_doubt` is told why.
hung_forest turn_downward(readers::labelled_tree& tree,
                          const std::function<void(const std::string&)>& on_doubt);

/// For each vertex, whether it is a leaf with a name.
std::vector<bool> find_taxa(const readers::labelled_tree& tree);

/// Whether more than three branches meet somewhere. If `is_rooted`, one lies above the root.
bool has_polytomy(const readers::labelled_tree& tree, bool is_rooted);

/// Which vertices on the paths between the mapped ones are kept.
enum class between
{
    none,
    top, // The one that is nearest to the root, so that the part is rooted as the tree is.
    all
};

/// The `mapped` vertices, of which there must be some. Each path between them that is not kept
/// becomes one edge, with the sum of the lengths. Unless the graph has cycles, parents come first,
/// and are the sources of the edges.
readers::labelled_tree common_part(const readers::labelled_tree& tree,
                                   const std::vector<int>& mapped, between kept);

/// The common part of each piece, side by side. `mapped[i]` lies in the piece `piece_of[i]`, and
/// these numbers rise from 0. The paths within different pieces must share no vertex.
readers::labelled_tree common_forest(const readers::labelled_tree& tree,
                                     const std::vector<int>& mapped,
                                     const std::vector<std::size_t>& piece_of, between kept);
} // namespace mcst

#endif
