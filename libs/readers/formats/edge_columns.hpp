// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Tells what an edge list's first rows say about its columns.

#ifndef COMMON_SUBTREE_READERS_FORMATS_EDGE_COLUMNS_HPP
#define COMMON_SUBTREE_READERS_FORMATS_EDGE_COLUMNS_HPP

#include "readers/text/delimited_text.hpp"
#include "readers/text/strings.hpp"

#include <cstddef>
#include <optional>

namespace readers
{
/// Titles and a header are looked for among this many rows.
inline constexpr std::size_t opening_rows = 8;

struct edge_columns
{
    std::size_t source = 0;
    std::size_t target = 1;
    std::size_t label = 2;
    std::size_t length = nowhere;
    bool names_parent = false;   // The source is called the parent.
    bool lists_vertices = false; // A row for each vertex, with its parent.
    std::optional<table_row> header;
    bool may_count_rows = false; // There is no header, and the first column is 1, 2, 3 and so on.
};

/// Whether no other of the rows has one of this row's first two names.
bool is_apart(const table_row& row, const table_rows& rows);

/// The columns that a row names, if it names both ends of an edge.
std::optional<edge_columns> named_columns(const table_row& row);

/// Removes titles and any header from `opening`. `has_header` is what the user says.
edge_columns take_heading(table_rows& opening, std::optional<bool> has_header, const source& from);
} // namespace readers

#endif
