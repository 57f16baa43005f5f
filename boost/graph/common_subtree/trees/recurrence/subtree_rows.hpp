// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrence of common subtrees (paper, Lemma 2).

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_SUBTREE_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_SUBTREE_ROWS_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/trees/recurrence/matched_rows.hpp>

#include <cassert>
#include <cstddef>
#include <cstdint>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// The entry of u in v's slot for x is the weight of the two edges, plus the value of u at x where
/// no child may take v. The matcher leaves that value at x, so this moves it to the other end.
template <class Score, needs Needs>
class subtree_rows : public matched_rows<Score>
{
    using base = matched_rows<Score>;
    using base::fill, base::lanes, base::m_layout, base::m_matcher, base::m_value_count,
        base::m_values, base::m_weights;
    using typename base::range;

public:
    subtree_rows(const forest_layout& layout, const tree_weights<Score>& weights,
                 work_control& control)
        : base(layout, weights, control),
          m_without(layout.walk == direction::both_ways ? layout.stages[0].slots : 0)
    {
        assert(layout.link_vertices.empty());
        if (layout.walk == direction::both_ways)
            m_far_lanes = layout.find_far_lanes();
        if (m_weights.template weighs_edges<Needs>())
            m_links = layout.find_links();
    }

    void evaluate(const flat_forest::node& u, const child_rows<Score>& children,
                  Score* row) override
    {
        assert(static_cast<int>(children.rows.size()) == u.children);
        const lane_stage& stage = m_layout.stages[u.level];
        const bool both_ways = row && m_layout.walk == direction::both_ways;
        const int first_slot = m_layout.row_stage(u.level).first_source;
        source vertices{nullptr, m_layout.sources.data() + first_slot};
        const Score* const weights = m_weights.template of_vertex<Needs>(u);
        if (u.children > 0)
        {
            if (both_ways && !m_weights.template weighs_edges<Needs>()
                && find_few_allowed(stage, u.children, weights))
                return evaluate_few(stage, weights, children, row);
            this->match_all_lanes(stage, weights, children, both_ways ? m_without.data() : nullptr);
            vertices.scores = both_ways ? m_without.data() : m_values;
        }
        else
        {
            // A leaf's values are its weights, whichever neighbour is left out.
            vertices.scores = m_values = weights;
            m_value_count = stage.lanes;
            if (both_ways)
                vertices.places = m_far_lanes.data();
        }
        if (!row)
            return;
        if constexpr (has(Needs, need::edge_weights))
            if (const Score* const edges = m_weights.of_edge(u))
                return collect_entries(u.level, row, vertices,
                                       source{edges, m_links.data() + first_slot});
        collect_entries(u.level, row, vertices);
    }

private:
    /// Slot s takes `scores[places[s]]`.
    struct source
    {
        const Score* scores;
        const int* places;
    };

    /// Gives each slot the sum of its sources. Writing the slots in their order is twice as quick
    /// as reading the sources in theirs.
    template <class... Sources>
    BOOST_NOINLINE void collect_entries(int level, Score* row, Sources... sources)
    {
        BOOST_GRAPH_UNROLL(2)
        for (std::ptrdiff_t slot = 0, end = m_layout.row_stage(level).slots; slot < end;
             slot += short_pack_lanes<Score>)
        {
            short_pack<Score> entries = (... + gather_short(sources.scores, sources.places + slot));
            if constexpr (is_exact<Score>)
                entries = larger<short_pack<Score>>(entries, range::floor - short_pack<Score>{});
            store_as(row + slot, entries);
        }
    }

    /// Lists the allowed lanes, unless one pass over the whole row costs less than they do singly.
    bool find_few_allowed(const lane_stage& stage, int children, const Score* weights)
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
                    budget -= m_matcher.cost_of_lane(children, 2);
                }
        }
        return budget >= 0;
    }

    /// For a vertex with a rare label among vertices with common ones.
    void evaluate_few(const lane_stage& stage, const Score* weights,
                      const child_rows<Score>& children, Score* row)
    {
        const lane_task<Score> task = this->begin_task(stage, weights, children, m_without.data());
        fill(task.values, stage.lanes, range::forbidden);
        fill(row, stage.slots, range::floor);
        for (const int lane : m_allowed)
        {
            const lane_place& at = m_layout.place_in_lane(stage, lane);
            m_matcher.match_lane(task, at, children.usable(at.degree));
            for (int j = 0; j < at.degree; ++j)
                row[m_layout.sources[at.slot(j)]] = larger(task.without[at.slot(j)], range::floor);
        }
    }

    guarded_row<Score> m_without;  // By slot.
    plain_vector<int> m_far_lanes; // Likewise.
    plain_vector<int> m_links;     // Likewise.
    plain_vector<int> m_allowed;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <instruction_set Set, class Score, needs Needs>
evaluator_pointer<Score> make_subtree_rows(const forest_layout& layout,
                                           const tree_weights<Score>& weights,
                                           work_control& control)
{
    static_assert(Set == this_instruction_set);
    return make_rows<subtree_rows<Score, Needs>, Needs>(layout, weights, control);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
