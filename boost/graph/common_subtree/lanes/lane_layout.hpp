// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where the vertices of the second graph H lie in a row of scores. The words in stars are shown on
// an example in doc/how_it_works.md, which also has the glossary.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_LANE_LAYOUT_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_LANE_LAYOUT_HPP

#include <boost/graph/support/line_vector.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>
#include <cassert>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A vertex with more slots than this is a *hub*.
inline constexpr int max_group_degree = 16;

/// The *lane* of a vertex, and its `degree` *slots*: one for each neighbour or block that a child
/// of G's vertex can take.
struct lane_place
{
    int lane;
    int degree;
    int first_slot;
    int stride;

    bool is_hub() const { return degree > max_group_degree; }
    int slot(int position) const { return first_slot + position * stride; }
    int position_of(int slot) const { return (slot - first_slot) / stride; }
};

/// Consecutive groups of one degree.
struct lane_run
{
    int first_lane;
    int first_slot;
    int degree;
    int groups;
};

/// Consecutive vertices that are laid out together. Lanes and slots count from their *stage*.
struct lane_stage
{
    int first; // Its first vertex, and where its lanes begin in tables by lane.
    int count;
    int lanes; // `count` in whole packs.
    int slots; // In whole packs.
    int first_run;
    int end_run;
    int grouped_lanes; // The lanes after these are hubs or have no slots.
    bool has_hubs;
};

/// How many scores a pack and a cache line hold.
struct pack_shape
{
    int pack_lanes;
    int line_lanes;
};

/// Lanes are sorted by falling degree and cut into *groups* of one pack. A group's slots are one
/// pack for the first neighbours, one for the second, and so on up to the group's highest degree.
/// A hub would pad its group too much, so its slots lie side by side, after those of all groups.
struct lane_layout
{
    plain_vector<lane_place> places; // By vertex.
    plain_vector<int> vertices;      // By lane, stage after stage.
    plain_vector<lane_run> runs;

    const lane_place& place_in_lane(const lane_stage& stage, int lane) const
    {
        return places[vertices[stage.first + lane]];
    }

protected:
    /// Lays out `count` vertices from `first` on, whose `places` hold their degrees. Equal degrees
    /// follow `order` or, if that is null, their numbers.
    lane_stage add_stage(int first, int count, pack_shape shape, const int* order = nullptr)
    {
        assert(first + count <= static_cast<int>(places.size()));
        assert(places.size() == vertices.size());
        assert(shape.line_lanes % shape.pack_lanes == 0);
        lane_stage stage{first, count, round_up(count, shape.pack_lanes), 0, 0, 0, 0, false};
        assign_lanes(stage, order);
        assign_slots(stage, shape);
        return stage;
    }

private:
    static int degree_in_group(const lane_place& at) { return at.is_hub() ? 0 : at.degree; }

    /// A counting sort.
    void assign_lanes(lane_stage& stage, const int* order)
    {
        lane_place* const place = places.data();
        const int end = stage.first + stage.count;
        int next[max_group_degree + 1] = {};
        for (int i = stage.first; i < end; ++i)
        {
            lane_place& at = place[order ? order[i] : i];
            at.lane = next[degree_in_group(at)]++;
        }
        for (int degree = max_group_degree, lane = 0; degree >= 0; --degree)
        {
            const int count = next[degree];
            next[degree] = lane;
            lane += count;
        }
        stage.grouped_lanes = next[0];
        for (int v = stage.first; v < end; ++v)
        {
            place[v].lane += next[degree_in_group(place[v])];
            vertices[stage.first + place[v].lane] = v;
        }
    }

    void assign_slots(lane_stage& stage, pack_shape shape)
    {
        const int* const vertex = vertices.data() + stage.first;
        stage.first_run = static_cast<int>(runs.size());
        for (int first = 0; first < stage.count; first += shape.pack_lanes)
        {
            const int degree = degree_in_group(places[vertex[first]]);
            if (first == 0 || runs.back().degree != degree)
                runs.push_back({first, stage.slots, degree, 0});
            ++runs.back().groups;
            const int end = std::min(first + shape.pack_lanes, stage.grouped_lanes);
            for (int lane = first; lane < end; ++lane)
            {
                places[vertex[lane]].first_slot = stage.slots + lane - first;
                places[vertex[lane]].stride = shape.pack_lanes;
            }
            stage.slots += degree * shape.pack_lanes;
        }
        stage.end_run = static_cast<int>(runs.size());
        for (int lane = stage.grouped_lanes; lane < stage.count; ++lane)
        {
            lane_place& at = places[vertex[lane]];
            at.first_slot = stage.slots;
            at.stride = 1;
            stage.slots += round_up(at.degree, shape.line_lanes);
            stage.has_hubs |= at.is_hub();
        }
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
