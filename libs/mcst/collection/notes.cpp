// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Each is said at most once.

#include "mcst/collection/notes.hpp"

#include "mcst/input/inputs.hpp"
#include "mcst/output/common_part.hpp"
#include "mcst/output/output.hpp"
#include "readers/text/strings.hpp"
#include "store/shapes.hpp"

#include <string>

namespace mcst
{
void collection_notes::see(const batch& entries)
{
    if (m_match.roots != rooting::none)
        doubt_roots(entries);
    if (!m_scores.has_table())
        return;
    const store::shape_reader shapes(entries.shapes);
    for (const std::string_view label : shapes.labels())
        m_scores.number_of(label);
}

void collection_notes::see(const std::vector<store::entry>& entries,
                           const readers::read_options& options)
{
    for (const store::entry& found : entries)
    {
        const readers::labelled_tree& tree = found.tree;
        if (!m_has_told_of_parts
            && ((tree.dropped_parts > 0 && options.warns_of_dropped_fragments)
                || store::has_several_parts(tree.order(), tree.edges, tree.has_cycles)))
            tell_of_parts(found.from, found.is_molecule(), options);
        look_for_polytomy(found);
    }
}

void collection_notes::see(store::index_reader& index, std::size_t batch,
                           const readers::read_options& options)
{
    if (m_has_told_of_parts)
        return;
    const std::optional<store::disconnected_entry> found = index.find_disconnected(batch);
    const bool chose_largest = options.largest_fragment && !options.warns_of_dropped_fragments;
    if (found && !(found->is_molecule && chose_largest))
        tell_of_parts(found->from, found->is_molecule, options);
}

void collection_notes::tell_of_parts(const store::origin& from, bool is_molecule,
                                     const readers::read_options& options)
{
    const bool drops_fragments = is_molecule && options.largest_fragment;
    if (m_match.pieces && m_match.roots != rooting::roots && !drops_fragments)
        return; // Pieces may lie in all parts.
    std::string text = " is the first that has several parts; ";
    if (drops_fragments)
        text += "only the largest part of a molecule is compared, and --all-fragments keeps all";
    else
        text += "a match lies within one part, and the others are left out of it";
    if (is_molecule && !options.allow_cycles)
        text += "; --largest-fragment keeps the largest";
    warn_of_entry(from, text);
    m_has_told_of_parts = true;
}

void collection_notes::look_for_polytomy(const store::entry& found)
{
    if (m_match.kind != match_kind::agreement || m_has_told_of_polytomy)
        return;
    m_has_told_of_polytomy = has_polytomy(found.tree, m_match.roots != rooting::none);
    if (m_has_told_of_polytomy)
        warn_of_entry(found.from,
                      " is the first that has a polytomy. A polytomy agrees with no resolved "
                      "split, so taxa may be dropped although no split conflicts");
}

void collection_notes::doubt_roots(const batch& entries)
{
    store::shape_reader shapes(entries.shapes);
    for (std::size_t i = 0; i < entries.size && !m_has_doubted_roots; ++i)
    {
        const store::shape& tree = shapes.next();
        if (tree.has_one_root && !tree.marked_unrooted)
            continue;
        const std::string doubt =
            tree.has_one_root ? " is marked as unrooted" : " has no single root";
        warn_of_entry(store::read_origins(entries.origins).at(i),
                      doubt + ", so the root that is taken may mean nothing");
        m_has_doubted_roots = true;
    }
}

void collection_notes::see(const found_pair& printed)
{
    m_unproven += printed.is_proven ? 0 : 1;
    m_is_out_of_range = m_is_out_of_range || printed.similarity > 1 + 1e-9
                        || (printed.similarity == 0 && printed.weight > 0);
}

void collection_notes::after_printing() const
{
    if (m_is_out_of_range)
        warn("by these weights a tree matches another better than itself, so the similarities may "
             "not rank as the weights do");
    if (m_unproven > 0)
        warn(readers::counted(m_unproven, "result")
             + " not proven: " + unproven_advice(m_match.subgraph));
}
} // namespace mcst
