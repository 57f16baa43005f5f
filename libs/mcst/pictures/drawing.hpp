// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The picture of two trees and a mapping.

#ifndef COMMON_SUBTREE_MCST_PICTURES_DRAWING_HPP
#define COMMON_SUBTREE_MCST_PICTURES_DRAWING_HPP

#include "mcst/input/tree_pair.hpp"

#include <array>
#include <cstddef>
#include <optional>
#include <string>

namespace mcst
{
inline constexpr std::size_t max_drawn_vertices = 50000;

enum class picture_format
{
    svg,
    dot
};

std::optional<picture_format> picture_format_of(const std::string& path);

/// Throws if the trees are too large.
void check_drawable(const tree_pair& trees);

/// The trees are glued along the mapping, laid out once, and drawn apart. So a vertex and its image
/// have the same place in their halves, and they also have the same colour. Of several pieces, each
/// has one colour.
std::string draw_side_by_side(const tree_pair& trees, const mapping& pairs,
                              const std::vector<detour>& detours,
                              const std::array<std::string, 2>& titles, picture_format format,
                              const piece_numbers& piece_of = {});
} // namespace mcst

#endif
