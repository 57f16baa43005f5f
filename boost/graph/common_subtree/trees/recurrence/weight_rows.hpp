// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The user's weights in the order of the lanes and links, remembered by label.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_WEIGHT_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_WEIGHT_ROWS_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/core/needs.hpp>
#include <boost/graph/common_subtree/trees/recurrence/gather.hpp>
#include <boost/graph/common_subtree/trees/recurrence/layout_tables.hpp>
#include <boost/graph/common_subtree/trees/recurrence/row_evaluator.hpp>

#include <array>
#include <cassert>
#include <cstddef>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// Padding reads a row at the place `none`. So that place is reserved, and holds a forbidden score.
template <class Score>
Score* guard_row(void* memory)
{
    Score* const row = static_cast<Score*>(memory) + line_size<Score>;
    row[none] = score_range<Score>::forbidden;
    return row;
}

template <class Score>
class guarded_row
{
public:
    BOOST_NOINLINE explicit guarded_row(std::size_t length)
    {
        if (length == 0)
            return;
        m_scores.resize(length + line_size<Score>);
        m_first = guard_row<Score>(m_scores.data());
    }

    /// Null for an empty row.
    Score* data() { return m_first; }

private:
    line_vector<Score> m_scores;
    Score* m_first = nullptr;
};

/// The rows of weights of a few items that are soon needed, made together.
template <class Score>
class expected_rows
{
public:
    /// `keys` stand for `count` items of H. They are the same in each call.
    BOOST_NOINLINE void weigh(const pair_weights<Score>& weights,
                              const std::array<int, rows_together>& items, const int* keys,
                              int count)
    {
        if (count < rows_together)
            return;
        if (m_scores.empty())
        {
            m_stride = line_size<Score> + round_up(count, line_size<Score>);
            m_scores.resize(rows_together * m_stride);
            for (int i = 0; i < rows_together; ++i)
            {
                Score* const row = guard_row<Score>(m_scores.data() + i * m_stride);
                for (std::ptrdiff_t at = count; at < m_stride - line_size<Score>; ++at)
                    row[at] = score_range<Score>::forbidden;
            }
        }
        m_count = 0;
        // In parts, which are checked while they are still in the nearest cache.
        for (int first = 0, end = 0; first < count; first = end)
        {
            end = count - first < 2 * part ? count : first + part;
            weights.fill_together(items.data(), keys + first, end - first, row(0) + first,
                                  m_stride);
            if (!are_at_most(weights.largest_weight, first, end))
                for (int i = 0; i < rows_together; ++i) // Says what is wrong.
                    weights.fill(items[i], keys + first, end - first, row(i) + first);
        }
        m_items = items;
        m_count = rows_together;
    }

    /// Null for any other item.
    const Score* find(int item)
    {
        for (int i = 0; i < m_count; ++i)
            if (m_items[i] == item)
                return row(i);
        return nullptr;
    }

private:
    static constexpr int part = 256;

    Score* row(int i) { return m_scores.data() + i * m_stride + line_size<Score>; }

    /// False where a score is NaN.
    bool are_at_most(Score limit, std::ptrdiff_t first, std::ptrdiff_t end)
    {
        const pack<Score> limits = broadcast(limit);
        auto holds = load(row(0) + first) <= limits;
        for (std::ptrdiff_t at = first; at < end; at += lane_count<Score>)
        {
            BOOST_GRAPH_SIMD_UNROLL
            for (int i = 0; i < rows_together; ++i)
                holds &= load(row(i) + at) <= limits;
        }
        return extreme_lane<false, Score>(holds ? broadcast(Score(1)) : pack<Score>{}) > 0;
    }

    line_vector<Score> m_scores; // Each row comes after a cache line for its guard.
    std::ptrdiff_t m_stride = 0;
    std::array<int, rows_together> m_items{};
    int m_count = 0;
};

/// The weights of one vertex or edge of G against all those of H. A row lasts until the next of its
/// kind is asked for or expected.
template <class Score>
class weight_rows
{
public:
    weight_rows(const forest_layout& layout, const tree_weights<Score>& weights)
        : m_layout(layout), m_weights(weights),
          m_vertices(layout.items, weights.vertices.other_keys,
                     weights.candidates ? item_labels() : weights.vertices.labels,
                     layout.most(&lane_stage::lanes) * sizeof(Score)),
          m_edges(layout.edges, weights.edges.other_keys, weights.edges.labels,
                  layout.most(&forest_layout::stage::link_count) * sizeof(Score)),
          m_by_item(weights.vertices.may_fill_in_order && has_first_items(layout)
                        ? round_up(layout.stages[0].count, weight_strip)
                        : 0)
    {
    }

    /// See `row_evaluator::expect`.
    void expect(const coming_vertices& coming)
    {
        if (m_layout.stages.size() != 1)
            return;
        std::array<int, rows_together> items{};
        std::array<int, rows_together> edges{};
        bool has_root = false;
        for (int i = 0; i < rows_together; ++i)
        {
            items[i] = coming[i]->item;
            edges[i] = coming[i]->edge;
            has_root |= coming[i]->parent == none;
        }
        const forest_layout::stage& stage = m_layout.stages[0];
        if (m_weights.vertices.may_fill_together && !m_weights.candidates)
            m_expected_vertices.weigh(m_weights.vertices, items, m_vertices.keys(), stage.count);
        if (m_weights.edges.may_fill_together && !has_root)
            m_expected_edges.weigh(m_weights.edges, edges, m_edges.keys(), stage.link_count);
    }

    template <needs Needs>
    bool weighs_edges() const
    {
        assert(has(Needs, need::edge_weights) || m_weights.edges.is_zero);
        return has(Needs, need::edge_weights) && !m_weights.edges.is_zero;
    }

    /// The weights of `u` by lane. Padding is forbidden.
    template <needs Needs>
    const Score* of_vertex(const flat_forest::node& u)
    {
        assert(has(Needs, need::candidates) || !m_weights.candidates);
        if (const Score* const expected = m_expected_vertices.find(u.item))
            return expected;
        if (const void* const known = m_vertices.find(u.item, u.level))
            return static_cast<const Score*>(known) + line_size<Score>;
        if constexpr (has(Needs, need::candidates))
            if (m_weights.candidates)
                return weigh_candidates(u);
        return weigh_lanes(u);
    }

    /// The weights of the edge above `u`, by the links of its stage. Null if all are zero.
    const Score* of_edge(const flat_forest::node& u)
    {
        const forest_layout::stage& stage = m_layout.stages[u.level];
        if (m_weights.edges.is_zero || stage.link_count == 0)
            return nullptr;
        if (const Score* const expected = m_expected_edges.find(u.edge))
            return expected;
        if (const void* const known = m_edges.find(u.edge, u.level))
            return static_cast<const Score*>(known) + line_size<Score>;
        Score* const row = guard_row<Score>(m_edges.add(u.edge, u.level));
        m_weights.edges.fill(u.edge, m_edges.keys() + stage.first_link, stage.link_count, row);
        return row;
    }

private:
    static constexpr Score forbidden = score_range<Score>::forbidden;

    BOOST_NOINLINE const Score* weigh_lanes(const flat_forest::node& u)
    {
        const lane_stage& stage = m_layout.stages[u.level];
        Score* const row = guard_row<Score>(m_vertices.add(u.item, u.level));
        store(row + stage.lanes - lane_count<Score>, broadcast(forbidden));
        if (m_by_item.empty())
            m_weights.vertices.fill(u.item, m_vertices.keys() + stage.first, stage.count, row);
        else
            weigh_in_order(u.item, stage.count, row);
        return row;
    }

    /// Has the weights made in the order of the items, and sorts them into the lanes.
    void weigh_in_order(int item, int count, Score* row)
    {
        constexpr int step = short_pack_lanes<Score>;
        Score* const weights = m_by_item.data();
        const int* const items = m_layout.items.data();
        m_weights.vertices.fill_in_order(item, count, weights);
        std::ptrdiff_t lane = 0;
        BOOST_GRAPH_UNROLL(2)
        for (; lane + step <= count; lane += step)
            store_as(row + lane, gather_short(weights, items + lane));
        for (; lane < count; ++lane)
            row[lane] = weights[items[lane]];
    }

    BOOST_NOINLINE const Score* weigh_candidates(const flat_forest::node& u)
    {
        const lane_stage& stage = m_layout.stages[u.level];
        m_candidates.find(*m_weights.candidates, u.item, m_layout, stage, m_vertices.keys());
        const auto count = static_cast<int>(m_candidates.lanes.size());
        m_of_candidates.resize(count);
        m_weights.vertices.fill(u.item, m_candidates.keys.data(), count, m_of_candidates.data());
        Score* const row = guard_row<Score>(m_vertices.add(u.item, u.level));
        for (int lane = 0, end = stage.lanes; lane < end; lane += lane_count<Score>)
            store(row + lane, broadcast(forbidden));
        for (int i = 0; i < count; ++i)
            row[m_candidates.lanes[i]] = m_of_candidates[i];
        return row;
    }

    const forest_layout& m_layout;
    tree_weights<Score> m_weights;
    weight_cache m_vertices;
    weight_cache m_edges;
    line_vector<Score> m_by_item; // Empty unless the vertices can be weighed in that order.
    expected_rows<Score> m_expected_vertices;
    expected_rows<Score> m_expected_edges;
    candidate_lanes m_candidates;
    line_vector<Score> m_of_candidates;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
