// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What hangs at each position of a core, as SMILES.

#include "chemistry/chemistry.hpp"
#include "chemistry/placed_series.hpp"

#include <GraphMol/MolOps.h>
#include <GraphMol/SmilesParse/SmartsWrite.h>
#include <GraphMol/SmilesParse/SmilesWrite.h>

#include <algorithm>
#include <set>

namespace chemistry
{
namespace
{
/// A connected part of what is left of a molecule without its core.
struct hanging_group
{
    std::set<unsigned> atoms;
    std::set<unsigned> bonds;   // Also those to the core.
    std::set<unsigned> bearers; // The atoms of the core at which it hangs.
};

std::vector<hanging_group> groups_around(const RDKit::ROMol& molecule, const placement& place)
{
    const std::vector<bool> is_core = core_atoms(molecule, place);
    std::vector<bool> is_seen = is_core;
    std::vector<hanging_group> groups;
    for (const unsigned bearer : place)
        for (const RDKit::Atom* first : molecule.atomNeighbors(molecule.getAtomWithIdx(bearer)))
        {
            if (is_seen[first->getIdx()])
                continue;
            is_seen[first->getIdx()] = true;
            hanging_group& group = groups.emplace_back();
            for (std::vector<unsigned> open{first->getIdx()}; !open.empty();)
            {
                const unsigned atom = open.back();
                open.pop_back();
                group.atoms.insert(atom);
                for (const RDKit::Bond* bond : molecule.atomBonds(molecule.getAtomWithIdx(atom)))
                {
                    const unsigned other = bond->getOtherAtomIdx(atom);
                    group.bonds.insert(bond->getIdx());
                    if (is_core[other])
                        group.bearers.insert(other);
                    else if (!is_seen[other])
                        open.push_back(other);
                    is_seen[other] = true;
                }
            }
        }
    return groups;
}

/// SMILES cannot hold part of an aromatic ring, so the group takes the rest of it from the core.
void close_aromatic_rings(const RDKit::ROMol& molecule, hanging_group& group)
{
    const std::set<unsigned> own = group.bonds;
    for (const std::vector<int>& ring : molecule.getRingInfo()->bondRings())
        if (std::any_of(ring.begin(), ring.end(), [&](int bond) {
                return own.count(bond) > 0 && molecule.getBondWithIdx(bond)->getIsAromatic();
            }))
            group.bonds.insert(ring.begin(), ring.end());
}

/// Each atom of the core that is kept becomes a *, with its position if the group hangs there.
std::string group_smiles(const RDKit::ROMol& molecule, hanging_group group,
                         const std::vector<int>& position_of)
{
    close_aromatic_rings(molecule, group);
    RDKit::RWMol part(molecule);
    std::vector<bool> is_kept(molecule.getNumAtoms());
    for (const unsigned bond : group.bonds)
        is_kept[molecule.getBondWithIdx(bond)->getBeginAtomIdx()] =
            is_kept[molecule.getBondWithIdx(bond)->getEndAtomIdx()] = true;
    for (unsigned atom = 0; atom < molecule.getNumAtoms(); ++atom)
        if (is_kept[atom] && group.atoms.count(atom) == 0)
        {
            RDKit::Atom star(0);
            star.setNoImplicit(true);
            if (group.bearers.count(atom) > 0)
                star.setAtomMapNum(position_of[atom]);
            part.replaceAtom(atom, &star);
        }
    for (const RDKit::Bond* bond : molecule.bonds())
        if (group.bonds.count(bond->getIdx()) == 0 && is_kept[bond->getBeginAtomIdx()]
            && is_kept[bond->getEndAtomIdx()])
            part.removeBond(bond->getBeginAtomIdx(), bond->getEndAtomIdx());
    keep_only(is_kept, part);
    for (RDKit::Atom* atom : part.atoms())
        if (atom->getAtomicNum() != 0)
            atom->setAtomMapNum(0); // One from the file would look like a position.
    part.updatePropertyCache(/*strict=*/false);
    RDKit::MolOps::symmetrizeSSSR(part);
    for (RDKit::Bond* bond : part.bonds())
        bond->setBondDir(RDKit::Bond::NONE);
    part.clearConformers();
    RDKit::MolOps::setDoubleBondNeighborDirections(part);
    RDKit::MolOps::assignStereochemistry(part, /*cleanIt=*/true, /*force=*/true);
    return RDKit::MolToSmiles(part);
}

std::vector<std::string> row_of_groups(const RDKit::ROMol& molecule, const placement& place,
                                       const std::vector<std::size_t>& positions)
{
    std::vector<int> position_of(molecule.getNumAtoms()); // From 1.
    for (std::size_t i = 0; i < positions.size(); ++i)
        position_of[place[positions[i]]] = static_cast<int>(i) + 1;
    std::vector<std::multiset<std::string>> borne(positions.size());
    for (const hanging_group& group : groups_around(molecule, place))
    {
        const std::string smiles = group_smiles(molecule, group, position_of);
        for (const unsigned bearer : group.bearers)
            borne.at(position_of[bearer] - 1).insert(smiles);
    }
    std::vector<std::string> row(positions.size());
    for (std::size_t i = 0; i < positions.size(); ++i)
    {
        for (const std::string& smiles : borne[i])
            row[i].append(row[i].empty() ? "" : ".").append(smiles);
        if (row[i].empty() && molecule.getAtomWithIdx(place[positions[i]])->getTotalNumHs() > 0)
            row[i] = "[H][*:" + std::to_string(i + 1) + "]";
    }
    return row;
}

} // namespace

group_table tabulate_groups(const series& given)
{
    const placed_series all(given);
    RDKit::RWMol query = all.query();
    RDKit::MolToSmarts(query); // Only for the order of its atoms, which atom maps do not change.
    const std::vector<unsigned> order = written_order(query);

    group_table table;
    for (std::size_t i = 0; i < order.size(); ++i)
    {
        RDKit::Atom& core_atom = *query.getAtomWithIdx(order[i]);
        bool bears_group = false;
        for (std::size_t member = 0; member < all.structures.size(); ++member)
            bears_group = bears_group
                          || all.structures[member]
                                     .molecule->getAtomWithIdx(all.placements[member][order[i]])
                                     ->getDegree()
                                 > core_atom.getDegree();
        if (!bears_group)
            continue;
        table.positions.push_back(i);
        core_atom.setAtomMapNum(static_cast<int>(table.positions.size()));
    }
    table.smarts = RDKit::MolToSmarts(query);

    for (std::size_t member = 0; member < all.structures.size(); ++member)
    {
        const structure& whole = all.structures[member];
        placement place;
        core_place& vertices = table.places.emplace_back();
        for (const unsigned core_atom : order)
        {
            place.push_back(all.placements[member][core_atom]);
            vertices.push_back(std::find(whole.atom_of.begin(), whole.atom_of.end(), place.back())
                               - whole.atom_of.begin());
            table.omits_stereo |= has_stereo_at(*whole.molecule->getAtomWithIdx(place.back()));
        }
        table.groups.push_back(row_of_groups(*whole.molecule, place, table.positions));
    }
    return table;
}
} // namespace chemistry
