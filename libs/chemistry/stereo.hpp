// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The stereochemistry of two molecules, compared along a mapping. Labels such as R and Z depend on
// atoms outside the common part, so it is told by the places of mapped neighbours.

#ifndef COMMON_SUBTREE_CHEMISTRY_STEREO_HPP
#define COMMON_SUBTREE_CHEMISTRY_STEREO_HPP

#include <GraphMol/RWMol.h>

#include <array>
#include <map>
#include <vector>

namespace chemistry
{
/// From atoms of one molecule to those of another.
using atom_images = std::map<unsigned, unsigned>;

struct stereo_element
{
    enum class shape
    {
        centre,     // The atoms are the centre and three of its neighbours.
        double_bond // The atoms are its two ends, and a neighbour of each.
    };

    shape kind;
    std::array<unsigned, 4> atoms;
    bool sense; // The three neighbours run clockwise from the first, or the two are cis.
};

/// Both lists are in the atoms of the first molecule.
struct stereo_comparison
{
    std::vector<stereo_element> alike;
    std::vector<stereo_element> opposite;
};

/// Takes the elements that both molecules specify, and of which enough neighbours are mapped.
stereo_comparison compare_stereo(const RDKit::ROMol& first, const RDKit::ROMol& second,
                                 const atom_images& images);

/// Whether it is a double bond that is known to be cis or trans.
bool has_geometry(const RDKit::Bond& bond);

/// Whether it is a centre, or an end of such a bond.
bool has_stereo_at(const RDKit::Atom& atom);

/// Of the two stereo atoms of a bond that has a geometry.
bool is_cis(const RDKit::Bond& bond);

/// Gives `copy` an element of the molecule from which `places` lead to it.
void set_stereo(RDKit::RWMol& copy, stereo_element element, const atom_images& places);
} // namespace chemistry

#endif
