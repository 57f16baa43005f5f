// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Turns a numbered graph into its blocks, or says why it is not simple.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_FLATTEN_RINGS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_FLATTEN_RINGS_HPP

#include <boost/graph/common_subtree/core/exceptions.hpp>
#include <boost/graph/common_subtree/forest/forest_defect.hpp>
#include <boost/graph/common_subtree/rings/ring_graph.hpp>
#include <boost/graph/support/numbered_graph.hpp>

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The edges, with the later of two opposite arcs marked as ignored. Throws `bad_graph` for a loop
/// or a parallel edge.
template <class Numbered>
flat_edges simple_edges(const Numbered& g)
{
    flat_edges ends = g.ends;
    if (const auto defect = find_multiple_edge(ends, g.is_directed))
        throw bad_graph(std::string(g.name()) + " is not simple: it has " + defect->what
                        + " at the " + g.describe_edge(defect->edge));
    return ends;
}

template <class Numbered>
ring_graph cut_into_blocks(const Numbered& g)
{
    std::optional<ring_graph> blocks = make_ring_graph(g.size(), g.ends);
    if (!blocks)
        blocks = make_ring_graph(g.size(), detail::simple_edges(g));
    return std::move(*blocks);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
