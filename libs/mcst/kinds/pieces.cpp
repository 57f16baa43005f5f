// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/kinds/pieces.hpp"

#include "mcst/kinds/control.hpp"
#include "mcst/kinds/table_candidates.hpp"
#include "mcst/output/common_part.hpp"

#include <boost/graph/common_pieces.hpp>

#include <algorithm>
#include <chrono>
#include <limits>
#include <numeric>

namespace mcst
{
namespace bg = boost::graph;

namespace
{
/// A forest whose edges lead away from its roots, and keep their places in the list.
struct directed_forest : tree_graph
{
    using directed_category = boost::directed_tag;

    explicit directed_forest(const tree_graph& graph) : tree_graph(graph), arcs(tree->edges)
    {
        hung_forest(*tree, tree->root).direct(arcs);
        edge_labels.resize(arcs.size());
    }

    std::vector<readers::labelled_tree::edge> arcs;

    friend int source(int e, const directed_forest& g) { return g.arcs[e].source; }
    friend int target(int e, const directed_forest& g) { return g.arcs[e].target; }
    friend boost::typed_identity_property_map<int> get(boost::vertex_index_t,
                                                       const directed_forest&)
    {
        return {};
    }
};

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

auto edge_weights(const tree_graph& first, const tree_graph& second, const scoring& scores)
{
    return bg::make_label_weight_map(first.edge_labels.data(), second.edge_labels.data(),
                                     std::cref(scores.edges()));
}

optimum pieces_of_graphs(const weighted_graphs& graphs, const pair_rules& rules)
{
    const subgraph_options& given = graphs.match.subgraph;
    progress_bar bar;
    const auto parameters =
        control_parameters(graphs.match, bar)
            .vertex_weight_map(penalised_weights(graphs, rules))
            .edge_weight_map(edge_weights(graphs.first, graphs.second, graphs.scores))
            .match_by(match_kind::subgraph)
            .accept_unproven(true)
            .lone_ring_vertices(!given.no_lone_ring_atoms);
    if (!given.time_limit)
        return solve(graphs.first, graphs.second, graphs.match, parameters);
    return solve(graphs.first, graphs.second, graphs.match,
                 parameters.search_budget(std::chrono::duration<double>(*given.time_limit)));
}

optimum pieces_of_forests(const weighted_graphs& graphs, const pair_rules& rules)
{
    const match_options& match = graphs.match;
    const scoring& scores = graphs.scores;
    const directed_forest first(graphs.first);
    const directed_forest second(graphs.second);
    const auto solve_with = [&](const auto& parameters) {
        return match.kind == match_kind::embedding
                   ? solve(first, second, match, parameters.skip_cost(match.skip_cost))
                   : solve(first, second, match, parameters);
    };

    // Roots would leave out the other trees of a forest.
    const bool hangs_all = match.pieces && match.roots == rooting::keep_ancestry;
    progress_bar bar;
    const auto common = control_parameters(match, bar)
                            .roots(first.tree->root, second.tree->root)
                            .root_by(hangs_all ? rooting::none : match.roots)
                            .keep_direction(hangs_all)
                            .keep_order(match.ordered);
    const int* const labels1 = first.vertex_labels.data();
    const int* const labels2 = second.vertex_labels.data();
    if (!rules.penalty && !scores.has_table())
        return solve_with(common.vertex_weight_map(bg::make_label_weight_map(labels1, labels2)));

    const auto with_edges = common.edge_weight_map(edge_weights(first, second, scores));
    partner_lists candidates = rules.candidates;
    if (!candidates)
        if (auto listed = table_candidates::find(scores, first.vertex_labels, second.vertex_labels))
            candidates = std::move(*listed);
    if (!rules.penalty && !candidates)
        return solve_with(with_edges.vertex_weight_map(
            bg::make_label_weight_map(labels1, labels2, std::cref(scores.vertices()))));

    std::vector<int> all(second.tree->order());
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
