// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The named parameters of collections, apart from scores and costs.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_PARAMETERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_PARAMETERS_HPP

#include <boost/graph/common_subtree/front/bbp_parameters.hpp>
#include <boost/graph/common_subtree/front/flat_members.hpp>
#include <boost/graph/common_subtree/front/vertex_parameters.hpp>

#include <cmath>
#include <stdexcept>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Chain, class... More>
inline constexpr bool has_only_shared_keywords =
    Chain::template has_only<keyword::vertex_score, keyword::edge_score, keyword::threads,
                             keyword::memory_limit, keyword::progress, keyword::match_by,
                             keyword::min_similarity, keyword::rank_by, keyword::exact_sums,
                             keyword::piece_cost, More...>;

template <class Chain, class... More>
inline constexpr bool has_only_forest_keywords =
    has_only_shared_keywords<Chain, keyword::roots, keyword::keep_ancestry, keyword::root_by,
                             keyword::keep_direction, keyword::keep_order, keyword::skip_cost,
                             More...>;

template <class Member, class Chain, class... More>
inline constexpr bool has_only_collection_keywords =
    is_numbered<Member>
        ? has_only_forest_keywords<Chain, keyword::search_budget, keyword::accept_unproven,
                                   keyword::lone_ring_vertices, More...>
    : is_prepared_graph<Member>
        ? has_only_shared_keywords<Chain, keyword::search_budget, keyword::accept_unproven,
                                   keyword::lone_ring_vertices, More...>
        : has_only_forest_keywords<Chain, More...>;

/// Each hit says whether it is proven, so a search has no use for `accept_unproven`.
template <class Member, class Chain, class... More>
inline constexpr bool has_only_search_keywords =
    has_only_collection_keywords<Member, Chain, keyword::top_k,
                                 More...> && !Chain::template has<keyword::accept_unproven>;

template <class Chain>
double find_min_similarity(const Chain& chain)
{
    const auto least =
        static_cast<double>(detail::parameter<keyword::min_similarity>(chain, any_similarity));
    if (std::isnan(least))
        throw std::invalid_argument("min_similarity is NaN");
    return least;
}

template <class Chain>
similarity_rule make_similarity_rule(const Chain& chain, double least)
{
    return {detail::parameter<keyword::rank_by>(chain, similarity_measure::tanimoto), least};
}

/// Which pairs of one collection against itself are asked for.
template <class Chain>
pair_part find_own_pairs(const Chain& chain)
{
    return detail::flag_parameter<keyword::skip_diagonal>(chain, false) ? pair_part::above_diagonal
                                                                        : pair_part::from_diagonal;
}

/// All but what depends on the scores and costs. Nothing is checked yet.
template <class Member, class Chain>
match_rules read_match_rules(const Chain& chain)
{
    using roots = decltype(detail::parameter<keyword::roots>(
        chain, detail::parameter<keyword::keep_ancestry>(chain, prepared_roots())));
    static_assert(std::is_same_v<roots, prepared_roots>,
                  "in collections, roots and keep_ancestry take no arguments: give prepare_tree a "
                  "root_vertex");
    constexpr match_kind usual = is_prepared_graph<Member>                 ? match_kind::subgraph
                                 : Chain::template has<keyword::skip_cost> ? match_kind::embedding
                                                                           : match_kind::subtree;
    match_rules rules;
    rules.kind = detail::parameter<keyword::match_by>(chain, usual);
    rules.roots = detail::parameter<keyword::root_by>(chain, rooting_of<Chain>);
    rules.keeps_direction = detail::is_switched_on<keyword::keep_direction>(chain);
    rules.keeps_order = detail::is_switched_on<keyword::keep_order>(chain);
    rules.options = detail::make_bbp_options(chain);
    return rules;
}

inline void refuse_if(bool is_wrong, const char* fault)
{
    if (is_wrong)
        throw std::invalid_argument(fault);
}

inline constexpr const char* needs_of_agreement =
    "match_kind::agreement needs vertex labels that std::hash takes, and no floating-point ones; "
    "it takes keep_ancestry, but neither roots nor a score";

/// What the checks of a call need to know besides its rules.
struct call_facts
{
    bool is_numbered;
    bool has_graphs;      // The members are prepared graphs.
    bool suits_agreement; // The labels can be taxa, and there is no score.
    bool has_skip_cost;
    bool has_search_budget;
    int first_undirected; // Among prepared members.
};

inline void check_direction_and_order(const flat_collection& all, const match_rules& rules,
                                      const call_facts& call)
{
    refuse_if(rules.kind != match_kind::subtree && rules.kind != match_kind::embedding,
              "keep_direction and keep_order go with subtrees and embeddings only");
    rooting_or_direction(rules.roots, rules.keeps_direction, rules.keeps_order); // For its checks.
    if (rules.keeps_direction && call.first_undirected != none)
        throw std::invalid_argument(all.describe(call.first_undirected)
                                    + " has no direction: for keep_direction, prepare a "
                                      "directed graph without opposite arcs");
}

/// Refuses the keywords and members that do not suit the kind of match.
inline void check_rules(const flat_collection& all, const match_rules& rules,
                        const call_facts& call)
{
    if (rules.keeps_direction || rules.keeps_order)
        check_direction_and_order(all, rules, call);
    refuse_if(rules.kind != match_kind::embedding && call.has_skip_cost,
              "skip_cost goes with match_kind::embedding only");
    if (rules.kind == match_kind::agreement)
    {
        refuse_if(!call.suits_agreement || rules.roots == rooting::roots, needs_of_agreement);
        refuse_if(rules.has_pieces, "match_kind::agreement takes no piece_cost");
    }
    const bool has_rings = rules.kind == match_kind::subgraph;
    refuse_if(
        !call.is_numbered && has_rings != call.has_graphs,
        "match_kind::subgraph goes with prepare_graph, and the other kinds with prepare_tree");
    refuse_if(has_rings && rules.roots != rooting::none, "match_kind::subgraph takes no roots");
    refuse_if(!has_rings && (call.has_search_budget || !rules.options.lone_ring_vertices),
              "search_budget and lone_ring_vertices go with match_kind::subgraph only");
    for (int member = 0; rules.needs_roots() && member < all.size(); ++member)
        if (all.members[member].root == none && all.members[member].order > 0)
            throw std::invalid_argument(all.describe(member)
                                        + " has no root: give prepare_tree a root_vertex, or "
                                          "numbered_collection::add a root");
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
