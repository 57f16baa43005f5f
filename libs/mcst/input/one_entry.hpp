// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads one entry of a file, and finds out whether there are others.

#ifndef COMMON_SUBTREE_MCST_INPUT_ONE_ENTRY_HPP
#define COMMON_SUBTREE_MCST_INPUT_ONE_ENTRY_HPP

#include "readers/record_reader.hpp"
#include "readers/text/source.hpp"
#include "readers/tree/read_options.hpp"

#include <cstddef>
#include <string>

namespace mcst
{
struct entry_of_file
{
    readers::labelled_tree tree;
    std::string others; // How many entries the file has, in words. Empty if it has only one.
};

// `entry` counts from 1. Both throw `input_error` if it is missing or cannot be read.

entry_of_file read_entry(readers::record_reader& reader, std::size_t entry,
                         const readers::source& from);
entry_of_file read_entry_of_index(const std::string& path, std::size_t entry,
                                  const readers::read_options& options,
                                  const readers::source& from);
} // namespace mcst

#endif
