// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Builds the tree of an XML or JSON document, in which a vertex's id is its path.

#ifndef COMMON_SUBTREE_READERS_FORMATS_DOCUMENT_BUILDER_HPP
#define COMMON_SUBTREE_READERS_FORMATS_DOCUMENT_BUILDER_HPP

#include "readers/tree/tree_builder.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace readers
{
class document_builder
{
public:
    /// A longer path loses its beginning, so that ids take linear memory however deep the nesting
    /// is.
    static constexpr std::size_t max_path_bytes = 120;

    /// A vertex that may gain children.
    struct place
    {
        int vertex;
        std::string path;
        bool is_shortened;
    };

    explicit document_builder(tree_builder& out) : m_out(out) {}

    /// The paths of the root's children do not begin with its id.
    place add_root(std::string_view id, std::string_view label, std::size_t line);

    /// Its path is that of `parent`, and then `step`.
    place add(const place& parent, std::string_view step, std::string_view label, std::size_t line);

    void finish();

private:
    tree_builder& m_out;
    text_index m_ids;
};
} // namespace readers

#endif
