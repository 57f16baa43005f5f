// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The finished tiles of a long job, kept so that it can go on after it was stopped.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_CHECKPOINT_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_CHECKPOINT_HPP

#include "mcst/collection/batch.hpp"
#include "mcst/collection/job_identity.hpp"
#include "store/record_file.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <string>

namespace mcst
{
/// The file is locked while it is open, and is whole whenever the process is killed.
class checkpoint
{
public:
    /// Makes the file if it is missing. Throws if it is foreign, newer, damaged or cannot be
    /// written. With an empty path, the checkpoint keeps nothing.
    void open(const std::string& path);

    /// Throws if the file holds another job.
    void claim(const job_description& job, std::size_t tiles);

    std::optional<found_pairs> recall(std::size_t tile);
    void keep(std::size_t tile, const found_pairs& found);

private:
    /// False if the tile is not there.
    bool read_tile(std::size_t tile, const std::function<void(const found_pair&)>& visit);

    std::string m_path;
    std::optional<store::record_file> m_file;
};
} // namespace mcst

#endif
