// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// This library's calls on the benchmark's graphs, compiled once.

#ifndef COMMON_SUBTREE_BENCHMARK_TREE_CALLS_HPP
#define COMMON_SUBTREE_BENCHMARK_TREE_CALLS_HPP

#include "benchmark/tree_inputs.hpp"

namespace bench
{
enum class weighing
{
    size,
    labels,
    real,
    edges, // Pairs of edges weigh more the closer their lengths are.
    scores // A function allows only equal labels, which the library cannot know in advance.
};

inline const char* name_of(weighing how)
{
    return std::array{"size", "labels", "real", "edges", "scores"}.at(
        static_cast<std::size_t>(how));
}

/// The best weight, from `maximum_common_subtree` or else `maximum_common_subtree_weight`.
double solve(const tree& g, const tree& h, weighing how, bool with_mapping = true, int threads = 1);

/// Likewise for an embedding, where each skipped vertex costs 1.
double embed(const tree& g, const tree& h, weighing how, bool with_mapping = true);

} // namespace bench

#endif
