// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two trees with their weights, and the searches that subtrees, embeddings and subgraphs share.

#ifndef COMMON_SUBTREE_MCST_KINDS_WEIGHTED_GRAPHS_HPP
#define COMMON_SUBTREE_MCST_KINDS_WEIGHTED_GRAPHS_HPP

#include "mcst/kinds/candidates.hpp"
#include "mcst/kinds/comparison.hpp"
#include "mcst/kinds/tree_graph.hpp"

#include <functional>

namespace mcst
{
/// Weights go to the library as maps of labels, from which it learns which subtrees are alike and
/// which pairs are allowed.
struct weighted_graphs
{
    /// All three must outlive this.
    weighted_graphs(const tree_pair& trees, scoring& given_scores, const match_options& given_match)
        : first(trees[0], given_scores), second(trees[1], given_scores), scores(given_scores),
          match(given_match)
    {
    }

    tree_graph first;
    tree_graph second;
    const scoring& scores;
    const match_options& match;

    double vertex_weight(std::size_t u, std::size_t v) const
    {
        return scores.vertices()(first.vertex_labels[u], second.vertex_labels[v]);
    }

    auto equal_labels() const
    {
        return boost::graph::make_label_weight_map(first.vertex_labels.data(),
                                                   second.vertex_labels.data());
    }

    auto vertex_table() const
    {
        return boost::graph::make_label_weight_map(
            first.vertex_labels.data(), second.vertex_labels.data(), std::cref(scores.vertices()));
    }

    auto edge_table() const
    {
        return boost::graph::make_label_weight_map(
            first.edge_labels.data(), second.edge_labels.data(), std::cref(scores.edges()));
    }

    /// The keywords of trees, but for their weights and order. One chain serves every rooting, so
    /// that each call of the library is compiled once.
    auto tree_keywords(progress_bar& bar, rooting roots) const
    {
        return control_parameters(match, bar)
            .roots(first.tree->root, second.tree->root)
            .root_by(roots);
    }

    /// The keywords of subgraphs, but for the weights of vertices.
    auto subgraph_keywords(progress_bar& bar) const
    {
        return control_parameters(match, bar)
            .edge_weight_map(edge_table())
            .accept_unproven(true)
            .lone_ring_vertices(!match.subgraph.no_lone_ring_atoms)
            .search_budget(match.subgraph.search_budget());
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

/// Of the heaviest mappings, one with the least sum of squared distances. Several pieces are as
/// heavy as without regard to distance, but need not be the nearest. Reports the RMSD as a finding.
/// Both graphs must have passed `check_positions`.
optimum find_nearest(const weighted_graphs& graphs);

/// The answer under --pieces or --nearest, which all kinds find alike. Nothing without them.
inline std::optional<optimum> find_pieces_or_nearest(const weighted_graphs& graphs)
{
    if (graphs.match.nearest)
        return find_nearest(graphs);
    return graphs.match.pieces ? std::optional(find_pieces(graphs)) : std::nullopt;
}
} // namespace mcst

#endif
