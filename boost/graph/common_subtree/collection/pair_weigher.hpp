// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// All that a collection asks of a kind of match: weigh these pairs.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_PAIR_WEIGHER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_PAIR_WEIGHER_HPP

#include <boost/graph/common_subtree/collection/engine.hpp>
#include <boost/graph/common_subtree/collection/pair_grids.hpp>
#include <boost/graph/common_subtree/core/scoring.hpp>

#include <cassert>
#include <cstddef>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Where the outcomes of a grid go.
template <class Score>
class grid_outcomes
{
public:
    /// `results` has, for each row that is being weighed, its outcomes with all the columns.
    grid_outcomes(const pair_grid& grid, pair_outcome<Score>* const* results)
        : m_rows(results + grid.first_row), m_first_column(grid.columns.first)
    {
    }

    pair_outcome<Score>* operator[](std::size_t row) const { return m_rows[row] + m_first_column; }

private:
    pair_outcome<Score>* const* m_rows;
    std::size_t m_first_column;
};

/// Each kind of match has one.
template <class Score>
class pair_weigher
{
public:
    virtual ~pair_weigher() = default;

    /// Sets the outcomes of the wanted pairs, and may set others. An outcome must not depend on
    /// which other pairs are in the grid. Called from many threads.
    virtual void weigh(const pair_grid& grid, grid_outcomes<Score> outcomes) = 0;
};

/// The front has checked the cost.
template <class Score>
Score cost_as(total_of<Score> cost)
{
    return detail::to_skip_cost<Score>(cost, [] { return ""; });
}

/// For an engine that begins a count of its own for each pair. It stops when `whole` does.
inline work_control control_of_pairs(work_control& whole, int threads)
{
    return {threads, whole.memory_limit(), [&whole](double) {
                whole.poll_now();
                return true;
            }};
}

/// For a weigher that takes one pair at a time: `solve(row, column)` returns an outcome.
template <class Score, class Solve>
void weigh_each_pair(const pair_grid& grid, grid_outcomes<Score> outcomes, Solve solve)
{
    assert(grid.wanted.size() == grid.rows.size() * grid.width());
    for (std::size_t i = 0; i < grid.rows.size(); ++i)
        for (std::size_t j = 0; j < grid.width(); ++j)
            if (grid.wants(i, j))
                outcomes[i][j] = solve(grid.rows[i], grid.columns.members[j]);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
