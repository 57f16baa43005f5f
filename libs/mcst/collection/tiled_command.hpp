// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What `search` and `pairs` share: a job of tiles, on all ranks if mpirun started the tool.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_TILED_COMMAND_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_TILED_COMMAND_HPP

#include "mcst/collection/checkpoint.hpp"
#include "mcst/collection/notes.hpp"
#include "mcst/collection/tile_solver.hpp"
#include "mcst/input/tree_pair.hpp"

#include <cstdlib>
#include <optional>
#include <utility>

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

class tiled_command
{
protected:
    tiled_command(const job_options& given, const std::vector<std::string>& paths)
        : m_files(given.input, paths, given.match), m_options(given)
    {
    }

    /// The first call reads the weights and makes the notes. Each rank does so within the job,
    /// which passes an error on.
    const tile_solver& solver()
    {
        if (!m_solver)
        {
            m_weights = m_files.weights();
            m_solver.emplace(m_options, new_scores());
            m_notes.emplace(m_options.match, new_scores());
        }
        return *m_solver;
    }

    scoring new_scores() const { return {m_options.match, m_weights}; }

    std::vector<slice> query_slices() const
    {
        std::vector<slice> slices;
        std::size_t row = 0;
        for (const batch& some : m_queries)
            slices.push_back({some.shapes, 0, some.size, std::exchange(row, row + some.size)});
        return slices;
    }

    /// Its tiles come from the spool, and go to the checkpoint.
    tile_job spooled_job()
    {
        tile_job job;
        job.load = [this](std::size_t first, std::size_t end) {
            return entry_run{m_spool->slices(first, end), query_slices()};
        };
        job.keep = [this](std::size_t number, const found_pairs& found) {
            m_checkpoint.keep(number, found);
        };
        job.recall = [this](std::size_t number) { return m_checkpoint.recall(number); };
        return job;
    }

    inputs m_files;
    std::optional<readers::weight_table> m_weights;

    // Only rank 0 uses these.
    std::optional<collection_notes> m_notes;
    std::vector<batch> m_queries; // Of a search.
    checkpoint m_checkpoint;
    std::optional<spool> m_spool;
    tree_pair m_trees; // Of the last pair with details.
    std::optional<std::size_t> m_row_of_first_tree;

private:
    const job_options& m_options;
    std::optional<tile_solver> m_solver;
};
} // namespace mcst

#endif
