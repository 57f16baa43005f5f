// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The molecules of a series, each with the place of their core.

#ifndef COMMON_SUBTREE_CHEMISTRY_PLACED_SERIES_HPP
#define COMMON_SUBTREE_CHEMISTRY_PLACED_SERIES_HPP

#include "chemistry/chemistry.hpp"
#include "chemistry/structure.hpp"

#include <utility>
#include <vector>

namespace chemistry
{
/// For each atom of the core, an atom of one molecule in RDKit's numbers.
using placement = std::vector<unsigned>;

struct placed_series
{
    /// Chooses, of all places of the core in each molecule, one at which it bears much the same
    /// groups as in the others. The choice is a local optimum.
    explicit placed_series(const series& given);

    /// Allows at each atom and bond what some molecule has there, or anything if asked to.
    RDKit::RWMol query(bool any_element = false, bool any_bond = false) const;

    std::vector<structure> structures;
    std::vector<placement> placements;                // By molecule.
    std::vector<std::pair<unsigned, unsigned>> bonds; // Between atoms of the core.
};

/// For each atom of the molecule, whether it is in the core.
std::vector<bool> core_atoms(const RDKit::ROMol& molecule, const placement& place);
} // namespace chemistry

#endif
