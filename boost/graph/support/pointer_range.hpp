// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Some consecutive elements of an array, which must outlive this.

#ifndef BOOST_GRAPH_SUPPORT_POINTER_RANGE_HPP
#define BOOST_GRAPH_SUPPORT_POINTER_RANGE_HPP

#include <boost/graph/support/config.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class T>
struct pointer_range
{
    const T* first;
    const T* last;

    const T* begin() const { return first; }
    const T* end() const { return last; }
    int size() const { return static_cast<int>(last - first); }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
