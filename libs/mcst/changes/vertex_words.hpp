// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What a list or a picture of changes calls a vertex. No text here is escaped yet.

#ifndef COMMON_SUBTREE_MCST_CHANGES_VERTEX_WORDS_HPP
#define COMMON_SUBTREE_MCST_CHANGES_VERTEX_WORDS_HPP

#include "mcst/changes/tree_version.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace mcst
{
class vertex_words
{
public:
    explicit vertex_words(const tree_version& version);

    /// Its label. An unnamed clade is called by its children, or by its first and last leaf.
    std::string name(int v) const;

    /// Its name and, where that differs, its id. In a document, the last step of its path.
    std::string step(int v) const;

    /// The names from the root down, of which a deep vertex keeps the last few. In a document, the
    /// path as XPath or jq writes it.
    std::string path(int v) const;

    /// In a document, about so many letters of the subtree as XML or JSON. Elsewhere the name.
    std::string excerpt(int v, std::size_t letters) const;

private:
    std::string short_name(int v) const;
    void spell(int v, std::size_t bytes, std::string& text) const;

    const tree_version& m_version;
    std::vector<int> m_first_leaf; // By vertex.
};

/// "old -> new". Of long labels, only the part that differs and some letters around it.
std::string describe_relabelling(std::string_view before, std::string_view after,
                                 std::size_t letters);

/// Such as " (3 vertices)", and nothing for one.
std::string size_note(int vertices);
} // namespace mcst

#endif
