// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Cores of small collections, straight from their definitions.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_EXHAUSTIVE_CORES_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_EXHAUSTIVE_CORES_HPP

#include "support/exhaustive_subgraphs.hpp"

#include <algorithm>
#include <bitset>
#include <cstddef>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace support
{
struct plain_member
{
    std::vector<int> labels;
    std::vector<std::pair<int, int>> edges;
    std::vector<int> edge_labels;

    int order() const { return static_cast<int>(labels.size()); }

    /// Of a forest that hangs from `root`: -1 there, and -2 in other trees.
    std::vector<int> parents_from(int root) const
    {
        std::vector<int> parents(labels.size(), -2);
        parents[root] = -1;
        for (int round = 0; round < order(); ++round)
            for (const auto& [a, b] : edges)
                if ((parents[a] == -2) != (parents[b] == -2))
                    parents[parents[a] == -2 ? a : b] = parents[a] == -2 ? b : a;
        return parents;
    }
};

/// Whether vertices of one member can be mapped to those of another. Each root is vertex 0.
class core_definition
{
public:
    using mapping = subgraph_rules::mapping;

    struct rules
    {
        bool keeps_ancestry = false;
        bool maps_roots = false;
        bool lone_ring_vertices = true;
    };

    core_definition(const plain_member& a, const plain_member& b, const rules& asked)
        : m_rules{{a.order(), a.edges},
                  {b.order(), b.edges},
                  equal_in(a.labels, b.labels),
                  equal_in(a.edge_labels, b.edge_labels),
                  asked.lone_ring_vertices},
          m_asked(asked), m_parents_a(a.parents_from(0)), m_parents_b(b.parents_from(0))
    {
    }

    bool is_valid(const mapping& pairs) const
    {
        if (m_asked.maps_roots && std::count(pairs.begin(), pairs.end(), std::pair(0, 0)) == 0)
            return false;
        if (m_asked.keeps_ancestry)
            for (const auto& [u, v] : pairs)
                for (const auto& [x, y] : pairs)
                    if (m_parents_a[u] == -2 || m_parents_b[v] == -2
                        || (m_parents_a[u] == x) != (m_parents_b[v] == y))
                        return false;
        return m_rules.weigh(pairs).has_value();
    }

    /// Tries all images for the pairs from `done` on.
    bool can_map(mapping& pairs, std::size_t done = 0) const
    {
        if (done == pairs.size())
            return is_valid(pairs);
        for (int& v = pairs[done].second = 0; v < m_rules.h.order(); ++v)
            if (m_rules.gain(pairs, done) && can_map(pairs, done + 1))
                return true;
        return false;
    }

private:
    static subgraph_rules::weights equal_in(const std::vector<int>& a, const std::vector<int>& b)
    {
        return [&a, &b](int i, int j) { return a[i] == b[j] ? std::optional(0) : std::nullopt; };
    }

    subgraph_rules m_rules;
    rules m_asked;
    std::vector<int> m_parents_a;
    std::vector<int> m_parents_b;
};

/// Tries every set of vertices of every member.
inline int largest_core(const std::vector<plain_member>& members, int needed,
                        const core_definition::rules& asked)
{
    std::size_t best = 0;
    for (std::size_t own = 0; own + needed <= members.size(); ++own)
    {
        std::vector<core_definition> with;
        for (std::size_t other = own; other < members.size(); ++other)
            with.emplace_back(members[own], members[other], asked);
        for (unsigned set = 1; set < 1U << members[own].order(); ++set)
        {
            core_definition::mapping pairs;
            for (int v = 0; v < members[own].order(); ++v)
                if ((set >> v & 1) != 0)
                    pairs.emplace_back(v, v);
            const auto has_it = [&](const core_definition& other) { return other.can_map(pairs); };
            if (pairs.size() > best && with[0].is_valid(pairs)
                && std::count_if(with.begin() + 1, with.end(), has_it) + 1 >= needed)
                best = pairs.size();
        }
    }
    return static_cast<int>(best);
}

/// What a tree says of some of its leaves: their clades or, hung from the first, their splits.
/// Nothing if they do not lie in one tree.
inline std::optional<std::set<std::vector<bool>>>
clades_of(const plain_member& tree, const std::vector<int>& leaves, std::optional<int> root)
{
    const std::vector<int> parents = tree.parents_from(root.value_or(leaves[0]));
    std::vector<std::vector<bool>> below(tree.order(), std::vector<bool>(leaves.size()));
    for (std::size_t i = root ? 0 : 1; i < leaves.size(); ++i)
        for (int v = leaves[i]; v != -1; v = parents[v])
        {
            if (v == -2)
                return std::nullopt;
            below[v][i] = true;
        }
    below.emplace_back(leaves.size());
    return std::set(below.begin(), below.end());
}

/// Tries every set of the taxa from 0 to `taxa` - 1, which only leaves have as labels.
inline int most_agreeing(const std::vector<plain_member>& trees, int taxa, std::optional<int> root)
{
    std::size_t best = 0;
    for (unsigned set = 1; set < 1U << taxa; ++set)
    {
        const std::size_t size = std::bitset<32>(set).count();
        const auto clades_in = [&](const plain_member& tree) {
            std::vector<int> leaves;
            for (int taxon = 0; taxon < taxa; ++taxon)
                for (int v = 0; v < tree.order(); ++v)
                    if ((set >> taxon & 1) != 0 && tree.labels[v] == taxon)
                        leaves.push_back(v);
            return leaves.size() == size ? clades_of(tree, leaves, root) : std::nullopt;
        };
        if (size <= best)
            continue;
        const auto first = clades_in(trees[0]);
        if (first && std::all_of(trees.begin() + 1, trees.end(), [&](const plain_member& tree) {
                return clades_in(tree) == first;
            }))
            best = size;
    }
    return static_cast<int>(best);
}
} // namespace support

#endif
