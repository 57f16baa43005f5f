// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrence of embeddings.
//
// A. Droschinsky, N. M. Kriege and P. Mutzel, "Largest Weight Common Subtree Embeddings with
// Distance Penalties", MFCS 2018. There all vertices have one skip cost.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_EMBEDDING_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_EMBEDDING_ROWS_HPP

#include <boost/graph/common_subtree/trees/recurrence/matched_rows.hpp>
#include <boost/graph/common_subtree/trees/recurrence/reach_spreader.hpp>

#include <cassert>
#include <cstddef>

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
/// The entry lies in the slot, as for subtrees. The row's tail holds each reach where its arc
/// arrives, which is where the matcher leaves `mapped`. A negative reach only falls with further
/// skips, so it is kept at the floor like an entry.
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
          m_both_ways(layout.walk == direction::both_ways), m_row_costs(weights.row_skip_costs),
          m_spreader(layout, weights.lane_skip_costs)
    {
        assert(weights.is_embedding() && layout.link_vertices.size() == layout.places.size());
        const lane_run& last = layout.runs.back();
        m_first_hub_slot = last.first_slot + last.groups * last.degree * lanes;
        if (!weighs_edges())
            return;
        m_leaving.resize(m_stage.slots);
        if (!m_both_ways)
            return;
        m_without.resize(m_stage.slots);
        m_opposites = layout.find_sources();
        for (int slot = 0; slot < m_stage.slots; ++slot)
            m_opposites[slot] =
                m_opposites[slot] == none ? slot : m_stage.slots + m_opposites[slot];
    }

    void evaluate(const flat_forest::node& u, const child_rows<Score>& children,
                  Score* row) override
    {
        Score* const arriving = row ? row + m_stage.slots : nullptr;
        Score* const without = !row || !m_both_ways ? nullptr
                               : weighs_edges()     ? m_without.data()
                                                    : arriving;
        if (without) // The matcher does not write the padding of hubs.
            fill(without + m_first_hub_slot, m_stage.slots - m_first_hub_slot, range::floor);
        this->match_all_lanes(m_stage, m_weights.template of_vertex<Needs>(u), children, without);
        const Score* const mapped = m_both_ways ? without : m_values;
        const bool is_fork = m_both_ways && u.children > 1;
        if (is_fork && weighs_edges())
            skip_fork<weighed_edges>(u, children, nullptr, arriving);
        else if (is_fork)
            skip_fork<edge_pairs::weigh_nothing>(u, children, mapped, arriving);
        else if (row)
            skip_vertex_of_g(u, children, weighs_edges() ? nullptr : mapped, arriving);
        if (!row)
            return;
        fill(row, m_stage.slots, range::floor);
        if constexpr (has(Needs, need::edge_weights))
            if (weighs_edges())
            {
                if (m_spreader.reads_unsettled_slots())
                    fill(m_leaving.data(), m_stage.slots, range::floor);
                return skip_vertices_of_h(weighted_arc_reaches<Score>{
                    arriving, m_leaving.data(), row, mapped, m_weights.of_edge(u)});
            }
        skip_vertices_of_h(arc_reaches<Score>{arriving, row});
    }

private:
    using vector = pack<Score>;

    enum class edge_pairs
    {
        weigh_nothing,
        have_weights
    };

    /// So that a call without edge weights compiles only one `skip_fork`.
    static constexpr edge_pairs weighed_edges =
        has(Needs, need::edge_weights) ? edge_pairs::have_weights : edge_pairs::weigh_nothing;

    bool weighs_edges() const { return m_weights.template weighs_edges<Needs>(); }

    /// The larger of `skip`, the floor and, unless that is null, `mapped[place]`.
    template <class Pack>
    static BOOST_GRAPH_SIMD_INLINE Pack first_reach(Pack skip, const Score* mapped,
                                                    std::ptrdiff_t place)
    {
        if constexpr (is_exact<Score>) // No floating score is below the floor.
            skip = larger<Pack>(skip, range::floor - Pack{});
        if (has(Needs, need::edge_weights) && !mapped)
            return skip;
        return larger(skip, load_as<Pack>(mapped + place));
    }

    /// Starts each reach from what the children reach, and from `mapped` unless that is null.
    void skip_vertex_of_g(const flat_forest::node& u, const child_rows<Score>& children,
                          const Score* mapped, Score* arriving) const
    {
        const Score cost = m_row_costs[u.item];
        const int count = children.usable(1);
        const std::ptrdiff_t end = m_layout.tail;
        if (count == 0 && (mapped != arriving || is_exact<Score>))
            for (std::ptrdiff_t place = 0; place < end; place += lanes)
                store(arriving + place, first_reach(broadcast(range::floor), mapped, place));
        for (int i = 0; i < count; ++i, mapped = arriving)
        {
            const Score* const own = children.rows[i] + m_stage.slots;
            BOOST_GRAPH_UNROLL(2)
            for (std::ptrdiff_t place = 0; place < end; place += lanes)
                store(arriving + place,
                      first_reach<vector>(load(own + place) - cost, mapped, place));
        }
    }

    /// The same for several children where H is walked both ways. `arriving` may be null.
    ///
    /// If u is skipped and topmost, two of its children take the two sides of one edge of H, which
    /// gives the values after the lanes. In each slot the earlier child arrives and the later
    /// leaves. The edge's other slot has them the other way round.
    template <edge_pairs Edges>
    void skip_fork(const flat_forest::node& u, const child_rows<Score>& children,
                   const Score* mapped, Score* arriving)
    {
        // Without edge weights an entry is the reach that leaves from its slot.
        constexpr bool gathers = Edges == edge_pairs::have_weights;
        using Pack = typename pack_of<Score, gathers ? short_pack_lanes<Score> : lanes>::type;
        [[maybe_unused]] const int* const opposites = m_opposites.data();
        const Score cost = m_row_costs[u.item];
        const Pack floor = range::floor - Pack{};
        const Pack nothing = range::forbidden - Pack{};
        const std::ptrdiff_t count = children.usable(2);
        const Score* const* const rows = children.rows.data();
        Score* const values = m_value_store.data() + m_stage.lanes;
        m_value_count += m_stage.slots;
        for (std::ptrdiff_t slot = 0, slots = m_stage.slots; slot < slots;
             slot += sizeof(Pack) / sizeof(Score))
        {
            Pack reach = load_as<Pack>(rows[0] + slots + slot);
            Pack both = floor;
            for (std::ptrdiff_t i = 1; i < count; ++i)
            {
                Pack leaving;
                if constexpr (gathers)
                    leaving = gather_short(rows[i], opposites + slot);
                else
                    leaving = load(rows[i] + slot);
                Pack sum = reach + leaving;
                if constexpr (is_exact<Score>) // Padding leaves with the floor.
                    sum = leaving < Pack{} ? floor : sum;
                both = larger(both, sum);
                reach = larger(reach, load_as<Pack>(rows[i] + slots + slot));
            }
            // Where one side is negative, the other side alone is a better embedding. So a sum
            // with the floor in it never wins, and a negative sum need not be kept.
            both -= cost;
            store_as<Pack>(values + slot, both > Pack{} ? both : nothing);
            if (arriving)
                store_as(arriving + slot, first_reach<Pack>(reach - cost, mapped, slot));
        }
    }

    template <class Reaches>
    void skip_vertices_of_h(Reaches reaches)
    {
        if (m_both_ways)
            m_spreader.template spread<direction::both_ways>(reaches);
        else
            m_spreader.template spread<direction::downward>(reaches);
    }

    const forest_layout::stage& m_stage;
    bool m_both_ways;
    std::ptrdiff_t m_first_hub_slot = 0;
    const Score* m_row_costs;
    reach_spreader<Score> m_spreader;

    // By slot, and only with edge weights. Without, the row itself holds all this.
    line_vector<Score> m_without;
    line_vector<Score> m_leaving;
    plain_vector<int> m_opposites; // Where a row has the reach that leaves from this slot.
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
