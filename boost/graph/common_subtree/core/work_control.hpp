// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What a long computation may use, and how it reports progress.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORE_WORK_CONTROL_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORE_WORK_CONTROL_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/core/exceptions.hpp>
#include <boost/graph/support/config.hpp>
#include <boost/graph/support/function_ref.hpp>

#include <algorithm>
#include <atomic>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <thread>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
inline constexpr std::size_t default_memory_limit = std::size_t(1) << 31;

/// What one table may take.
struct memory_budget
{
    std::size_t limit;
    /// What later stages of the work may need, so that a refusal names a figure for those as well.
    std::uint64_t later_bytes = 0;

    /// Throws `memory_limit_exceeded` if `bytes` do not fit. Where they may yet grow, `enough`
    /// bounds them.
    void require(std::uint64_t bytes, std::uint64_t enough = 0) const
    {
        if (bytes > limit)
            refuse(std::max(bytes, enough));
    }

    /// Memory that may be spent merely to save time.
    std::size_t spare() const { return std::min(limit / 4, std::size_t(48) << 20); }

private:
    [[noreturn]] BOOST_GRAPH_COLD void refuse(std::uint64_t bytes) const
    {
        bytes = std::min<std::uint64_t>(std::max(bytes, later_bytes), SIZE_MAX);
        throw memory_limit_exceeded(static_cast<std::size_t>(bytes), limit);
    }
};

/// For tracing a mapping, which needs about as much as the table that was admitted before it.
/// Where it needs a little more, a refusal would come after the work, so `attempt(budget)` is
/// called again with what it has asked for.
template <class Attempt>
auto with_enough_memory(memory_budget memory, Attempt attempt)
{
    for (;;)
        try
        {
            return attempt(memory);
        }
        catch (const memory_limit_exceeded& refusal)
        {
            if (refusal.required_bytes() <= memory.limit)
                throw; // It comes from a call within the user's callback.
            memory.limit = refusal.required_bytes();
        }
}

class work_control
{
public:
    work_control(int threads, std::size_t memory_limit, std::function<bool(double)> progress)
        : m_threads(threads), m_memory{memory_limit}, m_progress(std::move(progress))
    {
        assert(threads >= 1);
    }

    int threads() const { return m_threads; }
    const memory_budget& memory() const { return m_memory; }
    std::size_t memory_limit() const { return m_memory.limit; }
    std::size_t spare_memory() const { return m_memory.spare(); }

    /// See `memory_budget::require`.
    void require_memory(std::uint64_t bytes, std::uint64_t enough = 0) const
    {
        m_memory.require(bytes, enough);
    }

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
            cancel();
        if (m_progress)
            report_when_due(units);
    }

    /// Lets the user cancel while the calling thread only waits.
    void poll_now() { poll(report_interval); }

    void finish()
    {
        if (m_progress && !m_progress(1.0))
            cancel();
    }

    /// Runs `work(0)` here and `work(1)`... on further threads. The first exception stops the
    /// others at their next poll and is thrown from here.
    template <class Work>
    void run_workers(int count, const Work& work)
    {
        run_on_threads(count, function_ref<void(int)>(work));
    }

private:
    static constexpr std::uint64_t report_interval = 1 << 20;

    [[noreturn]] BOOST_GRAPH_COLD static void cancel() { throw cancelled(); }

    BOOST_NOINLINE void report_when_due(std::uint64_t units)
    {
        if (std::this_thread::get_id() == m_caller && (m_unreported += units) >= report_interval)
            report();
    }

    BOOST_NOINLINE void report()
    {
        m_unreported = 0;
        const double done = static_cast<double>(m_done.load()) / static_cast<double>(m_total);
        m_reported = std::clamp(done, m_reported, 0.999);
        if (!m_progress(m_reported))
            cancel();
    }

    /// A template only so that a program without threads does not compile it.
    template <class Work>
    void run_on_threads(int count, Work work)
    {
        std::exception_ptr failure; // Only the first to fail writes it.
        const auto guarded = [&](auto&& action) {
            try
            {
                action();
            }
            catch (...)
            {
                if (!m_stopped.exchange(true))
                    failure = std::current_exception();
            }
        };
        std::vector<std::thread> helpers;
        guarded([&] {
            for (int worker = 1; worker < count; ++worker)
                helpers.emplace_back([&, worker] { guarded([&] { work(worker); }); });
            work(0);
        });
        for (std::thread& helper : helpers)
            helper.join();
        m_stopped = false;
        if (failure)
            std::rethrow_exception(failure);
    }

    int m_threads;
    memory_budget m_memory;
    std::function<bool(double)> m_progress;
    std::thread::id m_caller = std::this_thread::get_id();
    std::uint64_t m_total = 1;
    std::uint64_t m_unreported = 0;
    double m_reported = 0;
    std::atomic<std::uint64_t> m_done{0};
    std::atomic<bool> m_stopped{false};
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
