// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads nodes.dmp of NCBI's taxonomy dump: a taxon's id, its parent's id and its rank on each line.

#include "readers/formats/parsers.hpp"
#include "readers/text/strings.hpp"
#include "readers/tree/attributes.hpp"

namespace readers
{
namespace
{
std::string_view take_field(std::string_view& row)
{
    const std::string_view field = take_front(row, row.find('|'));
    take_front(row, 1);
    return trim(field);
}

/// Calls `visit` with the line, the id and the rest of each row.
template <class Visit>
void for_each_taxon(std::string_view text, Visit visit)
{
    for (std::size_t line = 1; !text.empty(); ++line)
        if (std::string_view row = take_line(text); !trim(row).empty() && row[0] != '#')
        {
            const std::string_view id = take_field(row);
            visit(line, id, row);
        }
}
} // namespace

void parse_ncbi(std::string_view text, tree_builder& out)
{
    vertex_labels labels(out, {}, "column");
    for_each_taxon(text, [&](std::size_t line, std::string_view id, std::string_view rest) {
        const bool has_ids = is_digits(id) && is_digits(take_field(rest));
        if (out.tree.order() == 0 && (!has_ids || is_digits(trim(rest.substr(0, rest.find('|'))))))
            out.from.fail_as_treeless(
                line, "expected a taxon's id, its parent's id and a rank; of NCBI's dump, "
                      "name the file nodes.dmp");
        if (!has_ids)
            out.from.fail(line, "expected a taxon's id and its parent's id, with | after each");
        const int v = out.add_node(id, line);
        if (!out.options.label.empty())
            labels.offer(v, "rank", take_field(rest));
    });
    if (out.tree.order() == 0)
        return;
    labels.finish();
    int child = 0;
    for_each_taxon(text, [&](std::size_t line, std::string_view, std::string_view rest) {
        const std::string_view id = take_field(rest);
        const std::optional<int> parent = out.find_vertex(id);
        if (!parent)
            out.from.warn(line, "the parent " + quote(id) + " has no row, so this taxon is a root");
        else if (*parent != child)
            out.add_edge(*parent, child, {}, line);
        ++child;
    });
    out.finish_tree(direction::to_children, 0);
}
} // namespace readers
