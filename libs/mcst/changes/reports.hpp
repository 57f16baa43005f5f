// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The changes, for a person and for a program.

#ifndef COMMON_SUBTREE_MCST_CHANGES_REPORTS_HPP
#define COMMON_SUBTREE_MCST_CHANGES_REPORTS_HPP

#include "mcst/changes/difference.hpp"

#include <string>

namespace mcst
{
/// In colour if standard output is a terminal, unless NO_COLOR is set.
void print_changes(const difference& changes);

void print_changes_as_json(const difference& changes);

/// An indented outline in SVG, in which all that is the same is folded.
std::string draw_changes(const difference& changes, const std::string& title);
} // namespace mcst

#endif
