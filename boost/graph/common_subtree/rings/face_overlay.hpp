// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the best patches of two outerplanar blocks. See the glossary in doc/how_it_works.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_FACE_OVERLAY_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_FACE_OVERLAY_HPP

#include <boost/graph/common_subtree/rings/bbp_solver.hpp>
#include <boost/graph/common_subtree/rings/ring_layout.hpp>
#include <boost/graph/common_subtree/rings/ring_rows.hpp>
#include <boost/graph/support/plain_vector.hpp>
#include <boost/graph/support/simd.hpp>

#include <algorithm>
#include <array>
#include <cassert>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// A patch is a subtree of the tree of faces. Laying one face on an equally long one fixes
/// how the faces across its chords lie, so from the leaves up, for each way to lay it,
///
///     inner(face) = its corners and edges, but for the chord to its parent and that chord's ends
///                   + the sum of max(0, inner(child)) over its children
///     whole(face) = inner(face) + that chord and its ends.
///
/// A face of length L can be laid in two directions and L rotations. With rotation r, its corner i
/// lies on corner r + i going forward and on r - 1 - i going backward, modulo L. Either way the
/// chord to its parent lies on the edge from corner r - 1 to r.
template <class Score>
class face_overlay
{
public:
    face_overlay(const ring_layout& layout, const seated_rows<Score>& seated,
                 ring_rows<Score>& rows, work_control& control)
        : m_layout(layout), m_seated(seated), m_rows(rows), m_control(control)
    {
    }

    /// Raises `gains`, by slot, to the best patches that map the top there. Patches without the top
    /// go to `report(a member of the other block, score)`.
    template <class Report>
    void match(const ring_graph& g, const ring_graph::block& block, Score* gains, Report report)
    {
        lay_faces(g, block, spent_offers::release, [&](int face, int seat, int length) {
            if (holds_top(g, block, face))
            {
                const int* const slots = m_layout.slot_at_seat.data() + seat;
                for (int r = 0, before = length - 1; r < length; before = r++)
                    gains[slots[before]] = std::max(
                        {gains[slots[before]], whole(forward)[before], whole(backward)[r]});
            }
            else
            {
                pack<Score> best = broadcast(range::forbidden);
                for (int r = 0; r < length; r += lanes)
                    best =
                        larger(best, larger(load(whole(forward) + r), load(whole(backward) + r)));
                const ring_graph& h = *m_layout.graph;
                report(h.corners[h.faces[m_current_face].first_corner].member,
                       extreme_lane<true, Score>(best));
            }
        });
    }

    /// Lists, as pairs of members, the best patch that maps the top to `top_slot`. If that is
    /// `none`, it is the best patch without the top.
    void trace(const ring_graph& g, const ring_graph::block& block, int top_slot,
               vertex_mapping& patch)
    {
        placement best{};
        Score most = range::forbidden;
        lay_faces(g, block, spent_offers::keep, [&](int face, int seat, int length) {
            if (holds_top(g, block, face) != (top_slot != none))
                return;
            for (const int way : {forward, backward})
                for (int r = 0; r < length; ++r)
                    if (whole(way)[r] > most
                        && (top_slot == none
                            || m_layout.slot_at_seat[seat + corner_under(way, r, 0, length)]
                                   == top_slot))
                    {
                        most = whole(way)[r];
                        best = {face, m_current_face, way, r};
                    }
        });
        assert(range::is_allowed(most));
        list_patch(g, best, patch);
        for (int face = block.first_face; face < block.end_face; ++face)
            release_offers(face);
    }

private:
    using range = score_range<Score>;
    static constexpr int lanes = lane_count<Score>;
    static constexpr int forward = 0;
    static constexpr int backward = 1;

    struct placement
    {
        int face;
        int other_face;
        int way;
        int rotation;
    };

    /// By direction, and by the seat of the edge on which a face's chord to its parent lies:
    /// max(0, inner). The rows are null where no face across a chord is long enough.
    using offers = std::array<held_row<Score>, 2>;

    /// What becomes of a face's offers once its parent has read them.
    enum class spent_offers
    {
        release,
        keep
    };

    struct side
    {
        const Score* corner;
        const Score* edge;
        const offers* child;
    };

    static bool holds_top(const ring_graph& g, const ring_graph::block& block, int face)
    {
        return block.has_top && g.corners[g.faces[face].first_corner].member == block.first_member;
    }

    /// Both stay below twice the length, so they can be added to a face's first seat.
    static int corner_under(int way, int rotation, int corner, int length)
    {
        return rotation + (way == forward ? corner : length - 1 - corner);
    }
    static int edge_under(int way, int rotation, int edge, int length)
    {
        return rotation + (way == forward ? edge : length - 2 - edge);
    }

    Score* whole(int way) { return m_sums.data() + way * m_stride; }
    Score* inner(int way) { return m_sums.data() + (2 + way) * m_stride; }

    /// Any number of forbidden terms leaves an integer sum in range.
    static BOOST_GRAPH_SIMD_INLINE pack<Score> add(pack<Score> sum, const Score* term)
    {
        if constexpr (is_exact<Score>)
            return larger<pack<Score>>(sum + load(term), broadcast(range::forbidden));
        else
            return sum + load(term);
    }

    /// Calls `use(face, first seat of the other face, length)` for each two equally long faces,
    /// when their sums are ready.
    template <class Use>
    void lay_faces(const ring_graph& g, const ring_graph::block& block, spent_offers spent, Use use)
    {
        assert(block.kind == ring_graph::block_kind::outerplanar);
        m_offers.resize_for_overwrite(g.faces.size());
        for (int face = block.end_face - 1; face >= block.first_face; --face)
        {
            const int length = g.faces[face].length;
            const ring_graph::corner* const corners = g.corners.data() + g.faces[face].first_corner;
            m_offers[face] = {};
            if (const ring_layout::equal_faces* const others = m_layout.faces_of_length(length))
            {
                list_sides(corners, length);
                const bool has_offers = face != block.first_face;
                if (has_offers)
                    clear_offers(face);
                for (int i = others->first; i < others->end; ++i)
                {
                    m_current_face = m_layout.sorted_faces[i];
                    const int seat = m_layout.seat_of_face[m_current_face];
                    assert(seat + length + m_stride <= m_layout.seat_count);
                    sum_sides<forward>(seat, length);
                    sum_sides<backward>(seat, length);
                    use(face, seat, length);
                    if (has_offers)
                        make_offers(m_offers[face]);
                }
                if (const auto work = std::uint64_t(length) * (others->end - others->first);
                    work * length > 4096)
                    m_control.poll(work * length);
            }
            for (int i = 0; spent == spent_offers::release && i < length - 1; ++i)
                if (corners[i].across != none)
                    release_offers(corners[i].across);
        }
    }

    void list_sides(const ring_graph::corner* corners, int length)
    {
        m_stride = round_up(length, lanes);
        m_sides.resize_for_overwrite(length);
        m_sums.resize_for_overwrite(std::size_t(4) * m_stride);
        for (int i = 0; i < length; ++i)
        {
            const int child = i < length - 1 ? corners[i].across : none;
            m_sides[i] = {
                m_seated.members[corners[i].member].scores, m_seated.edges[corners[i].edge].scores,
                child != none && m_offers[child][forward].scores ? &m_offers[child] : nullptr};
        }
    }

    template <int Way>
    void sum_sides(int seat, int length)
    {
        const side* const sides = m_sides.data();
        const int last = length - 1;
        for (int r = 0; r < length; r += lanes)
        {
            pack<Score> sum{};
            for (int i = 0; i < last; ++i)
            {
                const int edge = seat + edge_under(Way, r, i, length);
                sum = add(sum, sides[i].edge + edge);
                if (sides[i].child != nullptr)
                    sum += load((*sides[i].child)[Way].scores + edge);
                if (i > 0)
                    sum = add(sum, sides[i].corner + seat + corner_under(Way, r, i, length));
            }
            store(inner(Way) + r, sum);
            sum = add(sum, sides[0].corner + seat + corner_under(Way, r, 0, length));
            sum = add(sum, sides[last].corner + seat + corner_under(Way, r, last, length));
            store(whole(Way) + r, add(sum, sides[last].edge + seat + r + last));
        }
    }

    void clear_offers(int face)
    {
        for (held_row<Score>& row : m_offers[face])
        {
            row = m_rows.take();
            std::fill_n(row.scores, m_layout.seat_count, Score(0));
        }
    }

    void make_offers(const offers& to)
    {
        const ring_graph& h = *m_layout.graph;
        const ring_graph::face& face = h.faces[m_current_face];
        for (int r = 0, before = face.length - 1; r < face.length; before = r++)
        {
            const ring_graph::corner& chord = h.corners[face.first_corner + before];
            if (chord.across == none)
                continue;
            const int seat = m_layout.seat_of_face[chord.across] + chord.across_edge;
            for (const int way : {forward, backward})
                to[way].scores[seat] = to[way].scores[seat + h.faces[chord.across].length] =
                    std::max(inner(way)[r], Score(0));
        }
    }

    void release_offers(int face)
    {
        for (const held_row<Score>& row : m_offers[face])
            if (row.scores != nullptr)
                m_rows.release(row);
    }

    void list_patch(const ring_graph& g, const placement& first, vertex_mapping& patch) const
    {
        const ring_graph& h = *m_layout.graph;
        patch.clear();
        plain_vector<placement> open{first};
        while (!open.empty())
        {
            const placement at = open.back();
            open.pop_back();
            const int length = g.faces[at.face].length;
            const ring_graph::corner* const own = g.corners.data() + g.faces[at.face].first_corner;
            const ring_graph::corner* const other =
                h.corners.data() + h.faces[at.other_face].first_corner;
            const int known_ends = patch.empty() ? 0 : 1;
            for (int i = known_ends; i < length - known_ends; ++i)
                patch.emplace_back(
                    own[i].member,
                    other[corner_under(at.way, at.rotation, i, length) % length].member);
            for (int i = 0; i < length - 1; ++i)
            {
                const Score* const offer =
                    own[i].across == none ? nullptr : m_offers[own[i].across][at.way].scores;
                const int edge = edge_under(at.way, at.rotation, i, length) % length;
                if (offer == nullptr || offer[m_layout.seat_of_face[at.other_face] + edge] <= 0)
                    continue;
                const ring_graph::corner& chord = other[edge];
                open.push_back({own[i].across, chord.across, at.way,
                                (chord.across_edge + 1) % h.faces[chord.across].length});
            }
        }
    }

    const ring_layout& m_layout;
    const seated_rows<Score>& m_seated;
    ring_rows<Score>& m_rows;
    work_control& m_control;
    plain_vector<offers> m_offers; // By face of the first graph.
    plain_vector<side> m_sides;
    plain_vector<Score> m_sums;
    std::ptrdiff_t m_stride = 0;
    int m_current_face = none; // Of the second graph.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
