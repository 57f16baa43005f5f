// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The best common subgraph so far with each part of the second graph.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_BEST_ANSWERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_BEST_ANSWERS_HPP

#include <boost/graph/common_subtree/rings/ring_layout.hpp>
#include <boost/graph/common_subtree/rings/second_graphs.hpp>
#include <boost/graph/support/plain_vector.hpp>
#include <boost/graph/support/simd.hpp>

#include <algorithm>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
template <class Score>
class best_answers
{
public:
    best_answers(const second_graphs& second, const ring_layout& layout)
        : m_second(second), m_layout(layout)
    {
    }

    // With a single part: where its best answer begins.
    int top_member = none;         // Its topmost vertex in the first graph, or else
    int top_block = none;          // the block of its topmost patch.
    vertex_mapping searched_patch; // Empty unless that patch was found by search.

    void clear()
    {
        m_by_part.assign(m_second.parts().size(), forbidden);
        if (!m_second.is_single())
            m_by_lane.assign(m_layout.stage.lanes, forbidden);
    }

    /// `values` are those of a member of the first graph, by lane.
    void offer_vertex(int member, const Score* values)
    {
        const int end = m_layout.stage.lanes;
        if (!m_second.is_single())
        {
            Score* const best = m_by_lane.data();
            BOOST_GRAPH_UNROLL(4)
            for (int lane = 0; lane < end; lane += lane_count<Score>)
                store(best + lane, larger(load(best + lane), load(values + lane)));
            return;
        }
        pack<Score> most = broadcast(forbidden);
        for (int lane = 0; lane < end; lane += lane_count<Score>)
            most = larger(most, load(values + lane));
        if (const Score score = extreme_lane<true, Score>(most); score > m_by_part[0])
        {
            m_by_part[0] = score;
            top_member = member;
        }
    }

    /// Returns whether the patch is the best answer now.
    bool offer_patch(int block, int part, Score score)
    {
        if (score <= m_by_part[part])
            return false;
        m_by_part[part] = score;
        top_member = none;
        top_block = block;
        return true;
    }

    Score score(int part) const
    {
        Score most = m_by_part[part];
        if (!m_second.is_single())
            for (int v = m_second.first_vertex(part), end = m_second.first_vertex(part + 1);
                 v < end; ++v)
                most = std::max(most, m_by_lane[m_layout.places[v].lane]);
        return most;
    }

private:
    static constexpr Score forbidden = score_range<Score>::forbidden;

    const second_graphs& m_second;
    const ring_layout& m_layout;
    plain_vector<Score> m_by_part;
    plain_vector<Score> m_by_lane; // With several parts, what begins at a vertex is kept here.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
