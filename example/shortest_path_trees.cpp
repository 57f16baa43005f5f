// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Compares two trees that BGL gives as predecessor maps: the shortest routes before and after a
// road gets slower.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/maximum_common_subtree.hpp>

#include <array>
#include <iostream>
#include <string>
#include <vector>

namespace bg = boost::graph;

namespace
{
struct town
{
    std::string name;
    int people = 0;
};

struct road
{
    int minutes = 0;
};

using road_map = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, town, road>;

boost::adjacency_list<> routes_from(std::size_t start, const road_map& roads)
{
    std::vector<std::size_t> predecessor(num_vertices(roads));
    boost::dijkstra_shortest_paths(
        roads, start,
        boost::predecessor_map(predecessor.data()).weight_map(get(&road::minutes, roads)));

    // The start, and any vertex that was not reached, is its own predecessor.
    boost::adjacency_list<> tree(predecessor.size());
    for (std::size_t v = 0; v < predecessor.size(); ++v)
        if (predecessor[v] != v)
            add_edge(predecessor[v], v, tree);
    return tree;
}
} // namespace

int main()
{
    road_map roads;
    for (const town& place : {town{"depot", 0}, town{"mill", 200}, town{"ford", 500},
                              town{"hill", 80}, town{"port", 900}})
        add_vertex(place, roads);
    add_edge(0, 1, road{10}, roads);
    add_edge(0, 2, road{15}, roads);
    const auto pass = add_edge(1, 3, road{10}, roads).first;
    add_edge(2, 3, road{10}, roads);
    add_edge(2, 4, road{20}, roads);

    const auto summer = routes_from(0, roads);
    roads[pass].minutes = 60;
    const auto winter = routes_from(0, roads);

    const auto people = [&](std::size_t u, std::size_t) { return roads[u].people; };
    const auto itself = [](std::size_t u) { return std::array{u}; };
    const auto unchanged = bg::maximum_common_subtree(
        summer, winter, bg::vertex_weight_map(people).candidates(itself).roots(0, 0));

    std::cout << unchanged.weight << " people keep their route:";
    for (const auto& pair : unchanged.mapping)
        std::cout << ' ' << roads[pair.first].name;
    std::cout << '\n';
}
