// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Pictures of the hits of a search for molecules.

#ifndef COMMON_SUBTREE_MCST_KINDS_SUBGRAPH_COMPARISON_HPP
#define COMMON_SUBTREE_MCST_KINDS_SUBGRAPH_COMPARISON_HPP

#include "mcst/kinds/scoring.hpp"
#include "readers/tree/labelled_tree.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace mcst
{
inline constexpr std::size_t max_drawn_hits = 100;

struct captioned_molecule
{
    readers::labelled_tree atoms;
    std::vector<std::string> caption; // Lines of plain text.
};

/// An SVG grid of the query and its hits, in which each hit's common atoms are marked. All must be
/// molecules that were read as atoms, with their records.
std::string draw_hits(const captioned_molecule& query, const std::vector<captioned_molecule>& hits,
                      scoring& scores, const match_options& match);
} // namespace mcst

#endif
