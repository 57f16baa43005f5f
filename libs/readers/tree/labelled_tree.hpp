// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What every format is read into.

#ifndef COMMON_SUBTREE_READERS_TREE_LABELLED_TREE_HPP
#define COMMON_SUBTREE_READERS_TREE_LABELLED_TREE_HPP

#include "readers/text/text_list.hpp"

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace readers
{
/// A tree or forest with at least one vertex or, with `read_options::allow_cycles`, any simple
/// graph. Vertices count from 0.
struct labelled_tree
{
    struct edge
    {
        int source; // The parent, in a format that has parents.
        int target;
    };

    struct point
    {
        double x;
        double y;
        double z;
        double radius;
    };

    using position = std::array<double, 3>;

    std::size_t entry = 0; // The place in its file, from 1.
    std::string name;      // May be empty.

    text_list ids; // Of each vertex, as the file knows it; unique in the tree.
    text_list labels;
    std::vector<point> points; // Of each vertex of an SWC file, else empty. NaN where unknown.

    /// In the file's order and direction, so a vertex's children have the order of their edges.
    std::vector<edge> edges;
    text_list edge_labels;       // Empty if no edge has a label.
    std::vector<double> lengths; // Empty if no edge has a length. NaN where one has none.

    std::string molecule;          // The SMILES or MOL block, if the vertices are its atoms.
    std::size_t dropped_parts = 0; // The fragments of a molecule that were left out.
    /// Of each vertex of a molecule with 3D coordinates, else empty. A ring system or a bond lies
    /// at the mean of its atoms.
    std::vector<position> positions;

    int root = 0;
    bool has_one_root = false;    // If not, `root` is only the first that will do.
    bool marked_unrooted = false; // The file says that the root means nothing, as with [&U].
    bool has_cycles = false;
    bool is_block_tree = false; // Of a molecule.

    std::size_t order() const { return labels.size(); }

    std::string_view edge_label(std::size_t index) const
    {
        return edge_labels.empty() ? std::string_view() : edge_labels[index];
    }
};

using edge_end = int labelled_tree::edge::*;

/// Which end of every edge is the child: the target, unless only the source leaves each vertex at
/// most one parent. Nothing if neither does.
std::optional<edge_end> find_child_end(const labelled_tree& tree);

/// The vertices that are no edge's `end`, in their order.
std::vector<int> vertices_without(edge_end end, const labelled_tree& tree);

/// The first vertex that is no edge's `end`, if there is one.
std::optional<int> first_vertex_without(edge_end end, const labelled_tree& tree);

std::vector<int> degrees_of(const labelled_tree& tree);

/// Of two edges in a row: the sum of the lengths that are known, or NaN if neither is.
double joined_length(double first, double second);

/// For each vertex, whether it has at most one neighbour and is not the one root above another.
std::vector<bool> find_leaves(const labelled_tree& tree);

/// Appends a vertex with all that it has but its edges, and returns its number in `copy`.
int copy_vertex(const labelled_tree& tree, int v, labelled_tree& copy);

/// Removes each vertex of a forest that has one parent and one child. The joined edge has the sum
/// of the lengths, and the label and place of the edge nearest to the root. Ids stay as they are,
/// and all edges then lead away from the roots.
labelled_tree contract(const labelled_tree& tree);
} // namespace readers

#endif
