// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// How a problem is rooted.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_ROOTING_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_ROOTING_HPP

#include <boost/graph/support/config.hpp>

namespace boost::graph
{
/// What is asked of the roots of two trees. The keyword `root_by` takes it.
enum class rooting
{
    none,
    keep_ancestry, // Parents go to parents, anywhere in the trees.
    roots          // Likewise, and the root goes to the root.
};
} // namespace boost::graph

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// All that can be reached from `root` without passing its neighbour `behind`, which may be `none`.
struct branch
{
    int root;
    int behind;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
