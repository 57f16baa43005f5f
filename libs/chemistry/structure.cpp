// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A molecule with all that its record says.

#include "chemistry/structure.hpp"

#include "readers/molecules/rdkit_molecule.hpp"

#include <GraphMol/MolOps.h>

#include <stdexcept>
#include <string>

namespace chemistry
{
structure::structure(const readers::labelled_tree& atoms) : atom_of(atoms.order())
{
    molecule = readers::parse_molecule(atoms.molecule, readers::notation_of(atoms.molecule));
    if (!molecule)
        throw std::runtime_error("the record of a molecule cannot be read again");
    RDKit::MolOps::sanitizeMol(*molecule);

    // Removing atoms renumbers the others, so each carries its vertex along.
    const std::string vertex_key = "_vertex";
    std::vector<int> fragment_of;
    std::vector<bool> is_kept(RDKit::MolOps::getMolFrags(*molecule, fragment_of));
    for (unsigned v = 0; v < atoms.order(); ++v)
    {
        RDKit::Atom* const atom =
            molecule->getAtomWithIdx(std::stoi(std::string(atoms.ids[v])) - 1);
        atom->setProp(vertex_key, v);
        is_kept[fragment_of[atom->getIdx()]] = true;
    }
    for (unsigned atom = molecule->getNumAtoms(); atom-- > 0;)
        if (!is_kept[fragment_of[atom]])
            molecule->removeAtom(atom);
    RDKit::MolOps::RemoveHsParameters quietly;
    quietly.showWarnings = false;
    RDKit::MolOps::removeHs(*molecule, quietly);
    RDKit::MolOps::sanitizeMol(*molecule);
    RDKit::MolOps::assignStereochemistry(*molecule, /*cleanIt=*/true, /*force=*/true);
    for (const RDKit::Atom* atom : molecule->atoms())
        if (unsigned v = 0; atom->getPropIfPresent(vertex_key, v))
            atom_of[v] = atom->getIdx();
}

bool structure::has_stereo() const
{
    for (const RDKit::Atom* atom : molecule->atoms())
        if (atom->getChiralTag() != RDKit::Atom::CHI_UNSPECIFIED)
            return true;
    for (const RDKit::Bond* bond : molecule->bonds())
        if (has_geometry(*bond))
            return true;
    return false;
}

atom_images images_of(const structure& first, const structure& second, const atom_map& pairs)
{
    atom_images images;
    for (const auto& [u, v] : pairs)
        images[first.atom_of[u]] = second.atom_of[v];
    return images;
}
} // namespace chemistry
