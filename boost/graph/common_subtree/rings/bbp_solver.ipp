// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Runs the recurrence of common subgraphs and reads the mapping from its rows.
//
// A. Droschinsky, N. M. Kriege and P. Mutzel, "Finding Largest Common Substructures of Molecules in
// Quadratic Time", SOFSEM 2017.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_BBP_SOLVER_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_BBP_SOLVER_IPP

#include <boost/graph/common_subtree/rings/bbp_recurrence.hpp>
#include <boost/graph/common_subtree/rings/bbp_solver.hpp>

#include <algorithm>
#include <cassert>
#include <vector>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// Walks down from the top of the best answer and repeats, at each mapped pair, the choice that
/// gave its value.
template <class Score>
class bbp_tracer
{
public:
    bbp_tracer(bbp_recurrence<Score>& rows, const ring_graph& g, vertex_mapping& mapping)
        : m_rows(rows), m_layout(rows.layout), m_g(g), m_h(*rows.layout.graph), m_mapping(mapping)
    {
    }

    void trace()
    {
        m_mapping.reserve(std::min(m_g.size(), m_h.size()));
        m_entered_by.reserve(m_mapping.capacity());
        const auto& best = m_rows.best;
        if (best.top_member != none)
        {
            const int u = m_g.members[best.top_member].vertex;
            m_rows.match_vertex(u);
            const Score* const values = m_rows.hanging.values();
            add_pair(u, m_layout.vertices[std::max_element(values, values + m_h.size()) - values],
                     none);
        }
        else
            for (const auto& [x, y] : best.searched_patch.empty()
                                          ? trace_faces(best.top_block, none)
                                          : best.searched_patch)
                add_members(x, y);
        for (std::size_t next = 0; next < m_mapping.size(); ++next)
            follow(m_mapping[next].first, m_mapping[next].second, m_entered_by[next]);
    }

private:
    void add_pair(int u, int v, int slot)
    {
        m_mapping.emplace_back(u, v);
        m_entered_by.push_back(slot);
    }

    void add_members(int x, int y)
    {
        add_pair(m_g.members[x].vertex, m_h.members[y].vertex, m_layout.slot_of_member[y]);
    }

    /// The first pair of the patch is mapped already.
    void add_rest_of(const vertex_mapping& patch)
    {
        assert(patch.size() >= 3);
        for (std::size_t i = 1; i < patch.size(); ++i)
            add_members(patch[i].first, patch[i].second);
    }

    const vertex_mapping& trace_faces(int b, int slot)
    {
        m_patch.reserve(m_g.blocks[b].size());
        m_rows.with_edge_rows(m_g.blocks[b],
                              [&] { m_rows.faces.trace(m_g, m_g.blocks[b], slot, m_patch); });
        return m_patch;
    }

    void follow(int u, int v, int entered_by)
    {
        const int* const children = m_g.child_blocks.data() + m_g.vertices[u].first_child;
        m_rows.list_children(u);
        m_rows.hanging.list_matching(m_layout.places[v], entered_by, [&](int child, int slot) {
            add_block(children[child], slot);
        });
        if (m_rows.needs_ring(u, v)
            && (entered_by == none || !m_layout.block_in_slot(entered_by).is_ring()))
            if (const auto rings = m_rows.hanging.best_ring_pair(m_layout.places[v]);
                rings.gain <= 0)
                add_block(children[rings.child], rings.slot);
    }

    void add_block(int b, int slot)
    {
        const ring_graph::block& own = m_g.blocks[b];
        constexpr auto cage = ring_graph::block_kind::cage;
        assert(own.is_ring() == m_layout.block_in_slot(slot).is_ring());
        if (!own.is_ring())
            add_members(own.first_member + 1,
                        m_h.arcs_begin(m_layout.member_in_slot[slot])->target);
        else if (own.kind == cage || m_layout.block_in_slot(slot).kind == cage)
            add_rest_of(m_rows.searched_patches.at({b, slot}));
        else
            add_rest_of(trace_faces(b, slot));
    }

    bbp_recurrence<Score>& m_rows;
    const ring_layout& m_layout;
    const ring_graph& m_g;
    const ring_graph& m_h;
    vertex_mapping& m_mapping;
    /// For each pair, the slot of the block through which it was reached.
    plain_vector<int> m_entered_by;
    vertex_mapping m_patch;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
struct bbp_solver<Score>::state : bbp_recurrence<Score>
{
    using bbp_recurrence<Score>::bbp_recurrence;
};

template <class Score>
bbp_solver<Score>::bbp_solver(const pair_weights<Score>& vertices, const pair_weights<Score>& edges,
                              const bbp_options& options, work_control& control)
    : m_state(std::make_unique<state>(vertices, edges, options, control))
{
}

template <class Score>
bbp_solver<Score>::~bbp_solver() = default;

template <class Score>
void bbp_solver<Score>::set_second(const weighed_ring_graph& h)
{
    m_state->set_second(&h, 1);
}

template <class Score>
void bbp_solver<Score>::set_seconds(const std::vector<weighed_ring_graph>& graphs)
{
    m_state->set_second(graphs.data(), static_cast<int>(graphs.size()));
}

template <class Score>
bbp_outcome<Score> bbp_solver<Score>::outcome(int second) const
{
    return m_state->outcome(second);
}

template <class Score>
bbp_outcome<Score> bbp_solver<Score>::solve(const weighed_ring_graph& g, vertex_mapping* mapping)
{
    m_state->run(g, mapping != nullptr);
    const bbp_outcome<Score> found = outcome(0);
    if (mapping != nullptr)
    {
        mapping->clear();
        if (score_range<Score>::is_allowed(found.score))
            bbp_tracer<Score>(*m_state, *g.graph, *mapping).trace();
    }
    return found;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
