// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the points within a distance. Only near_points.cpp sees the R-tree, which is slow to
// compile.

#ifndef COMMON_SUBTREE_MCST_KINDS_NEAR_POINTS_HPP
#define COMMON_SUBTREE_MCST_KINDS_NEAR_POINTS_HPP

#include "mcst/input/positions.hpp"

#include <functional>
#include <vector>

namespace mcst
{
/// For a vertex of the first tree, some of the second. The list is valid until the thread's next
/// call.
using partner_lists = std::function<const std::vector<int>&(int)>;

/// Lists, in rising order, the points of `second` that are at most `radius` from one of `first`.
/// Both must outlive the result.
partner_lists near_points(const position_list& first, const position_list& second, double radius);
} // namespace mcst

#endif
