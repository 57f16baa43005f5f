// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A vector that allocates nothing while it is as short as those of a molecule.

#ifndef BOOST_GRAPH_SUPPORT_SHORT_VECTOR_HPP
#define BOOST_GRAPH_SUPPORT_SHORT_VECTOR_HPP

#include <boost/graph/support/plain_vector.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class T>
using short_vector = plain_vector<T>;
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
