// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// One entry of a file, found but not yet parsed.

#ifndef COMMON_SUBTREE_READERS_TREE_RECORD_HPP
#define COMMON_SUBTREE_READERS_TREE_RECORD_HPP

#include "readers/tree/labelled_tree.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace readers
{
class taxon_names;

struct record
{
    std::size_t entry = 0; // From 1.
    std::size_t line = 0;  // Where `text` begins.
    double share_read = 0; // Of the file as it is stored, so far. Zero if its size is not known.
    std::string name;
    std::string text; // A SMILES, a MOL block or a Newick tree.

    std::size_t order = 0; // Of a Newick tree, by its punctuation.
    bool marked_unrooted = false;
    std::shared_ptr<const taxon_names> taxa; // What the words in a NEXUS tree stand for.
    std::optional<labelled_tree> tree;       // In place of `text`, where a file is parsed whole.
};

/// Fills in the next record, apart from its `entry` and `share_read`. False at the end.
using splitter = std::function<bool(record&)>;
} // namespace readers

#endif
