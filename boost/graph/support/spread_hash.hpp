// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Fibonacci hashing, for the tables that number labels and subtrees.

#ifndef BOOST_GRAPH_SUPPORT_SPREAD_HASH_HPP
#define BOOST_GRAPH_SUPPORT_SPREAD_HASH_HPP

#include <boost/graph/support/config.hpp>

#include <cstddef>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A place in a table of 2^bits entries that depends on all bits of the key.
constexpr std::size_t spread_hash(std::uint64_t key, int bits)
{
    return static_cast<std::size_t>(key * 0x9e3779b97f4a7c15U >> (64 - bits));
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
