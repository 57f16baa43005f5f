// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Compares the entries of a tile, by any kind of match.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_TILE_SOLVER_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_TILE_SOLVER_HPP

#include "mcst/collection/batch.hpp"
#include "mcst/collection/options.hpp"
#include "mcst/kinds/scoring.hpp"

#include <cstddef>
#include <functional>
#include <optional>

namespace mcst
{
/// Which pairs of a tile whose rows are its columns are asked for.
enum class own_pairs
{
    all,
    from_diagonal,
    above_diagonal
};

/// The rows and columns of its pairs count from the tile's corner.
class tile_solver
{
public:
    /// `scores` is copied for each tile, so that the labels of finished tiles are not kept.
    tile_solver(const collection_options& given, scoring scores);

    /// In order, each pair that has a match and reaches the tile's least similarity.
    void find_pairs(const tile& part, own_pairs which,
                    const std::function<void(const found_pair&)>& report,
                    const std::function<bool(double)>& progress = {}) const;

    /// The best `most` columns for each query.
    found_pairs search(const tile& part, std::size_t most) const;

private:
    template <class Action>
    void with_keywords(const scoring& scores, std::size_t threads, double least,
                       Action action) const;

    found_pairs search_slices(const std::vector<slice>& queries, const slice* first,
                              const slice* end, std::size_t threads, double least,
                              std::size_t most) const;

    const collection_options& m_given;
    scoring m_scores;
    std::optional<double> m_scale; // What the weights are multiplied by, if that makes them whole.
};
} // namespace mcst

#endif
