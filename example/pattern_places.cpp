// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds each place in an expression where a product is added to something.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/subtree_occurrences.hpp>

#include <iostream>
#include <vector>

namespace bg = boost::graph;

int main()
{
    using tree = boost::adjacency_list<>;
    // (a * b + c) - (d + e * f), with an edge from each operator to its operands.
    const char symbols[] = "-++*cd*abef";
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {1, 3}, {1, 4}, {2, 5},
                                                 {2, 6}, {3, 7}, {3, 8}, {6, 9}, {6, 10}};
    const tree expression(edges.begin(), edges.end(), 11);

    const char wanted[] = "+*?";
    const std::vector<std::pair<int, int>> pattern_edges{{0, 1}, {0, 2}};
    const tree pattern(pattern_edges.begin(), pattern_edges.end(), 3);

    const auto fits = [&](auto u, auto v) { return wanted[u] == '?' || wanted[u] == symbols[v]; };
    const auto rooted = bg::vertices_equivalent(fits).keep_direction();
    for (const auto& found : bg::subtree_occurrences(pattern, expression, rooted))
        std::cout << "at vertex " << found.mapping[0].second << '\n';
    std::cout << bg::subtree_occurrences(pattern, expression, rooted.keep_order()).size()
              << " in order\n";
}
