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
#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The lines in the order of their keys, or none if a key is not finite.
template <class Key>
line_vector<int> lines_sorted_by(int count, Key key)
{
    struct keyed
    {
        double key;
        int line;
    };
    std::vector<keyed> lines(count);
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

/// For a square matrix. Returns nothing unless a sample of rows finds the start nearly optimal.
inline std::optional<assignment_hint<double>> sorted_start(const gain_matrix<double>& gains)
{
    const int size = gains.size(row_side);
    const auto columns_between = [&](int first, int last) {
        return lines_sorted_by(
            size, [&](int column) { return gains(last)[column] - gains(first)[column]; });
    };
    // Any two different rows find the outermost columns, and these order the rows.
    int second = size / 2;
    while (second + 1 < size && std::equal(gains(0), gains(0) + size, gains(second)))
        ++second;
    line_vector<int> columns = columns_between(0, second);
    if (columns.empty())
        return std::nullopt;
    const line_vector<int> rows = lines_sorted_by(
        size, [&](int row) { return gains(row)[columns.back()] - gains(row)[columns.front()]; });
    if (rows.empty() || (columns = columns_between(rows.front(), rows.back())).empty())
        return std::nullopt;

    // From one column to the next, the price rises by the mean of what their two rows would pay.
    assignment_hint<double> hint{{line_vector<double>(), line_vector<double>(size, 0)},
                                 line_vector<int>(size)};
    line_vector<double>& prices = hint.duals[column_side];
    hint.column_of[rows[0]] = columns[0];
    for (int place = 1; place < size; ++place)
    {
        const auto rise = [&](int row) {
            return gains(row)[columns[place]] - gains(row)[columns[place - 1]];
        };
        prices[columns[place]] =
            prices[columns[place - 1]] + (rise(rows[place - 1]) + rise(rows[place])) / 2;
        hint.column_of[rows[place]] = columns[place];
    }
    if (!std::isfinite(prices[columns.back()]))
        return std::nullopt;

    constexpr int samples = 8;
    int preferred = 0; // Columns that the rows of the sample would rather have.
    for (int place = size / samples / 2; place < size; place += size / samples)
    {
        const double* const own = gains(rows[place]);
        const double profit = own[columns[place]] - prices[columns[place]];
        for (int column = 0; column < size; ++column)
            preferred += own[column] - prices[column] > profit ? 1 : 0;
    }
    if (preferred > size / 2)
        return std::nullopt;
    return hint;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
