// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The blocks that hang from one vertex of G, and what they gain at each vertex of H.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_HANGING_BLOCKS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_HANGING_BLOCKS_HPP

#include <boost/graph/common_subtree/lanes/lane_matcher.hpp>
#include <boost/graph/common_subtree/rings/ring_layout.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// They take the place that children have in trees, and go to the same matcher. A child's row says
/// by slot what its block gains there, and forbids a bridge at a ring and a ring at a bridge.
template <class Score>
class hanging_blocks
{
public:
    hanging_blocks(const ring_layout& layout, work_control& control)
        : m_layout(layout), m_matcher(row_entries::any, control)
    {
    }

    /// Turns to another vertex. The caller then writes the rows of its `count` blocks there.
    const Score** begin_vertex(int count)
    {
        m_rows.resize_for_overwrite(count);
        m_count = count;
        return m_rows.data();
    }

    /// By lane: the vertex pair's weight and the best matching.
    Score* values() { return m_scores.data(); }
    /// By slot: the same if that slot's block is kept out of the matching.
    Score* without() { return values() + m_layout.stage.lanes; }

    /// For a new layout.
    void resize() { m_scores.resize(m_layout.stage.lanes + m_layout.stage.slots); }

    void match_all_lanes(const Score* weights)
    {
        m_matcher.match_all_lanes(m_layout, m_layout.stage,
                                  {m_rows.data(), weights, values(), without()},
                                  [all = m_count](int) { return all; });
    }

    /// Calls `use(child, slot)` for the pairs of a best matching at one vertex that gain something.
    /// `taken_slot` is kept out, and may be `none`.
    template <class Use>
    void list_matching(const lane_place& at, int taken_slot, Use use)
    {
        if (m_count == 0 || at.degree == 0)
            return;
        local_matching<Score>& matching = m_matcher.single();
        matching.solve(m_rows.data(), m_count, at,
                       taken_slot == none ? none : at.position_of(taken_slot));
        for (int child = 0; child < m_count; ++child)
            if (const int position = matching.position_of(child);
                position != none && m_rows[child][at.slot(position)] > 0)
                use(child, at.slot(position));
    }

    struct ring_choice
    {
        Score gain = score_range<Score>::forbidden;
        int child = none;
        int slot = none;
    };

    /// The best pair of a child and a block at one vertex that are both ring systems.
    ring_choice best_ring_pair(const lane_place& at) const
    {
        ring_choice found;
        for (int j = 0; j < at.degree; ++j)
            for (int i = 0; i < m_count; ++i)
                if (const Score gain = m_rows[i][at.slot(j)];
                    gain > found.gain && score_range<Score>::is_allowed(gain)
                    && m_layout.block_in_slot(at.slot(j)).is_ring())
                    found = {gain, i, at.slot(j)};
        return found;
    }

    /// Corrects the results at one vertex that must lie on a common ring. If no two ring systems
    /// gain anything there, the best two have to be taken all the same.
    void require_ring(const lane_place& at)
    {
        const Score loss = best_ring_pair(at).gain;
        if (loss >= 0)
            return;
        const auto lower = [loss](Score& value) {
            value = std::max(Score(value + loss), score_range<Score>::forbidden);
        };
        lower(values()[at.lane]);
        for (int j = 0; j < at.degree; ++j)
            if (!m_layout.block_in_slot(at.slot(j)).is_ring())
                lower(without()[at.slot(j)]);
    }

private:
    const ring_layout& m_layout;
    lane_matcher<Score> m_matcher;
    plain_vector<const Score*> m_rows;
    int m_count = 0;             // Of the rows.
    line_vector<Score> m_scores; // The values, and then the slots.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
