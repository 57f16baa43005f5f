// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The kinds of match that take forests: subtrees and embeddings, and agreement subtrees.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_FOREST_WEIGHERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_FOREST_WEIGHERS_HPP

#include <boost/graph/common_subtree/agreement/agreement_problem.hpp>
#include <boost/graph/common_subtree/collection/pair_weigher.hpp>
#include <boost/graph/common_subtree/forest/ordered_forest.hpp>
#include <boost/graph/common_subtree/trees/answers/forest_batch.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The members as forests. One that is pruned in all its pairs is never made.
class member_forests
{
public:
    member_forests(const flat_collection& all, const match_rules& rules)
        : m_all(all), m_rules(rules), m_forests(all.members.size())
    {
    }

    const flat_forest& operator[](int member) const
    {
        return m_forests[member].get([&] { return make(member); });
    }

    /// `none` if the match has no roots, or each tree hangs from its source.
    int root_of(int member) const
    {
        return m_rules.needs_roots() ? m_all.members[member].root : none;
    }

    std::vector<batch_member> as_batch(const std::vector<int>& members) const
    {
        std::vector<batch_member> batch;
        batch.reserve(members.size());
        for (const int member : members)
        {
            const flat_member& own = m_all.members[member];
            batch.push_back({&(*this)[member], own.first_item, own.first_edge, root_of(member)});
        }
        return batch;
    }

private:
    std::unique_ptr<flat_forest> make(int member) const
    {
        auto forest = std::make_unique<flat_forest>();
        const int order = m_all.members[member].order;
        const flat_edges edges = m_all.copy_edges(member);
        if (m_rules.keeps_direction)
        {
            if (const auto defect = make_directed_forest(order, edges, *forest))
                throw not_a_tree(m_all.describe(member), defect->what, edges[defect->edge].source,
                                 edges[defect->edge].target);
        }
        else if (!peel_forest(order, edges, *forest))
            throw std::invalid_argument(m_all.describe(member) + " has a cycle");
        else if (m_rules.keeps_order && order > 0)
            hang_in_order(*forest, edges, root_of(member));
        return forest;
    }

    const flat_collection& m_all;
    const match_rules& m_rules;
    std::vector<made_on_demand<flat_forest>> m_forests;
};

/// Empty unless the match is an embedding.
template <class Score>
std::vector<Score> skip_costs_by_item(const collection_input<Score>& input)
{
    std::vector<Score> costs;
    if (input.rules.kind != match_kind::embedding)
        return costs;
    const flat_labels& labels = input.all.vertex_labels;
    assert(static_cast<int>(input.scores.skip_costs.size()) == labels.count);
    costs.reserve(labels.of_item.size() + 1);
    for (const int label : labels.of_item)
        costs.push_back(detail::cost_as<Score>(input.scores.skip_costs[label]));
    return costs;
}

/// Compares the costs in vertex pairs. A row that is weighed alone pays for lanes of its own.
inline bool is_worth_one_batch(const flat_collection& all, const pair_grid& grid)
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
            all_lanes += all.members[column].order;
            wanted_lanes += *wanted++ ? all.members[column].order : 0;
        }
        whole += all_lanes * all.members[row].order;
        alone += wanted_lanes * (all.members[row].order + cost_of_a_lane)
                 + (wanted_lanes > 0 ? cost_of_a_run : 0);
    }
    return whole <= alone;
}

/// Subtrees and embeddings. Their engine is quickest on many trees at once.
template <class Score>
class tree_weigher final : public pair_weigher<Score>
{
public:
    tree_weigher(const collection_input<Score>& input, const tree_weights<Score>& weights)
        : m_input(input), m_forests(input.all, input.rules), m_weights(weights),
          m_skip_costs(detail::skip_costs_by_item(input))
    {
        m_weights.keeps_order = input.rules.keeps_order;
        if (input.rules.kind == match_kind::embedding)
            m_weights.row_skip_costs = m_weights.lane_skip_costs = m_skip_costs.data();
    }

    void weigh(const pair_grid& grid, grid_outcomes<Score> outcomes) override
    {
        if (m_input.rules.needs_whole_grids() || is_worth_one_batch(m_input.all, grid))
            return weigh_whole(grid, outcomes);
        for (std::size_t i = 0; i < grid.rows.size(); ++i)
            weigh_wanted(grid, i, outcomes[i]);
    }

private:
    struct lanes : chunk_layout
    {
        lanes(const tree_weigher& owner, const std::vector<int>& columns)
            : batch(owner.m_forests.as_batch(columns), owner.m_weights, owner.m_input.rules.roots,
                    owner.m_input.control)
        {
        }

        forest_batch<Score> batch;
    };

    void weigh_whole(const pair_grid& grid, grid_outcomes<Score> outcomes) const
    {
        const auto& columns = static_cast<const lanes&>(grid.columns.layout.get(
            [&] { return std::unique_ptr<chunk_layout>(new lanes(*this, grid.columns.members)); }));
        std::vector<Score> scores(grid.wanted.size());
        columns.batch.weigh(m_forests.as_batch(grid.rows), scores.data(), grid.threads);
        const std::size_t width = grid.width();
        for (std::size_t i = 0; i < grid.rows.size(); ++i)
            for (std::size_t j = 0; j < width; ++j)
                outcomes[i][j].score = scores[i * width + j];
    }

    void weigh_wanted(const pair_grid& grid, std::size_t row, pair_outcome<Score>* outcomes) const
    {
        std::vector<int> columns;
        for (std::size_t j = 0; j < grid.width(); ++j)
            if (grid.wants(row, j))
                columns.push_back(grid.columns.members[j]);
        if (columns.empty())
            return;
        std::vector<Score> scores(columns.size());
        lanes(*this, columns)
            .batch.weigh(m_forests.as_batch({grid.rows[row]}), scores.data(), grid.threads);
        for (std::size_t j = 0, next = 0; j < grid.width(); ++j)
            if (grid.wants(row, j))
                outcomes[j].score = scores[next++];
    }

    const collection_input<Score>& m_input;
    member_forests m_forests;
    tree_weights<Score> m_weights;
    std::vector<Score> m_skip_costs; // By item.
};

/// The labels of leaves are their taxa.
template <class Score>
class agreement_weigher final : public pair_weigher<Score>
{
public:
    agreement_weigher(const flat_collection& all, const match_rules& rules, work_control& control)
        : m_all(all), m_forests(all, rules), m_taxa(all.vertex_labels.of_item), m_control(control)
    {
        std::replace(m_taxa.begin(), m_taxa.end(), rules.no_taxon, none);
    }

    void weigh(const pair_grid& grid, grid_outcomes<Score> outcomes) override
    {
        work_control of_pair = control_of_pairs(m_control, grid.threads);
        detail::weigh_each_pair(grid, outcomes, [&](int row, int column) {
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
