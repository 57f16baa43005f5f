// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/input/parts.hpp"

#include "mcst/output/common_part.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>

namespace mcst
{
std::size_t count_parts(const readers::labelled_tree& tree)
{
    if (!tree.has_cycles)
        return tree.order() - tree.edges.size();
    const hung_forest spanning(tree, tree.root);
    return std::count(spanning.parent.begin(), spanning.parent.end(), no_vertex);
}

void warn_of_other_parts(const readers::labelled_tree& tree, std::optional<std::size_t> matched,
                         const readers::source& from, const match_options& match)
{
    const std::size_t parts = count_parts(tree);
    if (parts == 1 || (match.pieces && match.roots != rooting::roots))
        return;
    const std::string cause =
        "this is in " + std::to_string(parts) + " separate parts, and a match lies within one";
    std::string remedy = tree.is_block_tree ? "; --largest-fragment keeps the largest" : "";
    if (match.roots == rooting::roots)
        remedy += "; --pieces with --ancestry in place of --rooted lets all parts match";
    else if (match.kind != match_kind::agreement)
        remedy += "; --pieces lets all parts match";
    if (!matched)
        return from.warn(0, cause + "; the others are left out of it" + remedy);

    // The part that holds the root comes first in the order.
    const hung_forest hung(tree, static_cast<int>(*matched));
    const auto next_part = std::find_if(hung.order.begin() + 1, hung.order.end(),
                                        [&](int v) { return hung.parent[v] == no_vertex; });
    from.warn(0, cause + ", here that of " + readers::quote(tree.ids[*matched]) + "; the "
                     + (parts == 2 ? "other holds " : "others hold ")
                     + std::to_string(hung.order.end() - next_part) + " of the "
                     + std::to_string(tree.order()) + " vertices, which are left out" + remedy);
}
} // namespace mcst
