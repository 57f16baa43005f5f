// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Another name for `plain_vector`.

#ifndef BOOST_GRAPH_SUPPORT_LARGE_VECTOR_HPP
#define BOOST_GRAPH_SUPPORT_LARGE_VECTOR_HPP

#include <boost/graph/support/plain_vector.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class T>
using large_vector = plain_vector<T>;
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
