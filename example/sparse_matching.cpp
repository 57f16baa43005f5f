// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Matches three people to three tasks, and again from that solution after a weight has changed.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_weight_bipartite_matching.hpp>

#include <iostream>
#include <vector>

namespace bg = boost::graph;

int main()
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, int> g;
    add_edge(0, 3, 10, g);
    add_edge(0, 4, 3, g);
    add_edge(2, 5, 2, g);
    const auto changing = add_edge(1, 3, 4, g).first;

    std::vector<std::size_t> mate(num_vertices(g));
    std::vector<int> dual(num_vertices(g));
    const auto maps = bg::edge_weight_map(get(boost::edge_bundle, g)).dual_map(dual.data());
    auto total = bg::maximum_weight_bipartite_matching(g, mate.data(), maps);
    std::cout << "total " << total << ", task 3 goes to " << mate[3] << '\n';

    g[changing] = 9;
    total = bg::maximum_weight_bipartite_matching(g, mate.data(),
                                                  maps.warm_start_maps(mate.data(), dual.data()));
    std::cout << "total " << total << ", task 3 goes to " << mate[3] << '\n';
}
