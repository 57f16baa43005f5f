// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// How a file of trees is to be read.

#ifndef COMMON_SUBTREE_READERS_TREE_READ_OPTIONS_HPP
#define COMMON_SUBTREE_READERS_TREE_READ_OPTIONS_HPP

#include <cstddef>
#include <optional>
#include <string>

namespace readers
{
struct read_options
{
    std::string format;          // Empty: by the file's ending and content.
    bool format_is_hint = false; // `format` is only for a file that tells no other.
    std::string encoding;        // For a file that is not Unicode. Empty: Windows-1252.
    std::optional<bool> header;  // Whether an edge list has one. Nothing: by its words.
    std::size_t only_entry = 0;  // Keep no other tree. Zero: keep all.

    /// The key, attribute, column or field that labels a vertex or names a molecule.
    std::string label;
    bool leaves_only = false;        // Inner vertices lose their labels.
    bool equate_underscores = false; // Every _ in a label becomes a blank.
    bool largest_fragment = false;   // Of a molecule in several parts.
    bool contract = false;           // See `contract`.

    /// The user has not asked for `largest_fragment`, so a warning names what it leaves out.
    bool warns_of_dropped_fragments = false;

    /// Any simple graph is accepted, and a molecule is read as its atoms and bonds.
    bool allow_cycles = false;
};
} // namespace readers

#endif
