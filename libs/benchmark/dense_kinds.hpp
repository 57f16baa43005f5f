// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The dense solver beside SciPy, on many kinds of matrix and for every goal.

#ifndef COMMON_SUBTREE_BENCHMARK_DENSE_KINDS_HPP
#define COMMON_SUBTREE_BENCHMARK_DENSE_KINDS_HPP

#include "benchmark/report.hpp"

namespace bench
{
void dense_kinds(report& out);
} // namespace bench

#endif
