// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The table of all vertex pairs, row by row.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_FULL_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_FULL_TABLE_HPP

#include <boost/graph/common_subtree/trees/tables/best_row.hpp>
#include <boost/graph/common_subtree/trees/tables/pair_table.hpp>

#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
class full_table final : public pair_table<Score>
{
public:
    /// Plans and allocates, or throws `memory_limit_exceeded`.
    full_table(const forest_pair& forests, const tree_weights<Score>& weights, retention keep,
               work_control& control)
        : m_forests(forests), m_control(control), m_keep(keep),
          m_layout(make_layout<Score>(forests.h, forests.walk, false)),
          m_rows(forests.g, m_layout, weights, subtree_recurrence<Score>(), keep, control.threads(),
                 control),
          m_step_bests(keep == retention::everything ? m_rows.plan().steps.size() : 0)
    {
    }

    std::uint64_t work() const { return m_rows.schedule().work(); }

    void fill()
    {
        m_best = fill_and_find_best(m_rows, m_forests, m_layout, m_keep != retention::nothing,
                                    m_step_bests.empty() ? nullptr : m_step_bests.data());
    }

    best_start<Score> best() const override
    {
        if (!score_range<Score>::is_allowed(m_best.value))
            return {};
        return {m_best.value, m_rows.plan().steps[m_best.step].vertex,
                m_layout.vertices[m_best.place]};
    }

    bool can_match(int u) const override { return m_rows.schedule().keeps_child_rows(u); }

    void match(const vertex_pair& pair, std::vector<int>& neighbour_of) override
    {
        m_rows.get_child_rows(pair.u, m_child_rows);
        m_rows.evaluator().match(m_child_rows, m_layout.places[pair.v], pair.skip, neighbour_of);
    }

    int representative(int u) const override { return m_rows.plan().steps[step_of(u)].vertex; }

    Score best_value(int u) const override { return m_step_bests[step_of(u)]; }

    std::vector<int> images(int u, Score least) override
    {
        std::vector<int> found;
        const Score* const values = m_rows.revisit(step_of(u)).values();
        for (int lane = 0; lane < m_layout.stages[0].count; ++lane)
            if (values[lane] >= least)
                found.push_back(m_layout.vertices[lane]);
        return found;
    }

    tight_graph ties(const vertex_pair& pair, Score tolerance, std::size_t bytes) override
    {
        const std::uint64_t children = m_forests.g.nodes[pair.u].children;
        m_control.require_memory(children * (m_forests.degree(pair.v) + 1) * bytes);
        match(pair, m_neighbour_of);
        return m_rows.evaluator().ties(tolerance);
    }

private:
    int step_of(int u) const { return m_rows.plan().step_of[u]; }

    const forest_pair& m_forests;
    work_control& m_control;
    retention m_keep;
    lane_layout m_layout;
    row_table<Score> m_rows;
    std::vector<Score> m_step_bests;
    best_row<Score> m_best;
    std::vector<const Score*> m_child_rows;
    std::vector<int> m_neighbour_of;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
