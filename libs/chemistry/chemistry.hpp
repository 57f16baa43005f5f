// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What two molecules have in common, in the forms that chemists use. Every tree here is a molecule
// that was read as its atoms. Without RDKit there are none, and these functions throw.

#ifndef COMMON_SUBTREE_CHEMISTRY_CHEMISTRY_HPP
#define COMMON_SUBTREE_CHEMISTRY_CHEMISTRY_HPP

#include "readers/tree/labelled_tree.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace chemistry
{
/// Pairs of vertices of a first and a second molecule, which induce the same graph in both.
using atom_map = std::vector<std::pair<std::size_t, std::size_t>>;

/// Where the common part is symmetric, changes `pairs` so that most stereochemistry is alike.
/// Returns the vertices of `first` at which it is opposite even so.
std::vector<std::size_t> align_stereo(const readers::labelled_tree& first,
                                      const readers::labelled_tree& second, atom_map& pairs);

struct pattern
{
    std::string smarts;
    bool has_all_stereo = true; // Of that which the molecules share.
};

/// A pattern that both molecules match. Where they differ, it allows the element or bond of either.
pattern common_smarts(const readers::labelled_tree& first, const readers::labelled_tree& second,
                      const atom_map& pairs);

enum class structure_format
{
    smiles,
    sd
};

struct cut_molecule
{
    std::string text;        // A file of one molecule.
    bool is_in_first = true; // Whether a search for substructures finds it there.
    bool is_in_second = true;
    bool has_all_stereo = true;
};

/// The mapped atoms of `first`, with hydrogens where bonds were cut, and with the stereochemistry
/// that `second` shares. That may also be a graph that is no molecule.
cut_molecule common_structure(const readers::labelled_tree& first,
                              const readers::labelled_tree& second, const atom_map& pairs,
                              structure_format format);

struct panel
{
    const readers::labelled_tree* molecule;
    std::vector<std::string> caption; // Lines, with XML's special characters escaped.
    atom_map pairs;                   // From the molecule of the first panel to this one.
};

using warning_sink = std::function<void(const std::string&)>;

/// An SVG picture in which each molecule is turned like the first, and its mapped atoms are marked.
std::string draw_grid(const std::vector<panel>& panels, const warning_sink& warn);

/// Likewise, but the first is marked too, and all atoms have their numbers.
std::string draw_comparison(const panel& first, const panel& second, const warning_sink& warn);
} // namespace chemistry

#endif
