// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Compares two river systems with weights of one's own: a property map for the gauges, and a
// callable for the reaches between them.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_common_subtree.hpp>

#include <cmath>
#include <iostream>
#include <string>
#include <vector>

namespace bg = boost::graph;

struct gauge
{
    int id;
    std::string name;
    double flow;
};

using river = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, gauge, double>;

struct similar_flow
{
    using key_type = std::pair<river::vertex_descriptor, river::vertex_descriptor>;
    using value_type = double;
    using reference = double;
    using category = boost::readable_property_map_tag;

    const river& first;
    const river& second;
};

double get(const similar_flow& map, const similar_flow::key_type& key)
{
    const double apart = std::abs(map.first[key.first].flow - map.second[key.second].flow);
    return apart > 20 ? bg::forbidden_weight<double> : 1 - apart / 20;
}

struct reach
{
    std::string name;
    double flow;
    int into;
    double kilometres;
};

river make_river(const std::vector<reach>& reaches)
{
    river g;
    for (const reach& r : reaches)
    {
        const auto v = add_vertex({static_cast<int>(num_vertices(g)), r.name, r.flow}, g);
        if (r.into >= 0)
            add_edge(v, vertex(r.into, g), r.kilometres, g);
    }
    return g;
}

int main()
{
    const river g = make_river(
        {{"mouth", 90, -1, 0}, {"mill", 60, 0, 12}, {"ford", 30, 0, 8}, {"spring", 10, 1, 5}});
    const river h = make_river(
        {{"delta", 85, -1, 0}, {"weir", 25, 0, 9}, {"bridge", 62, 0, 10}, {"lake", 55, 2, 5}});

    const auto length_penalty = [&](auto e, auto f) { return -std::abs(g[e] - h[f]) / 10; };
    const auto common = bg::maximum_common_subtree(g, h,
                                                   bg::vertex_weight_map(similar_flow{g, h})
                                                       .edge_weight_map(length_penalty)
                                                       .vertex_index1_map(get(&gauge::id, g))
                                                       .vertex_index2_map(get(&gauge::id, h)));

    std::cout << "weight " << common.weight << '\n';
    for (const auto& [u, v] : common.mapping)
        std::cout << g[u].name << " -> " << h[v].name << '\n';
}
