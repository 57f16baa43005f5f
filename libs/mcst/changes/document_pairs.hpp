// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The fewest changes are not always those that a reader of XML or JSON sees. They would take a
// `true` that went in one place and came in another for a move, and two swapped values for two
// renamed keys.

#ifndef COMMON_SUBTREE_MCST_CHANGES_DOCUMENT_PAIRS_HPP
#define COMMON_SUBTREE_MCST_CHANGES_DOCUMENT_PAIRS_HPP

#include "mcst/changes/tree_version.hpp"

namespace mcst
{
/// Pairs the equal keys and attributes of each pair, and gives up the moves and renamings that only
/// chance speaks for. If `is_ordered`, it then marks what is reordered.
void revise_document_pairs(tree_version& before, tree_version& after, bool is_ordered);
} // namespace mcst

#endif
