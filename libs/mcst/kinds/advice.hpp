// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Hints at a better option, where the default kind of match would mislead.

#ifndef COMMON_SUBTREE_MCST_KINDS_ADVICE_HPP
#define COMMON_SUBTREE_MCST_KINDS_ADVICE_HPP

#include "mcst/input/match.hpp"
#include "mcst/input/tree_pair.hpp"

namespace mcst
{
/// For a collection, judged by one of its trees.
void advise(const readers::labelled_tree& tree, const match_options& match);

/// For two trees and their common subtree.
void advise(const tree_pair& trees, const mapping& pairs, const match_options& match);
} // namespace mcst

#endif
