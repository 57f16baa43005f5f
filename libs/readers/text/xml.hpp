// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the formats in XML share.

#ifndef COMMON_SUBTREE_READERS_TEXT_XML_HPP
#define COMMON_SUBTREE_READERS_TEXT_XML_HPP

#include "readers/text/source.hpp"

#include <pugixml.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace readers
{
/// Entities other than XML's own are not expanded, and nothing outside the text is loaded.
class xml_file
{
public:
    /// Fails unless the outermost element has the name `root`, if that is not empty. `options` are
    /// pugixml's.
    xml_file(std::string_view text, std::string_view root, const source& from,
             unsigned options = pugi::parse_default);

    pugi::xml_node root() const { return m_document.document_element(); }

    /// Quickest when elements are asked for in their order.
    std::size_t line_of(pugi::xml_node element);

private:
    std::string_view m_text;
    pugi::xml_document m_document;
    std::size_t m_offset = 0;
    std::size_t m_line = 1;
};

/// Without the prefix of its namespace.
std::string_view local_name(pugi::xml_node element);

inline bool is_element(pugi::xml_node node, std::string_view name)
{
    return local_name(node) == name;
}

/// The first element of this name among `first` and its later siblings.
pugi::xml_node find_sibling(pugi::xml_node first, std::string_view name);

/// Its own text, trimmed unless the element has xml:space="preserve".
std::string text_of(pugi::xml_node element);

/// What the element's own attribute xml:space says, or else `inherited`.
bool preserves_space(pugi::xml_node element, bool inherited = false);
} // namespace readers

#endif
