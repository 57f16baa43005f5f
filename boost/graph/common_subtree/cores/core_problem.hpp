// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the front asks of the engine for the core of a collection, and its result.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_CORE_PROBLEM_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_CORE_PROBLEM_HPP

#include <boost/graph/common_subtree/collection/match_rules.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph
{
/// The vertices of a core are numbered from 0.
struct common_core_result
{
    struct member
    {
        std::size_t index;                ///< In the collection.
        std::vector<std::size_t> mapping; ///< For each vertex of the core, a vertex index.
    };

    int weight = 0;        ///< The core's vertices or, for agreement, its leaves.
    bool is_proven = true; ///< False if the search budget ran out, so that a larger core may exist.
    std::vector<std::pair<std::size_t, std::size_t>> edges; ///< With roots: parent, then child.
    std::vector<member> members;                            ///< All that have the core, in order.
};

namespace detail::BOOST_GRAPH_ABI
{
/// `needed` members must have the core. Labels are equal exactly if their numbers are. Throws
/// `search_budget_exceeded` in place of an unproven result, unless the options accept one.
BOOST_GRAPH_ENGINE_INLINE common_core_result find_core(const flat_collection& all,
                                                       const match_rules& rules, int needed,
                                                       work_control& control);
} // namespace detail::BOOST_GRAPH_ABI
} // namespace boost::graph

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/cores/find_core.ipp>
#endif

#endif
