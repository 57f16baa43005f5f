// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where the rows of a common subgraph keep what concerns each part of the second graph. See the
// glossary in doc/how_it_works.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_LAYOUT_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_RING_LAYOUT_HPP

#include <boost/graph/common_subtree/lanes/lane_layout.hpp>
#include <boost/graph/common_subtree/rings/ring_graph.hpp>
#include <boost/graph/support/line_vector.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>
#include <cassert>
#include <numeric>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// All vertices of H are one stage. Each has a slot for each block that it is a member of, so that
/// a whole ring system counts as one neighbour.
///
/// Rows for rings have *seats* instead. A face's corners take consecutive seats and then repeat, so
/// that the seats from any corner on are one rotation of the face, and one pack holds several
/// rotations. A corner's seat stands for its member and also for its edge. A cage has one seat for
/// each member or edge.
struct ring_layout : lane_layout
{
    struct move
    {
        int from;
        int to;
    };

    /// The faces of one length.
    struct equal_faces
    {
        int length;
        int first; // Into `sorted_faces`.
        int end;
    };

    const ring_graph* graph = nullptr;

    lane_stage stage{};
    int seat_count = 0; // In whole packs.

    plain_vector<int> slot_of_member;
    plain_vector<int> member_in_slot; // `none` in the padding.

    /// For each bridge and direction: from the slot of its far end to that of its near end.
    plain_vector<move> bridge_turns;
    plain_vector<move> bridge_edges; // From an edge to its slots.

    plain_vector<int> slot_at_seat;
    plain_vector<int> edge_at_seat;
    plain_vector<int> seat_of_member; // One of its seats.
    plain_vector<int> seat_of_edge;
    plain_vector<int> seat_of_face; // Of its first corner.
    plain_vector<int> sorted_faces; // By length.
    plain_vector<equal_faces> faces_by_length;
    plain_vector<int> ring_blocks; // Cages first.
    int cage_count = 0;

    void assign(const ring_graph& h, pack_shape shape)
    {
        graph = &h;
        assign_lanes(shape);
        link_members();
        assign_seats(shape.pack_lanes);
    }

    const equal_faces* faces_of_length(int length) const
    {
        const auto found =
            std::partition_point(faces_by_length.begin(), faces_by_length.end(),
                                 [&](const equal_faces& faces) { return faces.length < length; });
        return found != faces_by_length.end() && found->length == length ? &*found : nullptr;
    }

    const ring_graph::block& block_in_slot(int slot) const
    {
        assert(member_in_slot[slot] != none);
        return graph->blocks[graph->members[member_in_slot[slot]].block];
    }

private:
    void assign_lanes(pack_shape shape)
    {
        places.assign(graph->size(), lane_place{});
        for (const ring_graph::block& block : graph->blocks)
            for (int m = block.first_member; block.size() > 1 && m < block.end_member; ++m)
                ++places[graph->members[m].vertex].degree;
        vertices.resize(graph->size());
        runs.clear();
        stage = add_stage(0, graph->size(), shape);
    }

    void link_members()
    {
        slot_of_member.resize(graph->member_count());
        member_in_slot.assign(stage.slots, none);
        bridge_turns.clear();
        bridge_edges.clear();
        bridge_turns.reserve(2 * graph->blocks.size());
        bridge_edges.reserve(2 * graph->blocks.size());

        for (lane_place& at : places)
            at.degree = 0;
        for (const ring_graph::block& block : graph->blocks)
        {
            for (int m = block.first_member; block.size() > 1 && m < block.end_member; ++m)
            {
                lane_place& at = places[graph->members[m].vertex];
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
        const plain_vector<ring_graph::face>& faces = graph->faces;
        slot_at_seat.clear();
        edge_at_seat.clear();
        slot_at_seat.reserve(3 * graph->corners.size());
        edge_at_seat.reserve(3 * graph->corners.size());

        seat_of_member.resize(graph->member_count());
        seat_of_edge.resize(graph->edge_count);
        seat_of_face.resize(faces.size());
        sorted_faces.resize(faces.size());
        std::iota(sorted_faces.begin(), sorted_faces.end(), 0);
        std::sort(sorted_faces.begin(), sorted_faces.end(), [&](int a, int b) {
            return faces[a].length != faces[b].length ? faces[a].length < faces[b].length : a < b;
        });
        faces_by_length.clear();
        for (int i = 0; i < static_cast<int>(faces.size()); ++i)
        {
            const ring_graph::face& face = faces[sorted_faces[i]];
            if (faces_by_length.empty() || faces_by_length.back().length != face.length)
                faces_by_length.push_back({face.length, i, i});
            ++faces_by_length.back().end;
            seat_of_face[sorted_faces[i]] = static_cast<int>(slot_at_seat.size());
            const int seats = face.length + round_up(face.length, pack_lanes);
            for (int seat = 0, c = 0; seat < seats; ++seat, c = c + 1 == face.length ? 0 : c + 1)
            {
                const ring_graph::corner& corner = graph->corners[face.first_corner + c];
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
            for (const ring_graph::arc& arc : graph->arcs_of(m))
                if (arc.target > m)
                    add_seat(std::min(seated++, cage.end_member - 1), arc.edge);
        assert(seated > cage.end_member);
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
