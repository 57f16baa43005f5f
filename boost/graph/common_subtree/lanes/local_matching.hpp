// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The matching at one vertex pair, by the Hungarian method.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_LOCAL_MATCHING_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_LOCAL_MATCHING_HPP

#include <boost/config.hpp>
#include <boost/graph/assignment/dense/dense_matching.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/lanes/lane_layout.hpp>

#include <cassert>
#include <cstddef>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// What the children's rows hold. The Hungarian method needs gains from the floor up.
enum class row_entries
{
    from_floor, // The padding too, so the slots of a hub can be read in place.
    any
};

/// Rows are the children of G's vertex, and columns the slots of H's vertex.
template <class Score>
class local_matching
{
public:
    struct row_pointers
    {
        const Score* const* rows;
        const Score* operator()(int row) const { return rows[row]; }
        static const Score* column(int) { return nullptr; }
    };

    local_matching(row_entries entries, work_control& control)
        : m_entries(entries), m_control(control)
    {
    }

    /// Leaves out the slot at position `skip`, which may be `none`. Returns the total.
    BOOST_NOINLINE Score solve(const Score* const* children, int count, const lane_place& at,
                               int skip)
    {
        assert(skip >= none && skip < at.degree);
        point_at_gains(children, count, at);
        m_matching.reset(count, at.degree);
        if (skip != none)
            m_matching.exclude(column_side, skip);
        // Integers have no room for bids, and tie too often to gain by them.
        if constexpr (!is_exact<Score>)
            if (count >= least_bidders && count <= at.degree)
                let_children_bid(count, at.degree);
        for (int child = 0; child < count; ++child)
        {
            if (position_of(child) == none)
                m_matching.augment(gains(), row_side, child);
            m_control.poll(at.degree);
        }
        return m_matching.total(gains());
    }

    // The others speak of the last `solve`.

    /// The position of the slot that a child takes, or `none`.
    int position_of(int child) const { return m_matching.mate(row_side, child); }

    const matching_state<Score>& state() const { return m_matching; }
    row_pointers gains() const { return {m_rows.data()}; }

    /// By position: what the total loses without that slot.
    const Score* losses()
    {
        m_losses.resize(m_matching.size(column_side));
        m_matching.removal_losses(gains(), column_side, m_losses.data());
        return m_losses.data();
    }

private:
    static constexpr int least_bidders = 24;

    /// Settles most children at one scan each. A bid that raises no dual met a tie, and many of
    /// those would only lengthen the searches.
    BOOST_NOINLINE void let_children_bid(int count, int degree)
    {
        Score scale = 0;
        for (int round = 0; round < 2; ++round)
            for (int child = 0, ties = 0; child < count; ++child)
            {
                if (position_of(child) != none)
                    continue;
                m_matching.bid(gains(), child, scale);
                m_control.poll(degree);
                const int position = position_of(child);
                ties += position == none || m_matching.dual(column_side, position) == 0;
                if (ties > 3 + child / 4)
                    return;
            }
    }

    void point_at_gains(const Score* const* children, int count, const lane_place& at)
    {
        m_rows.resize(count);
        if (at.is_hub() && m_entries == row_entries::from_floor)
        {
            for (int child = 0; child < count; ++child)
                m_rows[child] = children[child] + at.first_slot;
            return;
        }
        const std::size_t length = round_up(at.degree, line_size<Score>);
        m_copies.assign(count * length, Score(0));
        for (int child = 0; child < count; ++child)
        {
            Score* const row = m_copies.data() + child * length;
            for (int j = 0; j < at.degree; ++j)
                row[j] = larger(children[child][at.slot(j)], score_range<Score>::floor);
            m_rows[child] = row;
        }
    }

    row_entries m_entries;
    work_control& m_control;
    dense_matching<Score> m_matching;
    plain_vector<const Score*> m_rows;
    line_vector<Score> m_copies;
    line_vector<Score> m_losses;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
