// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The assignment problem on an `Eigen::SparseMatrix`, with duals and warm starts.

#ifndef BOOST_GRAPH_SPARSE_ASSIGNMENT_HPP
#define BOOST_GRAPH_SPARSE_ASSIGNMENT_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/assignment/assignment_types.hpp>
#include <boost/graph/assignment/entry_checks.hpp>
#include <boost/graph/assignment/sparse/sparse_problem.hpp>

#include <Eigen/SparseCore>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <utility>

namespace boost::graph
{
/// It can be passed as the start of another solve. The inherited members are empty if it is not
/// feasible.
template <class Total>
struct BOOST_GRAPH_PER_ALLOCATION sparse_assignment_result : assignment_start<Total>
{
    bool feasible = false;
    Total total = 0;                   ///< The goal's forbidden value if not feasible.
    assignment_conflict conflict = {}; ///< Empty if feasible.
};

namespace detail::BOOST_GRAPH_ABI
{
template <class Matrix>
using sparse_total = total_of<typename Matrix::Scalar>;

/// The vertices are the rows and then the columns.
template <class Total, class Matrix>
BOOST_GRAPH_PER_FLAGS sparse_problem<Total> read_sparse_matrix(const Matrix& matrix,
                                                               const objective<Total>& aim)
{
    constexpr std::ptrdiff_t most = max_lines - 1;
    if (matrix.rows() > most - matrix.cols() || matrix.nonZeros() > most)
        throw_message<std::length_error>({"the matrix has more than ", most, " lines or entries"});
    const auto rows = static_cast<int>(matrix.rows());
    sparse_problem<Total> problem;
    problem.aim = aim;
    problem.is_row.assign(rows + matrix.cols(), 0);
    std::fill_n(problem.is_row.begin(), rows, 1);
    problem.ends.reserve(matrix.nonZeros());
    problem.entries.reserve(matrix.nonZeros());
    const Total limit = problem.entry_limit();
    for (Eigen::Index line = 0; line < matrix.outerSize(); ++line)
        for (Eigen::InnerIterator<Matrix> stored(matrix, line); stored; ++stored)
        {
            const auto place = [&] { return describe_entry(stored.row(), stored.col()); };
            problem.ends.push_back(
                {static_cast<int>(stored.row()), rows + static_cast<int>(stored.col())});
            problem.entries.push_back(problem.checked_entry(stored.value(), limit, place));
        }
    return problem;
}

template <class Total>
BOOST_GRAPH_PER_FLAGS void read_sparse_start(const assignment_start<Total>& start, int rows,
                                             int columns, sparse_problem<Total>& problem)
{
    problem.start_duals.assign(rows + columns, 0);
    const auto read_duals = [&](const total_vector<Total>& duals, matrix_axis axis, int first,
                                int count) {
        const auto given = std::min<std::ptrdiff_t>(count, duals.size());
        detail::check_start_duals(duals.data(), given, axis);
        std::copy_n(duals.data(), given, problem.start_duals.begin() + first);
    };
    read_duals(start.row_duals, matrix_axis::rows, 0, rows);
    read_duals(start.column_duals, matrix_axis::columns, rows, columns);
    problem.start_mates.assign(rows + columns, none);
    for (int row = 0; row < rows && std::size_t(row) < start.column_of.size(); ++row)
        if (const std::ptrdiff_t column = start.column_of[row]; column >= 0 && column < columns)
        {
            problem.start_mates[row] = rows + static_cast<int>(column);
            problem.start_mates[rows + column] = row;
        }
}

template <class Total, class Matrix>
BOOST_GRAPH_PER_FLAGS sparse_assignment_result<Total>
solve_sparse_matrix(const Matrix& matrix, const objective<Total>& aim,
                    const assignment_start<Total>& start)
{
    sparse_problem<Total> problem = detail::read_sparse_matrix(matrix, aim);
    const auto rows = static_cast<int>(matrix.rows());
    const auto columns = static_cast<int>(matrix.cols());
    detail::read_sparse_start(start, rows, columns, problem);
    const sparse_solution<Total> found = detail::solve_sparse(std::move(problem));

    sparse_assignment_result<Total> result;
    result.feasible = found.feasible;
    result.total = found.total;
    for (const int v : found.conflict)
        if (v < rows)
            result.conflict.rows.push_back(v);
        else
            result.conflict.columns.push_back(v - rows);
    if (!found.feasible)
        return result;
    BOOST_GRAPH_FLAGS::copy_here(found.duals.data(), rows, result.row_duals);
    BOOST_GRAPH_FLAGS::copy_here(found.duals.data() + rows, columns, result.column_duals);
    result.column_of = std::vector<std::ptrdiff_t>(rows);
    for (int row = 0; row < rows; ++row)
        result.column_of[row] = found.mates[row] == none ? unassigned : found.mates[row] - rows;
    return result;
}
} // namespace detail::BOOST_GRAPH_ABI

/// Only stored entries can be paired, and a stored zero is one. See doc/sparse_assignment.md.
template <class Matrix>
BOOST_GRAPH_PER_FLAGS sparse_assignment_result<detail::sparse_total<Matrix>>
sparse_assignment(const Eigen::SparseCompressedBase<Matrix>& matrix,
                  assignment_goal goal = assignment_goal::min_cost_assignment,
                  const assignment_start<detail::sparse_total<Matrix>>& start = {})
{
    return detail::solve_sparse_matrix(matrix.derived(), {goal, {}}, start);
}

/// Any row may stay unpaired, and a pair saves as much as its cost is below the limit.
template <class Matrix, class Limit, std::enable_if_t<std::is_arithmetic_v<Limit>, int> = 0>
BOOST_GRAPH_PER_FLAGS sparse_assignment_result<detail::sparse_total<Matrix>>
sparse_assignment(const Eigen::SparseCompressedBase<Matrix>& matrix, assignment_goal goal,
                  Limit cost_limit,
                  const assignment_start<detail::sparse_total<Matrix>>& start = {})
{
    const auto aim = detail::limited_objective<detail::sparse_total<Matrix>>(goal, cost_limit);
    return detail::solve_sparse_matrix(matrix.derived(), aim, start);
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
