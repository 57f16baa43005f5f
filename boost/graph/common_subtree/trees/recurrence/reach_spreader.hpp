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
#include <cstring>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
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
          m_crown_size(round_up(layout.stages[0].count - m_order.crown.first_link, lanes)),
          m_scores(layout.stages[0].lanes + m_crown_size + m_order.crown_links.size())
    {
        const lane_stage& stage = layout.stages[0];
        Score* const by_lane = m_scores.data();
        store(by_lane + stage.lanes - lanes, vector{});
        for (int lane = 0; lane < stage.count; ++lane)
            by_lane[lane] = costs[layout.items[lane]];
    }

    /// Whether `spread` needs the floor in all of `leaving`.
    bool reads_unsettled_slots() const { return !m_order.rounds.empty(); }

    /// Settles the arcs that point down from the leaves to the roots, and then the others on the
    /// way back. Nothing in `arriving` may be below the floor.
    template <direction Walk, class Reaches>
    void spread(const Reaches reaches)
    {
        constexpr bool both_ways = Walk == direction::both_ways;
        constexpr sweep first_sweep = both_ways ? sweep::from_earlier : sweep::into_lane;
        const skip_rounds::round& crown = m_order.crown;
        for (const skip_rounds::round& round : m_order.rounds)
        {
            skip_vertices<first_sweep>(round, reaches);
            for_each_link(round, [&](std::ptrdiff_t link, auto at_child, auto at_parent) {
                reaches.settle(link, at_child, at_parent);
            });
        }
        if (both_ways || !m_order.crown_links.empty())
            skip_vertices<first_sweep>(crown, reaches);
        if constexpr (both_ways)
            if (m_order.is_crown_interleaved)
                skip_vertices<sweep::from_later>(crown, reaches);
        walk_crown<Walk>(reaches);
        if constexpr (both_ways)
        {
            if (m_order.is_crown_interleaved)
                skip_vertices<sweep::from_earlier>(crown, reaches);
            skip_vertices<sweep::from_later>(crown, reaches);
            for (std::size_t r = m_order.rounds.size(); r-- > 0;)
            {
                for_each_link(m_order.rounds[r],
                              [&](std::ptrdiff_t link, auto at_child, auto at_parent) {
                                  reaches.settle(link, at_parent, at_child);
                              });
                skip_vertices<sweep::from_later>(m_order.rounds[r], reaches);
            }
        }
    }

private:
    using vector = pack<Score>;
    static constexpr std::ptrdiff_t lanes = lane_count<Score>;
    static constexpr Score floor = score_range<Score>::floor;

    /// By which slots of a vertex an arriving arc goes on. The parent has the last slot, so the
    /// first sweep can be made on the way to the roots, and the second on the way back.
    enum class sweep
    {
        from_earlier,
        from_later,
        into_lane // By any slot.
    };

    template <class Visit>
    BOOST_GRAPH_SIMD_INLINE void for_each_link(const skip_rounds::round& round, Visit visit) const
    {
        const forest_layout::link* const links = m_layout.links.data();
        BOOST_GRAPH_UNROLL(4)
        for (std::ptrdiff_t link = round.first_link, end = round.end_link; link < end; ++link)
        {
            // One load for both slots makes the whole call 10% quicker.
            const int* const both = &links[link].at_child;
            visit(link, read_place<0>(both), read_place<1>(both));
        }
    }

    template <sweep Sweep, class Reaches>
    void skip_vertices(const skip_rounds::round& round, const Reaches& reaches) const
    {
        const lane_run* const runs = m_order.runs.data();
        if (round.first_run < round.end_run)
            sweep_runs<Sweep>(runs + round.first_run, runs + round.end_run, m_scores.data(),
                              reaches.leaving, reaches.arriving);
    }

    template <sweep Sweep>
    BOOST_NOINLINE static void sweep_runs(const lane_run* run, const lane_run* end,
                                          const Score* costs, const Score* leaving, Score* arriving)
    {
        for (; run != end; ++run)
            if (run->degree <= max_group_degree)
                sweep_run<Sweep, vector>(*run, costs, leaving, arriving);
            else
                sweep_run<Sweep, Score>(*run, costs, leaving, arriving);
    }

    /// `Pack` is a single score for a hub, whose slots lie side by side. Most runs are short, so
    /// the loops are written to need little setting up.
    template <sweep Sweep, class Pack>
    static BOOST_GRAPH_SIMD_INLINE void sweep_run(const lane_run run, const Score* costs,
                                                  const Score* leaving, Score* arriving)
    {
        constexpr std::ptrdiff_t width = sizeof(Pack) / sizeof(Score);
        constexpr bool is_backward = Sweep == sweep::from_later;
        const auto raise = [arriving](std::ptrdiff_t place, Pack reach) {
            store_as(arriving + place, larger(load_as<Pack>(arriving + place), reach));
        };
        const std::ptrdiff_t group_slots = run.degree * width;
        std::ptrdiff_t lane = run.first_lane;
        std::ptrdiff_t first = run.first_slot;
        int groups = run.groups;
        do
        {
            const std::ptrdiff_t last = first + group_slots - width;
            const Pack cost = load_as<Pack>(costs + lane);
            std::ptrdiff_t slot = is_backward ? last : first;
            Pack best = load_as<Pack>(leaving + slot);
            BOOST_GRAPH_UNROLL(1)
            while (slot != (is_backward ? first : last))
            {
                slot += is_backward ? -width : width;
                if constexpr (Sweep != sweep::into_lane)
                    raise(slot, best - cost);
                best = larger(best, load_as<Pack>(leaving + slot));
            }
            if constexpr (Sweep == sweep::into_lane)
                raise(lane, best - cost);
            lane += width;
            first += group_slots;
        } while (--groups > 0);
    }

    /// What the rounds below add must be in `arriving` already.
    template <direction Walk, class Reaches>
    void walk_crown(const Reaches reaches)
    {
        const skip_rounds::crown_link* const first = m_order.crown_links.begin();
        const skip_rounds::crown_link* const last = m_order.crown_links.end();
        const std::ptrdiff_t first_link = m_order.crown.first_link;
        // Along a chain the reach is carried on. At a fork a path may go on by any other arc. The
        // first pass finds the best of those before a link, and the second of those after it.
        Score* const costs = m_scores.data();
        Score* const so_far = costs + m_layout.stages[0].lanes; // By vertex of the crown.
        Score* const before = so_far + m_crown_size;            // By the lower vertex of a link.
        for (Score* next = so_far; next != before; next += lanes)
            store(next, broadcast(floor));
        Score reach = floor;
        for (const skip_rounds::crown_link* at = first; at != last; ++at)
        {
            const Score onward = larger(so_far[at->lower], reach) - costs[at->lower_lane];
            reach = reaches.settle(first_link + at->lower, at->slots.at_child, at->slots.at_parent,
                                   onward);
            if (const std::ptrdiff_t fork = at->upper; fork != none)
            {
                const Score earlier = so_far[fork];
                so_far[fork] = larger(earlier, reach);
                if constexpr (Walk == direction::both_ways)
                    before[at->lower] = earlier;
                reach = floor;
            }
        }
        if constexpr (Walk == direction::both_ways)
        {
            std::fill_n(so_far + (last - first), m_layout.stages[0].count - m_order.crown.end_link,
                        floor); // The roots.
            for (const skip_rounds::crown_link* at = last; at != first;)
            {
                if (const std::ptrdiff_t fork = (--at)->upper; fork != none)
                {
                    const Score later = so_far[fork];
                    so_far[fork] = larger(later, reaches.leaving[at->slots.at_parent]);
                    reach = larger(before[at->lower], later);
                }
                so_far[at->lower] = reach =
                    reaches.settle(first_link + at->lower, at->slots.at_parent, at->slots.at_child,
                                   Score(reach - costs[at->upper_lane]));
            }
        }
    }

    const forest_layout& m_layout;
    skip_rounds m_order;
    std::ptrdiff_t m_crown_size; // Its vertices, in whole packs.
    line_vector<Score> m_scores; // The skip costs by lane, and then the scratch of `walk_crown`.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
