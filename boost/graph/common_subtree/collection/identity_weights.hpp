// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What a member weighs against itself, as far as that is known without a search.
//
// The *identity* maps each vertex of a component to itself. If no label weighs more with another
// label than with itself, and none weighs less than zero with itself, then no match is heavier.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_IDENTITY_WEIGHTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_IDENTITY_WEIGHTS_HPP

#include <boost/graph/common_subtree/collection/equal_members.hpp>
#include <boost/graph/common_subtree/collection/pair_weigher.hpp>
#include <boost/graph/support/disjoint_parts.hpp>

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
struct identity_weight
{
    Score weight;
    bool is_best; // If not, the member may weigh more against itself, but hardly less.
};

/// A quick test that most connected members pass: each vertex but the first has an earlier
/// neighbour.
inline bool is_plainly_connected(const flat_collection& all, const flat_member& member,
                                 std::vector<char>& has_earlier)
{
    has_earlier.assign(member.order, 0);
    char* const marks = has_earlier.data();
    std::for_each(all.edges_of(member), all.edges_of(member) + member.edge_count,
                  [marks](flat_edge e) { marks[std::max(e.source, e.target)] = 1; });
    return std::count(has_earlier.begin(), has_earlier.end(), 0) == 1;
}

/// Passes grids on to the weigher of a kind, but for that of a large member and its copy.
template <class Score>
class identity_weigher final : public pair_weigher<Score>
{
public:
    using total = total_of<Score>;

    identity_weigher(const collection_input<Score>& input, const tree_weights<Score>& weights,
                     pair_weigher<Score>& of_kind)
        : m_all(input.all), m_rules(input.rules), m_scores(input.scores), m_weights(weights),
          m_of_kind(of_kind), m_control(input.control)
    {
    }

    void weigh(const pair_grid& grid, grid_outcomes<Score> outcomes) override
    {
        const flat_member& row = m_all.members[grid.rows[0]];
        if (is_large(row)
            && equal_members::are_equal(m_all, row, m_all.members[grid.columns.members[0]]))
        {
            assert(grid.wanted.size() == 1);
            std::vector<char> scratch;
            if (const auto known = identity(row, scratch); known && known->is_best)
            {
                outcomes[0][0] = {known->weight};
                return m_control.advance(std::uint64_t(row.order) * row.order);
            }
        }
        m_of_kind.weigh(grid, outcomes);
    }

    /// Such a member shares no grid with another row or column.
    static bool is_large(const flat_member& member) { return member.order > most_grid_vertices; }

    /// Nothing for agreement, or if a vertex or edge weighs less than zero with itself.
    std::optional<identity_weight<Score>> identity(const flat_member& member,
                                                   std::vector<char>& scratch) const
    {
        if (m_rules.kind == match_kind::agreement)
            return std::nullopt;
        if (m_scores.is_plain()
            && (m_rules.kind == match_kind::subgraph ? is_plainly_connected(m_all, member, scratch)
                                                     : member.edge_count + 1 == member.order))
            return {{static_cast<Score>(total(member.order) * m_scores.vertices.plain_weight
                                        + total(member.edge_count) * m_scores.edges.plain_weight),
                     true}};
        return identity_of_components(member);
    }

private:
    std::optional<identity_weight<Score>> identity_of_components(const flat_member& member) const
    {
        if (member.order == 0)
            return {{0, true}};
        disjoint_parts parts(member.order);
        const flat_edge* const edges = m_all.edges_of(member);
        for (int e = 0; e < member.edge_count; ++e)
            parts.join(edges[e].target, edges[e].source);
        std::vector<Score> sums(member.order); // By the leader of a component.
        const auto add = [&](const pair_weights<Score>& weights, int item, int vertex) {
            const Score weight = weights.is_zero ? Score(0) : weigh_item(weights, item, item);
            if (weight >= 0)
                sums[parts.leader(vertex)] += weight;
            return weight >= 0;
        };
        for (int v = 0; v < member.order; ++v)
            if (!add(m_weights.vertices, member.first_item + v, v))
                return std::nullopt;
        for (int e = 0; e < member.edge_count; ++e)
            if (!add(m_weights.edges, member.first_edge + e, edges[e].source))
                return std::nullopt;

        const bool is_best = is_identity_best(member);
        if (m_rules.needs_roots())
            return {{sums[parts.leader(member.root)], is_best}};
        const auto heaviest = std::max_element(sums.begin(), sums.end());
        Score weight = std::exchange(*heaviest, 0);
        if (m_rules.has_pieces && is_best)
        {
            const auto cost = detail::cost_as<Score>(m_scores.piece_cost);
            for (const Score other : sums)
                weight += other > cost ? Score(other - cost) : Score(0);
        }
        return {{weight, is_best}};
    }

    /// A floating sum rounds differently from the engine's, which would leave a copy a little less
    /// or more similar than 1. So it counts only where it stands for the pairs of copies too.
    bool is_identity_best(const flat_member& member) const
    {
        return (m_scores.is_plain() || m_rules.sums_are_exact || is_large(member))
               && favours_equal_labels(m_scores.vertices, m_weights.vertices, member.first_item,
                                       member.order)
               && favours_equal_labels(m_scores.edges, m_weights.edges, member.first_edge,
                                       member.edge_count);
    }

    /// Among the labels of `count` items from `first` on.
    bool favours_equal_labels(const label_scores<total>& scores, const pair_weights<Score>& weights,
                              int first, int count) const
    {
        if (scores.is_plain() || scores.favours_equal_labels)
            return true;
        std::vector<int> items = member_range(first, first + count);
        const item_labels labels = weights.labels;
        std::sort(items.begin(), items.end(), [&](int a, int b) { return labels[a] < labels[b]; });
        items.erase(std::unique(items.begin(), items.end(),
                                [&](int a, int b) { return labels[a] == labels[b]; }),
                    items.end());
        std::vector<Score> row(items.size());
        for (std::size_t i = 0; i < items.size(); ++i)
        {
            weights.fill(items[i], items.data(), static_cast<int>(items.size()), row.data());
            if (*std::max_element(row.begin(), row.end()) > row[i])
                return false;
            m_control.poll(items.size());
        }
        return true;
    }

    const flat_collection& m_all;
    const match_rules& m_rules;
    const match_scores<total>& m_scores;
    tree_weights<Score> m_weights;
    pair_weigher<Score>& m_of_kind;
    work_control& m_control;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
