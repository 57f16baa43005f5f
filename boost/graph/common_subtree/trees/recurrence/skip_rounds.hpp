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

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Cuts `forest_layout::link_vertices` into *rounds*. No vertex of a round lies above another, so
/// their groups can be computed as packs. Rounds get narrower towards the roots. What is left when
/// they no longer pay is the *crown*, which is walked link by link.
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

    plain_vector<round> rounds;  // From the leaves up.
    round crown{};               // Its runs cover the roots too. Without rounds it has none.
    plain_vector<lane_run> runs; // A hub is a run of its own.

    BOOST_NOINLINE skip_rounds(const forest_layout& layout, int pack_lanes)
    {
        const forest_layout::stage& stage = layout.stages[0];
        rounds.reserve(16);
        int first = 0;
        for (int end = 0; (end = end_of_round(layout, first)) - first >= least_links; first = end)
            rounds.push_back({first, end, 0, 0});
        // Rounds add a pass over the groups of the crown.
        if (first < stage.link_count / 4)
        {
            rounds.clear();
            first = 0;
        }
        crown = {first, stage.link_count, 0, 0};
        if (rounds.empty())
            return;
        runs.reserve(64);
        for (std::size_t r = 1; r < rounds.size(); ++r) // The first has only leaves.
            find_runs(layout, pack_lanes, rounds[r], rounds[r].end_link);
        find_runs(layout, pack_lanes, crown, stage.count);
    }

private:
    static constexpr int least_links = 10;

    static int end_of_round(const forest_layout& layout, int first)
    {
        int end = layout.stages[0].link_count;
        for (int link = first; link < end; ++link)
            end = std::min(end, layout.link_parents[link]);
        return end;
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
