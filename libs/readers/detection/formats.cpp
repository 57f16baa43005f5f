// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/detection/formats.hpp"

#include "readers/formats/parsers.hpp"
#include "readers/formats/signatures.hpp"
#include "readers/molecules/molecule_files.hpp"
#include "readers/text/strings.hpp"

#include <utility>

namespace readers
{
splitter split_records(const format& kind, text_stream& text, const read_options& options)
{
    if (kind.split != nullptr)
        return kind.split(text, options);
    tree_builder out(text.from(), options);
    kind.parse_whole(text.take_rest(), out);
    return [trees = out.take_trees(), next = std::size_t(0)](record& found) mutable {
        if (next == trees.size())
            return false;
        found.name = trees[next].name;
        found.tree = std::move(trees[next++]);
        return true;
    };
}

const std::vector<format>& all_formats()
{
    static const std::vector<format> formats{
        {"newick", "Newick", ".nwk .newick .nhx .tre .tree .trees .treefile .contree .dnd", false,
         nullptr, split_newick, parse_newick, nullptr},
        {"nexus", "NEXUS", ".nex .nexus .nxs", false, is_nexus, split_nexus, parse_newick, nullptr},
        {"phyloxml", "phyloXML", ".phyloxml", false, is_phyloxml, nullptr, nullptr, parse_phyloxml},
        {"nexml", "NeXML", ".nexml", false, is_nexml, nullptr, nullptr, parse_nexml},
        {"swc", "SWC", ".swc", false, nullptr, nullptr, nullptr, parse_swc},
        {"graphml", "GraphML", ".graphml", false, is_graphml, nullptr, nullptr, parse_graphml},
        {"gml", "GML", ".gml", false, is_gml, nullptr, nullptr, parse_gml},
        {"dot", "DOT", ".dot .gv", false, is_dot, nullptr, nullptr, parse_dot},
        {"json", "JSON", ".json .jplace", false, is_json, nullptr, nullptr, parse_json},
        {"ncbi", "NCBI's taxonomy", ".dmp", false, is_ncbi, nullptr, nullptr, parse_ncbi},
        {"edges", "an edge list", ".edges .edgelist .csv .tsv .txt", false, nullptr, nullptr,
         nullptr, parse_edge_list},
        {"smiles", "SMILES", ".smi .smiles .cxsmiles", true, nullptr, split_smiles, parse_smiles,
         nullptr},
        {"sdf", "SD or MOL", ".sdf .sd .mol", true, is_sdf, split_sdf, parse_mol_block, nullptr},
        {"any-xml", "any XML document", "", false, begins_as_xml, nullptr, nullptr,
         parse_xml_document, true},
        {"any-json", "any JSON document", "", false, begins_as_json, nullptr, nullptr,
         parse_json_document, true},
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

std::string unpacked_ending_of(const std::string& path)
{
    const std::string ending = ending_of(path);
    return ending == ".gz" ? ending_of(path.substr(0, path.size() - ending.size())) : ending;
}

std::string format_of(const std::string& path)
{
    const std::string ending = unpacked_ending_of(path);
    for (const format& known : all_formats())
        for (const std::string_view listed : split(known.endings, " "))
            if (listed == ending)
                return known.name;
    return "";
}

const format* find_format(std::string_view name)
{
    for (const format& known : all_formats())
        if (known.name == name)
            return &known;
    return nullptr;
}
} // namespace readers
