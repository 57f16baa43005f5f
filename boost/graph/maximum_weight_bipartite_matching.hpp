// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A heaviest matching in a sparse bipartite graph, with duals and warm starts.

#ifndef BOOST_GRAPH_MAXIMUM_WEIGHT_BIPARTITE_MATCHING_HPP
#define BOOST_GRAPH_MAXIMUM_WEIGHT_BIPARTITE_MATCHING_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/assignment/sparse/graph_matching.hpp>

#include <utility>

namespace boost::graph
{
/// Writes a matching of the greatest weight to `mate` and returns its weight.
/// See doc/maximum_weight_bipartite_matching.md for the parameters and exceptions.
template <class Graph, class MateMap, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto maximum_weight_bipartite_matching(const Graph& g, MateMap&& mate,
                                                             const Parameters& parameters = {})
{
    namespace keyword = detail::keyword;
    using chain_type = detail::chain_of<Parameters>;
    static_assert(
        chain_type::template has_only<keyword::edge_weight_map, keyword::vertex_index_map,
                                      keyword::partition_map, keyword::dual_map,
                                      keyword::warm_start_maps>,
        "maximum_weight_bipartite_matching does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    detail::graph_matching<Graph, chain_type> matching(g, chain);
    const auto found = matching.solve({assignment_goal::max_weight_matching, {}});
    matching.template write<detail::dual_size::one_weight>(
        found, detail::keep_map(std::forward<MateMap>(mate)));
    return found.total;
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
