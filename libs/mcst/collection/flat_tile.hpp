// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The entries of a tile and the options of the match, as the library compares them.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_FLAT_TILE_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_FLAT_TILE_HPP

#include "mcst/collection/tile.hpp"
#include "mcst/input/match.hpp"
#include "mcst/kinds/scoring.hpp"
#include "store/shapes.hpp"

#include <boost/graph/common_subtree/collection/match_rules.hpp>

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace mcst
{
class flat_tile
{
public:
    template <class Total>
    using rules = boost::graph::detail::match_rules<Total>;

    /// `columns` may be empty, and then the rows are the columns. Both hold consecutive slices.
    flat_tile(const match_options& match, scoring scores, const std::vector<const slice*>& rows,
              const std::vector<const slice*>& columns);

    const boost::graph::detail::flat_collection& all() const { return m_all; }

    /// Nothing unless all weights are 0 or 1 and the skip cost is whole.
    std::optional<rules<std::int64_t>> integer_rules() const;

    /// With all weights and costs multiplied by `scale()`. They refer to this object.
    rules<double> real_rules() const;

    /// The power of ten that makes all weights and costs whole, so that sums are exact.
    /// Otherwise 1.
    double scale() const { return m_scale.value_or(1); }

private:
    void add(const slice& entries);
    void add_edge_labels(const store::shape& entry, const std::vector<std::string_view>& texts,
                         std::vector<int>& numbers);
    int number_of_piece(std::string_view label, double length);
    double scaled(double weight) const;

    template <class Total>
    rules<Total> shared_rules() const;

    const match_options& m_match;
    scoring m_scores;
    std::optional<double> m_scale;
    int m_no_taxon;
    boost::graph::detail::flat_collection m_all;
    std::map<std::pair<int, double>, int> m_pieces; // With --lengths, the numbers of edges.
};
} // namespace mcst

#endif
