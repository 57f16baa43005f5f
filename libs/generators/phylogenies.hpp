// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Trees with taxa at their leaves, for the benchmarks and the tests.

#ifndef COMMON_SUBTREE_GENERATORS_PHYLOGENIES_HPP
#define COMMON_SUBTREE_GENERATORS_PHYLOGENIES_HPP

#include "generators/tree_families.hpp"

#include <random>
#include <utility>
#include <vector>

namespace families
{
struct phylogeny
{
    parents tree;
    std::vector<int> taxa; // By vertex; -1 for a vertex with children.
};

/// A random leaf splits in two until there are enough, which is Yule's model.
inline parents random_binary_tree(int leaves, std::mt19937& random)
{
    parents tree{-1};
    for (std::vector<int> tips{0}; static_cast<int>(tips.size()) < leaves;)
    {
        int& tip = tips[below(static_cast<int>(tips.size()), random)];
        tree.insert(tree.end(), 2, tip);
        tip = static_cast<int>(tree.size()) - 2;
        tips.push_back(tip + 1);
    }
    return tree;
}

/// The leaves get the taxa 0, 1, 2 and so on in a random order.
inline phylogeny with_shuffled_taxa(const parents& tree, std::mt19937& random)
{
    phylogeny result{tree, std::vector<int>(tree.size())};
    for (const int parent : tree)
        if (parent >= 0)
            result.taxa[parent] = -1;
    std::vector<int*> named;
    for (int& taxon : result.taxa)
        if (taxon == 0)
        {
            taxon = static_cast<int>(named.size());
            named.push_back(&taxon);
            std::swap(taxon, *named[below(taxon + 1, random)]);
        }
    return result;
}
} // namespace families

#endif
