// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The changes as an indented outline, in which all that is the same is folded.

#ifndef COMMON_SUBTREE_MCST_CHANGES_PICTURE_HPP
#define COMMON_SUBTREE_MCST_CHANGES_PICTURE_HPP

#include "mcst/changes/difference.hpp"

#include <string>

namespace mcst
{
/// As SVG.
std::string draw_changes(const difference& changes, const std::string& title);
} // namespace mcst

#endif
