// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Turns and moves the core within each molecule until like groups hang at the same atoms.

#include "chemistry/placed_series.hpp"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <unordered_map>

namespace chemistry
{
namespace
{
std::string any_of_these(const std::set<std::string>& primitives)
{
    std::string text;
    for (const std::string& primitive : primitives)
        text.append(text.empty() ? "" : ",").append(primitive);
    return text;
}

bool is_ring_bond(const RDKit::Bond& bond)
{
    return bond.getOwningMol().getRingInfo()->numBondRings(bond.getIdx()) > 0;
}

/// Hashes of facts such as "atom 3 of the core bears a nitrogen". The more of them two placements
/// share, the more alike they are.
using traits = std::vector<std::size_t>;

/// Three for an atom that bears something: that it does, the first atoms of that, and all of it.
/// They do not tell the atom's place in the core.
traits group_traits(const RDKit::ROMol& molecule, unsigned start, std::vector<bool> is_seen)
{
    traits found;
    std::size_t hash = 0;
    std::vector<unsigned> layer{start};
    for (int depth = 0; !layer.empty(); ++depth)
    {
        std::vector<unsigned> next;
        std::multiset<int> kinds;
        for (const unsigned atom : layer)
            for (const RDKit::Atom* other : molecule.atomNeighbors(molecule.getAtomWithIdx(atom)))
                if (!is_seen[other->getIdx()])
                {
                    is_seen[other->getIdx()] = true;
                    next.push_back(other->getIdx());
                    const int hydrogens = depth == 0 ? 0 : static_cast<int>(other->getTotalNumHs());
                    kinds.insert(8 * other->getAtomicNum() + hydrogens);
                }
        if (depth == 0 && next.empty())
            break;
        if (depth == 0)
            found.push_back(hash);
        boost::hash_combine(hash, kinds);
        if (depth == 0 || next.empty())
            found.push_back(hash);
        layer = std::move(next);
    }
    return found;
}

/// For the sorted atoms of a placement, the `group_traits` of each. Most placements only turn the
/// core where it is.
using known_groups = std::map<placement, std::vector<traits>>;

traits traits_of(const RDKit::ROMol& molecule, const placement& place, const placed_series& all,
                 const series& given, known_groups& known)
{
    // An element or bond of the core counts for more than the groups of one atom do.
    constexpr int weight_of_core = 4;
    traits found;
    const auto add_core_trait = [&](std::size_t item, int kind) {
        for (int copy = 0; copy < weight_of_core; ++copy)
            found.push_back(boost::hash_value(std::tuple(item, kind, copy)));
    };
    placement atoms = place;
    std::sort(atoms.begin(), atoms.end());
    std::vector<traits>& borne = known[atoms];
    if (borne.empty())
    {
        const std::vector<bool> is_core = core_atoms(molecule, place);
        for (const unsigned atom : atoms)
            borne.push_back(group_traits(molecule, atom, is_core));
    }
    for (std::size_t i = 0; i < place.size(); ++i)
    {
        const auto rank = std::lower_bound(atoms.begin(), atoms.end(), place[i]) - atoms.begin();
        for (const std::size_t trait : borne[rank])
            found.push_back(boost::hash_value(std::pair(i, trait)));
        if (given.any_element)
            add_core_trait(i, molecule.getAtomWithIdx(place[i])->getAtomicNum());
    }
    for (std::size_t i = 0; given.any_bond && i < all.bonds.size(); ++i)
        add_core_trait(
            place.size() + i,
            molecule.getBondBetweenAtoms(place[all.bonds[i].first], place[all.bonds[i].second])
                ->getBondType());
    return found;
}

/// Tells which of RDKit's matches also keep the rules of a common subgraph.
class placement_rules
{
public:
    placement_rules(const placed_series& all, std::size_t member, bool lone_ring_atoms)
        : m_molecule(*all.structures[member].molecule), m_bond_count(all.bonds.size()),
          m_allows_lone_ring_atoms(lone_ring_atoms),
          m_is_given(core_atoms(m_molecule, all.placements[member])),
          m_ring_bonds(all.placements[member].size())
    {
        const placement& given = all.placements[member];
        for (const auto& [a, b] : all.bonds)
            if (is_ring_bond(*m_molecule.getBondBetweenAtoms(given[a], given[b])))
            {
                ++m_ring_bonds[a];
                ++m_ring_bonds[b];
            }
        // RDKit's rings leave out dative bonds, and a pattern cannot say that the two rings at a
        // spiro atom lie in different blocks.
        m_keeps_atoms = *std::max_element(m_ring_bonds.begin(), m_ring_bonds.end()) >= 4;
        for (const RDKit::Bond* bond : m_molecule.bonds())
            m_keeps_atoms = m_keeps_atoms || smarts_of(*bond) == "~";
    }

    bool allow(const placement& place) const
    {
        const std::vector<bool> is_core = core_atoms(m_molecule, place);
        if (m_keeps_atoms && is_core != m_is_given)
            return false;
        for (std::size_t i = 0; i < place.size(); ++i)
        {
            const bool is_lone =
                m_ring_bonds[i] == 0 && m_molecule.getRingInfo()->numAtomRings(place[i]) > 0;
            if ((is_lone && !m_allows_lone_ring_atoms)
                || m_molecule.getAtomWithIdx(place[i])->getAtomicNum() == 1)
                return false;
        }
        std::size_t inner_bonds = 0;
        for (const RDKit::Bond* bond : m_molecule.bonds())
            inner_bonds += is_core[bond->getBeginAtomIdx()] && is_core[bond->getEndAtomIdx()];
        return inner_bonds == m_bond_count;
    }

private:
    const RDKit::ROMol& m_molecule;
    std::size_t m_bond_count;
    bool m_allows_lone_ring_atoms;
    std::vector<bool> m_is_given;
    std::vector<int> m_ring_bonds; // By atom of the core.
    bool m_keeps_atoms;            // The core may only be turned where it is.
};

struct placement_choice
{
    traits shown;
    placement place;
};

/// The given placement comes first. Of several with the same traits only one is listed.
std::vector<placement_choice> choices_of(const placed_series& all, std::size_t member,
                                         const RDKit::ROMol& query, const series& given)
{
    const RDKit::ROMol& molecule = *all.structures[member].molecule;
    std::vector<placement_choice> choices;
    std::set<traits> known;
    known_groups groups;
    const auto offer = [&](const placement& place) {
        if (traits shown = traits_of(molecule, place, all, given, groups);
            known.insert(shown).second)
            choices.push_back({std::move(shown), place});
    };
    offer(all.placements[member]);

    const placement_rules rules(all, member, given.lone_ring_atoms);
    for (const RDKit::MatchVectType& match : all_matches(molecule, query))
    {
        placement place(match.size());
        for (const auto& [core_atom, atom] : match)
            place[core_atom] = atom;
        if (rules.allow(place))
            offer(place);
    }
    return choices;
}

/// One molecule after another takes the choice that shares most traits with the others' choices.
/// Each change raises the number of shared traits, so this ends.
std::vector<placement> choose_alike(const std::vector<std::vector<placement_choice>>& choices)
{
    std::unordered_map<std::size_t, long long> tally;
    const auto count = [&](const placement_choice& choice, int step) {
        for (const std::size_t trait : choice.shown)
            tally[trait] += step;
    };
    const auto shared = [&](const placement_choice& choice) {
        long long sum = 0;
        for (const std::size_t trait : choice.shown)
            sum += tally[trait];
        return sum;
    };
    std::vector<const placement_choice*> chosen(choices.size());
    for (bool has_changed = true; std::exchange(has_changed, false);)
        for (std::size_t member = 0; member < choices.size(); ++member)
        {
            const placement_choice* best = chosen[member];
            if (best != nullptr)
                count(*best, -1);
            long long most = best != nullptr ? shared(*best) : -1;
            for (const placement_choice& choice : choices[member])
                if (const long long sum = shared(choice); sum > most)
                {
                    most = sum;
                    best = &choice;
                    has_changed = true;
                }
            chosen[member] = best;
            count(*best, 1);
        }
    std::vector<placement> places;
    places.reserve(chosen.size());
    for (const placement_choice* choice : chosen)
        places.push_back(choice->place);
    return places;
}
} // namespace

std::vector<bool> core_atoms(const RDKit::ROMol& molecule, const placement& place)
{
    std::vector<bool> is_core(molecule.getNumAtoms());
    for (const unsigned atom : place)
        is_core[atom] = true;
    return is_core;
}

placed_series::placed_series(const series& given)
{
    for (std::size_t member = 0; member < given.molecules.size(); ++member)
    {
        const structure& whole = structures.emplace_back(*given.molecules[member]);
        placement& place = placements.emplace_back();
        for (const std::size_t vertex : given.places[member])
            place.push_back(whole.atom_of[vertex]);
    }
    const placement& first = placements.at(0);
    for (unsigned b = 0; b < first.size(); ++b)
        for (unsigned a = 0; a < b; ++a)
            if (structures[0].molecule->getBondBetweenAtoms(first[a], first[b]) != nullptr)
                bonds.emplace_back(a, b);

    const RDKit::RWMol wanted = query(given.any_element, given.any_bond);
    std::vector<std::vector<placement_choice>> choices;
    choices.reserve(structures.size());
    for (std::size_t member = 0; member < structures.size(); ++member)
        choices.push_back(choices_of(*this, member, wanted, given));
    placements = choose_alike(choices);
}

RDKit::RWMol placed_series::query(bool any_element, bool any_bond) const
{
    RDKit::RWMol made;
    for (std::size_t atom = 0; atom < placements[0].size(); ++atom)
    {
        std::set<std::string> elements;
        for (std::size_t i = 0; i < structures.size(); ++i)
            elements.insert(
                smarts_of(*structures[i].molecule->getAtomWithIdx(placements[i][atom])));
        add_query_atom(any_element ? "*" : "[" + any_of_these(elements) + "]", made);
    }
    for (const auto& [a, b] : bonds)
    {
        std::set<std::string> marks;
        bool is_on_ring = false;
        for (std::size_t i = 0; i < structures.size(); ++i)
        {
            const RDKit::Bond& bond =
                *structures[i].molecule->getBondBetweenAtoms(placements[i][a], placements[i][b]);
            marks.insert(any_bond ? "~" : smarts_of(bond));
            is_on_ring = is_on_ring || is_ring_bond(bond);
        }
        const std::string text = marks.count("~") > 0
                                     ? (is_on_ring ? "~" : "!@")
                                     : any_of_these(marks) + (is_on_ring ? "" : ";!@");
        add_query_bond(a, b, text, made);
    }
    return made;
}
} // namespace chemistry
