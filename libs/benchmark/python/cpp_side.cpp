// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The inputs of the C++ benchmark and the same calls from C++, for run.py to load with ctypes.

#include "benchmark/tree_inputs.hpp"
#include "generators/cost_families.hpp"

#include <boost/config.hpp>
#include <boost/graph/maximum_common_subtree.hpp>

#include <algorithm>
#include <cstddef>
#include <random>
#include <vector>

namespace
{
namespace bg = boost::graph;

/// Trees 0 and 1 are a pair, and so on.
std::vector<bench::tree>& drawn_trees()
{
    static std::vector<bench::tree> trees;
    return trees;
}
} // namespace

/// Null after the last.
extern "C" BOOST_SYMBOL_EXPORT const char* name_of_costs(std::size_t kind)
{
    const auto kinds = families::cost_families();
    return kind < kinds.size() ? kinds[kind].name : nullptr;
}

extern "C" BOOST_SYMBOL_EXPORT void draw_costs(std::size_t kind, int rows, int columns, double* out)
{
    std::mt19937 random(1);
    const auto costs = families::cost_families().at(kind).draw(rows, columns, random);
    std::copy(costs.begin(), costs.end(), out);
}

/// Keeps `count` random trees with four labels, and writes their parents and labels.
extern "C" BOOST_SYMBOL_EXPORT void draw_trees(int count, int order, int* parents, int* labels)
{
    std::mt19937 random(1);
    drawn_trees().clear();
    for (int i = 0; i < count; ++i)
    {
        const families::parents shape = families::random_tree(order, random);
        parents = std::copy(shape.begin(), shape.end(), parents);
        auto& made = drawn_trees().emplace_back(families::to_graph<bench::tree>(shape));
        for (int v = 0; v < order; ++v)
            *labels++ = made[v] = families::below(4, random);
    }
}

/// The sum of the weights of all pairs.
extern "C" BOOST_SYMBOL_EXPORT double match_by_labels()
{
    const std::vector<bench::tree>& trees = drawn_trees();
    double sum = 0;
    for (std::size_t i = 0; i + 1 < trees.size(); i += 2)
    {
        const auto equal = bg::make_label_weight_map(get(boost::vertex_bundle, trees[i]),
                                                     get(boost::vertex_bundle, trees[i + 1]));
        sum +=
            bg::maximum_common_subtree(trees[i], trees[i + 1], bg::vertex_weight_map(equal)).weight;
    }
    return sum;
}

/// The weight of the first pair.
extern "C" BOOST_SYMBOL_EXPORT double match_by_array(const double* weights)
{
    const std::vector<bench::tree>& trees = drawn_trees();
    const std::size_t columns = num_vertices(trees[1]);
    const auto weight = [=](std::size_t u, std::size_t v) { return weights[u * columns + v]; };
    return bg::maximum_common_subtree(trees[0], trees[1], bg::vertex_weight_map(weight)).weight;
}
