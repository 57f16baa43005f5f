// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// One parser for each format. doc/formats.md describes what they accept.

#ifndef COMMON_SUBTREE_READERS_PARSERS_HPP
#define COMMON_SUBTREE_READERS_PARSERS_HPP

#include "readers/tree_builder.hpp"

#include <string_view>

namespace readers
{
void parse_newick(std::string_view text, tree_builder& out);
void parse_swc(std::string_view text, tree_builder& out);
void parse_graphml(std::string_view text, tree_builder& out);
void parse_dot(std::string_view text, tree_builder& out);
void parse_edge_list(std::string_view text, tree_builder& out);
void parse_smiles(std::string_view text, tree_builder& out);
void parse_sdf(std::string_view text, tree_builder& out);
} // namespace readers

#endif
