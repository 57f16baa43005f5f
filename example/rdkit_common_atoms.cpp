// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The common substructure of two RDKit molecules, atom by atom.

#include <boost/graph/maximum_common_bbp_subgraph.hpp>

#include <GraphMol/RWMol.h>
#include <GraphMol/SmilesParse/SmilesParse.h>
#include <GraphMol/SmilesParse/SmilesWrite.h>

#include <iostream>
#include <memory>
#include <vector>

namespace bg = boost::graph;

/// Pairs of atom indices. Elements and bond types must be equal.
auto common_atoms(const RDKit::ROMol& first, const RDKit::ROMol& second)
{
    const auto& g = first.getTopology();
    const auto& h = second.getTopology();
    const auto same_element = [&](auto u, auto v) {
        return g[u]->getAtomicNum() == h[v]->getAtomicNum();
    };
    const auto same_bond = [&](auto e, auto f) {
        return g[e]->getBondType() == h[f]->getBondType();
    };
    const auto rules = bg::vertices_equivalent(same_element).edges_equivalent(same_bond);
    return bg::maximum_common_bbp_subgraph(g, h, rules).mapping;
}

int main()
{
    const std::unique_ptr<RDKit::ROMol> aspirin(RDKit::SmilesToMol("CC(=O)Oc1ccccc1C(=O)O"));
    const std::unique_ptr<RDKit::ROMol> wintergreen(RDKit::SmilesToMol("COC(=O)c1ccccc1O"));

    std::vector<int> atoms;
    for (const auto& pair : common_atoms(*aspirin, *wintergreen))
        atoms.push_back(static_cast<int>(pair.first));
    std::cout << atoms.size() << " atoms in common: " << RDKit::MolFragmentToSmiles(*aspirin, atoms)
              << '\n';
}
