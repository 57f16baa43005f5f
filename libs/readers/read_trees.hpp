// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the trees of a file in any format.

#ifndef COMMON_SUBTREE_READERS_READ_TREES_HPP
#define COMMON_SUBTREE_READERS_READ_TREES_HPP

#include "readers/detection/formats.hpp"
#include "readers/text/byte_stream.hpp"
#include "readers/tree/labelled_tree.hpp"
#include "readers/tree/read_options.hpp"

#include <string>
#include <vector>

namespace readers
{
/// Returns at least one tree, or throws `input_error`. `record_reader` takes less memory.
std::vector<labelled_tree> read_trees(byte_stream bytes, const read_options& options);
} // namespace readers

#endif
