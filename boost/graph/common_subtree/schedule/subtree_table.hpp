// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The table of Algorithm 1: runs a plan, and owns the rows.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_SCHEDULE_SUBTREE_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_SCHEDULE_SUBTREE_TABLE_HPP

#include <boost/graph/common_subtree/recurrence/row_evaluator.hpp>
#include <boost/graph/common_subtree/schedule/row_plan.hpp>
#include <boost/graph/common_subtree/schedule/row_pool.hpp>
#include <boost/graph/common_subtree/schedule/step_queue.hpp>

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <mutex>
#include <utility>
#include <vector>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
template <class Score>
class subtree_table
{
public:
    /// Called after each step, from the thread that computed it: (worker, step, evaluator).
    using observer = std::function<void(int, int, row_evaluator<Score>&)>;

    /// Plans and allocates, or throws `memory_limit_exceeded`.
    subtree_table(const flat_forest& forest, const lane_layout& layout,
                  const tree_weights<Score>& weights, retention keep, int threads,
                  work_control& control)
        : m_forest(forest), m_layout(layout), m_weights(weights), m_control(control),
          m_plan(row_planner(forest, layout,
                             classify_subtrees(forest, weights.vertices.labels,
                                               weights.edges.labels, layout.rooted))
                     .plan(keep, control.spare_memory() / sizeof(Score),
                           cached_bytes / sizeof(Score))),
          m_rows(m_plan.steps.size())
    {
        // Never empty, so that a row's address is never null.
        const std::size_t length = std::max(layout.most(&lane_layout::stage::slots), 1);
        const auto bytes = [&](std::size_t rows) {
            return (m_plan.kept_scores + std::uint64_t(rows) * length) * sizeof(Score);
        };
        std::size_t recycled = m_plan.recycled_rows;
        control.require_memory(bytes(recycled));

        // Threads that run ahead may hold `m_ahead` rows, and the plan's own rows come on top.
        const int useful =
            static_cast<int>(std::min<std::uint64_t>(threads, work() / least_work_per_thread));
        m_ahead = recycled + recycled / 8 + 2 * rows_per_worker * std::size_t(useful);
        if (useful > 1 && bytes(recycled == 0 ? 0 : recycled + m_ahead) <= control.memory_limit())
        {
            m_workers = useful;
            recycled += recycled == 0 ? 0 : m_ahead;
        }

        m_storage.resize(m_plan.kept_scores + recycled * length + 1);
        m_pool =
            row_pool<Score>(m_storage.data() + m_plan.kept_scores, recycled, length, m_workers);
        m_next_kept = m_storage.data();
    }

    const row_plan& plan() const { return m_plan; }
    int workers() const { return m_workers; }

    /// The number of vertex pairs that `fill` visits.
    std::uint64_t work() const
    {
        if (!m_layout.rooted)
            return std::uint64_t(m_plan.steps.size()) * m_layout.stages[0].count;
        std::uint64_t pairs = 0;
        for (const row_plan::step& s : m_plan.steps)
            pairs += m_layout.stages[m_forest.nodes[s.vertex].level].count;
        return pairs;
    }

    void fill(row_evaluator<Score>& evaluator, const observer& observe)
    {
        if (m_workers > 1)
            return fill_in_parallel(observe);
        child_rows children;
        for (int step = 0, count = static_cast<int>(m_plan.steps.size()); step < count; ++step)
        {
            acquire(0, step);
            evaluate(step, evaluator, children, m_rows[step]);
            observe(0, step, evaluator);
            release_inputs(0, step);
        }
    }

    /// Computes a step's values again from kept rows.
    void revisit(int step, row_evaluator<Score>& evaluator) const
    {
        child_rows children;
        evaluate(step, evaluator, children, nullptr);
    }

    bool has_child_rows(int u) const
    {
        return m_forest.nodes[u].level + m_layout.rooted <= m_plan.kept_level;
    }

    /// The kept rows of the children of `u`, in their order.
    void get_child_rows(int u, std::vector<const Score*>& rows) const
    {
        const flat_forest::node& n = m_forest.nodes[u];
        rows.resize(n.children);
        for (int i = 0; i < n.children; ++i)
            rows[i] = m_rows[m_plan.step_of[m_forest.child[n.first_child + i]]];
    }

private:
    static constexpr std::size_t cached_bytes = std::size_t(64) << 10;
    static constexpr std::size_t rows_per_worker = 8;
    static constexpr std::uint64_t least_work_per_thread = 1 << 17;

    struct child_rows
    {
        std::vector<const Score*> rows;
        std::vector<std::pair<int, int>> copies; // (How many equal siblings come earlier, step.)
    };

    void acquire(int worker, int step)
    {
        const flat_forest::node& u = m_forest.nodes[m_plan.steps[step].vertex];
        if (u.parent == none)
            return;
        if (u.level <= m_plan.kept_level)
        {
            m_rows[step] = m_next_kept;
            m_next_kept += m_layout.row_length(u.level);
            return;
        }
        m_rows[step] = m_pool.take(worker);
    }

    void release_inputs(int worker, int step)
    {
        if (has_child_rows(m_plan.steps[step].vertex))
            return;
        m_plan.for_each_input(m_forest, step, [&](int input) {
            if (--m_plan.steps[input].readers == 0)
                m_pool.give(worker, m_rows[input]);
        });
    }

    void evaluate(int step, row_evaluator<Score>& evaluator, child_rows& children, Score* out) const
    {
        const int vertex = m_plan.steps[step].vertex;
        const flat_forest::node& u = m_forest.nodes[vertex];
        children.rows.reserve(16);
        children.copies.clear();
        get_child_rows(vertex, children.rows);
        if (u.children > 8 && m_plan.steps.size() < m_forest.nodes.size())
            sort_copies_last(step, children);
        const auto usable = [&copies = children.copies, all = u.children](int degree) {
            if (copies.empty())
                return all;
            return static_cast<int>(
                std::lower_bound(copies.begin(), copies.end(), std::pair(degree, 0))
                - copies.begin());
        };
        evaluator.evaluate(u, children.rows.data(), usable, out);
        m_control.advance(m_layout.stages[u.level].count);
    }

    /// d neighbours can use at most d copies of one subtree. This makes those a prefix for each d.
    void sort_copies_last(int step, child_rows& children) const
    {
        auto& copies = children.copies;
        m_plan.for_each_input(m_forest, step, [&](int input) { copies.emplace_back(0, input); });
        std::sort(copies.begin(), copies.end());
        for (std::size_t i = 1; i < copies.size(); ++i)
            if (copies[i].second == copies[i - 1].second)
                copies[i].first = copies[i - 1].first + 1;
        std::sort(copies.begin(), copies.end());
        for (std::size_t i = 0; i < copies.size(); ++i)
            children.rows[i] = m_rows[copies[i].second];
    }

    /// Help for another home stops first as rows run short, and then all but the oldest step.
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

    void fill_in_parallel(const observer& observe)
    {
        step_queue queue(m_forest, m_plan, m_workers);
        std::mutex mutex;
        std::condition_variable changed;
        m_control.run_workers(m_workers, [&](int worker) {
            row_evaluator<Score> evaluator(m_layout, m_weights, m_control);
            child_rows children;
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
                evaluate(step, evaluator, children, m_rows[step]);
                observe(worker, step, evaluator);
                lock.lock();
                release_inputs(worker, step);
                queue.finish(step);
            }
            changed.notify_all();
        });
    }

    const flat_forest& m_forest;
    const lane_layout& m_layout;
    tree_weights<Score> m_weights;
    work_control& m_control;
    row_plan m_plan;
    std::vector<Score*> m_rows; // By step; null at a root.
    line_vector<Score> m_storage;
    Score* m_next_kept = nullptr;
    row_pool<Score> m_pool;
    std::size_t m_ahead = 0;
    int m_workers = 1;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
