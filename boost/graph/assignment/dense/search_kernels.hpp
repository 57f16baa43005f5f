// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The inner loop of a search for an augmenting path, where the dense solver spends its time.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_SEARCH_KERNELS_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_SEARCH_KERNELS_HPP

#include <boost/graph/assignment/dense/matching_state.hpp>
#include <boost/graph/support/simd.hpp>

#include <array>
#include <cstddef>
#include <cstring>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// One side of a `matching_state`, padded to `count` lines.
template <class Score>
struct search_arrays
{
    Score* dual;
    const Score* taken;
    Score* distance;
    int count;
    int first; // Among lines that tie, the kernels look at this one before the others.
};

/// The nearest open line, which is a free one on a tie, and the distance to the nearest free line.
template <class Score>
struct nearest_line
{
    int line;
    Score distance;
    Score to_free;
};

/// The nearest line, which is a free one on a tie, and the distance to the second nearest.
template <class Score>
struct nearest_two
{
    int line;
    Score distance;
    Score second;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
template <class Score>
class search_kernels
{
public:
    /// Sets the distances of one side from the gains of a line of the other.
    static nearest_line<Score> begin_search(const Score* gains, const search_arrays<Score>& side)
    {
        return scan<true>(gains, 0, side);
    }

    /// Lowers them through a further line, whose distance and dual sum to `base`. First it makes
    /// the dual and the distance of the line `closed` infinite, unless that is `none`.
    static nearest_line<Score> relax(const Score* gains, Score base,
                                     const search_arrays<Score>& side, int closed)
    {
        if (closed != none)
        {
            // Loading a pack would have to wait long for a store to one of its lanes.
            static constexpr std::array<Score, 2 * lanes> masks = one_infinite();
            const int lane = closed & (lanes - 1);
            const pack<Score> mask = load(masks.data() + lanes - lane);
            for (Score* const own : {side.dual + closed - lane, side.distance + closed - lane})
                store(own, larger(load(own), mask));
        }
        return scan<false>(gains, base, side);
    }

    /// The distances are those of `begin_search`, but are not stored.
    static nearest_two<Score> two_nearest(const Score* gains, const search_arrays<Score>& side)
    {
        const auto [dual, taken, distance, count, first] = side;
        minima all;
        minima free;
        minima second;
        for (std::ptrdiff_t line = 0; line < count; line += step)
        {
            BOOST_GRAPH_SIMD_UNROLL
            for (std::ptrdiff_t p = 0; p < packs; ++p)
            {
                const std::ptrdiff_t j = line + p * lanes;
                const pack<Score> d = load(dual + j) - load(gains + j);
                second.low[p] = smaller(second.low[p], larger(all.low[p], d));
                all.low[p] = smaller(all.low[p], d);
                free.low[p] = smaller(free.low[p], larger(d, load(taken + j)));
            }
        }
        pack<Score> low = all.low[0];
        pack<Score> next = second.low[0];
        BOOST_GRAPH_SIMD_UNROLL
        for (int p = 1; p < packs; ++p)
        {
            next = smaller(smaller(next, second.low[p]), larger(low, all.low[p]));
            low = smaller(low, all.low[p]);
        }
        nearest_two<Score> found = two_least<lanes>(low, next);
        if (found.distance < matching_state<Score>::unreachable)
            found.line = locate(all, free, found.distance, free.least(), side,
                                [&](std::ptrdiff_t j) { return side.dual[j] - gains[j]; });
        return found;
    }

private:
    static constexpr int lanes = lane_count<Score>;
    static constexpr int step = line_size<Score>;
    static constexpr int packs = step / lanes;

    /// The least distance so far at each position within a cache line.
    struct minima
    {
        pack<Score> low[packs];

        BOOST_GRAPH_SIMD_INLINE minima()
        {
            BOOST_GRAPH_SIMD_UNROLL
            for (int p = 0; p < packs; ++p)
                low[p] = broadcast(matching_state<Score>::infinite);
        }

        BOOST_GRAPH_SIMD_INLINE Score least() const
        {
            pack<Score> all = low[0];
            BOOST_GRAPH_SIMD_UNROLL
            for (int p = 1; p < packs; ++p)
                all = smaller(all, low[p]);
            return extreme_lane<false, Score>(all);
        }
    };

    static constexpr std::array<Score, 2 * lanes> one_infinite()
    {
        std::array<Score, 2 * lanes> masks{};
        for (int i = 0; i < 2 * lanes; ++i)
            masks[i] = i == lanes ? infinite_score<Score>() : Score(-infinite_score<Score>());
        return masks;
    }

    /// Of all lanes, from the least and the second least of each.
    template <int Lanes>
    static BOOST_GRAPH_SIMD_INLINE nearest_two<Score>
    two_least(typename pack_of<Score, Lanes>::type low, typename pack_of<Score, Lanes>::type next)
    {
        if constexpr (Lanes == 1)
            return {none, low, next};
        else
        {
            typename pack_of<Score, Lanes / 2>::type lows[2];
            typename pack_of<Score, Lanes / 2>::type nexts[2];
            std::memcpy(lows, &low, sizeof low);
            std::memcpy(nexts, &next, sizeof next);
            return two_least<Lanes / 2>(
                smaller(lows[0], lows[1]),
                smaller(smaller(nexts[0], nexts[1]), larger(lows[0], lows[1])));
        }
    }

    template <bool IsFirst>
    static BOOST_GRAPH_SIMD_INLINE nearest_line<Score> scan(const Score* gains, Score base,
                                                            const search_arrays<Score>& side)
    {
        const auto [dual, taken, distance, count, first] = side;
        const pack<Score> from = broadcast(base);
        minima all;
        minima free;
        for (std::ptrdiff_t line = 0; line < count; line += step)
        {
            BOOST_GRAPH_SIMD_UNROLL
            for (std::ptrdiff_t p = 0; p < packs; ++p)
            {
                const std::ptrdiff_t j = line + p * lanes;
                pack<Score> d = from - load(gains + j) + load(dual + j);
                if constexpr (!IsFirst)
                    d = smaller(d, load(distance + j));
                store(distance + j, d);
                all.low[p] = smaller(all.low[p], d);
                free.low[p] = smaller(free.low[p], larger(d, load(taken + j)));
            }
        }
        const Score least = all.least();
        const Score to_free = free.least();
        if (least >= matching_state<Score>::unreachable)
            return {none, least, to_free};
        return {locate(all, free, least, to_free, side,
                       [&](std::ptrdiff_t j) { return side.distance[j]; }),
                least, to_free};
    }

    /// The minima tell the position within a cache line, so only that position is searched.
    template <class Distance>
    static BOOST_GRAPH_SIMD_INLINE int locate(const minima& all, const minima& free, Score least,
                                              Score to_free, const search_arrays<Score>& side,
                                              Distance distance)
    {
        const bool is_free = to_free <= least;
        Score lows[2 * step]; // Twice over, to go on from any position.
        BOOST_GRAPH_SIMD_UNROLL
        for (std::ptrdiff_t p = 0; p < 2 * packs; ++p)
            store(lows + p * lanes, is_free ? free.low[p % packs] : all.low[p % packs]);
        const auto first = static_cast<unsigned>(side.first);
        std::size_t position = first % step;
        while (lows[position] > least)
            ++position;
        std::ptrdiff_t line = first - first % step + position % step;
        const std::ptrdiff_t count = side.count;
        while (distance(line) > least || (is_free && side.taken[line] > 0))
            if (BOOST_GRAPH_UNLIKELY((line += step) >= count))
                line -= count;
        return static_cast<int>(line);
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
