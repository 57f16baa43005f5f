// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Search and all pairs tile by tile, for jobs too large for the memory or too long to lose. See
// doc/clusters.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TILES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TILES_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/core/similarity.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/jobs/tile_ledger.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <mutex>
#include <stdexcept>
#include <utility>

namespace boost::graph
{
namespace detail::BOOST_GRAPH_ABI
{
/// Solves all tiles that the ledger has. Several threads may do so at once.
template <class Run, class Weight>
class tile_worker
{
public:
    tile_worker(const tiled_job<Run, Weight>& job, tile_ledger<Run, Weight>& ledger)
        : m_job(job), m_ledger(ledger)
    {
    }

    void operator()(int /*worker*/)
    {
        std::unique_lock<std::mutex> lock(m_mutex);
        try
        {
            while (!m_has_failed && m_ledger.can_open())
                step(lock);
        }
        catch (...)
        {
            if (!lock)
                lock.lock();
            m_has_failed = true;
            throw;
        }
    }

private:
    void step(std::unique_lock<std::mutex>& lock)
    {
        if (const auto task = m_ledger.open())
        {
            lock.unlock();
            auto found = m_job.solve(task->tile);
            lock.lock();
            m_ledger.accept(task->number, std::move(found));
        }
        while (!m_has_failed && m_ledger.can_close())
            m_ledger.close();
    }

    const tiled_job<Run, Weight>& m_job;
    tile_ledger<Run, Weight>& m_ledger;
    std::mutex m_mutex;
    bool m_has_failed = false;
};
} // namespace detail::BOOST_GRAPH_ABI

/// Runs a job in this process. A search on one thread solves each tile as soon as `cut` adds its
/// run, so its collection can be a stream.
template <class Run, class Weight>
BOOST_GRAPH_PER_FLAGS void run_tiled_job(const tiled_job<Run, Weight>& job)
{
    constexpr std::size_t most_threads = 1024;
    if (job.threads == 0)
        throw std::invalid_argument("a tiled_job needs at least one thread");
    const auto threads = static_cast<int>(std::min(job.threads, most_threads));
    detail::tile_ledger<Run, Weight> ledger(job);
    detail::tile_worker<Run, Weight> work(job, ledger);
    ledger.cut([&] {
        if (job.kind == job_kind::search && threads == 1)
            work(0);
    });
    detail::work_control(threads, detail::default_memory_limit, {})
        .run_workers(threads, std::ref(work));
    ledger.finish();
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
