// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The public types of searches and of all pairs.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_COLLECTION_TYPES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_COLLECTION_TYPES_HPP

#include <cstddef>
#include <limits>

namespace boost::graph
{
/// What two members of a collection are to have in common. For the keyword `match_by`.
enum class match_kind
{
    subtree,
    embedding,
    agreement,
    subgraph
};

namespace detail
{
/// The `min_similarity` that leaves out nothing.
inline constexpr double any_similarity = -std::numeric_limits<double>::infinity();
} // namespace detail

template <class Weight>
struct common_subtree_hit
{
    std::size_t index; ///< In the collection.
    Weight weight;
    double similarity;
};

/// A hit among graphs with rings.
template <class Weight>
struct common_subgraph_hit
{
    std::size_t index;
    Weight weight;
    double similarity;
    bool is_proven; ///< False if the search budget ran out, so that a heavier match may exist.
};

template <class Weight>
struct common_subtree_pair
{
    std::size_t first;
    std::size_t second;
    Weight weight;
    double similarity;
    bool is_proven; ///< Always true for trees.
};
} // namespace boost::graph

#endif
