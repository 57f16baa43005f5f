// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A dense matrix as the market of an `auction`.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_ROW_MARKET_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_ROW_MARKET_HPP

#include <boost/graph/assignment/auction.hpp>
#include <boost/graph/assignment/dense/assignment_hint.hpp>
#include <boost/graph/assignment/dense/gain_matrix.hpp>
#include <boost/graph/assignment/dense/solver_kernels.hpp>

#include <algorithm>
#include <cassert>
#include <cmath>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The vertices are the padded columns and then the rows, of which there are no more than columns.
/// A *price* is a column's dual, and is infinite in the padding.
///
/// Only rows bid, which needs a square in which all is paired. So rows of zeros make up the number,
/// and no gain counts as less than what a free row gains.
class row_market
{
public:
    static constexpr double infinite = infinite_score<double>();

    /// `row_floor` is -infinity if every row must be paired. `is_whole` says that gains are
    /// integers.
    row_market(const gain_matrix<double>& gains, double row_floor, bool is_whole)
        : m_gains(gains), m_row_floor(row_floor), m_is_whole(is_whole), m_zeros(first_row(), 0)
    {
        assert(rows() <= columns());
    }

    int rows() const { return m_gains.size(row_side); }
    int columns() const { return m_gains.size(column_side); }
    double row_floor() const { return m_row_floor; }
    bool is_whole() const { return m_is_whole; }

    /// Too many rows of zeros would only fight each other.
    bool suits_auction() const { return columns() <= 2 * rows(); }

    int first_row() const { return m_gains.padded_columns(); }
    int size() const { return first_row() + (suits_auction() ? columns() : rows()); }
    bool is_buyer(int v) const { return v >= first_row(); }
    double floor(int v) const { return is_buyer(v) ? -infinite : infinite; }

    double gain(int v, int column) const { return gains_of(v)[column]; }

    int offer_length() const { return columns(); }
    offer best_offer(int v, const double* prices, double) const
    {
        return m_kernels.best_offer(gains_of(v), prices, first_row(), least_gain(v));
    }

    /// By how much a row usually prefers its best offers to the next lower one. Unlike
    /// `typical_margin`, this looks beyond ties.
    double typical_gap(const double* prices) const
    {
        constexpr int samples = 32;
        line_vector<double> gaps;
        for (int v = first_row(); is_real(v); v += rows() / samples + 1)
        {
            const offer found = best_offer(v, prices, 0);
            if (found.head == none)
                continue;
            const double tied =
                found.best - 0x1p-40 * (magnitude(found.best) + magnitude(prices[found.head]));
            double next = offer::no_profit;
            for (int column = 0; column < columns(); ++column)
                if (const double profit = std::max(gain(v, column), m_row_floor) - prices[column];
                    profit < tied)
                    next = std::max(next, profit);
            if (next > offer::no_profit)
                gaps.push_back(found.best - next);
        }
        std::sort(gaps.begin(), gaps.end());
        return gaps.empty() ? 0 : gaps[gaps.size() / 2];
    }

protected:
    bool is_real(int v) const { return v - first_row() < rows(); }
    const double* gains_of(int v) const
    {
        return is_real(v) ? m_gains(v - first_row()) : m_zeros.data();
    }
    double least_gain(int v) const { return is_real(v) ? m_row_floor : -infinite; }

    chosen_kernels m_kernels;

private:
    const gain_matrix<double>& m_gains;
    double m_row_floor;
    bool m_is_whole;
    line_vector<double> m_zeros;
};

/// Replaces the hint's prices and pairs by those of an auction that starts from its prices. The
/// last step is the typical gap divided by `fineness`. Returns how far a price may have fallen.
template <class Market>
double hold_auction(Market& market, double fineness, assignment_hint<double>& hint)
{
    line_vector<double>& prices = hint.duals[column_side];
    line_vector<double> duals(market.size(), Market::infinite);
    std::copy(prices.begin(), prices.end(), duals.begin());
    const double margin = std::max(market.typical_gap(duals.data()), market.is_whole() ? 1.0 : 0.0);
    if (margin == 0 || !market.suits_auction())
        return 0;
    auction<Market> sale(market, std::move(duals));
    sale.run(margin * 64, margin / fineness);

    const double* const found = sale.duals().data();
    const double least = *std::min_element(found, found + market.columns());
    for (int column = 0; column < market.columns(); ++column)
        prices[column] =
            market.is_whole() ? std::floor(found[column] - least) : found[column] - least;
    for (int row = 0; row < market.rows(); ++row)
        hint.column_of[row] = sale.mate(market.first_row() + row);
    return least + (market.is_whole() ? 1 : 0);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
