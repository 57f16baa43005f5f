// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The ties of one matching, which only listing and counting compile.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_LAST_TIES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_LAST_TIES_HPP

#include <boost/graph/assignment/ties/tight_graph.hpp>
#include <boost/graph/common_subtree/trees/recurrence/row_evaluator.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// All matchings that are as good as the evaluator's last `match`.
template <class Score>
tight_graph last_ties(const row_evaluator<Score>& evaluator, Score tolerance)
{
    const solved_matching<Score> last = evaluator.last_matching();
    return {last.state, [&last](int child) { return last.gains[child]; }, tolerance};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
