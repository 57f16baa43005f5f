// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Tells phylogenies and tracings by their shape and labels.

#include "mcst/kinds/advice.hpp"

#include "mcst/output/output.hpp"

#include <algorithm>

namespace mcst
{
namespace
{
bool is_mostly_unbranched_tracing(const readers::labelled_tree& tree)
{
    if (tree.points.empty())
        return false;
    const std::vector<int> degrees = readers::degrees_of(tree);
    return 2 * static_cast<std::size_t>(std::count(degrees.begin(), degrees.end(), 2))
           > tree.order();
}

/// Most leaves have a name, and most other vertices have none.
bool is_phylogeny(const readers::labelled_tree& tree)
{
    const std::vector<bool> is_leaf = readers::find_leaves(tree);
    std::ptrdiff_t named_leaves = 0;  // Less those without a name.
    std::ptrdiff_t unnamed_inner = 0; // Less those with one.
    for (std::size_t v = 0; v < tree.order(); ++v)
        (is_leaf[v] ? named_leaves : unnamed_inner) +=
            tree.labels[v].empty() == is_leaf[v] ? -1 : 1;
    return named_leaves > 0 && unnamed_inner > 0;
}

bool advise_on_tracing(const readers::labelled_tree& tree, const match_options& match)
{
    if (match.contract || match.nearest || !is_mostly_unbranched_tracing(tree))
        return false;
    report_error("hint: most points of this tracing are unbranched, so the weight depends on how "
                 "densely it was sampled; "
                 "to compare the branches, give --match embedding --contract --lengths");
    return true;
}

bool advise_on_molecule(const readers::labelled_tree& tree)
{
    if (tree.is_block_tree)
        report_error("hint: this compares ring systems whole; to compare molecules atom by atom, "
                     "give --match subgraph");
    return tree.is_block_tree;
}

void advise_on_phylogeny(const match_options& match)
{
    if (!match.ignore_labels && match.weights.empty() && !match.unequal && !match.by_length)
        report_error("hint: this weight counts unnamed inner vertices; to count the taxa on which "
                     "phylogenies agree, give --match agreement");
}
} // namespace

void advise(const readers::labelled_tree& tree, const match_options& match)
{
    if (match.is_default_kind && !advise_on_molecule(tree) && !advise_on_tracing(tree, match)
        && is_phylogeny(tree))
        advise_on_phylogeny(match);
}

void advise(const tree_pair& trees, const mapping& pairs, const match_options& match)
{
    if (!match.is_default_kind || advise_on_molecule(trees[0]) || advise_on_tracing(trees[0], match)
        || advise_on_tracing(trees[1], match))
        return;
    const auto is_unnamed = [&](const auto& pair) { return trees[0].labels[pair.first].empty(); };
    const std::size_t unnamed = std::count_if(pairs.begin(), pairs.end(), is_unnamed);
    if (2 * unnamed > pairs.size() && is_phylogeny(trees[0]) && is_phylogeny(trees[1]))
        advise_on_phylogeny(match);
}
} // namespace mcst
