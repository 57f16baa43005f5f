// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "chemistry/stereo.hpp"

#include <algorithm>
#include <optional>

namespace chemistry
{
namespace
{
using shape = stereo_element::shape;

/// RDKit's tag refers to the order of the centre's bonds, with a hydrogen or lone pair last. Tells
/// whether the element lists its neighbours in an odd permutation of that.
bool is_odd_order(const RDKit::ROMol& molecule, const std::array<unsigned, 4>& atoms)
{
    std::vector<unsigned> around;
    for (const RDKit::Bond* bond : molecule.atomBonds(molecule.getAtomWithIdx(atoms[0])))
        around.push_back(bond->getOtherAtomIdx(atoms[0]));
    std::array<std::ptrdiff_t, 4> places{0, 0, 0, 0 + 1 + 2 + 3};
    for (int i = 0; i < 3; ++i)
    {
        places[i] = std::find(around.begin(), around.end(), atoms[i + 1]) - around.begin();
        places[3] -= places[i];
    }
    bool is_odd = false;
    for (int i = 0; i < 4; ++i)
        for (int j = 0; j < i; ++j)
            is_odd = is_odd != (places[j] > places[i]);
    return is_odd;
}

std::optional<bool> sense_of_centre(const RDKit::ROMol& molecule,
                                    const std::array<unsigned, 4>& atoms)
{
    const RDKit::Atom& centre = *molecule.getAtomWithIdx(atoms[0]);
    const bool is_clockwise = centre.getChiralTag() == RDKit::Atom::CHI_TETRAHEDRAL_CW;
    if (centre.getDegree() > 4
        || (!is_clockwise && centre.getChiralTag() != RDKit::Atom::CHI_TETRAHEDRAL_CCW))
        return std::nullopt;
    return is_clockwise != is_odd_order(molecule, atoms);
}

std::optional<bool> sense_of_double_bond(const RDKit::ROMol& molecule,
                                         const std::array<unsigned, 4>& atoms)
{
    const RDKit::Bond& bond = *molecule.getBondBetweenAtoms(atoms[0], atoms[1]);
    const std::vector<int>& reference = bond.getStereoAtoms();
    if (!has_geometry(bond))
        return std::nullopt;
    const auto is_reference = [&](unsigned atom) {
        return std::count(reference.begin(), reference.end(), static_cast<int>(atom)) > 0;
    };
    return is_cis(bond) == (is_reference(atoms[2]) == is_reference(atoms[3]));
}

std::vector<unsigned> mapped_neighbours(const RDKit::ROMol& molecule, unsigned atom,
                                        const atom_images& images)
{
    std::vector<unsigned> found;
    for (const RDKit::Atom* other : molecule.atomNeighbors(molecule.getAtomWithIdx(atom)))
        if (images.count(other->getIdx()) > 0)
            found.push_back(other->getIdx());
    return found;
}

std::array<unsigned, 4> carried_over(std::array<unsigned, 4> atoms, const atom_images& images)
{
    for (unsigned& atom : atoms)
        atom = images.at(atom);
    return atoms;
}
} // namespace

bool has_geometry(const RDKit::Bond& bond)
{
    return bond.getBondType() == RDKit::Bond::DOUBLE && bond.getStereo() > RDKit::Bond::STEREOANY
           && bond.getStereoAtoms().size() == 2;
}

bool has_stereo_at(const RDKit::Atom& atom)
{
    for (const RDKit::Bond* bond : atom.getOwningMol().atomBonds(&atom))
        if (has_geometry(*bond))
            return true;
    return atom.getChiralTag() != RDKit::Atom::CHI_UNSPECIFIED;
}

bool is_cis(const RDKit::Bond& bond)
{
    return bond.getStereo() == RDKit::Bond::STEREOZ || bond.getStereo() == RDKit::Bond::STEREOCIS;
}

stereo_comparison compare_stereo(const RDKit::ROMol& first, const RDKit::ROMol& second,
                                 const atom_images& images)
{
    stereo_comparison result;
    const auto compare = [&](shape kind, const std::array<unsigned, 4>& atoms) {
        const auto sense_of = kind == shape::centre ? sense_of_centre : sense_of_double_bond;
        const std::optional<bool> own = sense_of(first, atoms);
        const std::optional<bool> other =
            own ? sense_of(second, carried_over(atoms, images)) : std::nullopt;
        if (own && other)
            (*own == *other ? result.alike : result.opposite).push_back({kind, atoms, *own});
    };
    for (const auto& pair : images)
    {
        const unsigned atom = pair.first;
        const std::vector<unsigned> near = mapped_neighbours(first, atom, images);
        if (near.size() >= 3)
            compare(shape::centre, {atom, near[0], near[1], near[2]});
        for (const unsigned end : near)
        {
            if (end < atom || near.size() < 2
                || first.getBondBetweenAtoms(atom, end)->getBondType() != RDKit::Bond::DOUBLE)
                continue;
            if (const std::vector<unsigned> far = mapped_neighbours(first, end, images);
                far.size() >= 2)
                compare(shape::double_bond,
                        {atom, end, near[near[0] == end ? 1 : 0], far[far[0] == atom ? 1 : 0]});
        }
    }
    return result;
}

void set_stereo(RDKit::RWMol& copy, stereo_element element, const atom_images& places)
{
    const std::array<unsigned, 4> atoms = carried_over(element.atoms, places);
    if (element.kind == shape::centre)
        return copy.getAtomWithIdx(atoms[0])->setChiralTag(
            element.sense != is_odd_order(copy, atoms) ? RDKit::Atom::CHI_TETRAHEDRAL_CW
                                                       : RDKit::Atom::CHI_TETRAHEDRAL_CCW);
    RDKit::Bond& bond = *copy.getBondBetweenAtoms(atoms[0], atoms[1]);
    const bool runs_forward = bond.getBeginAtomIdx() == atoms[0];
    bond.setStereoAtoms(atoms[runs_forward ? 2 : 3], atoms[runs_forward ? 3 : 2]);
    bond.setStereo(element.sense ? RDKit::Bond::STEREOCIS : RDKit::Bond::STEREOTRANS);
}
} // namespace chemistry
