// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The values that the solvers of matrices take and give.

#ifndef BOOST_GRAPH_ASSIGNMENT_ASSIGNMENT_TYPES_HPP
#define BOOST_GRAPH_ASSIGNMENT_ASSIGNMENT_TYPES_HPP

#include <boost/graph/assignment/assignment_conflict.hpp>
#include <boost/graph/assignment/assignment_goal.hpp>
#include <boost/graph/assignment/assignment_poll.hpp>
#include <boost/graph/assignment/total_vector.hpp>

#include <cstddef>
#include <vector>

namespace boost::graph
{
/// Where a solve starts from. Any member may be shorter or longer than the matrix, or empty.
template <class Total>
struct BOOST_GRAPH_PER_ALLOCATION assignment_start
{
    detail::total_vector<Total> row_duals;
    detail::total_vector<Total> column_duals;
    std::vector<std::ptrdiff_t> column_of; ///< By row.
};

/// An optimum without one row or column. The other lines keep their indices.
template <class Total>
struct assignment_result
{
    bool feasible = false;
    Total total = 0;                       ///< The goal's forbidden value if not feasible.
    std::vector<std::ptrdiff_t> column_of; ///< By row; empty if not feasible.
};
} // namespace boost::graph

#endif
