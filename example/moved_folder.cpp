// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// An embedding finds a folder again after it was moved one level down.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_common_embedding.hpp>

#include <iostream>
#include <string>

namespace bg = boost::graph;

int main()
{
    using tree = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, std::string>;
    const auto add = [](tree& g, std::size_t parent, const std::string& name) {
        return target(add_edge(parent, add_vertex(name, g), g).first, g);
    };

    tree before;
    add_vertex("home", before);
    add(before, 0, "music");
    add(before, add(before, 0, "taxes"), "2025");

    tree after;
    add_vertex("home", after);
    add(after, 0, "music");
    add(after, add(after, add(after, 0, "archive"), "taxes"), "2025");

    const auto same_name = bg::make_label_weight_map(get(boost::vertex_bundle, before),
                                                     get(boost::vertex_bundle, after));
    const auto found = bg::maximum_common_embedding(
        before, after, bg::vertex_weight_map(same_name).skip_cost(0.5).keep_ancestry(0, 0));

    std::cout << "weight " << found.weight << '\n';
    for (std::size_t i = 0; i < found.paths.size(); ++i)
    {
        std::cout << before[found.mapping[found.paths[i].from].first] << " / ";
        for (const auto skipped : found.paths[i].skipped2)
            std::cout << '(' << after[skipped] << ") / ";
        std::cout << before[found.mapping[i + 1].first] << '\n';
    }
}
