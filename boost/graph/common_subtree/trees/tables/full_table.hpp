// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The table of all vertex pairs, row by row.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_FULL_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_FULL_TABLE_HPP

#include <boost/config.hpp>
#include <boost/graph/assignment/ties/tight_graph.hpp>
#include <boost/graph/common_subtree/trees/tables/best_row.hpp>
#include <boost/graph/common_subtree/trees/tables/pair_table.hpp>

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
class full_table final : public scored_table<Score>
{
public:
    /// Plans and allocates, or throws `memory_limit_exceeded`.
    BOOST_NOINLINE full_table(const forest_pair& forests, const tree_weights<Score>& weights,
                              evaluator_factory<Score> recurrence, const table_terms& terms)
        : m_forests(forests), m_control(terms.control), m_keep(terms.keep),
          m_keeps_order(weights.keeps_order),
          m_layout(make_subtree_layout<Score>(forests.h, forests.walk, forests.g.size())),
          m_rows(forests.g, m_layout, weights, recurrence, terms)
    {
    }

    void fill(bool is_first) override
    {
        if (is_first)
            m_control.begin(m_rows.schedule().work());
        if (m_keep == retention::everything)
            m_step_bests.resize(m_rows.plan().steps.size());
        const best_row<Score> found = fill_and_find_best(
            m_rows, m_forests, m_layout, m_keep != retention::nothing, m_step_bests.data());
        if (!score_range<Score>::is_allowed(found.value))
            return;
        this->best = found.value;
        this->start = {m_rows.plan().steps[found.step].vertex, m_layout.vertices[found.place],
                       none};
    }

    bool can_match(int u) const override { return m_rows.schedule().keeps_child_rows(u); }

    void match(const vertex_pair& pair, plain_vector<int>& neighbour_of) override
    {
        assert(can_match(pair.u));
        m_rows.get_child_rows(pair.u, m_child_rows);
        const lane_place& at = m_layout.places[pair.v];
        const bool order_matters = m_keeps_order && m_child_rows.size() > 1;
        if (order_matters || !take_best_slots(at, pair.skip, neighbour_of))
            m_rows.evaluator().match(m_child_rows, at, pair.skip, neighbour_of);
    }

    // See `whole_table` for the others.

    int representative(int u) const { return m_rows.plan().steps[step_of(u)].vertex; }

    Score best_value(int u) const { return m_step_bests[step_of(u)]; }

    std::vector<int> images(int u, Score least)
    {
        std::vector<int> found;
        const Score* const values = m_rows.revisit(step_of(u)).values();
        for (int lane = 0; lane < m_layout.stages[0].count; ++lane)
            if (values[lane] >= least)
                found.push_back(m_layout.vertices[lane]);
        return found;
    }

    tight_graph ties(const vertex_pair& pair, Score tolerance)
    {
        m_rows.get_child_rows(pair.u, m_child_rows);
        m_rows.evaluator().match(m_child_rows, m_layout.places[pair.v], pair.skip, m_neighbour_of);
        const solved_matching<Score> last = m_rows.evaluator().last_matching();
        return {last.state, [&last](int child) { return last.gains[child]; }, tolerance};
    }

private:
    /// Most matchings in a trace have no conflict: each child can have a slot in which it gains
    /// most. Returns false if this finds a child that cannot.
    bool take_best_slots(const lane_place& at, int skip, plain_vector<int>& neighbour_of) const
    {
        if (at.is_hub())
            return false;
        static_assert(max_group_degree <= 32);
        std::uint32_t taken = 0;
        neighbour_of.resize_for_overwrite(m_child_rows.size());
        int* chosen = neighbour_of.data();
        for (const Score* const row : m_child_rows)
        {
            Score most = 0;
            Score most_free = 0;
            int position = none;
            for (int j = 0; j < at.degree; ++j)
            {
                const Score gain = j == skip ? Score(0) : row[at.slot(j)];
                const Score if_free = (taken >> j & 1) != 0 ? Score(0) : gain;
                position = if_free > most_free ? j : position;
                most_free = std::max(most_free, if_free);
                most = std::max(most, gain);
            }
            if (most_free < most)
                return false;
            taken |= position == none ? 0 : std::uint32_t(1) << position;
            *chosen++ = position;
        }
        return true;
    }

    int step_of(int u) const { return m_rows.plan().step_of[u]; }

    const forest_pair& m_forests;
    work_control& m_control;
    retention m_keep;
    bool m_keeps_order;
    forest_layout m_layout;
    row_table<Score> m_rows;
    line_vector<Score> m_step_bests; // Only with `retention::everything`.
    plain_vector<const Score*> m_child_rows;
    plain_vector<int> m_neighbour_of;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
