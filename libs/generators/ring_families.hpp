// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Graphs with rings, for tests and benchmarks.

#ifndef COMMON_SUBTREE_GENERATORS_RING_FAMILIES_HPP
#define COMMON_SUBTREE_GENERATORS_RING_FAMILIES_HPP

#include "generators/tree_families.hpp"

#include <algorithm>
#include <numeric>
#include <random>
#include <utility>
#include <vector>

namespace families
{
struct edge_list
{
    int order = 0;
    std::vector<std::pair<int, int>> edges;

    /// Joins two vertices by a path through `inner` new ones.
    void add_path(int from, int to, int inner)
    {
        for (; inner > 0; --inner, from = order++)
            edges.emplace_back(from, order);
        edges.emplace_back(from, to);
    }

    bool has_edge(int a, int b) const
    {
        return std::count(edges.begin(), edges.end(), std::pair(a, b))
                   + std::count(edges.begin(), edges.end(), std::pair(b, a))
               > 0;
    }
};

inline edge_list grid(int rows, int columns)
{
    edge_list g{rows * columns, {}};
    for (int v = 0; v < g.order; ++v)
    {
        if (v % columns > 0)
            g.edges.emplace_back(v - 1, v);
        if (v >= columns)
            g.edges.emplace_back(v - columns, v);
    }
    return g;
}

/// Bridges, rings at a vertex and rings on an edge, of up to `longest` vertices each.
inline edge_list random_outerplanar(int order, int longest, std::mt19937& random)
{
    edge_list g{1, {}};
    std::vector<std::pair<int, int>> outer; // The edges of rings that no other ring shares yet.
    while (g.order < order)
    {
        const int inner = std::min(1 + below(longest - 2, random), order - g.order);
        const int v = below(g.order, random);
        const std::size_t first = g.edges.size();
        const int kind = below(4, random);
        if (kind == 0 && g.order + inner < order)
            g.add_path(v, v, inner + 1);
        else if (kind == 1 && !outer.empty())
        {
            std::swap(outer[below(static_cast<int>(outer.size()), random)], outer.back());
            g.add_path(outer.back().first, outer.back().second, inner);
            outer.pop_back();
        }
        else
        {
            g.edges.emplace_back(v, g.order++);
            continue;
        }
        outer.insert(outer.end(), g.edges.begin() + static_cast<std::ptrdiff_t>(first),
                     g.edges.end());
    }
    return g;
}

/// The same graph with its vertices and edges in another order.
inline edge_list renumbered(edge_list g, std::mt19937& random)
{
    std::vector<int> name(g.order);
    std::iota(name.begin(), name.end(), 0);
    std::shuffle(name.begin(), name.end(), random);
    std::shuffle(g.edges.begin(), g.edges.end(), random);
    for (auto& [a, b] : g.edges)
    {
        a = name[a];
        b = name[b];
    }
    return g;
}
} // namespace families

#endif
