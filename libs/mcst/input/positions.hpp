// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where the vertices of a tracing or a molecule lie in space.

#ifndef COMMON_SUBTREE_MCST_INPUT_POSITIONS_HPP
#define COMMON_SUBTREE_MCST_INPUT_POSITIONS_HPP

#include "readers/text/source.hpp"
#include "readers/tree/labelled_tree.hpp"

#include <vector>

namespace mcst
{
using position_list = std::vector<readers::labelled_tree::position>;

/// By vertex. Empty if the tree has none.
position_list positions_of(const readers::labelled_tree& tree);

/// Throws `input_error` unless distances to this tree mean something.
void check_positions(const readers::labelled_tree& tree, const readers::source& from);

inline double squared_distance(const position_list::value_type& a,
                               const position_list::value_type& b)
{
    const double x = a[0] - b[0];
    const double y = a[1] - b[1];
    const double z = a[2] - b[2];
    return x * x + y * y + z * z;
}
} // namespace mcst

#endif
