// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A libFuzzer target for the parsers written here. The first byte chooses one, from "a" on, and
// the bits of the second choose options.

#include "readers/formats/dot_size.hpp"
#include "readers/record_reader.hpp"
#include "readers/tables/cost_list.hpp"
#include "readers/tables/cost_table.hpp"
#include "readers/tables/weight_table.hpp"
#include "readers/text/text_file.hpp"
#include "support/texts.hpp"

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
    require(tree.ids.size() == tree.order() && is_vertex(tree.root));
    require(tree.has_cycles || tree.edges.size() < ids.size());
    require(tree.edge_labels.empty() || tree.edge_labels.size() == tree.edges.size());
    require(tree.lengths.empty() || tree.lengths.size() == tree.edges.size());
    require(tree.points.empty() || tree.points.size() == tree.order());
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
    if (size < 2)
        return 0;
    const std::array formats{"",        "newick", "nexus",   "phyloxml", "nexml",  "swc", "graphml",
                             "gml",     "json",   "ncbi",    "edges",    "smiles", "sdf", "costs",
                             "weights", "pairs",  "any-xml", "any-json", "dot"};
    const std::string format =
        formats[(data[0] + formats.size() - 'a' % formats.size()) % formats.size()];
    const auto has_bit = [&](unsigned bit) { return ((data[1] >> bit) & 1U) != 0; };
    const std::optional<bool> names = has_bit(0) ? std::optional(has_bit(1)) : std::nullopt;
    const std::string bytes(data + 2, data + size);
    const readers::source from;
    readers::read_options options;
    options.format = format;
    options.header = names;
    options.label = has_bit(2) ? "a,name" : "";
    options.contract = options.leaves_only = has_bit(3);
    options.allow_cycles = has_bit(4);
    try
    {
        if (format == "costs")
            check(readers::parse_cost_table(support::decode_text(bytes, "", from),
                                            {HUGE_VAL, names, names, 0}, from));
        else if (format == "pairs")
            readers::parse_cost_list(support::decode_text(bytes, "", from),
                                     {HUGE_VAL, names, names, 0}, from);
        else if (format == "weights")
            require(readers::parse_weight_table(support::decode_text(bytes, "", from), 0, from)
                        .vertices.equal
                    < HUGE_VAL);
        else
        {
            if (format == "dot")
                readers::check_dot_size(support::decode_text(bytes, "", from), options, from);
            readers::record_reader reader({bytes, from}, options);
            // DOT's parser is Graphviz's, and the molecules' is RDKit's.
            const readers::format& told = reader.file_format();
            for (readers::record found; told.name != std::string("dot") && reader.next(found);)
                if (!told.holds_molecules)
                    check(reader.parse(found, from).value());
        }
    }
    catch (const readers::input_error&)
    {
    }
    return 0;
}
