// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What a caller can choose about common subgraphs, besides the weights.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_BBP_OPTIONS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_BBP_OPTIONS_HPP

#include <boost/graph/support/config.hpp>

#include <cstdint>
#include <limits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// What all searches in cages may take together, for one pair of graphs.
struct search_limit
{
    std::uint64_t steps = 20'000'000;
    double seconds = std::numeric_limits<double>::infinity();

    /// A limit on time alone.
    static search_limit of_seconds(double seconds) { return {UINT64_MAX, seconds}; }
};

struct bbp_options
{
    search_limit search_budget;
    /// Whether to go on past the budget. If not, an unproven outcome has no score.
    bool accept_unproven = false;
    /// Whether a vertex on a ring may be mapped although none of its rings is.
    bool lone_ring_vertices = true;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
