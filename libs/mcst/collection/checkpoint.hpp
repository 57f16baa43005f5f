// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Makes a job keep its finished tiles in a file, and skip those that are there.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_CHECKPOINT_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_CHECKPOINT_HPP

#include "mcst/collection/options.hpp"
#include "mcst/collection/spool.hpp"
#include "store/tile_file.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace mcst
{
/// Does nothing without `--checkpoint`.
class checkpoint
{
public:
    /// Opens the file at once, so that a bad one is refused before the collection is read.
    explicit checkpoint(const job_options& given);

    /// Throws if the file holds another job. `own_options` are those of the command. `query` is
    /// empty if there is none.
    void claim(spool& entries, const std::string& query,
               const std::optional<readers::weight_table>& weights, const std::string& own_options,
               std::size_t tiles);

    std::optional<std::string> find(std::size_t tile);
    void keep(std::size_t tile, std::string_view result);

private:
    const job_options& m_given;
    std::optional<store::tile_file> m_file;
};
} // namespace mcst

#endif
