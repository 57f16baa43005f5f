// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Other programs' answers for the most vertices in a common subtree with equal labels.

#ifndef COMMON_SUBTREE_BENCHMARK_TREE_PEERS_HPP
#define COMMON_SUBTREE_BENCHMARK_TREE_PEERS_HPP

#include "benchmark/tree_inputs.hpp"

#include <optional>
#include <string>

namespace bench
{
struct peer_run
{
    double weight;
    double seconds;
    double peak_bytes;
};

// Each runs in a child process, and gives nothing if that is killed after `limit` seconds.

std::optional<peer_run> run_mcgregor(const tree_pair& trees, double limit);
std::optional<peer_run> run_fmcs_on_trees(const tree_pair& trees, double limit);

/// The time is that of the process, less that of one which compares two single edges. In an
/// embedding, each skipped vertex costs 1.
std::optional<peer_run> run_lawecse(const std::string& program, const tree_pair& trees,
                                    double limit, bool is_embedding = false);

/// Here the weight is the number of optima that `mcgregor_common_subgraphs_maximum_unique` lists.
std::optional<peer_run> list_with_mcgregor(const tree_pair& trees, double limit);
} // namespace bench

#endif
