// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Each is said at most once.

#include "mcst/collection/notes.hpp"

#include "mcst/output/output.hpp"
#include "readers/text/strings.hpp"
#include "store/shapes.hpp"

#include <string>
#include <utility>

namespace mcst
{
void collection_notes::see(const block& entries)
{
    if (m_match.roots != rooting::none)
        doubt_roots(entries);
    if (!m_scores.has_table())
        return;
    const store::shape_reader shapes(entries.shapes);
    for (const std::string_view label : shapes.labels())
        m_scores.number_of(label);
}

void collection_notes::doubt_roots(const block& entries)
{
    store::shape_reader shapes(entries.shapes);
    for (std::size_t i = 0; i < entries.size && !m_has_doubted_roots; ++i)
    {
        const store::shape& tree = shapes.next();
        if (tree.has_one_root && !tree.marked_unrooted)
            continue;
        const store::origin from = store::read_origins(entries.origins).at(i);
        inputs::source_of(from.file).warn(
            0, "entry " + std::to_string(from.entry)
                   + (tree.has_one_root ? " is marked as unrooted" : " has no single root")
                   + ", so the root that is taken may mean nothing");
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
