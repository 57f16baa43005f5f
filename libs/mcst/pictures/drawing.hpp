// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The pictures of two trees and a mapping.

#ifndef COMMON_SUBTREE_MCST_PICTURES_DRAWING_HPP
#define COMMON_SUBTREE_MCST_PICTURES_DRAWING_HPP

#include "mcst/input/tree_pair.hpp"
#include "mcst/pictures/graphviz.hpp"

#include <array>
#include <string>
#include <vector>

namespace mcst
{
/// For `option::check`.
std::string objection_to_picture(const std::string& path);

/// Throws if the trees are too large.
void check_drawable(const tree_pair& trees);

/// The trees are glued along the mapping, laid out once, and drawn apart. So a vertex and its image
/// have the same place in their halves, and they also have the same colour. Of several pieces, each
/// has one colour.
std::string draw_side_by_side(const tree_pair& trees, const mapping& pairs,
                              const std::vector<detour>& detours,
                              const std::array<std::string, 2>& titles, picture_format format,
                              const piece_numbers& piece_of = {});

/// Two phylogenies that face each other, with lines between their equal taxa.
/// `taxa` are by vertex, and negative where there is none. The second tree's branches are turned,
/// and unless `is_rooted` its root is moved, so that the lines of the taxa that agree do not cross.
std::string draw_tanglegram(const tree_pair& trees, const std::array<std::vector<int>, 2>& taxa,
                            const mapping& pairs, const std::array<std::string, 2>& titles,
                            bool is_rooted, picture_format format);
} // namespace mcst

#endif
