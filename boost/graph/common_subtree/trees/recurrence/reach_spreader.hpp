// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Lets the paths of an embedding skip vertices of H.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_REACH_SPREADER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_REACH_SPREADER_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/trees/recurrence/gather.hpp>
#include <boost/graph/common_subtree/trees/recurrence/skip_rounds.hpp>
#include <boost/graph/support/simd.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// As `load` and `store`, for a pack of any width.
template <class Pack, class Score>
BOOST_GRAPH_SIMD_INLINE Pack load_as(const Score* from)
{
    Pack value;
    std::memcpy(&value, from, sizeof value);
    return value;
}

template <class Pack, class Score>
BOOST_GRAPH_SIMD_INLINE void store_as(Score* to, Pack value)
{
    std::memcpy(to, &value, sizeof value);
}

/// The reaches of one vertex of G, each at both ends of its arc. An arc (v, x) *arrives* in x's
/// slot for v or, where H is walked downward only, in x's lane. It *leaves* from v's slot for x.
template <class Score>
struct arc_reaches
{
    Score* arriving;
    Score* leaving;

    /// Sets the reach of an arc, once all that can follow it is known.
    void settle(std::ptrdiff_t /*link*/, std::ptrdiff_t head, std::ptrdiff_t tail) const
    {
        std::memcpy(leaving + tail, arriving + head, sizeof(Score)); // By an integer register.
    }

    /// The same, where going on beyond the head is worth `onward`. Returns the reach.
    Score settle(std::ptrdiff_t /*link*/, std::ptrdiff_t head, std::ptrdiff_t tail,
                 Score onward) const
    {
        return leaving[tail] = arriving[head] = larger(arriving[head], onward);
    }
};

/// Only a path that skips nothing gains the weight of its edges. So an arc's entry differs from its
/// reach, and `arriving` leaves out `mapped` until the arc is settled.
template <class Score>
struct weighted_arc_reaches
{
    Score* arriving;
    Score* leaving;
    Score* entries;      // Like `leaving`.
    const Score* mapped; // Like `arriving`.
    const Score* edges;  // By link.

    Score settle(std::ptrdiff_t link, std::ptrdiff_t head, std::ptrdiff_t tail) const
    {
        return settle_after_skips(link, head, tail, arriving[head]);
    }

    Score settle(std::ptrdiff_t link, std::ptrdiff_t head, std::ptrdiff_t tail, Score onward) const
    {
        return settle_after_skips(link, head, tail, larger(arriving[head], onward));
    }

private:
    Score settle_after_skips(std::ptrdiff_t link, std::ptrdiff_t head, std::ptrdiff_t tail,
                             Score skip) const
    {
        const Score at_head = mapped[head];
        entries[tail] = larger<Score>(skip, at_head + edges[link]);
        return leaving[tail] = arriving[head] = larger(skip, at_head);
    }
};

/// Raises the reach of each arc (v, x) to that of each arc (x, y), y != v, less the cost of x.
///
/// At x that is a maximum over its slots, which a pack takes for a whole group. A slot that is not
/// settled yet holds the floor. So a group may be computed early for the sake of some of its lanes:
/// the others get true reaches that are still too low, and are raised in their own round.
template <class Score>
class reach_spreader
{
public:
    /// `costs` are by item.
    reach_spreader(const forest_layout& layout, const Score* costs)
        : m_layout(layout), m_order(layout, lanes),
          m_crown_size(layout.stages[0].count - m_order.crown.first_link),
          m_scores(layout.stages[0].lanes + 3 * m_crown_size)
    {
        const lane_stage& stage = layout.stages[0];
        Score* const by_lane = m_scores.data();
        store(by_lane + stage.lanes - lanes, pack<Score>{});
        for (int lane = 0; lane < stage.count; ++lane)
            by_lane[lane] = costs[layout.items[lane]];
        const int* const crown = layout.link_vertices.data() + m_order.crown.first_link;
        for (int i = 0; i < m_crown_size; ++i)
            by_lane[stage.lanes + i] = by_lane[layout.places[crown[i]].lane];
    }

    /// Settles the arcs that point down from the leaves to the roots, and then the others on the
    /// way back. Needs the floor in all of `leaving`, and no less in `arriving`.
    template <direction Walk, class Reaches>
    void spread(const Reaches reaches)
    {
        const auto skip_at = [&](const skip_rounds::round& round) {
            skip_vertices<Walk>(round, reaches.leaving, reaches.arriving);
        };
        for (const skip_rounds::round& round : m_order.rounds)
        {
            skip_at(round);
            for_each_link(round, [&](std::ptrdiff_t link, forest_layout::link slots) {
                reaches.settle(link, slots.at_child, slots.at_parent);
            });
        }
        if (m_order.crown.first_link < m_order.crown.end_link)
        {
            skip_at(m_order.crown);
            walk_crown<Walk>(reaches);
        }
        if constexpr (Walk == direction::both_ways)
        {
            skip_at(m_order.crown);
            for (std::size_t r = m_order.rounds.size(); r-- > 0;)
            {
                for_each_link(m_order.rounds[r],
                              [&](std::ptrdiff_t link, forest_layout::link slots) {
                                  reaches.settle(link, slots.at_parent, slots.at_child);
                              });
                skip_at(m_order.rounds[r]);
            }
        }
    }

private:
    using vector = pack<Score>;
    static constexpr std::ptrdiff_t lanes = lane_count<Score>;
    static constexpr Score floor = score_range<Score>::floor;

    template <class Visit>
    BOOST_GRAPH_SIMD_INLINE void for_each_link(const skip_rounds::round& round, Visit visit) const
    {
        const forest_layout::link* const links = m_layout.links.data();
        BOOST_GRAPH_UNROLL(4)
        for (std::ptrdiff_t link = round.first_link, end = round.end_link; link < end; ++link)
        {
            const int* const both = &links[link].at_child;
            visit(link, forest_layout::link{int(read_place<0>(both)), int(read_place<1>(both))});
        }
    }

    template <direction Walk>
    BOOST_NOINLINE void skip_vertices(const skip_rounds::round& round, const Score* leaving,
                                      Score* arriving) const
    {
        const Score* const costs = m_scores.data();
        const lane_run* const runs = m_order.runs.data();
        for (const lane_run *run = runs + round.first_run, *end = runs + round.end_run; run != end;
             ++run)
        {
            if (run->degree == 2)
                skip_run<Walk, vector>(*run, 2, costs, leaving, arriving);
            else if (run->degree == 3)
                skip_run<Walk, vector>(*run, 3, costs, leaving, arriving);
            else if (run->degree <= max_group_degree)
                skip_run<Walk, vector>(*run, run->degree, costs, leaving, arriving);
            else
                skip_run<Walk, Score>(*run, run->degree, costs, leaving, arriving);
        }
    }

    /// `Pack` is a single score for a hub, whose slots lie side by side.
    template <direction Walk, class Pack>
    static BOOST_GRAPH_SIMD_INLINE void skip_run(const lane_run run, std::ptrdiff_t degree,
                                                 const Score* costs, const Score* leaving,
                                                 Score* arriving)
    {
        constexpr std::ptrdiff_t width = sizeof(Pack) / sizeof(Score);
        const auto raise = [arriving](std::ptrdiff_t place, Pack reach) {
            store_as(arriving + place, larger(load_as<Pack>(arriving + place), reach));
        };
        for (std::ptrdiff_t lane = run.first_lane, end = lane + run.groups * width,
                            slot = run.first_slot;
             lane < end; lane += width, slot += degree * width)
        {
            const Pack cost = load_as<Pack>(costs + lane);
            const auto own = [&](std::ptrdiff_t j) {
                return load_as<Pack>(leaving + slot + j * width);
            };
            if (Walk == direction::both_ways && degree == 2)
            {
                const Pack first = own(0);
                raise(slot, own(1) - cost);
                raise(slot + width, first - cost);
                continue;
            }
            Pack best = own(0);
            Pack second = floor - Pack{};
            for (std::ptrdiff_t j = 1; j < degree; ++j)
            {
                second = larger(second, smaller(best, own(j)));
                best = larger(best, own(j));
            }
            if constexpr (Walk == direction::downward)
                raise(lane, best - cost);
            else
                for (std::ptrdiff_t j = 0; j < degree; ++j)
                    raise(slot + j * width, (own(j) == best ? second : best) - cost);
        }
    }

    /// What the rounds below add must be in `arriving` already.
    template <direction Walk, class Reaches>
    void walk_crown(const Reaches reaches)
    {
        const std::ptrdiff_t first = m_order.crown.first_link;
        const std::ptrdiff_t count = m_order.crown.end_link - first;
        const forest_layout::link* const links = m_layout.links.data() + first;
        const int* const parents = m_layout.link_parents.data() + first;
        // A path may not turn back, so a link goes on by any other arc that leaves its parent.
        // The first pass finds the best of those before the link, and the second of those after it.
        Score* const costs = m_scores.data() + m_layout.stages[0].lanes;
        Score* const so_far = costs + m_crown_size;  // By vertex.
        Score* const before = so_far + m_crown_size; // By link.
        std::fill_n(so_far, m_crown_size, floor);
        for (std::ptrdiff_t i = 0; i < count; ++i)
        {
            const std::ptrdiff_t parent = parents[i] - first;
            const Score reach = reaches.settle(first + i, links[i].at_child, links[i].at_parent,
                                               Score(so_far[i] - costs[i]));
            const Score earlier = so_far[parent];
            so_far[parent] = larger(earlier, reach);
            if constexpr (Walk == direction::both_ways)
                before[i] = earlier;
        }
        if constexpr (Walk == direction::both_ways)
        {
            std::fill(so_far + count, so_far + m_crown_size, floor); // The roots.
            for (std::ptrdiff_t i = count - 1; i >= 0; --i)
            {
                const std::ptrdiff_t parent = parents[i] - first;
                const Score later = so_far[parent];
                so_far[parent] = larger(later, reaches.leaving[links[i].at_parent]);
                so_far[i] = reaches.settle(first + i, links[i].at_parent, links[i].at_child,
                                           Score(larger(before[i], later) - costs[parent]));
            }
        }
    }

    const forest_layout& m_layout;
    skip_rounds m_order;
    std::ptrdiff_t m_crown_size; // In vertices.
    /// The skip costs by lane. Then, by vertex of the crown, the costs and two rows of scratch.
    line_vector<Score> m_scores;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
