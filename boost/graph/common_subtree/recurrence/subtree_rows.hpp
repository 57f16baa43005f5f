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
          m_without(layout.walk == direction::both_ways ? layout.stages[0].slots : 0,
                    range::forbidden)
    {
    }

    void evaluate(const flat_forest::node& u, const child_rows<Score>& children,
                  Score* row) override
    {
        const lane_layout::stage& stage = m_layout.stages[u.level];
        const Score* const weights = m_weights.of_vertex(u);
        const bool both_ways = row && m_layout.walk == direction::both_ways;
        const Score* const edges = row ? m_weights.of_edge(u) : nullptr;
        const Score* from = weights;
        const int* sources = m_layout.sources.data() + m_layout.row_stage(u.level).first_source;
        if (u.children == 0)
        {
            // A leaf's values are its weights, whichever neighbour is left out.
            m_values = weights;
            m_value_count = stage.lanes;
            sources = both_ways ? lanes_beyond_slots() : sources;
        }
        else if (both_ways && !edges && find_few_allowed(stage, u.children, weights))
            return evaluate_few(stage, weights, children, row);
        else
        {
            this->match_all_lanes(stage, weights, children, both_ways ? m_without.data() : nullptr);
            from = both_ways ? m_without.data() : m_values;
        }
        if (row && edges)
            collect_entries<true>(u.level, from, sources, edges, row);
        else if (row)
            collect_entries<false>(u.level, from, sources, edges, row);
    }

private:
    /// Writing the slots in their order is twice as quick as reading their sources in theirs.
    template <bool HasEdgeWeights>
    void collect_entries(int level, const Score* from, const int* sources, const Score* edges,
                         Score* row)
    {
        const lane_layout::stage& above = m_layout.row_stage(level);
        const int* const links = HasEdgeWeights ? links_of_slots() + above.first_source : nullptr;
        BOOST_GRAPH_UNROLL(2)
        for (std::ptrdiff_t slot = 0, end = above.slots; slot < end; slot += lanes)
        {
            pack<Score> entries = gather(from, sources + slot);
            if constexpr (HasEdgeWeights)
                entries += gather(edges, links + slot);
            store(row + slot, is_exact<Score> ? larger(entries, broadcast(range::floor)) : entries);
        }
    }

    /// By slot: the lane of the vertex at its edge's other end.
    const int* lanes_beyond_slots()
    {
        if (m_lanes_beyond.empty())
        {
            m_lanes_beyond.assign(m_layout.sources.size(), none);
            for (const lane_layout::place& at : m_layout.places)
                for (int j = 0; j < at.degree; ++j)
                    m_lanes_beyond[m_layout.sources[at.slot(j)]] = at.lane;
        }
        return m_lanes_beyond.data();
    }

    /// By slot: its link, counted within the link's stage.
    const int* links_of_slots()
    {
        if (m_links.empty())
            m_links =
                m_layout.by_slot([](int link, const lane_layout::link&, bool) { return link; });
        return m_links.data();
    }

    /// Lists the allowed lanes, unless one pass over the whole row costs less than they do singly.
    bool find_few_allowed(const lane_layout::stage& stage, int children, const Score* weights)
    {
        constexpr int least_lanes = 128;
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
                    budget -= base::general_cost(children, 2);
                }
        }
        return budget >= 0;
    }

    /// For a vertex with a rare label among vertices with common ones.
    void evaluate_few(const lane_layout::stage& stage, const Score* weights,
                      const child_rows<Score>& children, Score* row)
    {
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
                row[m_layout.sources[at.slot(j)]] = larger(task.out[at.slot(j)], range::floor);
        }
    }

    guarded_row<Score> m_without; // By slot.
    std::vector<int> m_allowed;
    std::vector<int> m_lanes_beyond;
    std::vector<int> m_links;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <instruction_set Set, class Score>
evaluator_pointer<Score> make_subtree_rows(const lane_layout& layout,
                                           const tree_weights<Score>& weights,
                                           work_control& control)
{
    static_assert(Set == this_instruction_set);
    return std::make_unique<subtree_rows<Score>>(layout, weights, control);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
