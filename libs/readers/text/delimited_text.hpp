// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Splits a table into cells, as spreadsheets and people write it.

#ifndef COMMON_SUBTREE_READERS_TEXT_DELIMITED_TEXT_HPP
#define COMMON_SUBTREE_READERS_TEXT_DELIMITED_TEXT_HPP

#include "readers/text/source.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace readers
{
struct table_row
{
    std::size_t line = 0;
    std::vector<std::string> cells; // Trimmed, unless they were quoted.
    bool begins_with_quote = false;

    /// The number of cells up to the last that is not empty.
    std::size_t filled() const;

    /// Empty beyond the last cell.
    std::string_view operator[](std::size_t column) const
    {
        return column < cells.size() ? std::string_view(cells[column]) : "";
    }
};

using table_rows = std::vector<table_row>;

/// Python writes tuples and dictionaries, as in "(0, 1) (1, 1) {'a': 1}", without quotes.
enum class python_values
{
    split,
    kept_whole
};

/// Reads RFC 4180 with a tab, semicolon, comma, bar or blanks between the cells.
class delimited_text
{
public:
    /// Takes the separator from Excel's line "sep=;", or else the one that splits the first rows
    /// best.
    delimited_text(std::string_view text, const source& from,
                   python_values brackets = python_values::split);

    delimited_text(std::string_view text, char separator, const source& from)
        : m_rest(text), m_from(from), m_separator(separator)
    {
    }

    /// Passes over blank lines, and comment lines that begin with "#". False at the end.
    bool next(table_row& row);

    /// Also passes over rows whose cells are all empty.
    bool next_filled(table_row& row);

private:
    char likeliest_separator() const;
    void read_cell(std::string& cell);
    std::size_t plain_size();
    std::string next_quoted_cell();
    bool at_comment() const;
    void skip_padding();

    std::string_view m_rest;
    const source& m_from;
    std::size_t m_line = 1;
    char m_separator = ',';
    python_values m_brackets = python_values::split;
    bool m_groups_in_row = false; // Until a bracket in this row stays open.
};
} // namespace readers

#endif
