// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// One of the two versions that `mcst diff` compares, and what became of each of its vertices.

#ifndef COMMON_SUBTREE_MCST_CHANGES_TREE_VERSION_HPP
#define COMMON_SUBTREE_MCST_CHANGES_TREE_VERSION_HPP

#include "mcst/input/documents.hpp"
#include "mcst/output/common_part.hpp"
#include "readers/text/source.hpp"
#include "readers/tree/labelled_tree.hpp"

#include <vector>

namespace mcst
{
struct tree_version
{
    /// Warns if the roots are in doubt.
    tree_version(readers::labelled_tree read, document_type read_as, const readers::source& from);

    readers::labelled_tree tree; // Its edges lead downward.
    document_type type;
    hung_forest hung;
    std::vector<int> place; // In `hung.order`, which is the order of the file.
    std::vector<int> size;  // Of each vertex's subtree.

    std::vector<int> partner;       // In the other version, or `no_vertex`.
    std::vector<bool> is_reordered; // Marked in both versions.

    int parent(int v) const { return hung.parent[v]; }
    bool is_paired(int v) const { return partner[v] != no_vertex; }
    role role_at(int v) const { return role_of(tree.labels[v], type); }

    /// In the order of the file. The children of `no_vertex` are the roots.
    template <class Visit>
    void for_children(int v, Visit visit) const
    {
        const int end = v == no_vertex ? static_cast<int>(place.size()) : place[v] + size[v];
        for (int at = v == no_vertex ? 0 : place[v] + 1; at < end; at += size[hung.order[at]])
            visit(hung.order[at]);
    }

    /// Whether `v` is paired and has not moved.
    bool stays(int v, const tree_version& other) const
    {
        if (!is_paired(v))
            return false;
        const int above = other.parent(partner[v]);
        if (parent(v) == no_vertex || above == no_vertex)
            return parent(v) == above;
        return partner[parent(v)] == above;
    }

    bool is_relabelled(int v, const tree_version& other) const
    {
        return is_paired(v) && tree.labels[v] != other.tree.labels[partner[v]];
    }
};
} // namespace mcst

#endif
