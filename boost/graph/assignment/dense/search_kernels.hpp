// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The inner loop of a search for an augmenting path, where the dense solver spends its time.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_SEARCH_KERNELS_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_SEARCH_KERNELS_HPP

#include <boost/graph/assignment/dense/matching_state.hpp>
#include <boost/graph/support/simd.hpp>

#include <cstddef>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// One side of a `matching_state`, padded to `count` lines.
template <class Score>
struct search_arrays
{
    const Score* dual;
    const Score* taken;
    Score* distance;
    int count;
};

/// The nearest open line, which is a free one on a tie, and the distance to the nearest free line.
template <class Score>
struct nearest_line
{
    int line;
    Score distance;
    Score to_free;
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

    /// Lowers them through a further line, whose distance and dual sum to `base`.
    static nearest_line<Score> relax(const Score* gains, Score base,
                                     const search_arrays<Score>& side)
    {
        return scan<false>(gains, base, side);
    }

private:
    template <bool IsFirst>
    static BOOST_GRAPH_SIMD_INLINE nearest_line<Score> scan(const Score* gains, Score base,
                                                            const search_arrays<Score>& side)
    {
        constexpr int lanes = lane_count<Score>;
        constexpr int step = line_size<Score>;
        const auto [dual, taken, distance, count] = side;

        const pack<Score> from = broadcast(base);
        pack<Score> low[step / lanes];
        pack<Score> low_free[step / lanes];
        BOOST_GRAPH_SIMD_UNROLL
        for (int p = 0; p < step / lanes; ++p)
            low[p] = low_free[p] = broadcast(matching_state<Score>::infinite);
        for (std::ptrdiff_t line = 0; line < count; line += step)
        {
            BOOST_GRAPH_SIMD_UNROLL
            for (std::ptrdiff_t p = 0; p < step / lanes; ++p)
            {
                const std::ptrdiff_t j = line + p * lanes;
                pack<Score> d = from - load(gains + j) + load(dual + j);
                if constexpr (!IsFirst)
                    d = smaller(d, load(distance + j));
                store(distance + j, d);
                low[p] = smaller(low[p], d);
                low_free[p] = smaller(low_free[p], larger(d, load(taken + j)));
            }
        }

        pack<Score> all = low[0];
        pack<Score> all_free = low_free[0];
        BOOST_GRAPH_SIMD_UNROLL
        for (int p = 1; p < step / lanes; ++p)
        {
            all = smaller(all, low[p]);
            all_free = smaller(all_free, low_free[p]);
        }
        const Score least = extreme_lane<false, Score>(all);
        const Score least_free = extreme_lane<false, Score>(all_free);
        if (least >= matching_state<Score>::unreachable)
            return {none, least, least_free};

        // The minima tell the position within a cache line, so only that position is searched.
        const bool free = least_free <= least;
        Score minima[step];
        BOOST_GRAPH_SIMD_UNROLL
        for (std::ptrdiff_t p = 0; p < step / lanes; ++p)
            store(minima + p * lanes, free ? low_free[p] : low[p]);
        int line = 0;
        while (minima[line] != least)
            ++line;
        while (distance[line] != least || (free && taken[line] > 0))
            line += step;
        return {line, least, least_free};
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
