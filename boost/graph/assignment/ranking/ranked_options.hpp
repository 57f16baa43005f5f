// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The choices of each row of a solved problem, from the cheapest on, sorted only as far as needed.

#ifndef BOOST_GRAPH_ASSIGNMENT_RANKING_RANKED_OPTIONS_HPP
#define BOOST_GRAPH_ASSIGNMENT_RANKING_RANKED_OPTIONS_HPP

#include <boost/graph/assignment/dense/gain_matrix.hpp>
#include <boost/graph/assignment/dense/matching_state.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Every row takes a *place*: a column or, if it may stay free, a place of its own that is numbered
/// after the columns. An option's *slack* is its reduced cost under the optimal duals.
template <class Score>
class ranked_options
{
public:
    struct option
    {
        Score slack;
        int place;

        bool operator<(const option& other) const
        {
            return slack != other.slack ? slack < other.slack : place < other.place;
        }
    };

    ranked_options(const gain_matrix<Score>& gains, const matching_state<Score>& optimum)
        : m_gains(gains), m_optimum(optimum), m_rows(gains.size(row_side))
    {
    }

    int columns() const { return m_gains.size(column_side); }
    int places() const { return columns() + m_gains.size(row_side); }

    /// Where a row is in the optimum.
    int first_place(int row) const
    {
        const int column = m_optimum.mate(row_side, row);
        return column != none ? column : columns() + row;
    }

    bool may_stay_free(int place) const
    {
        return place >= columns() || m_optimum.is_optional(column_side);
    }

    Score dual(int place) const
    {
        return place < columns() ? m_optimum.dual(column_side, place) : Score(0);
    }

    /// Null beyond the last.
    const option* at(int row, std::size_t rank)
    {
        sorted_row& own = m_rows[row];
        assert(rank <= own.options.size());
        if (rank == own.options.size() && !own.is_whole)
            extend(row);
        return rank < own.options.size() ? &own.options[rank] : nullptr;
    }

private:
    struct sorted_row
    {
        plain_vector<option> options;
        bool is_whole = false;
    };

    /// The order is total, so the options that were sorted before keep their ranks.
    BOOST_GRAPH_NOINLINE void extend(int row)
    {
        const Score* const gains = m_gains(row);
        const Score row_dual = m_optimum.dual(row_side, row);
        sorted_row& own = m_rows[row];
        const std::size_t wanted = std::max<std::size_t>(4 * own.options.size(), 4);
        plain_vector<option>& best = own.options; // A heap, with the worst on top.
        best.clear();
        best.reserve(std::min<std::size_t>(wanted, columns() + 1));
        Score worst = highest_score<Score>();
        const auto consider = [&](Score slack, int place) {
            if (best.size() == wanted)
            {
                std::pop_heap(best.begin(), best.end());
                best.pop_back();
            }
            best.push_back({slack, place});
            std::push_heap(best.begin(), best.end());
            worst = best.size() == wanted ? best.front().slack : worst;
        };
        const auto slack_of = [&](Score reduced, int place) {
            return place == first_place(row) ? Score(0) : std::max(reduced, Score(0));
        };
        const int held = first_place(row);
        for (int column = 0, end = columns(); column < end; ++column)
            if (const Score reduced =
                    row_dual + m_optimum.dual(column_side, column) - gains[column];
                (reduced < worst || column == held)
                && gains[column] != matching_state<Score>::forbidden
                && slack_of(reduced, column) < worst)
                consider(slack_of(reduced, column), column);
        if (const Score slack = slack_of(row_dual - m_optimum.floor(row_side), columns() + row);
            m_optimum.is_optional(row_side) && slack < worst)
            consider(slack, columns() + row);
        std::sort_heap(best.begin(), best.end());
        own.is_whole = best.size() < wanted;
    }

    const gain_matrix<Score>& m_gains;
    const matching_state<Score>& m_optimum;
    std::vector<sorted_row> m_rows;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
