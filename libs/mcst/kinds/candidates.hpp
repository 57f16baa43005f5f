// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Which vertices of the second tree may be paired with each vertex of the first.

#ifndef COMMON_SUBTREE_MCST_KINDS_CANDIDATES_HPP
#define COMMON_SUBTREE_MCST_KINDS_CANDIDATES_HPP

#include "mcst/input/positions.hpp"
#include "mcst/kinds/scoring.hpp"

#include <functional>
#include <vector>

namespace mcst
{
/// For a vertex of the first tree, some of the second. The list is valid until the thread's next
/// call.
using partner_lists = std::function<const std::vector<int>&(int)>;

/// The library finds the allowed pairs by weighing each label against each. With many labels that
/// is too slow, so this reads them off the table. It takes the label numbers of both trees'
/// vertices, of which the first must outlive the result. That is empty if the library does better
/// alone: with few labels, or many allowed pairs.
partner_lists allowed_by_table(const scoring& scores, const std::vector<int>& first,
                               const std::vector<int>& second);

/// Lists, in rising order, the points of `second` that are at most `radius` from one of `first`,
/// which must outlive the result.
partner_lists near_points(const position_list& first, const position_list& second, double radius);
} // namespace mcst

#endif
