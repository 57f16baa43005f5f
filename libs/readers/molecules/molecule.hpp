// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads a molecule as its atoms and bonds, or as its block-cut tree.

#ifndef COMMON_SUBTREE_READERS_MOLECULES_MOLECULE_HPP
#define COMMON_SUBTREE_READERS_MOLECULES_MOLECULE_HPP

#include "readers/tree/tree_builder.hpp"

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

namespace readers
{
inline constexpr std::size_t max_atoms = 2000;

/// The labels of a molecule's edges. The last stands for every type that has no name here.
inline constexpr std::array<std::string_view, 6> bond_names{"single",   "double", "triple",
                                                            "aromatic", "dative", "other"};

enum class notation
{
    smiles,
    mol_block
};

inline notation notation_of(std::string_view record)
{
    return record.find('\n') == std::string_view::npos ? notation::smiles : notation::mol_block;
}

/// Adds the molecule to `out.tree`: its heavy atoms and their bonds if `out.options` allows cycles,
/// and otherwise its block-cut tree. Returns why it cannot, or an empty string. Threads may call
/// this and all below at the same time.
std::string add_molecule(std::string_view record, notation written, std::size_t line,
                         tree_builder& out);

/// Of a molecule read as atoms, the first part that has the most of them. Ids stay as they are.
labelled_tree largest_fragment(const labelled_tree& atoms);

/// Of a molecule read as atoms, what it is read as where cycles are not allowed.
labelled_tree block_tree(const labelled_tree& atoms);

/// A label of a block tree that any version of RDKit has spelt, as this version spells it. Only
/// those of ring systems can differ.
std::string respell_label(std::string_view label);

// The steps that need RDKit.

/// Who spells the labels of ring systems, such as "RDKit 2022.09.3". Empty without RDKit.
std::string label_spelling();

/// Sets the atoms and bonds. An atom's id is its place in the record, counting from 1. Returns why
/// it cannot, or an empty string.
std::string read_atoms(std::string_view record, notation written, std::size_t line,
                       const source& from, labelled_tree& atoms);

/// The canonical SMILES of a ring system without what is attached to it. Each label is an element,
/// with a colon after it if the atom is aromatic.
std::string ring_smiles(const labelled_tree& ring);

/// What `ring_smiles` gives for the ring system in `smiles`. Any other text comes back as it is.
std::string respell_ring(const std::string& smiles);
} // namespace readers

#endif
