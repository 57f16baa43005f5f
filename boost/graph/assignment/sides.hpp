// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The two sides of a bipartite matching. A *line* is a row or a column.

#ifndef BOOST_GRAPH_ASSIGNMENT_SIDES_HPP
#define BOOST_GRAPH_ASSIGNMENT_SIDES_HPP

#include <boost/graph/support/config.hpp>

#include <array>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A side also serves as an index.
enum : int
{
    row_side,
    column_side
};

inline constexpr std::array<int, 2> both_sides{row_side, column_side};

constexpr int opposite(int side)
{
    return 1 - side;
}

/// The user's rows or columns. The solver stores the transposed matrix where that makes the row
/// side the shorter one.
enum class matrix_axis
{
    rows,
    columns
};

constexpr matrix_axis across(matrix_axis axis)
{
    return axis == matrix_axis::rows ? matrix_axis::columns : matrix_axis::rows;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
