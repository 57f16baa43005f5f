// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Duals and pairs for a dense solve to start from.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_HINT_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_HINT_HPP

#include <boost/graph/assignment/sides.hpp>
#include <boost/graph/support/line_vector.hpp>

#include <array>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Any part may be missing or poor.
template <class Score>
struct assignment_hint
{
    std::array<line_vector<Score>, 2> duals; // By side.
    line_vector<int> column_of;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
