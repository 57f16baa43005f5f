// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// From the entries of a user's matrix to gains, with a message for each that cannot be used.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_ENTRY_CONVERTER_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_ENTRY_CONVERTER_HPP

#include <boost/graph/assignment/dense/dense_matching.hpp>
#include <boost/graph/assignment/dense/gain_matrix.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The largest magnitude of an entry such that `pairs` of them can be summed in `Total`.
template <class Total>
constexpr Total entry_limit(std::ptrdiff_t pairs)
{
    const auto terms = static_cast<Total>(std::max<std::ptrdiff_t>(pairs, 1));
    return is_exact<Total> ? highest_score<Total>() / terms : highest_score<Total>() / 256 / terms;
}

template <class Entry, class Limit>
bool is_usable_entry(Entry entry, bool is_cost, Limit limit)
{
    return is_within(entry, limit) || is_forbidden(entry, is_cost);
}

/// Throws for an entry that is not usable.
template <class Entry>
[[noreturn]] void refuse_entry([[maybe_unused]] Entry entry, bool is_cost, std::ptrdiff_t row,
                               std::ptrdiff_t column)
{
    const std::string place =
        "the entry at row " + std::to_string(row) + ", column " + std::to_string(column);
    const std::string advice =
        std::string("; forbid a pair with ") + (is_cost ? "forbidden_cost" : "forbidden_weight");
    if constexpr (!is_exact<Entry>)
    {
        if (std::isnan(entry))
            throw std::invalid_argument(place + " is NaN");
        if (std::isinf(entry))
            throw std::invalid_argument(place + (is_cost ? " is -infinity" : " is +infinity")
                                        + advice);
    }
    throw std::overflow_error(place + " is so large that sums would overflow" + advice);
}

namespace BOOST_GRAPH_SIMD
{
template <class Score, class Entry>
Score to_gain(Entry entry, bool is_cost)
{
    const Score gain = static_cast<Score>(+entry) * (is_cost ? -1 : 1);
    if constexpr (is_exact<Entry>)
        return is_forbidden(entry, is_cost) ? dense_matching<Score>::forbidden : gain;
    else
        return gain;
}

/// Whether all gains are forbidden or within `limit`. False for NaN.
template <class Score>
bool are_within(const Score* gains, std::ptrdiff_t padded_count, Score limit)
{
    const pack<Score> high = broadcast(limit);
    const pack<Score> forbidden = broadcast(dense_matching<Score>::forbidden);
    const pack<Score> one = broadcast(Score(1));
    pack<Score> bad{};
    for (std::ptrdiff_t j = 0; j < padded_count; j += lane_count<Score>)
    {
        const pack<Score> gain = load(gains + j);
        const pack<Score> plain = gain == forbidden ? pack<Score>{} : gain;
        bad += larger<pack<Score>>(-plain, plain) <= high ? pack<Score>{} : one;
    }
    return extreme_lane<true, Score>(bad) == 0;
}

/// Fills `gains` from entries that lie row by row or else column by column. Returns false as soon
/// as one is not usable.
template <class Score, class Entry>
bool convert_entries(const Entry* entries, bool by_rows, bool is_cost, Score limit,
                     gain_matrix<Score>& gains)
{
    constexpr int band = 16; // Rows transposed together, so that each cache line is read once.
    const std::ptrdiff_t rows = gains.size(0);
    const std::ptrdiff_t columns = gains.size(1);
    for (int first = 0, end = 0; first < rows; first = end)
    {
        end = static_cast<int>(std::min<std::ptrdiff_t>(first + band, rows));
        for (int row = first; by_rows && row < end; ++row)
            std::transform(entries + row * columns, entries + (row + 1) * columns, gains(row),
                           [is_cost](Entry entry) { return to_gain<Score>(entry, is_cost); });
        for (std::ptrdiff_t column = 0; !by_rows && column < columns; ++column)
            for (int row = first; row < end; ++row)
                gains(row)[column] = to_gain<Score>(entries[column * rows + row], is_cost);
        if (!are_within(gains(first), gains(end) - gains(first), limit))
            return false;
    }
    return true;
}
} // namespace BOOST_GRAPH_SIMD
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
