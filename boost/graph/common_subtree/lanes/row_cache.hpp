// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Memory for rows of scores, and a cache for the rows that depend on nothing but a label. Both
// count in bytes, so they are compiled once for all types of scores.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_ROW_CACHE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_ROW_CACHE_HPP

#include <boost/config.hpp>
#include <boost/graph/support/plain_vector.hpp>
#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Hands out rows of one length. Its memory outlasts a change of that length.
class row_stock
{
public:
    row_stock() = default;
    row_stock(const row_stock&) = delete;
    row_stock& operator=(const row_stock&) = delete;
    ~row_stock() { free_chunks(); }

    /// Takes back all rows.
    void reset(std::size_t row_bytes)
    {
        assert(row_bytes >= sizeof m_free);
        if (row_bytes > m_chunk_bytes)
        {
            free_chunks();
            m_chunk_bytes = row_bytes;
        }
        m_row_bytes = row_bytes;
        m_used_chunks = 0;
        m_used_bytes = 0;
        m_left = 0;
        m_free = nullptr;
    }

    void* take()
    {
        if (void* const row = m_free)
        {
            std::memcpy(&m_free, row, sizeof m_free);
            return row;
        }
        if (must_grow())
            open_chunk();
        m_left -= m_row_bytes;
        return std::exchange(m_next, m_next + m_row_bytes);
    }

    void give_back(void* row)
    {
        std::memcpy(row, &m_free, sizeof m_free);
        m_free = row;
    }

    std::uint64_t used_bytes() const { return m_used_bytes; }

    /// Whether the next `take` uses more memory, and how much is then used in all.
    bool must_grow() const { return !m_free && m_left < m_row_bytes; }
    std::uint64_t grown_bytes() const { return m_used_bytes + chunk_after(m_used_bytes); }

    /// What is used once so many rows have been taken.
    std::uint64_t bytes_for(std::uint64_t rows) const
    {
        std::uint64_t bytes = 0;
        for (std::uint64_t held = 0; held < rows; bytes += chunk_after(bytes))
            held += chunk_after(bytes) / m_row_bytes;
        return bytes;
    }

private:
    /// A stock that has outgrown one huge page goes on in such pages.
    std::size_t chunk_after(std::uint64_t used_bytes) const
    {
        return used_bytes < huge_page_bytes ? m_chunk_bytes
                                            : std::max(m_chunk_bytes, huge_page_bytes);
    }

    BOOST_NOINLINE void open_chunk()
    {
        const std::size_t bytes = chunk_after(m_used_bytes);
        if (m_used_chunks == m_chunks.size())
        {
            // Room comes first, so that a chunk cannot be lost.
            if (m_chunks.size() == m_chunks.capacity())
                m_chunks.reserve(2 * m_chunks.size() + 4);
            m_chunks.push_back(is_large(bytes) ? allocate_large(bytes)
                                               : allocate_aligned(bytes, cache_line_bytes));
        }
        m_next = static_cast<std::byte*>(m_chunks[m_used_chunks++]);
        m_left = bytes;
        m_used_bytes += bytes;
    }

    BOOST_NOINLINE void free_chunks()
    {
        for (void* const chunk : m_chunks)
            free_aligned(chunk);
        m_chunks.clear();
    }

    plain_vector<void*> m_chunks;
    std::size_t m_chunk_bytes = 8192;
    std::size_t m_row_bytes = 0;
    std::size_t m_used_chunks = 0;
    std::uint64_t m_used_bytes = 0;
    std::byte* m_next = nullptr;
    std::size_t m_left = 0; // Bytes from `m_next` on.
    /// The rows that were given back. Each begins with the next one's address.
    void* m_free = nullptr;
};

/// A direct-mapped cache: keys with the same low bits share one row. Without a limit on the rows
/// each key has its own, which then stays in place until `reset`.
class row_cache
{
public:
    static constexpr std::size_t no_limit = 0;

    /// Forgets all rows. `most_rows` is a power of two, or `no_limit`.
    void reset(std::size_t row_bytes, std::size_t most_rows)
    {
        assert((most_rows & (most_rows - 1)) == 0);
        while (m_newest != none)
        {
            entry& newest = m_entries[m_newest];
            m_newest = newest.older;
            newest.row = nullptr;
        }
        m_mask = most_rows - 1;
        m_stock.reset(row_bytes);
    }

    /// Null if the row is not known.
    void* find(std::uint64_t key) const
    {
        const std::size_t place = key & m_mask;
        return place < m_entry_count && m_entries[place].key == key ? m_entries[place].row
                                                                    : nullptr;
    }

    /// The row that the caller must now write.
    BOOST_NOINLINE void* add(std::uint64_t key)
    {
        const std::size_t place = key & m_mask;
        if (place >= m_entry_count)
        {
            m_entries.resize(std::min(std::max(2 * place, first_entries - 1), m_mask) + 1);
            m_entry_count = m_entries.size();
        }
        entry& own = m_entries[place];
        if (!own.row)
        {
            own.row = m_stock.take();
            own.older = std::exchange(m_newest, static_cast<std::ptrdiff_t>(place));
        }
        own.key = key;
        return own.row;
    }

    std::uint64_t used_bytes() const { return m_stock.used_bytes(); }

private:
    static constexpr std::size_t first_entries = 40; // Enough for most molecules.

    struct entry
    {
        void* row; // Null while the entry is not in use.
        std::uint64_t key;
        std::ptrdiff_t older; // Links the entries in use, so that `reset` visits no others.
    };

    plain_vector<entry> m_entries;
    std::size_t m_entry_count = 0; // Spares `find` a division.
    std::ptrdiff_t m_newest = none;
    std::size_t m_mask = 0;
    row_stock m_stock;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
