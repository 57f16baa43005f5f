// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Writes a tree in the formats that `--write` offers.

#ifndef COMMON_SUBTREE_MCST_OUTPUT_TREE_WRITERS_HPP
#define COMMON_SUBTREE_MCST_OUTPUT_TREE_WRITERS_HPP

#include "readers/tree/labelled_tree.hpp"

#include <string>

namespace mcst
{
/// With no line feed at the end. `separator` stands between the trees of a forest.
std::string to_newick(const readers::labelled_tree& tree, const std::string& separator = "\n");

/// As Newick, by the names of its leaves alone. The edges must lead from parents to children.
std::string topology_of(readers::labelled_tree tree);

/// The format of a lower-case ending such as ".nwk" that trees can be written in, or an empty
/// string.
std::string written_format(const std::string& ending);

/// The bytes of a file. Warns of what the format leaves out, and throws if it cannot hold the
/// shape.
std::string write_tree(const readers::labelled_tree& tree, const std::string& format);
} // namespace mcst

#endif
