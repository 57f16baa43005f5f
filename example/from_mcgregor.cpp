// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The same graphs, callback and named parameters, given to BGL's search and to this library.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/all_maximum_common_subtrees.hpp>
#include <boost/graph/mcgregor_common_subgraphs.hpp>

#include <iostream>
#include <string>

using tree = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, char>;

tree spell(const std::string& word)
{
    tree g;
    for (const char letter : word)
        if (const auto v = add_vertex(letter, g); v > 0)
            add_edge(v - 1, v, g);
    return g;
}

int main()
{
    const tree g = spell("subtree");
    const tree h = spell("street");

    const auto print = [&](auto g_to_h, auto, std::size_t size) {
        for (std::size_t u = 0; u < num_vertices(g); ++u)
            std::cout << (get(g_to_h, u) == tree::null_vertex() ? '.' : g[u]);
        std::cout << ' ' << size << '\n';
        return true;
    };
    const auto same_letter = boost::vertices_equivalent(boost::make_property_map_equivalent(
        get(boost::vertex_bundle, g), get(boost::vertex_bundle, h)));

    boost::mcgregor_common_subgraphs_maximum_unique(g, h, true, print, same_letter);
    boost::graph::all_maximum_common_subtrees(g, h, print, same_letter);
}
