// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The common part of two molecules as SMARTS, as SMILES and as an SD record.

#include "chemistry/chemistry.hpp"
#include "chemistry/structure.hpp"

#include <GraphMol/Depictor/RDDepictor.h>
#include <GraphMol/FileParsers/FileParsers.h>
#include <GraphMol/MolOps.h>
#include <GraphMol/QueryOps.h>
#include <GraphMol/SanitException.h>
#include <GraphMol/SmilesParse/SmartsWrite.h>
#include <GraphMol/SmilesParse/SmilesParse.h>
#include <GraphMol/SmilesParse/SmilesWrite.h>

#include <algorithm>
#include <optional>
#include <stdexcept>

namespace chemistry
{
namespace
{
/// SMARTS that fits both atoms, or both bonds.
std::string either(const std::string& a, const std::string& b)
{
    return a == "~" || b == "~" ? "~" : a == b ? a : a + "," + b;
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
    keep_only(is_kept, part);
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

/// Where each mapped atom stands once the others are removed.
atom_images places_of(atom_images images)
{
    unsigned next = 0;
    for (auto& pair : images)
        pair.second = next++;
    return images;
}

RDKit::RWMol pattern_without_stereo(const RDKit::ROMol& first, const RDKit::ROMol& second,
                                    const atom_images& images)
{
    RDKit::RWMol query;
    for (const auto& [atom, image] : images)
        add_query_atom("["
                           + either(smarts_of(*first.getAtomWithIdx(atom)),
                                    smarts_of(*second.getAtomWithIdx(image)))
                           + "]",
                       query);
    const atom_images places = places_of(images);
    for (const RDKit::Bond* bond : first.bonds())
    {
        const unsigned begin = bond->getBeginAtomIdx();
        const unsigned end = bond->getEndAtomIdx();
        if (images.count(begin) == 0 || images.count(end) == 0)
            continue;
        const RDKit::Bond& image = *second.getBondBetweenAtoms(images.at(begin), images.at(end));
        add_query_bond(places.at(begin), places.at(end), either(smarts_of(*bond), smarts_of(image)),
                       query);
    }
    return query;
}

/// A pattern as text, and as it is read back.
struct written_pattern
{
    explicit written_pattern(const RDKit::ROMol& query)
        : smarts(RDKit::MolToSmarts(query)), read(RDKit::SmartsToMol(smarts))
    {
        if (!read)
            throw std::runtime_error("RDKit cannot read the SMARTS that it wrote");
        unsigned next = 0;
        for (const unsigned atom : written_order(query))
            places[atom] = next++;
    }

    stereo_comparison stereo(const RDKit::ROMol& query) const
    {
        return compare_stereo(query, *read, places);
    }

    std::string smarts;
    std::unique_ptr<RDKit::RWMol> read;
    atom_images places; // From the query to what is read.
};

/// Both SMILES and SMARTS mark a double bond's geometry on its neighbours. So the marks for two
/// double bonds also fix one between them, which the molecules may not share. False if that would
/// happen: then only the centres are set.
bool add_stereo(RDKit::RWMol& part, const std::vector<stereo_element>& shared,
                const atom_images& places)
{
    for (const bool with_double_bonds : {true, false})
    {
        RDKit::MolOps::removeStereochemistry(part);
        for (RDKit::Bond* bond : part.bonds())
            bond->setBondDir(RDKit::Bond::NONE);
        for (const stereo_element& element : shared)
            if (with_double_bonds || element.kind == stereo_element::shape::centre)
                set_stereo(part, element, places);
        std::vector<unsigned> unspecified;
        for (const RDKit::Bond* bond : part.bonds())
            if (!has_geometry(*bond))
                unspecified.push_back(bond->getIdx());

        // This drops what the cut has made symmetric.
        RDKit::MolOps::setDoubleBondNeighborDirections(part);
        RDKit::MolOps::assignStereochemistry(part, /*cleanIt=*/true, /*force=*/true);
        if (std::none_of(unspecified.begin(), unspecified.end(),
                         [&](unsigned bond) { return has_geometry(*part.getBondWithIdx(bond)); }))
            return with_double_bonds;
    }
    return false;
}

bool has_hydrogen(const structure& whole, unsigned atom)
{
    return whole.molecule->getAtomWithIdx(atom)->getTotalNumHs(/*includeNeighbors=*/true) == 1;
}

bool contains(const RDKit::ROMol& whole, const RDKit::ROMol& part)
{
    RDKit::SubstructMatchParameters with_stereo;
    with_stereo.useChirality = true;
    with_stereo.maxMatches = 1;
    return !RDKit::SubstructMatch(whole, part, with_stereo).empty();
}
} // namespace

pattern common_smarts(const readers::labelled_tree& first, const readers::labelled_tree& second,
                      const atom_map& pairs)
{
    const structure own(first);
    const structure other(second);
    const atom_images images = images_of(own, other, pairs);
    const atom_images places = places_of(images);
    const RDKit::RWMol plain = pattern_without_stereo(*own.molecule, *other.molecule, images);
    const std::vector<stereo_element> shared =
        compare_stereo(*own.molecule, *other.molecule, images).alike;
    if (shared.empty())
        return {RDKit::MolToSmarts(plain)};

    // The double bonds may have to go, for the reason given at `add_stereo`.
    for (const bool with_double_bonds : {true, false})
    {
        RDKit::RWMol query = plain;
        for (const stereo_element& element : shared)
            if (with_double_bonds || element.kind == stereo_element::shape::centre)
                set_stereo(query, element, places);
        query.setProp(RDKit::common_properties::_StereochemDone, 1);

        // Toolkits differ on where an unnamed fourth neighbour stands, so a hydrogen is named.
        for (const stereo_element& element : shared)
            if (const unsigned atom = element.atoms[0];
                element.kind == stereo_element::shape::centre && has_hydrogen(own, atom)
                && has_hydrogen(other, images.at(atom)))
                query.getAtomWithIdx(places.at(atom))->expandQuery(RDKit::makeAtomHCountQuery(1));

        // RDKit reads a centre that closes a ring, and has no hydrogen in the pattern, as the
        // mirror image of what it wrote.
        for (const stereo_element& element : written_pattern(query).stereo(query).opposite)
            if (element.kind == stereo_element::shape::centre)
                query.getAtomWithIdx(element.atoms[0])->invertChirality();
        const written_pattern written(query);
        if (contains(*own.molecule, *written.read) && contains(*other.molecule, *written.read))
        {
            const stereo_comparison kept = written.stereo(query);
            return {written.smarts, kept.alike.size() + kept.opposite.size() == shared.size()};
        }
    }
    return {RDKit::MolToSmarts(plain), false};
}

cut_molecule common_structure(const readers::labelled_tree& first,
                              const readers::labelled_tree& second, const atom_map& pairs,
                              structure_format format, const piece_numbers& piece_of)
{
    const structure whole(first);
    const std::optional<structure> other =
        second.molecule.empty() ? std::nullopt : std::make_optional<structure>(second);
    cut_molecule cut;
    RDKit::RWMol all;
    for (const atom_map& piece : split_into_pieces(pairs, piece_of))
    {
        std::vector<bool> is_kept(whole.molecule->getNumAtoms());
        for (const auto& pair : piece)
            is_kept[whole.atom_of[pair.first]] = true;
        RDKit::RWMol part = cut_out_valid(*whole.molecule, is_kept);
        if (other)
        {
            const atom_images images = images_of(whole, *other, piece);
            cut.has_all_stereo &=
                add_stereo(part, compare_stereo(*whole.molecule, *other->molecule, images).alike,
                           places_of(images));
            cut.is_in_second &= contains(*other->molecule, part);
        }
        cut.is_in_first &= contains(*whole.molecule, part);
        if (format == structure_format::smiles)
            cut.text.append(cut.text.empty() ? "" : ".").append(RDKit::MolToSmiles(part));
        else if (all.getNumAtoms() == 0)
            all = part;
        else
            all.insertMol(part);
    }
    if (format == structure_format::smiles)
    {
        cut.text += "\n";
        return cut;
    }
    if (piece_of.size() > 1)
        RDKit::MolOps::sanitizeMol(all); // Finds the rings of all pieces.
    if (all.getNumConformers() == 0)
        RDDepict::compute2DCoords(all, nullptr, true);
    all.setProp(RDKit::common_properties::_Name, std::string("common part"));
    cut.text = RDKit::MolToMolBlock(all) + "$$$$\n";
    return cut;
}
} // namespace chemistry
