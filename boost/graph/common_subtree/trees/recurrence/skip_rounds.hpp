// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The order in which an embedding's reaches spread along H. See the glossary in
// doc/how_it_works.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_SKIP_ROUNDS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_SKIP_ROUNDS_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/trees/recurrence/forest_layout.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Cuts `forest_layout::link_vertices` into *rounds*. No vertex of a round lies above another, so
/// their groups can be computed as packs. Rounds get narrower towards the roots. What is left when
/// they no longer pay is the *crown*, which is walked link by link, in *chains* without forks.
class skip_rounds
{
public:
    struct round
    {
        int first_link;
        int end_link;
        int first_run; // The runs cover the lower vertices of the links, and maybe others.
        int end_run;
    };

    /// Its vertices count from the crown's first.
    struct crown_link
    {
        forest_layout::link slots;
        int lower;
        int upper; // `none` if the chain goes on with the next link.
        int lower_lane;
        int upper_lane;
    };

    plain_vector<round> rounds;  // From the leaves up.
    round crown{};               // Its runs cover the roots too. Without rounds it has none.
    plain_vector<lane_run> runs; // A hub is a run of its own.

    /// Chain after chain, and each link after those below it.
    plain_vector<crown_link> crown_links;

    /// Whether a child in the crown comes before a sibling in a round. It never does in a forest
    /// that was peeled, where siblings rise in height.
    bool is_crown_interleaved = false;

    BOOST_NOINLINE skip_rounds(const forest_layout& layout, int pack_lanes)
    {
        const forest_layout::stage& stage = layout.stages[0];
        rounds.reserve(16);
        int first = 0;
        for (int end = end_of_round(layout, 0); end - first >= least_links(rounds.size());
             end = end_of_round(layout, first))
            rounds.push_back({std::exchange(first, end), end, 0, 0});
        crown = {first, stage.link_count, 0, 0};
        find_chains(layout);
        if (rounds.empty())
            return;
        is_crown_interleaved = layout.walk == direction::both_ways && interleaves(layout);
        runs.reserve(64);
        for (std::size_t r = 1; r < rounds.size(); ++r) // The first has only leaves.
            find_runs(layout, pack_lanes, rounds[r], rounds[r].end_link);
        find_runs(layout, pack_lanes, crown, stage.count);
    }

private:
    /// Narrow rounds pay where they spare the crown its forks, but not along many long chains.
    static int least_links(std::size_t earlier_rounds)
    {
        return static_cast<int>(std::min<std::size_t>(6 + 2 * earlier_rounds, 40));
    }

    static int end_of_round(const forest_layout& layout, int first)
    {
        int end = layout.stages[0].link_count;
        for (int link = first; link < end; ++link)
            end = std::min(end, layout.link_parents[link]);
        return end;
    }

    bool interleaves(const forest_layout& layout) const
    {
        // By vertex: its last slot for a child in a round.
        plain_vector<int> last_slots(layout.stages[0].count, none);
        for (int link = 0; link < crown.first_link; ++link)
        {
            int& last = last_slots[layout.link_parents[link]];
            last = std::max(last, layout.links[link].at_parent);
        }
        for (int link = crown.first_link; link < crown.end_link; ++link)
            if (layout.links[link].at_parent < last_slots[layout.link_parents[link]])
                return true;
        return false;
    }

    void find_chains(const forest_layout& layout)
    {
        const int first = crown.first_link;
        const int count = crown.end_link - first;
        const int* const parents = layout.link_parents.data() + first;
        const auto lane_of = [&](int v) {
            return layout.places[layout.link_vertices[first + v]].lane;
        };
        constexpr int several = none - 1;
        plain_vector<int> only_child(layout.stages[0].count - first, none);
        for (int v = 0; v < count; ++v)
        {
            const int parent = parents[v] - first;
            only_child[parent] = only_child[parent] == none && parent < count ? v : several;
        }
        // From the roots down, so the list fills from its end.
        crown_links.resize(count);
        crown_link* next = crown_links.end();
        for (int top = count - 1; top >= 0; --top)
        {
            int upper = parents[top] - first;
            if (only_child[upper] == top)
                continue;
            int upper_lane = lane_of(upper);
            for (int v = top; v >= 0; v = only_child[v], upper = none)
            {
                *--next = {layout.links[first + v], v, upper, lane_of(v), upper_lane};
                upper_lane = next->lower_lane;
            }
        }
        assert(next == crown_links.begin());
    }

    /// Lanes of one degree follow the order of the links, so a round has one stretch of each.
    void find_runs(const forest_layout& layout, int pack_lanes, round& own, int end_vertex)
    {
        own.first_run = static_cast<int>(runs.size());
        int counts[max_group_degree + 1] = {};
        int last_lanes[max_group_degree + 1] = {};
        for (int i = own.first_link; i < end_vertex; ++i)
        {
            const lane_place& at = layout.places[layout.link_vertices[i]];
            if (at.is_hub())
            {
                runs.push_back({at.lane, at.first_slot, at.degree, 1});
                continue;
            }
            assert(at.degree == 0 || counts[at.degree] == 0
                   || at.lane == last_lanes[at.degree] + 1);
            ++counts[at.degree];
            last_lanes[at.degree] = at.lane;
        }
        int covered = 0; // The lanes before this have their runs.
        for (int degree = max_group_degree; degree > 0; --degree)
        {
            if (counts[degree] == 0)
                continue;
            const int first_lane = last_lanes[degree] + 1 - counts[degree];
            for (int lane = std::max(covered, first_lane - first_lane % pack_lanes);
                 lane <= last_lanes[degree]; lane += pack_lanes)
            {
                const lane_place& group = layout.place_in_lane(layout.stages[0], lane);
                if (lane > 0 && lane == covered && runs.back().degree == group.degree)
                    ++runs.back().groups;
                else
                    runs.push_back({lane, group.first_slot, group.degree, 1});
                covered = lane + pack_lanes;
            }
        }
        own.end_run = static_cast<int>(runs.size());
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
