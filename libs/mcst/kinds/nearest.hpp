// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// --nearest and --max-distance

#ifndef COMMON_SUBTREE_MCST_KINDS_NEAREST_HPP
#define COMMON_SUBTREE_MCST_KINDS_NEAREST_HPP

#include "mcst/kinds/pieces.hpp"

namespace mcst
{
/// Of the heaviest mappings, one with the least sum of squared distances. Several pieces are as
/// heavy as without regard to distance, but need not be the nearest. Reports the RMSD as a finding.
/// Both graphs must have passed `check_positions`.
optimum find_nearest(const weighted_graphs& graphs);
} // namespace mcst

#endif
