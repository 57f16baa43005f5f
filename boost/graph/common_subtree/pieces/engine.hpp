// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the front asks of the search for several pieces.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_ENGINE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_ENGINE_HPP

#include <boost/graph/common_subtree/rings/bbp_solver.hpp>
#include <boost/graph/common_subtree/trees/engine.hpp>

#include <array>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The search adds piece costs to weights, so the scores must hold this many times the sums of one
/// piece.
inline constexpr int piece_headroom = 3;

// Each returns the weight of all pieces, or nothing if no pair is allowed. Unless `mapping` is
// null, it gets the pieces one after the other, and `from` is `none` at the first pair of each. No
// graph may be empty. The piece cost is not negative, and at most `largest_skip_cost`.

template <class Score>
std::optional<Score> find_subtree_pieces(const engine_input<Score>& input, Score piece_cost,
                                         std::vector<embedded_pair>* mapping);

template <class Score>
std::optional<Score> find_embedding_pieces(const engine_input<Score>& input, Score piece_cost,
                                           std::vector<embedded_pair>* mapping);

/// Also tells whether all searches in cages ended within their budget. `from` only marks the
/// pieces.
template <class Score>
bbp_outcome<Score> find_subgraph_pieces(const weighed_ring_graph& g, const weighed_ring_graph& h,
                                        const tree_weights<Score>& weights, Score piece_cost,
                                        const bbp_options& options, work_control& control,
                                        std::vector<embedded_pair>* mapping);

/// What turns one rooted forest into another. Vertices are items.
struct forest_changes
{
    using pair_list = std::vector<std::array<int, 2>>;

    pair_list mapping;
    std::array<std::vector<int>, 2> unpaired; // Of G and of H.
    pair_list moved;
    pair_list relabelled;
    pair_list reordered;
};

/// Both forests number their labels alike.
struct shared_labels
{
    const int* of_g;
    const int* of_h;
    int count;
};

/// The input must be rooted. A pair gains 1 if its labels are equal.
template <class Score>
forest_changes find_difference(const engine_input<Score>& input, Score piece_cost,
                               shared_labels labels);
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
