// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where the vertices and arcs of the lane forest H lie in a row of the table.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RECURRENCE_LANE_LAYOUT_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RECURRENCE_LANE_LAYOUT_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/support/simd.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Each vertex has a *lane*, and a *slot* for each neighbour that a child of G's vertex can take.
/// Lanes are sorted by degree and cut into *blocks* of one pack. A block's slots are one pack for
/// the first neighbours, one for the second, and so on up to the block's highest degree. A *hub*
/// would pad its block too much, so its slots lie side by side instead.
///
/// An unrooted problem has one *stage* with all vertices and all neighbours. A rooted problem has a
/// stage for each level, and slots for children only. Lanes and slots count from their stage.
struct lane_layout
{
    static constexpr int max_block_degree = 16;

    struct place
    {
        int lane;
        int degree;
        int first_slot;
        int stride;

        bool is_hub() const { return degree > max_block_degree; }
        int slot(int position) const { return first_slot + position * stride; }
    };

    /// Consecutive blocks of one degree.
    struct run
    {
        int first_lane;
        int first_slot;
        int degree;
        int blocks;
    };

    /// An edge. Unrooted: its two slots. Rooted: the child's lane and its slot one stage up.
    struct link
    {
        int at_child;
        int at_parent;
    };

    struct stage
    {
        int first; // Into `vertices` and `items`; rooted, `first - 1` into `links` and `edges`.
        int count;
        int lanes; // `count` in whole packs.
        int slots;
        int first_run;
        int end_run;
        int first_hub; // The lanes from here on are hubs or have no slots.
    };

    bool rooted;
    std::vector<place> places; // By vertex.
    std::vector<int> vertices; // By lane.
    std::vector<int> items;    // By lane.
    std::vector<link> links;
    std::vector<int> edges; // By link.
    std::vector<run> runs;
    std::vector<stage> stages;

    /// A rooted forest must be numbered level by level.
    lane_layout(const flat_forest& forest, bool is_rooted, int pack_lanes, int line_lanes)
        : rooted(is_rooted), places(forest.size()), vertices(forest.size()), items(forest.size())
    {
        runs.reserve(max_block_degree + 1);
        for (int first = 0, end = 0; first < forest.size(); first = end)
        {
            end = rooted ? first + 1 : forest.size();
            while (end < forest.size() && forest.nodes[end].level == forest.nodes[first].level)
                ++end;
            stages.push_back({first, end - first, round_up(end - first, pack_lanes), 0, 0, 0, 0});
            assign_lanes(forest, stages.back());
            assign_slots(stages.back(), pack_lanes, line_lanes);
        }
        link_slots(forest);
    }

    /// The length of a row that a vertex of this level hands to its parent.
    int row_length(int level) const { return stages[level > 0 ? level - 1 : 0].slots; }

    int most(int stage::*field) const
    {
        int value = 0;
        for (const stage& s : stages)
            value = std::max(value, s.*field);
        return value;
    }

private:
    static int block_degree(const place& p) { return p.is_hub() ? 0 : p.degree; }

    /// A counting sort by falling degree.
    void assign_lanes(const flat_forest& forest, stage& s)
    {
        int next[max_block_degree + 1] = {};
        for (int v = s.first; v < s.first + s.count; ++v)
        {
            places[v].degree = rooted ? forest.nodes[v].children : forest.degree(v);
            places[v].lane = next[block_degree(places[v])]++;
        }
        for (int degree = max_block_degree, lane = 0; degree >= 0; --degree)
        {
            const int count = next[degree];
            next[degree] = lane;
            lane += count;
        }
        s.first_hub = next[0];
        for (int v = s.first; v < s.first + s.count; ++v)
        {
            const int lane = places[v].lane += next[block_degree(places[v])];
            vertices[s.first + lane] = v;
            items[s.first + lane] = forest.nodes[v].item;
        }
    }

    void assign_slots(stage& s, int pack_lanes, int line_lanes)
    {
        const int* const vertex = &vertices[s.first];
        s.first_run = static_cast<int>(runs.size());
        for (int first = 0; first < s.count; first += pack_lanes)
        {
            const int degree = block_degree(places[vertex[first]]);
            if (first == 0 || runs.back().degree != degree)
                runs.push_back({first, s.slots, degree, 0});
            ++runs.back().blocks;
            for (int lane = first, end = std::min(first + pack_lanes, s.count); lane < end; ++lane)
            {
                places[vertex[lane]].first_slot = s.slots + lane - first;
                places[vertex[lane]].stride = pack_lanes;
            }
            s.slots += degree * pack_lanes;
        }
        s.end_run = static_cast<int>(runs.size());
        for (int lane = s.first_hub; lane < s.count; ++lane)
        {
            place& hub = places[vertex[lane]];
            hub.first_slot = s.slots;
            hub.stride = 1;
            s.slots += round_up(hub.degree, line_lanes);
        }
    }

    /// In lane order, so that one end of consecutive links is near in memory.
    void link_slots(const flat_forest& forest)
    {
        links.resize(vertices.size());
        edges.resize(vertices.size());
        std::size_t count = 0;
        for (const int v : vertices)
        {
            const flat_forest::node& n = forest.nodes[v];
            if (n.parent == none)
                continue;
            links[count] = {rooted ? places[v].lane : places[v].slot(n.children),
                            places[n.parent].slot(n.rank)};
            edges[count++] = n.edge;
        }
        links.resize(count);
        edges.resize(count);
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
