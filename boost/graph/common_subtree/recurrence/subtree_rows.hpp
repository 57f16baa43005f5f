// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrence of common subtrees (paper, Lemma 2).

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RECURRENCE_SUBTREE_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RECURRENCE_SUBTREE_ROWS_HPP

#include <boost/graph/common_subtree/recurrence/lane_matcher.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// The entry of u in v's slot for x is the weight of the two edges, plus the value of u at x where
/// no child may take v. The matcher leaves that value at x, so this moves it to the other end.
template <class Score>
class subtree_rows final : public lane_matcher<Score>
{
    using base = lane_matcher<Score>;
    using base::fill, base::lanes, base::m_layout, base::m_value_count, base::m_value_store,
        base::m_values, base::m_weights;
    using typename base::range;

public:
    subtree_rows(const lane_layout& layout, const tree_weights<Score>& weights,
                 work_control& control)
        : base(layout, weights, control),
          m_without(layout.walk == direction::both_ways ? layout.stages[0].slots : 0)
    {
    }

    void evaluate(const flat_forest::node& u, const child_rows<Score>& children,
                  Score* row) override
    {
        const lane_layout::stage& stage = m_layout.stages[u.level];
        const Score* const weights = m_weights.of_vertex(u);
        const bool both_ways = row && m_layout.walk == direction::both_ways;
        const Score* const edges = row ? m_weights.of_edge(u) : nullptr;
        if (both_ways && !edges && find_few_allowed(stage, u.children, weights))
            return evaluate_few(stage, weights, children, row);
        this->match_all_lanes(stage, weights, children, both_ways ? m_without.data() : nullptr);
        if (!row)
            return;

        const lane_layout::stage& above = m_layout.stages[u.level > 0 ? u.level - 1 : 0];
        this->fill_padding(above, row);
        if (both_ways && edges)
            move_to_slots<true, true>(stage, m_without.data(), edges, row);
        else if (both_ways)
            move_to_slots<true, false>(stage, m_without.data(), edges, row);
        else if (edges)
            move_to_slots<false, true>(stage, m_values, edges, row);
        else
            move_to_slots<false, false>(stage, m_values, edges, row);
        if constexpr (is_exact<Score>)
            for (std::ptrdiff_t slot = 0, end = above.slots; slot < end; slot += lanes)
                store(row + slot, larger(load(row + slot), broadcast(range::floor)));
    }

private:
    template <bool BothWays, bool HasEdgeWeights>
    void move_to_slots(const lane_layout::stage& stage, const Score* from, const Score* edges,
                       Score* row) const
    {
        const lane_layout::link* const links = m_layout.links.data() + stage.first_link;
        const auto entry = [&](int place, std::ptrdiff_t link) -> Score {
            return HasEdgeWeights ? from[place] + edges[link] : from[place];
        };
        for (std::ptrdiff_t i = 0, count = stage.link_count; i < count; ++i)
        {
            const lane_layout::link link = links[i];
            row[link.at_parent] = entry(link.at_child, i);
            if constexpr (BothWays)
                row[link.at_child] = entry(link.at_parent, i);
        }
    }

    /// Lists the allowed lanes, unless one pass over the whole row costs less than they do singly.
    bool find_few_allowed(const lane_layout::stage& stage, int children, const Score* weights)
    {
        constexpr int least_lanes = 128;
        constexpr std::int64_t leaf_cost = 30;
        m_allowed.clear();
        std::int64_t budget = stage.lanes < least_lanes ? -1 : 2 * std::int64_t(stage.lanes);
        for (int first = 0; first < stage.lanes && budget >= 0; first += lanes)
        {
            if (!range::is_allowed(extreme_lane<true, Score>(load(weights + first))))
                continue;
            for (int lane = first; lane < first + lanes && budget >= 0; ++lane)
                if (range::is_allowed(weights[lane]))
                {
                    m_allowed.push_back(lane);
                    budget -= children == 0 ? leaf_cost : base::general_cost(children, 2);
                }
        }
        return budget >= 0;
    }

    /// For a vertex with a rare label among vertices with common ones.
    void evaluate_few(const lane_layout::stage& stage, const Score* weights,
                      const child_rows<Score>& children, Score* row)
    {
        if (m_opposite.empty())
        {
            m_opposite.resize(stage.slots);
            for (const lane_layout::link link : m_layout.links)
            {
                m_opposite[link.at_child] = link.at_parent;
                m_opposite[link.at_parent] = link.at_child;
            }
        }
        kernel_task<Score> task{};
        task.children = children.rows.data();
        task.weights = weights;
        m_values = task.values = m_value_store.data();
        m_value_count = stage.lanes;
        task.out = m_without.data();
        fill(task.values, stage.lanes, range::forbidden);
        fill(row, stage.slots, range::floor);
        for (const int lane : m_allowed)
        {
            const lane_layout::place& at = this->place_of(stage, lane);
            this->match_lane(at, children.usable(at.degree), task);
            for (int j = 0; j < at.degree; ++j)
                row[m_opposite[at.slot(j)]] = larger(task.out[at.slot(j)], range::floor);
        }
    }

    line_vector<Score> m_without; // By slot.
    std::vector<int> m_allowed;
    std::vector<int> m_opposite; // By slot: the same edge's slot at its other end.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <instruction_set Set, class Score>
std::unique_ptr<row_evaluator<Score>> make_subtree_rows(const lane_layout& layout,
                                                        const tree_weights<Score>& weights,
                                                        work_control& control)
{
    static_assert(Set == this_instruction_set);
    return std::make_unique<subtree_rows<Score>>(layout, weights, control);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
