// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Each is said at most once.

#include "mcst/collection/notes.hpp"

#include "mcst/output.hpp"
#include "readers/strings.hpp"
#include "store/shapes.hpp"

#include <string>
#include <utility>

namespace mcst
{
void collection_notes::see(const block& entries)
{
    if (!m_scores.has_table())
        return;
    const store::shape_reader shapes(entries.shapes);
    for (const std::string_view label : shapes.labels())
        m_scores.number_of(label);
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
