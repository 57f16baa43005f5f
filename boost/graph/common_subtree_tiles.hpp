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
#include <mutex>
#include <stdexcept>
#include <utility>

namespace boost::graph
{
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
    std::mutex mutex; // Guards the ledger and `has_failed`.
    bool has_failed = false;
    const auto work = [&](int /*worker*/) {
        std::unique_lock<std::mutex> lock(mutex);
        try
        {
            while (!has_failed && ledger.can_open())
            {
                if (const auto task = ledger.open())
                {
                    lock.unlock();
                    auto found = job.solve(task->tile);
                    lock.lock();
                    ledger.accept(task->number, std::move(found));
                }
                while (!has_failed && ledger.can_close())
                    ledger.close();
            }
        }
        catch (...)
        {
            if (!lock)
                lock.lock();
            has_failed = true;
            throw;
        }
    };
    ledger.cut([&] {
        if (job.kind == job_kind::search && threads == 1)
            work(0);
    });
    detail::work_control(threads, detail::default_memory_limit, {}).run_workers(threads, work);
    ledger.finish();
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
