// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Packs of scores, on the vector extension of GCC and Clang. Elsewhere a pack is a single score.
// Eigen's packets would not do: they have no 16-bit integers.

#ifndef BOOST_GRAPH_SUPPORT_SIMD_HPP
#define BOOST_GRAPH_SUPPORT_SIMD_HPP

#include <boost/graph/support/instruction_set.hpp>
#include <boost/graph/support/line_vector.hpp>

#include <cstddef>
#include <cstring>

#define BOOST_GRAPH_SIMD_UNROLL BOOST_GRAPH_UNROLL(16)
#ifdef __GNUC__
#define BOOST_GRAPH_SIMD_INLINE inline __attribute__((always_inline))
#else
#define BOOST_GRAPH_SIMD_INLINE inline
#endif

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
template <class T>
inline constexpr int lane_count = lanes_in<T>(this_instruction_set);

template <class T, int Lanes>
struct pack_of
{
#ifdef __GNUC__
    using type [[gnu::vector_size(Lanes * sizeof(T))]] = T;
#endif
};

template <class T>
struct pack_of<T, 1>
{
    using type = T;
};

template <class T>
using pack = typename pack_of<T, lane_count<T>>::type;

template <class T>
BOOST_GRAPH_SIMD_INLINE pack<T> load(const T* from)
{
    pack<T> value;
    std::memcpy(&value, from, sizeof value);
    return value;
}

template <class T>
BOOST_GRAPH_SIMD_INLINE void store(T* to, pack<T> value)
{
    std::memcpy(to, &value, sizeof value);
}

template <class T>
BOOST_GRAPH_SIMD_INLINE pack<T> broadcast(T value)
{
    return value - pack<T>{};
}

template <class Pack>
BOOST_GRAPH_SIMD_INLINE Pack larger(Pack a, Pack b)
{
    return a > b ? a : b;
}

template <class Pack>
BOOST_GRAPH_SIMD_INLINE Pack smaller(Pack a, Pack b)
{
    return a < b ? a : b;
}

/// The largest or smallest lane of a pack.
template <bool Largest, class T, int Lanes = lane_count<T>>
BOOST_GRAPH_SIMD_INLINE T extreme_lane(typename pack_of<T, Lanes>::type value)
{
    if constexpr (Lanes == 1)
        return value;
    else
    {
        typename pack_of<T, Lanes / 2>::type half[2];
        std::memcpy(half, &value, sizeof value);
        return extreme_lane<Largest, T, Lanes / 2>(Largest ? larger(half[0], half[1])
                                                           : smaller(half[0], half[1]));
    }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
