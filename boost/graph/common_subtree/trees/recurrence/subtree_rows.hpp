// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrence of common subtrees (paper, Lemma 2).

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_SUBTREE_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_SUBTREE_ROWS_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/lanes/lane_matcher.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// The entry of u in v's slot for x is the weight of the two edges, plus the value of u at x where
/// no child may take v. The matcher leaves that value at x, so this moves it to the other end.
template <class Score>
class subtree_rows final : public lane_matcher<Score>
{
    using base = lane_matcher<Score>;
    using base::fill, base::lanes, base::m_layout, base::m_value_count, base::m_value_store,
        base::m_values, base::m_weights;
    using typename base::range;

public:
    subtree_rows(const lane_layout& layout, const tree_weights<Score>& weights,
                 work_control& control)
        : base(layout, weights, control),
          m_without(layout.walk == direction::both_ways ? layout.stages[0].slots : 0,
                    range::forbidden)
    {
    }

    void evaluate(const flat_forest::node& u, const child_rows<Score>& children,
                  Score* row) override
    {
        const lane_layout::stage& stage = m_layout.stages[u.level];
        const bool both_ways = row && m_layout.walk == direction::both_ways;
        const int first_slot = m_layout.row_stage(u.level).first_source;
        source vertices{nullptr, m_layout.sources.data() + first_slot};
        if (u.children > 0)
        {
            const Score* const weights = m_weights.of_vertex(u);
            if (both_ways && !m_weights.weighs_edges()
                && find_few_allowed(stage, u.children, weights))
                return evaluate_few(stage, weights, children, row);
            this->match_all_lanes(stage, weights, children, both_ways ? m_without.data() : nullptr);
            vertices.scores = both_ways ? m_without.data() : m_values;
        }
        else
        {
            // A leaf's values are its weights, whichever neighbour is left out.
            const Score* const by_item = both_ways ? m_weights.of_vertex_in_order(u) : nullptr;
            vertices.scores = m_values = by_item ? by_item : m_weights.of_vertex(u);
            m_value_count = stage.lanes;
            if (both_ways)
                vertices.places = by_item ? beyond_slots<true>() : beyond_slots<false>();
        }
        if (!row)
            return;
        if (const Score* const by_item = m_weights.of_edge_in_order(u))
            collect_entries<true>(u.level, vertices, {by_item, edges_of_slots<true>()}, row);
        else if (const Score* const by_link = m_weights.of_edge(u))
            collect_entries<true>(u.level, vertices,
                                  {by_link, edges_of_slots<false>() + first_slot}, row);
        else
            collect_entries<false>(u.level, vertices, {}, row);
    }

private:
    /// Slot s takes `scores[places[s]]`.
    struct source
    {
        const Score* scores;
        const int* places;
    };

    /// Writing the slots in their order is twice as quick as reading their sources in theirs.
    template <bool HasEdgeWeights>
    BOOST_NOINLINE void collect_entries(int level, source vertices, source edges, Score* row)
    {
        const lane_layout::stage& above = m_layout.row_stage(level);
        if (piece_size<Score> < lanes && m_layout.stages.size() == 1)
        {
            this->fill_padding(above, row);
            for (const int slot : used_pieces())
                collect_piece<HasEdgeWeights>(vertices, edges, slot, row);
            return;
        }
        BOOST_GRAPH_UNROLL(2)
        for (std::ptrdiff_t slot = 0, end = above.slots; slot < end; slot += piece_size<Score>)
            collect_piece<HasEdgeWeights>(vertices, edges, slot, row);
    }

    template <bool HasEdgeWeights>
    static BOOST_GRAPH_SIMD_INLINE void
    collect_piece(source vertices, [[maybe_unused]] source edges, std::ptrdiff_t slot, Score* row)
    {
        piece<Score> entries = gather(vertices.scores, vertices.places + slot);
        if constexpr (HasEdgeWeights)
            entries += gather(edges.scores, edges.places + slot);
        if constexpr (is_exact<Score>)
            entries = larger<piece<Score>>(entries, range::floor - piece<Score>{});
        store_piece(row + slot, entries);
    }

    /// The first slot of each piece that is not all padding, as much of a short row is.
    const std::vector<int>& used_pieces()
    {
        if (m_used_pieces.empty())
        {
            m_used_pieces.reserve(m_layout.sources.size() / piece_size<Score>);
            for (int slot = 0; slot < m_layout.stages[0].slots; slot += piece_size<Score>)
                if (m_layout.sources[slot] != none)
                    m_used_pieces.push_back(slot);
        }
        return m_used_pieces;
    }

    /// By slot: the item, or else the lane, of the vertex at its edge's other end.
    template <bool ByItem>
    const int* beyond_slots()
    {
        std::vector<int>& table = m_beyond[ByItem];
        if (table.empty())
        {
            table.assign(m_layout.sources.size(), none);
            for (const lane_layout::place& at : m_layout.places)
                for (int j = 0; j < at.degree; ++j)
                    table[m_layout.sources[at.slot(j)]] =
                        ByItem ? m_layout.items[at.lane] : at.lane;
        }
        return table.data();
    }

    /// By slot: its edge's item, or else its link, counted within the link's stage.
    template <bool ByItem>
    const int* edges_of_slots()
    {
        std::vector<int>& table = m_edges[ByItem];
        if (table.empty())
            table = m_layout.by_slot([this](int link, const lane_layout::link&, bool) {
                return ByItem ? m_layout.edges[link] : link;
            });
        return table.data();
    }

    /// Lists the allowed lanes, unless one pass over the whole row costs less than they do singly.
    bool find_few_allowed(const lane_layout::stage& stage, int children, const Score* weights)
    {
        constexpr int least_lanes = 128;
        m_allowed.clear();
        std::int64_t budget = stage.lanes < least_lanes ? -1 : 2 * std::int64_t(stage.lanes);
        for (int first = 0; first < stage.lanes && budget >= 0; first += lanes)
        {
            if (!range::is_allowed(extreme_lane<true, Score>(load(weights + first))))
                continue;
            for (int lane = first; lane < first + lanes && budget >= 0; ++lane)
                if (range::is_allowed(weights[lane]))
                {
                    m_allowed.push_back(lane);
                    budget -= base::general_cost(children, 2);
                }
        }
        return budget >= 0;
    }

    /// For a vertex with a rare label among vertices with common ones.
    void evaluate_few(const lane_layout::stage& stage, const Score* weights,
                      const child_rows<Score>& children, Score* row)
    {
        kernel_task<Score> task{};
        task.children = children.rows.data();
        task.weights = weights;
        m_values = task.values = m_value_store.data();
        m_value_count = stage.lanes;
        task.out = m_without.data();
        fill(task.values, stage.lanes, range::forbidden);
        fill(row, stage.slots, range::floor);
        for (const int lane : m_allowed)
        {
            const lane_layout::place& at = this->place_of(stage, lane);
            this->match_lane(at, children.usable(at.degree), task);
            for (int j = 0; j < at.degree; ++j)
                row[m_layout.sources[at.slot(j)]] = larger(task.out[at.slot(j)], range::floor);
        }
    }

    guarded_row<Score> m_without; // By slot.
    std::vector<int> m_allowed;
    std::array<std::vector<int>, 2> m_beyond;
    std::array<std::vector<int>, 2> m_edges;
    std::vector<int> m_used_pieces;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <instruction_set Set, class Score>
evaluator_pointer<Score> make_subtree_rows(const lane_layout& layout,
                                           const tree_weights<Score>& weights,
                                           work_control& control)
{
    static_assert(Set == this_instruction_set);
    return std::make_unique<subtree_rows<Score>>(layout, weights, control);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
