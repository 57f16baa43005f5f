// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Rows of scores that can be read at the place `none`, as padding does.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_ROW_CACHE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_ROW_CACHE_HPP

#include <boost/graph/support/line_vector.hpp>
#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
class guarded_row
{
public:
    guarded_row(std::size_t length, Score guard)
    {
        if (length == 0)
            return;
        m_scores.resize(length + line_size<Score>);
        m_first = m_scores.data() + line_size<Score>;
        m_first[none] = guard;
    }

    /// Null for an empty row.
    Score* data() { return m_first; }

private:
    line_vector<Score> m_scores;
    Score* m_first = nullptr;
};

/// A direct-mapped cache of rows. Each has a forbidden score at the place `none`.
template <class Score>
class row_cache
{
public:
    row_cache(int labels, std::size_t length)
        : m_length(round_up(static_cast<int>(length) + 1, line_size<Score>))
    {
        const std::size_t fitting = (std::size_t(4) << 20) / (length * sizeof(Score) + 1);
        const std::size_t wanted = std::min({std::size_t(labels), fitting, max_entries});
        while (m_entries < wanted)
            m_entries *= 2;
        m_rows.resize(length > 0 ? m_entries * m_length + line_size<Score> : 0);
        std::fill_n(m_keys.begin(), m_entries, -1);
    }

    template <class Fill>
    const Score* find(int label, int level, Fill fill)
    {
        const std::size_t entry = label & (m_entries - 1);
        const std::int64_t key = std::int64_t(level) << 32 | label;
        Score* const row = m_rows.data() + line_size<Score> + entry * m_length;
        if (m_keys[entry] != key)
        {
            row[none] = score_range<Score>::forbidden;
            fill(row);
            m_keys[entry] = key;
        }
        return row;
    }

private:
    static constexpr std::size_t max_entries = 64;

    std::size_t m_length;
    std::size_t m_entries = 1;
    line_vector<Score> m_rows;
    std::array<std::int64_t, max_entries> m_keys;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
