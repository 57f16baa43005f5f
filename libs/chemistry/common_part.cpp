// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The common part of two molecules as SMARTS, as SMILES and as an SD record.

#include "chemistry/chemistry.hpp"
#include "chemistry/structure.hpp"

#include <GraphMol/Depictor/RDDepictor.h>
#include <GraphMol/FileParsers/FileParsers.h>
#include <GraphMol/MolOps.h>
#include <GraphMol/SanitException.h>
#include <GraphMol/SmilesParse/SmartsWrite.h>
#include <GraphMol/SmilesParse/SmilesParse.h>
#include <GraphMol/SmilesParse/SmilesWrite.h>

#include <algorithm>
#include <map>

namespace chemistry
{
namespace
{
/// Either of two primitives of SMARTS.
std::string either(const std::string& a, const std::string& b)
{
    return a == b ? a : a + "," + b;
}

std::string element_pattern(const RDKit::Atom& a, const RDKit::Atom& b)
{
    return "["
           + either("#" + std::to_string(a.getAtomicNum()), "#" + std::to_string(b.getAtomicNum()))
           + "]";
}

std::string bond_pattern(const RDKit::Bond& a, const RDKit::Bond& b)
{
    static const std::map<RDKit::Bond::BondType, std::string> marks{{RDKit::Bond::SINGLE, "-"},
                                                                    {RDKit::Bond::DOUBLE, "="},
                                                                    {RDKit::Bond::TRIPLE, "#"},
                                                                    {RDKit::Bond::AROMATIC, ":"}};
    const auto first = marks.find(a.getBondType());
    const auto second = marks.find(b.getBondType());
    return first == marks.end() || second == marks.end() ? "~"
                                                         : either(first->second, second->second);
}

/// RDKit adds no hydrogens by itself to an atom in brackets or an aromatic heteroatom.
void make_up_for(const RDKit::Bond& cut, RDKit::Atom& atom)
{
    const bool is_metal =
        RDKit::PeriodicTable::getTable()->getDefaultValence(atom.getAtomicNum()) < 0;
    if (!is_metal && (atom.getNoImplicit() || (atom.getIsAromatic() && atom.getAtomicNum() != 6)))
        atom.setNumExplicitHs(atom.getNumExplicitHs()
                              + static_cast<unsigned>(cut.getValenceContrib(&atom)));
}

/// Throws if what is left is no valid molecule.
RDKit::RWMol cut_out(RDKit::RWMol part, const std::vector<bool>& is_kept)
{
    for (const RDKit::Bond* bond : part.bonds())
        if (is_kept[bond->getBeginAtomIdx()] != is_kept[bond->getEndAtomIdx()])
            make_up_for(*bond, is_kept[bond->getBeginAtomIdx()] ? *bond->getBeginAtom()
                                                                : *bond->getEndAtom());
    for (unsigned atom = part.getNumAtoms(); atom-- > 0;)
        if (!is_kept[atom])
            part.removeAtom(atom);
    RDKit::MolOps::sanitizeMol(part);
    return part;
}

/// Aromatic rings stay so where they can. Where the cut leaves a lone aromatic atom, or takes away
/// the double bond that a ring such as pyridone's needs, one Kekule form is cut instead.
RDKit::RWMol cut_out_valid(RDKit::RWMol whole, const std::vector<bool>& is_kept)
{
    RDKit::MolOps::removeStereochemistry(whole);
    RDKit::RWMol aromatic = whole;
    for (RDKit::Atom* atom : aromatic.atoms())
    {
        bool stays_aromatic = false;
        for (const RDKit::Bond* bond : aromatic.atomBonds(atom))
            stays_aromatic |=
                bond->getIsAromatic() && is_kept[bond->getOtherAtomIdx(atom->getIdx())];
        atom->setIsAromatic(stays_aromatic);
    }
    try
    {
        return cut_out(aromatic, is_kept);
    }
    catch (const RDKit::MolSanitizeException&)
    {
        RDKit::MolOps::Kekulize(whole);
        return cut_out(whole, is_kept);
    }
}
} // namespace

std::string common_smarts(const readers::labelled_tree& first, const readers::labelled_tree& second,
                          const atom_map& pairs)
{
    const structure own(first);
    const structure other(second);
    atom_map sorted = pairs;
    std::sort(sorted.begin(), sorted.end());
    RDKit::RWMol pattern;
    std::map<unsigned, std::pair<unsigned, unsigned>> place_and_image; // By atom of the first.
    for (const auto& [u, v] : sorted)
    {
        const std::unique_ptr<RDKit::Atom> query(RDKit::SmartsToAtom(
            element_pattern(*own.molecule->getAtomWithIdx(own.atom_of[u]),
                            *other.molecule->getAtomWithIdx(other.atom_of[v]))));
        place_and_image[own.atom_of[u]] = {pattern.addAtom(query.get()), other.atom_of[v]};
    }
    for (const RDKit::Bond* bond : own.molecule->bonds())
    {
        const auto begin = place_and_image.find(bond->getBeginAtomIdx());
        const auto end = place_and_image.find(bond->getEndAtomIdx());
        if (begin == place_and_image.end() || end == place_and_image.end())
            continue;
        const std::unique_ptr<RDKit::Bond> query(RDKit::SmartsToBond(
            bond_pattern(*bond, *other.molecule->getBondBetweenAtoms(begin->second.second,
                                                                     end->second.second))));
        query->setBeginAtomIdx(begin->second.first);
        query->setEndAtomIdx(end->second.first);
        pattern.addBond(query.get());
    }
    return RDKit::MolToSmarts(pattern);
}

std::string common_structure(const readers::labelled_tree& first, const atom_map& pairs,
                             structure_format format)
{
    const structure whole(first);
    std::vector<bool> is_kept(whole.molecule->getNumAtoms());
    for (const auto& pair : pairs)
        is_kept[whole.atom_of[pair.first]] = true;
    RDKit::RWMol part = cut_out_valid(*whole.molecule, is_kept);
    if (format == structure_format::smiles)
        return RDKit::MolToSmiles(part) + "\n";
    if (part.getNumConformers() == 0)
        RDDepict::compute2DCoords(part, nullptr, true);
    part.setProp(RDKit::common_properties::_Name, std::string("common part"));
    return RDKit::MolToMolBlock(part, false) + "$$$$\n";
}
} // namespace chemistry
