// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The values that the solvers of matrices take and give.

#ifndef BOOST_GRAPH_ASSIGNMENT_ASSIGNMENT_TYPES_HPP
#define BOOST_GRAPH_ASSIGNMENT_ASSIGNMENT_TYPES_HPP

#include <boost/graph/assignment/assignment_goal.hpp>

#include <Eigen/Core>

#include <cstddef>
#include <vector>

namespace boost::graph
{
namespace detail
{
/// Eigen allocates and frees an aligned vector in one way with AVX and in another without, and a
/// program whose units differ in that mixes the two up. An unaligned one always uses `malloc`.
template <class Total>
using total_vector = Eigen::Matrix<Total, Eigen::Dynamic, 1, Eigen::DontAlign>;

namespace BOOST_GRAPH_FLAGS
{
/// The duals of the rows or the columns. An Eigen vector has no spare capacity, so short ones are
/// kept by their length, and a small problem that changes its shape need not allocate.
template <class Total>
class dual_vector
{
public:
    total_vector<Total> values;
    bool fit = true; // Whether `Total` can hold them.

    Total* resized(std::ptrdiff_t size)
    {
        if (size != values.size() && (values.size() > 0 || !m_spares.empty()))
        {
            swap_with_spare(values.size());
            swap_with_spare(size);
        }
        values.resize(size);
        return values.data();
    }

private:
    struct spare
    {
        total_vector<Total> values;
    };

    void swap_with_spare(std::ptrdiff_t size)
    {
        constexpr std::ptrdiff_t longest_spare = 128;
        if (size > longest_spare)
            return;
        if (size >= static_cast<std::ptrdiff_t>(m_spares.size()))
            m_spares.resize(size + 1);
        values.swap(m_spares[size].values);
    }

    std::vector<spare> m_spares;
};
} // namespace BOOST_GRAPH_FLAGS
} // namespace detail

/// Where a solve starts from. Any member may be shorter or longer than the matrix, or empty.
template <class Total>
struct assignment_start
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
