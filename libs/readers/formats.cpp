// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats.hpp"

#include "readers/parsers.hpp"
#include "readers/strings.hpp"

#include <filesystem>

namespace readers
{
const std::vector<format>& all_formats()
{
    static const std::vector<format> formats{
        {"newick", "Newick", ".nwk .newick .nhx .tre .tree .treefile .contree .dnd", false,
         split_newick, parse_newick, nullptr},
        {"nexus", "NEXUS", ".nex .nexus .nxs .trees .t", false, split_nexus, parse_newick, nullptr},
        {"swc", "SWC", ".swc", false, nullptr, nullptr, parse_swc},
        {"graphml", "GraphML", ".graphml", false, nullptr, nullptr, parse_graphml},
        {"dot", "DOT", ".dot .gv", false, nullptr, nullptr, parse_dot},
        {"edges", "an edge list", ".csv .tsv .txt", false, nullptr, nullptr, parse_edge_list},
        {"smiles", "SMILES", ".smi .smiles", true, split_smiles, parse_smiles, nullptr},
        {"sdf", "SD", ".sdf .mol", true, split_sdf, parse_mol_block, nullptr},
    };
    return formats;
}

std::vector<std::string> format_names()
{
    std::vector<std::string> names;
    for (const format& known : all_formats())
        names.emplace_back(known.name);
    return names;
}

std::string format_of(const std::string& path)
{
    std::filesystem::path name = lower_case(path);
    if (name.extension() == ".gz")
        name = name.stem();
    for (const format& known : all_formats())
        for (const std::string_view listed : split(known.endings, " "))
            if (listed == name.extension().string())
                return known.name;
    return "";
}

const format& choose_format(text_stream& text, const read_options& options)
{
    std::string name = format_of(text.from().name);
    if (!options.format.empty() && (name.empty() || !options.format_is_hint))
        name = options.format;
    if (name.empty() && starts_with(text.peek(1), "("))
        name = "newick";
    std::string names;
    for (const format& known : all_formats())
    {
        if (known.name == name)
            return known;
        names += (names.empty() ? "" : ", ") + std::string(known.name);
    }
    text.from().fail(0, "no known ending tells the format; give --format with one of " + names);
}
} // namespace readers
