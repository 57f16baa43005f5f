// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A start for matrices in which the rows and the columns each lie along a line.
//
// Products, and convex distances of points on a line, are Monge matrices once both sides are
// sorted, and their best assignment is then the diagonal (A. J. Hoffman, "On Simple Linear
// Programming Problems", 1963). They are also the worst case for augmenting paths.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_SORTED_START_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_SORTED_START_HPP

#include <boost/graph/assignment/dense/assignment_hint.hpp>
#include <boost/graph/assignment/dense/gain_matrix.hpp>
#include <boost/graph/support/function_ref.hpp>
#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <tuple>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The lines in the order of their keys, or none if a key is not finite.
inline line_vector<int> lines_sorted_by(int count, function_ref<double(int)> key)
{
    struct keyed
    {
        double key;
        int line;
    };
    plain_vector<keyed> lines(count);
    for (int line = 0; line < count; ++line)
    {
        lines[line] = {key(line), line};
        if (!std::isfinite(lines[line].key))
            return {};
    }
    std::sort(lines.begin(), lines.end(),
              [](const keyed& a, const keyed& b) { return a.key < b.key; });
    line_vector<int> order(count);
    for (int place = 0; place < count; ++place)
        order[place] = lines[place].line;
    return order;
}

/// Finds two rows that lie at the ends. The columns that tell two rows apart best lie further out,
/// and so do the rows that tell those apart best. Distances are equally good from anywhere beyond
/// both, so each round looks at the lines in another order.
template <class Gain>
std::pair<int, int> outermost_rows(int size, Gain gain)
{
    const auto extremes = [size](std::int64_t round, auto key) {
        const auto first = static_cast<int>((round * round * 7919 + round * size * 5 / 13) % size);
        std::pair<int, int> lines(first, first);
        double least = key(first);
        double most = least;
        for (int i = 1; i < size; ++i)
        {
            const int line = first + i < size ? first + i : first + i - size;
            const double own = key(line);
            if (own < least)
                std::tie(lines.first, least) = std::pair(line, own);
            if (own > most)
                std::tie(lines.second, most) = std::pair(line, own);
        }
        return lines;
    };
    std::pair<int, int> rows(0, size / 2);
    for (int round = 0, unchanged = 0; round < 32 && unchanged < 3; ++round)
    {
        const std::pair<int, int> columns = extremes(round, [&](int column) {
            return gain(rows.second, column) - gain(rows.first, column);
        });
        const std::pair<int, int> next = extremes(
            round, [&](int row) { return gain(row, columns.second) - gain(row, columns.first); });
        unchanged = std::exchange(rows, next) == next ? unchanged + 1 : 0;
    }
    return rows;
}

/// For a square matrix. Returns nothing unless a sample of rows finds the start nearly optimal.
/// `is_whole` asks for prices that are integers. A row would rather stay free than gain less than
/// `least_profit`.
inline std::optional<assignment_hint<double>> sorted_start(const gain_matrix<double>& gains,
                                                           bool is_whole, double largest_price,
                                                           double least_profit)
{
    const auto gain = [&](int row, int column) { return gains(row)[column]; };
    const int size = gains.size(row_side);
    const std::pair<int, int> ends = outermost_rows(size, gain);
    const line_vector<int> columns = lines_sorted_by(
        size, [&](int column) { return gain(ends.second, column) - gain(ends.first, column); });
    if (columns.empty())
        return std::nullopt;
    const line_vector<int> rows = lines_sorted_by(
        size, [&](int row) { return gain(row, columns.back()) - gain(row, columns.front()); });
    if (rows.empty())
        return std::nullopt;

    // From one column to the next, the price rises by the mean of what their two rows would pay.
    assignment_hint<double> hint{{line_vector<double>(), line_vector<double>(size, 0)},
                                 line_vector<int>(size)};
    line_vector<double>& prices = hint.duals[column_side];
    hint.column_of[rows[0]] = columns[0];
    for (int place = 1; place < size; ++place)
    {
        const auto rise = [&](int row) {
            return gain(row, columns[place]) - gain(row, columns[place - 1]);
        };
        prices[columns[place]] =
            prices[columns[place - 1]] + (rise(rows[place - 1]) + rise(rows[place])) / 2;
        hint.column_of[rows[place]] = columns[place];
    }
    const auto [lowest, highest] = std::minmax_element(prices.begin(), prices.end());
    const double spread = *highest - *lowest;
    if (!std::isfinite(prices[columns.back()]) || spread > largest_price)
        return std::nullopt;

    constexpr int samples = 8;
    int preferred = 0; // Columns that the rows of the sample would rather have.
    for (int place = size / samples / 2; place < size; place += size / samples)
    {
        const auto profit = [&](int column) { return gain(rows[place], column) - prices[column]; };
        const double own = profit(columns[place]) + 0x1p-40 * spread;
        for (int column = 0; column < size; ++column)
            preferred += profit(column) > own ? 1 : 0;
    }
    if (preferred > size / 2)
        return std::nullopt;
    const double least = *lowest; // No price may be negative where columns can stay free.
    for (double& price : prices)
        price = is_whole ? std::floor(price - least) : price - least;
    for (int row = 0; row < size; ++row)
        if (const int column = hint.column_of[row];
            gain(row, column) - prices[column] < least_profit - 0x1p-40 * spread)
            return std::nullopt;
    return hint;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
