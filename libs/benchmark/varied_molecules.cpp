// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// As many molecules as are wanted. Groups are written into the SMILES of the NCI set as branches.

#include "benchmark/molecule_inputs.hpp"

#include <array>
#include <functional>
#include <random>
#include <regex>
#include <set>
#include <vector>

namespace bench
{
namespace
{
struct parent_molecule
{
    std::string smiles;
    std::vector<std::size_t> sites; // Where a branch can stand for a carbon's hydrogen.
};

parent_molecule find_sites(const readers::labelled_tree& atoms)
{
    static const std::regex atom_with_ring_bonds(
        R"((\[[^\]]*\]|Cl|Br|[A-Za-z*])([-=#]?(\d|%\d\d))*)");
    parent_molecule parent{atoms.molecule, {}};
    const std::vector<std::smatch> written(
        std::sregex_iterator(parent.smiles.begin(), parent.smiles.end(), atom_with_ring_bonds), {});
    std::vector<double> valence(atoms.order());
    for (std::size_t e = 0; e < atoms.edges.size(); ++e)
    {
        const std::string_view bond = atoms.edge_label(e);
        for (const int end : {atoms.edges[e].source, atoms.edges[e].target})
            valence[end] += bond == "single"     ? 1
                            : bond == "aromatic" ? 1.5
                            : bond == "double"   ? 2
                                                 : 3;
    }
    for (std::size_t v = 0; v < atoms.order(); ++v)
        if (const std::smatch& atom = written.at(std::stoul(std::string(atoms.ids[v])) - 1);
            (atom[1] == "C" || atom[1] == "c") && valence[v] <= 3)
            parent.sites.push_back(atom.position() + atom.length());
    return parent;
}
} // namespace

std::string varied_molecules(std::size_t count)
{
    static constexpr std::array groups{"C",
                                       "CC",
                                       "C(C)C",
                                       "O",
                                       "OC",
                                       "N",
                                       "N(C)C",
                                       "F",
                                       "Cl",
                                       "Br",
                                       "C#N",
                                       "C(F)(F)F",
                                       "C(=O)O",
                                       "C(=O)NC",
                                       "NC(C)=O",
                                       "S(N)(=O)=O",
                                       "c%99ccccc%99",
                                       "c%99ccncc%99",
                                       "N%99CCOCC%99",
                                       "C%99CC%99"};

    std::vector<parent_molecule> parents;
    for (const molecule& m : molecules_of(nci_file))
        if (parent_molecule parent = find_sites(m.atoms); !parent.sites.empty())
            parents.push_back(std::move(parent));

    std::mt19937 random(1);
    const auto one_of = [&](const auto& list) -> const auto&
    {
        return list[random() % list.size()];
    };
    std::string lines;
    for (std::size_t i = 1; i <= count; ++i)
    {
        const parent_molecule& parent = one_of(parents);
        const std::set<std::size_t, std::greater<>> sites{
            one_of(parent.sites), one_of(parent.sites), one_of(parent.sites)};
        std::string smiles = parent.smiles;
        for (const std::size_t site : sites)
            smiles.insert(site, std::string("(") + one_of(groups) + ")");
        lines += smiles + " m" + std::to_string(i) + "\n";
    }
    return lines;
}
} // namespace bench
