// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A solved subtree problem, as finding, listing and counting read it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_PAIR_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_PAIR_TABLE_HPP

#include <boost/graph/assignment/ties/tight_graph.hpp>
#include <boost/graph/common_subtree/forest/forest_pair.hpp>

#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The topmost pair of a best answer. There is none unless `value` is allowed.
template <class Score>
struct best_start
{
    Score value = score_range<Score>::forbidden;
    int u = none;
    int v = none;
};

/// Vertices are those of the `forest_pair` that the table was filled for.
template <class Score>
class pair_table
{
public:
    virtual ~pair_table() = default;

    /// With `retention::nothing`, only the value is set.
    virtual best_start<Score> best() const = 0;

    /// Whether what `match` needs at this vertex of G was kept.
    virtual bool can_match(int u) const = 0;
    /// One best matching below a pair: for each child, the position of its neighbour or `none`.
    virtual void match(const vertex_pair& pair, std::vector<int>& neighbour_of) = 0;

    // The others need `retention::everything`.

    /// One vertex for all whose subtrees are known to be alike.
    virtual int representative(int u) const = 0;
    /// The best weight with `u` as the topmost vertex.
    virtual Score best_value(int u) const = 0;
    /// The vertices of H on which `u`, as the topmost vertex, gives at least `least`.
    virtual std::vector<int> images(int u, Score least) = 0;
    /// All best matchings below a pair. The caller may spend `bytes` on each tied branch pair.
    virtual tight_graph ties(const vertex_pair& pair, Score tolerance, std::size_t bytes) = 0;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
