// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Keeps the blocks of a collection in a temporary file, and cuts it into the sides of tiles.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_SPOOL_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_SPOOL_HPP

#include "mcst/collection/reading.hpp"
#include "mcst/collection/tile.hpp"
#include "store/record_file.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace mcst
{
class spool
{
public:
    spool();

    void add(const block& entries);

    std::size_t size() const { return m_starts.back(); }
    std::size_t block_count() const { return m_starts.size() - 1; }

    /// The rows at which the sides begin, and the end of the last. A side has `entries` entries
    /// or, if that is zero, `blocks` blocks.
    std::vector<std::size_t> cut(std::size_t entries, std::size_t blocks) const;

    /// Of the rows from `first` up to, but without, `end`.
    tile_side side(std::size_t first, std::size_t end);
    std::vector<store::origin> origins(std::size_t first, std::size_t end);

    /// Equal only for equal shapes in equal blocks. `more` is covered too.
    std::string digest(const std::string& more);

private:
    std::size_t block_of(std::size_t row) const;

    store::record_file m_file;
    std::vector<std::size_t> m_starts{0}; // Of each block, and one past the last.
};
} // namespace mcst

#endif
