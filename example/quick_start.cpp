// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the connected part of two folder trees that shares the most files.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_common_subtree.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <iostream>
#include <string>

namespace bg = boost::graph;

struct folder
{
    std::string name;
    int files;
};
using tree = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, folder>;
using vertex_pair = std::pair<tree::vertex_descriptor, tree::vertex_descriptor>;

tree make_tree(const std::vector<folder>& folders, const std::vector<int>& parents)
{
    tree g;
    for (const folder& f : folders)
        if (const auto v = add_vertex(f, g); v > 0)
            add_edge(parents[v - 1], v, g);
    return g;
}

int main()
{
    const tree g = make_tree({{"home", 1}, {"docs", 4}, {"music", 9}, {"taxes", 7}, {"letters", 3}},
                             {0, 0, 1, 1});
    const tree h = make_tree({{"home", 2}, {"films", 5}, {"docs", 4}, {"letters", 6}, {"taxes", 2}},
                             {0, 0, 2, 2});

    // Your own property map gives each pair of vertices a weight, or forbids it.
    const auto shared_files = boost::make_function_property_map<vertex_pair>([&](vertex_pair p) {
        const folder &a = g[p.first], &b = h[p.second];
        return a.name == b.name ? std::min(a.files, b.files) : bg::forbidden_weight<int>;
    });
    const auto common = bg::maximum_common_subtree(g, h, bg::vertex_weight_map(shared_files));

    std::cout << common.mapping.size() << " vertices of weight " << common.weight << ':';
    for (const auto& [u, v] : common.mapping)
        std::cout << ' ' << g[u].name << '(' << u << "->" << v << ')';
    std::cout << '\n';
}
