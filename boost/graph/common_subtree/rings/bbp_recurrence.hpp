// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrence of common subgraphs that keep blocks and bridges. doc/how_it_works.md shows it on
// an example, and has the glossary.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_BBP_RECURRENCE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_BBP_RECURRENCE_HPP

#include <boost/graph/common_subtree/rings/best_answers.hpp>
#include <boost/graph/common_subtree/rings/face_overlay.hpp>
#include <boost/graph/common_subtree/rings/hanging_blocks.hpp>
#include <boost/graph/common_subtree/rings/patch_search.hpp>
#include <boost/graph/common_subtree/rings/ring_weights.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <map>
#include <utility>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// Works through the blocks of G from the leaves up. For a vertex u of G, and a vertex v of H that
/// is reached through its block C,
///
///     value(u, v, C) = w(u, v) + the best matching of u's child blocks with v's blocks but C.
///
/// Two bridges gain their weight and the value of their far ends. Two ring systems gain their best
/// *patch* that maps u to v. That is a biconnected subgraph that both have, and is worth its edges
/// and the values of its other vertices.
/// The topmost part of an answer is a vertex pair, or a patch that does not hold its block's top.
template <class Score>
class bbp_recurrence
{
public:
    bbp_recurrence(const pair_weights<Score>& vertices, const pair_weights<Score>& edges,
                   const bbp_options& options, work_control& control)
        : hanging(layout, control), faces(layout, m_seated, m_rows, control),
          best(m_second, layout), m_options(options), m_control(control), m_rows(control),
          m_weights(vertices, edges, layout, m_rows), m_search(layout, m_seated)
    {
    }

    ring_layout layout;
    hanging_blocks<Score> hanging;
    face_overlay<Score> faces;
    best_answers<Score> best;
    /// By block and slot of its top, the patches that were found by search. Only if rows are kept.
    std::map<std::pair<int, int>, vertex_mapping> searched_patches;

    void set_second(const weighed_ring_graph* parts, int count)
    {
        m_second.assign(parts, count);
        layout.assign(m_second.graph(), {lanes, line_size<Score>});
        hanging.resize();
        m_rows.forget_all(
            std::max({layout.stage.lanes, layout.stage.slots, layout.seat_count, lanes}));
        m_weights.set_second(m_second);
        m_zeros.assign(layout.seat_count, Score(0));
    }

    /// With `keeps_rows`, the answer for a single part can be traced afterwards.
    void run(const weighed_ring_graph& first, bool keeps_rows)
    {
        assert(layout.graph != nullptr);
        assert(m_second.is_single() || (!keeps_rows && m_options.accept_unproven));
        begin(first, keeps_rows);
        std::uint64_t units = 0;
        for (int b = static_cast<int>(m_g->blocks.size()) - 1; b >= 0 && !m_has_given_up; --b)
        {
            const ring_graph::block& block = m_g->blocks[b];
            if (block.is_ring())
                solve_ring_system(b);
            else if (block.kind == ring_graph::block_kind::bridge)
                solve_bridge(b);
            else
                m_rows.release(solve_vertex<reached_by::bridge>(block.first_member));
            units +=
                std::uint64_t(block.end_member - block.first_below_top()) * layout.graph->size();
            if (units > units_between_reports)
                m_control.advance(std::exchange(units, 0));
        }
        m_control.advance(units);
    }

    bbp_outcome<Score> outcome(int part) const
    {
        assert(part >= 0 && part < static_cast<int>(m_second.parts().size()));
        if (m_has_given_up)
            return {range::forbidden, false};
        return {best.score(part), m_meters.empty() || !m_meters[part].has_run_out()};
    }

    /// Points `hanging` at the rows of the blocks that hang from `u`.
    void list_children(int u)
    {
        const ring_graph::vertex& own = m_g->vertices[u];
        const int* const blocks = m_g->child_blocks.data() + own.first_child;
        const Score** const rows = hanging.begin_vertex(own.children);
        for (int i = 0; i < own.children; ++i)
            rows[i] = m_gains[blocks[i]].scores;
    }

    /// Leaves the values of `u` in `hanging`.
    void match_vertex(int u)
    {
        list_children(u);
        const held_row<Score> weights = m_weights.of_vertex(u);
        hanging.match_all_lanes(weights.scores);
        m_rows.release(weights);
        for (int v = 0; !m_options.lone_ring_vertices && v < layout.graph->size(); ++v)
            if (needs_ring(u, v))
                hanging.require_ring(layout.places[v]);
    }

    /// Whether u and v, unless they are reached through a ring, need a ring that hangs from them.
    bool needs_ring(int u, int v) const
    {
        return !m_options.lone_ring_vertices
               && (m_g->vertices[u].is_on_ring || layout.graph->vertices[v].is_on_ring);
    }

    /// Calls `action` while the rows of a block's edges are there.
    template <class Action>
    void with_edge_rows(const ring_graph::block& block, Action action)
    {
        const auto for_each_edge = [&](auto visit) {
            for (int m = block.first_member + 1; m < block.end_member; ++m)
                for (const ring_graph::arc& arc : m_g->arcs_of(m))
                    if (arc.target < m)
                        visit(arc.edge);
        };
        for_each_edge([&](int e) { m_seated.edges[e] = m_weights.of_ring_edge(e); });
        action();
        for_each_edge([&](int e) { m_rows.release(m_seated.edges[e]); });
    }

private:
    using range = score_range<Score>;
    static constexpr int lanes = lane_count<Score>;
    static constexpr std::uint64_t units_between_reports = 16384;

    enum class reached_by
    {
        bridge,
        ring
    };

    void begin(const weighed_ring_graph& first, bool keeps_rows)
    {
        const ring_graph& g = *first.graph;
        m_rows.begin(g, keeps_rows);
        if (keeps_rows)
            searched_patches.clear();
        m_g = &g;
        m_weights.set_first(first);
        m_keeps_rows = keeps_rows;
        m_has_given_up = false;
        m_meters.clear();
        best.clear();
        m_gains.resize(g.blocks.size());
        m_seated.members.resize_for_overwrite(g.members.size());
        m_seated.edges.resize_for_overwrite(g.edge_count);
    }

    void forbid_slots(Score* row) const
    {
        for (int slot = 0, end = layout.stage.slots; slot < end; slot += lanes)
            store(row + slot, broadcast(range::forbidden));
    }

    /// The values of a member: by seat if it hangs in a ring, and else at the near slot of each
    /// bridge.
    template <reached_by Block>
    held_row<Score> solve_vertex(int member)
    {
        constexpr bool in_ring = Block == reached_by::ring;
        const int u = m_g->members[member].vertex;
        const ring_graph::vertex& own = m_g->vertices[u];
        if (const int label = m_weights.label_of_vertex(u); own.children == 0 && label != none)
        {
            const held_row<Score> values =
                m_rows.share(in_ring ? shared_row::ring_leaf_by_lane : shared_row::leaf_by_lane,
                             label, [&](Score* row) {
                                 match_vertex(u);
                                 std::copy_n(hanging.values(), layout.stage.lanes, row);
                             });
            best.offer_vertex(member, values.scores);
            m_rows.release(values);
            return m_rows.share(in_ring ? shared_row::ring_leaf_by_seat : shared_row::leaf_by_slot,
                                label, [&](Score* row) {
                                    match_vertex(u);
                                    hand_up<Block>(row);
                                });
        }
        match_vertex(u);
        best.offer_vertex(member, hanging.values());
        for (int i = 0; !m_keeps_rows && i < own.children; ++i)
            m_rows.release(m_gains[m_g->child_blocks[own.first_child + i]]);
        const held_row<Score> row = m_rows.take();
        hand_up<Block>(row.scores);
        return row;
    }

    template <reached_by Block>
    void hand_up(Score* row)
    {
        const Score* const without = hanging.without();
        if constexpr (Block == reached_by::ring)
        {
            BOOST_GRAPH_SIMD_UNROLL
            for (const int slot : layout.slot_at_seat)
                *row++ = without[slot];
        }
        else
        {
            forbid_slots(row);
            BOOST_GRAPH_SIMD_UNROLL
            for (const auto [from, to] : layout.bridge_turns)
                row[to] = without[from];
        }
    }

    void solve_bridge(int b)
    {
        const int far_end = m_g->blocks[b].first_member + 1;
        const held_row<Score> values = solve_vertex<reached_by::bridge>(far_end);
        const held_row<Score> weights = m_weights.of_bridge(m_g->arcs_begin(far_end)->edge);
        m_gains[b] = values.is_shared ? m_rows.take() : values;
        Score* const gains = m_gains[b].scores;
        for (int slot = 0, end = layout.stage.slots; slot < end; slot += lanes)
            store(gains + slot,
                  larger<pack<Score>>(load(values.scores + slot) + load(weights.scores + slot),
                                      broadcast(range::forbidden)));
        m_rows.release(weights);
    }

    void solve_ring_system(int b)
    {
        const ring_graph::block& block = m_g->blocks[b];
        for (int m = block.first_below_top(); m < block.end_member; ++m)
            m_seated.members[m] = solve_vertex<reached_by::ring>(m);
        if (block.has_top)
        {
            m_seated.members[block.first_member] = held_row<Score>::shared(m_zeros.data());
            m_gains[b] = m_rows.take();
            forbid_slots(m_gains[b].scores);
        }
        with_edge_rows(block, [&] { find_patches(b); });
        for (int m = block.first_below_top(); !m_keeps_rows && m < block.end_member; ++m)
            m_rows.release(m_seated.members[m]);
    }

    void find_patches(int b)
    {
        const ring_graph::block& block = m_g->blocks[b];
        const bool is_cage = block.kind == ring_graph::block_kind::cage;
        if (!is_cage)
            faces.match(*m_g, block, m_gains[b].scores, [&](int other_member, Score score) {
                if (best.offer_patch(b, m_second.part_of_member(other_member), score))
                    best.searched_patch.clear();
            });
        const int searched =
            is_cage ? static_cast<int>(layout.ring_blocks.size()) : layout.cage_count;
        if (searched == 0)
            return;
        const held_row<Score> top_weights =
            m_weights.of_vertex(m_g->members[block.first_member].vertex);
        for (int i = 0; i < searched && !m_has_given_up; ++i)
            search_patches(b, layout.graph->blocks[layout.ring_blocks[i]], top_weights.scores);
        m_rows.release(top_weights);
    }

    void search_patches(int b, const ring_graph::block& other, const Score* top_weights)
    {
        const auto record_at = [&](int member) {
            const int slot = layout.slot_of_member[member];
            if (!range::is_allowed(
                    top_weights[layout.places[layout.graph->members[member].vertex].lane]))
                return patch_record<Score>{nullptr, nullptr};
            return patch_record<Score>{m_gains[b].scores + slot,
                                       m_keeps_rows ? &searched_patches[{b, slot}] : nullptr};
        };
        const int part = m_second.part_of_member(other.first_member);
        if (m_meters.empty())
            m_meters.resize(m_second.parts().size(),
                            search_meter(m_options.search_budget, m_control));
        m_meters[part].begin_search();
        if (!m_second.is_single())
            m_meters[part].forget_pause();
        Score score = best.score(part);
        m_search.search(*m_g, m_g->blocks[b], other, m_meters[part], record_at,
                        {&score, m_keeps_rows ? &best.searched_patch : nullptr});
        best.offer_patch(b, part, score);
        m_has_given_up = m_meters[part].has_run_out() && !m_options.accept_unproven;
    }

    bbp_options m_options;
    work_control& m_control;
    second_graphs m_second;
    ring_rows<Score> m_rows;
    ring_weights<Score> m_weights;
    seated_rows<Score> m_seated;
    patch_search<Score> m_search;
    plain_vector<search_meter> m_meters; // By part, from the first search on.
    plain_vector<Score> m_zeros;

    const ring_graph* m_g = nullptr;
    plain_vector<held_row<Score>> m_gains; // By block of G: what it gains, by the slot of its top.
    bool m_keeps_rows = false;
    bool m_has_given_up = false;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
