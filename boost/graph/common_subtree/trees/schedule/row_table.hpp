// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The table of the paper's Algorithm 1: all rows of G, by any recurrence.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_ROW_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_ROW_TABLE_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/trees/recurrence/row_evaluator.hpp>
#include <boost/graph/common_subtree/trees/schedule/row_schedule.hpp>
#include <boost/smart_ptr/scoped_array.hpp>

#include <memory>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
class row_table
{
public:
    /// Plans and allocates, or throws `memory_limit_exceeded`. The vertices in `unshared` get steps
    /// of their own, whatever subtrees are like theirs.
    BOOST_NOINLINE row_table(const flat_forest& forest, const forest_layout& layout,
                             const tree_weights<Score>& weights,
                             evaluator_factory<Score> recurrence, const table_terms& terms,
                             const plain_vector<int>& unshared = {})
        : m_forest(forest), m_layout(layout), m_weights(weights), m_recurrence(recurrence),
          m_control(terms.control),
          m_schedule(forest, layout,
                     classify_subtrees(forest, weights.alike_vertices(), weights.edges.labels,
                                       layout.walk == direction::by_level, unshared),
                     sizeof(Score), terms),
          m_scores(m_schedule.scores() + 1), // Never empty, so that no row's address is null.
          m_workers(new worker_state[m_schedule.workers()])
    {
    }

    row_table(const row_table&) = delete;
    row_table& operator=(const row_table&) = delete;
    BOOST_NOINLINE ~row_table() = default;

    const row_schedule& schedule() const { return m_schedule; }
    const row_plan& plan() const { return m_schedule.plan(); }

    /// Calls `observe(worker, step, evaluator)` after each step, from the thread that computed it.
    template <class Observe>
    void fill(Observe observe)
    {
        m_schedule.run([this, &observe](int worker, int step) {
            const bool is_root = m_forest.nodes[plan().steps[step].vertex].parent == none;
            announce(worker, step);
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
            announce(worker, step);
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

    /// The rows of the children of `u`, in their order. After `fill`, they must have been kept.
    void get_child_rows(int u, plain_vector<const Score*>& rows)
    {
        const flat_forest::node& own = m_forest.nodes[u];
        rows.resize_for_overwrite(own.children);
        const int* child = m_forest.child.data() + own.first_child;
        for (const Score*& row : rows)
            row = kept_row(*child++);
    }

private:
    struct worker_state
    {
        std::unique_ptr<row_evaluator<Score>> evaluator;
        child_rows<Score> children;
        plain_vector<packed_pair> inputs;
        char padding[cache_line_bytes]; // Keeps two workers off one cache line.
    };

    /// Among more children than this, equal ones are put last.
    static constexpr int most_unsorted = 8;

    BOOST_NOINLINE void get_copies_last(int step, worker_state& own)
    {
        list_copies_last(m_forest, plan(), step, own.inputs);
        own.children.rows.clear();
        for (const packed_pair input : own.inputs)
        {
            own.children.earlier_copies.push_back(first_of(input));
            own.children.rows.push_back(row_of(second_of(input)));
        }
    }

    /// At every few steps, tells the evaluator which vertices come next.
    void announce(int worker, int step)
    {
        if (!(m_weights.vertices.may_fill_together || m_weights.edges.may_fill_together)
            || step % rows_together != 0
            || step + rows_together > static_cast<int>(plan().steps.size()))
            return;
        coming_vertices coming;
        for (int i = 0; i < rows_together; ++i)
            coming[i] = &m_forest.nodes[plan().steps[step + i].vertex];
        evaluator(worker).expect(coming);
    }

    Score* row_of(int step) { return m_scores.data() + m_schedule.row_of(step); }

    row_evaluator<Score>& evaluate(int worker, int step, Score* row)
    {
        worker_state& own = m_workers[worker];
        const flat_forest::node& u = m_forest.nodes[plan().steps[step].vertex];
        own.children.earlier_copies.clear();
        if (u.children > most_unsorted && !m_weights.keeps_order
            && plan().steps.size() < m_forest.nodes.size())
            get_copies_last(step, own);
        else
            get_child_rows(plan().steps[step].vertex, own.children.rows);
        evaluator(worker).evaluate(u, own.children, row);
        m_control.advance(m_layout.stages[u.level].count);
        return *own.evaluator;
    }

    const flat_forest& m_forest;
    const forest_layout& m_layout;
    tree_weights<Score> m_weights;
    evaluator_factory<Score> m_recurrence;
    work_control& m_control;
    row_schedule m_schedule;
    line_vector<Score> m_scores;
    scoped_array<worker_state> m_workers;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
