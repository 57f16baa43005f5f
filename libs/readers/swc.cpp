// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/parsers.hpp"
#include "readers/strings.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace readers
{
namespace
{
constexpr std::size_t columns = 7; // Id, type, x, y, z, radius and parent.

using cells = std::vector<std::string_view>;

std::optional<double> any_number(std::string_view cell)
{
    return to_number(cell, contains(cell, ',') ? ',' : '.');
}

/// A comma separates only if the row falls short without that; otherwise it is a decimal comma.
cells split_row(std::string_view line, std::size_t number, const source& from)
{
    cells row = split(line, " \t;|\"");
    row.erase(std::remove_if(row.begin(), row.end(),
                             [](auto cell) { return cell.find_first_not_of(',') == nowhere; }),
              row.end());
    if (row.size() >= columns && row[0].back() != ',')
        return row;
    row = split(line, " \t;|\",");
    if (row.size() > columns && to_number(row[0]))
        from.fail(number,
                  "a row with commas must have just 7 columns; are some of them decimal commas?");
    return row;
}

bool is_title(const cells& row)
{
    const auto numbers = std::count_if(row.begin(), row.end(),
                                       [](auto cell) { return any_number(cell).has_value(); });
    return 2 * static_cast<std::size_t>(numbers) <= row.size()
           || (row.size() < columns && !any_number(row[0]));
}

void check_header(const cells& row, std::size_t line, const source& from)
{
    for (std::size_t column = 0; row.size() == columns && column + 1 < columns; ++column)
        if (starts_with(lower_case(row[column]), "parent"))
            from.fail(line, "the header puts the parent in column " + std::to_string(column + 1)
                                + ", but SWC has it in column 7");
}

std::string integer_cell(std::string_view cell, const char* what, std::size_t line,
                         const source& from)
{
    const std::optional<double> value = any_number(cell);
    if (!value || *value != std::floor(*value) || std::abs(*value) >= 0x1p53)
        from.fail(line,
                  std::string("the ") + what + " " + quote(cell) + " is not an integer below 2^53");
    return std::to_string(static_cast<std::int64_t>(*value));
}

struct parent_link
{
    std::string parent;
    std::size_t line;
};

/// Some programs give a root the parent 0, where no vertex has that id.
void join_parents(const std::vector<parent_link>& links, tree_builder& out)
{
    for (std::size_t v = 0; v < links.size(); ++v)
    {
        const auto& [parent, line] = links[v];
        if (const std::optional<int> known = out.find_vertex(parent))
        {
            if (links[*known].parent == out.tree.vertices[v].id && *known != static_cast<int>(v))
                out.from.fail(line, "not a tree: " + parent + " and " + out.tree.vertices[v].id
                                        + " are each other's parent");
            out.add_edge(*known, static_cast<int>(v), {}, line);
        }
        else if (parent[0] != '-' && parent != "0")
            out.from.fail(line, "the parent " + parent + " is not the id of any row");
    }
}
} // namespace

void parse_swc(std::string_view text, tree_builder& out)
{
    const source& from = out.from;
    std::vector<parent_link> links;
    for (std::size_t line = 1; !text.empty(); ++line)
    {
        const std::string_view whole = take_line(text);
        const cells row = split_row(trim(whole.substr(0, whole.find('#'))), line, from);
        if (row.empty())
            continue;
        if (links.empty() && is_title(row))
        {
            check_header(row, line, from);
            continue;
        }
        if (row.size() < columns)
            from.fail(line, "expected 7 columns (id, type, x, y, z, radius, parent), but found "
                                + std::to_string(row.size()));
        for (std::size_t column = 2; column + 1 < columns; ++column)
            if (!any_number(row[column]) && !is_one_of(lower_case(row[column]), {"na", "nan"}))
                from.fail(line, quote(row[column]) + " in column " + std::to_string(column + 1)
                                    + " is not a number");

        const std::string id = integer_cell(row[0], "id", line, from);
        const auto v = static_cast<std::size_t>(out.vertex_named(id, line));
        if (v < links.size())
            from.fail(line,
                      "the id " + id + " is already used on line " + std::to_string(links[v].line));
        out.tree.vertices[v].label = integer_cell(row[1], "type", line, from);
        links.push_back({integer_cell(row[6], "parent", line, from), line});
    }
    if (links.empty())
        return;
    join_parents(links, out);
    out.finish_tree(true, 0);
}
} // namespace readers
