// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// From a numbered graph to the engine's forest.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_FLATTEN_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_FLATTEN_HPP

#include <boost/graph/common_subtree/core/exceptions.hpp>
#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/common_subtree/forest/forest_defect.hpp>
#include <boost/graph/support/numbered_graph.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
[[noreturn]] BOOST_GRAPH_COLD inline void refuse_forest(const char* name, const char* defect,
                                                        std::size_t source, std::size_t target)
{
    throw not_a_tree(name, defect, source, target);
}

/// Throws `not_a_tree`. Of two opposite arcs, the first in the graph's edge order is kept.
template <class Graph, class IndexMap>
BOOST_NOINLINE flat_forest flatten(const numbered_graph<Graph, IndexMap>& g)
{
    flat_forest forest;
    if (const auto defect = make_forest(g.size(), g.ends, g.is_directed, forest))
        refuse_forest(g.name(), defect->what,
                      g.index_of(g.vertex_list[g.ends[defect->edge].source]),
                      g.index_of(g.vertex_list[g.ends[defect->edge].target]));
    return forest;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
