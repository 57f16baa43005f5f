// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two trees, and a mapping between them.

#ifndef COMMON_SUBTREE_MCST_TREE_PAIR_HPP
#define COMMON_SUBTREE_MCST_TREE_PAIR_HPP

#include "readers/labelled_tree.hpp"

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace mcst
{
using tree_pair = std::array<readers::labelled_tree, 2>;

/// Pairs of vertices of the two trees.
using mapping = std::vector<std::pair<std::size_t, std::size_t>>;
} // namespace mcst

#endif
