// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds and parses the records of SMILES and SD files.

#ifndef COMMON_SUBTREE_READERS_MOLECULES_MOLECULE_FILES_HPP
#define COMMON_SUBTREE_READERS_MOLECULES_MOLECULE_FILES_HPP

#include "readers/text/text_stream.hpp"
#include "readers/tree/record.hpp"
#include "readers/tree/tree_builder.hpp"

namespace readers
{
// A splitter refers to its arguments.
splitter split_smiles(text_stream& text, const read_options& options);
splitter split_sdf(text_stream& text, const read_options& options);

void parse_smiles(const record& found, tree_builder& out);
void parse_mol_block(const record& found, tree_builder& out);
} // namespace readers

#endif
