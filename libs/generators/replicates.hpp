// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Phylogenies that differ as bootstrap replicates do.

#ifndef COMMON_SUBTREE_GENERATORS_REPLICATES_HPP
#define COMMON_SUBTREE_GENERATORS_REPLICATES_HPP

#include "generators/phylogenies.hpp"

#include <algorithm>
#include <random>
#include <utility>
#include <vector>

namespace families
{
/// Each of the `doubtful` inner vertices, with a chance of one in three, trades a child for its own
/// sibling. A parent may then have a greater number than its child.
inline phylogeny replicate(phylogeny of, const std::vector<int>& doubtful, std::mt19937& random)
{
    parents& tree = of.tree;
    const auto any_child = [&](int parent, int but) {
        std::vector<int> children;
        for (int v = 0; v < static_cast<int>(tree.size()); ++v)
            if (tree[v] == parent && v != but)
                children.push_back(v);
        return children[below(static_cast<int>(children.size()), random)];
    };
    for (const int v : doubtful)
        if (below(3, random) == 0)
        {
            const int child = any_child(v, -1);
            const int sibling = any_child(tree[v], v);
            std::swap(tree[child], tree[sibling]);
        }
    return of;
}

/// Replicates of one random binary tree, in which one inner edge in `one_in` is doubtful.
inline std::vector<phylogeny> replicates(int count, int taxa, int one_in, std::mt19937& random)
{
    const phylogeny truth = with_shuffled_taxa(random_binary_tree(taxa, random), random);
    std::vector<int> doubtful;
    for (int v = 1; v < static_cast<int>(truth.tree.size()); ++v)
        if (truth.taxa[v] < 0 && below(one_in, random) == 0)
            doubtful.push_back(v);
    std::vector<phylogeny> all(count);
    std::generate(all.begin(), all.end(), [&] { return replicate(truth, doubtful, random); });
    return all;
}
} // namespace families

#endif
