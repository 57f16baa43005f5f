// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The kernels of the dense assignment solver, for one instruction set.

#include <boost/graph/assignment/dense/solver_kernels.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <instruction_set Set>
kernel_table kernels_for()
{
    using kernels = matrix_kernels<double>;
    return {kernels::begin_search,  kernels::relax,      kernels::two_nearest,
            kernels::augment_rows,  kernels::to_gains,   kernels::split_gains,
            kernels::column_maxima, kernels::best_offer, kernels::profit_maxima,
            kernels::common_profit};
}

template kernel_table kernels_for<this_instruction_set>();
} // namespace boost::graph::detail::BOOST_GRAPH_ABI
