// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Which build of the kernels the dense solver calls. The rest of the solver is built only once.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_SOLVER_KERNELS_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_SOLVER_KERNELS_HPP

#include <boost/graph/assignment/dense/matrix_kernels.hpp>

#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
#ifdef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
/// Points to the kernels for `double` of one instruction set.
struct kernel_table
{
    decltype(&matrix_kernels<double>::begin_search) begin_search;
    decltype(&matrix_kernels<double>::relax) relax;
    decltype(&matrix_kernels<double>::two_nearest) two_nearest;
    decltype(&matrix_kernels<double>::augment_rows) augment_rows;
    decltype(&matrix_kernels<double>::to_gains) to_gains;
    decltype(&matrix_kernels<double>::split_gains) split_gains;
    decltype(&matrix_kernels<double>::column_maxima) column_maxima;
    decltype(&matrix_kernels<double>::best_offer) best_offer;
    decltype(&matrix_kernels<double>::profit_maxima) profit_maxima;
    decltype(&matrix_kernels<double>::common_profit) common_profit;
};

template <instruction_set Set>
kernel_table kernels_for();

/// Those of the set that was chosen when the program ran.
struct chosen_kernels : kernel_table
{
    chosen_kernels();
};
#else
using chosen_kernels = matrix_kernels<double>;
#endif

/// The solver's other scores have no vector instructions.
template <class Score>
using solver_kernels =
    std::conditional_t<std::is_same_v<Score, double>, chosen_kernels, matrix_kernels<Score>>;
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
