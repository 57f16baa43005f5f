// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A molecule's fragments and its block-cut tree, from its atoms and bonds.

#include "readers/molecules/molecule.hpp"

#include "readers/text/strings.hpp"
#include "readers/tree/components.hpp"

#include <boost/graph/block_cut_tree.hpp>

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace readers
{
namespace
{
/// An edge's bundle is its place in the molecule.
using atom_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                         boost::no_property, std::size_t>;
using molecule_part = boost::graph::block_cut_node<atom_graph>;

labelled_tree without_vertices(const labelled_tree& atoms)
{
    labelled_tree empty;
    empty.entry = atoms.entry;
    empty.name = atoms.name;
    empty.dropped_parts = atoms.dropped_parts;
    return empty;
}

/// A fragment is known by one of its atoms, its leader.
class fragments
{
public:
    explicit fragments(const labelled_tree& atoms)
        : m_atoms(atoms), m_leaders(find_components(atoms.order(), atoms.edges)),
          m_sizes(atoms.order()), m_largest(m_leaders[0])
    {
        for (const int leader : m_leaders)
            ++m_sizes[leader];
        for (const int leader : m_leaders)
            if (m_sizes[leader] > m_sizes[m_largest])
                m_largest = leader;
    }

    std::size_t largest_size() const { return m_sizes[m_largest]; }

    labelled_tree largest() const
    {
        labelled_tree kept = without_vertices(m_atoms);
        kept.molecule = m_atoms.molecule;
        std::vector<int> place(m_atoms.order());
        for (int v = 0; v < static_cast<int>(m_atoms.order()); ++v)
            if (m_leaders[v] == m_largest)
                place[v] = copy_vertex(m_atoms, v, kept);
            else if (m_leaders[v] == v)
                ++kept.dropped_parts;
        for (std::size_t e = 0; e < m_atoms.edges.size(); ++e)
            if (const auto [source, target] = m_atoms.edges[e]; m_leaders[source] == m_largest)
            {
                kept.edges.push_back({place[source], place[target]});
                kept.edge_labels.push_back(m_atoms.edge_labels[e]);
            }
        kept.has_cycles = kept.edges.size() >= kept.order();
        return kept;
    }

    /// The heavy atoms of each fragment but the largest, such as "C4N5, Cl".
    std::string other_formulas() const
    {
        std::string text;
        for (int leader = 0; leader < static_cast<int>(m_atoms.order()); ++leader)
        {
            if (m_sizes[leader] == 0 || leader == m_largest)
                continue;
            std::map<std::string_view, std::size_t> counts;
            for (std::size_t v = 0; v < m_atoms.order(); ++v)
                if (m_leaders[v] == leader)
                    ++counts[m_atoms.labels[v]];
            text += text.empty() ? "" : ", ";
            for (const auto& [element, count] : counts)
                text.append(element).append(count > 1 ? std::to_string(count) : "");
        }
        return text;
    }

private:
    const labelled_tree& m_atoms;
    std::vector<int> m_leaders;       // By atom.
    std::vector<std::size_t> m_sizes; // By leader.
    int m_largest;
};

/// Collections repeat their ring systems, and a canonical SMILES takes as long as all the rest.
/// Each type of `spell` has a store of its own.
template <class Spell>
std::string remembered(std::string_view key, Spell spell)
{
    constexpr std::size_t most_known = 10000;
    thread_local text_map<std::string> known;
    if (const std::string* const found = known.find(key))
        return *found;
    if (known.size() == most_known)
        known = {};
    return known[key] = spell();
}

labelled_tree::position centre_of(const molecule_part& part, const labelled_tree& atoms)
{
    labelled_tree::position centre{};
    for (const std::size_t atom : part.vertices)
        for (std::size_t axis = 0; axis < centre.size(); ++axis)
            centre[axis] += atoms.positions[atom][axis] / static_cast<double>(part.vertices.size());
    return centre;
}

class part_namer
{
public:
    explicit part_namer(const labelled_tree& atoms)
        : graph(atoms.order()), m_atoms(atoms), m_is_aromatic(atoms.order())
    {
        for (std::size_t e = 0; e < atoms.edges.size(); ++e)
        {
            const auto [source, target] = atoms.edges[e];
            add_edge(source, target, e, graph);
            if (atoms.edge_labels[e] == "aromatic")
                m_is_aromatic[source] = m_is_aromatic[target] = true;
        }
    }

    atom_graph graph;

    std::string id_of(const molecule_part& part) const
    {
        std::string id = part.vertices.size() == 1   ? "atom"
                         : part.vertices.size() == 2 ? "bond"
                                                     : "ring";
        for (const std::size_t atom : part.vertices)
            id.append(atom == part.vertices[0] ? " " : "-").append(m_atoms.ids[atom]);
        return id;
    }

    std::string label_of(const molecule_part& part) const
    {
        if (part.vertices.size() > 2)
            return ring_label(part);
        const std::string_view first = m_atoms.labels[part.vertices[0]];
        if (part.vertices.size() == 1)
            return std::string(first);
        const std::string_view second = m_atoms.labels[part.vertices[1]];
        const std::string_view type = m_atoms.edge_labels[graph[part.edges[0]]];
        const char* const mark = type == "single"   ? "-"
                                 : type == "double" ? "="
                                 : type == "triple" ? "#"
                                                    : "~";
        return std::string(std::min(first, second)).append(mark).append(std::max(first, second));
    }

private:
    std::string ring_label(const molecule_part& part) const
    {
        const labelled_tree ring = copy_ring(part);
        std::string key;
        for (std::size_t v = 0; v < ring.order(); ++v)
            key.append(ring.labels[v]).append(" ");
        for (std::size_t e = 0; e < ring.edges.size(); ++e)
            key.append(std::to_string(ring.edges[e].source))
                .append(ring.edge_labels[e].substr(0, 2))
                .append(std::to_string(ring.edges[e].target))
                .append(" ");
        return remembered(key, [&] { return ring_smiles(ring); });
    }

    labelled_tree copy_ring(const molecule_part& part) const
    {
        labelled_tree ring;
        for (const std::size_t atom : part.vertices)
            ring.labels.push_back(std::string(m_atoms.labels[atom])
                                  + (m_is_aromatic[atom] ? ":" : ""));
        const auto place = [&](std::size_t atom) {
            return static_cast<int>(
                std::lower_bound(part.vertices.begin(), part.vertices.end(), atom)
                - part.vertices.begin());
        };
        for (const auto& e : part.edges)
        {
            const labelled_tree::edge& bond = m_atoms.edges[graph[e]];
            ring.edges.push_back({place(bond.source), place(bond.target)});
            ring.edge_labels.push_back(m_atoms.edge_labels[graph[e]]);
        }
        return ring;
    }

    const labelled_tree& m_atoms;
    std::vector<bool> m_is_aromatic;
};
} // namespace

labelled_tree largest_fragment(const labelled_tree& atoms)
{
    return fragments(atoms).largest();
}

labelled_tree block_tree(const labelled_tree& atoms)
{
    const part_namer namer(atoms);
    const auto parts = boost::graph::block_cut_tree(namer.graph);
    labelled_tree tree = without_vertices(atoms);
    tree.is_block_tree = true;
    for (std::size_t v = 0; v < num_vertices(parts); ++v)
    {
        tree.ids.push_back(namer.id_of(parts[v]));
        tree.labels.push_back(namer.label_of(parts[v]));
        if (!atoms.positions.empty())
            tree.positions.push_back(centre_of(parts[v], atoms));
    }
    for (auto [e, end] = edges(parts); e != end; ++e)
        tree.edges.push_back({static_cast<int>(boost::source(*e, parts)),
                              static_cast<int>(boost::target(*e, parts))});
    return tree;
}

std::string respell_label(std::string_view label)
{
    if (std::count(label.begin(), label.end(), '1') < 2) // These open and close the first ring.
        return std::string(label);
    return remembered(label, [&] { return respell_ring(std::string(label)); });
}

std::string add_molecule(std::string_view record, notation written, std::size_t line,
                         tree_builder& out)
{
    labelled_tree read;
    if (std::string cause = read_atoms(record, written, line, out.from, read); !cause.empty())
        return cause;
    if (read.order() == 0)
        return "it has no heavy atom";
    if (out.options.largest_fragment)
        if (const fragments parts(read); parts.largest_size() < read.order())
        {
            if (out.options.warns_of_dropped_fragments)
                out.from.warn(
                    line,
                    "only the largest part of this molecule is compared, "
                        + std::to_string(parts.largest_size()) + " of its "
                        + std::to_string(read.order())
                        + " atoms; left out: " + quote(parts.other_formulas())
                        + "; --all-fragments keeps all parts, and --pieces lets them all match");
            read = parts.largest();
        }
    out.tree.dropped_parts = read.dropped_parts;
    if (out.options.allow_cycles)
        out.tree.molecule = record;
    else
        read = block_tree(read);
    out.tree.is_block_tree = read.is_block_tree;
    out.tree.positions = std::move(read.positions);
    for (std::size_t v = 0; v < read.order(); ++v)
        out.add_vertex(read.ids[v], read.labels[v], line);
    for (std::size_t e = 0; e < read.edges.size(); ++e)
        out.add_edge(read.edges[e].source, read.edges[e].target, read.edge_label(e), line);
    return {};
}
} // namespace readers
