// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// One parser for each format of trees. doc/formats.md describes what they accept.

#ifndef COMMON_SUBTREE_READERS_FORMATS_PARSERS_HPP
#define COMMON_SUBTREE_READERS_FORMATS_PARSERS_HPP

#include "readers/text/text_stream.hpp"
#include "readers/tree/record.hpp"
#include "readers/tree/tree_builder.hpp"

#include <string_view>

namespace readers
{
// Formats that are read record by record. A splitter refers to its arguments.
splitter split_newick(text_stream& text, const read_options& options);
splitter split_nexus(text_stream& text, const read_options& options);

void parse_newick(const record& found, tree_builder& out);

// Formats that are parsed whole.
void parse_swc(std::string_view text, tree_builder& out);
void parse_graphml(std::string_view text, tree_builder& out);
void parse_dot(std::string_view text, tree_builder& out);
void parse_edge_list(std::string_view text, tree_builder& out);
void parse_phyloxml(std::string_view text, tree_builder& out);
void parse_nexml(std::string_view text, tree_builder& out);
void parse_gml(std::string_view text, tree_builder& out);
void parse_json(std::string_view text, tree_builder& out);
void parse_ncbi(std::string_view text, tree_builder& out);
void parse_xml_document(std::string_view text, tree_builder& out);
void parse_json_document(std::string_view text, tree_builder& out);
} // namespace readers

#endif
