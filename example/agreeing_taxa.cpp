// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Which taxa two phylogenies agree on.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_agreement_subtree.hpp>

#include <iostream>
#include <set>
#include <string>
#include <vector>

namespace bg = boost::graph;

/// Each vertex has a name, which is empty unless it is a leaf.
using phylogeny = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, std::string>;
using vertex = phylogeny::vertex_descriptor;

/// Each taxon in turn splits off from all that follow it. Vertex 0 is the root.
phylogeny ladder(const std::vector<std::string>& taxa)
{
    phylogeny tree;
    vertex rest = add_vertex(tree);
    for (std::size_t i = 0; i + 1 < taxa.size(); ++i)
    {
        const vertex split = rest;
        add_edge(split, add_vertex(taxa[i], tree), tree);
        rest = add_vertex(tree);
        add_edge(split, rest, tree);
    }
    tree[rest] = taxa.back();
    return tree;
}

int main()
{
    const phylogeny g = ladder({"gibbon", "orangutan", "gorilla", "human", "chimpanzee", "bonobo"});
    const phylogeny h = ladder({"gibbon", "human", "orangutan", "gorilla", "chimpanzee", "bonobo"});

    const auto common = bg::maximum_agreement_subtree(
        g, h, get(boost::vertex_bundle, g), get(boost::vertex_bundle, h), bg::keep_ancestry(0, 0));

    std::set<std::string> names;
    for (int i = 0; i < common.weight; ++i)
        names.insert(g[common.mapping[i].first]);
    std::cout << common.weight << " taxa agree:";
    for (const std::string& name : names)
        std::cout << ' ' << name;
    std::cout << '\n';
}
