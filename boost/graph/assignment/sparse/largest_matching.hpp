// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// How many pairs a bipartite graph admits, and which rows compete for too few columns.

#ifndef BOOST_GRAPH_ASSIGNMENT_SPARSE_LARGEST_MATCHING_HPP
#define BOOST_GRAPH_ASSIGNMENT_SPARSE_LARGEST_MATCHING_HPP

#include <boost/graph/assignment/assignment_poll.hpp>
#include <boost/graph/support/line_vector.hpp>
#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Grows a matching until none has more pairs. Its *crowded part* then consists of the rows that
/// some largest matching leaves free, and their neighbours. The largest matchings are those that
/// pair each crowded column with a crowded row, and each other row with another column (Dulmage
/// and Mendelsohn, 1958). So there are two assignment problems, each with a side to pair fully.
///
/// Rows and columns are vertices of one numbering. `for_each_head(row, visit)` lists neighbours.
class largest_matching
{
public:
    /// `mates` has an entry for each vertex, and is a matching.
    template <class ForEachHead>
    largest_matching(const line_vector<int>& rows, line_vector<int> mates,
                     ForEachHead for_each_head)
        : m_mates(std::move(mates)), m_from(m_mates.size())
    {
        while (augment_from_all(rows, for_each_head))
        {
        }
    }

    int mate(int v) const { return m_mates[v]; }
    bool is_crowded(int v) const { return m_root[v] != none; }

    /// The vertices that the first free row reaches by alternating paths: some rows, and all their
    /// columns, which are one fewer. Empty if no row is free.
    template <class ForEachHead>
    line_vector<int> conflict(const line_vector<int>& rows, ForEachHead for_each_head) const
    {
        line_vector<int> vertices;
        const int* const free =
            std::find_if(rows.begin(), rows.end(), [&](int row) { return mate(row) == none; });
        if (free == rows.end())
            return vertices;
        const largest_matching alone(line_vector<int>(1, *free), m_mates, for_each_head);
        assert(alone.mate(*free) == none);
        for (int v = 0; v < static_cast<int>(m_mates.size()); ++v)
            if (alone.is_crowded(v))
                vertices.push_back(v);
        return vertices;
    }

private:
    /// Grows disjoint trees from all free rows at once, breadth first. Each stops at its first free
    /// column. Returns whether any found one.
    template <class ForEachHead>
    bool augment_from_all(const line_vector<int>& rows, ForEachHead for_each_head)
    {
        m_root.assign(m_mates.size(), none);
        line_vector<int> queue;
        for (const int row : rows)
        {
            assert(m_mates[row] == none || m_mates[m_mates[row]] == row);
            if (m_mates[row] == none)
                queue.push_back(m_root[row] = row);
        }
        bool has_grown = false;
        for (std::size_t next = 0; next < queue.size(); ++next)
        {
            const int row = queue[next];
            const int root = m_root[row];
            if (m_mates[root] != none)
                continue;
            for_each_head(row, [&](int column) {
                if (m_root[column] != none || m_mates[root] != none)
                    return;
                m_root[column] = root;
                m_from[column] = row;
                if (const int holder = m_mates[column]; holder != none)
                {
                    m_root[holder] = root;
                    queue.push_back(holder);
                    return;
                }
                flip_path_to(column);
                has_grown = true;
            });
        }
        note_work(static_cast<std::int64_t>(m_mates.size() + 16 * queue.size()));
        return has_grown;
    }

    void flip_path_to(int column)
    {
        while (column != none)
        {
            const int row = m_from[column];
            m_mates[column] = row;
            column = std::exchange(m_mates[row], column);
        }
    }

    line_vector<int> m_mates;
    line_vector<int> m_from; // By column: the row that reached it.
    line_vector<int> m_root; // The free row whose tree holds a vertex.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
