// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// One record of a molecule file as a block-cut tree. Only this needs RDKit.

#ifndef COMMON_SUBTREE_READERS_MOLECULE_HPP
#define COMMON_SUBTREE_READERS_MOLECULE_HPP

#include "readers/tree_builder.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace readers
{
inline constexpr std::size_t max_atoms = 2000;

enum class notation
{
    smiles,
    mol_block
};

/// Adds the molecule's vertices and edges to `out.tree`. Returns why it cannot, or an empty string.
std::string add_molecule(std::string_view record, notation written, std::size_t line,
                         tree_builder& out);
} // namespace readers

#endif
