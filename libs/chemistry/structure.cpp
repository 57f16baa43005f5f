// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A molecule with all that its record says.

#include "chemistry/structure.hpp"

#include "readers/molecules/rdkit_molecule.hpp"

#include <GraphMol/MolOps.h>
#include <GraphMol/SmilesParse/SmilesParse.h>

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
        if (has_stereo_at(*atom))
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

void keep_only(const std::vector<bool>& is_kept, RDKit::RWMol& molecule)
{
    for (unsigned atom = molecule.getNumAtoms(); atom-- > 0;)
        if (!is_kept[atom])
            molecule.removeAtom(atom);
}

std::vector<RDKit::MatchVectType> all_matches(const RDKit::ROMol& molecule,
                                              const RDKit::ROMol& pattern)
{
    RDKit::SubstructMatchParameters every_order;
    every_order.uniquify = false;
    every_order.maxMatches = 1000;
    return RDKit::SubstructMatch(molecule, pattern, every_order);
}

std::string smarts_of(const RDKit::Atom& atom)
{
    return "#" + std::to_string(atom.getAtomicNum());
}

std::string smarts_of(const RDKit::Bond& bond)
{
    const RDKit::Bond::BondType type = bond.getBondType();
    return type == RDKit::Bond::SINGLE     ? "-"
           : type == RDKit::Bond::DOUBLE   ? "="
           : type == RDKit::Bond::TRIPLE   ? "#"
           : type == RDKit::Bond::AROMATIC ? ":"
                                           : "~";
}

void add_query_atom(const std::string& smarts, RDKit::RWMol& query)
{
    query.addAtom(RDKit::SmartsToAtom(smarts), /*updateLabel=*/false, /*takeOwnership=*/true);
}

void add_query_bond(unsigned begin, unsigned end, const std::string& smarts, RDKit::RWMol& query)
{
    const std::unique_ptr<RDKit::Bond> bond(RDKit::SmartsToBond(smarts));
    bond->setBeginAtomIdx(begin);
    bond->setEndAtomIdx(end);
    query.addBond(bond.get());
}

std::vector<unsigned> written_order(const RDKit::ROMol& query)
{
    return query.getProp<std::vector<unsigned>>(RDKit::common_properties::_smilesAtomOutputOrder);
}
} // namespace chemistry
