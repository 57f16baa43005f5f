// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Trees of known shape, for the benchmarks and the tests.

#ifndef COMMON_SUBTREE_GENERATORS_TREE_FAMILIES_HPP
#define COMMON_SUBTREE_GENERATORS_TREE_FAMILIES_HPP

#include <algorithm>
#include <array>
#include <cstddef>
#include <random>
#include <vector>

namespace families
{
/// Where Debian's rdkit-data puts its part of the NCI Open Database.
inline constexpr const char* nci_molecules = "/usr/share/RDKit/Data/NCI/first_5K.smi";

/// The parent of each vertex, which has a smaller number. The root's is -1.
using parents = std::vector<int>;

/// Unlike the standard distributions, this draws the same numbers with every library.
inline int below(int bound, std::mt19937& random)
{
    return static_cast<int>(random() % static_cast<unsigned>(bound));
}

inline double unit(std::mt19937& random)
{
    return static_cast<double>(random()) / 4294967296.0;
}

template <class ParentOf>
parents grow(int order, ParentOf parent_of)
{
    parents tree(order, -1);
    for (int v = 1; v < order; ++v)
        tree[v] = parent_of(v);
    return tree;
}

/// Each new vertex joins an earlier one at random, as in the paper's section 7.
inline parents random_tree(int order, std::mt19937& random)
{
    return grow(order, [&](int v) { return below(v, random); });
}

/// Each new vertex joins one of the three before it, so the depth is linear.
inline parents path_like(int order, std::mt19937& random)
{
    return grow(order, [&](int v) { return v - 1 - below(std::min(v, 3), random); });
}

/// Half of the vertices join one of the first `hubs`, and the others join at random.
inline parents with_hubs(int order, int hubs, std::mt19937& random)
{
    return grow(order, [&](int v) { return below(v % 2 == 0 ? std::min(v, hubs) : v, random); });
}

inline parents star(int order)
{
    return grow(order, [](int) { return 0; });
}

/// A path whose last vertex has `bristles` leaves.
inline parents broom(int order, int bristles)
{
    return grow(order, [=](int v) { return std::min(v - 1, order - bristles - 1); });
}

inline parents path(int order)
{
    return broom(order, 0);
}

inline parents caterpillar(int order)
{
    return grow(order, [](int v) { return (v - 1) / 2 * 2; });
}

inline parents binary_tree(int order)
{
    return grow(order, [](int v) { return (v - 1) / 2; });
}

/// A hierarchy with a tenth of its vertices under one parent, and a copy in which some have moved.
inline std::array<parents, 2> two_versions(int order, int moved, std::mt19937& random)
{
    parents first = random_tree(order, random);
    for (int v = 2; v < order; v += 10)
        first[v] = 1;
    parents second = first;
    for (int i = 0; i < moved; ++i)
    {
        const int v = 1 + below(order - 1, random);
        second[v] = below(v, random);
    }
    return {first, second};
}

template <class Graph>
Graph to_graph(const parents& tree)
{
    Graph g(tree.size());
    for (std::size_t v = 1; v < tree.size(); ++v)
        add_edge(tree[v], v, g);
    return g;
}
} // namespace families

#endif
