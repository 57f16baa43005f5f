// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A vector that allocates nothing while it is as short as those of a molecule.

#ifndef BOOST_GRAPH_SUPPORT_SHORT_VECTOR_HPP
#define BOOST_GRAPH_SUPPORT_SHORT_VECTOR_HPP

#include <boost/container/small_vector.hpp>
#include <boost/graph/support/config.hpp>

#include <cstddef>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// With plain vectors, a third of the time for two molecules goes into allocating.
template <class T, std::size_t Length = 64>
using short_vector = container::small_vector<T, Length>;
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
