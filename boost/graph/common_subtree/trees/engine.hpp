// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the front asks of the engine for one pair of forests. The engine knows no type of the
// user's.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ENGINE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ENGINE_HPP

#include <boost/graph/common_subtree/core/needs.hpp>
#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/common_subtree/forest/rooting.hpp>

#include <array>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
struct engine_input
{
    using score_type = Score;

    const flat_forest& g; // Gives the rows.
    const flat_forest& h; // Gives the lanes.
    tree_weights<Score> weights;
    rooting asked;
    std::array<branch, 2> roots; // Of G and H, unless `asked` is `rooting::none`.
    work_control& control;
};

/// A mapped vertex pair and the edge pair that leads to it, which is `none` for the first.
struct mapped_pair
{
    std::array<int, 2> vertices;
    std::array<int, 2> edges;
};

/// A mapped vertex pair of an embedding, and the two paths that lead to it from an earlier pair.
struct embedded_pair
{
    std::array<int, 2> vertices;
    int from; // The earlier pair's place in the mapping, or `none` for the first.
    std::array<std::vector<int>, 2> skipped;
};

// Each returns the best weight, or nothing if no pair is allowed. It fills `mapping` unless that is
// null. Neither forest may be empty, and `input` must ask for no more than `Needs`.

template <class Score, needs Needs = need::all>
std::optional<Score> find_subtree(const engine_input<Score>& input,
                                  plain_vector<mapped_pair>* mapping);

template <class Score, needs Needs = need::all>
std::optional<Score> find_embedding(const engine_input<Score>& input,
                                    std::vector<embedded_pair>* mapping);

/// The weight that `find_subtree` gives without roots, where it is a number of vertices and can be
/// found without flattening the graphs. Otherwise 0, as where one of them is no forest.
template <class Score, needs Needs = need::all>
Score find_largest_size(const std::array<unchecked_graph, 2>& graphs,
                        const tree_weights<Score>& weights, work_control& control);

template <class Score>
struct occurrence
{
    Score weight;
    plain_vector<mapped_pair> mapping; // The first pair has the pattern's root.
};

template <class Score>
using occurrence_list = std::vector<occurrence<Score>>;

/// The heaviest occurrence of G at each place in H, the heaviest first. G must be one tree. Without
/// roots in `input`, its root is the one that it hangs from.
template <class Score, needs Needs = need::all>
occurrence_list<Score> find_occurrences(const engine_input<Score>& input);
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
