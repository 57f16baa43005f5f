// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Counts the ways in which one star fits into another, and lists the first few.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/all_maximum_common_subtrees.hpp>

#include <iostream>

namespace bg = boost::graph;

boost::adjacency_list<> star(int leaves)
{
    boost::adjacency_list<> g;
    for (int leaf = 1; leaf <= leaves; ++leaf)
        add_edge(0, leaf, g);
    return g;
}

int main()
{
    std::cout << bg::count_maximum_common_subtrees(star(25), star(25)) << " optima\n";

    int listed = 0;
    bg::all_maximum_common_subtrees(star(2), star(3), [&](auto g_to_h, auto) {
        std::cout << "leaves to " << get(g_to_h, 1) << " and " << get(g_to_h, 2) << '\n';
        return ++listed < 3;
    });
}
