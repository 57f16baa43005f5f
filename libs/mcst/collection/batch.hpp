// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The entries of a collection as they are read, kept and sent.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_BATCH_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_BATCH_HPP

#include "store/index_file.hpp"

#include <boost/graph/common_subtree_tiles.hpp>

#include <cstddef>
#include <functional>
#include <limits>
#include <string>
#include <vector>

namespace mcst
{
/// Consecutive entries, as `store::read_origins` and a `store::shape_reader` take them.
struct batch
{
    std::size_t size = 0;
    std::string origins;
    std::string shapes;
    bool has_ring_labels = false; // It has block-cut trees of molecules.

    /// An entry for `store::unpack_entry`, by its place. Empty unless records were asked for.
    std::function<std::string(std::size_t)> record_at = {};
};

/// Consecutive entries of one batch.
struct slice
{
    std::string shapes;      // Of the whole batch.
    std::size_t skipped = 0; // The batch's entries before the slice.
    std::size_t size = 0;
    std::size_t first_row = 0; // In the collection, from 0.

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/)
    {
        archive& shapes& skipped& size& first_row;
    }
};

/// One side of a tile, with all that a rank needs to compare it.
struct entry_run
{
    std::vector<slice> slices;       // Consecutive.
    std::vector<slice> queries = {}; // Of a search.

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/)
    {
        archive& slices& queries;
    }
};

using tile = boost::graph::job_tile<entry_run>;
using tile_job = boost::graph::tiled_job<entry_run, double>;
using found_pair = tile_job::pair;
using found_pairs = tile_job::pairs;

/// The function that a job's `cut` calls with the size of each run.
using run_adder = std::function<void(std::size_t)>;

inline constexpr double any_similarity = -std::numeric_limits<double>::infinity();
} // namespace mcst

#endif
