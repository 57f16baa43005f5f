// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Which rows to compute, in which order, and how much memory that takes.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_ROW_PLAN_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_ROW_PLAN_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/forest/postorder.hpp>
#include <boost/graph/common_subtree/forest/subtree_classes.hpp>
#include <boost/graph/common_subtree/trees/recurrence/forest_layout.hpp>
#include <boost/graph/support/packed_pair.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Which rows outlive the computation of the table.
enum class retention
{
    nothing,
    as_fits, // All or none. By level: the top levels, and at least the root's children.
    everything
};

struct row_plan
{
    /// A *step* computes one row.
    struct step
    {
        int vertex;
        int readers; // How many children, of all later steps, stand for this row.
    };

    plain_vector<step> steps;
    plain_vector<int> step_of; // By vertex. Equal subtrees share a step.
    int kept_level = none;     // Rows down to this level are kept; the others are recycled.
    std::size_t kept_scores = 0;
    std::size_t recycled_rows = 0; // The most that are alive at once.

    /// Calls `visit` with the step of each child of a step's vertex.
    template <class Visit>
    void for_each_input(const flat_forest& forest, int s, Visit visit) const
    {
        const flat_forest::node& u = forest.nodes[steps[s].vertex];
        for (int i = u.first_child, end = i + u.children; i < end; ++i)
            visit(step_of[forest.child[i]]);
    }
};

/// Lists a step's inputs so that the first copy of each subtree comes first, then each second copy,
/// and so on. Each is packed after the number of copies before it. See `child_rows::usable`.
BOOST_NOINLINE inline void list_copies_last(const flat_forest& forest, const row_plan& plan,
                                            int step, plain_vector<packed_pair>& inputs)
{
    inputs.clear();
    plan.for_each_input(forest, step, [&](int input) { inputs.push_back(pack_pair(0, input)); });
    sort_pairs(inputs);
    for (std::size_t i = 1; i < inputs.size(); ++i)
        if (const int input = second_of(inputs[i]); input == second_of(inputs[i - 1]))
            inputs[i] = pack_pair(first_of(inputs[i - 1]) + 1, input);
    sort_pairs(inputs);
}

class row_planner
{
public:
    row_planner(const flat_forest& forest, const forest_layout& layout,
                const subtree_classes& classes, work_control& control)
        : m_forest(forest), m_layout(layout), m_classes(classes), m_control(control)
    {
    }

    /// `spare` scores may be spent on keeping rows, and as many on sharing them. A table of at
    /// most `cached` scores stays in the processor's cache and is not worth recycling.
    BOOST_NOINLINE void plan(row_plan& best, retention keep, std::size_t spare,
                             std::size_t cached) const
    {
        list_steps(best, m_forest.order, 2);
        choose_kept(best, keep, spare, cached);
        if (best.kept_level == last_level())
            return;

        // A shared row lives until its last reader. If too many do, share only frequent subtrees.
        const plain_vector<int> order = largest_first_postorder(m_forest);
        const std::size_t length = m_layout.longest_row();
        for (int least = 2;; least *= 2)
        {
            m_control.poll(16 * order.size()); // A pass jumps about in memory.
            row_plan next;
            list_steps(next, order, least);
            choose_kept(next, keep, spare, cached);
            count_recycled(next);
            if (least == 2 || 4 * next.recycled_rows < 3 * best.recycled_rows)
                best = std::move(next);
            if (m_classes.members.empty() || best.recycled_rows * length <= spare
                || 2 * least >= m_forest.size())
                return;
        }
    }

private:
    int last_level() const { return static_cast<int>(m_layout.stages.size()) - 1; }

    /// Shares the classes of at least `least_members`. Their children's classes are no smaller, so
    /// a vertex that needs no step has none below it.
    BOOST_NOINLINE void list_steps(row_plan& plan, const plain_vector<int>& order,
                                   int least_members) const
    {
        plan.kept_level = none;
        plan.kept_scores = plan.recycled_rows = 0;
        plan.steps.resize_for_overwrite(order.size());
        plan.step_of.resize_for_overwrite(order.size());
        const bool shares = !m_classes.members.empty();
        plain_vector<int> step_of_class(m_classes.members.size(), none);
        int count = 0;
        for (const int v : order)
        {
            int step = count;
            if (shares)
            {
                const int c = m_classes.class_of[v];
                const int earlier = m_classes.members[c] < least_members ? none : step_of_class[c];
                step = step_of_class[c] = earlier == none ? count : earlier;
            }
            plan.step_of[v] = step;
            plan.steps[count] = {v, 0};
            count += step == count;
        }
        plan.steps.resize(count);
    }

    BOOST_NOINLINE void choose_kept(row_plan& plan, retention keep, std::size_t spare,
                                    std::size_t cached) const
    {
        if (m_layout.walk != direction::by_level)
        {
            // A mapping is cheaper to recompute than to keep, once the table leaves the cache.
            const std::size_t scores = plan.steps.size() * m_layout.row_length(0);
            const std::size_t room = keep == retention::as_fits ? 4 * cached : cached;
            if (keep == retention::everything || scores <= std::min(room, spare))
            {
                plan.kept_level = 0;
                plan.kept_scores = scores;
            }
            return;
        }
        plain_vector<std::size_t> scores(m_layout.stages.size());
        for (const row_plan::step& s : plan.steps)
            if (const int level = m_forest.nodes[s.vertex].level; level > 0)
                scores[level] += m_layout.row_length(level);
        const std::size_t room = keep == retention::as_fits ? spare : std::min(cached, spare);
        for (int level = 0; level <= last_level(); ++level)
        {
            const bool needed =
                keep == retention::everything || (keep == retention::as_fits && level <= 1);
            if (!needed && plan.kept_scores + scores[level] > room)
                break;
            plan.kept_level = level;
            plan.kept_scores += scores[level];
        }
    }

    void count_recycled(row_plan& plan) const
    {
        const int count = static_cast<int>(plan.steps.size());
        for (int s = 0; s < count; ++s)
            plan.for_each_input(m_forest, s, [&](int input) { ++plan.steps[input].readers; });
        const auto recycled = [&](int s) {
            return m_forest.nodes[plan.steps[s].vertex].level > plan.kept_level;
        };
        plain_vector<int> read(count);
        std::size_t alive = 0;
        for (int s = 0; s < count; ++s)
        {
            alive += recycled(s) && plan.steps[s].readers > 0;
            plan.recycled_rows = std::max(plan.recycled_rows, alive);
            plan.for_each_input(m_forest, s, [&](int input) {
                alive -= ++read[input] == plan.steps[input].readers && recycled(input);
            });
        }
        assert(alive == 0);
    }

    const flat_forest& m_forest;
    const forest_layout& m_layout;
    const subtree_classes& m_classes;
    work_control& m_control;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
