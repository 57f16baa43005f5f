// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Whether a file's beginning has the look of a format.

#ifndef COMMON_SUBTREE_READERS_FORMATS_SIGNATURES_HPP
#define COMMON_SUBTREE_READERS_FORMATS_SIGNATURES_HPP

#include <cstddef>
#include <string_view>

namespace readers
{
/// Formats and headers are told from this much of a file's beginning.
inline constexpr std::size_t sample_size = 1 << 16;

// These are unmistakable, and outweigh the ending of the file's name.
bool is_nexus(std::string_view sample);
bool is_graphml(std::string_view sample);
bool is_phyloxml(std::string_view sample);
bool is_nexml(std::string_view sample);
bool is_json(std::string_view sample);
bool is_gml(std::string_view sample);
bool is_dot(std::string_view sample);
bool is_sdf(std::string_view sample);
bool is_ncbi(std::string_view sample);

// These count where the ending says nothing or is shared.
bool resembles_newick(std::string_view sample);
bool resembles_swc(std::string_view sample);

// These only choose among a folder's files, where the user has asked for documents.
bool begins_as_xml(std::string_view sample);
bool begins_as_json(std::string_view sample);

/// If the sample is of a well-known format that is not read, says which and what to do. Else empty.
std::string_view foreign_format(std::string_view sample);

/// The name of the outermost element, or nothing if this is no XML.
std::string_view xml_root(std::string_view sample);

/// Whether a line is the one with the counts in a MOL block.
bool is_mol_counts(std::string_view line);
} // namespace readers

#endif
