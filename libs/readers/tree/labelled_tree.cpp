// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/tree/labelled_tree.hpp"

#include "readers/tree/components.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace readers
{
namespace
{
/// Marks `tree.root` and, in each other tree of a forest, the one vertex that is no child, or
/// else the one that no edge leads from, or else the first.
std::vector<bool> find_roots(const labelled_tree& tree)
{
    const int order = static_cast<int>(tree.order());
    std::vector<bool> is_root(order);
    is_root[tree.root] = true;
    if (tree.edges.size() + 1 == tree.order())
        return is_root;

    const std::vector<int> component = find_components(tree.order(), tree.edges);
    std::vector<bool> has_root(order);
    has_root[component[tree.root]] = true;
    const auto offer = [&](int v) {
        if (!has_root[component[v]])
            is_root[v] = has_root[component[v]] = true;
    };
    const edge_end child = find_child_end(tree).value_or(&labelled_tree::edge::target);
    for (const edge_end end : {child, &labelled_tree::edge::source})
    {
        const std::vector<int> candidates = vertices_without(end, tree);
        std::vector<int> counts(order);
        for (const int v : candidates)
            ++counts[component[v]];
        for (const int v : candidates)
            if (counts[component[v]] == 1)
                offer(v);
    }
    for (int v = 0; v < order; ++v)
        offer(v);
    return is_root;
}

int other_end(const labelled_tree::edge& e, int v)
{
    return e.source == v ? e.target : e.source;
}

/// The edge from each vertex to its parent; not meaningful for a root. Each vertex starts with the
/// exclusive or of all its edges, and leaves are peeled off until only that edge is left in it.
std::vector<std::size_t> find_parent_edges(const labelled_tree& tree,
                                           const std::vector<bool>& is_root)
{
    std::vector<int> degrees = degrees_of(tree);
    std::vector<std::size_t> upward(tree.order());
    for (std::size_t e = 0; e < tree.edges.size(); ++e)
    {
        upward[tree.edges[e].source] ^= e;
        upward[tree.edges[e].target] ^= e;
    }
    for (int start = 0; start < static_cast<int>(tree.order()); ++start)
        for (int v = start; degrees[v] == 1 && !is_root[v];)
        {
            const int parent = other_end(tree.edges[upward[v]], v);
            upward[parent] ^= upward[v];
            --degrees[parent];
            --degrees[v];
            v = parent;
        }
    return upward;
}
} // namespace

std::optional<edge_end> find_child_end(const labelled_tree& tree)
{
    for (const edge_end end : {&labelled_tree::edge::target, &labelled_tree::edge::source})
    {
        std::vector<int> parents(tree.order());
        if (std::all_of(tree.edges.begin(), tree.edges.end(),
                        [&](const labelled_tree::edge& e) { return ++parents[e.*end] == 1; }))
            return end;
    }
    return std::nullopt;
}

std::vector<int> vertices_without(edge_end end, const labelled_tree& tree)
{
    std::vector<bool> is_end(tree.order());
    for (const labelled_tree::edge& e : tree.edges)
        is_end[e.*end] = true;
    std::vector<int> found;
    for (int v = 0; v < static_cast<int>(tree.order()); ++v)
        if (!is_end[v])
            found.push_back(v);
    return found;
}

std::optional<int> first_vertex_without(edge_end end, const labelled_tree& tree)
{
    const std::vector<int> found = vertices_without(end, tree);
    return found.empty() ? std::nullopt : std::optional(found[0]);
}

std::vector<int> degrees_of(const labelled_tree& tree)
{
    std::vector<int> degrees(tree.order());
    for (const labelled_tree::edge& e : tree.edges)
    {
        ++degrees[e.source];
        ++degrees[e.target];
    }
    return degrees;
}

double joined_length(double first, double second)
{
    return std::isnan(first) ? second : std::isnan(second) ? first : first + second;
}

std::vector<bool> find_leaves(const labelled_tree& tree)
{
    const std::vector<int> degrees = degrees_of(tree);
    std::vector<bool> is_leaf(tree.order());
    for (std::size_t v = 0; v < tree.order(); ++v)
        is_leaf[v] = degrees[v] <= 1;
    if (tree.has_one_root && degrees[tree.root] == 1)
        is_leaf[tree.root] = false;
    return is_leaf;
}

int copy_vertex(const labelled_tree& tree, int v, labelled_tree& copy)
{
    copy.ids.push_back(tree.ids[v]);
    copy.labels.push_back(tree.labels[v]);
    if (!tree.points.empty())
        copy.points.push_back(tree.points[v]);
    if (!tree.positions.empty())
        copy.positions.push_back(tree.positions[v]);
    return static_cast<int>(copy.order()) - 1;
}

labelled_tree contract(const labelled_tree& tree)
{
    if (tree.has_cycles)
        throw std::invalid_argument("a graph with cycles cannot be contracted");
    const int order = static_cast<int>(tree.order());
    const std::vector<int> degrees = degrees_of(tree);
    const std::vector<bool> is_root = find_roots(tree);
    const std::vector<std::size_t> upward = find_parent_edges(tree, is_root);

    labelled_tree result;
    constexpr int removed = -1;
    std::vector<int> new_index(order, removed);
    for (int v = 0; v < order; ++v)
        if (degrees[v] != 2 || is_root[v])
            new_index[v] = copy_vertex(tree, v, result);
    // A joined edge takes the place of its top edge, which keeps the order of children.
    struct path
    {
        labelled_tree::edge ends{removed, removed};
        double length = 0;
    };
    std::vector<path> paths(tree.edges.size());
    for (int child = 0; child < order; ++child)
    {
        if (new_index[child] == removed || is_root[child])
            continue;
        int above = child;
        std::size_t last_edge = 0;
        double length = std::nan("");
        do
        {
            last_edge = upward[above];
            if (!tree.lengths.empty())
                length = joined_length(length, tree.lengths[last_edge]);
            above = other_end(tree.edges[last_edge], above);
        } while (new_index[above] == removed);
        paths[last_edge] = {{new_index[above], new_index[child]}, length};
    }
    for (std::size_t e = 0; e < paths.size(); ++e)
    {
        if (paths[e].ends.source == removed)
            continue;
        result.edges.push_back(paths[e].ends);
        if (!tree.lengths.empty())
            result.lengths.push_back(paths[e].length);
        if (!tree.edge_labels.empty())
            result.edge_labels.push_back(tree.edge_labels[e]);
    }
    result.entry = tree.entry;
    result.name = tree.name;
    result.dropped_parts = tree.dropped_parts;
    result.root = new_index[tree.root];
    result.has_one_root = tree.has_one_root;
    result.marked_unrooted = tree.marked_unrooted;
    return result;
}
} // namespace readers
