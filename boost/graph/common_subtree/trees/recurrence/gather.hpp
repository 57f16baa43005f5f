// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads scores from scattered places into a pack.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_GATHER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_GATHER_HPP

#include <boost/graph/support/simd.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// A *short pack* has at most eight lanes. Wider ones take longer to fill lane by lane.
template <class Score>
inline constexpr int short_pack_lanes = lane_count<Score> < 8 ? lane_count<Score> : 8;

template <class Score>
using short_pack = typename pack_of<Score, short_pack_lanes<Score>>::type;

/// As `load` and `store`, for a pack of any width.
template <class Pack, class Score>
BOOST_GRAPH_SIMD_INLINE Pack load_as(const Score* from)
{
    Pack value;
    std::memcpy(&value, from, sizeof value);
    return value;
}

template <class Pack, class Score>
BOOST_GRAPH_SIMD_INLINE void store_as(Score* to, Pack value)
{
    std::memcpy(to, &value, sizeof value);
}

/// `places[Lane]`, read together with its neighbour, since loads limit the speed of a gather.
template <std::size_t Lane>
BOOST_GRAPH_SIMD_INLINE std::ptrdiff_t read_place(const int* places)
{
    std::int64_t both = 0;
    std::memcpy(&both, places + Lane / 2 * 2, sizeof both);
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    constexpr bool is_high_half = Lane % 2 == 0;
#else
    constexpr bool is_high_half = Lane % 2 == 1;
#endif
    return is_high_half ? static_cast<std::ptrdiff_t>(both >> 32) : static_cast<int>(both);
}

template <class Score, std::size_t... Lane>
BOOST_GRAPH_SIMD_INLINE short_pack<Score> gather_lanes(const Score* from, const int* places,
                                                       std::index_sequence<Lane...>)
{
    if constexpr (sizeof...(Lane) == 1)
        return from[*places];
    else if constexpr (sizeof(Score) == 2)
    {
        // x86 inserts these straight from memory, which halves the instructions.
        short_pack<Score> scores{from[*places]};
        ((Lane > 0 ? void(scores[Lane] = from[places[Lane]]) : void()), ...);
        return scores;
    }
    else
        return short_pack<Score>{from[read_place<Lane>(places)]...};
}

/// `from[places[0]]`, `from[places[1]]` and so on.
template <class Score>
BOOST_GRAPH_SIMD_INLINE short_pack<Score> gather_short(const Score* from, const int* places)
{
    return gather_lanes(from, places, std::make_index_sequence<short_pack_lanes<Score>>());
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
