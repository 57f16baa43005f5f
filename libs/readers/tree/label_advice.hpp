// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Notices labels that are likely to spoil a match.

#ifndef COMMON_SUBTREE_READERS_TREE_LABEL_ADVICE_HPP
#define COMMON_SUBTREE_READERS_TREE_LABEL_ADVICE_HPP

#include "readers/text/source.hpp"
#include "readers/tree/labelled_tree.hpp"

#include <string>

namespace readers
{
/// Warns if the inner vertices have names that a program has counted out, such as Inner1 or Node12.
void doubt_inner_names(const labelled_tree& tree, const source& from);

/// Warns once if a tree has a label that differs from one of the first tree only in _ and blank.
class underscore_watch
{
public:
    void show(const labelled_tree& tree, const source& from);

private:
    /// Some labels of the first tree, by their form with blanks.
    text_map<std::string> m_written;
    std::string m_first_file;
    bool m_has_begun = false;
};
} // namespace readers

#endif
