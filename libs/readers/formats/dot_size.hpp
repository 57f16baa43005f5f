// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Tells how large a graph a DOT file stands for, before Graphviz builds it.

#ifndef COMMON_SUBTREE_READERS_FORMATS_DOT_SIZE_HPP
#define COMMON_SUBTREE_READERS_FORMATS_DOT_SIZE_HPP

#include "readers/text/source.hpp"
#include "readers/tree/read_options.hpp"

#include <string_view>

namespace readers
{
/// Refuses a file that multiplies, since Graphviz cannot be stopped halfway. "{a b} -> {c d}" joins
/// each node on the left to each on the right, and every node and edge has room for each attribute.
void check_dot_size(std::string_view text, const read_options& options, const source& from);
} // namespace readers

#endif
