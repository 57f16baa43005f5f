// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Arrays that begin on a cache line.

#ifndef BOOST_GRAPH_SUPPORT_LINE_VECTOR_HPP
#define BOOST_GRAPH_SUPPORT_LINE_VECTOR_HPP

#include <boost/graph/support/plain_vector.hpp>

#include <cstddef>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The scores in a cache line. Arrays that are read in packs are padded to a multiple of it.
template <class T>
inline constexpr int line_size = static_cast<int>(cache_line_bytes / sizeof(T));

constexpr int round_up(int count, int multiple)
{
    return (count + multiple - 1) / multiple * multiple;
}

/// Begins on a cache line, and leaves new numbers undefined.
template <class T>
using line_vector = plain_vector<T, true>;
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
