// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A subtree problem with the table that solves it, as tracing reads it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_PAIR_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_PAIR_TABLE_HPP

#include <boost/graph/common_subtree/forest/forest_pair.hpp>
#include <boost/graph/support/score.hpp>

#include <cstdint>
#include <memory>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Vertices are those of the `forest_pair` that the table is for.
class pair_table
{
public:
    virtual ~pair_table() = default;

    /// Counts its progress from zero if `is_first`.
    virtual void fill(bool is_first) = 0;

    /// Whether what `match` needs at this vertex of G was kept.
    virtual bool can_match(int u) const = 0;
    /// One best matching below a pair: for each child, the position of its neighbour or `none`.
    virtual void match(const vertex_pair& pair, plain_vector<int>& neighbour_of) = 0;

    /// The topmost pair of a best answer, or `none` if no pair is allowed. With
    /// `retention::nothing` it has no meaning.
    vertex_pair start{none, none, none};
    bool is_sparse = false;
};

using table_pointer = std::unique_ptr<pair_table>;

template <class Score>
class scored_table : public pair_table
{
public:
    Score best = score_range<Score>::forbidden;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
