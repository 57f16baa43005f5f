// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// An edge between two vertices that are numbered from zero.

#ifndef BOOST_GRAPH_SUPPORT_FLAT_EDGE_HPP
#define BOOST_GRAPH_SUPPORT_FLAT_EDGE_HPP

#include <boost/graph/support/plain_vector.hpp>
#include <boost/graph/support/score.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct flat_edge
{
    int source; // `none` marks an edge to ignore.
    int target;
};

using flat_edges = plain_vector<flat_edge>;
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
