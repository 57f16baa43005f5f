// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Molecules from RDKit's data files.

#include "benchmark/molecule_inputs.hpp"

#include "generators/tree_families.hpp"
#include "readers/read_trees.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>

namespace bench
{
namespace
{
/// Equal labels get one number, in all files.
int label_number(std::string_view label)
{
    static std::map<std::string, int> numbers;
    return numbers.try_emplace(std::string(label), static_cast<int>(numbers.size())).first->second;
}

std::vector<readers::labelled_tree> read_molecules(const std::string& file,
                                                   const readers::read_options& options)
{
    const readers::source from{(std::filesystem::path("/usr/share/RDKit") / file).string(), {}};
    return readers::read_trees(readers::byte_stream::open(from.name, from), options);
}

const molecule* entry_of(const std::string& file, const std::string& entry)
{
    for (const molecule& m : molecules_of(file))
        if (std::to_string(m.atoms.entry) == entry)
            return &m;
    throw std::runtime_error(file + " has no entry " + entry);
}

std::string kind_name(const std::string& file, const std::string& kind)
{
    return std::filesystem::path(file).filename().string() + ", " + kind;
}

std::vector<molecule_pairs> listed_pairs(const std::string& path)
{
    std::ifstream table(path);
    std::string line;
    if (!std::getline(table, line))
        throw std::runtime_error("cannot read " + path);
    std::vector<molecule_pairs> kinds;
    while (std::getline(table, line))
    {
        std::istringstream cells(line);
        std::array<std::string, 4> cell;
        for (std::string& text : cell)
            std::getline(cells, text, '\t');
        const auto& [file, kind, first, second] = cell;
        if (kinds.empty() || kinds.back().kind != kind_name(file, kind))
            kinds.push_back({kind_name(file, kind), {}});
        kinds.back().pairs.push_back({entry_of(file, first), entry_of(file, second)});
    }
    return kinds;
}

std::vector<molecule_pairs> drawn_pairs()
{
    std::mt19937 random;
    std::vector<molecule_pairs> kinds;
    for (const char* file :
         {nci_file, "Contrib/FreeWilson/data/CHEMBL2321810.smi", "Contrib/PBF/testData/egfr.sdf"})
    {
        const std::vector<molecule>& all = molecules_of(file);
        const auto any = [&] {
            return &all[families::below(static_cast<int>(all.size()), random)];
        };
        kinds.push_back({kind_name(file, "random"), {}});
        std::generate_n(std::back_inserter(kinds.back().pairs), 60, [&] {
            return std::array{any(), any()};
        });
    }
    return kinds;
}
} // namespace

const std::vector<molecule>& molecules_of(const std::string& file)
{
    static std::map<std::string, std::vector<molecule>> files;
    const auto [place, is_new] = files.try_emplace(file);
    if (!is_new)
        return place->second;
    readers::read_options as_atoms;
    as_atoms.allow_cycles = true;
    std::vector<readers::labelled_tree> read = read_molecules(file, as_atoms);
    place->second = std::vector<molecule>(read.size());
    for (std::size_t i = 0; i < read.size(); ++i)
    {
        auto& [atoms, graph] = place->second[i];
        atoms = std::move(read[i]);
        for (std::size_t v = 0; v < atoms.order(); ++v)
            add_vertex(label_number(atoms.labels[v]), graph);
        for (std::size_t e = 0; e < atoms.edges.size(); ++e)
            add_edge(atoms.edges[e].source, atoms.edges[e].target,
                     label_number(atoms.edge_labels[e]), graph);
    }
    return place->second;
}

std::vector<tree> nci_trees()
{
    std::vector<tree> trees;
    for (const readers::labelled_tree& blocks : read_molecules(nci_file, {}))
    {
        tree& g = trees.emplace_back();
        for (std::size_t v = 0; v < blocks.order(); ++v)
            add_vertex(label_number(blocks.labels[v]), g);
        for (const auto& e : blocks.edges)
            add_edge(e.source, e.target, g);
    }
    return trees;
}

std::vector<boost::graph::prepared_graph<int, int>>
prepare_all(const std::vector<molecule>& molecules)
{
    namespace bg = boost::graph;
    std::vector<bg::prepared_graph<int, int>> graphs;
    graphs.reserve(molecules.size());
    for (const molecule& m : molecules)
        graphs.push_back(
            bg::prepare_graph(m.graph, bg::vertex_label_map(get(boost::vertex_bundle, m.graph))
                                           .edge_label_map(get(boost::edge_bundle, m.graph))));
    return graphs;
}

std::vector<molecule_pairs> kinds_of_pairs()
{
    const char* const folder = std::getenv("COMMON_SUBTREE_KNOWN_ANSWERS");
    return folder ? listed_pairs(folder + std::string("/cases/molecule_pairs.tsv")) : drawn_pairs();
}
} // namespace bench
