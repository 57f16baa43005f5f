// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the trees of a file in any format.

#ifndef COMMON_SUBTREE_READERS_READ_TREES_HPP
#define COMMON_SUBTREE_READERS_READ_TREES_HPP

#include "readers/tree_builder.hpp"

#include <string>
#include <vector>

namespace readers
{
/// The names that `read_options::format` takes.
std::vector<std::string> format_names();

/// The format that a path's ending stands for, in any letter case, or an empty string.
std::string format_of(const std::string& path);

/// Returns at least one tree, or throws `input_error`.
std::vector<labelled_tree> parse_trees(std::string bytes, const read_options& options,
                                       const source& from);
} // namespace readers

#endif
