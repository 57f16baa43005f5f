// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two small forests with a table of weights, and how to make them at random.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_TREE_CASE_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_TREE_CASE_HPP

#include "generators/tree_families.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_common_subtree.hpp>

#include <array>
#include <functional>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace support
{
namespace bg = boost::graph;

/// An edge's bundle is its number, unless a test gives labels to the vertices and edges.
using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, int, int>;
using directed_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, int, int>;
using table = std::vector<std::vector<int>>;
using pairs = std::vector<std::pair<int, int>>;

// Where the type of a callable is not what is tested, these let calls share their code.
template <class Weight = int>
using any_weights = std::function<Weight(std::size_t, std::size_t)>;
using any_progress = std::function<bool(double)>;

inline constexpr int forbidden = bg::forbidden_weight<int>;

inline graph make_graph(int order, const pairs& edges)
{
    graph g(order);
    for (const auto& [a, b] : edges)
        add_edge(a, b, static_cast<int>(num_edges(g)), g);
    return g;
}

inline graph make_graph(const families::parents& tree)
{
    pairs edges;
    for (int v = 1; v < static_cast<int>(tree.size()); ++v)
        if (tree[v] >= 0)
            edges.emplace_back(tree[v], v);
    return make_graph(static_cast<int>(tree.size()), edges);
}

struct tree_case
{
    graph g;
    graph h;
    table vertex_weights;
    table edge_weights;

    /// Weights are drawn by `vertex(u, v)` and `edge(e, f)`.
    template <class Vertex, class Edge>
    tree_case(const graph& first, const graph& second, Vertex vertex, Edge edge)
        : g(first), h(second), vertex_weights(tabulate(num_vertices(g), num_vertices(h), vertex)),
          edge_weights(tabulate(num_edges(g), num_edges(h), edge))
    {
    }

    template <class Entry>
    static table tabulate(std::size_t rows, std::size_t columns, Entry entry)
    {
        table result(rows, std::vector<int>(columns));
        for (std::size_t i = 0; i < rows; ++i)
            for (std::size_t j = 0; j < columns; ++j)
                result[i][j] = entry(static_cast<int>(i), static_cast<int>(j));
        return result;
    }
};

/// A case's vertex or edge weights, times `scale`.
template <class Weight>
struct scaled_weights
{
    const tree_case* source;
    Weight scale;

    Weight convert(int weight) const
    {
        return weight == forbidden ? bg::forbidden_weight<Weight>
                                   : static_cast<Weight>(weight) * scale;
    }
    Weight operator()(std::size_t u, std::size_t v) const
    {
        return convert(source->vertex_weights[u][v]);
    }
    Weight operator()(graph::edge_descriptor e, graph::edge_descriptor f) const
    {
        return convert(source->edge_weights[source->g[e]][source->h[f]]);
    }
};

template <class Weight = int>
auto parameters(const tree_case& c, Weight scale = 1)
{
    const scaled_weights<Weight> weights{&c, scale};
    return bg::vertex_weight_map(weights).edge_weight_map(weights);
}

/// Forests of any shape, with weights that often tie, and may be negative or forbidden.
inline tree_case random_case(int most_vertices, std::mt19937& random)
{
    const auto below = [&](int bound) { return families::below(bound, random); };
    const auto forest = [&] {
        const int order = 1 + below(most_vertices);
        const int shape = below(4);
        families::parents tree = shape == 0   ? families::with_hubs(order, 1 + below(2), random)
                                 : shape == 1 ? families::path_like(order, random)
                                              : families::random_tree(order, random);
        if (below(5) == 0)
            tree[below(order)] = -1;
        return make_graph(tree);
    };
    const auto weights = [&] {
        return [&, least = below(4) - 2, span = 1 + below(5), holes = below(3)](int, int) {
            return below(8) < holes ? forbidden : least + below(span);
        };
    };
    return {forest(), forest(), weights(), weights()};
}
} // namespace support

#endif
