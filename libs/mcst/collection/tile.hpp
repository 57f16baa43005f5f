// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A tile: some entries against some others, with all that is needed to compare them anywhere.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_TILE_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_TILE_HPP

#include <boost/graph/common_subtree/collection/collection_types.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace mcst
{
/// Consecutive entries of one block.
struct slice
{
    std::string shapes;      // Of the whole block.
    std::size_t skipped = 0; // The block's entries before the slice.
    std::size_t size = 0;
    std::size_t first_row = 0; // In the collection, from 0.

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/)
    {
        archive& shapes& skipped& size& first_row;
    }
};

/// Consecutive slices.
using tile_side = std::vector<slice>;

struct tile
{
    tile_side rows;    // In a search, the query.
    tile_side columns; // Empty if they are the rows.
    double least = 0;  // The similarity to reach, if `has_least`.
    bool has_least = false;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/)
    {
        archive& rows& columns& least& has_least;
    }
};

/// `first` and `second` are rows of the collection, from 0. In a search, `first` is 0.
using found_pair = boost::graph::common_subtree_pair<double>;

/// The result of a tile, as it is sent and kept.
std::string write_pairs(const std::vector<found_pair>& pairs);
std::vector<found_pair> read_pairs(std::string_view bytes);
} // namespace mcst

#endif
