// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The kinds of match that take forests: subtrees and embeddings, and agreement subtrees.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_FOREST_WEIGHERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_FOREST_WEIGHERS_HPP

#include <boost/graph/common_subtree/agreement/agreement_problem.hpp>
#include <boost/graph/common_subtree/collection/match_rules.hpp>
#include <boost/graph/common_subtree/collection/pair_weigher.hpp>
#include <boost/graph/common_subtree/core/scoring.hpp>
#include <boost/graph/common_subtree/forest/ordered_forest.hpp>
#include <boost/graph/common_subtree/trees/answers/forest_batch.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The members as forests. One that is pruned in all its pairs is never made.
class member_forests
{
public:
    template <class Total>
    member_forests(const flat_collection& all, const match_rules<Total>& rules)
        : m_all(all), m_keeps_direction(rules.keeps_direction), m_keeps_order(rules.keeps_order),
          m_needs_roots(rules.needs_roots()), m_forests(all.members.size())
    {
    }

    const flat_forest& operator[](int member) const
    {
        return m_forests[member].get([&] { return make(member); });
    }

    /// `none` if the match has no roots, or each tree hangs from its source.
    int root_of(int member) const { return m_needs_roots ? m_all.members[member].root : none; }

private:
    std::unique_ptr<flat_forest> make(int member) const
    {
        auto forest = std::make_unique<flat_forest>();
        const int order = m_all.members[member].order;
        const flat_edges edges = m_all.copy_edges(member);
        if (m_keeps_direction)
        {
            if (const auto defect = make_directed_forest(order, edges, *forest))
                throw not_a_tree(m_all.describe(member), defect->what, edges[defect->edge].source,
                                 edges[defect->edge].target);
        }
        else if (!peel_forest(order, edges, *forest))
            throw std::invalid_argument(m_all.describe(member) + " has a cycle");
        else if (m_keeps_order && order > 0)
            hang_in_order(*forest, edges, root_of(member));
        return forest;
    }

    const flat_collection& m_all;
    bool m_keeps_direction;
    bool m_keeps_order;
    bool m_needs_roots;
    std::vector<made_on_demand<flat_forest>> m_forests;
};

/// Empty unless the match is an embedding.
template <class Score, class Total>
std::vector<Score> skip_costs_by_item(const flat_collection& all, const match_rules<Total>& rules)
{
    std::vector<Score> costs;
    if (rules.kind != match_kind::embedding)
        return costs;
    assert(static_cast<int>(rules.skip_costs.size()) == all.vertex_labels.count);
    costs.reserve(all.vertex_labels.of_item.size() + 1);
    for (const int label : all.vertex_labels.of_item)
        costs.push_back(
            detail::to_skip_cost<Score>(rules.skip_costs[label], [] { return std::string(); }));
    return costs;
}

/// Subtrees and embeddings. Their engine is quickest on many trees at once.
template <class Score>
class tree_weigher final : public pair_weigher<Score>
{
public:
    template <class Total>
    tree_weigher(const flat_collection& all, const match_rules<Total>& rules,
                 const tree_weights<Score>& weights, work_control& control)
        : m_all(all), m_forests(all, rules), m_weights(weights),
          m_skip_costs(detail::skip_costs_by_item<Score>(all, rules)), m_roots(rules.roots),
          m_keeps_grids_whole(rules.needs_whole_grids()), m_control(control)
    {
        m_weights.keeps_order = rules.keeps_order;
        if (rules.kind == match_kind::embedding)
            m_weights.row_skip_costs = m_weights.lane_skip_costs = m_skip_costs.data();
    }

    void weigh(const pair_grid<Score>& grid) override
    {
        if (m_keeps_grids_whole || is_worth_weighing_whole(grid))
            return weigh_whole(grid);
        for (std::size_t i = 0; i < grid.rows.size(); ++i)
            weigh_wanted(grid, i);
    }

private:
    struct lanes : chunk_layout
    {
        lanes(const tree_weigher& owner, const std::vector<int>& columns)
            : batch(owner.list(columns), owner.m_weights, owner.m_roots, owner.m_control)
        {
        }

        forest_batch<Score> batch;
    };

    std::vector<batch_member> list(const std::vector<int>& members) const
    {
        std::vector<batch_member> listed;
        listed.reserve(members.size());
        for (const int member : members)
        {
            const flat_member& own = m_all.members[member];
            listed.push_back(
                {&m_forests[member], own.first_item, own.first_edge, m_forests.root_of(member)});
        }
        return listed;
    }

    /// Compares the costs in vertex pairs. A row that is weighed alone pays for lanes of its own.
    bool is_worth_weighing_whole(const pair_grid<Score>& grid) const
    {
        constexpr std::uint64_t cost_of_a_lane = 200;
        constexpr std::uint64_t cost_of_a_run = 10000;
        std::uint64_t whole = 0;
        std::uint64_t alone = 0;
        const char* wanted = grid.wanted.data();
        for (const int row : grid.rows)
        {
            std::uint64_t all_lanes = 0;
            std::uint64_t wanted_lanes = 0;
            for (const int column : grid.columns.members)
            {
                all_lanes += m_all.members[column].order;
                wanted_lanes += *wanted++ ? m_all.members[column].order : 0;
            }
            whole += all_lanes * m_all.members[row].order;
            alone += wanted_lanes * (m_all.members[row].order + cost_of_a_lane)
                     + (wanted_lanes > 0 ? cost_of_a_run : 0);
        }
        return whole <= alone;
    }

    void weigh_whole(const pair_grid<Score>& grid) const
    {
        const auto& columns = static_cast<const lanes&>(grid.columns.layout.get(
            [&] { return std::make_unique<lanes>(*this, grid.columns.members); }));
        std::vector<Score> scores(grid.outcomes.size());
        columns.batch.weigh(list(grid.rows), scores.data(), grid.threads);
        for (std::size_t at = 0; at < scores.size(); ++at)
            grid.outcomes[at].score = scores[at];
    }

    void weigh_wanted(const pair_grid<Score>& grid, std::size_t row) const
    {
        const std::size_t width = grid.columns.members.size();
        const char* const wanted = &grid.wanted[row * width];
        std::vector<int> columns;
        for (std::size_t i = 0; i < width; ++i)
            if (wanted[i])
                columns.push_back(grid.columns.members[i]);
        if (columns.empty())
            return;
        std::vector<Score> scores(columns.size());
        lanes(*this, columns).batch.weigh(list({grid.rows[row]}), scores.data(), grid.threads);
        for (std::size_t i = 0, next = 0; i < width; ++i)
            if (wanted[i])
                grid.outcomes[row * width + i].score = scores[next++];
    }

    const flat_collection& m_all;
    member_forests m_forests;
    tree_weights<Score> m_weights;
    std::vector<Score> m_skip_costs; // By item.
    rooting m_roots;
    bool m_keeps_grids_whole;
    work_control& m_control;
};

/// The labels of leaves are their taxa.
template <class Score>
class agreement_weigher final : public pair_weigher<Score>
{
public:
    template <class Total>
    agreement_weigher(const flat_collection& all, const match_rules<Total>& rules,
                      work_control& control)
        : m_all(all), m_forests(all, rules), m_taxa(all.vertex_labels.of_item), m_control(control)
    {
        std::replace(m_taxa.begin(), m_taxa.end(), rules.no_taxon, none);
    }

    void weigh(const pair_grid<Score>& grid) override
    {
        work_control of_pair = control_of_pairs(m_control, grid.threads);
        detail::weigh_each_pair(grid, [&](int row, int column) {
            const taxon_forest first = taxa_of(row);
            const taxon_forest second = taxa_of(column);
            if (first.forest.size() == 0 || second.forest.size() == 0)
                return pair_outcome<Score>();
            const int leaves = find_agreement(first, second, of_pair, nullptr);
            m_control.advance(std::uint64_t(first.forest.size()) * second.forest.size());
            return leaves == 0 ? pair_outcome<Score>()
                               : pair_outcome<Score>{static_cast<Score>(leaves)};
        });
    }

private:
    taxon_forest taxa_of(int member) const
    {
        const flat_member& own = m_all.members[member];
        return {m_forests[member], m_taxa.data() + own.first_item, m_forests.root_of(member)};
    }

    const flat_collection& m_all;
    member_forests m_forests;
    std::vector<int> m_taxa; // By item.
    work_control& m_control;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
