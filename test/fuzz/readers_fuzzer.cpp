// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A libFuzzer target for the parsers written here. The first byte chooses one.

#include "readers/cost_table.hpp"
#include "readers/read_trees.hpp"
#include "readers/text_file.hpp"
#include "readers/weight_table.hpp"

#include <array>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <set>

namespace
{
void require(bool holds)
{
    if (!holds)
        std::abort();
}

void check(const readers::labelled_tree& tree)
{
    std::set<std::string> ids;
    for (std::size_t v = 0; v < tree.order(); ++v)
        require(ids.emplace(tree.ids[v]).second);
    const auto is_vertex = [&](int v) { return static_cast<std::size_t>(v) < ids.size(); };
    require(tree.edges.size() < ids.size() && is_vertex(tree.root));
    for (const auto& e : tree.edges)
        require(is_vertex(e.source) && is_vertex(e.target));
}

void check(const readers::cost_table& table)
{
    require(!table.entries.empty() && table.entries.size() == table.lines.size() * table.columns);
    require(table.row_names.empty() || table.row_names.size() == table.lines.size());
    require(table.column_names.empty() || table.column_names.size() == table.columns);
    for (const double entry : table.entries)
        require(entry > -HUGE_VAL);
}
} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    if (size == 0)
        return 0;
    const std::array formats{"newick", "swc", "edges", "graphml", "smiles", "sdf"};
    const std::size_t choice = data[0] % 8;
    const int variant = (data[0] / 8 + 2) % 3;
    const std::optional<bool> names = variant == 2 ? std::nullopt : std::optional(variant == 1);
    const std::string bytes(data + 1, data + size);
    const readers::source from;
    readers::read_options options;
    options.format = formats[choice % formats.size()];
    options.header = names;
    try
    {
        if (choice == 6)
            check(readers::parse_cost_table(readers::decode_text(bytes, "", from),
                                            {HUGE_VAL, names, names, 0}, from));
        else if (choice == 7)
            require(readers::parse_weight_table(readers::decode_text(bytes, "", from), 0, from)
                        .vertices.equal
                    < HUGE_VAL);
        else
            for (const auto& tree : readers::parse_trees(bytes, options, from))
                check(tree);
    }
    catch (const readers::input_error&)
    {
    }
    return 0;
}
