// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// How the engine asks for weights, and the range that it needs them in.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RECURRENCE_PAIR_WEIGHTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RECURRENCE_PAIR_WEIGHTS_HPP

#include <boost/graph/support/score.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Says which vertices or edges of the row forest have the same weights.
struct item_labels
{
    const int* labels = nullptr; // By item. Not needed where `count` is 0 or 1.
    int count = 0;               // 0: any two items may differ.

    bool is_shared() const { return count > 0; }
    bool is_constant() const { return count == 1; }
    int operator[](int item) const { return count > 1 ? labels[item] : count == 1 ? 0 : item; }
};

/// The weights of vertex pairs or of edge pairs. One virtual call a row keeps the engine
/// independent of the user's types, so it is compiled once for each kind of score.
template <class Score>
class pair_weights
{
public:
    /// Writes the weights of the row forest's `item` against each of `others`.
    virtual void fill(int item, const int* others, int count, Score* out) const = 0;

    item_labels labels;

    /// By item of the lane forest. If set, `others` must hold these in place of the items, which
    /// spares `fill` a look-up for each pair.
    const int* other_keys = nullptr;

protected:
    pair_weights() = default;
    pair_weights(const pair_weights&) = default;
    pair_weights& operator=(const pair_weights&) = default;
    ~pair_weights() = default;
};

template <class Score>
struct tree_weights
{
    const pair_weights<Score>& vertices;
    const pair_weights<Score>& edges;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
