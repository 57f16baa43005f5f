// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The steps of a matching by subsets, with one matching in each lane of a pack. The vertices of the
// smaller side are the *members*. A table has a pack for each subset of them, and the vertices of
// the other side are added to it in turn.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_LANES_SUBSET_TABLES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_LANES_SUBSET_TABLES_HPP

#include <boost/config.hpp>
#include <boost/graph/support/simd.hpp>

#include <cassert>
#include <cstddef>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The size and the lowest member of each of the first subsets.
template <int Count>
struct subset_facts
{
    unsigned char size[Count] = {};
    unsigned char lowest[Count] = {};

    constexpr subset_facts()
    {
        for (int s = 1; s < Count; ++s)
        {
            size[s] = static_cast<unsigned char>(size[s / 2] + s % 2);
            lowest[s] = static_cast<unsigned char>(s % 2 == 1 ? 0 : lowest[s / 2] + 1);
        }
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
template <class Score>
class subset_tables
{
    using vector = pack<Score>;

public:
    static constexpr int max_bits = 9;

    // In a small table, entry S is the best matching that uses no member outside S.

    /// The table of one vertex, which gains `gain(b)` with member b.
    template <int Bits, class Gain>
    static BOOST_GRAPH_SIMD_INLINE void begin(vector* best, Gain gain)
    {
        best[0] = vector{};
        BOOST_GRAPH_SIMD_UNROLL
        for (int s = 1; s < 1 << Bits; ++s)
            best[s] = larger<vector>(gain(facts.lowest[s]), best[s & (s - 1)]);
    }

    /// Adds another: best[S] = max(best[S], best[S - b] + gain(b) for b in S).
    template <int Bits, class Gain>
    static BOOST_GRAPH_SIMD_INLINE void absorb(vector* best, Gain gain)
    {
        BOOST_GRAPH_SIMD_UNROLL
        for (int s = (1 << Bits) - 1; s > 0; --s)
        {
            BOOST_GRAPH_SIMD_UNROLL
            for (int b = 0; b < Bits; ++b)
                if (const int rest = s & ~(1 << b); rest != s)
                    best[s] =
                        larger<vector>(rest == 0 ? gain(b) : vector(best[rest] + gain(b)), best[s]);
        }
    }

    // A large table needs gains that are not negative, so that every member may as well be matched.
    // In the table with n *spare* vertices, entry S is the best matching of S to the first |S| + n
    // vertices. So sides of about equal size need only one or two tables, not one for each vertex.

    /// Makes a table from `fewer`, which has one spare vertex less, and is null for the first:
    ///
    ///     to[S] = max(fewer[S], to[S - b] + gains[(|S| - 1) * step + b] for b in S).
    ///
    /// The two may be the same.
    BOOST_NOINLINE static void sweep(vector* to, const vector* fewer, int bits, const vector* gains,
                                     std::ptrdiff_t step)
    {
        assert(bits > low_bits && bits <= max_bits);
        sweep_chunk<true>(to, fewer, 0, gains, step);
        for (std::ptrdiff_t chunk = 1; chunk < 1 << (bits - low_bits); ++chunk)
            sweep_chunk<false>(to, fewer, chunk, gains, step);
    }

    /// Raises `by_size[|S|]` to `first[S] + second[all but S]`, for each S.
    static BOOST_GRAPH_SIMD_INLINE void join(vector* by_size, const vector* first,
                                             const vector* second, int bits)
    {
        second += (1 << bits) - 1;
        for (int chunk = 0; chunk < 1 << (bits - low_bits); ++chunk, first += width)
        {
            vector* const to = by_size + facts.size[chunk];
            vector most[low_bits + 1];
            BOOST_GRAPH_SIMD_UNROLL
            for (int size = 0; size <= low_bits; ++size)
                most[size] = to[size];
            BOOST_GRAPH_SIMD_UNROLL
            for (int s = 0; s < width; ++s)
                most[facts.size[s]] =
                    larger<vector>(first[s] + second[-chunk * width - s], most[facts.size[s]]);
            BOOST_GRAPH_SIMD_UNROLL
            for (int size = 0; size <= low_bits; ++size)
                to[size] = most[size];
        }
    }

private:
    /// The lowest members are unrolled. A *chunk* has the subsets that agree in all others.
    static constexpr int low_bits = 3;
    static constexpr int width = 1 << low_bits;
    static constexpr subset_facts<1 << (max_bits - low_bits)> facts{};

    template <bool IsFirst>
    static BOOST_GRAPH_SIMD_INLINE void sweep_chunk(vector* to, const vector* fewer,
                                                    std::ptrdiff_t chunk, const vector* gains,
                                                    std::ptrdiff_t step)
    {
        const std::ptrdiff_t first_gain = (IsFirst ? -1 : facts.size[chunk] - 1) * step;
        vector next[width] = {};
        if (fewer)
        {
            BOOST_GRAPH_SIMD_UNROLL
            for (int s = 0; s < width; ++s)
                next[s] = fewer[chunk * width + s];
        }
        for (std::ptrdiff_t rest = chunk; !IsFirst && rest != 0; rest &= rest - 1)
        {
            const vector* const smaller_sets = to + (chunk ^ (rest & -rest)) * width;
            const vector* const gain = gains + first_gain + low_bits + facts.lowest[rest];
            BOOST_GRAPH_SIMD_UNROLL
            for (int s = 0; s < width; ++s)
                next[s] = larger<vector>(smaller_sets[s] + gain[facts.size[s] * step], next[s]);
        }
        BOOST_GRAPH_SIMD_UNROLL
        for (int s = 0; s < width; ++s)
        {
            BOOST_GRAPH_SIMD_UNROLL
            for (int b = 0; b < low_bits; ++b)
                if (const int rest = s & ~(1 << b); rest != s)
                {
                    const vector gain = gains[first_gain + facts.size[s] * step + b];
                    next[s] = larger<vector>(
                        IsFirst && rest == 0 ? gain : vector(next[rest] + gain), next[s]);
                }
            to[chunk * width + s] = next[s];
        }
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
