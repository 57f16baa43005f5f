// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where the vertices and arcs of the forest H lie in a row of the table. See the glossary in
// doc/how_it_works.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_FOREST_LAYOUT_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_FOREST_LAYOUT_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/forest/forest_pair.hpp>
#include <boost/graph/common_subtree/forest/postorder.hpp>
#include <boost/graph/common_subtree/lanes/lane_layout.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A vertex has a slot for each neighbour that a child of G's vertex can take. Where only vertices
/// of equal depth are paired, each level is a stage. Every other problem has a single stage.
struct forest_layout : lane_layout
{
    /// An edge. `at_parent` is the parent's slot for the child. `at_child` is the child's slot for
    /// the parent or, where H is walked downward only, the child's lane.
    struct link
    {
        int at_child;
        int at_parent;
    };

    struct stage : lane_stage
    {
        int first_link; // The edges above the stage's vertices.
        int link_count;
        int first_source;
    };

    direction walk;
    plain_vector<int> items; // By lane.
    plain_vector<link> links;
    plain_vector<link> link_lanes; // Only where H is walked both ways: the lanes of both ends.
    plain_vector<int> edges;       // By link.
    plain_vector<stage> stages;

    /// Only for subtrees. By slot, stage after stage: where its entry comes from. That is the same
    /// edge's slot at its other end or, where H is walked downward only, the child's lane. Padding
    /// has `none`.
    plain_vector<int> sources;

    /// Only for embeddings: the lower vertex of each link, and then the roots.
    plain_vector<int> link_vertices;
    /// Only for embeddings. By link: the place of its upper vertex in `link_vertices`.
    plain_vector<int> link_parents;
    /// Only for embeddings that walk H both ways. By slot: the lower vertex of its link, or `none`.
    plain_vector<int> lower_vertices;

    /// How many scores a row holds after its slots. Only embeddings keep any there.
    int tail = 0;

    /// For `direction::by_level` the forest must be one tree that is numbered level by level.
    /// `rows` says about how many will be computed.
    BOOST_NOINLINE static forest_layout for_subtrees(const flat_forest& forest, direction walk,
                                                     pack_shape shape, int rows)
    {
        // Once a row outgrows the nearest cache, it pays to keep the two ends of an edge close.
        constexpr int least_lines = 768;
        constexpr int least_rows = 128;
        plain_vector<int> order;
        if (walk == direction::both_ways && rows >= least_rows
            && forest.size() >= least_lines * shape.line_lanes)
            order = largest_first_postorder(forest);
        forest_layout layout(forest, walk, shape, order.empty() ? nullptr : order.data());
        layout.sources = layout.find_sources();
        return layout;
    }

    /// Links, and lanes of equal degree, rise in height. The tail has a score for each slot or,
    /// where H is walked downward only, for each lane.
    static forest_layout for_embeddings(const flat_forest& forest, direction walk, pack_shape shape)
    {
        assert(walk != direction::by_level);
        plain_vector<int> order = by_height(forest);
        forest_layout layout(forest, walk, shape, order.data());
        layout.link_vertices.swap(order);
        layout.find_link_parents(forest);
        if (walk == direction::both_ways)
            layout.lower_vertices =
                layout.by_slot([&](int link, int) { return layout.link_vertices[link]; });
        layout.tail = layout.most(walk == direction::both_ways ? &stage::slots : &stage::lanes);
        return layout;
    }

    /// The stage whose slots make the row that a vertex of this level hands to its parent.
    const stage& row_stage(int level) const { return stages[level > 0 ? level - 1 : 0]; }
    int row_length(int level) const { return row_stage(level).slots + tail; }
    int longest_row() const { return most(&stage::slots) + tail; }

    plain_vector<int> find_sources() const
    {
        return by_slot([](int, int source) { return source; });
    }

    /// By slot, stage after stage: its link's number within its stage.
    BOOST_NOINLINE plain_vector<int> find_links() const
    {
        return by_slot([](int link, int) { return link; });
    }

    /// By slot: the lane at its edge's other end. H must be walked both ways.
    BOOST_NOINLINE plain_vector<int> find_far_lanes() const
    {
        assert(walk == direction::both_ways);
        plain_vector<int> lanes(stages[0].slots, none);
        for (std::size_t i = 0, count = links.size(); i < count; ++i)
        {
            lanes[links[i].at_child] = link_lanes[i].at_parent;
            lanes[links[i].at_parent] = link_lanes[i].at_child;
        }
        return lanes;
    }

    BOOST_NOINLINE int most(int stage::*field) const
    {
        int value = 0;
        for (const stage& s : stages)
            value = std::max(value, s.*field);
        return value;
    }

private:
    /// The links follow `link_order` or, if that is null, the numbers of their lower vertices.
    BOOST_NOINLINE forest_layout(const flat_forest& forest, direction how, pack_shape shape,
                                 const int* link_order)
        : walk(how)
    {
        places.resize(forest.size());
        vertices.resize_for_overwrite(forest.size());
        runs.reserve(max_group_degree + 1);
        for (int v = 0; v < forest.size(); ++v)
            places[v].degree =
                walk == direction::both_ways ? forest.degree(v) : forest.nodes[v].children;
        int all_slots = 0;
        for (int first = 0, end = 0; first < forest.size(); first = end)
        {
            end = walk == direction::by_level ? first + 1 : forest.size();
            while (end < forest.size() && forest.nodes[end].level == forest.nodes[first].level)
                ++end;
            assert(forest.nodes[first].level == static_cast<int>(stages.size()));
            // By level there is one root, so each later vertex has the link before its own number.
            stages.push_back({add_stage(first, end - first, shape, link_order),
                              std::max(first - 1, 0), first > 0 ? end - first : 0, all_slots});
            all_slots += stages.back().slots;
        }
        link_slots(forest, link_order);
        if (walk != direction::by_level && !stages.empty())
            stages[0].link_count = static_cast<int>(links.size());
    }

    /// A table like `sources`, of `entry(the link's number within its stage, the slot's source)`.
    template <class Entry>
    plain_vector<int> by_slot(Entry entry) const
    {
        plain_vector<int> table(
            stages.empty() ? 0 : stages.back().first_source + stages.back().slots, none);
        for (int level = 0; level < static_cast<int>(stages.size()); ++level)
        {
            int* const slots = table.data() + row_stage(level).first_source;
            const link* const own = links.data() + stages[level].first_link;
            for (int i = 0, count = stages[level].link_count; i < count; ++i)
            {
                slots[own[i].at_parent] = entry(i, own[i].at_child);
                if (walk == direction::both_ways)
                    slots[own[i].at_child] = entry(i, own[i].at_parent);
            }
        }
        return table;
    }

    void link_slots(const flat_forest& forest, const int* order)
    {
        const bool both_ways = walk == direction::both_ways;
        items.resize_for_overwrite(forest.size());
        links.resize_for_overwrite(forest.size());
        link_lanes.resize_for_overwrite(both_ways ? forest.size() : 0);
        edges.resize_for_overwrite(forest.size());
        std::size_t count = 0;
        for (int i = 0; i < forest.size(); ++i)
        {
            items[i] = forest.nodes[vertices[i]].item;
            const int v = order ? order[i] : i;
            const flat_forest::node& n = forest.nodes[v];
            if (n.parent == none)
                continue;
            const lane_place own = places[v];
            const lane_place above = places[n.parent];
            links[count] = {both_ways ? own.slot(n.children) : own.lane, above.slot(n.rank)};
            if (both_ways)
                link_lanes[count] = {own.lane, above.lane};
            edges[count++] = n.edge;
        }
        links.resize(count);
        link_lanes.resize(both_ways ? count : 0);
        edges.resize(count);
    }

    /// The vertices by rising height, but with the roots last.
    static plain_vector<int> by_height(const flat_forest& forest)
    {
        plain_vector<int> order(forest.size() + 1);
        plain_vector<int> waiting(forest.size()); // For so many children. A root waits for good.
        int end = 0;
        for (int v = 0; v < forest.size(); ++v)
        {
            waiting[v] = forest.nodes[v].children + (forest.nodes[v].parent == none);
            order[end] = v;
            end += waiting[v] == 0;
        }
        for (int next = 0; next < end; ++next)
        {
            const int parent = order[end] = forest.nodes[order[next]].parent;
            end += --waiting[parent] == 0;
        }
        for (int v = 0; end < forest.size(); ++v)
            if (waiting[v] > 0)
                order[end++] = v;
        order.pop_back();
        return order;
    }

    void find_link_parents(const flat_forest& forest)
    {
        const auto count = static_cast<int>(links.size());
        plain_vector<int> place_of(forest.size());
        for (int place = 0; place < forest.size(); ++place)
            place_of[link_vertices[place]] = place;
        link_parents.resize(count);
        for (int link = 0; link < count; ++link)
            link_parents[link] = place_of[forest.nodes[link_vertices[link]].parent];
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
