// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The kind of match that takes graphs with rings.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_SUBGRAPH_WEIGHER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_SUBGRAPH_WEIGHER_HPP

#include <boost/graph/common_subtree/collection/pair_weigher.hpp>
#include <boost/graph/common_subtree/rings/bbp_solver.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The members cut into blocks. One that is pruned in all its pairs is never made.
class member_ring_graphs
{
public:
    explicit member_ring_graphs(const flat_collection& all)
        : m_all(all), m_graphs(all.members.size())
    {
    }

    const ring_graph& operator[](int member) const
    {
        return m_graphs[member].get([&] {
            auto made = make_ring_graph(m_all.members[member].order, m_all.copy_edges(member));
            if (!made)
                throw std::invalid_argument(m_all.describe(member)
                                            + " has a loop or a parallel edge");
            return std::make_unique<ring_graph>(std::move(*made));
        });
    }

    /// With the numbers that its vertices and edges have in the collection.
    weighed_ring_graph placed(int member) const
    {
        const flat_member& own = m_all.members[member];
        return {&(*this)[member], own.first_item, own.first_edge};
    }

private:
    const flat_collection& m_all;
    std::vector<made_on_demand<ring_graph>> m_graphs;
};

template <class Score>
class subgraph_weigher final : public pair_weigher<Score>
{
public:
    subgraph_weigher(const collection_input<Score>& input, const tree_weights<Score>& weights)
        : m_weights(weights), m_options(input.rules.options),
          m_swaps(input.scores.is_plain() && input.all.row_count == 1),
          m_sums_are_exact(input.rules.sums_are_exact), m_control(input.control),
          m_graphs(input.all), m_solvers(input.control.threads())
    {
        m_options.accept_unproven = true;
    }

    void weigh(const pair_grid& grid, grid_outcomes<Score> outcomes) override
    {
        assert(grid.worker < static_cast<int>(m_solvers.size()));
        std::unique_ptr<bbp_solver<Score>>& solver = m_solvers[grid.worker];
        if (!solver)
            solver = std::make_unique<bbp_solver<Score>>(m_weights.vertices, m_weights.edges,
                                                         m_options, m_control);
        if (is_worth_weighing_whole(grid))
            weigh_whole(grid, outcomes, *solver);
        else
            weigh_wanted(grid, outcomes, *solver);
    }

private:
    /// Many columns at once are several times quicker for each, once they are laid out.
    bool is_worth_weighing_whole(const pair_grid& grid) const
    {
        constexpr std::size_t gain = 4;
        const std::size_t wanted = std::count(grid.wanted.begin(), grid.wanted.end(), 1);
        return m_sums_are_exact && grid.rows.size() >= gain && wanted * gain >= grid.wanted.size();
    }

    void weigh_whole(const pair_grid& grid, grid_outcomes<Score> outcomes,
                     bbp_solver<Score>& solver) const
    {
        std::vector<weighed_ring_graph> columns;
        columns.reserve(grid.columns.members.size());
        for (const int column : grid.columns.members)
            columns.push_back(m_graphs.placed(column));
        solver.set_seconds(columns);
        for (std::size_t i = 0; i < grid.rows.size(); ++i)
        {
            solver.solve(m_graphs.placed(grid.rows[i]));
            for (std::size_t j = 0; j < columns.size(); ++j)
                if (grid.wants(i, j))
                {
                    const bbp_outcome<Score> found = solver.outcome(static_cast<int>(j));
                    outcomes[i][j] = {found.score, found.is_proven};
                }
        }
    }

    /// The solver's second graph is the costly one to change. A search has one row, so the row
    /// takes that place if the scores allow it.
    void weigh_wanted(const pair_grid& grid, grid_outcomes<Score> outcomes,
                      bbp_solver<Score>& solver) const
    {
        const std::vector<int>& seconds = m_swaps ? grid.rows : grid.columns.members;
        const std::vector<int>& firsts = m_swaps ? grid.columns.members : grid.rows;
        for (std::size_t i = 0; i < seconds.size(); ++i)
        {
            bool is_set = false;
            for (std::size_t j = 0; j < firsts.size(); ++j)
            {
                const std::size_t row = m_swaps ? i : j;
                const std::size_t column = m_swaps ? j : i;
                if (!grid.wants(row, column))
                    continue;
                if (!std::exchange(is_set, true))
                    solver.set_second(m_graphs.placed(seconds[i]));
                const bbp_outcome<Score> found = solver.solve(m_graphs.placed(firsts[j]));
                outcomes[row][column] = {found.score, found.is_proven};
            }
        }
    }

    tree_weights<Score> m_weights;
    bbp_options m_options;
    bool m_swaps;
    bool m_sums_are_exact;
    work_control& m_control;
    member_ring_graphs m_graphs;
    std::vector<std::unique_ptr<bbp_solver<Score>>> m_solvers; // By worker.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
