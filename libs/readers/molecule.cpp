// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/molecule.hpp"
#include "readers/strings.hpp"

#include <boost/graph/block_cut_tree.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <GraphMol/FileParsers/FileParsers.h>
#include <GraphMol/MolOps.h>
#include <GraphMol/RWMol.h>
#include <GraphMol/SmilesParse/SmilesParse.h>
#include <GraphMol/SmilesParse/SmilesWrite.h>
#include <RDGeneral/Invariant.h>

#include <algorithm>
#include <memory>

namespace readers
{
namespace
{
struct is_heavy
{
    const RDKit::ROMol* molecule = nullptr;
    bool operator()(std::size_t atom) const { return (*molecule)[atom]->getAtomicNum() != 1; }
};

using heavy_atoms = boost::filtered_graph<RDKit::MolGraph, boost::keep_all, is_heavy>;
using node = boost::graph::block_cut_node<heavy_atoms>;

/// Atoms count from 1, in the order of the record.
std::string id_of(const node& part)
{
    std::string id = part.vertices.size() == 1   ? "atom"
                     : part.vertices.size() == 2 ? "bond"
                                                 : "ring";
    for (const std::size_t atom : part.vertices)
        id += (atom == part.vertices[0] ? " " : "-") + std::to_string(atom + 1);
    return id;
}

/// The ring system is copied out first, so that its label does not depend on what is attached.
std::string ring_label(const RDKit::ROMol& molecule, const node& ring)
{
    RDKit::RWMol alone;
    for (const std::size_t atom : ring.vertices)
    {
        RDKit::Atom copy(molecule[atom]->getAtomicNum());
        copy.setIsAromatic(molecule[atom]->getIsAromatic());
        alone.addAtom(&copy);
    }
    const auto place = [&](unsigned atom) {
        return static_cast<unsigned>(
            std::lower_bound(ring.vertices.begin(), ring.vertices.end(), atom)
            - ring.vertices.begin());
    };
    for (const auto& e : ring.edges)
    {
        const RDKit::Bond& bond = *molecule[e];
        alone.addBond(place(bond.getBeginAtomIdx()), place(bond.getEndAtomIdx()),
                      bond.getBondType());
    }
    alone.updatePropertyCache(false);
    return RDKit::MolToSmiles(alone, false);
}

std::string label_of(const RDKit::ROMol& molecule, const node& part)
{
    if (part.vertices.size() > 2)
        return ring_label(molecule, part);
    std::string first = molecule[part.vertices[0]]->getSymbol();
    if (part.vertices.size() == 1)
        return first;
    const std::string second = molecule[part.vertices[1]]->getSymbol();
    const RDKit::Bond::BondType type = molecule[part.edges[0]]->getBondType();
    const char* const mark = type == RDKit::Bond::SINGLE   ? "-"
                             : type == RDKit::Bond::DOUBLE ? "="
                             : type == RDKit::Bond::TRIPLE ? "#"
                                                           : "~";
    return std::min(first, second) + mark + std::max(first, second);
}

/// Hydrogens are kept at this stage, so that the other atoms keep their numbers.
std::unique_ptr<RDKit::RWMol> parse(const std::string& record, notation written)
{
    return std::unique_ptr<RDKit::RWMol>(written == notation::smiles
                                             ? RDKit::SmilesToMol(record, 0, false)
                                             : RDKit::MolBlockToMol(record, false, false));
}
} // namespace

std::string add_molecule(std::string_view record, notation written, std::size_t line,
                         tree_builder& out)
{
    std::string too_large = "it has more than the limit of " + std::to_string(max_atoms) + " atoms";
    if (record.size() > (written == notation::smiles ? 30 : 1000) * max_atoms)
        return too_large;
    std::unique_ptr<RDKit::RWMol> molecule;
    try
    {
        // RDKit would stop at a letter outside ASCII and take what came before it.
        const auto is_ascii = [](char c) { return c > ' ' && c <= '~'; };
        if (written == notation::mol_block || std::all_of(record.begin(), record.end(), is_ascii))
            molecule = parse(std::string(record), written);
        if (!molecule)
            return written == notation::smiles ? quote(record) + " is not valid SMILES"
                                               : "it is not a valid MOL block";
        if (molecule->getNumAtoms() > max_atoms)
            return too_large;
        RDKit::MolOps::sanitizeMol(*molecule);
    }
    catch (const Invar::Invariant&) // Its text is a piece of RDKit's source.
    {
        return "it breaks a rule of its format, as a bond to a missing atom does";
    }
    catch (const std::exception& error)
    {
        return "RDKit, which counts atoms from 0 and lines within the record, says: "
               + shorten(trim(error.what()), 160);
    }

    const auto tree =
        boost::graph::block_cut_tree(heavy_atoms(molecule->getTopology(), {}, {molecule.get()}));
    for (std::size_t v = 0; v < num_vertices(tree); ++v)
        out.add_vertex(id_of(tree[v]), label_of(*molecule, tree[v]), line);
    for (auto [e, end] = edges(tree); e != end; ++e)
        out.add_edge(static_cast<int>(boost::source(*e, tree)), static_cast<int>(target(*e, tree)),
                     {}, line);
    return num_vertices(tree) == 0 ? "it has no heavy atom" : "";
}
} // namespace readers
