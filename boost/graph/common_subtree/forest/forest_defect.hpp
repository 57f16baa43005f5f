// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Says why a list of edges is no forest.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_FOREST_DEFECT_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_FOREST_DEFECT_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>

#include <optional>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct forest_defect
{
    const char* what;
    int edge;
};

/// Finds a loop or a parallel edge. Where edges are directed, the later of two opposite arcs is no
/// defect and is marked as ignored.
BOOST_GRAPH_ENGINE_INLINE std::optional<forest_defect> find_multiple_edge(flat_edges& edges,
                                                                          bool directed);

/// As `find_multiple_edge`, and then finds the first edge that closes a cycle.
BOOST_GRAPH_ENGINE_INLINE std::optional<forest_defect> find_defect(int size, flat_edges& edges,
                                                                   bool directed);

/// As `peel_forest`, but two opposite arcs count as one edge where `directed` is set.
BOOST_GRAPH_ENGINE_INLINE std::optional<forest_defect>
make_forest(int size, const flat_edges& edges, bool directed, flat_forest& forest);
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/forest/forest_defect.ipp>
#endif

#endif
