// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where the vertices and arcs of the lane forest H lie in a row of the table.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_LANE_LAYOUT_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_LANE_LAYOUT_HPP

#include <boost/graph/common_subtree/forest/forest_pair.hpp>
#include <boost/graph/support/line_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// doc/how_it_works.md shows these terms on an example.
///
/// Each vertex has a *lane*, and a *slot* for each neighbour that a child of G's vertex can take.
/// Lanes are sorted by degree and cut into *blocks* of one pack. A block's slots are one pack for
/// the first neighbours, one for the second, and so on up to the block's highest degree. A *hub*
/// would pad its block too much, so its slots lie side by side instead.
///
/// Where only vertices of equal depth are paired, each level is laid out by itself as a *stage*,
/// and lanes and slots count from their stage. Every other problem has a single stage.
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

    /// An edge. `at_parent` is the parent's slot for the child. `at_child` is the child's slot for
    /// the parent or, where H is walked downward only, the child's lane.
    struct link
    {
        int at_child;
        int at_parent;
    };

    struct stage
    {
        int first; // Into `vertices` and `items`.
        int count;
        int lanes; // `count` in whole packs.
        int slots;
        int first_run;
        int end_run;
        int first_hub;  // The lanes from here on are hubs or have no slots.
        int first_link; // The edges above the stage's vertices.
        int link_count;
        int first_source;
    };

    direction walk;
    std::vector<place> places; // By vertex.
    std::vector<int> vertices; // By lane.
    std::vector<int> items;    // By lane.
    std::vector<link> links;
    std::vector<int> edges; // By link.
    std::vector<run> runs;
    std::vector<stage> stages;

    /// By slot, stage after stage: where its entry comes from. That is the same edge's slot at its
    /// other end or, where H is walked downward only, the child's lane. Padding has `none`.
    std::vector<int> sources;

    /// Only for embeddings: the lower vertex of each link, and then the roots.
    std::vector<int> link_vertices;
    /// By link: the place of its upper vertex in `link_vertices`. Only for embeddings.
    std::vector<int> link_parents;

    /// How many scores a row holds after its slots. Only embeddings keep any there.
    int tail = 0;

    /// For `direction::by_level` the forest must be numbered level by level. An embedding gets
    /// its links with children before their parents, and one score in the tail for each arc.
    lane_layout(const flat_forest& forest, direction how, bool is_embedding, int pack_lanes,
                int line_lanes)
        : walk(how), places(forest.size()), vertices(forest.size()), items(forest.size())
    {
        runs.reserve(max_block_degree + 1);
        int all_slots = 0;
        for (int first = 0, end = 0; first < forest.size(); first = end)
        {
            end = walk == direction::by_level ? first + 1 : forest.size();
            while (end < forest.size() && forest.nodes[end].level == forest.nodes[first].level)
                ++end;
            // By level there is one root, so each later vertex has the link before its own number.
            stages.push_back({first, end - first, round_up(end - first, pack_lanes), 0, 0, 0, 0,
                              std::max(first - 1, 0), first > 0 ? end - first : 0, all_slots});
            assign_lanes(forest, stages.back());
            assign_slots(stages.back(), pack_lanes, line_lanes);
            all_slots += stages.back().slots;
        }
        link_slots(forest, is_embedding);
        if (walk != direction::by_level && !stages.empty())
            stages[0].link_count = static_cast<int>(links.size());
        if (is_embedding)
            order_links(forest, pack_lanes);
        else
            sources = by_slot([](int, const link& ends, bool is_at_parent) {
                return is_at_parent ? ends.at_child : ends.at_parent;
            });
    }

    /// The stage whose slots make the row that a vertex of this level hands to its parent.
    const stage& row_stage(int level) const { return stages[level > 0 ? level - 1 : 0]; }
    int row_length(int level) const { return row_stage(level).slots + tail; }
    int longest_row() const { return most(&stage::slots) + tail; }

    /// A table like `sources`, of `entry(the link's number within its stage, the link, whether the
    /// slot is the parent's)`.
    template <class Entry>
    std::vector<int> by_slot(Entry entry) const
    {
        std::vector<int> table(
            stages.empty() ? 0 : stages.back().first_source + stages.back().slots, none);
        for (int level = 0; level < static_cast<int>(stages.size()); ++level)
        {
            int* const slots = table.data() + row_stage(level).first_source;
            const link* const own = links.data() + stages[level].first_link;
            for (int i = 0, count = stages[level].link_count; i < count; ++i)
            {
                slots[own[i].at_parent] = entry(i, own[i], true);
                if (walk == direction::both_ways)
                    slots[own[i].at_child] = entry(i, own[i], false);
            }
        }
        return table;
    }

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
            places[v].degree =
                walk == direction::both_ways ? forest.degree(v) : forest.nodes[v].children;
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

    void link_slots(const flat_forest& forest, bool is_embedding)
    {
        links.resize(vertices.size());
        edges.resize(vertices.size());
        std::size_t count = 0;
        for (int i = 0; i < forest.size(); ++i)
        {
            const int v = is_embedding ? forest.order[i] : i;
            const flat_forest::node& n = forest.nodes[v];
            if (n.parent == none)
                continue;
            links[count] = {walk == direction::both_ways ? places[v].slot(n.children)
                                                         : places[v].lane,
                            places[n.parent].slot(n.rank)};
            edges[count++] = n.edge;
        }
        links.resize(count);
        edges.resize(count);
    }

    void order_links(const flat_forest& forest, int pack_lanes)
    {
        const auto count = static_cast<int>(links.size());
        std::vector<int> place_of(forest.size());
        link_vertices.resize(forest.size());
        int next_link = 0;
        int next_root = count;
        for (const int v : forest.order)
            link_vertices[place_of[v] =
                              forest.nodes[v].parent == none ? next_root++ : next_link++] = v;
        link_parents.resize(count);
        for (int link = 0; link < count; ++link)
            link_parents[link] = place_of[forest.nodes[link_vertices[link]].parent];
        tail = round_up(count, pack_lanes) * (walk == direction::both_ways ? 2 : 1);
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
