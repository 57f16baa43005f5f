// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/document_builder.hpp"

#include <utility>

namespace readers
{
document_builder::place document_builder::add_root(std::string_view id, std::string_view label,
                                                   std::size_t line)
{
    const int root = m_out.add_vertex(id, label, line);
    m_ids.insert(m_out.tree.ids, id, root);
    return {root, "", false};
}

document_builder::place document_builder::add(const place& parent, std::string_view step,
                                              std::string_view label, std::size_t line)
{
    place child{static_cast<int>(m_out.tree.order()), parent.path, parent.is_shortened};
    child.path += step;
    if (child.path.size() > max_path_bytes)
    {
        std::size_t start = child.path.size() - max_path_bytes;
        while ((child.path[start] & 0xc0) == 0x80) // Within a letter of UTF-8.
            ++start;
        child.path = child.path.substr(start);
        child.is_shortened = true;
    }
    // A key or an attribute may be repeated. No whole path ends with a number in brackets.
    if (child.is_shortened
        || m_ids.insert(m_out.tree.ids, child.path, child.vertex) != child.vertex)
        m_out.add_vertex((child.is_shortened ? "\u2026" : "") + child.path + " (line "
                             + std::to_string(line) + ", #" + std::to_string(child.vertex + 1)
                             + ")",
                         label, line);
    else
        m_out.add_vertex(child.path, label, line);
    m_out.add_edge(parent.vertex, child.vertex, {}, line);
    return child;
}

void document_builder::finish()
{
    m_ids = {};
    m_out.finish_tree(direction::to_children, 0);
}
} // namespace readers
