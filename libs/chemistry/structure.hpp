// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A molecule with all that its record says, such as charges, hydrogens and stereochemistry, and
// the steps with RDKit that several files take.

#ifndef COMMON_SUBTREE_CHEMISTRY_STRUCTURE_HPP
#define COMMON_SUBTREE_CHEMISTRY_STRUCTURE_HPP

#include "chemistry/chemistry.hpp"
#include "chemistry/stereo.hpp"
#include "readers/tree/labelled_tree.hpp"

#include <GraphMol/RWMol.h>
#include <GraphMol/Substruct/SubstructMatch.h>

#include <cstddef>
#include <memory>
#include <string>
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

/// The atoms that stay keep their order.
void keep_only(const std::vector<bool>& is_kept, RDKit::RWMol& molecule);

/// Up to 1000 places of the pattern, also those that only reorder the same atoms.
std::vector<RDKit::MatchVectType> all_matches(const RDKit::ROMol& molecule,
                                              const RDKit::ROMol& pattern);

/// The primitives of SMARTS. That of a bond is "~" if SMARTS cannot name its type.
std::string smarts_of(const RDKit::Atom& atom);
std::string smarts_of(const RDKit::Bond& bond);

void add_query_atom(const std::string& smarts, RDKit::RWMol& query);
void add_query_bond(unsigned begin, unsigned end, const std::string& smarts, RDKit::RWMol& query);

/// The atoms in the order in which they were last written as SMARTS.
std::vector<unsigned> written_order(const RDKit::ROMol& query);
} // namespace chemistry

#endif
