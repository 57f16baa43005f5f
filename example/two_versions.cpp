// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Lists the changes between two versions of a document's outline.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/tree_difference.hpp>

#include <iostream>
#include <string>
#include <vector>

namespace bg = boost::graph;

using outline = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, std::string>;

// Each line begins with one blank for each level of depth.
outline read_outline(const std::vector<std::string>& lines)
{
    outline g;
    std::vector<outline::vertex_descriptor> above;
    for (const std::string& line : lines)
    {
        above.resize(line.find_first_not_of(' '));
        const auto v = add_vertex(line.substr(above.size()), g);
        if (!above.empty())
            add_edge(above.back(), v, g);
        above.push_back(v);
    }
    return g;
}

int main()
{
    const outline before = read_outline({"Manual", " Usage", "  Options", "  Example", " Install",
                                         "  Linux", "  Example", " Licence", " Credits"});
    const outline after =
        read_outline({"Manual", " Setup", "  Linux", "  Example", " Usage", "  Options",
                      "  Example", " Appendix", "  Licence", "  Credits"});

    const auto changes =
        bg::tree_difference(before, after, get(boost::vertex_bundle, before),
                            get(boost::vertex_bundle, after), bg::keep_direction().keep_order());

    for (const auto u : changes.removed)
        std::cout << "removed " << before[u] << '\n';
    for (const auto x : changes.inserted)
        std::cout << "inserted " << after[x] << '\n';
    for (const auto& [u, x] : changes.relabelled)
        std::cout << "relabelled " << before[u] << " as " << after[x] << '\n';
    for (const auto& pair : changes.moved)
        std::cout << "moved " << before[pair.first] << '\n';
    for (const auto& pair : changes.reordered)
        std::cout << "reordered " << before[pair.first] << '\n';
}
