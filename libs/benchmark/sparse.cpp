// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The sparse solver beside LEMON and SciPy.

#include "benchmark/measure.hpp"
#include "benchmark/report.hpp"
#include "generators/tree_families.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_weight_bipartite_matching.hpp>
#include <boost/graph/sparse_assignment.hpp>

#include <lemon/cost_scaling.h>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

namespace bench
{
namespace
{
/// Returns our time.
double sparse_row(report& out, int least, int most)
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
    return ours;
}

using sparse_costs = Eigen::SparseMatrix<int, Eigen::RowMajor>;

/// Ten entries a row, within `reach` columns of the diagonal. That is one of them, so all can be
/// paired.
sparse_costs random_costs(int side, int reach, int least, int most)
{
    std::mt19937 random(1);
    std::vector<Eigen::Triplet<int>> entries;
    for (int row = 0; row < side; ++row)
        for (int i = 0; i < 10; ++i)
        {
            const int column = i == 0 ? row : (row + families::below(reach, random)) % side;
            entries.emplace_back(row, column, least + families::below(most - least + 1, random));
        }
    sparse_costs costs(side, side);
    costs.setFromTriplets(entries.begin(), entries.end(), [](int first, int) { return first; });
    return costs;
}

double cost_scaling_seconds(const sparse_costs& costs, double total)
{
    using network = lemon::SmartDigraph;
    const auto side = static_cast<int>(costs.rows());
    network g;
    network::NodeMap<int> supply(g);
    network::ArcMap<long> cost(g);
    for (int v = 0; v < 2 * side; ++v)
        supply[g.addNode()] = v < side ? 1 : -1;
    for (int row = 0; row < side; ++row)
        for (sparse_costs::InnerIterator entry(costs, row); entry; ++entry)
            cost[g.addArc(network::nodeFromId(row), network::nodeFromId(side + entry.index()))] =
                entry.value();
    lemon::CostScaling<network, int, long> flow(g);
    flow.supplyMap(supply).costMap(cost).upperMap(lemon::constMap<network::Arc>(1));
    const double seconds = seconds_of([&] { flow.run(); });
    report::check_agree(total, static_cast<double>(flow.totalCost()), "LEMON");
    return seconds;
}

constexpr double scipy_sparse_limit = 60;

/// Nothing if SciPy needs more than that many seconds.
std::optional<double> scipy_sparse_seconds(const sparse_costs& costs, double total)
{
    std::vector<int> triples;
    for (int row = 0; row < costs.rows(); ++row)
        for (sparse_costs::InnerIterator entry(costs, row); entry; ++entry)
            triples.insert(triples.end(), {row, entry.index(), entry.value()});
    const std::string bytes(reinterpret_cast<const char*>(triples.data()),
                            triples.size() * sizeof(int));
    return scipy_seconds("sparse", bytes, total, scipy_sparse_limit);
}

void least_cost_row(report& out, const std::string& name, const sparse_costs& costs)
{
    double total = 0;
    const double ours = best_seconds(
        {[&] { total = static_cast<double>(boost::graph::sparse_assignment(costs).total); }})[0];
    const double lemon = cost_scaling_seconds(costs, total);
    const std::optional<double> scipy = scipy_sparse_seconds(costs, total);
    report::row(
        {name, std::to_string(costs.rows()), duration(ours), duration(lemon),
         out.at_least(lemon / ours, 1),
         scipy ? duration(*scipy) : "over " + duration(scipy_sparse_limit),
         (scipy ? "" : "over ") + out.at_least(scipy.value_or(scipy_sparse_limit) / ours, 1)});
}
} // namespace

void sparse_assignment(report& out)
{
    report::table("Sparse matching, 100,000 + 100,000 vertices and a million edges",
                  {"weights", "common_subtree", "LEMON", "LEMON / ours"});
    sparse_row(out, 1, 1);
    const double spread = sparse_row(out, 1, 1000);
    const double nearly_equal = sparse_row(out, 1000000, 1010000);
    report::table("Nearly equal weights", {"against", "ratio of times"});
    report::row({"weights from 1 to 1000", out.at_most(nearly_equal / spread, 2)});
}

void sparse_least_cost(report& out)
{
    report::table(
        "Sparse assignment at the least cost, ten entries a row",
        {"costs", "rows", "common_subtree", "LEMON", "LEMON / ours", "SciPy", "SciPy / ours"});
    for (const int side : {1000, 10000, 100000})
        least_cost_row(out, "1 to 1000000", random_costs(side, side, 1, 1000000));
    least_cost_row(out, "1 to 100", random_costs(10000, 10000, 1, 100));
    least_cost_row(out, "1 to 1000000, in a band of 200", random_costs(10000, 200, 1, 1000000));
}
} // namespace bench
