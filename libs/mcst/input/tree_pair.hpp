// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two trees, and what a comparison finds in them.

#ifndef COMMON_SUBTREE_MCST_INPUT_TREE_PAIR_HPP
#define COMMON_SUBTREE_MCST_INPUT_TREE_PAIR_HPP

#include "chemistry/chemistry.hpp"
#include "readers/tree/labelled_tree.hpp"

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace mcst
{
using tree_pair = std::array<readers::labelled_tree, 2>;

/// A vertex of the first tree and one of the second.
using vertex_pair = std::pair<std::size_t, std::size_t>;
using mapping = std::vector<vertex_pair>;

/// For each pair of a mapping, its piece. Pieces count from 0, and their pairs come piece after
/// piece. Empty unless several pieces were asked for.
using chemistry::piece_numbers;
using chemistry::split_into_pieces;

inline std::size_t count_pieces(const piece_numbers& piece_of)
{
    return piece_of.empty() ? 0 : piece_of.back() + 1;
}

/// An edge of an embedding that skips vertices in at least one tree.
struct detour
{
    vertex_pair from;
    vertex_pair to;
    std::array<std::vector<int>, 2> skipped; // In their order on the way.
};

/// The mapped vertices of the first tree (side 0) or of the second.
inline std::vector<int> mapped_vertices(const mapping& pairs, int side)
{
    std::vector<int> vertices;
    vertices.reserve(pairs.size());
    for (const auto& [u, v] : pairs)
        vertices.push_back(static_cast<int>(side == 0 ? u : v));
    return vertices;
}
} // namespace mcst

#endif
