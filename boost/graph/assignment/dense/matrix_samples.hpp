// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Judges from a few entries how to begin on a square matrix. Only the time depends on it.
//
// Searches are long where many rows want the same columns, since the search from each of those rows
// visits all that came before it.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_MATRIX_SAMPLES_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_MATRIX_SAMPLES_HPP

#include <boost/graph/assignment/dense/gain_matrix.hpp>
#include <boost/graph/assignment/dense/matching_state.hpp>

#include <cmath>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Draws lines in an order that looks random, and is always the same.
class line_sampler
{
public:
    explicit line_sampler(int lines) : m_lines(lines) {}

    int operator()()
    {
        m_state = m_state * 6364136223846793005U + 1442695040888963407U;
        return static_cast<int>((m_state >> 32) * m_lines >> 32);
    }

private:
    std::uint64_t m_lines;
    std::uint64_t m_state = 0;
};

/// Whether the columns' duals make many rows prefer some columns, which they hardly tell apart by
/// their gains. That happens where most costs are one constant. With equal duals, each such row
/// takes a free column at once.
template <class Score>
bool duals_split_ties(const gain_matrix<Score>& gains, const matching_state<Score>& matching)
{
    const Score forbidden = matching_state<Score>::forbidden;
    const int lines = gains.size(row_side);
    line_sampler any_line(lines);
    std::int64_t split = 0;
    double gain_spread = 0;
    double profit_spread = 0;
    for (int row = 0; row < lines; ++row)
    {
        const int a = any_line();
        const int b = any_line();
        if (gains(row)[a] <= forbidden || gains(row)[b] <= forbidden)
            continue;
        const auto by_gain = static_cast<double>(gains(row)[a] - gains(row)[b]);
        const auto by_dual =
            static_cast<double>(matching.dual(column_side, a) - matching.dual(column_side, b));
        split += std::abs(by_gain) * 8 < std::abs(by_dual) ? 1 : 0;
        gain_spread += std::abs(by_gain);
        profit_spread += std::abs(by_gain - by_dual);
    }
    const bool evens_out_columns = profit_spread * 8 < gain_spread * 7;
    return split * split > lines && !evens_out_columns;
}

/// Compares how far an entry of a square lies from another in its row, and from another in its
/// column. Returns by how many standard deviations the first is more often `factor` times the
/// second than the reverse.
template <class Score>
double likeness_of_columns(const gain_matrix<Score>& gains, double factor)
{
    constexpr int least_lines_for_ties = 128; // Fewer are solved as well with equal rows.
    const int lines = gains.size(row_side);
    line_sampler any_line(lines);
    int votes = 0;
    int majority = 0;
    for (int row = 0; row < lines; ++row)
    {
        const int column = any_line();
        const auto own = static_cast<double>(gains(row)[column]);
        const double in_row = std::abs(own - static_cast<double>(gains(row)[any_line()]));
        const double in_column = std::abs(own - static_cast<double>(gains(any_line())[column]));
        if (lines < least_lines_for_ties && (in_row == 0 || in_column == 0))
            continue;
        const int vote =
            (in_row > factor * in_column ? 1 : 0) - (in_column > factor * in_row ? 1 : 0);
        votes += vote != 0 ? 1 : 0;
        majority += vote;
    }
    return votes == 0 ? 0 : majority / std::sqrt(votes);
}

/// Whether the rows clearly agree on which columns are good, more than the columns agree on the
/// rows.
template <class Score>
bool is_better_transposed(const gain_matrix<Score>& gains)
{
    constexpr int least_lines = 48; // Fewer are quick either way.
    const int lines = gains.size(row_side);
    return lines >= least_lines && lines == gains.size(column_side)
           && likeness_of_columns(gains, 8) > 3;
}

/// Whether some rows of a square are better than others throughout. The best gains of the columns
/// then lie in those few rows, and say little about the rest.
template <class Score>
bool rows_have_levels(const gain_matrix<Score>& gains)
{
    constexpr int least_lines = 65; // Fewer are paired as their columns are reduced.
    return gains.size(row_side) >= least_lines && likeness_of_columns(gains, 1) < -2;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
