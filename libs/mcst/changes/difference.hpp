// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Pairs the vertices of two versions, and lists the changes that follow from the pairs.

#ifndef COMMON_SUBTREE_MCST_CHANGES_DIFFERENCE_HPP
#define COMMON_SUBTREE_MCST_CHANGES_DIFFERENCE_HPP

#include "mcst/changes/tree_version.hpp"
#include "mcst/input/match.hpp"

#include <string>
#include <vector>

namespace mcst
{
struct difference
{
    /// Of `match`, only the order and the resources count.
    difference(tree_version old_version, tree_version new_version, const match_options& match);

    tree_version before;
    tree_version after;
    bool is_ordered;

    // In the order of the file. Only `inserted` holds vertices of `after`.
    std::vector<int> removed;
    std::vector<int> inserted;
    std::vector<int> moved;
    std::vector<int> relabelled;
    std::vector<int> reordered;

    /// Such as "2 removed, 1 moved", or "none".
    std::string summary() const;

    /// Warns where the versions differ in what is not compared, such as the lengths of edges.
    void warn_of_other_differences() const;
};
} // namespace mcst

#endif
