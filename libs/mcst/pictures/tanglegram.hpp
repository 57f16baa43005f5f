// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Draws two phylogenies that face each other, with lines between their equal taxa.

#ifndef COMMON_SUBTREE_MCST_PICTURES_TANGLEGRAM_HPP
#define COMMON_SUBTREE_MCST_PICTURES_TANGLEGRAM_HPP

#include "mcst/pictures/drawing.hpp"

#include <array>
#include <string>
#include <vector>

namespace mcst
{
/// `taxa` are by vertex, and negative where there is none. The second tree's branches are turned,
/// and unless `is_rooted` its root is moved, so that the lines of the taxa that agree do not cross.
std::string draw_tanglegram(const tree_pair& trees, const std::array<std::vector<int>, 2>& taxa,
                            const mapping& pairs, const std::array<std::string, 2>& titles,
                            bool is_rooted, picture_format format);
} // namespace mcst

#endif
