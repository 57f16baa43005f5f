// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Several common subtrees, embeddings or subgraphs of two graphs, which share no vertex.

#ifndef BOOST_GRAPH_COMMON_PIECES_HPP
#define BOOST_GRAPH_COMMON_PIECES_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/collection/collection_types.hpp>
#include <boost/graph/common_subtree/front/piece_parameters.hpp>
#include <boost/graph/common_subtree/pieces/engine.hpp>
#include <boost/graph/maximum_common_bbp_subgraph.hpp>
#include <boost/graph/maximum_common_embedding.hpp>
#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/pieces/find_pieces.ipp>
#include <boost/graph/common_subtree/pieces/find_subgraph_pieces.ipp>
#endif

#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost::graph
{
template <class Graph1, class Graph2, class Weight>
struct common_pieces_result
{
    /// One edge of an embedded tree: a path in each graph, between two pairs.
    struct path_pair
    {
        /// The places of the two pairs in `mapping`. `from` is the earlier one.
        std::size_t from;
        std::size_t to;

        /// The inner vertices of the two paths, in their order from the earlier pair.
        std::vector<detail::vertex_of<Graph1>> skipped1;
        std::vector<detail::vertex_of<Graph2>> skipped2;
    };

    /// That of all pieces, less the piece cost for each but the first. Zero if there is no result.
    Weight weight = 0;

    /// The pairs, piece after piece. Empty if there is no result.
    std::vector<std::pair<detail::vertex_of<Graph1>, detail::vertex_of<Graph2>>> mapping;

    /// `mapping[i]` belongs to the piece with the number `piece_of[i]`, which counts from 0.
    std::vector<std::size_t> piece_of;
    std::size_t piece_count = 0;

    /// The common edges within the pieces, unless those are embeddings.
    std::vector<std::pair<detail::edge_of<Graph1>, detail::edge_of<Graph2>>> edge_mapping;

    /// Only for embeddings.
    std::vector<path_pair> paths;

    /// False if a search in a cage ran past its budget under `accept_unproven(true)`. A single
    /// piece may then be heavier than the result.
    bool is_proven = true;
};

namespace detail::BOOST_GRAPH_ABI
{
template <class Chain>
inline constexpr bool has_skip_costs =
    has_any<Chain, keyword::skip_cost, keyword::skip_cost1_map, keyword::skip_cost2_map>;

/// Refuses the keywords that the kind cannot use.
template <class Chain>
match_kind kind_of_pieces(const Chain& chain)
{
    const match_kind kind = detail::parameter<keyword::match_by>(
        chain, has_skip_costs<Chain> ? match_kind::embedding : match_kind::subtree);
    if (kind == match_kind::agreement)
        throw std::invalid_argument("common_pieces does not offer match_kind::agreement");
    if (has_skip_costs<Chain> && kind != match_kind::embedding)
        throw std::invalid_argument("a skip cost needs match_kind::embedding");
    if (kind == match_kind::subgraph && detail::find_rooting_or_direction(chain) != rooting::none)
        throw std::invalid_argument("match_kind::subgraph has no roots");
    if (kind != match_kind::subgraph
        && has_any<Chain, keyword::search_budget, keyword::accept_unproven,
                   keyword::lone_ring_vertices>)
        throw std::invalid_argument(
            "search_budget, accept_unproven and lone_ring_vertices need match_kind::subgraph");
    return kind;
}

/// `vertices_of` gives the descriptors of a pair.
template <class Result, class VerticesOf>
void list_pairs(const std::vector<embedded_pair>& pairs, VerticesOf vertices_of, Result& result)
{
    result.mapping.reserve(pairs.size());
    result.piece_of.reserve(pairs.size());
    for (const embedded_pair& pair : pairs)
    {
        result.piece_count += pair.from == none ? 1 : 0;
        result.mapping.push_back(vertices_of(pair.vertices));
        result.piece_of.push_back(result.piece_count - 1);
    }
}

template <class TreePair, class Weigher, class Cost, class Result>
void pieces_of_subtrees(const TreePair& trees, const Weigher& weights, Cost piece_cost,
                        Result& result)
{
    std::vector<embedded_pair> pairs;
    const auto solver = [&](const auto& input) {
        using score = typename std::decay_t<decltype(input)>::score_type;
        const auto weight =
            detail::find_subtree_pieces(input, detail::piece_cost_score<score>(piece_cost), &pairs);
        result.weight = weight ? detail::to_weight<typename Weigher::weight_type>(*weight) : 0;
    };
    trees.solve(weights, solver, piece_headroom);
    detail::list_pairs(
        pairs, [&](const auto& ids) { return trees.vertices_of(ids); }, result);
    for (const embedded_pair& pair : pairs)
        if (pair.from != none)
            result.edge_mapping.push_back(
                trees.edges_between(pairs[pair.from].vertices, pair.vertices));
}

template <class TreePair, class Weigher, class SkipCosts, class Cost, class Result>
void pieces_of_embeddings(const TreePair& trees, const Weigher& weights,
                          const SkipCosts& skip_costs, Cost piece_cost, Result& result)
{
    std::vector<embedded_pair> pairs;
    detail::solve_with_skip_costs(trees, weights, skip_costs, [&](const auto& input) {
        using score = typename std::decay_t<decltype(input)>::score_type;
        const auto weight = detail::find_embedding_pieces(
            input, detail::piece_cost_score<score>(piece_cost), &pairs);
        result.weight = weight ? detail::to_weight<typename Weigher::weight_type>(*weight) : 0;
    });
    detail::list_pairs(
        pairs, [&](const auto& ids) { return trees.vertices_of(ids); }, result);
    for (std::size_t to = 0; to < pairs.size(); ++to)
        if (const embedded_pair& pair = pairs[to]; pair.from != none)
            result.paths.push_back(
                {static_cast<std::size_t>(pair.from), to,
                 detail::descriptors_of(trees.of_first(pair.skipped), trees.graphs.first),
                 detail::descriptors_of(trees.of_second(pair.skipped), trees.graphs.second)});
}

template <class First, class Second, class Weigher, class Cost, class Result>
void pieces_of_subgraphs(const numbered_pair<First, Second>& graphs, const Weigher& weights,
                         const candidate_lists* candidates, const bbp_options& options,
                         Cost piece_cost, Result& result)
{
    ring_pair rings(graphs, options);
    std::vector<embedded_pair> pairs;
    const auto solver = [&](const auto& g, const auto& h, const auto& vertices, const auto& edges) {
        using score = decltype(detail::weigh_item(vertices, 0, 0));
        return detail::find_subgraph_pieces<score>(g, h, {vertices, edges, candidates},
                                                   detail::piece_cost_score<score>(piece_cost),
                                                   options, *graphs.control, &pairs);
    };
    result.weight = rings.solve(weights, solver).value_or(0);
    result.is_proven = rings.is_proven();
    detail::list_pairs(
        pairs,
        [&](const auto& ids) {
            return std::pair(graphs.first.vertex_list[ids[0]], graphs.second.vertex_list[ids[1]]);
        },
        result);
    vertex_mapping piece;
    for (std::size_t i = 0; i < pairs.size(); ++i)
    {
        piece.emplace_back(pairs[i].vertices[0], pairs[i].vertices[1]);
        if (i + 1 < pairs.size() && pairs[i + 1].from != none)
            continue;
        rings.add_common_edges(piece, result.edge_mapping);
        piece.clear();
    }
}
} // namespace detail::BOOST_GRAPH_ABI

/// Finds pieces that share no vertex and weigh much together. They are never lighter than the best
/// single piece. See doc/common_pieces.md for the promises, parameters and exceptions.
template <class Graph1, class Graph2, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto common_pieces(const Graph1& g1, const Graph2& g2,
                                         const Parameters& parameters = {})
{
    namespace keyword = detail::keyword;
    using chain_type = detail::chain_of<Parameters>;
    static_assert(
        detail::has_only_embedding_keywords<chain_type, keyword::piece_cost, keyword::match_by,
                                            keyword::search_budget, keyword::accept_unproven,
                                            keyword::lone_ring_vertices, keyword::isomorphism_map>,
        "common_pieces does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    auto piece_cost = detail::piece_cost_in(chain);
    const match_kind kind = detail::kind_of_pieces(chain);
    detail::graph_pair graphs(g1, g2, chain, detail::with_edges);

    auto skip_costs = detail::both_skip_costs(graphs, chain);
    using weight_type =
        detail::common_weight<detail::embedding_weight<decltype(graphs), decltype(skip_costs)>,
                              decltype(piece_cost)>;
    const auto weights = graphs.template weights<weight_type>();
    common_pieces_result<Graph1, Graph2, weight_type> result;
    // Only the kinds that the keywords leave open are compiled.
    constexpr bool may_be_any = chain_type::template has<keyword::match_by>;
    if constexpr (!detail::has_skip_costs<chain_type>)
        if (kind == match_kind::subtree)
            detail::pieces_of_subtrees(detail::tree_pair(graphs, chain), weights, piece_cost,
                                       result);
    if constexpr (detail::has_skip_costs<chain_type> || may_be_any)
        if (kind == match_kind::embedding)
            detail::pieces_of_embeddings(detail::tree_pair(graphs, chain), weights, skip_costs,
                                         piece_cost, result);
    if constexpr (!detail::has_skip_costs<chain_type> && may_be_any)
        if (kind == match_kind::subgraph)
        {
            const auto candidates = detail::make_candidates(
                detail::parameter<keyword::candidates>(chain), graphs.first, graphs.second);
            detail::pieces_of_subgraphs(graphs, weights, candidates.get(),
                                        detail::make_bbp_options(chain), piece_cost, result);
        }
    detail::write_images<Graph2>(graphs.first, detail::parameter<keyword::isomorphism_map>(chain),
                                 result.mapping);
    return result;
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
