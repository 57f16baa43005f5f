// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// SQLite holds the first megabytes in memory, and removes the file however the tool ends.

#include "mcst/collection/spool.hpp"

#include "store/bytes.hpp"

#include <boost/uuid/name_generator_sha1.hpp>
#include <boost/uuid/nil_generator.hpp>

#include <algorithm>
#include <utility>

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

void spool::add(const block& entries)
{
    m_file.put(block_count(), "origins", entries.origins);
    m_file.put(block_count(), "shapes", entries.shapes);
    m_starts.push_back(size() + entries.size);
}

std::vector<std::size_t> spool::cut(std::size_t entries, std::size_t blocks) const
{
    std::vector<std::size_t> starts;
    if (entries > 0)
        for (std::size_t row = 0; row < size(); row += entries)
            starts.push_back(row);
    else
        for (std::size_t number = 0; number < block_count(); number += blocks)
            starts.push_back(m_starts[number]);
    starts.push_back(size());
    return starts;
}

std::size_t spool::block_of(std::size_t row) const
{
    return std::upper_bound(m_starts.begin(), m_starts.end(), row) - m_starts.begin() - 1;
}

tile_side spool::side(std::size_t first, std::size_t end)
{
    tile_side slices;
    for (std::size_t row = first; row < end; row += slices.back().size)
    {
        const std::size_t number = block_of(row);
        slices.push_back({m_file.get(number, "shapes"), row - m_starts[number],
                          std::min(end, m_starts[number + 1]) - row, row});
    }
    return slices;
}

std::vector<store::origin> spool::origins(std::size_t first, std::size_t end)
{
    std::vector<store::origin> found;
    for (std::size_t row = first; row < end;)
    {
        const std::size_t number = block_of(row);
        std::vector<store::origin> all = store::read_origins(m_file.get(number, "origins"));
        if (all.size() != m_starts[number + 1] - m_starts[number])
            throw store::malformed_bytes();
        for (; row < std::min(end, m_starts[number + 1]); ++row)
            found.push_back(std::move(all[row - m_starts[number]]));
    }
    return found;
}

std::string spool::digest(const std::string& more)
{
    boost::uuids::uuid sum = boost::uuids::nil_uuid();
    const auto cover = [&sum](const std::string& bytes) {
        sum = boost::uuids::name_generator_sha1(sum)(bytes.data(), bytes.size());
    };
    cover(more);
    for (std::size_t number = 0; number < block_count(); ++number)
        cover(m_file.get(number, "shapes"));
    return {sum.begin(), sum.end()};
}
} // namespace mcst
