// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The table of an assignment problem.

#ifndef COMMON_SUBTREE_READERS_TABLES_COST_TABLE_HPP
#define COMMON_SUBTREE_READERS_TABLES_COST_TABLE_HPP

#include "readers/text/number_reader.hpp"
#include "readers/text/source.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace readers
{
inline constexpr std::size_t max_table_cells = 50000000;

struct cost_table
{
    std::vector<std::string> row_names; // Empty if there are none.
    std::vector<std::string> column_names;
    std::vector<std::size_t> lines; // By row.
    std::size_t columns = 0;
    std::vector<double> entries; // Row by row; `forbidden` for an empty cell.
};

struct table_options
{
    double forbidden = 0;          // The infinity that forbids a pair.
    std::optional<bool> row_names; // Nothing: by the cells.
    std::optional<bool> column_names;
    char decimal_mark = 0;
};

/// One cell, which is forbidden if it is empty.
double parse_cost(const table_row& row, std::size_t column, const number_reader& numbers,
                  const table_options& options, const source& from);

cost_table parse_cost_table(std::string_view text, const table_options& options,
                            const source& from);
} // namespace readers

#endif
