// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The table of the paper's Algorithm 1: all rows of G, by any recurrence.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_ROW_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_ROW_TABLE_HPP

#include <boost/graph/common_subtree/lanes/row_evaluator.hpp>
#include <boost/graph/common_subtree/trees/schedule/row_schedule.hpp>

#include <memory>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Collects the rows that a step reads. `row_of(step)` gives the address of one.
template <class Score, class RowOf>
void gather_child_rows(const flat_forest& forest, const row_plan& plan, int step, RowOf row_of,
                       child_rows<Score>& children)
{
    constexpr int most_unsorted = 8;
    const int count = forest.nodes[plan.steps[step].vertex].children;
    children.earlier_copies.clear();
    children.rows.clear();
    children.rows.reserve(2 * most_unsorted);
    if (count <= most_unsorted || plan.steps.size() == forest.nodes.size())
        return plan.for_each_input(forest, step,
                                   [&](int input) { children.rows.push_back(row_of(input)); });
    std::vector<int> inputs;
    plan.for_each_input(forest, step, [&](int input) { inputs.push_back(input); });
    sort_copies_last(inputs, children.earlier_copies);
    for (const int input : inputs)
        children.rows.push_back(row_of(input));
}

template <class Score>
class row_table
{
public:
    /// Plans and allocates, or throws `memory_limit_exceeded`. The vertices in `unshared` get steps
    /// of their own, whatever subtrees are like theirs.
    row_table(const flat_forest& forest, const lane_layout& layout,
              const tree_weights<Score>& weights, evaluator_factory<Score> recurrence,
              retention keep, int threads, work_control& control,
              const std::vector<int>& unshared = {})
        : m_forest(forest), m_layout(layout), m_weights(weights), m_recurrence(recurrence),
          m_control(control),
          m_schedule(forest, layout,
                     classify_subtrees(forest, weights.alike_vertices(), weights.edges.labels,
                                       layout.walk == direction::by_level, unshared),
                     keep, sizeof(Score), threads, control),
          m_scores(m_schedule.scores() + 1), // Never empty, so that no row's address is null.
          m_workers(m_schedule.workers())
    {
    }

    const row_schedule& schedule() const { return m_schedule; }
    const row_plan& plan() const { return m_schedule.plan(); }

    /// Calls `observe(worker, step, evaluator)` after each step, from the thread that computed it.
    template <class Observe>
    void fill(Observe observe)
    {
        m_schedule.run([this, &observe](int worker, int step) {
            const bool is_root = m_forest.nodes[plan().steps[step].vertex].parent == none;
            observe(worker, step, evaluate(worker, step, is_root ? nullptr : row_of(step)));
        });
    }

    /// As `fill`, but `compute(vertex, row, evaluate)` is in charge of each row. It may read the
    /// row after calling `evaluate()`, or write it instead. Roots are left out.
    template <class Compute>
    void fill_rows(Compute compute)
    {
        m_schedule.run([this, &compute](int worker, int step) {
            const int u = plan().steps[step].vertex;
            if (m_forest.nodes[u].parent != none)
                compute(u, row_of(step), [&] { evaluate(worker, step, row_of(step)); });
        });
    }

    /// The calling thread's evaluator, for single matchings.
    row_evaluator<Score>& evaluator(int worker = 0)
    {
        std::unique_ptr<row_evaluator<Score>>& own = m_workers[worker].evaluator;
        if (!own)
            own = m_recurrence(m_layout, m_weights, m_control);
        return *own;
    }

    const Score* kept_row(int u) { return row_of(plan().step_of[u]); }

    /// Computes a step's values again from kept rows.
    row_evaluator<Score>& revisit(int step) { return evaluate(0, step, nullptr); }

    /// The kept rows of the children of `u`, in their order.
    void get_child_rows(int u, std::vector<const Score*>& rows)
    {
        const flat_forest::node& own = m_forest.nodes[u];
        rows.resize(own.children);
        for (int i = 0; i < own.children; ++i)
            rows[i] = kept_row(m_forest.child[own.first_child + i]);
    }

private:
    struct worker_state
    {
        std::unique_ptr<row_evaluator<Score>> evaluator;
        child_rows<Score> children;
        char padding[cache_line_bytes]; // Keeps two workers off one cache line.
    };

    Score* row_of(int step) { return m_scores.data() + m_schedule.row_of(step); }

    row_evaluator<Score>& evaluate(int worker, int step, Score* row)
    {
        worker_state& own = m_workers[worker];
        gather_child_rows(
            m_forest, plan(), step, [this](int input) { return row_of(input); }, own.children);
        const flat_forest::node& u = m_forest.nodes[plan().steps[step].vertex];
        evaluator(worker).evaluate(u, own.children, row);
        m_control.advance(m_layout.stages[u.level].count);
        return *own.evaluator;
    }

    const flat_forest& m_forest;
    const lane_layout& m_layout;
    tree_weights<Score> m_weights;
    evaluator_factory<Score> m_recurrence;
    work_control& m_control;
    row_schedule m_schedule;
    line_vector<Score> m_scores;
    std::vector<worker_state> m_workers;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
