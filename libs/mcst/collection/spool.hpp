// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Keeps the batches of a collection in a temporary file, and cuts it into the sides of tiles.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_SPOOL_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_SPOOL_HPP

#include "mcst/collection/batch.hpp"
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

    void add(const batch& entries);

    std::size_t size() const { return m_starts.back(); }
    std::size_t batch_count() const { return m_starts.size() - 1; }
    bool has_ring_labels() const { return m_has_ring_labels; }

    std::size_t batch_of(std::size_t row) const;
    std::size_t first_row(std::size_t number) const { return m_starts[number]; }
    std::string shapes(std::size_t number) { return m_file.get(number, "shapes"); }
    std::string origins(std::size_t number) { return m_file.get(number, "origins"); }

    /// What `batch::record_at` gave.
    std::string record(std::size_t row) { return m_file.get(row, "record"); }

    /// The sizes of the runs. A run has `entries` entries or, if that is zero, `batches` batches.
    std::vector<std::size_t> cut(std::size_t entries, std::size_t batches) const;

    /// Of the rows from `first` up to, but without, `end`.
    std::vector<slice> slices(std::size_t first, std::size_t end);

private:
    store::record_file m_file;
    std::vector<std::size_t> m_starts{0}; // Of each batch, and one past the last.
    bool m_has_ring_labels = false;
};
} // namespace mcst

#endif
