// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads a collection block by block, from text on all cores or from an index.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_READING_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_READING_HPP

#include "mcst/input/inputs.hpp"
#include "store/index_file.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace mcst
{
/// Consecutive entries, as `store::read_origins` and a `store::shape_reader` take them.
struct block
{
    std::size_t size = 0;
    std::string origins;
    std::string shapes;

    /// A molecule's record, by its place in the block. Empty unless `with_records` was asked for.
    std::function<store::entry(std::size_t)> record_at = {};
};

enum class block_contents
{
    shapes,
    with_records
};

/// The entries as `match` needs them. Holds only a few blocks at a time.
void read_blocks(inputs& files, const std::vector<std::string>& collection,
                 const match_options& match, const std::function<void(block)>& visit,
                 block_contents contents = block_contents::shapes);

store::entry read_query(inputs& files, const std::string& path, std::size_t entry,
                        const match_options& match);
block to_block(const std::vector<store::entry>& entries);

/// The entries as an index stores them. `files` must allow cycles and keep all fragments.
void read_for_index(inputs& files, const std::vector<std::string>& collection, std::size_t threads,
                    const std::function<void(const std::vector<store::entry>&)>& visit);
} // namespace mcst

#endif
