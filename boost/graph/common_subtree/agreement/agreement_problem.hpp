// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the front and the collections ask of the engine for agreement subtrees.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_AGREEMENT_PROBLEM_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_AGREEMENT_PROBLEM_HPP

#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/forest/flat_forest.hpp>

#include <array>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A root with one child is a leaf of the unrooted tree, but not of the rooted one.
inline bool is_leaf(const flat_forest& forest, int v, int root)
{
    return forest.degree(v) <= (v == root ? 0 : 1);
}

struct taxon_forest
{
    const flat_forest& forest;
    const int* taxa; // By vertex, and read at leaves only. A leaf with `none` agrees with nothing.
    int root;        // `none` in both forests for the unrooted problem.
};

/// A vertex of the first forest and one of the second.
using agreeing_pair = std::array<int, 2>;

/// Returns the most leaves that agree. Unless `mapping` is null, it receives those leaves, and
/// after them the vertices where they branch.
BOOST_GRAPH_ENGINE_INLINE int find_agreement(const taxon_forest& first, const taxon_forest& second,
                                             work_control& control,
                                             std::vector<agreeing_pair>* mapping);
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/agreement/find_agreement.ipp>
#endif

#endif
