// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Runs the steps of a plan, on one thread or several, and gives each row its place in memory.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_ROW_SCHEDULE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_ROW_SCHEDULE_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/core/needs.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/trees/schedule/row_plan.hpp>
#include <boost/graph/common_subtree/trees/schedule/row_pool.hpp>
#include <boost/graph/common_subtree/trees/schedule/step_queue.hpp>
#include <boost/graph/support/function_ref.hpp>

#include <algorithm>
#include <cassert>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <mutex>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
class row_schedule;

/// Computes a step, given the worker and the step.
using step_function = function_ref<void(int, int)>;

/// The threads that a table may use. Only `team_of` brings in the code that runs several.
struct thread_team
{
    int count = 1;
    void (*run)(row_schedule&, step_function) = nullptr;
};

/// What a table must keep, and what it may use.
struct table_terms
{
    retention keep;
    thread_team threads;
    work_control& control;
    memory_budget memory = control.memory();
};

/// Knows neither the recurrence nor the type of its scores.
class row_schedule
{
public:
    /// Throws `memory_limit_exceeded` if the table would be too large.
    BOOST_NOINLINE row_schedule(const flat_forest& forest, const forest_layout& layout,
                                const subtree_classes& classes, std::size_t score_bytes,
                                const table_terms& terms)
        : m_forest(forest), m_layout(layout), m_control(terms.control), m_team(terms.threads)
    {
        const std::size_t length = layout.longest_row();
        const auto bytes = [&](std::size_t rows) {
            return (m_plan.kept_scores + std::uint64_t(rows) * length) * score_bytes;
        };
        // The plan with nothing to spare does not depend on the limit, so its size is a figure that
        // suffices.
        const row_planner planner(forest, layout, classes, m_control);
        planner.plan(m_plan, terms.keep, terms.memory.spare() / score_bytes,
                     cached_bytes / score_bytes);
        if (bytes(m_plan.recycled_rows) > terms.memory.limit)
            planner.plan(m_plan, terms.keep, 0, 0);
        std::size_t recycled = m_plan.recycled_rows;
        terms.memory.require(bytes(recycled));
        place_kept_rows();

        // Threads that run ahead may hold `m_ahead` rows, and the plan's own rows come on top.
        const int useful =
            static_cast<int>(std::min<std::uint64_t>(m_team.count, work() / least_work_per_thread));
        m_ahead = recycled + recycled / 8 + 2 * rows_per_worker * std::size_t(useful);
        if (useful > 1 && bytes(recycled == 0 ? 0 : recycled + m_ahead) <= terms.memory.limit)
        {
            m_workers = useful;
            recycled += recycled == 0 ? 0 : m_ahead;
        }
        m_scores = m_plan.kept_scores + recycled * length;
        m_pool.set_up(m_plan.kept_scores, recycled, length, m_workers);
    }

    row_schedule(const row_schedule&) = delete;
    row_schedule& operator=(const row_schedule&) = delete;
    BOOST_NOINLINE ~row_schedule() = default;

    const row_plan& plan() const { return m_plan; }
    int workers() const { return m_workers; }

    /// How many scores the table holds, and where a step's row begins among them.
    std::size_t scores() const { return m_scores; }
    std::size_t row_of(int step) const { return m_rows[step]; }

    /// The number of vertex pairs that `run` visits.
    BOOST_NOINLINE std::uint64_t work() const
    {
        if (m_layout.walk != direction::by_level)
            return std::uint64_t(m_plan.steps.size()) * m_layout.stages[0].count;
        std::uint64_t pairs = 0;
        for (const row_plan::step& step : m_plan.steps)
            pairs += m_layout.stages[m_forest.nodes[step.vertex].level].count;
        return pairs;
    }

    /// Whether the rows of the children of `u` outlive `run`.
    bool keeps_child_rows(int u) const
    {
        return m_forest.nodes[u].level + (m_layout.walk == direction::by_level)
               <= m_plan.kept_level;
    }

    /// Calls `compute(worker, step)` for each step, after the steps of its children.
    BOOST_NOINLINE void run(step_function compute)
    {
        if (m_workers > 1)
            return m_team.run(*this, compute);
        const bool recycles = m_plan.recycled_rows > 0;
        for (int step = 0, count = static_cast<int>(m_plan.steps.size()); step < count; ++step)
        {
            if (recycles)
                acquire(0, step);
            compute(0, step);
            if (recycles)
                release_inputs(0, step);
        }
    }

    /// For `team_of`. It is a template only so that a program without threads does not compile it.
    template <class Queue>
    void run_in_parallel(step_function compute)
    {
        Queue queue(m_forest, m_plan, m_workers);
        std::mutex mutex;
        std::condition_variable changed;
        m_control.run_workers(m_workers, [&](int worker) {
            std::unique_lock<std::mutex> lock(mutex);
            while (!queue.is_done())
            {
                const int step = next_step(queue, worker);
                if (step == none)
                {
                    const auto status = changed.wait_for(lock, std::chrono::milliseconds(2));
                    if (status == std::cv_status::timeout)
                        m_control.poll_now();
                    continue;
                }
                acquire(worker, step);
                if (queue.has_ready() && m_pool.in_use() < m_ahead)
                    changed.notify_one();
                lock.unlock();
                compute(worker, step);
                lock.lock();
                release_inputs(worker, step);
                queue.finish(step);
            }
            changed.notify_all();
        });
    }

private:
    static constexpr std::size_t cached_bytes = std::size_t(256) << 10;
    static constexpr std::size_t rows_per_worker = 8;
    static constexpr std::uint64_t least_work_per_thread = 1 << 17;

    void place_kept_rows()
    {
        m_rows.resize_for_overwrite(m_plan.steps.size());
        std::size_t next = 0;
        for (std::size_t step = 0, count = m_rows.size(); step < count; ++step)
        {
            const flat_forest::node& u = m_forest.nodes[m_plan.steps[step].vertex];
            m_rows[step] = next;
            if (u.parent != none && u.level <= m_plan.kept_level)
                next += m_layout.row_length(u.level);
        }
        assert(next <= m_plan.kept_scores);
    }

    void acquire(int worker, int step)
    {
        const flat_forest::node& u = m_forest.nodes[m_plan.steps[step].vertex];
        if (u.parent != none && u.level > m_plan.kept_level)
            m_rows[step] = m_pool.take(worker);
    }

    void release_inputs(int worker, int step)
    {
        if (keeps_child_rows(m_plan.steps[step].vertex))
            return;
        m_plan.for_each_input(m_forest, step, [&](int input) {
            if (--m_plan.steps[input].readers == 0)
                m_pool.give(worker, m_rows[input]);
        });
    }

    /// Each step that runs early holds a row until its parent runs, so eager workers could use up
    /// the pool and stall each other for good. A worker therefore helps with another's stretch only
    /// while many rows are free, and stays in its own while some are. After that it takes only the
    /// step that a single thread would take next, for which the plan has set rows aside.
    int next_step(step_queue& queue, int worker) const
    {
        const std::size_t alive = m_pool.in_use();
        if (alive >= m_ahead)
            return queue.take_oldest();
        if (const int own = queue.take_own(worker); own != none)
            return own;
        return alive + rows_per_worker * m_workers < m_ahead ? queue.take_any()
                                                             : queue.take_oldest();
    }

    const flat_forest& m_forest;
    const forest_layout& m_layout;
    work_control& m_control;
    thread_team m_team;
    row_plan m_plan;
    plain_vector<std::size_t> m_rows; // By step. A root has no row.
    std::size_t m_scores = 0;
    row_pool m_pool;
    std::size_t m_ahead = 0;
    int m_workers = 1;
};

template <needs Needs = need::all>
thread_team team_of([[maybe_unused]] int count)
{
    if constexpr (has(Needs, need::threads))
        return {count, [](row_schedule& schedule, step_function compute) {
                    schedule.run_in_parallel<step_queue>(compute);
                }};
    else
        return {};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
