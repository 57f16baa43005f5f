// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two integers in one, so that all sorting of pairs is a single function to compile.

#ifndef BOOST_GRAPH_SUPPORT_PACKED_PAIR_HPP
#define BOOST_GRAPH_SUPPORT_PACKED_PAIR_HPP

#include <boost/config.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Where neither integer is negative, these compare as pairs do.
using packed_pair = std::uint64_t;

constexpr packed_pair pack_pair(int first, int second)
{
    return packed_pair(std::uint32_t(first)) << 32 | std::uint32_t(second);
}

constexpr int first_of(packed_pair pair)
{
    return static_cast<int>(pair >> 32);
}

constexpr int second_of(packed_pair pair)
{
    return static_cast<int>(static_cast<std::uint32_t>(pair));
}

BOOST_NOINLINE inline void sort_pairs(plain_vector<packed_pair>& pairs)
{
    std::sort(pairs.begin(), pairs.end());
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
