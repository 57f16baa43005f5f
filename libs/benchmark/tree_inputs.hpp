// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The graphs that the benchmarks compare.

#ifndef COMMON_SUBTREE_BENCHMARK_TREE_INPUTS_HPP
#define COMMON_SUBTREE_BENCHMARK_TREE_INPUTS_HPP

#include "generators/tree_families.hpp"

#include <boost/graph/adjacency_list.hpp>

#include <array>
#include <cstdint>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace bench
{
struct branch
{
    double length = 0;
};

/// A vertex's bundle is its label.
using tree = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, int, branch>;
using tree_pair = std::array<tree, 2>;

inline families::parents shape_named(const std::string& name, int order, std::mt19937& random)
{
    if (name == "random")
        return families::random_tree(order, random);
    if (name == "path")
        return families::path(order);
    if (name == "path-like")
        return families::path_like(order, random);
    if (name == "caterpillar")
        return families::caterpillar(order);
    if (name == "binary")
        return families::binary_tree(order);
    if (name == "broom")
        return families::broom(order, order / 2);
    if (name == "hubs")
        return families::with_hubs(order, 3, random);
    if (name == "star")
        return families::star(order);
    throw std::invalid_argument("no shape is named " + name);
}

inline tree make_tree(const std::string& shape, int order, int labels, std::mt19937& random)
{
    auto g = families::to_graph<tree>(shape_named(shape, order, random));
    for (int v = 0; v < order; ++v)
        g[v] = families::below(labels, random);
    for (auto [e, end] = edges(g); e != end; ++e)
        g[*e].length = families::unit(random);
    return g;
}

inline tree_pair make_trees(const std::string& shape, int first, int second, int labels,
                            std::mt19937& random)
{
    return {make_tree(shape, first, labels, random), make_tree(shape, second, labels, random)};
}

inline std::vector<tree_pair> make_pairs(std::size_t count, const std::string& shape, int first,
                                         int second, int labels, std::mt19937& random)
{
    std::vector<tree_pair> pairs(count);
    for (tree_pair& trees : pairs)
        trees = make_trees(shape, first, second, labels, random);
    return pairs;
}

/// Real weights that differ for every pair, so that no subtree can be shared.
struct real_weights
{
    double operator()(std::size_t u, std::size_t v) const
    {
        const auto mixed = static_cast<std::uint32_t>(u * 40503 + v) * 2654435761U;
        return static_cast<std::int32_t>(mixed >> 8) / 16777216.0 - 0.25;
    }
};
} // namespace bench

#endif
