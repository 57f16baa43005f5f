// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The best weights of many small trees against many others, in one run of the recurrence.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FOREST_BATCH_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FOREST_BATCH_HPP

#include <boost/graph/common_subtree/trees/engine.hpp>

#include <memory>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A member of a collection, whose items and edges are numbered on from those of the one before.
struct batch_member
{
    const flat_forest* forest;
    int first_item;
    int first_edge;
    int root = none; // Of a rooted problem. Without one, each tree stays as it hangs.
};

struct batch_columns;

/// Several members of H fill the lanes, and several of G share their equal subtrees. The rounding
/// of a floating weight depends on which members are weighed together, but not on the threads.
template <class Score>
class forest_batch
{
public:
    /// Weighs embeddings if `weights` has skip costs. The members must outlive this.
    forest_batch(const std::vector<batch_member>& columns, const tree_weights<Score>& weights,
                 rooting asked, work_control& control);
    forest_batch(const forest_batch&) = delete;
    forest_batch& operator=(const forest_batch&) = delete;
    ~forest_batch();

    /// Sets `out[row * columns + column]` to the best weight, or to a score that is not allowed.
    /// Several threads may call this at once. Progress advances by one for each vertex pair.
    void weigh(const std::vector<batch_member>& rows, Score* out, int threads) const;

private:
    std::unique_ptr<const batch_columns> m_columns;
    tree_weights<Score> m_weights;
    rooting m_asked;
    work_control& m_control;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/answers/forest_batch.ipp>
#endif

#endif
