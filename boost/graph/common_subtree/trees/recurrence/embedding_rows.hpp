// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrence of embeddings.
//
// A. Droschinsky, N. M. Kriege and P. Mutzel, "Largest Weight Common Subtree Embeddings with
// Distance Penalties", MFCS 2018. There all vertices have one skip cost.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_EMBEDDING_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_EMBEDDING_ROWS_HPP

#include <boost/graph/common_subtree/trees/recurrence/matched_rows.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <type_traits>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// For a vertex u of G and an arc (v, x) of H, with `mapped` the value of u at x without v:
///
///     skip  = max(reach of a child of u at (v, x) - cost of u,
///                 reach of u at (x, y) for y != v  - cost of x)
///     reach = max(skip, mapped)
///     entry = max(skip, mapped + the weight of the two edges)
///
/// The entry lies in the slot, as for subtrees. The row's tail holds the reaches by link: first
/// those of the arcs that point down, and then those of the arcs that point up. A negative reach
/// only falls with further skips, so it is kept at the floor like an entry.
template <class Score, needs Needs>
class embedding_rows : public matched_rows<Score>
{
    using base = matched_rows<Score>;
    using base::fill, base::lanes, base::m_layout, base::m_value_count, base::m_value_store,
        base::m_values, base::m_weights;
    using typename base::range;

public:
    embedding_rows(const forest_layout& layout, const tree_weights<Score>& weights,
                   work_control& control)
        : base(layout, weights, control), m_stage(layout.stages[0]),
          m_both_ways(layout.walk == direction::both_ways),
          m_links(round_up(m_stage.link_count, lanes)), m_row_costs(weights.row_skip_costs),
          m_without(m_both_ways ? m_stage.slots : 0), m_costs(m_stage.count),
          m_onward(2 * std::size_t(m_stage.lanes))
    {
        assert(weights.is_embedding() && layout.link_vertices.size() == layout.places.size());
        for (int i = 0; i < m_stage.count; ++i)
            m_costs[i] =
                weights.lane_skip_costs[layout.items[layout.places[layout.link_vertices[i]].lane]];
        if (m_stage.link_count > 0)
            m_leaves = std::min(m_stage.link_count, *std::min_element(layout.link_parents.begin(),
                                                                      layout.link_parents.end()));
    }

    void evaluate(const flat_forest::node& u, const child_rows<Score>& children,
                  Score* row) override
    {
        this->match_all_lanes(m_stage, m_weights.template of_vertex<Needs>(u), children,
                              row && m_both_ways ? m_without.data() : nullptr);
        Score* const reach = row ? row + m_stage.slots : nullptr;
        if (m_both_ways)
            skip_vertex_of_g(m_row_costs[u.item], children, reach);
        else if (row)
            skip_vertex_of_g_downward(m_row_costs[u.item], children, reach);
        if (!row)
            return;

        fill_padding(row);
        if constexpr (has(Needs, need::edge_weights))
            if (const Score* const edges = m_weights.of_edge(u))
                return skip_vertices_of_h(edges, row);
        skip_vertices_of_h(nullptr, row);
    }

private:
    /// Gives the slots that no edge has a value that no matching takes. Degrees fall from lane to
    /// lane, so they lie in the last group of each run, and after the slots of hubs.
    void fill_padding(Score* row) const
    {
        int end = 0;
        for (int r = m_stage.first_run; r < m_stage.end_run; ++r)
        {
            const lane_run& run = m_layout.runs[r];
            const int group_slots = run.degree * lanes;
            end = run.first_slot + run.groups * group_slots;
            fill(row + end - group_slots, group_slots, range::floor);
        }
        fill(row + end, m_stage.slots - end, range::floor);
    }

    /// Starts the reaches from those of the children. If u is skipped and topmost, two of its
    /// children take the two sides of one edge of H, which gives the values after the lanes.
    void skip_vertex_of_g(Score cost, const child_rows<Score>& children, Score* reach)
    {
        const pack<Score> floor = broadcast(range::floor);
        const pack<Score> nothing = broadcast(range::forbidden);
        const int count = children.usable(2);
        const Score* const* const rows = children.rows.data();
        const std::ptrdiff_t links = m_links;
        const std::ptrdiff_t slots = m_stage.slots;
        Score* const topmost = m_value_store.data() + m_stage.lanes;
        m_value_count += links;
        for (std::ptrdiff_t link = 0; link < links; link += lanes)
        {
            pack<Score> down = floor;
            pack<Score> up = floor;
            pack<Score> both = floor;
            for (int i = 0; i < count; ++i)
            {
                const pack<Score> own_down = load(rows[i] + slots + link);
                const pack<Score> own_up = load(rows[i] + slots + links + link);
                both = larger(both, larger<pack<Score>>(own_down + up, own_up + down));
                down = larger(down, own_down);
                up = larger(up, own_up);
            }
            // Where one side is negative, the other side alone is a better embedding. So a sum
            // with the floor in it never wins, and a negative sum need not be kept.
            both -= cost;
            store(topmost + link, both > pack<Score>{} ? both : nothing);
            if (!reach)
                continue;
            store(reach + link, larger<pack<Score>>(down - cost, floor));
            store(reach + links + link, larger<pack<Score>>(up - cost, floor));
        }
    }

    void skip_vertex_of_g_downward(Score cost, const child_rows<Score>& children,
                                   Score* reach) const
    {
        const pack<Score> floor = broadcast(range::floor);
        const int count = children.usable(1);
        const Score* const* const rows = children.rows.data();
        for (std::ptrdiff_t link = 0, end = m_links, slots = m_stage.slots; link < end;
             link += lanes)
        {
            pack<Score> down = floor;
            for (int i = 0; i < count; ++i)
                down = larger(down, load(rows[i] + slots + link));
            store(reach + link, larger<pack<Score>>(down - cost, floor));
        }
    }

    /// `edges` has their weights by link, or is `nullptr`.
    template <class Edges>
    void skip_vertices_of_h(Edges edges, Score* row)
    {
        if (m_both_ways)
            run_along_h<direction::both_ways>(m_without.data(), edges, row);
        else
            run_along_h<direction::downward>(m_values, edges, row);
    }

    /// From the leaves to the roots for the arcs that point down, and then back.
    template <direction Walk, class Edges>
    void run_along_h(const Score* mapped, [[maybe_unused]] Edges edges, Score* row)
    {
        constexpr bool both_ways = Walk == direction::both_ways;
        const forest_layout::link* const links = m_layout.links.data();
        const int* const parents = m_layout.link_parents.data();
        const Score* const costs = m_costs.data();
        Score* const down = row + m_stage.slots;
        Score* const up = down + (both_ways ? m_links : 0);
        // A path may not turn back, so a link goes on by any other arc that leaves its parent.
        // The first pass finds the best of those before the link, and the second of those after it.
        Score* const so_far = m_onward.data();        // By vertex.
        Score* const before = so_far + m_stage.lanes; // By link.
        fill(so_far, m_stage.lanes, range::floor);

        const auto settle = [&](std::ptrdiff_t link, Score skip, int from, int to) {
            const Score best = larger(skip, mapped[from]);
            if constexpr (std::is_pointer_v<Edges>)
                row[to] = larger<Score>(skip, mapped[from] + edges[link]);
            else
                row[to] = best;
            return best;
        };
        const auto go_down = [&](std::ptrdiff_t i, Score skip) {
            const Score reach = settle(i, skip, links[i].at_child, links[i].at_parent);
            const Score earlier = so_far[parents[i]];
            so_far[parents[i]] = larger(earlier, reach);
            down[i] = reach;
            if constexpr (both_ways)
                before[i] = earlier;
        };
        const auto go_up = [&](std::ptrdiff_t i) {
            const std::ptrdiff_t parent = parents[i];
            const Score later = so_far[parent];
            so_far[parent] = larger(later, down[i]);
            const Score skip = larger<Score>(up[i], larger(before[i], later) - costs[parent]);
            return up[i] = settle(i, skip, links[i].at_parent, links[i].at_child);
        };

        const std::ptrdiff_t leaves = m_leaves;
        const std::ptrdiff_t count = m_stage.link_count;
        for (std::ptrdiff_t i = 0; i < leaves; ++i)
            go_down(i, down[i]);
        for (std::ptrdiff_t i = leaves; i < count; ++i)
            go_down(i, larger<Score>(down[i], so_far[i] - costs[i]));
        if constexpr (both_ways)
        {
            std::fill(so_far + count, so_far + m_stage.count, range::floor); // The roots.
            for (std::ptrdiff_t i = count - 1; i >= leaves; --i)
                so_far[i] = go_up(i);
            for (std::ptrdiff_t i = leaves - 1; i >= 0; --i)
                go_up(i);
        }
    }

    const forest_layout::stage& m_stage;
    bool m_both_ways;
    std::ptrdiff_t m_links;      // Their number, in whole packs.
    std::ptrdiff_t m_leaves = 0; // So many of the first links end in a leaf.
    const Score* m_row_costs;
    line_vector<Score> m_without; // By slot.
    line_vector<Score> m_costs;   // In the order of `forest_layout::link_vertices`.
    line_vector<Score> m_onward;  // Two rows, in the same order.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <instruction_set Set, class Score, needs Needs>
evaluator_pointer<Score> make_embedding_rows(const forest_layout& layout,
                                             const tree_weights<Score>& weights,
                                             work_control& control)
{
    static_assert(Set == this_instruction_set);
    return make_rows<embedding_rows<Score, Needs>, Needs>(layout, weights, control);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
