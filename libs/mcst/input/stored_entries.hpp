// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Gives an entry of an index back as if it had been read from its file.

#ifndef COMMON_SUBTREE_MCST_INPUT_STORED_ENTRIES_HPP
#define COMMON_SUBTREE_MCST_INPUT_STORED_ENTRIES_HPP

#include "readers/text/source.hpp"
#include "readers/tree/read_options.hpp"
#include "store/index_file.hpp"

#include <cstddef>
#include <optional>

namespace mcst
{
/// Apart from the choice of fragments.
bool changes_entries(const readers::read_options& options);

/// The view that has the entries just as these options want them, if there is one.
std::optional<store::view> stored_view_for(const readers::read_options& options);

/// Parses a molecule's record again, and takes the tree out of any other entry.
readers::labelled_tree restore_tree(store::entry& stored, const readers::read_options& options,
                                    const readers::source& from);

/// Throws if the index has no entry of this number.
readers::labelled_tree tree_in_index(store::index_reader& index, std::size_t number,
                                     const readers::read_options& options,
                                     const readers::source& from);
} // namespace mcst

#endif
