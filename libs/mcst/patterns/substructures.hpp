// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where one molecule is a part of another, atom by atom.

#ifndef COMMON_SUBTREE_MCST_PATTERNS_SUBSTRUCTURES_HPP
#define COMMON_SUBTREE_MCST_PATTERNS_SUBSTRUCTURES_HPP

#include "mcst/kinds/tree_graph.hpp"

#include <vector>

namespace mcst
{
struct pattern_place
{
    double weight = 0;
    std::vector<int> images; // By vertex of the pattern. The first is the place.
};

/// One for each atom that the first atom of the connected `pattern` can be mapped to. The numbers
/// of the labels of atoms and bonds must be equal. A chain may lie on a ring.
std::vector<pattern_place> find_substructures(const tree_graph& pattern,
                                              const tree_graph& molecule);
} // namespace mcst

#endif
