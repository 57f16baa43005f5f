// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Of the mappings that differ only by a symmetry of the common part, the one a chemist expects.

#include "chemistry/chemistry.hpp"
#include "chemistry/structure.hpp"

namespace chemistry
{
namespace
{
/// Permutations of the places in `pairs` that keep the second molecule's elements and bonds, and
/// with them the weight.
std::vector<RDKit::MatchVectType> symmetries(const structure& second, const atom_map& pairs)
{
    RDKit::RWMol part;
    atom_images places;
    for (const auto& pair : pairs)
    {
        const unsigned atom = second.atom_of[pair.second];
        RDKit::Atom plain(second.molecule->getAtomWithIdx(atom)->getAtomicNum());
        places[atom] = part.addAtom(&plain);
    }
    for (const RDKit::Bond* bond : second.molecule->bonds())
        if (places.count(bond->getBeginAtomIdx()) > 0 && places.count(bond->getEndAtomIdx()) > 0)
            part.addBond(places[bond->getBeginAtomIdx()], places[bond->getEndAtomIdx()],
                         bond->getBondType());
    return all_matches(part, part);
}

std::ptrdiff_t agreement(const stereo_comparison& stereo)
{
    return static_cast<std::ptrdiff_t>(stereo.alike.size())
           - static_cast<std::ptrdiff_t>(stereo.opposite.size());
}

std::vector<std::size_t> opposite_vertices(const structure& own, const stereo_comparison& stereo)
{
    std::vector<bool> is_opposite(own.molecule->getNumAtoms());
    for (const stereo_element& element : stereo.opposite)
    {
        is_opposite[element.atoms[0]] = true;
        if (element.kind == stereo_element::shape::double_bond)
            is_opposite[element.atoms[1]] = true;
    }
    std::vector<std::size_t> vertices;
    for (std::size_t v = 0; v < own.atom_of.size(); ++v)
        if (is_opposite[own.atom_of[v]])
            vertices.push_back(v);
    return vertices;
}
} // namespace

std::vector<std::size_t> opposite_stereo(const readers::labelled_tree& first,
                                         const readers::labelled_tree& second,
                                         const atom_map& pairs)
{
    const structure own(first);
    const structure other(second);
    return opposite_vertices(
        own, compare_stereo(*own.molecule, *other.molecule, images_of(own, other, pairs)));
}

std::vector<std::size_t> align_stereo(const readers::labelled_tree& first,
                                      const readers::labelled_tree& second, atom_map& pairs)
{
    const structure own(first);
    const structure other(second);
    if (!own.has_stereo() || !other.has_stereo())
        return {};
    const auto compare = [&](const atom_map& tried) {
        return compare_stereo(*own.molecule, *other.molecule, images_of(own, other, tried));
    };
    stereo_comparison best = compare(pairs);
    const atom_map given = pairs;
    for (const RDKit::MatchVectType& symmetry : symmetries(other, given))
    {
        atom_map tried = given;
        for (const auto& [place, new_place] : symmetry)
            tried[place].second = given[new_place].second;
        if (stereo_comparison found = compare(tried); agreement(found) > agreement(best))
        {
            best = std::move(found);
            pairs = std::move(tried);
        }
    }
    return opposite_vertices(own, best);
}
} // namespace chemistry
