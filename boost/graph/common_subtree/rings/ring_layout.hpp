// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where the rows of a common subgraph keep what concerns each part of the second graph.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_LAYOUT_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_LAYOUT_HPP

#include <boost/graph/common_subtree/lanes/lane_layout.hpp>
#include <boost/graph/common_subtree/rings/ring_graph.hpp>
#include <boost/graph/support/line_vector.hpp>
#include <boost/graph/support/short_vector.hpp>

#include <algorithm>
#include <array>
#include <numeric>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// As for trees, each vertex of H has a *lane*. It has a *slot* for each block that it is a member
/// of, so that a whole ring system counts as one neighbour.
///
/// Rows for rings have *seats* instead. A face's corners take consecutive seats and then repeat, so
/// that the seats from any corner on are one rotation of the face, and one pack holds several
/// rotations. A corner's seat stands for its member and also for its edge. A cage has one seat for
/// each member or edge.
struct ring_layout
{
    /// Vertices in more blocks than this are *hubs*, which are matched one by one.
    static constexpr int max_run_degree = 5;

    struct move
    {
        int from;
        int to;
    };

    /// The faces of one length.
    struct face_group
    {
        int length;
        int first; // Into `sorted_faces`.
        int end;
        bool has_chords;
    };

    const ring_graph* graph = nullptr;

    int lane_count = 0; // In whole packs, as are the next two.
    int slot_count = 0;
    int seat_count = 0;
    int first_hub = 0; // Hubs take the lanes from here to the order of the graph.

    short_vector<lane_layout::place> places; // By vertex.
    short_vector<lane_layout::run> runs;
    short_vector<int> vertex_in_lane;
    short_vector<int, 128> slot_of_member;
    short_vector<int, 128> member_in_slot; // `none` in the padding.

    /// For each bridge and direction: from the slot of its far end to that of its near end.
    short_vector<move> bridge_turns;
    short_vector<move> bridge_edges; // From an edge to its slots.

    short_vector<int, 128> slot_at_seat;
    short_vector<int, 128> edge_at_seat;
    short_vector<int, 128> seat_of_member; // One of its seats.
    short_vector<int> seat_of_edge;
    short_vector<int> seat_of_face; // Of its first corner.
    short_vector<int> sorted_faces; // By length.
    short_vector<face_group> face_groups;
    short_vector<int> ring_blocks; // Cages first.
    int cage_count = 0;

    void assign(const ring_graph& h, int pack_lanes)
    {
        graph = &h;
        assign_lanes(pack_lanes);
        assign_slots(pack_lanes);
        link_members();
        assign_seats(pack_lanes);
    }

    const face_group* faces_of_length(int length) const
    {
        const auto found =
            std::partition_point(face_groups.begin(), face_groups.end(),
                                 [&](const face_group& g) { return g.length < length; });
        return found != face_groups.end() && found->length == length ? &*found : nullptr;
    }

    const ring_graph::block& block_in_slot(int slot) const
    {
        return graph->blocks[graph->members[member_in_slot[slot]].block];
    }

private:
    /// Degrees fall from lane to lane, and hubs come last.
    void assign_lanes(int pack_lanes)
    {
        const int size = graph->size();
        places.assign(size, {0, 0, 0, 1});
        for (const ring_graph::block& block : graph->blocks)
            for (int m = block.first_member; block.size() > 1 && m < block.end_member; ++m)
                ++places[graph->members[m].vertex].degree;
        const auto rank = [](int degree) {
            return degree > max_run_degree ? max_run_degree + 1 : max_run_degree - degree;
        };
        std::array<int, max_run_degree + 3> next_lane{};
        for (const lane_layout::place& at : places)
            ++next_lane[rank(at.degree) + 1];
        std::partial_sum(next_lane.begin(), next_lane.end(), next_lane.begin());
        first_hub = next_lane[max_run_degree + 1];
        lane_count = round_up(size, pack_lanes);
        vertex_in_lane.resize(size);
        for (int v = 0; v < size; ++v)
            vertex_in_lane[places[v].lane = next_lane[rank(places[v].degree)]++] = v;
    }

    void assign_slots(int pack_lanes)
    {
        runs.clear();
        slot_count = 0;
        for (int first = 0; first < lane_count; first += pack_lanes)
        {
            const int degree = first < first_hub ? places[vertex_in_lane[first]].degree : 0;
            if (runs.empty() || runs.back().degree != degree)
                runs.push_back({first, slot_count, degree, 0});
            ++runs.back().blocks;
            for (int lane = first; lane < std::min(first + pack_lanes, first_hub); ++lane)
            {
                places[vertex_in_lane[lane]].first_slot = slot_count + lane - first;
                places[vertex_in_lane[lane]].stride = pack_lanes;
            }
            slot_count += degree * pack_lanes;
        }
        for (int lane = first_hub; lane < graph->size(); ++lane)
        {
            places[vertex_in_lane[lane]].first_slot = slot_count;
            slot_count += places[vertex_in_lane[lane]].degree;
        }
        slot_count = round_up(slot_count, pack_lanes);
    }

    void link_members()
    {
        slot_of_member.resize(graph->member_count());
        member_in_slot.assign(slot_count, none);
        bridge_turns.clear();
        bridge_edges.clear();

        for (lane_layout::place& at : places)
            at.degree = 0;
        for (const ring_graph::block& block : graph->blocks)
        {
            for (int m = block.first_member; block.size() > 1 && m < block.end_member; ++m)
            {
                lane_layout::place& at = places[graph->members[m].vertex];
                member_in_slot[slot_of_member[m] = at.slot(at.degree++)] = m;
            }
            for (int m = block.first_member; block.size() == 2 && m < block.end_member; ++m)
            {
                const int other = m == block.first_member ? m + 1 : m - 1;
                bridge_turns.push_back({slot_of_member[other], slot_of_member[m]});
                bridge_edges.push_back({graph->arcs_begin(m)->edge, slot_of_member[m]});
            }
        }
    }

    void assign_seats(int pack_lanes)
    {
        const std::vector<ring_graph::face>& faces = graph->faces;
        slot_at_seat.clear();
        edge_at_seat.clear();

        seat_of_member.resize(graph->member_count());
        seat_of_edge.resize(graph->edge_count);
        seat_of_face.resize(faces.size());
        sorted_faces.resize(faces.size());
        std::iota(sorted_faces.begin(), sorted_faces.end(), 0);
        std::sort(sorted_faces.begin(), sorted_faces.end(), [&](int a, int b) {
            return faces[a].length != faces[b].length ? faces[a].length < faces[b].length : a < b;
        });
        face_groups.clear();
        for (int i = 0; i < static_cast<int>(faces.size()); ++i)
        {
            const ring_graph::face& face = faces[sorted_faces[i]];
            if (face_groups.empty() || face_groups.back().length != face.length)
                face_groups.push_back({face.length, i, i, false});
            ++face_groups.back().end;
            seat_of_face[sorted_faces[i]] = static_cast<int>(slot_at_seat.size());
            const int seats = face.length + round_up(face.length, pack_lanes);
            for (int seat = 0, c = 0; seat < seats; ++seat, c = c + 1 == face.length ? 0 : c + 1)
            {
                const ring_graph::corner& corner = graph->corners[face.first_corner + c];
                face_groups.back().has_chords |= corner.across != none;
                add_seat(corner.member, corner.edge);
            }
        }

        ring_blocks.clear();
        add_ring_blocks(ring_graph::block_kind::cage);
        cage_count = static_cast<int>(ring_blocks.size());
        for (const int b : ring_blocks)
            seat_cage(graph->blocks[b]);
        add_ring_blocks(ring_graph::block_kind::outerplanar);
        seat_count = round_up(static_cast<int>(slot_at_seat.size()), pack_lanes);
    }

    void add_ring_blocks(ring_graph::block_kind kind)
    {
        for (int b = 0; b < static_cast<int>(graph->blocks.size()); ++b)
            if (graph->blocks[b].kind == kind)
                ring_blocks.push_back(b);
    }

    /// There are more edges than members, and the last member takes the seats that are left.
    void seat_cage(const ring_graph::block& cage)
    {
        int seated = cage.first_member;
        for (int m = cage.first_member; m < cage.end_member; ++m)
            for (const ring_graph::arc* arc = graph->arcs_begin(m); arc != graph->arcs_end(m);
                 ++arc)
                if (arc->target > m)
                    add_seat(std::min(seated++, cage.end_member - 1), arc->edge);
    }

    void add_seat(int member, int edge)
    {
        seat_of_member[member] = seat_of_edge[edge] = static_cast<int>(slot_at_seat.size());
        slot_at_seat.push_back(slot_of_member[member]);
        edge_at_seat.push_back(edge);
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
