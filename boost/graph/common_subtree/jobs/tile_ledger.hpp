// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The state of a tiled job, wherever its tiles are solved: which comes next, and what is done with
// their results.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_JOBS_TILE_LEDGER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_JOBS_TILE_LEDGER_HPP

#include <boost/graph/common_subtree/collection/best_hits.hpp>
#include <boost/graph/common_subtree/jobs/tiled_job.hpp>

#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstddef>
#include <deque>
#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Tiles are *opened* in the order of their numbers, solved in any order, and *closed* in order.
/// Those of all pairs are numbered row by row through the upper triangle.
template <class Run, class Weight>
class tile_ledger
{
public:
    using job_type = tiled_job<Run, Weight>;
    using pair = typename job_type::pair;
    using pairs = typename job_type::pairs;

    struct task
    {
        std::size_t number;
        job_tile<Run> tile;
    };

    explicit tile_ledger(const job_type& job)
        : m_job(job), m_is_search(job.kind == job_kind::search)
    {
    }

    /// Calls the job's `cut`, and `after_run` for each run.
    template <class Action>
    void cut(Action after_run)
    {
        if (!m_job.cut || !m_job.load || !m_job.solve || !m_job.report)
            throw std::invalid_argument("a tiled_job needs cut, load, solve and report");
        if (std::isnan(m_job.min_similarity))
            throw std::invalid_argument("min_similarity is NaN");
        m_job.cut([&](std::size_t size) {
            if (size == 0)
                throw std::invalid_argument("a run of a tiled_job must have a member");
            if (m_is_search && m_hits.empty())
                m_hits.assign(m_job.query_count, {m_job.top_k, m_job.min_similarity});
            m_starts.push_back(m_starts.back() + size);
            after_run();
        });
    }

    bool can_open() const { return m_closed + m_open.size() < tile_count(); }
    std::size_t open_count() const { return m_open.size(); }

    /// Returns nothing if the job recalls the tile's result.
    std::optional<task> open()
    {
        assert(can_open());
        const std::size_t number = m_closed + m_open.size();
        const std::size_t row = m_next_row;
        const std::size_t column = m_next_column;
        if (++m_next_column == run_count() && !m_is_search)
            m_next_column = ++m_next_row;
        m_open.push_back({row, column, m_job.recall ? m_job.recall(number) : std::nullopt});
        if (m_open.back().found)
            return std::nullopt;
        std::optional<Run> rows;
        if (!m_is_search && row != column)
            rows = load(row);
        return task{number, {std::move(rows), load(column), lowest_floor()}};
    }

    /// Takes what `solve` returned.
    void accept(std::size_t number, pairs found)
    {
        assert(number >= m_closed && number - m_closed < m_open.size());
        open_tile& tile = m_open[number - m_closed];
        assert(!tile.found);
        for (pair& each : found)
        {
            each.first += m_starts[tile.row];
            each.second += m_starts[tile.column];
        }
        check_places(number, tile, found);
        if (m_job.keep)
            m_job.keep(number, found);
        tile.found = std::move(found);
    }

    bool can_close() const { return !m_open.empty() && m_open.front().found; }

    void close()
    {
        assert(can_close());
        open_tile tile = std::move(m_open.front());
        m_open.pop_front();
        if (m_job.recall)
            check_places(m_closed, tile, *tile.found);
        ++m_closed;
        if (m_is_search)
            for (const pair& hit : *tile.found)
                m_hits[hit.first].add(hit);
        else
            add_to_row(std::move(tile));
        if (m_job.progress)
            m_job.progress(m_closed, tile_count());
    }

    /// Reports the hits of a search.
    void finish()
    {
        assert(m_closed == tile_count());
        for (best_hits<Weight>& of_query : m_hits)
            for (const pair& hit : of_query.take())
                m_job.report(hit);
    }

private:
    struct open_tile
    {
        std::size_t row; // The numbers of two runs. A search has only row 0.
        std::size_t column;
        std::optional<pairs> found;
    };

    std::size_t run_count() const { return m_starts.size() - 1; }
    std::size_t tile_count() const
    {
        return m_is_search ? run_count() : run_count() * (run_count() + 1) / 2;
    }

    Run load(std::size_t run) const { return m_job.load(m_starts[run], m_starts[run + 1]); }

    /// No query keeps a hit below this similarity.
    double lowest_floor() const
    {
        double lowest = m_hits.empty() ? m_job.min_similarity : m_hits[0].floor();
        for (const best_hits<Weight>& of_query : m_hits)
            lowest = std::min(lowest, of_query.floor());
        return lowest;
    }

    void check_places(std::size_t number, const open_tile& tile, const pairs& found) const
    {
        const auto is_in = [this](std::size_t member, std::size_t run) {
            return member >= m_starts[run] && member < m_starts[run + 1];
        };
        for (const pair& each : found)
            if (!(m_is_search ? each.first < m_hits.size() : is_in(each.first, tile.row))
                || !is_in(each.second, tile.column))
                throw std::invalid_argument("tile " + std::to_string(number)
                                            + " has a pair that lies outside it");
    }

    /// Once a row of tiles is whole, reports its pairs by `first` and then by `second`.
    void add_to_row(open_tile tile)
    {
        const auto is_before = [](const pair& a, const pair& b) {
            return std::tie(a.first, a.second) < std::tie(b.first, b.second);
        };
        pairs& added = m_row.emplace_back(std::move(*tile.found));
        if (!std::is_sorted(added.begin(), added.end(), is_before))
            std::sort(added.begin(), added.end(), is_before);
        if (tile.column + 1 < run_count())
            return;
        std::vector<std::size_t> reported(m_row.size());
        for (std::size_t first = m_starts[tile.row]; first < m_starts[tile.row + 1]; ++first)
            for (std::size_t i = 0; i < m_row.size(); ++i)
                for (std::size_t& at = reported[i];
                     at < m_row[i].size() && m_row[i][at].first == first; ++at)
                    m_job.report(m_row[i][at]);
        m_row.clear();
    }

    const job_type& m_job;
    bool m_is_search;
    std::vector<std::size_t> m_starts{0}; // Of each run, and the end of the last.
    std::size_t m_next_row = 0;
    std::size_t m_next_column = 0;
    std::size_t m_closed = 0;
    std::deque<open_tile> m_open;          // From the number `m_closed` on.
    std::vector<pairs> m_row;              // The closed tiles of an unfinished row.
    std::vector<best_hits<Weight>> m_hits; // By query. Stays empty unless this is a search.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
