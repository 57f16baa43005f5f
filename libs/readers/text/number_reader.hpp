// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the numbers of a table, whichever decimal mark it uses.

#ifndef COMMON_SUBTREE_READERS_TEXT_NUMBER_READER_HPP
#define COMMON_SUBTREE_READERS_TEXT_NUMBER_READER_HPP

#include "readers/text/delimited_text.hpp"

#include <optional>
#include <string_view>

namespace readers
{
/// Whether a cell is meant as a number, even one that cannot be used.
bool looks_numeric(std::string_view cell);

/// All cells are shown to `learn`, and then read by `parse`.
class number_reader
{
public:
    /// `mark` is '.' or ',', or zero if the cells must tell.
    number_reader(char mark, const source& from) : m_mark(mark), m_from(from) {}

    void learn(std::string_view cell);

    /// A finite number or an infinity.
    double parse(const table_row& row, std::size_t column) const;

private:
    char m_mark;
    const source& m_from;
};
} // namespace readers

#endif
