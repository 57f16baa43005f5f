// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The one place where collections tell the kinds of match apart.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_WEIGHERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_WEIGHERS_HPP

#include <boost/graph/common_subtree/collection/forest_weighers.hpp>
#include <boost/graph/common_subtree/collection/piece_weigher.hpp>
#include <boost/graph/common_subtree/collection/subgraph_weigher.hpp>
#include <boost/graph/common_subtree/collection/weight_bound.hpp>

#include <algorithm>
#include <climits>
#include <memory>
#include <stdexcept>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
inline match_shape shape_of(match_kind kind)
{
    if (kind == match_kind::agreement)
        return match_shape::leaves;
    return kind == match_kind::embedding ? match_shape::skipping : match_shape::connected;
}

template <class Total>
void check_roots(const flat_collection& all, const match_rules<Total>& rules)
{
    for (int member = 0; rules.needs_roots() && member < all.size(); ++member)
        if (all.members[member].root == none && all.members[member].order > 0)
            throw std::invalid_argument(all.describe(member)
                                        + " has no root: give prepare_tree a root_vertex, or "
                                          "numbered_collection::add a root");
}

/// The most weights in one sum that are not known to be zero.
template <class Total>
int most_terms_in(const flat_collection& all, const match_rules<Total>& rules)
{
    const bool edges_count = rules.kind == match_kind::subgraph || !rules.edges.is_plain()
                             || rules.edges.plain_weight != 0;
    int most = 0;
    for (const flat_member& member : all.members)
        most = std::max(most, member.order + (edges_count ? member.edge_count : 0));
    return rules.pieces ? std::min(most, INT_MAX / piece_headroom) * piece_headroom : most;
}

template <match_kind Kind, match_kind... Kinds>
inline constexpr bool is_among = ((Kind == Kinds) || ...);

/// Compiles only the engines of `Kinds`. That of subtrees serves embeddings too. The search
/// for pieces is compiled only with `Pieces`.
template <class Score, bool Pieces, match_kind... Kinds, class Total>
std::unique_ptr<pair_weigher<Score>>
make_weigher(const flat_collection& all, const match_rules<Total>& rules,
             const tree_weights<Score>& weights, work_control& control)
{
    if constexpr (Pieces)
    {
        constexpr bool forests = is_among<match_kind::subtree, Kinds...>;
        constexpr bool rings = is_among<match_kind::subgraph, Kinds...>;
        if (rules.pieces && (rules.kind == match_kind::subgraph ? rings : forests))
            return std::make_unique<piece_weigher<Score, Total, forests, rings>>(all, rules,
                                                                                 weights, control);
    }
    if constexpr (is_among<match_kind::subtree, Kinds...>)
        if (rules.kind == match_kind::subtree || rules.kind == match_kind::embedding)
            return std::make_unique<tree_weigher<Score>>(all, rules, weights, control);
    if constexpr (is_among<match_kind::agreement, Kinds...>)
        if (rules.kind == match_kind::agreement)
            return std::make_unique<agreement_weigher<Score>>(all, rules, control);
    if constexpr (is_among<match_kind::subgraph, Kinds...>)
        if (rules.kind == match_kind::subgraph)
            return std::make_unique<subgraph_weigher<Score>>(all, rules, weights, control);
    throw std::invalid_argument(
        "match_kind::subgraph goes with prepare_graph, and the other kinds with prepare_tree");
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
