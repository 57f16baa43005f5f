// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What a long computation may use, and how it reports progress.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORE_WORK_CONTROL_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORE_WORK_CONTROL_HPP

#include <boost/graph/common_subtree/core/exceptions.hpp>
#include <boost/graph/support/config.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <thread>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
inline constexpr std::size_t default_memory_limit = std::size_t(1) << 31;

class work_control
{
public:
    work_control(int threads, std::size_t memory_limit, std::function<bool(double)> progress)
        : m_threads(threads), m_memory_limit(memory_limit), m_progress(std::move(progress))
    {
    }

    int threads() const { return m_threads; }
    std::size_t memory_limit() const { return m_memory_limit; }

    void require_memory(std::uint64_t bytes) const
    {
        if (bytes > m_memory_limit)
            throw memory_limit_exceeded(
                static_cast<std::size_t>(std::min<std::uint64_t>(bytes, SIZE_MAX)), m_memory_limit);
    }

    /// Memory that may be spent merely to save time.
    std::size_t spare_memory() const { return std::min(m_memory_limit / 4, std::size_t(48) << 20); }

    /// Begins `total` units of work, a unit being about one vertex pair.
    void begin(std::uint64_t total)
    {
        if (!m_progress)
            return;
        m_total = std::max<std::uint64_t>(total, 1);
        m_done = 0;
        report();
    }

    /// Counts finished work. Any thread may call it, and all throw once the work is stopped.
    void advance(std::uint64_t units)
    {
        if (m_progress)
            m_done.fetch_add(units, std::memory_order_relaxed);
        poll(units);
    }

    /// As `advance`, for work that `begin` did not foresee.
    void poll(std::uint64_t units)
    {
        if (m_stopped.load(std::memory_order_relaxed))
            throw cancelled();
        if (m_progress && std::this_thread::get_id() == m_caller
            && (m_unreported += units) >= report_interval)
            report();
    }

    /// Lets the user cancel while the calling thread only waits.
    void poll_now() { poll(report_interval); }

    void finish()
    {
        if (m_progress && !m_progress(1.0))
            throw cancelled();
    }

    /// Runs `work(0)` here and `work(1)`... on further threads. The first exception stops the
    /// others at their next poll and is thrown from here.
    BOOST_GRAPH_ENGINE_INLINE void run_workers(int count, const std::function<void(int)>& work);

private:
    static constexpr std::uint64_t report_interval = 1 << 20;

    void report()
    {
        m_unreported = 0;
        const double done = static_cast<double>(m_done.load()) / static_cast<double>(m_total);
        m_reported = std::clamp(done, m_reported, 0.999);
        if (!m_progress(m_reported))
            throw cancelled();
    }

    int m_threads;
    std::size_t m_memory_limit;
    std::function<bool(double)> m_progress;
    std::thread::id m_caller = std::this_thread::get_id();
    std::uint64_t m_total = 1;
    std::uint64_t m_unreported = 0;
    double m_reported = 0;
    std::atomic<std::uint64_t> m_done{0};
    std::atomic<bool> m_stopped{false};
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/core/work_control.ipp>
#endif

#endif
