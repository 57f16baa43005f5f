// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the vertices of an XML or JSON document stand for.

#ifndef COMMON_SUBTREE_MCST_INPUT_DOCUMENTS_HPP
#define COMMON_SUBTREE_MCST_INPUT_DOCUMENTS_HPP

#include "readers/tree/labelled_tree.hpp"
#include "readers/tree/read_options.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace mcst
{
enum class document_type
{
    none,
    xml,
    json
};

/// Of a tree that was read from `path`, which may be an index.
document_type document_type_of(const readers::labelled_tree& tree, const std::string& path,
                               std::size_t entry, const readers::read_options& options);

enum class role
{
    container, // An element, an object, or any vertex of a tree that is no document.
    array,
    name,   // A key or an attribute. Its one child is its value.
    scalar, // A text, a number, true, false or null.
    remark, // A comment, an instruction or the document type.
    whole   // The XML document itself.
};

role role_of(std::string_view label, document_type type);

/// Puts keys and attributes before their siblings, and sorts them, since their order means nothing.
void sort_names(readers::labelled_tree& tree, document_type type);
} // namespace mcst

#endif
