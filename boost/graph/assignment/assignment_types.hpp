// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The values that `assignment_solver` takes and gives.

#ifndef BOOST_GRAPH_ASSIGNMENT_ASSIGNMENT_TYPES_HPP
#define BOOST_GRAPH_ASSIGNMENT_ASSIGNMENT_TYPES_HPP

#include <boost/graph/support/score.hpp>

#include <Eigen/Core>

#include <cstddef>
#include <vector>

namespace boost::graph
{
enum class assignment_goal
{
    max_weight_matching,   ///< Any number of pairs.
    max_weight_assignment, ///< All of the smaller side is paired.
    min_cost_assignment    ///< Likewise.
};

/// In place of the row or column of a line that has none.
inline constexpr std::ptrdiff_t unassigned = -1;

/// Where a solve starts from. Any member may be shorter or longer than the matrix, or empty.
template <class Total>
struct assignment_start
{
    Eigen::Matrix<Total, Eigen::Dynamic, 1> row_duals;
    Eigen::Matrix<Total, Eigen::Dynamic, 1> column_duals;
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
