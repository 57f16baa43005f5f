// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The search behind --pieces, for every kind of match. --nearest uses it for one piece too.

#ifndef COMMON_SUBTREE_MCST_KINDS_PIECES_HPP
#define COMMON_SUBTREE_MCST_KINDS_PIECES_HPP

#include "mcst/kinds/comparison.hpp"
#include "mcst/kinds/near_points.hpp"
#include "mcst/kinds/tree_graph.hpp"

#include <functional>

namespace mcst
{
struct weighted_graphs
{
    const tree_graph& first;
    const tree_graph& second;
    const scoring& scores;
    const match_options& match;

    double vertex_weight(std::size_t u, std::size_t v) const
    {
        return scores.vertices()(first.vertex_labels[u], second.vertex_labels[v]);
    }
};

/// What counts for a pair of vertices beside its labels. Either may be empty.
struct pair_rules
{
    std::function<double(int, int)> penalty; // Infinity forbids the pair.
    partner_lists candidates; // They only save time: `penalty` must forbid all other pairs.
};

/// The largest piece comes first. Without `match.pieces` there is only one, and it is the heaviest.
optimum find_pieces(const weighted_graphs& graphs, const pair_rules& rules = {});
} // namespace mcst

#endif
