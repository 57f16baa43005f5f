// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What two molecules have in common, in the forms that chemists use. Every tree here is a molecule
// that was read as its atoms. Without RDKit there are none, and these functions throw.

#ifndef COMMON_SUBTREE_CHEMISTRY_CHEMISTRY_HPP
#define COMMON_SUBTREE_CHEMISTRY_CHEMISTRY_HPP

#include "readers/tree/labelled_tree.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace chemistry
{
/// Pairs of vertices of a first and a second molecule, which induce the same graph in both.
using atom_map = std::vector<std::pair<std::size_t, std::size_t>>;

/// For each pair its piece, counting from 0, or empty for one piece. Each piece is an `atom_map` by
/// itself, and bonds between pieces are not common.
using piece_numbers = std::vector<std::size_t>;

/// Without numbers, the pairs are one piece.
inline std::vector<atom_map> split_into_pieces(const atom_map& pairs, const piece_numbers& piece_of)
{
    std::vector<atom_map> pieces;
    for (std::size_t i = 0; i < pairs.size(); ++i)
    {
        const std::size_t piece = piece_of.empty() ? 0 : piece_of[i];
        pieces.resize(std::max(pieces.size(), piece + 1));
        pieces[piece].push_back(pairs[i]);
    }
    return pieces;
}

/// The vertices of `first` at which the stereochemistry is opposite.
std::vector<std::size_t> opposite_stereo(const readers::labelled_tree& first,
                                         const readers::labelled_tree& second,
                                         const atom_map& pairs);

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
/// that `second` shares. That may also be a graph that is no molecule. Each piece is a fragment.
cut_molecule common_structure(const readers::labelled_tree& first,
                              const readers::labelled_tree& second, const atom_map& pairs,
                              structure_format format, const piece_numbers& piece_of = {});

/// For each atom of a core, a vertex of one molecule.
using core_place = std::vector<std::size_t>;

/// Molecules that share a core, and the rules by which it was found.
struct series
{
    std::vector<const readers::labelled_tree*> molecules;
    std::vector<core_place> places; // By molecule.
    bool any_element = false;
    bool any_bond = false;
    bool lone_ring_atoms = true;
};

/// A *position* is an atom of the core that bears a group in some molecule.
struct group_table
{
    std::string smarts;                           // Its atom maps number the positions from 1.
    std::vector<core_place> places;               // By molecule, in the order of the SMARTS.
    std::vector<std::size_t> positions;           // Atoms of the core, in the same order.
    std::vector<std::vector<std::string>> groups; // As SMILES, by molecule and position.
    bool omits_stereo = false;                    // Some molecule has it at an atom of the core.
};

/// Where the core fits a molecule in several ways, it is placed so that like groups share a column.
group_table tabulate_groups(const series& given);

struct panel
{
    const readers::labelled_tree* molecule;
    std::vector<std::string> caption; // Lines, with XML's special characters escaped.
    atom_map pairs;                   // From the molecule of the first panel to this one.
    std::map<std::size_t, std::string> notes = {}; // Written beside these vertices.
    piece_numbers piece_of = {}; // Each piece has a colour, and the first decides the layout.
};

using warning_sink = std::function<void(const std::string&)>;

/// An SVG picture in which each molecule is turned like the first, and its mapped atoms are marked.
/// The first is marked only if it has pairs, which then lead from it to itself.
std::string draw_grid(const std::vector<panel>& panels, const warning_sink& warn);

/// Likewise, but the first is marked too, and all atoms have their numbers.
std::string draw_comparison(const panel& first, const panel& second, const warning_sink& warn);
} // namespace chemistry

#endif
