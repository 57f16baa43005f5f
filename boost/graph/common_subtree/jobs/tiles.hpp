// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A job that is cut into tiles, which any process can solve alone.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_JOBS_TILES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_JOBS_TILES_HPP

#include <boost/graph/support/config.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Tiles are numbered from 0 in the order in which `next` gives them. All but `solve` run on the
/// calling thread of the process that leads the job.
template <class Task, class Result>
struct tile_job
{
    struct tile
    {
        Task task;
        std::optional<Result> known; // Spares solving the task.
    };

    std::function<std::optional<tile>()> next;
    std::function<Result(const Task&)> solve;
    std::function<void(std::size_t, const Result&)> keep; // Optional: as soon as a tile is solved.
    std::function<void(Result)> deliver;                  // In the tiles' order.
};

/// Runs a job in this process alone.
template <class Task, class Result>
void run_tiles(const tile_job<Task, Result>& job)
{
    for (std::size_t number = 0; auto tile = job.next(); ++number)
    {
        if (!tile->known)
        {
            tile->known = job.solve(tile->task);
            if (job.keep)
                job.keep(number, *tile->known);
        }
        job.deliver(std::move(*tile->known));
    }
}

/// Walks the upper triangle of a square of tiles, row by row.
class triangle_walk
{
public:
    explicit triangle_walk(std::size_t side) : m_side(side) {}

    std::size_t row() const { return m_row; }
    std::size_t column() const { return m_column; }
    bool is_done() const { return m_row == m_side; }
    bool ends_row() const { return m_column + 1 == m_side; }
    std::size_t tile_count() const { return m_side * (m_side + 1) / 2; }

    void step()
    {
        if (++m_column == m_side)
            m_column = ++m_row;
    }

private:
    std::size_t m_side;
    std::size_t m_row = 0;
    std::size_t m_column = 0;
};

/// Takes the pairs of a triangle's tiles, and passes them on by `first` and then by `second`. It
/// holds one row of tiles.
template <class Pair>
class pair_sorter
{
public:
    explicit pair_sorter(std::size_t side) : m_walk(side) {}

    template <class Report>
    void add_tile(const std::vector<Pair>& pairs, Report&& report)
    {
        m_pairs.insert(m_pairs.end(), pairs.begin(), pairs.end());
        if (m_walk.ends_row())
        {
            std::sort(m_pairs.begin(), m_pairs.end(), [](const Pair& a, const Pair& b) {
                return std::tie(a.first, a.second) < std::tie(b.first, b.second);
            });
            for (const Pair& pair : m_pairs)
                report(pair);
            m_pairs.clear();
        }
        m_walk.step();
    }

private:
    triangle_walk m_walk;
    std::vector<Pair> m_pairs;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
