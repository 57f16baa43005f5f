// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Small operations on UTF-8 text.

#ifndef COMMON_SUBTREE_READERS_TEXT_STRINGS_HPP
#define COMMON_SUBTREE_READERS_TEXT_STRINGS_HPP

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace readers
{
inline constexpr std::string_view blanks = " \t\n\v\f";
inline constexpr std::size_t nowhere = std::string_view::npos;

inline bool contains(std::string_view text, char c)
{
    return text.find(c) != nowhere;
}

inline bool contains(std::string_view text, std::string_view part)
{
    return text.find(part) != nowhere;
}

inline bool starts_with(std::string_view text, std::string_view prefix)
{
    return text.substr(0, prefix.size()) == prefix;
}

inline bool ends_with(std::string_view text, std::string_view suffix)
{
    return text.size() >= suffix.size() && text.substr(text.size() - suffix.size()) == suffix;
}

inline bool is_blank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\f');
}

/// A letter or digit of ASCII, or an underscore.
inline bool is_word_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

inline bool is_digits(std::string_view text)
{
    return !text.empty()
           && std::all_of(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; });
}

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words)
{
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// Removes blanks, no-break spaces and zero-width spaces from both ends.
std::string_view trim(std::string_view text);

/// Trims, and turns each run of blanks into one.
std::string collapse_blanks(std::string_view text);

/// Trims, and turns each line break into one blank, with the indentation around it.
std::string join_lines(std::string_view text);

/// Changes ASCII letters only.
std::string lower_case(std::string_view text);

/// Of a path, in lower case and with its dot.
std::string ending_of(const std::string& path);

std::string replace_all(std::string_view text, std::string_view old, std::string_view fresh);

std::string without_letters(std::string_view text, std::string_view letters);

/// The non-empty words between any of `separators`.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

/// Removes and returns the first `size` bytes, or as many as there are.
inline std::string_view take_front(std::string_view& text, std::size_t size)
{
    const std::string_view taken = text.substr(0, size);
    text.remove_prefix(taken.size());
    return taken;
}

/// Removes and returns the first line, without its line feed.
std::string_view take_line(std::string_view& text);

/// The line on which a byte offset lies.
std::size_t line_at(std::string_view text, std::size_t offset);

/// At most `letters` code points, and an ellipsis if more were cut off.
std::string shorten(std::string_view text, std::size_t letters);

/// The user's text for a message: short, and in quotes.
std::string quote(std::string_view text);

/// "1 row" or "2 rows".
std::string counted(std::size_t count, const std::string& noun);

/// Whether a cell is what databases, R or spreadsheets write for no value, such as NULL or NA.
bool means_no_value(std::string_view cell);

/// Whether a heading is such as "note" or "Remarks".
bool is_remark_heading(std::string_view cell);

/// A finite decimal number that fills all of `text`, whatever the locale.
std::optional<double> to_number(std::string_view text, char decimal_mark = '.');

/// Likewise, with a decimal point or a decimal comma.
inline std::optional<double> to_number_with_any_mark(std::string_view text)
{
    return to_number(text, contains(text, ',') ? ',' : '.');
}
} // namespace readers

#endif
