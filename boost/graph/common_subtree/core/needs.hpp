// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What a call can need of an engine. A header-only call compiles nothing else.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORE_NEEDS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORE_NEEDS_HPP

#include <boost/graph/support/config.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A set of the bits in `need`. The front knows it from the keywords and the types of the maps.
using needs = unsigned;

struct need
{
    static constexpr needs threads = 1;
    static constexpr needs edge_weights = 2;
    static constexpr needs candidates = 4;
    static constexpr needs order = 8;
    // What the vertex weights may be known to depend on:
    static constexpr needs constant_weights = 16;
    static constexpr needs equal_labels = 32;
    static constexpr needs scored_labels = 64;

    static constexpr needs all = ~0U;
};

/// Whether a set has any of `wanted`.
constexpr bool has(needs set, needs wanted)
{
    return (set & wanted) != 0;
}

/// The set to instantiate an engine for. The compiled library has one engine for all calls.
constexpr needs built_for([[maybe_unused]] needs set)
{
#ifdef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
    return need::all;
#else
    return set;
#endif
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
