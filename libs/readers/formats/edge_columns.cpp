// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/edge_columns.hpp"

#include "readers/tree/attributes.hpp"

#include <algorithm>

namespace readers
{
namespace
{
/// "Source_ID" and "#source" become "source".
std::string heading(std::string_view cell)
{
    std::string word = lower_case(without_letters(cell, " _-.#:"));
    for (const std::string_view suffix : {"id", "node", "name", "vertex"})
        if (word.size() > suffix.size() + 1 && ends_with(word, suffix))
            word.resize(word.size() - suffix.size());
    return word;
}

std::optional<std::size_t> find_column(const table_row& row,
                                       std::initializer_list<std::string_view> words)
{
    for (std::size_t column = 0; column < row.cells.size(); ++column)
        if (is_one_of(heading(row[column]), words))
            return column;
    return std::nullopt;
}

/// The column that "parent_taxon" refers to is "taxon".
std::optional<edge_columns> columns_by_suffix(const table_row& row)
{
    const std::string_view prefix = "parent";
    for (std::size_t column = 0; column < std::min<std::size_t>(row.cells.size(), 100); ++column)
        if (const std::string word = heading(row[column]);
            starts_with(word, prefix) && word.size() > prefix.size() + 2)
            if (const auto target =
                    find_column(row, {std::string_view(word).substr(prefix.size())}))
                return edge_columns{column, *target, nowhere, nowhere, true, true, row};
    return std::nullopt;
}

bool heads_numbers(const table_rows& opening)
{
    const auto numeric = [](const table_row& row) {
        return to_number(row[0]) && to_number(row[1]);
    };
    return opening.size() > 1 && !to_number(opening[0][0]) && !to_number(opening[0][1])
           && std::all_of(opening.begin() + 1, opening.end(), numeric);
}

/// R and pandas head columns without a name "V1", "X1" or "0", and so on. Such words, like
/// "node1", may also be vertices.
bool is_numbered_pair(std::string_view first, std::string_view second)
{
    return first.size() > 1 && first.back() == '1'
           && std::string(first.substr(0, first.size() - 1)) + "2" == second
           && is_one_of(lower_case(first), {"v1", "x1", "node1", "vertex1"});
}

/// Whether the first column counts the rows from `first` on, beginning with 0 or 1.
bool counts_rows(const table_rows::const_iterator& first, const table_rows& opening)
{
    if (first == opening.end())
        return false;
    std::size_t expected = (*first)[0] == "0" ? 0 : 1;
    return std::all_of(first, opening.end(), [&](const table_row& row) {
        return row.filled() > 1 && row[0] == std::to_string(expected++);
    });
}

/// R's write.table gives the column of row names no heading at all.
bool lacks_first_heading(const table_rows::const_iterator& top, const table_rows& opening,
                         const source& from)
{
    const auto is_longer = [&](const table_row& row) {
        return row.cells.size() == top->cells.size() + 1;
    };
    if (top + 1 == opening.end() || !std::all_of(top + 1, opening.end(), is_longer)
        || !is_apart(*top, opening) || to_number((*top)[0]))
        return false;
    const bool are_numbers =
        std::all_of(top + 1, opening.end(), [](const table_row& row) { return is_digits(row[0]); });
    if (are_numbers && top->begins_with_quote && top[1].begins_with_quote)
        return true;
    if (!counts_rows(top + 1, opening))
        return false;
    if (is_numbered_pair((*top)[0], (*top)[1]) || !is_digits(top[1][1]))
        return true;
    if (is_digits(top[1][2]))
        from.warn(top->line, "the header is one cell short; if the first column only numbers the "
                             "rows, put \"\" before the header");
    return false;
}

/// Whether a header that names no ends stands over a column of row numbers.
bool heads_row_numbers(const table_rows& opening)
{
    const table_row& top = opening[0];
    if (top.filled() < 3 || opening.size() < 2)
        return false;
    if (!top[0].empty())
        return is_one_of(heading(top[0]),
                         {"", "index", "row", "no", "nr", "n", "x", "id", "edge", "unnamed0"})
               && counts_rows(opening.begin() + 1, opening);
    // A root without a parent also leaves the first cell empty, but is a parent further down.
    return (top[1] == "0" && top[2] == "1")
           || std::none_of(opening.begin() + 1, opening.end(), [&](const table_row& row) {
                  return row[0].empty() || row[0] == top[1];
              });
}

/// In "name,id,parent", the parents may be given by either.
void choose_target(edge_columns& columns, const table_rows& opening)
{
    const auto holds_parents = [&](std::size_t column) {
        return std::any_of(opening.begin(), opening.end(), [&](const table_row& child) {
            return std::any_of(opening.begin(), opening.end(), [&](const table_row& row) {
                return !row[column].empty() && row[column] == child[columns.source];
            });
        });
    };
    const std::optional<std::size_t> name = find_column(columns.header.value(), {"name"});
    if (!name || holds_parents(columns.target) || !holds_parents(*name))
        return;
    columns.target = *name;
    columns.label = columns.label == *name ? nowhere : columns.label;
}

void find_length(edge_columns& columns)
{
    for (std::size_t column = 0; columns.header && column < columns.header->cells.size(); ++column)
        if (const std::string_view name = (*columns.header)[column];
            names_length(name) && (columns.length == nowhere || lower_case(name) != "weight"))
            columns.length = column;
}

edge_columns take_unnamed_heading(table_rows& opening, bool surely_has_header)
{
    while (opening.size() > 2
           && opening[0].filled() > std::max(opening[1].filled(), opening[2].filled()) + 1
           && is_apart(opening[0], opening))
        opening.erase(opening.begin()); // A title, split into words.
    edge_columns columns;
    if (opening.empty())
        return columns;
    if (heads_row_numbers(opening))
        columns = {1, 2, 3, nowhere, false, false, opening[0]};
    else if (surely_has_header || heads_numbers(opening)
             || (opening.size() > 1 && is_numbered_pair(opening[0][0], opening[0][1])
                 && is_apart(opening[0], opening)))
        columns.header = opening[0];
    if (columns.header)
        opening.erase(opening.begin());
    else
        columns.length = columns.label;
    columns.may_count_rows = !columns.header && opening.size() > 2 && opening[0].filled() == 3
                             && counts_rows(opening.begin(), opening);
    return columns;
}
} // namespace

bool is_apart(const table_row& row, const table_rows& rows)
{
    return std::none_of(rows.begin(), rows.end(), [&](const table_row& other) {
        return &other != &row
               && (is_one_of(row[0], {other[0], other[1]})
                   || is_one_of(row[1], {other[0], other[1]}));
    });
}

std::optional<edge_columns> named_columns(const table_row& row)
{
    const auto source = find_column(
        row, {"source", "src", "from", "parent", "ancestor", "node1", "nodea", "vertex1"});
    auto target = find_column(row, {"target", "dst", "dest", "destination", "to", "child",
                                    "descendant", "node2", "nodeb", "vertex2"});
    const bool names_parent = source && is_one_of(heading(row[*source]), {"parent", "ancestor"});
    const bool lists_vertices = !target && source && heading(row[*source]) == "parent";
    if (lists_vertices)
        target = find_column(row, {"id", "node", "vertex"});
    if (lists_vertices && !target)
        target = find_column(row, {"name"});
    if (!source || !target)
        return columns_by_suffix(row);
    const std::size_t first = row[0].empty() ? 1 : 0;
    const std::size_t third = std::max(*source, *target) == first + 1 ? first + 2 : nowhere;
    return edge_columns{
        *source, *target,      find_column(row, {"label", "edgelabel"}).value_or(third),
        nowhere, names_parent, lists_vertices,
        row};
}

edge_columns take_heading(table_rows& opening, std::optional<bool> has_header, const source& from)
{
    const auto is_wide = [](const table_row& row) { return row.filled() > 1; };
    opening.erase(opening.begin(), std::find_if(opening.begin(), opening.end(), is_wide));
    if (has_header == false)
        return {0, 1, 2, 2, false, false, std::nullopt};
    std::optional<edge_columns> columns;
    for (auto row = opening.begin(); row != opening.end(); ++row)
    {
        const bool may_be_edge =
            !has_header && is_numbered_pair((*row)[0], (*row)[1]) && !is_apart(*row, opening);
        const bool may_head =
            named_columns(*row) || row->begins_with_quote || is_numbered_pair((*row)[0], (*row)[1]);
        if (may_head && lacks_first_heading(row, opening, from))
            row->cells.emplace(row->cells.begin());
        if (!may_be_edge && (columns = named_columns(*row)))
        {
            opening.erase(opening.begin(), row + 1);
            break;
        }
        if (row->filled() == opening.back().filled() || !is_apart(*row, opening))
            break;
    }
    if (!columns)
        columns = take_unnamed_heading(opening, has_header.value_or(false));
    if (columns->lists_vertices)
        choose_target(*columns, opening);
    find_length(*columns);
    return *columns;
}
} // namespace readers
