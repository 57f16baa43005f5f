// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the entries of a matrix that some matching of the required size can take.
//
// A huge gain that none can take still forces huge duals, whose rounding drowns the other gains.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_USABLE_PAIRS_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_USABLE_PAIRS_HPP

#include <boost/graph/assignment/dense/gain_matrix.hpp>
#include <boost/graph/assignment/sparse/largest_matching.hpp>
#include <boost/graph/assignment/ties/exchange_graph.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <optional>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Some rows and some columns, by side.
using matrix_part = std::array<line_vector<int>, 2>;

/// The two parts of a `largest_matching`, or nothing if `matching` could have more pairs.
template <class Matching, class Score>
std::optional<std::array<matrix_part, 2>> split_largest(const Matching& matching,
                                                        const gain_matrix<Score>& gains)
{
    const int rows = gains.size(row_side);
    const int columns = gains.size(column_side);
    line_vector<int> all_rows(rows);
    std::iota(all_rows.begin(), all_rows.end(), 0);
    line_vector<int> mates(rows + columns, none);
    for (const int row : all_rows)
        if (const int column = matching.mate(row_side, row); column != none)
            mates[mates[row] = rows + column] = row;
    const largest_matching largest(all_rows, mates, [&](int row, auto visit) {
        for (int column = 0; column < columns; ++column)
            if (gains(row)[column] != Matching::forbidden)
                visit(rows + column);
    });
    std::array<matrix_part, 2> parts;
    for (int v = 0; v < rows + columns; ++v)
    {
        if (largest.mate(v) != mates[v])
            return std::nullopt;
        parts[largest.is_crowded(v)][v < rows ? row_side : column_side].push_back(
            v < rows ? v : v - rows);
    }
    return parts;
}

template <class Score>
gain_matrix<Score> gains_within(const matrix_part& part, const gain_matrix<Score>& gains)
{
    const auto& [rows, columns] = part;
    gain_matrix<Score> own(static_cast<int>(rows.size()), static_cast<int>(columns.size()));
    for (int i = 0; i < own.size(row_side); ++i)
        for (int j = 0; j < own.size(column_side); ++j)
            own(i)[j] = gains(rows[i])[columns[j]];
    return own;
}

/// The gains with every entry forbidden that no complete matching takes. `matching` is complete.
template <class Matching, class Score>
gain_matrix<Score> usable_gains(const Matching& matching, const gain_matrix<Score>& gains)
{
    const tight_graph usable =
        without_unused_options(tight_graph(matching, gains, highest_score<Score>()));
    gain_matrix<Score> trimmed(gains.size(row_side), gains.size(column_side));
    for (int row = 0; row < gains.size(row_side); ++row)
        std::fill_n(trimmed(row), gains.size(column_side), Matching::forbidden);
    usable.for_each_pair([&](int row, int option) {
        trimmed(row)[usable.column[option]] = gains(row)[usable.column[option]];
    });
    return trimmed;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
