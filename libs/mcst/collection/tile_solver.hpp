// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Compares the entries of a tile, by any kind of match.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_TILE_SOLVER_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_TILE_SOLVER_HPP

#include "mcst/collection/options.hpp"
#include "mcst/collection/tile.hpp"
#include "mcst/kinds/scoring.hpp"

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace mcst
{
/// Which pairs of a tile whose rows are its columns are asked for.
enum class own_pairs
{
    all,
    from_diagonal,
    above_diagonal
};

class tile_solver
{
public:
    /// `scores` is copied for each tile, so that the labels of finished tiles are not kept.
    tile_solver(const collection_options& given, scoring scores)
        : m_given(given), m_scores(std::move(scores))
    {
    }

    /// In order, each pair that has a match and reaches the tile's least similarity.
    void find_pairs(const tile& part, own_pairs which,
                    const std::function<void(const found_pair&)>& report,
                    std::function<bool(double)> progress = {}) const;

    /// The best `most` columns for the only row.
    std::vector<found_pair> search(const tile& part, std::size_t most) const;

private:
    const collection_options& m_given;
    scoring m_scores;
};
} // namespace mcst

#endif
