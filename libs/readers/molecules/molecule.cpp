// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads SMILES and MOL blocks with RDKit.

#include "readers/molecules/molecule.hpp"

#include "readers/molecules/rdkit_molecule.hpp"
#include "readers/text/strings.hpp"

#include <GraphMol/FileParsers/FileParsers.h>
#include <GraphMol/MolOps.h>
#include <GraphMol/SmilesParse/SmilesParse.h>
#include <GraphMol/SmilesParse/SmilesWrite.h>
#include <RDGeneral/Invariant.h>
#include <RDGeneral/versions.h>

#include <algorithm>
#include <vector>

namespace readers
{
namespace
{
/// In the order of `bond_names`.
constexpr std::array<RDKit::Bond::BondType, bond_names.size()> bond_types{
    RDKit::Bond::SINGLE,   RDKit::Bond::DOUBLE, RDKit::Bond::TRIPLE,
    RDKit::Bond::AROMATIC, RDKit::Bond::DATIVE, RDKit::Bond::UNSPECIFIED};

std::string_view name_of(RDKit::Bond::BondType type)
{
    return bond_names[std::find(bond_types.begin(), bond_types.end() - 1, type)
                      - bond_types.begin()];
}

RDKit::Bond::BondType bond_type_of(std::string_view name)
{
    return bond_types[std::find(bond_names.begin(), bond_names.end() - 1, name)
                      - bond_names.begin()];
}

/// 0 for what stands for any atom, such as * or R1.
int atomic_number_of(std::string_view symbol)
{
    constexpr int heaviest = 118;
    for (int number = 1; number <= heaviest; ++number)
        if (RDKit::PeriodicTable::getTable()->getElementSymbol(number) == symbol)
            return number;
    return 0;
}

/// Only the steps of sanitising that can refuse a molecule or decide the type of a bond.
void settle_bonds(RDKit::RWMol& molecule)
{
    namespace ops = RDKit::MolOps;
    // SANITIZE_CLEANUP_ORGANOMETALLICS. Versions of RDKit that lack this step ignore its bit.
    constexpr unsigned dative_bonds_to_metals = 0x400;
    unsigned failed_step = 0;
    ops::sanitizeMol(molecule, failed_step,
                     ops::SANITIZE_CLEANUP | ops::SANITIZE_PROPERTIES | ops::SANITIZE_SYMMRINGS
                         | ops::SANITIZE_KEKULIZE | ops::SANITIZE_FINDRADICALS
                         | ops::SANITIZE_SETAROMATICITY | dative_bonds_to_metals);
}

/// A query may ask for more than the element, such as a number of hydrogens.
bool names_one_element(const RDKit::Atom::QUERYATOM_QUERY& query)
{
    if (query.getNegation())
        return false;
    if (query.getDescription() != "AtomAnd")
        return query.getDescription() == "AtomAtomicNum";
    return std::any_of(query.beginChildren(), query.endChildren(),
                       [](const auto& term) { return names_one_element(*term); });
}

/// Warns of the first atom and the first bond that stand for several kinds. * and R1 are no
/// queries.
void doubt_queries(const RDKit::ROMol& molecule, std::size_t line, const source& from)
{
    for (const RDKit::Atom* atom : molecule.atoms())
        if (atom->hasQuery() && atom->getAtomicNum() == 0
            && atom->getQuery()->getDescription() != "AtomNull")
        {
            from.warn(line, "atom " + std::to_string(atom->getIdx() + 1)
                                + " is a query for several elements; such atoms are read as "
                                + quote(atom->getSymbol()) + ", which matches no element");
            break;
        }
    for (const RDKit::Bond* bond : molecule.bonds())
        if (bond->hasQuery() && bond->getBondType() == RDKit::Bond::UNSPECIFIED)
            return from.warn(line, "bond " + std::to_string(bond->getIdx() + 1)
                                       + " is a query for several types; such bonds are read as "
                                         "\"other\", which matches none of them");
}

std::string write_ring(const labelled_tree& ring)
{
    RDKit::RWMol alone;
    for (std::size_t v = 0; v < ring.order(); ++v)
    {
        const std::string_view label = ring.labels[v];
        const std::size_t colon = label.find(':');
        RDKit::Atom atom(atomic_number_of(label.substr(0, colon)));
        atom.setIsAromatic(colon != nowhere);
        alone.addAtom(&atom);
    }
    for (std::size_t e = 0; e < ring.edges.size(); ++e)
        alone.addBond(ring.edges[e].source, ring.edges[e].target,
                      bond_type_of(ring.edge_labels[e]));
    alone.updatePropertyCache(false);
    return RDKit::MolToSmiles(alone, false);
}

void copy_heavy_atoms(const RDKit::ROMol& molecule, labelled_tree& atoms)
{
    constexpr int hydrogen = -1;
    const bool is_in_space = molecule.getNumConformers() > 0 && molecule.getConformer().is3D();
    std::vector<int> place(molecule.getNumAtoms(), hydrogen);
    for (const RDKit::Atom* atom : molecule.atoms())
        if (atom->getAtomicNum() != 1)
        {
            place[atom->getIdx()] = static_cast<int>(atoms.order());
            atoms.ids.push_back(std::to_string(atom->getIdx() + 1));
            atoms.labels.push_back(atom->getSymbol());
            if (is_in_space)
            {
                const RDGeom::Point3D& at = molecule.getConformer().getAtomPos(atom->getIdx());
                atoms.positions.push_back({at.x, at.y, at.z});
            }
        }
    for (const RDKit::Bond* bond : molecule.bonds())
        if (const int a = place[bond->getBeginAtomIdx()], b = place[bond->getEndAtomIdx()];
            a != hydrogen && b != hydrogen)
        {
            atoms.edges.push_back({a, b});
            atoms.edge_labels.push_back(name_of(bond->getBondType()));
        }
}
} // namespace

std::unique_ptr<RDKit::RWMol> parse_molecule(const std::string& record, notation written)
{
    if (written == notation::smiles)
        return std::unique_ptr<RDKit::RWMol>(RDKit::SmilesToMol(record, 0, false));
    std::unique_ptr<RDKit::RWMol> molecule(RDKit::MolBlockToMol(record, false, false));
    if (!molecule)
        return molecule;
    // RDKit gives a list its first element, even where the list says what the atom is not.
    for (RDKit::Atom* const atom : molecule->atoms())
        if (atom->hasQuery() && !names_one_element(*atom->getQuery()))
            atom->setAtomicNum(0);
    return molecule;
}

std::string read_atoms(std::string_view record, notation written, std::size_t line,
                       const source& from, labelled_tree& atoms)
{
    const auto too_large = [] {
        return "it has more than the limit of " + std::to_string(max_atoms) + " atoms";
    };
    if (record.size() > (written == notation::smiles ? 30 : 1000) * max_atoms)
        return too_large();
    std::unique_ptr<RDKit::RWMol> molecule;
    try
    {
        // RDKit would stop at a letter outside ASCII and take what came before it.
        const auto is_ascii = [](char c) { return c > ' ' && c <= '~'; };
        if (written == notation::mol_block || std::all_of(record.begin(), record.end(), is_ascii))
            molecule = parse_molecule(std::string(record), written);
        if (!molecule)
            return written == notation::smiles ? quote(record) + " is not valid SMILES"
                                               : "it is not a valid MOL block";
        if (molecule->getNumAtoms() > max_atoms)
            return too_large();
        settle_bonds(*molecule);
    }
    catch (const Invar::Invariant&) // Its text is a line of RDKit's source.
    {
        return "it breaks a rule of its format, as a bond to a missing atom does";
    }
    catch (const std::exception& error)
    {
        return "RDKit, which counts atoms from 0 and lines within the record, says: "
               + shorten(trim(error.what()), 160);
    }
    if (written == notation::mol_block)
        doubt_queries(*molecule, line, from);
    copy_heavy_atoms(*molecule, atoms);
    return {};
}

std::string label_spelling()
{
    return std::string("RDKit ") + RDKit::rdkitVersion;
}

std::string ring_smiles(const labelled_tree& ring)
{
    // SMILES does not show that a * is aromatic, so the order of the atoms must not depend on that.
    std::string smiles = write_ring(ring);
    return contains(smiles, '*') ? respell_ring(smiles) : smiles;
}

std::string respell_ring(const std::string& smiles)
{
    std::unique_ptr<RDKit::RWMol> molecule;
    try
    {
        if (smiles.size() <= 30 * max_atoms)
            molecule = parse_molecule(smiles, notation::smiles);
    }
    catch (const std::exception&)
    {
        return smiles;
    }
    if (!molecule || molecule->getNumBonds() < molecule->getNumAtoms())
        return smiles;
    labelled_tree ring;
    for (const RDKit::Atom* atom : molecule->atoms())
        ring.labels.push_back(atom->getSymbol() + (atom->getIsAromatic() ? ":" : ""));
    for (const RDKit::Bond* bond : molecule->bonds())
    {
        ring.edges.push_back(
            {static_cast<int>(bond->getBeginAtomIdx()), static_cast<int>(bond->getEndAtomIdx())});
        ring.edge_labels.push_back(name_of(bond->getBondType()));
    }
    return write_ring(ring);
}
} // namespace readers
