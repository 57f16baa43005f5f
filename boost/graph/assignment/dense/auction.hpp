// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Estimates the column duals of a square problem by an auction with a falling increment.
//
// D. P. Bertsekas's method. It only gives the exact search a start, so it may stop at any time,
// and it does after a number of bids that is linear in the rows: a price war cannot hang it.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_AUCTION_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_AUCTION_HPP

#include <boost/graph/assignment/dense/gain_matrix.hpp>
#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// With `Exact`, prices that start as integers stay so.
template <class Score, bool Exact>
class auction
{
public:
    /// `prices` has one entry for each column.
    auction(const gain_matrix<Score>& gains, const std::vector<Score>& prices)
        : m_gains(gains), m_size(gains.size(0)), m_prices(gains.padded_columns())
    {
        std::fill(std::copy(prices.begin(), prices.end(), m_prices.begin()), m_prices.end(),
                  infinite_score<Score>() / 8);
        const auto [least, most] = std::minmax_element(prices.begin(), prices.end());
        m_spread = *most - *least;
    }

    std::vector<Score> run()
    {
        std::int64_t bids = std::int64_t(bids_per_row) * m_size;
        const Score finest = m_spread / m_size / m_size * 16;
        for (Score step = part(m_spread); step > finest && bids > 0; step = part(step))
        {
            std::vector<int> holder(m_size, none);
            for (int row = 0; row < m_size; ++row)
                for (int bidder = row; bidder != none && bids > 0; --bids)
                    bidder = std::exchange(holder[bid(m_gains(bidder), step)], bidder);
        }
        return {m_prices.begin(), m_prices.begin() + m_size};
    }

private:
    static constexpr int bids_per_row = 256;
    static constexpr int step_ratio = 3;

    static Score part(Score step)
    {
        if constexpr (Exact && !is_exact<Score>)
            return static_cast<Score>(static_cast<std::int64_t>(step / step_ratio));
        else
            return step / step_ratio;
    }

    /// Raises the price of a row's best column until the second best is better by `step`.
    int bid(const Score* gains, Score step)
    {
        constexpr int lanes = lane_count<Score>;
        Score* const prices = m_prices.data();
        pack<Score> first = load(gains) - load(prices);
        pack<Score> second = broadcast(-infinite_score<Score>());
        for (std::size_t j = lanes; j < m_prices.size(); j += lanes)
        {
            const pack<Score> profit = load(gains + j) - load(prices + j);
            second = larger(second, smaller(first, profit));
            first = larger(first, profit);
        }
        Score tops[lanes];
        store(tops, first);
        int column = static_cast<int>(std::max_element(tops, tops + lanes) - tops);
        const Score best = std::exchange(tops[column], extreme_lane<true, Score>(second));
        while (Score(gains[column] - prices[column]) != best)
            column += lanes;
        column = std::min(column, m_size - 1);
        const Score next = *std::max_element(tops, tops + lanes);
        prices[column] += (next > best - m_spread ? best - next : m_spread) + step;
        return column;
    }

    const gain_matrix<Score>& m_gains;
    int m_size;
    line_vector<Score> m_prices;
    Score m_spread;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
