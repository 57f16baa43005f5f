// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/parsers.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

namespace readers
{
namespace
{
constexpr std::size_t columns = 7; // Id, type, x, y, z, radius and parent.

using cells = std::vector<std::string_view>;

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
    const auto numbers = std::count_if(row.begin(), row.end(), [](auto cell) {
        return to_number_with_any_mark(cell).has_value();
    });
    return 2 * static_cast<std::size_t>(numbers) <= row.size()
           || (row.size() < columns && !to_number_with_any_mark(row[0]));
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
    const std::optional<double> value = to_number_with_any_mark(cell);
    if (!value || *value != std::floor(*value) || std::abs(*value) >= 0x1p53)
        from.fail(line,
                  std::string("the ") + what + " " + quote(cell) + " is not an integer below 2^53");
    return std::to_string(static_cast<std::int64_t>(*value));
}

labelled_tree::point point_of(const cells& row, std::size_t line, const source& from)
{
    const auto number = [&](std::size_t column) {
        const std::optional<double> value = to_number_with_any_mark(row[column]);
        if (!value && !is_one_of(lower_case(row[column]), {"na", "nan"}))
            from.fail(line, quote(row[column]) + " in column " + std::to_string(column + 1)
                                + " is not a number");
        return value.value_or(std::numeric_limits<double>::quiet_NaN());
    };
    return {number(2), number(3), number(4), number(5)};
}

struct parent_link
{
    std::string parent;
    std::size_t line;
};

/// Some programs give a root the parent 0, where no vertex has that id, or the root's own id.
void join_parents(const std::vector<parent_link>& links, tree_builder& out)
{
    const bool marks_roots = std::any_of(
        links.begin(), links.end(), [](const parent_link& link) { return link.parent[0] == '-'; });
    for (std::size_t v = 0; v < links.size(); ++v)
    {
        const auto& [parent, line] = links[v];
        if (!marks_roots && parent == out.tree.ids[v])
            continue;
        if (const std::optional<int> known = out.find_vertex(parent))
        {
            if (links[*known].parent == out.tree.ids[v] && *known != static_cast<int>(v))
                out.from.fail(line, "not a tree: " + parent + " and " + std::string(out.tree.ids[v])
                                        + " are each other's parent");
            out.add_edge(*known, static_cast<int>(v), {}, line);
            const labelled_tree::point& own = out.tree.points[v];
            const labelled_tree::point& above = out.tree.points[*known];
            out.set_length(
                out.tree.edges.size() - 1,
                std::hypot(std::hypot(own.x - above.x, own.y - above.y), own.z - above.z));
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
        const std::string id = integer_cell(row[0], "id", line, from);
        const auto v = static_cast<std::size_t>(out.vertex_named(id, line));
        if (v < links.size())
            from.fail(line,
                      "the id " + id + " is already used on line " + std::to_string(links[v].line));
        out.set_label(static_cast<int>(v), integer_cell(row[1], "type", line, from));
        out.tree.points.push_back(point_of(row, line, from));
        links.push_back({integer_cell(row[6], "parent", line, from), line});
    }
    if (links.empty())
        return;
    join_parents(links, out);
    out.finish_tree(direction::to_children, 0);
}
} // namespace readers
