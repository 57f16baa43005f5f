// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Matches of several pieces, of any kind but agreement.
//
// The search for pieces is not exact, and breaks ties by the numbers of vertices and labels. So
// each pair reaches it just as from `common_pieces`, whatever else the collection holds.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_PIECE_WEIGHER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_PIECE_WEIGHER_HPP

#include <boost/graph/common_subtree/collection/forest_weighers.hpp>
#include <boost/graph/common_subtree/collection/subgraph_weigher.hpp>
#include <boost/graph/common_subtree/forest/should_swap.hpp>
#include <boost/graph/common_subtree/pieces/engine.hpp>
#include <boost/graph/support/label_numbering.hpp>
#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/pieces/find_pieces.ipp>
#include <boost/graph/common_subtree/pieces/find_subgraph_pieces.ipp>
#include <boost/graph/common_subtree/trees/answers/find_embedding.ipp>
#include <boost/graph/common_subtree/trees/answers/find_subtree.ipp>
#endif

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The weights of a collection for the vertices or edges of two members. Items count from 0 within
/// each, and labels are numbered as they appear.
template <class Score>
class member_pair_weights final : public pair_weights<Score>
{
public:
    member_pair_weights(const pair_weights<Score>& whole,
                        const label_scores<total_of<Score>>& scores, std::array<int, 2> first,
                        std::array<int, 2> count)
        : m_whole(whole), m_first(first), m_is_plain(scores.is_plain()),
          m_equal(static_cast<Score>(scores.plain_weight))
    {
        label_numbering<int> numbering;
        for (const int side : {0, 1})
        {
            if (side == 1 && !m_is_plain)
                numbering = label_numbering<int>();
            m_labels[side].resize(count[side]);
            for (int item = 0; item < count[side]; ++item)
                m_labels[side][item] = numbering(whole.labels[first[side] + item]);
            item_labels& own = side == 0 ? this->labels : this->other_labels;
            own = {m_labels[side].data(), std::max(numbering.count(), 1)};
        }
        this->needs_equal_labels = m_is_plain && m_equal == 1 && scores.has_labels;
        this->is_zero = m_is_plain && m_equal == 0 && this->other_labels.is_constant();
        this->other_keys = m_is_plain ? this->other_labels.labels : nullptr;
    }

    bool has_few_labels() const { return this->labels.count <= 64; }

    /// The second member then gives the engine's rows.
    void swap_sides()
    {
        m_is_swapped = true;
        std::swap(this->labels, this->other_labels);
        this->other_keys = m_is_plain ? this->other_labels.labels : nullptr;
    }

    void fill(int item, const int* others, int count, Score* out) const override
    {
        if (m_is_plain)
            std::transform(others, others + count, out, [&, own = this->labels[item]](int other) {
                return other == own ? m_equal : score_range<Score>::forbidden;
            });
        else if (m_is_swapped)
            std::transform(others, others + count, out, [&](int other) {
                return weigh_item(m_whole, m_first[0] + other, m_first[1] + item);
            });
        else
            for (int done = 0; done < count; done += weight_strip)
            {
                int items[weight_strip];
                const int size = std::min(count - done, weight_strip);
                for (int i = 0; i < size; ++i)
                    items[i] = m_first[1] + others[done + i];
                m_whole.fill(m_first[0] + item, items, size, out + done);
            }
    }

private:
    const pair_weights<Score>& m_whole;
    std::array<int, 2> m_first;
    bool m_is_plain;
    Score m_equal;
    bool m_is_swapped = false;
    std::array<std::vector<int>, 2> m_labels;
};

template <class Score, needs Engines>
class piece_weigher final : public pair_weigher<Score>
{
public:
    piece_weigher(const collection_input<Score>& input, const tree_weights<Score>& weights)
        : m_all(input.all), m_rules(input.rules), m_scores(input.scores), m_weights(weights),
          m_forests(m_all, m_rules), m_graphs(m_all),
          m_skip_costs(detail::skip_costs_by_item(input)),
          m_cost(detail::cost_as<Score>(m_scores.piece_cost)), m_control(input.control)
    {
    }

    void weigh(const pair_grid& grid, grid_outcomes<Score> outcomes) override
    {
        work_control of_pair = control_of_pairs(m_control, grid.threads);
        detail::weigh_each_pair(grid, outcomes, [&](int row, int column) {
            const flat_member& a = m_all.members[row];
            const flat_member& b = m_all.members[column];
            pair_outcome<Score> outcome;
            if (a.order == 0 || b.order == 0)
                return outcome;
            member_pair_weights<Score> vertices(m_weights.vertices, m_scores.vertices,
                                                {a.first_item, b.first_item}, {a.order, b.order});
            member_pair_weights<Score> edges(m_weights.edges, m_scores.edges,
                                             {a.first_edge, b.first_edge},
                                             {a.edge_count, b.edge_count});
            if constexpr (has(Engines, engine_for::rings))
                if (m_rules.kind == match_kind::subgraph)
                    outcome = weigh_graphs(row, column, {vertices, edges}, of_pair);
            if constexpr (has(Engines, engine_for::forests))
                if (m_rules.kind != match_kind::subgraph)
                    outcome = weigh_forests(row, column, vertices, edges, of_pair);
            m_control.advance(std::uint64_t(a.order) * b.order);
            return outcome;
        });
    }

private:
    pair_outcome<Score> weigh_graphs(int row, int column, const tree_weights<Score>& weights,
                                     work_control& control) const
    {
        bbp_options options = m_rules.options;
        options.accept_unproven = true;
        const bbp_outcome<Score> found = detail::find_subgraph_pieces<Score>(
            {&m_graphs[row]}, {&m_graphs[column]}, weights, m_cost, options, control, nullptr);
        return {found.score, found.is_proven};
    }

    pair_outcome<Score> weigh_forests(int g, int h, member_pair_weights<Score>& vertices,
                                      member_pair_weights<Score>& edges,
                                      work_control& control) const
    {
        if (should_swap(m_forests[g], m_forests[h],
                        vertices.has_few_labels() && edges.has_few_labels()))
        {
            std::swap(g, h);
            vertices.swap_sides();
            edges.swap_sides();
        }
        engine_input<Score> input{m_forests[g],
                                  m_forests[h],
                                  {vertices, edges},
                                  m_rules.roots,
                                  {{{m_forests.root_of(g), none}, {m_forests.root_of(h), none}}},
                                  control};
        input.weights.keeps_order = m_rules.keeps_order;
        if (m_rules.kind == match_kind::embedding)
        {
            input.weights.row_skip_costs = &m_skip_costs[m_all.members[g].first_item];
            input.weights.lane_skip_costs = &m_skip_costs[m_all.members[h].first_item];
        }
        const std::optional<Score> weight =
            m_rules.kind == match_kind::embedding
                ? detail::find_embedding_pieces(input, m_cost, nullptr)
                : detail::find_subtree_pieces(input, m_cost, nullptr);
        return {weight.value_or(score_range<Score>::forbidden)};
    }

    const flat_collection& m_all;
    const match_rules& m_rules;
    const match_scores<total_of<Score>>& m_scores;
    tree_weights<Score> m_weights;
    member_forests m_forests;
    member_ring_graphs m_graphs;
    std::vector<Score> m_skip_costs;
    Score m_cost;
    work_control& m_control;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
