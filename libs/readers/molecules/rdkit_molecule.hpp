// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A record as RDKit's own molecule, for code that is built only with RDKit.

#ifndef COMMON_SUBTREE_READERS_MOLECULES_RDKIT_MOLECULE_HPP
#define COMMON_SUBTREE_READERS_MOLECULES_RDKIT_MOLECULE_HPP

#include "readers/molecules/molecule.hpp"

#include <GraphMol/RWMol.h>

#include <memory>
#include <string>

namespace readers
{
/// Not sanitised. Hydrogens are kept, so that the other atoms keep their numbers. An atom that
/// stands for a list of elements has none. Null or an exception if the record is not valid.
std::unique_ptr<RDKit::RWMol> parse_molecule(const std::string& record, notation written);
} // namespace readers

#endif
