// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The separate parts of a forest or a salt, of which a match in one piece covers only one.

#ifndef COMMON_SUBTREE_MCST_INPUT_PARTS_HPP
#define COMMON_SUBTREE_MCST_INPUT_PARTS_HPP

#include "mcst/input/match.hpp"
#include "readers/text/source.hpp"
#include "readers/tree/labelled_tree.hpp"

#include <cstddef>
#include <optional>

namespace mcst
{
std::size_t count_parts(const readers::labelled_tree& tree);

/// Says what a match leaves out of a tree that has several parts. `matched` is one of its vertices
/// in the match, if there is just one match.
void warn_of_other_parts(const readers::labelled_tree& tree, std::optional<std::size_t> matched,
                         const readers::source& from, const match_options& match = {});
} // namespace mcst

#endif
