// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// SQLite holds the first megabytes in memory, and removes the file however the tool ends.

#include "mcst/collection/spool.hpp"

#include <algorithm>
#include <cassert>

namespace mcst
{
namespace
{
constexpr store::file_kind spool_kind{1, 1, "temporary file of mcst", "run the command again"};
}

spool::spool()
    : m_file({}, "a temporary file (see TMPDIR)", spool_kind, store::record_file::access::fill)
{
}

void spool::add(const batch& entries)
{
    m_file.put(batch_count(), "origins", entries.origins);
    m_file.put(batch_count(), "shapes", entries.shapes);
    for (std::size_t place = 0; entries.record_at && place < entries.size; ++place)
        m_file.put(size() + place, "record", entries.record_at(place));
    m_starts.push_back(size() + entries.size);
    m_has_ring_labels = m_has_ring_labels || entries.has_ring_labels;
}

std::vector<std::size_t> spool::cut(std::size_t entries, std::size_t batches) const
{
    assert(batches > 0);
    std::vector<std::size_t> sizes;
    if (entries > 0)
        for (std::size_t row = 0; row < size(); row += entries)
            sizes.push_back(std::min(entries, size() - row));
    else
        for (std::size_t number = 0; number < batch_count(); number += batches)
            sizes.push_back(m_starts[std::min(number + batches, batch_count())] - m_starts[number]);
    return sizes;
}

std::size_t spool::batch_of(std::size_t row) const
{
    assert(row < size());
    return std::upper_bound(m_starts.begin(), m_starts.end(), row) - m_starts.begin() - 1;
}

std::vector<slice> spool::slices(std::size_t first, std::size_t end)
{
    std::vector<slice> found;
    for (std::size_t row = first; row < end; row += found.back().size)
    {
        const std::size_t number = batch_of(row);
        found.push_back({shapes(number), row - m_starts[number],
                         std::min(end, m_starts[number + 1]) - row, row});
    }
    return found;
}
} // namespace mcst
