// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Which rows to compute, in which order, and how much memory that takes.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_ROW_PLAN_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_SCHEDULE_ROW_PLAN_HPP

#include <boost/graph/common_subtree/forest/postorder.hpp>
#include <boost/graph/common_subtree/forest/subtree_classes.hpp>
#include <boost/graph/common_subtree/lanes/lane_layout.hpp>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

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

    std::vector<step> steps;
    std::vector<int> step_of; // By vertex. Equal subtrees share a step.
    int kept_level = none;    // Rows down to this level are kept; the others are recycled.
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

/// Reorders a step's inputs so that the first copy of each subtree comes first, then each second
/// copy, and so on, and says how many copies precede each. See `child_rows::usable`.
inline void sort_copies_last(std::vector<int>& inputs, plain_vector<int>& earlier_copies)
{
    std::sort(inputs.begin(), inputs.end());
    std::vector<std::pair<int, int>> copies(inputs.size());
    for (std::size_t i = 0; i < inputs.size(); ++i)
        copies[i] = {i > 0 && inputs[i] == inputs[i - 1] ? copies[i - 1].first + 1 : 0, inputs[i]};
    std::sort(copies.begin(), copies.end());
    earlier_copies.resize(inputs.size());
    for (std::size_t i = 0; i < inputs.size(); ++i)
        std::tie(earlier_copies[i], inputs[i]) = copies[i];
}

class row_planner
{
public:
    row_planner(const flat_forest& forest, const lane_layout& layout, subtree_classes classes)
        : m_forest(forest), m_layout(layout), m_classes(std::move(classes))
    {
    }

    /// `spare` scores may be spent on keeping rows, and as many on sharing them. A table of at
    /// most `cached` scores stays in the processor's cache and is not worth recycling.
    row_plan plan(retention keep, std::size_t spare, std::size_t cached) const
    {
        row_plan best = list_steps(m_forest.order, 2);
        choose_kept(best, keep, spare, cached);
        if (best.kept_level == last_level())
            return best;

        // A shared row lives until its last reader. If too many do, share only frequent subtrees.
        const large_vector<int> order = largest_first_postorder(m_forest);
        const std::size_t length = m_layout.longest_row();
        const auto attempt = [&](int least_members) {
            row_plan plan = list_steps(order, least_members);
            choose_kept(plan, keep, spare, cached);
            count_recycled(plan);
            return plan;
        };
        best = attempt(2);
        for (int least = 4; !m_classes.members.empty() && best.recycled_rows * length > spare
                            && least < m_forest.size();
             least *= 2)
            if (row_plan plan = attempt(least); 4 * plan.recycled_rows < 3 * best.recycled_rows)
                best = std::move(plan);
        return best;
    }

private:
    int last_level() const { return static_cast<int>(m_layout.stages.size()) - 1; }

    /// Shares the classes of at least `least_members`. Their children's classes are no smaller, so
    /// a vertex that needs no step has none below it.
    row_plan list_steps(const large_vector<int>& order, int least_members) const
    {
        row_plan plan;
        plan.steps.reserve(order.size());
        plan.step_of.resize(order.size());
        std::vector<int> step_of_class(m_classes.members.size(), none);
        for (const int v : order)
        {
            const int next = static_cast<int>(plan.steps.size());
            int step = next;
            if (!step_of_class.empty())
            {
                const int c = m_classes.class_of[v];
                if (step_of_class[c] == none || m_classes.members[c] < least_members)
                    step_of_class[c] = next;
                step = step_of_class[c];
            }
            plan.step_of[v] = step;
            if (step == next)
                plan.steps.push_back({v, 0});
        }
        return plan;
    }

    void choose_kept(row_plan& plan, retention keep, std::size_t spare, std::size_t cached) const
    {
        if (m_layout.walk != direction::by_level)
        {
            // A mapping is cheaper to recompute than to keep, once the table leaves the cache.
            const std::size_t scores = plan.steps.size() * m_layout.row_length(0);
            const std::size_t room = keep == retention::as_fits ? 8 * cached : cached;
            if (keep == retention::everything || scores <= std::min(room, spare))
            {
                plan.kept_level = 0;
                plan.kept_scores = scores;
            }
            return;
        }
        std::vector<std::size_t> scores(m_layout.stages.size());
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
        std::vector<int> read(count);
        std::size_t alive = 0;
        for (int s = 0; s < count; ++s)
        {
            alive += recycled(s) && plan.steps[s].readers > 0;
            plan.recycled_rows = std::max(plan.recycled_rows, alive);
            plan.for_each_input(m_forest, s, [&](int input) {
                alive -= ++read[input] == plan.steps[input].readers && recycled(input);
            });
        }
    }

    const flat_forest& m_forest;
    const lane_layout& m_layout;
    subtree_classes m_classes;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
