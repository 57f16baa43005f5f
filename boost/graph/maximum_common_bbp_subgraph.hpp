// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The heaviest connected, induced common subgraph that keeps blocks and bridges (BBP).

#ifndef BOOST_GRAPH_MAXIMUM_COMMON_BBP_SUBGRAPH_HPP
#define BOOST_GRAPH_MAXIMUM_COMMON_BBP_SUBGRAPH_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/front/ring_pair.hpp>
#include <boost/graph/maximum_common_subtree.hpp>

#include <utility>
#include <vector>

namespace boost::graph
{
template <class Graph1, class Graph2, class Weight>
struct common_subgraph_result
{
    /// Zero if there is no result.
    Weight weight = 0;

    /// Empty if there is no result. Each pair but the first is adjacent to an earlier one.
    std::vector<std::pair<detail::vertex_of<Graph1>, detail::vertex_of<Graph2>>> mapping;

    /// Every common edge.
    std::vector<std::pair<detail::edge_of<Graph1>, detail::edge_of<Graph2>>> edge_mapping;

    /// False if the search ran past its budget under `accept_unproven(true)`. The mapping is then
    /// valid, but there may be a heavier one.
    bool is_proven = true;
};

/// Takes O(|G| |H| min(degree)) time for outerplanar graphs. Other blocks are searched, within a
/// budget. See doc/maximum_common_bbp_subgraph.md for the parameters and exceptions.
template <class Graph1, class Graph2, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto maximum_common_bbp_subgraph(const Graph1& g1, const Graph2& g2,
                                                       const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_ring_keywords<chain_type, detail::keyword::accept_unproven,
                                                 detail::keyword::isomorphism_map>,
                  "maximum_common_bbp_subgraph does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    const detail::bbp_options options = detail::make_bbp_options(chain);
    detail::graph_pair graphs(g1, g2, chain, detail::with_edges);

    common_subgraph_result<Graph1, Graph2, typename decltype(graphs)::weight_type> result;
    if (detail::is_forest(graphs.first) && detail::is_forest(graphs.second))
        detail::find_common_subtree(detail::tree_pair(graphs, chain), graphs.weights(), result);
    else
        detail::ring_pair(graphs, options).find_subgraph(graphs.weights(), result);
    detail::write_images<Graph2>(
        graphs.first, detail::parameter<detail::keyword::isomorphism_map>(chain), result.mapping);
    return result;
}

/// The greatest weight alone, or nothing if a graph is empty or every vertex pair is forbidden.
template <class Graph1, class Graph2, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto maximum_common_bbp_subgraph_weight(const Graph1& g1, const Graph2& g2,
                                                              const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(
        !chain_type::template has<detail::keyword::accept_unproven>,
        "a weight alone cannot say that it is unproven: call maximum_common_bbp_subgraph");
    static_assert(
        detail::has_only_ring_keywords<chain_type, detail::keyword::accept_unproven>,
        "maximum_common_bbp_subgraph_weight does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    const detail::bbp_options options = detail::make_bbp_options(chain);
    detail::graph_pair graphs(g1, g2, chain, detail::without_edges);

    if (!detail::is_forest(graphs.first) || !detail::is_forest(graphs.second))
        return detail::ring_pair(graphs, options).find_heaviest(graphs.weights(), nullptr);
    return detail::find_optimum(detail::tree_pair(graphs, chain), graphs.weights(), nullptr);
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
