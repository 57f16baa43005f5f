// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Ordered trees with labels, and random edits of them.

#ifndef COMMON_SUBTREE_GENERATORS_EDITED_TREES_HPP
#define COMMON_SUBTREE_GENERATORS_EDITED_TREES_HPP

#include "generators/tree_families.hpp"

#include <algorithm>
#include <random>
#include <utility>
#include <vector>

namespace families
{
/// Vertex 0 is the root. A vertex that was removed keeps its number, and has no parent.
struct ordered_tree
{
    ordered_tree(const parents& shape, int label_count, std::mt19937& random)
        : parent(shape), children(shape.size())
    {
        for (int v = 0; v < size(); ++v)
        {
            labels.push_back(below(label_count, random));
            if (v > 0)
                children[parent[v]].push_back(v);
        }
    }

    int size() const { return static_cast<int>(parent.size()); }
    bool has(int v) const { return v == 0 || parent[v] >= 0; }

    /// Returns the place that it had among its siblings.
    int detach(int v)
    {
        std::vector<int>& siblings = children[std::exchange(parent[v], -1)];
        const auto next = siblings.erase(std::find(siblings.begin(), siblings.end(), v));
        return static_cast<int>(next - siblings.begin());
    }

    void attach(int v, int above, int place)
    {
        parent[v] = above;
        children[above].insert(children[above].begin() + place, v);
    }

    int add_vertex(int label)
    {
        parent.push_back(-1);
        children.emplace_back();
        labels.push_back(label);
        return size() - 1;
    }

    parents parent;
    std::vector<std::vector<int>> children;
    std::vector<int> labels;
};

/// Moves, relabels, inserts, wraps or removes a vertex. Returns how many vertices that has changed.
inline int edit_once(ordered_tree& tree, std::mt19937& random)
{
    const int v = below(tree.size(), random);
    const int other = below(tree.size(), random);
    if (v == 0 || !tree.has(v) || !tree.has(other))
        return 0;
    const int above = tree.parent[v];
    const auto any_place = [&] {
        return below(static_cast<int>(tree.children[other].size()) + 1, random);
    };
    switch (below(5, random))
    {
    case 0:
        for (int a = other; a >= 0; a = tree.parent[a])
            if (a == v)
                return 0;
        tree.detach(v);
        tree.attach(v, other, any_place());
        return 1;
    case 1:
        return std::exchange(tree.labels[v], tree.labels[other]) != tree.labels[other] ? 1 : 0;
    case 2:
        tree.attach(tree.add_vertex(tree.labels[v]), other, any_place());
        return 1;
    case 3:
    {
        const int wrapper = tree.add_vertex(tree.labels[other]);
        tree.attach(wrapper, above, tree.detach(v));
        tree.attach(v, wrapper, 0);
        return 2;
    }
    default:
    {
        const std::vector<int> orphans = std::exchange(tree.children[v], {});
        int place = tree.detach(v);
        for (const int orphan : orphans)
            tree.attach(orphan, above, place++);
        return 1 + static_cast<int>(orphans.size());
    }
    }
}

/// A BGL graph whose edges go from parent to child in their order, and its labels. The vertices are
/// numbered level by level, so a number does not tell a vertex's partner.
template <class Graph>
std::pair<Graph, std::vector<int>> to_directed(const ordered_tree& tree)
{
    std::pair<Graph, std::vector<int>> result{Graph(1), {}};
    std::vector<int> listed{0};
    for (std::size_t next = 0; next < listed.size(); ++next)
    {
        result.second.push_back(tree.labels[listed[next]]);
        for (const int child : tree.children[listed[next]])
        {
            add_edge(next, listed.size(), result.first);
            listed.push_back(child);
        }
    }
    return result;
}
} // namespace families

#endif
