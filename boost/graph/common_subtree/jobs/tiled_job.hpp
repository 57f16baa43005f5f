// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The public types of a job that is cut into tiles. See doc/clusters.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_JOBS_TILED_JOB_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_JOBS_TILED_JOB_HPP

#include <boost/graph/common_subtree/collection/collection_types.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace boost::graph
{
enum class job_kind
{
    all_pairs, ///< A tile is a run of members against itself or against a later run.
    search     ///< A tile is the queries against a run.
};

/// All that is needed to solve a tile anywhere. A `Run` stands for consecutive members.
template <class Run>
struct job_tile
{
    std::optional<Run> rows; ///< Nothing in a search, and where the rows are the columns.
    Run columns;
    double min_similarity; ///< In a search it rises as hits are found.
};

/// The hooks are called one at a time, except for `solve`.
template <class Run, class Weight>
struct tiled_job
{
    using pair = common_subtree_pair<Weight>;
    using pairs = std::vector<pair>;

    job_kind kind = job_kind::all_pairs;
    double min_similarity = detail::any_similarity;
    std::size_t top_k = SIZE_MAX; ///< Of a search.
    std::size_t threads = 1;      ///< How many tiles a single process solves at once.

    /// Cuts the collection into runs, by calling `add(size)` for each in turn.
    std::function<void(const std::function<void(std::size_t)>& add)> cut;
    std::function<Run(std::size_t first, std::size_t end)> load;

    /// `first` and `second` count from the tile's corner here, and from the collection's start in
    /// all other hooks.
    std::function<pairs(const job_tile<Run>&)> solve;

    /// Gets the results: all pairs in order, or query by query the hits with the best first.
    std::function<void(const pair&)> report;

    // These three may be empty.
    std::function<void(std::size_t tile, const pairs&)> keep;     ///< Right after `solve`.
    std::function<std::optional<pairs>(std::size_t tile)> recall; ///< Spares `load` and `solve`.
    std::function<void(std::size_t done, std::size_t tiles)> progress;

    /// Of a search. `top_k` holds for each, and a hit's `first` is its query. `cut` may still set
    /// this before it adds a run.
    std::size_t query_count = 1;
};
} // namespace boost::graph

#endif
