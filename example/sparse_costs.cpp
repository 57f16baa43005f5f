// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Assigns three couriers to four parcels, where only some pairs are possible.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/minimum_cost_bipartite_matching.hpp>
#include <boost/graph/sparse_assignment.hpp>

#include <cstddef>
#include <iostream>
#include <vector>

namespace bg = boost::graph;

int main()
{
    const std::vector<Eigen::Triplet<int>> offers{{0, 0, 2}, {0, 1, 6}, {1, 0, 3},
                                                  {2, 1, 4}, {2, 2, 9}, {2, 3, 15}};
    Eigen::SparseMatrix<int> costs(3, 4);
    costs.setFromTriplets(offers.begin(), offers.end());
    const auto plan = bg::sparse_assignment(costs);
    std::cout << "total " << plan.total << ", courier 2 takes parcel " << plan.column_of[2] << '\n';

    costs.coeffRef(2, 3) = 7;
    const auto next = bg::sparse_assignment(costs, bg::assignment_goal::min_cost_assignment, plan);
    std::cout << "total " << next.total << ", courier 2 takes parcel " << next.column_of[2] << '\n';

    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, int> g;
    for (const Eigen::Triplet<int>& offer : offers)
        add_edge(offer.row(), 3 + offer.col(), offer.value(), g);
    const std::vector<int> is_parcel{0, 0, 0, 1, 1, 1, 1};
    std::vector<std::size_t> mate(num_vertices(g));
    const auto maps =
        bg::edge_weight_map(get(boost::edge_bundle, g)).partition_map(is_parcel.data());
    if (const auto total = bg::minimum_cost_bipartite_matching(g, mate.data(), maps))
        std::cout << "total " << *total << ", vertex 2 goes with vertex " << mate[2] << '\n';
}
