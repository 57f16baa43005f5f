// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A cheapest full or largest matching in a sparse bipartite graph, with duals and warm starts.

#ifndef BOOST_GRAPH_MINIMUM_COST_BIPARTITE_MATCHING_HPP
#define BOOST_GRAPH_MINIMUM_COST_BIPARTITE_MATCHING_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/assignment/sparse/graph_matching.hpp>

#include <optional>
#include <stdexcept>
#include <utility>

namespace boost::graph
{
/// Writes a matching of the least cost to `mate` and returns its cost. If no matching pairs all of
/// the smaller side and the goal asks for that, it writes only the `conflict_map` and returns an
/// empty `optional`. See doc/sparse_assignment.md for the parameters and exceptions.
template <class Graph, class MateMap, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto minimum_cost_bipartite_matching(const Graph& g, MateMap&& mate,
                                                           const Parameters& parameters = {})
{
    namespace keyword = detail::keyword;
    using chain_type = detail::chain_of<Parameters>;
    static_assert(chain_type::template has_only<keyword::edge_weight_map, keyword::vertex_index_map,
                                                keyword::partition_map, keyword::dual_map,
                                                keyword::warm_start_maps, keyword::goal,
                                                keyword::cost_limit, keyword::conflict_map>,
                  "minimum_cost_bipartite_matching does not use one of these keywords: remove it");
    static_assert(
        chain_type::template has<keyword::partition_map>,
        "the edges do not tell which side an isolated vertex is on: pass a partition_map");
    const chain_type chain = detail::as_chain(parameters);
    using matching_type = detail::graph_matching<Graph, chain_type>;
    using total = typename matching_type::total_type;

    detail::objective<total> aim{
        detail::parameter<keyword::goal>(chain, assignment_goal::min_cost_assignment), {}};
    if (!aim.is_cost())
        throw std::invalid_argument(
            "the goal must be min_cost_assignment or min_cost_largest_matching");
    if constexpr (chain_type::template has<keyword::cost_limit>)
        aim = detail::limited_objective<total>(aim.goal,
                                               detail::parameter<keyword::cost_limit>(chain));

    matching_type matching(g, chain);
    const auto found = matching.solve(aim);
    if constexpr (chain_type::template has<keyword::conflict_map>)
        matching.write_conflict(found, detail::parameter<keyword::conflict_map>(chain));
    if (!found.feasible)
        return std::optional<total>();
    matching.template write<detail::dual_size::sum_of_weights>(
        found, detail::keep_map(std::forward<MateMap>(mate)));
    return std::optional<total>(found.total);
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
