// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_common_subtree.hpp>
#include <iostream>

int main()
{
    boost::adjacency_list<> path, fork;
    for (int v = 1; v < 5; ++v)
    {
        add_edge(v - 1, v, path);
        add_edge(v / 4 * 3, v, fork); // 0-1, 0-2, 0-3, 3-4
    }
    const auto common = boost::graph::maximum_common_subtree(path, fork);
    std::cout << common.weight << " vertices:";
    for (const auto& [u, v] : common.mapping)
        std::cout << ' ' << u << "->" << v;
    std::cout << '\n';
}
