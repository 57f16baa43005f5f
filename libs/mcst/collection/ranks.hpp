// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Runs a job of tiles on all ranks if mpirun started the tool, and otherwise in this process.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_RANKS_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_RANKS_HPP

#include "mcst/collection/batch.hpp"

#include <cstdlib>

namespace mcst
{
/// Open MPI, MPICH and Slurm each set one of these for the ranks that they start.
inline bool was_started_as_rank()
{
    return std::getenv("OMPI_COMM_WORLD_SIZE") != nullptr || std::getenv("PMI_SIZE") != nullptr
           || std::getenv("PMIX_RANK") != nullptr;
}

/// Only rank 0 returns true, and only it throws, whichever rank has failed. So whatever can fail
/// belongs in the job's hooks.
bool run_on_ranks(const tile_job& job);
} // namespace mcst

#endif
