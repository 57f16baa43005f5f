// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The table of formats, and the one place where the format of a file is decided.

#ifndef COMMON_SUBTREE_READERS_FORMATS_HPP
#define COMMON_SUBTREE_READERS_FORMATS_HPP

#include "readers/read_options.hpp"
#include "readers/record.hpp"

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

    // Either the first two, or the third.
    splitter (*split)(text_stream&, const read_options&);
    void (*parse_record)(const record&, tree_builder&);
    void (*parse_whole)(std::string_view, tree_builder&);
};

const std::vector<format>& all_formats();

std::vector<std::string> format_names();

/// The format that a path's ending stands for, in any letter case and before any ".gz", or an empty
/// string.
std::string format_of(const std::string& path);

/// Consumes nothing of the text. Throws `input_error` if the format cannot be told.
const format& choose_format(text_stream& text, const read_options& options);
} // namespace readers

#endif
