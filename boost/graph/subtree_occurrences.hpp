// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where a pattern tree occurs whole in a tree or forest.

#ifndef BOOST_GRAPH_SUBTREE_OCCURRENCES_HPP
#define BOOST_GRAPH_SUBTREE_OCCURRENCES_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/maximum_common_subtree.hpp>
#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/answers/find_occurrences.ipp>
#endif

#include <vector>

namespace boost::graph
{
/// Finds the heaviest occurrence at each vertex of `g` that the pattern's root can be mapped to,
/// the heaviest first. See doc/subtree_occurrences.md for the parameters and exceptions.
template <class Pattern, class Graph, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto subtree_occurrences(const Pattern& pattern, const Graph& g,
                                               const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_tree_keywords<chain_type>,
                  "subtree_occurrences does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    detail::graph_pair graphs(pattern, g, chain, detail::with_edges);
    detail::tree_pair trees(graphs, chain);
    trees.take_first_as_pattern();

    using weight_type = typename decltype(graphs)::weight_type;
    std::vector<common_subtree_result<Pattern, Graph, weight_type>> results;
    trees.solve(graphs.weights(), [&](const auto& input) {
        using score = typename std::decay_t<decltype(input)>::score_type;
        for (const auto& found :
             detail::find_occurrences<score, decltype(graphs)::engine_needs>(input))
        {
            results.emplace_back().weight = detail::to_weight<weight_type>(found.weight);
            detail::describe_subtree(trees, found.mapping, results.back());
        }
    });
    return results;
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
