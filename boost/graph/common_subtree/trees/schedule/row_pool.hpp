// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The rows of a table that are used again and again.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_ROW_POOL_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_ROW_POOL_HPP

#include <boost/graph/support/plain_vector.hpp>
#include <boost/smart_ptr/scoped_array.hpp>

#include <cassert>
#include <cstddef>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A row is known by its offset in the table. A worker gets back the rows that it gave, which are
/// still in its cache. Not synchronised.
class row_pool
{
public:
    /// At most `rows` may be in use at once.
    void set_up(std::size_t first, std::size_t rows, std::size_t length, int workers)
    {
        m_workers = workers;
        if (rows == 0)
            return;
        m_free.reset(new plain_vector<std::size_t>[workers]);
        m_free[0].reserve(rows);
        for (std::size_t i = 0; i < rows; ++i)
            m_free[0].push_back(first + i * length);
    }

    std::size_t in_use() const { return m_in_use; }

    std::size_t take(int worker)
    {
        ++m_in_use;
        plain_vector<std::size_t>* from = &m_free[worker];
        if (from->empty())
        {
            for (int other = 0; other < m_workers; ++other)
                if (m_free[other].size() > from->size())
                    from = &m_free[other];
            assert(!from->empty());
            std::swap(from->front(), from->back());
        }
        const std::size_t row = from->back();
        from->pop_back();
        return row;
    }

    void give(int worker, std::size_t row)
    {
        assert(m_in_use > 0);
        --m_in_use;
        m_free[worker].push_back(row);
    }

private:
    std::size_t m_in_use = 0;
    int m_workers = 0;
    scoped_array<plain_vector<std::size_t>> m_free; // By worker.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
