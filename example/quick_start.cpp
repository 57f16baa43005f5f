// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The README's example: the heaviest common subtree of two labelled trees.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_common_subtree.hpp>
#include <iostream>
#include <string>

int main()
{
    namespace bg = boost::graph;
    using tree = boost::adjacency_list<>;
    const std::string names1[] = {"home", "docs", "music", "taxes", "letters"};
    const std::string names2[] = {"home", "photos", "docs", "letters", "taxes"};
    const std::pair<int, int> edges1[] = {{0, 1}, {0, 2}, {1, 3}, {1, 4}};
    const std::pair<int, int> edges2[] = {{0, 1}, {0, 2}, {2, 3}, {2, 4}};
    const tree first(std::begin(edges1), std::end(edges1), 5);
    const tree second(std::begin(edges2), std::end(edges2), 5);

    // A pair of vertices weighs 1 if their names are equal, and is forbidden otherwise.
    const auto same_name = bg::make_label_weight_map(names1, names2);
    const auto common = bg::maximum_common_subtree(first, second, bg::vertex_weight_map(same_name));

    std::cout << common.weight << " vertices:";
    for (const auto& [u, v] : common.mapping)
        std::cout << ' ' << names1[u] << '(' << u << "->" << v << ')';
    std::cout << '\n';
}
