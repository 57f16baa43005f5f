// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Numbers and users' text in each form of output.

#ifndef COMMON_SUBTREE_MCST_OUTPUT_ESCAPING_HPP
#define COMMON_SUBTREE_MCST_OUTPUT_ESCAPING_HPP

#include <string>
#include <string_view>
#include <vector>

namespace mcst
{
/// With 15 significant digits, which hides the rounding of a sum, and integers in full.
std::string number_text(double value);

/// To the nearest whole number of parts, such as 100 for two decimals.
std::string rounded_text(double value, double parts);

inline bool is_control(char c)
{
    return static_cast<unsigned char>(c) < ' ';
}

/// Whether neither JSON nor plain text changes any of it, as is true of most names.
bool needs_no_escape(std::string_view text);

/// Spells out control characters, so that the text stays on its line and cannot drive a terminal.
std::string plain_text(std::string_view text);
void append_plain_text(std::string& out, std::string_view text);

/// For an element's content or a quoted attribute.
std::string xml_text(std::string_view text);

/// Quoted where needed. Text that a spreadsheet would run as a formula gains an apostrophe.
std::string csv_cell(std::string_view text);

/// In quotes, so that Graphviz shows exactly this text.
std::string dot_value(std::string_view value);

/// The same of the `plain_text`.
std::string dot_string(std::string_view text);

/// A line such as "dropped (2): oak, elm", or none for no names.
std::string line_of_names(const std::string& title, const std::vector<std::string_view>& names);
} // namespace mcst

#endif
