// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A molecule with all that its record says, such as charges, hydrogens and stereochemistry.

#ifndef COMMON_SUBTREE_CHEMISTRY_STRUCTURE_HPP
#define COMMON_SUBTREE_CHEMISTRY_STRUCTURE_HPP

#include "chemistry/chemistry.hpp"
#include "chemistry/stereo.hpp"
#include "readers/tree/labelled_tree.hpp"

#include <GraphMol/RWMol.h>

#include <cstddef>
#include <memory>
#include <vector>

namespace chemistry
{
struct structure
{
    /// Reads the record again, and drops the fragments that `atoms` lacks and the plain hydrogens.
    explicit structure(const readers::labelled_tree& atoms);

    bool has_stereo() const;

    std::unique_ptr<RDKit::RWMol> molecule;
    std::vector<unsigned> atom_of; // By vertex.
};

/// The same pairs, in RDKit's numbers.
atom_images images_of(const structure& first, const structure& second, const atom_map& pairs);
} // namespace chemistry

#endif
