// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The table of formats, which detection, the help and the manual all follow.

#ifndef COMMON_SUBTREE_READERS_DETECTION_FORMATS_HPP
#define COMMON_SUBTREE_READERS_DETECTION_FORMATS_HPP

#include "readers/tree/read_options.hpp"
#include "readers/tree/record.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace readers
{
class text_stream;
class tree_builder;

struct format
{
    const char* name; // As `read_options::format` takes it.
    const char* title;
    const char* endings; // With blanks between them.
    bool holds_molecules;

    /// Whether a file's beginning is unmistakably of this format. Null if none is.
    bool (*has_signature)(std::string_view);

    // Either the first two, or the third.
    splitter (*split)(text_stream&, const read_options&);
    void (*parse_record)(const record&, tree_builder&);
    void (*parse_whole)(std::string_view, tree_builder&);

    /// Detection never chooses this format, and its signature only sifts the files of a folder.
    bool on_request = false;
};

/// Hands out the records of a text, to which it refers. A format that is parsed whole is parsed
/// now.
splitter split_records(const format& kind, text_stream& text, const read_options& options);

const std::vector<format>& all_formats();

std::vector<std::string> format_names();

/// Null for an unknown name.
const format* find_format(std::string_view name);

/// In lower case, with its dot, and before any ".gz".
std::string unpacked_ending_of(const std::string& path);

/// The name of the format that a path's ending stands for, or an empty string.
std::string format_of(const std::string& path);
} // namespace readers

#endif
