// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The sparse solver beside LEMON.

#include "benchmark/measure.hpp"
#include "benchmark/report.hpp"
#include "benchmark/tree_families.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_weight_bipartite_matching.hpp>

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

namespace bench
{
namespace
{
void sparse_row(report& out, int least, int most)
{
    constexpr int side = 100000;
    constexpr int order = 2 * side;
    std::mt19937 random(1);
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, int> g(
        order);
    lemon::SmartGraph copy;
    lemon::SmartGraph::EdgeMap<long> weights(copy);
    for (int v = 0; v < order; ++v)
        copy.addNode();
    for (int e = 0; e < 1000000; ++e)
    {
        const int a = families::below(side, random);
        const int b = side + families::below(side, random);
        const int weight = least + families::below(most - least + 1, random);
        add_edge(a, b, weight, g);
        weights[copy.addEdge(lemon::SmartGraph::nodeFromId(a), lemon::SmartGraph::nodeFromId(b))] =
            weight;
    }

    std::vector<std::size_t> mate(order);
    std::int64_t total = 0;
    const double ours = seconds_of([&] {
        total = boost::graph::maximum_weight_bipartite_matching(
            g, mate.data(), boost::weight_map(get(boost::edge_bundle, g)));
    });
    lemon::MaxWeightedMatching<lemon::SmartGraph, decltype(weights)> matching(copy, weights);
    const double theirs = seconds_of([&] { matching.run(); });
    report::check_agree(static_cast<double>(total), static_cast<double>(matching.matchingWeight()),
                        "LEMON");
    report::row({std::to_string(least) + " to " + std::to_string(most), duration(ours),
                 duration(theirs), out.at_least(theirs / ours, 1)});
}
} // namespace

void sparse_assignment(report& out)
{
    report::table("Sparse matching, 100,000 + 100,000 vertices and a million edges",
                  {"weights", "common_subtree", "LEMON", "LEMON / ours"});
    sparse_row(out, 1, 1);
    sparse_row(out, 1, 1000);
    sparse_row(out, 1000000, 1010000);
}
} // namespace bench
