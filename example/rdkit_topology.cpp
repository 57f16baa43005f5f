// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// RDKit's molecules are BGL graphs. Those without rings are trees, and the others have block-cut
// trees.

#include <boost/graph/block_cut_tree.hpp>
#include <boost/graph/maximum_common_subtree.hpp>

#include <GraphMol/RWMol.h>
#include <GraphMol/SmilesParse/SmilesParse.h>

#include <iostream>
#include <memory>

namespace bg = boost::graph;

std::unique_ptr<RDKit::ROMol> molecule(const char* smiles)
{
    return std::unique_ptr<RDKit::ROMol>(RDKit::SmilesToMol(smiles));
}

int main()
{
    const auto leucine = molecule("CC(C)CC(N)C(=O)O");
    const auto serine = molecule("OCC(N)C(=O)O");
    const auto& g = leucine->getTopology();
    const auto& h = serine->getTopology();
    const auto element = [&](auto u, auto v) {
        return g[u]->getAtomicNum() == h[v]->getAtomicNum();
    };
    std::cout << bg::maximum_common_subtree(g, h, bg::vertices_equivalent(element)).weight
              << " atoms in common\n";

    const auto toluene = molecule("Cc1ccccc1");
    const auto tree = bg::block_cut_tree(toluene->getTopology());
    for (std::size_t node = 0; node < num_vertices(tree); ++node)
        std::cout << (tree[node].is_block ? "block of " : "cut vertex, ")
                  << tree[node].vertices.size() << '\n';
}
