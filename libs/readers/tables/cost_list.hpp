// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A long table of an assignment problem: each line has a row, a column and their cost.

#ifndef COMMON_SUBTREE_READERS_TABLES_COST_LIST_HPP
#define COMMON_SUBTREE_READERS_TABLES_COST_LIST_HPP

#include "readers/tables/cost_table.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace readers
{
inline constexpr std::size_t max_listed_costs = 10000000;

struct listed_cost
{
    int row;
    int column;
    double entry; // `forbidden` for an empty cell.
    std::size_t line;
};

struct cost_list
{
    std::vector<std::string> row_names; // In the order in which they first occur.
    std::vector<std::string> column_names;
    std::vector<listed_cost> costs; // Sorted by row and column. No pair occurs twice.
};

/// Whether the header or the first lines show a long table rather than a matrix.
bool looks_like_cost_list(std::string_view text, const source& from);

cost_list parse_cost_list(std::string_view text, const table_options& options, const source& from);
} // namespace readers

#endif
