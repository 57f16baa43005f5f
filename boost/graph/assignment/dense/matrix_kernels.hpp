// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The vectorised passes over a matrix that come before the searches.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_MATRIX_KERNELS_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_MATRIX_KERNELS_HPP

#include <boost/graph/assignment/dense/dense_matching.hpp>
#include <boost/graph/assignment/dense/gain_matrix.hpp>
#include <boost/graph/assignment/magnitude_range.hpp>
#include <boost/graph/assignment/offer.hpp>

#include <cstddef>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// `profit_maxima` splits a row into sections of as many columns as this,
inline constexpr int section_columns = 64;
/// and a section into groups: the columns whose indices are equal modulo this.
inline constexpr int groups_per_section = 8;
/// `common_profit` merges the groups into as many classes as this.
inline constexpr int profit_classes = 32;

/// Lines of equal length, each of which begins `stride` values after the one before.
template <class Value>
struct strided_lines
{
    Value* first;
    std::ptrdiff_t stride;
    std::ptrdiff_t count;
    std::ptrdiff_t length;

    Value* operator[](std::ptrdiff_t line) const { return first + line * stride; }
};

/// What is known of some gains, of which those above a certain magnitude are huge.
template <class Score>
struct gain_split
{
    Score largest_small = 0; // In magnitude.
    Score best_huge = -infinite_score<Score>();
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
template <class Score>
struct matrix_kernels : search_kernels<Score>
{
    /// Augments from each row that is unsettled, and returns whether all could be settled. On short
    /// rows, calling a kernel for each scan would take a good part of the time.
    BOOST_GRAPH_INLINE_ALL_CALLS static bool augment_rows(search_state<Score>& state,
                                                          const gain_matrix<Score>& gains)
    {
        dense_matching<Score> matching;
        search_state<Score>& own = matching;
        own = std::move(state);
        bool feasible = true;
        for (int row = 0; row < matching.size(row_side); ++row)
            if (matching.is_unsettled(row_side, row))
                feasible &= matching.augment(gains, row_side, row, row);
        state = std::move(own);
        return feasible;
    }

    /// Multiplies floating entries by `sign`, and forbids the gains that are at most `cutoff`.
    /// Returns the range of the others, which reaches infinity if one is NaN.
    static magnitude_range<Score> to_gains(const strided_lines<const Score>& entries, Score sign,
                                           Score cutoff, Score* gains, std::ptrdiff_t stride)
    {
        constexpr std::ptrdiff_t lanes = lane_count<Score>;
        const auto [first, entry_stride, count, length] = entries;
        if (length == 0)
            return {};
        Score padded[lanes];
        const bool is_short = length < lanes;
        const std::ptrdiff_t last = is_short ? 0 : length - lanes; // May overlap the pack before.

        const pack<Score> infinite = broadcast(infinite_score<Score>());
        pack<Score> largest{};
        pack<Score> smallest = broadcast(highest_score<Score>());
        pack<Score> nan_if_bad{};
        for (std::ptrdiff_t line = 0; line < count; ++line, gains += stride)
        {
            const Score* const own = first + line * entry_stride;
            for (std::ptrdiff_t i = 0; is_short && i < lanes; ++i)
                padded[i] = own[i < length ? i : 0];
            const Score* const from = is_short ? padded : own;
            Score* const to = is_short ? padded : gains;
            for (std::ptrdiff_t place = 0;;)
            {
                const pack<Score> gain = load(from + place) * sign;
                const auto is_forbidden = gain <= broadcast(cutoff);
                const pack<Score> allowed = is_forbidden ? pack<Score>{} : gain;
                const auto size = larger<pack<Score>>(allowed, -allowed);
                largest = larger(largest, size);
                smallest = smaller(smallest, size == 0 ? infinite : size);
                nan_if_bad += size;
                store(to + place, is_forbidden ? -infinite : gain);
                if ((place += lanes) <= last)
                    continue;
                if (place >= length)
                    break;
                place = last;
            }
            for (std::ptrdiff_t i = 0; is_short && i < length; ++i)
                gains[i] = padded[i];
        }
        return {extreme_lane<false, Score>(smallest),
                extreme_lane<true, Score>(nan_if_bad >= 0 ? largest : infinite)};
    }

    /// Adds a padded row to what `found` describes.
    static void split_gains(const Score* gains, int count, Score huge_above,
                            gain_split<Score>& found)
    {
        const pack<Score> lowest = broadcast(-infinite_score<Score>());
        pack<Score> largest_small = broadcast(found.largest_small);
        pack<Score> best_huge = broadcast(found.best_huge);
        for (std::ptrdiff_t j = 0; j < count; j += lane_count<Score>)
        {
            const pack<Score> gain = load(gains + j);
            const auto size = larger<pack<Score>>(gain, -gain);
            const auto is_huge = size > broadcast(huge_above);
            largest_small = larger(largest_small, is_huge ? lowest : size);
            best_huge = larger(best_huge, is_huge ? gain : lowest);
        }
        found = {extreme_lane<true, Score>(largest_small), extreme_lane<true, Score>(best_huge)};
    }

    /// Finds the best gain in each of `count` columns and, unless `best_row` is null, its row. That
    /// goes down the columns, and so is for small matrices.
    static void column_maxima(const Score* gains, std::ptrdiff_t stride, int rows, int count,
                              Score* best, Score* best_row)
    {
        constexpr std::ptrdiff_t lanes = lane_count<Score>;
        for (std::ptrdiff_t j = 0; best_row && j < count; j += lanes)
        {
            pack<Score> most = load(gains + j);
            pack<Score> where{};
            pack<Score> here{};
            for (int row = 1; row < rows; ++row)
            {
                const pack<Score> gain = load(gains + row * stride + j);
                here += broadcast(Score(1));
                where = gain > most ? here : where;
                most = larger(most, gain);
            }
            store(best + j, most);
            store(best_row + j, where);
        }
        for (int row = 0; !best_row && row < rows; ++row, gains += stride)
            for (std::ptrdiff_t j = 0; j < count; j += lanes)
                store(best + j,
                      row == 0 ? load(gains + j) : larger(load(best + j), load(gains + j)));
    }

    /// The two best profits of a padded row. A profit is a gain, raised to `least_gain`, less its
    /// column's price.
    static offer best_offer(const Score* gains, const Score* prices, int count, Score least_gain)
    {
        constexpr std::ptrdiff_t lanes = lane_count<Score>;
        constexpr std::ptrdiff_t step = line_size<Score>;
        const pack<Score> least = broadcast(least_gain);
        pack<Score> best[step / lanes];
        pack<Score> second[step / lanes];
        BOOST_GRAPH_SIMD_UNROLL
        for (std::ptrdiff_t p = 0; p < step / lanes; ++p)
            best[p] = second[p] = broadcast(offer::no_profit);
        for (std::ptrdiff_t j = 0; j < count; j += step)
        {
            BOOST_GRAPH_SIMD_UNROLL
            for (std::ptrdiff_t p = 0; p < step / lanes; ++p)
            {
                const pack<Score> profit =
                    larger(load(gains + j + p * lanes), least) - load(prices + j + p * lanes);
                second[p] = larger(second[p], smaller(best[p], profit));
                best[p] = larger(best[p], profit);
            }
        }
        offer found;
        Score tops[step];
        BOOST_GRAPH_SIMD_UNROLL
        for (std::ptrdiff_t p = 0; p < step / lanes; ++p)
        {
            store(tops + p * lanes, best[p]);
            found.second = larger(found.second, extreme_lane<true, Score>(second[p]));
        }
        for (int i = 0; i < step; ++i)
            found.consider(i, tops[i]);
        while (found.head != none
               && larger(gains[found.head], least_gain) - prices[found.head] != found.best)
            found.head += step;
        return found;
    }

    /// The best profit in each group of a padded row.
    static void profit_maxima(const Score* gains, const Score* prices, int count, Score least_gain,
                              Score* maxima)
    {
        constexpr std::ptrdiff_t lanes = lane_count<Score>;
        constexpr std::ptrdiff_t packs = groups_per_section / lanes;
        const pack<Score> least = broadcast(least_gain);
        for (std::ptrdiff_t first = 0; first < count;
             first += section_columns, maxima += groups_per_section)
        {
            pack<Score> best[packs];
            BOOST_GRAPH_SIMD_UNROLL
            for (std::ptrdiff_t p = 0; p < packs; ++p)
                best[p] = broadcast(-infinite_score<Score>());
            const std::ptrdiff_t end =
                first + section_columns < count ? first + section_columns : count;
            for (std::ptrdiff_t j = first; j < end; j += groups_per_section)
            {
                BOOST_GRAPH_SIMD_UNROLL
                for (std::ptrdiff_t p = 0; p < packs; ++p)
                    best[p] =
                        larger<pack<Score>>(best[p], larger(load(gains + j + p * lanes), least)
                                                         - load(prices + j + p * lanes));
            }
            BOOST_GRAPH_SIMD_UNROLL
            for (std::ptrdiff_t p = 0; p < packs; ++p)
                store(maxima + p * lanes, best[p]);
        }
    }

    /// From those maxima, padded to whole classes: the highest profit that `wanted` classes reach.
    /// So at least as many columns reach it, and usually few more.
    static Score common_profit(const Score* maxima, int count, int wanted)
    {
        constexpr std::ptrdiff_t lanes = lane_count<Score>;
        Score best[profit_classes];
        for (std::ptrdiff_t i = 0; i < profit_classes; i += lanes)
        {
            pack<Score> own = load(maxima + i);
            for (std::ptrdiff_t j = i + profit_classes; j < count; j += profit_classes)
                own = larger(own, load(maxima + j));
            store(best + i, own);
        }
        pack<Score> common = broadcast(-infinite_score<Score>());
        for (std::ptrdiff_t i = 0; i < profit_classes; i += lanes)
        {
            const pack<Score> own = load(best + i);
            // A comparison of packs gives -1 for true, and one of single scores 1.
            decltype((own < decltype(own){}) + 0) reaching{};
            BOOST_GRAPH_SIMD_UNROLL
            for (const Score other : best)
                reaching += broadcast(other) >= own;
            common = larger(common, (lanes > 1 ? -reaching : reaching) >= wanted ? own : common);
        }
        return extreme_lane<true, Score>(common);
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
