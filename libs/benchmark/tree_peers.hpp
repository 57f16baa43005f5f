// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Other programs' answers for the most vertices in a common subtree with equal labels.

#ifndef COMMON_SUBTREE_BENCHMARK_TREE_PEERS_HPP
#define COMMON_SUBTREE_BENCHMARK_TREE_PEERS_HPP

#include "benchmark/tree_calls.hpp"

#include <optional>
#include <sstream>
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

/// One call of this library in a process of its own, which makes its two trees with the seed 1.
peer_run solve_apart(const std::string& shape, int order, weighing how, bool with_mapping,
                     bool is_embedding = false);

/// LaWeCSE's weights for counting vertices, where labels must be equal.
inline constexpr const char* lawecse_weights = "DEFAULT_NODE 1;-\nDEFAULT_EDGE 0;-\n";

/// LaWeCSE's format has three lines a graph: its sizes, its labels and its labelled edges.
template <class Graph, class EdgeLabel>
std::string as_fog(const char* name, const Graph& g, EdgeLabel label_of)
{
    std::ostringstream text;
    text << "# " << name << ' ' << num_vertices(g) << ' ' << num_edges(g) << '\n';
    for (std::size_t v = 0; v < num_vertices(g); ++v)
        text << g[v] << ' ';
    text << '\n';
    for (auto [e, end] = edges(g); e != end; ++e)
        text << source(*e, g) + 1 << ' ' << target(*e, g) + 1 << ' ' << label_of(g[*e]) << ' ';
    text << '\n';
    return text.str();
}
} // namespace bench

#endif
