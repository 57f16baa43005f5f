// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// How a solve from nothing begins: the column and row reductions of R. Jonker and A. Volgenant, "A
// Shortest Augmenting Path Algorithm for Dense and Sparse Linear Assignment Problems", 1987.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_FIRST_DUALS_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_FIRST_DUALS_HPP

#include <boost/graph/assignment/assignment_poll.hpp>
#include <boost/graph/assignment/dense/solver_kernels.hpp>

#include <algorithm>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
void note_scans(const gain_matrix<Score>& gains, std::uint64_t scans)
{
    constexpr int least_noted_columns = 64; // With fewer, all is over at once.
    if (const int length = std::max(gains.size(row_side), gains.size(column_side));
        length >= least_noted_columns)
        note_work(static_cast<std::int64_t>(scans) * length);
}

/// Gives each column its best gain as its dual, so that most rows find a free column at once.
/// Where a scan is mostly overhead, the column also takes that gain's row if it is free.
template <class Score>
void reduce_columns(const gain_matrix<Score>& gains, matching_state<Score>& matching)
{
    constexpr int strip = 16384 / sizeof(Score);
    constexpr int most_paired = 64;
    const bool pairs_up = gains.size(row_side) <= most_paired;
    const solver_kernels<Score> kernels;
    Score best[strip];
    Score best_row[most_paired];
    for (int first = 0; first < gains.size(column_side); first += strip)
    {
        const int count = std::min(strip, gains.size(column_side) - first);
        kernels.column_maxima(gains(0) + first, gains.stride(), gains.size(row_side), count, best,
                              pairs_up ? best_row : nullptr);
        for (int j = 0; j < count; ++j)
        {
            if (best[j] == matching_state<Score>::forbidden)
                continue;
            matching.set_dual(column_side, first + j, best[j]);
            if (!pairs_up)
                continue;
            const auto row = static_cast<int>(static_cast<std::int64_t>(best_row[j]));
            if (matching.mate(row_side, row) == none)
                matching.match(row_side, row, j);
        }
    }
}

/// Bids settle most rows at one scan each, unless many rows want the same few columns. The last
/// few rows would wander long. Returns how many bids were refused.
template <class Matching>
int bid_while_it_pays(const gain_matrix<double>& gains, Matching& matching)
{
    constexpr int bids_worth_a_row = 16;
    constexpr int most_credit = 4 * bids_worth_a_row;
    const int rows = gains.size(row_side);
    int waiting = matching.unsettled(row_side);
    int credit = bids_worth_a_row;
    double scale = 0;
    int refused = 0;
    std::int64_t bids = 0; // The bound on these also keeps the duals of integers exact.
    for (int row = 0;
         credit > 0 && bids < std::int64_t(4) * rows && waiting > (bids < rows ? 0 : rows / 32);
         row = row + 1 < rows ? row + 1 : 0)
    {
        if (!matching.is_unsettled(row_side, row))
            continue;
        ++bids;
        switch (matching.bid(gains, row, scale))
        {
        case bid_outcome::settled:
            --waiting;
            credit = std::min(credit + bids_worth_a_row, most_credit);
            break;
        case bid_outcome::displaced:
            --credit;
            break;
        case bid_outcome::refused:
            ++refused;
            credit -= bids_worth_a_row / 2;
        }
        note_scans(gains, 1);
    }
    return refused;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
