// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The maximum agreement subtree of two phylogenies: the most leaves that are related in the same
// way in both.

#ifndef BOOST_GRAPH_MAXIMUM_AGREEMENT_SUBTREE_HPP
#define BOOST_GRAPH_MAXIMUM_AGREEMENT_SUBTREE_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/front/taxon_pair.hpp>

#include <optional>
#include <utility>
#include <vector>

namespace boost::graph
{
template <class Graph1, class Graph2>
struct agreement_subtree_result
{
    /// The number of leaves that agree. Zero if the trees share no taxon.
    int weight = 0;

    /// The first `weight` pairs are those leaves. The rest are the vertices where they branch.
    std::vector<std::pair<detail::vertex_of<Graph1>, detail::vertex_of<Graph2>>> mapping;
};

/// Finds the most leaves that have equal taxa and span the same tree in both graphs. For binary
/// trees with distinct taxa that takes O(leaves * depth) time.
/// See doc/maximum_agreement_subtree.md for the parameters and exceptions.
template <class Graph1, class Graph2, class TaxonMap1, class TaxonMap2,
          class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS agreement_subtree_result<Graph1, Graph2>
maximum_agreement_subtree(const Graph1& g1, const Graph2& g2, const TaxonMap1& taxa1,
                          const TaxonMap2& taxa2, const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_agreement_keywords<chain_type, detail::keyword::isomorphism_map>,
                  "maximum_agreement_subtree does not use one of these keywords: remove it. "
                  "For rooted trees, give keep_ancestry");
    const chain_type chain = detail::as_chain(parameters);
    const auto first = detail::number_graph<detail::keyword::vertex_index1_map>(
        g1, chain, "the first graph", detail::without_edges);
    const auto second = detail::number_graph<detail::keyword::vertex_index2_map>(
        g2, chain, "the second graph", detail::without_edges);

    std::vector<detail::agreeing_pair> pairs;
    agreement_subtree_result<Graph1, Graph2> result;
    result.weight = detail::find_agreement_of_graphs(first, second, detail::keep_map(taxa1),
                                                     detail::keep_map(taxa2), chain, &pairs);
    result.mapping.reserve(pairs.size());
    for (const auto& [u, v] : pairs)
        result.mapping.emplace_back(first.vertex_list[u], second.vertex_list[v]);
    detail::write_images<Graph2>(first, detail::parameter<detail::keyword::isomorphism_map>(chain),
                                 result.mapping);
    return result;
}

/// The number of leaves alone, or nothing if the trees share no taxon.
template <class Graph1, class Graph2, class TaxonMap1, class TaxonMap2,
          class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS std::optional<int>
maximum_agreement_subtree_weight(const Graph1& g1, const Graph2& g2, const TaxonMap1& taxa1,
                                 const TaxonMap2& taxa2, const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_agreement_keywords<chain_type>,
                  "maximum_agreement_subtree_weight does not use one of these keywords: remove it. "
                  "For rooted trees, give keep_ancestry");
    const chain_type chain = detail::as_chain(parameters);
    const int count = detail::find_agreement_of_graphs(
        detail::number_graph<detail::keyword::vertex_index1_map>(g1, chain, "the first graph",
                                                                 detail::without_edges),
        detail::number_graph<detail::keyword::vertex_index2_map>(g2, chain, "the second graph",
                                                                 detail::without_edges),
        detail::keep_map(taxa1), detail::keep_map(taxa2), chain, nullptr);
    return count > 0 ? std::optional(count) : std::nullopt;
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
