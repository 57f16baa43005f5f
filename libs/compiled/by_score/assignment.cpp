// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The dense and the sparse assignment engine.

#include "../score_types.hpp"

#include <boost/graph/assignment/dense/assignment_problem.ipp>
#include <boost/graph/assignment/dense/assignment_results.ipp>
#include <boost/graph/assignment/sparse/sparse_problem.ipp>

#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
#ifndef COMMON_SUBTREE_OMIT_TOOL_SCORES
chosen_kernels::chosen_kernels()
{
    static const kernel_table chosen =
        with_instruction_set<double>([](auto set) { return kernels_for<decltype(set)::value>(); });
    static_cast<kernel_table&>(*this) = chosen;
}

template class assignment_problem<double>;
template sparse_solution<double> solve_sparse(sparse_problem<double>);
#endif

#ifndef COMMON_SUBTREE_OMIT_OTHER_SCORES
template class assignment_problem<std::int64_t>;
template class assignment_problem<long double>;
template sparse_solution<std::int64_t> solve_sparse(sparse_problem<std::int64_t>);
template sparse_solution<long double> solve_sparse(sparse_problem<long double>);
#endif
} // namespace boost::graph::detail::BOOST_GRAPH_ABI
