// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrence of common subgraphs that keep blocks and bridges.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_BBP_RECURRENCE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_BBP_RECURRENCE_HPP

#include <boost/graph/common_subtree/rings/bbp_solver.hpp>
#include <boost/graph/common_subtree/rings/block_matcher.hpp>
#include <boost/graph/common_subtree/rings/face_matcher.hpp>
#include <boost/graph/common_subtree/rings/piece_search.hpp>

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// Works through the blocks of G from the leaves up. For a vertex u of G, and a vertex v of H that
/// is reached through its block C,
///
///     value(u, v, C) = w(u, v) + the best matching of u's child blocks with v's blocks but C.
///
/// Two bridges gain their weight and the value of their far ends. Two ring systems gain their best
/// biconnected common piece that maps u to v: its edges, and the values of its other vertices.
/// The topmost part of an answer is a vertex pair, or a piece that does not hold its block's top.
template <class Score>
class bbp_recurrence
{
public:
    using block_kind = ring_graph::block_kind;

    /// Where the best answer begins.
    struct summit
    {
        Score score = score_range<Score>::forbidden;
        int member = none;             // Its topmost vertex, or else
        int block = none;              // the block of its topmost piece.
        vertex_mapping searched_piece; // Empty unless that piece was found by search.
    };

    bbp_recurrence(const pair_weights<Score>& vertices, const pair_weights<Score>& edges,
                   const bbp_options& options, work_control& control)
        : matcher(layout, control), faces(layout, m_seated, m_rows, control),
          m_vertex_weights(vertices), m_edge_weights(edges), m_options(options), m_control(control),
          m_rows(control), m_search(layout, m_seated, control)
    {
    }

    ring_layout layout;
    block_matcher<Score> matcher;
    face_matcher<Score> faces;
    summit best;
    /// By block and slot of its top, the pieces that were found by search. Only if rows are kept.
    std::map<std::pair<int, int>, vertex_mapping> searched_pieces;

    void set_second(const weighed_ring_graph& h)
    {
        layout.assign(*h.graph, lanes);
        matcher.resize();
        // A leaf's row ends with its best value.
        m_rows.forget_all(std::max({layout.lane_count, layout.slot_count, layout.seat_count})
                          + lanes);
        const auto key = [](const pair_weights<Score>& weights, int item) {
            return weights.other_keys ? weights.other_keys[item] : item;
        };
        m_vertex_keys.resize(h.graph->size());
        for (int lane = 0; lane < h.graph->size(); ++lane)
            m_vertex_keys[lane] = key(m_vertex_weights, h.first_item + layout.vertex_in_lane[lane]);
        // An edge that is ignored, as the reverse of another, is not weighed.
        m_weighed_edges.assign(h.graph->edge_count, none);
        m_edge_keys.clear();
        m_edge_keys.reserve(h.graph->edge_count);
        for (const ring_graph::arc& arc : h.graph->arcs)
            if (m_weighed_edges[arc.edge] == none)
            {
                m_weighed_edges[arc.edge] = static_cast<int>(m_edge_keys.size());
                m_edge_keys.push_back(key(m_edge_weights, h.first_edge + arc.edge));
            }
        m_edge_scores.resize(m_edge_keys.size());
        m_zeros.assign(layout.seat_count, Score(0));
    }

    /// Sets `best`. With `keeps_rows`, the answer can be traced.
    bbp_outcome<Score> run(const weighed_ring_graph& first, bool keeps_rows)
    {
        begin(first, keeps_rows);
        const ring_graph& g = *m_g.graph;
        std::uint64_t units = 0;
        for (int b = static_cast<int>(g.blocks.size()) - 1;
             b >= 0 && (m_is_proven || m_options.accept_unproven); --b)
        {
            const ring_graph::block& block = g.blocks[b];
            if (block.is_ring())
                solve_ring_system(b);
            else if (block.kind == block_kind::bridge)
                solve_bridge(b);
            else
                m_rows.release(solve_vertex(block.first_member, shared_row::leaf_by_slot));
            units +=
                std::uint64_t(block.end_member - block.first_below_top()) * layout.graph->size();
            if (units > 4096)
                m_control.advance(std::exchange(units, 0));
        }
        m_control.advance(units);
        return {m_is_proven || m_options.accept_unproven ? best.score : range::forbidden,
                m_is_proven};
    }

    /// Points `matcher` at the rows of the blocks that hang from `u`.
    void list_children(int u)
    {
        const ring_graph::vertex& own = m_g.graph->vertices[u];
        matcher.children.resize(own.children);
        for (int i = 0; i < own.children; ++i)
            matcher.children[i] = m_gains[m_g.graph->child_blocks[own.first_child + i]].scores;
    }

    /// Leaves the values of `u` in `matcher`.
    void match_vertex(int u)
    {
        list_children(u);
        const held_row<Score> weights = vertex_weights(u);
        matcher.match_all_lanes(weights.scores);
        m_rows.release(weights);
        if (!m_options.lone_ring_vertices)
            require_rings(u);
    }

    struct ring_choice
    {
        Score gain = score_range<Score>::forbidden;
        int child = none;
        int slot = none;
    };

    /// Whether u and v, unless they are reached through a ring, need a ring that hangs from them.
    bool needs_ring(int u, int v) const
    {
        return !m_options.lone_ring_vertices
               && (m_g.graph->vertices[u].is_on_ring || layout.graph->vertices[v].is_on_ring);
    }

    /// The best pair of ring systems among the listed children and the blocks at `v`.
    ring_choice best_ring_pair(int v) const
    {
        ring_choice found;
        const lane_layout::place& at = layout.places[v];
        for (int j = 0; j < at.degree; ++j)
            for (int i = 0; i < static_cast<int>(matcher.children.size()); ++i)
                if (const Score gain = matcher.children[i][at.slot(j)];
                    gain > found.gain && range::is_allowed(gain)
                    && layout.block_in_slot(at.slot(j)).is_ring())
                    found = {gain, i, at.slot(j)};
        return found;
    }

    /// Calls `action` while the rows of a block's edges are there.
    template <class Action>
    void with_edge_rows(const ring_graph::block& block, Action action)
    {
        const ring_graph& g = *m_g.graph;
        const auto for_each_edge = [&](auto visit) {
            for (int m = block.first_member + 1; m < block.end_member; ++m)
                for (const ring_graph::arc *arc = g.arcs_begin(m), *end = g.arcs_end(m);
                     arc != end && arc->target < m; ++arc)
                    visit(arc->edge);
        };
        bool all_shared = true;
        for_each_edge([&](int e) {
            m_seated.edges[e] = edge_weights(e, shared_row::edge_by_seat);
            all_shared &= m_seated.edges[e].is_shared;
        });
        action();
        if (!all_shared)
            for_each_edge([&](int e) { m_rows.release(m_seated.edges[e]); });
    }

private:
    using range = score_range<Score>;
    static constexpr int lanes = lane_count<Score>;

    /// Past the budget, each further pair of ring systems still gets this many steps.
    static constexpr std::uint64_t steps_past_budget = 5000;

    void begin(const weighed_ring_graph& first, bool keeps_rows)
    {
        const ring_graph& g = *first.graph;
        if (keeps_rows)
        {
            const auto has_row = [](const ring_graph::vertex& v) {
                return v.is_on_ring && v.children > 0;
            };
            const std::uint64_t rows =
                g.child_blocks.size()
                + std::count_if(g.vertices.begin(), g.vertices.end(), has_row);
            m_control.require_memory(rows * m_rows.length() * sizeof(Score));
            searched_pieces.clear();
        }
        m_g = first;
        m_keeps_rows = keeps_rows;
        m_is_proven = true;
        best.score = range::forbidden;
        m_rows.forget_own();
        m_search.meter.start(m_options.search_budget);
        const auto make_room = [](auto& rows, std::size_t count) {
            if (rows.size() < count)
                rows.resize(count);
        };
        make_room(m_gains, g.blocks.size());
        make_room(m_seated.members, g.members.size());
        make_room(m_seated.edges, g.edge_count);
    }

    static int label_of(const pair_weights<Score>& weights, int item)
    {
        return weights.labels.is_shared() ? weights.labels[item] : none;
    }

    static void forbid(Score* row, int count)
    {
        for (int i = 0; i < count; i += lanes)
            store(row + i, broadcast(range::forbidden));
    }

    held_row<Score> vertex_weights(int u)
    {
        const int item = m_g.first_item + u;
        return m_rows.share(
            shared_row::vertex_by_lane, label_of(m_vertex_weights, item), [&](Score* row) {
                forbid(row, layout.lane_count);
                m_vertex_weights.fill(item, m_vertex_keys.data(), layout.graph->size(), row);
            });
    }

    held_row<Score> edge_weights(int e, shared_row kind)
    {
        const int item = m_g.first_edge + e;
        return m_rows.share(kind, label_of(m_edge_weights, item),
                            [&](Score* row) { write_edge_weights(item, kind, row); });
    }

    void write_edge_weights(int item, shared_row kind, Score* row)
    {
        m_edge_weights.fill(item, m_edge_keys.data(), static_cast<int>(m_edge_keys.size()),
                            m_edge_scores.data());
        if (kind == shared_row::edge_by_seat)
        {
            for (const int edge : layout.edge_at_seat)
                *row++ = m_edge_scores[m_weighed_edges[edge]];
            return;
        }
        forbid(row, layout.slot_count);
        for (const auto [edge, slot] : layout.bridge_edges)
            row[slot] = m_edge_scores[m_weighed_edges[edge]];
    }

    /// If no two ring systems at a pair gain anything, the best two have to be taken all the same.
    void require_rings(int u)
    {
        for (int v = 0; v < layout.graph->size(); ++v)
        {
            const Score loss = needs_ring(u, v) ? best_ring_pair(v).gain : Score(0);
            if (loss >= 0)
                continue;
            const auto lower = [loss](Score& value) {
                value = std::max(Score(value + loss), range::forbidden);
            };
            const lane_layout::place& at = layout.places[v];
            lower(matcher.values()[at.lane]);
            for (int j = 0; j < at.degree; ++j)
                if (!layout.block_in_slot(at.slot(j)).is_ring())
                    lower(matcher.without()[at.slot(j)]);
        }
    }

    /// The values of a member, by seat or at the near slot of each bridge.
    held_row<Score> solve_vertex(int member, shared_row kind)
    {
        const ring_graph& g = *m_g.graph;
        const int u = g.members[member].vertex;
        const ring_graph::vertex& own = g.vertices[u];
        const int label = own.children == 0 ? label_of(m_vertex_weights, m_g.first_item + u) : none;
        const held_row<Score> row =
            m_rows.share(kind, label, [&](Score* scores) { write_values(u, kind, scores); });
        if (const Score most = row.scores[m_rows.length() - 1]; most > best.score)
        {
            best.score = most;
            best.member = member;
        }
        for (int i = 0; !m_keeps_rows && i < own.children; ++i)
            m_rows.release(m_gains[g.child_blocks[own.first_child + i]]);
        return row;
    }

    void write_values(int u, shared_row kind, Score* row)
    {
        match_vertex(u);
        pack<Score> most = broadcast(range::forbidden);
        for (int lane = 0; lane < layout.lane_count; lane += lanes)
            most = larger(most, load(matcher.values() + lane));
        row[m_rows.length() - 1] = extreme_lane<true, Score>(most);
        const Score* const without = matcher.without();
        if (kind == shared_row::leaf_by_seat)
        {
            for (const int slot : layout.slot_at_seat)
                *row++ = without[slot];
            return;
        }
        forbid(row, layout.slot_count);
        for (const auto [from, to] : layout.bridge_turns)
            row[to] = without[from];
    }

    void solve_bridge(int b)
    {
        const int far_end = m_g.graph->blocks[b].first_member + 1;
        const held_row<Score> values = solve_vertex(far_end, shared_row::leaf_by_slot);
        const held_row<Score> weights =
            edge_weights(m_g.graph->arcs_begin(far_end)->edge, shared_row::edge_by_slot);
        m_gains[b] = values.is_shared ? m_rows.take() : values;
        Score* const gains = m_gains[b].scores;
        for (int slot = 0, end = layout.slot_count; slot < end; slot += lanes)
            store(gains + slot,
                  larger<pack<Score>>(load(values.scores + slot) + load(weights.scores + slot),
                                      broadcast(range::forbidden)));
        m_rows.release(weights);
    }

    void solve_ring_system(int b)
    {
        const ring_graph::block& block = m_g.graph->blocks[b];
        for (int m = block.first_below_top(); m < block.end_member; ++m)
            m_seated.members[m] = solve_vertex(m, shared_row::leaf_by_seat);
        if (block.has_top)
        {
            m_seated.members[block.first_member] = {m_zeros.data(), true};
            m_gains[b] = m_rows.take();
            forbid(m_gains[b].scores, layout.slot_count);
        }
        if (!layout.ring_blocks.empty())
            with_edge_rows(block, [&] { find_pieces(b); });
        for (int m = block.first_below_top(); !m_keeps_rows && m < block.end_member; ++m)
            m_rows.release(m_seated.members[m]);
    }

    void find_pieces(int b)
    {
        const ring_graph::block& block = m_g.graph->blocks[b];
        const bool is_cage = block.kind == block_kind::cage;
        if (!is_cage)
            if (const Score most = faces.match(*m_g.graph, block, m_gains[b].scores);
                most > best.score)
            {
                best.score = most;
                best.member = none;
                best.block = b;
                best.searched_piece.clear();
            }
        const int searched =
            is_cage ? static_cast<int>(layout.ring_blocks.size()) : layout.cage_count;
        for (int i = 0; i < searched && (m_is_proven || m_options.accept_unproven); ++i)
            search_pieces(b, layout.graph->blocks[layout.ring_blocks[i]]);
    }

    void search_pieces(int b, const ring_graph::block& other)
    {
        const ring_graph& g = *m_g.graph;
        const held_row<Score> top_weights =
            vertex_weights(g.members[g.blocks[b].first_member].vertex);
        const auto record_at = [&](int member) {
            const int slot = layout.slot_of_member[member];
            const int lane = layout.places[layout.graph->members[member].vertex].lane;
            if (!range::is_allowed(top_weights.scores[lane]))
                return piece_record<Score>{nullptr, nullptr};
            return piece_record<Score>{m_gains[b].scores + slot,
                                       m_keeps_rows ? &searched_pieces[{b, slot}] : nullptr};
        };
        if (!m_is_proven)
            m_search.meter.start({steps_past_budget});
        const Score before = best.score;
        m_is_proven &=
            m_search.search(g, g.blocks[b], other, record_at,
                            {&best.score, m_keeps_rows ? &best.searched_piece : nullptr});
        if (best.score > before)
        {
            best.member = none;
            best.block = b;
        }
        m_rows.release(top_weights);
    }

    const pair_weights<Score>& m_vertex_weights;
    const pair_weights<Score>& m_edge_weights;
    bbp_options m_options;
    work_control& m_control;
    ring_rows<Score> m_rows;
    seated_rows<Score> m_seated;
    piece_search<Score> m_search;

    std::vector<int> m_vertex_keys; // By lane: what the weights know the vertices of H by.
    std::vector<int> m_edge_keys;
    std::vector<int> m_weighed_edges; // By edge of H: its place in `m_edge_keys`.
    std::vector<Score> m_edge_scores;
    line_vector<Score> m_zeros;

    weighed_ring_graph m_g;
    std::vector<held_row<Score>> m_gains; // By block of G: what it gains, by the slot of its top.
    bool m_keeps_rows = false;
    bool m_is_proven = true;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
