// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The memory for rows of scores, and the rows that depend on nothing but a label.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_ROWS_HPP

#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/support/line_vector.hpp>
#include <boost/graph/support/score.hpp>
#include <boost/graph/support/short_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Hands out rows of one length. Its memory outlasts a change of that length.
template <class Score>
class row_stock
{
public:
    explicit row_stock(const work_control& control) : m_control(control) {}

    /// Takes back all rows.
    void reset(std::size_t length)
    {
        if (length > m_chunk_length)
        {
            m_chunks.clear();
            m_chunk_length = length;
        }
        m_length = length;
        m_used_chunks = 0;
        m_used_bytes = 0;
        m_left = 0;
        m_free.clear();
    }

    Score* take()
    {
        if (!m_free.empty())
        {
            Score* const row = m_free.back();
            m_free.pop_back();
            return row;
        }
        if (m_left < m_length)
            open_chunk();
        m_left -= m_length;
        return m_chunks[m_used_chunks - 1].data() + m_left;
    }

    void give_back(Score* row) { m_free.push_back(row); }

    std::uint64_t used_bytes() const { return m_used_bytes; }

private:
    /// A stock that has outgrown one huge page goes on in such pages.
    void open_chunk()
    {
        m_left = m_used_bytes < huge_page_bytes
                     ? m_chunk_length
                     : std::max(m_chunk_length, huge_page_bytes / sizeof(Score));
        m_used_bytes += m_left * sizeof(Score);
        m_control.require_memory(m_used_bytes);
        if (m_chunks.size() < ++m_used_chunks)
            m_chunks.emplace_back(m_left);
    }

    const work_control& m_control;
    short_vector<line_vector<Score>, 4> m_chunks;
    short_vector<Score*> m_free;
    std::size_t m_chunk_length = 8192 / sizeof(Score);
    std::size_t m_length = 0;
    std::size_t m_used_chunks = 0;
    std::uint64_t m_used_bytes = 0;
    std::size_t m_left = 0; // In the newest chunk.
};

/// A row, which its holder must release.
template <class Score>
struct held_row
{
    Score* scores = nullptr;
    bool is_shared = false; // Then others read it too.
};

/// What a row that is shared by label holds. A *leaf* is a vertex from which no block hangs.
enum class shared_row
{
    vertex_by_lane,
    leaf_by_lane,
    leaf_by_slot,
    ring_leaf_by_lane,
    ring_leaf_by_seat,
    edge_by_slot,
    edge_by_seat,
    count
};

template <class Score>
class ring_rows
{
public:
    explicit ring_rows(const work_control& control)
        : m_control(control), m_own(control), m_shared(control)
    {
    }

    std::size_t length() const { return m_length; }

    /// For a new second graph.
    void forget_all(std::size_t length)
    {
        m_length = length;
        m_shared.reset(length);
        for (const std::size_t key : m_known_keys)
            m_known[key] = nullptr;
        m_known_keys.clear();
    }

    /// For a new first graph.
    void forget_own() { m_own.reset(m_length); }

    held_row<Score> take() { return {m_own.take(), false}; }

    void release(const held_row<Score>& row)
    {
        if (!row.is_shared)
            m_own.give_back(row.scores);
    }

    /// The row of a label, which `write(scores)` makes if it is not known. `label` may be `none`.
    template <class Write>
    held_row<Score> share(shared_row kind, int label, Write write)
    {
        constexpr auto kinds = static_cast<std::size_t>(shared_row::count);
        const std::size_t key =
            static_cast<std::size_t>(label) * kinds + static_cast<std::size_t>(kind);
        if (key < m_known.size() && m_known[key] != nullptr)
            return {m_known[key], true};
        const bool keeps = label != none && m_shared.used_bytes() < m_control.spare_memory();
        const held_row<Score> row{keeps ? m_shared.take() : m_own.take(), keeps};
        write(row.scores);
        if (keeps)
            remember(key, row.scores);
        return row;
    }

private:
    void remember(std::size_t key, Score* row)
    {
        if (key >= m_known.size())
            m_known.resize(key + 1);
        m_known_keys.push_back(key);
        m_known[key] = row;
    }

    const work_control& m_control;
    row_stock<Score> m_own;
    row_stock<Score> m_shared;
    std::size_t m_length = 0;
    short_vector<Score*> m_known; // By label and kind.
    short_vector<std::size_t> m_known_keys;
};

/// What the parts of a ring system of the first graph are worth, each as a row by seat.
template <class Score>
struct seated_rows
{
    /// By member: the vertex pair and all that hangs below it. Zero for the top.
    short_vector<held_row<Score>> members;
    short_vector<held_row<Score>> edges;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
