// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The search behind --pieces, for every kind of match. --nearest uses it for one piece too.

#include "mcst/kinds/weighted_graphs.hpp"

#include "mcst/output/common_part.hpp"

#include <boost/graph/common_pieces.hpp>

#include <algorithm>
#include <limits>
#include <numeric>

namespace mcst
{
namespace bg = boost::graph;

namespace
{
/// Keeps the order of pieces that are equally large.
void put_largest_first(optimum& best)
{
    std::vector<mapping> pieces = split_into_pieces(best.pairs, best.piece_of);
    std::stable_sort(pieces.begin(), pieces.end(),
                     [](const mapping& a, const mapping& b) { return a.size() > b.size(); });
    best.pairs.clear();
    best.piece_of.clear();
    for (std::size_t piece = 0; piece < pieces.size(); ++piece)
    {
        best.pairs.insert(best.pairs.end(), pieces[piece].begin(), pieces[piece].end());
        best.piece_of.resize(best.pairs.size(), piece);
    }
}

template <class Graph, class Parameters>
optimum solve(const Graph& first, const Graph& second, const match_options& match,
              const Parameters& parameters)
{
    const auto result = bg::common_pieces(
        first, second,
        parameters.piece_cost(match.pieces ? match.piece_cost
                                           : std::numeric_limits<double>::infinity()));
    optimum best = make_optimum(result.weight, result.mapping);
    best.is_proven = result.is_proven;
    for (const auto& path : result.paths)
        if (!path.skipped1.empty() || !path.skipped2.empty())
            best.detours.push_back(
                {best.pairs[path.from], best.pairs[path.to], {path.skipped1, path.skipped2}});
    if (match.pieces)
    {
        best.piece_of = result.piece_of;
        put_largest_first(best);
    }
    return best;
}

auto penalised_weights(const weighted_graphs& graphs, const pair_rules& rules)
{
    return [&graphs, &rules](int u, int v) {
        return graphs.vertex_weight(u, v) - (rules.penalty ? rules.penalty(u, v) : 0);
    };
}

optimum pieces_of_graphs(const weighted_graphs& graphs, const pair_rules& rules)
{
    progress_bar bar;
    return solve(graphs.first, graphs.second, graphs.match,
                 graphs.subgraph_keywords(bar)
                     .match_by(match_kind::subgraph)
                     .vertex_weight_map(penalised_weights(graphs, rules)));
}

optimum pieces_of_forests(const weighted_graphs& graphs, const pair_rules& rules)
{
    const match_options& match = graphs.match;
    const auto edges1 = edges_from_roots(*graphs.first.tree);
    const auto edges2 = edges_from_roots(*graphs.second.tree);
    const downward_graph first{graphs.first.order, &edges1};
    const downward_graph second{graphs.second.order, &edges2};
    const auto solve_with = [&](const auto& parameters) {
        return match.kind == match_kind::embedding
                   ? solve(first, second, match, parameters.skip_cost(match.skip_cost))
                   : solve(first, second, match, parameters);
    };

    progress_bar bar;
    const auto common =
        graphs.tree_keywords(bar, match.hangs_all_trees() ? rooting::none : match.roots)
            .keep_direction(match.hangs_all_trees())
            .keep_order(match.ordered);
    if (!rules.penalty && !graphs.scores.has_table())
        return solve_with(common.vertex_weight_map(graphs.equal_labels()));

    const auto with_edges = common.edge_weight_map(graphs.edge_table());
    partner_lists candidates = rules.candidates;
    if (!candidates)
        candidates = allowed_by_table(graphs.scores, graphs.first.vertex_labels,
                                      graphs.second.vertex_labels);
    if (!rules.penalty && !candidates)
        return solve_with(with_edges.vertex_weight_map(graphs.vertex_table()));

    std::vector<int> all(second.order);
    std::iota(all.begin(), all.end(), 0);
    if (!candidates)
        candidates = [&all](int) -> const std::vector<int>& { return all; };
    return solve_with(with_edges.vertex_weight_map(penalised_weights(graphs, rules))
                          .candidates(std::cref(candidates)));
}
} // namespace

optimum find_pieces(const weighted_graphs& graphs, const pair_rules& rules)
{
    return graphs.match.kind == match_kind::subgraph ? pieces_of_graphs(graphs, rules)
                                                     : pieces_of_forests(graphs, rules);
}
} // namespace mcst
