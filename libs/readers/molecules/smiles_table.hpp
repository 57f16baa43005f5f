// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the SMILES and the name in each line of a file, without parsing any molecule.

#ifndef COMMON_SUBTREE_READERS_MOLECULES_SMILES_TABLE_HPP
#define COMMON_SUBTREE_READERS_MOLECULES_SMILES_TABLE_HPP

#include "readers/text/source.hpp"
#include "readers/tree/read_options.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace readers
{
/// The number of atoms if a word has the form of SMILES, and else zero.
std::size_t smiles_atoms(std::string_view word);

/// How well a column or an SD field serves as a molecule's name. Lower is better.
std::optional<int> name_rank(std::string_view heading);

class smiles_table
{
public:
    /// `sample` is the file's beginning.
    smiles_table(std::string_view sample, const read_options& options, const source& from);

    /// Whether a header names a column that does hold SMILES.
    bool has_header() const { return m_has_header; }

    /// How many lines the titles and the header take.
    std::size_t heading_lines() const { return m_heading_lines; }

    /// False for titles, the header, comments and blank lines.
    bool is_record(std::string_view line, std::size_t number) const;

    /// The size of the row that begins `text`: its first line, or more if a quoted cell goes on.
    std::size_t row_size(std::string_view text) const;

    /// The SMILES and the name.
    std::pair<std::string, std::string> fields(std::string_view line) const;

private:
    struct sample_line
    {
        std::size_t number;
        std::string text;
    };
    using sample_lines = std::vector<sample_line>;

    bool read_header(const sample_lines& lines, std::size_t place, const read_options& options,
                     const source& from);
    void find_later_column(const sample_lines& lines);

    std::size_t m_heading_lines = 0;
    bool m_has_header = false;
    char m_separator = 0; // Zero where a line is a SMILES and then a name, which may have blanks.
    std::size_t m_smiles = 0;
    std::size_t m_columns = 0;
    bool m_smiles_is_last = false;    // After a name that may have blanks.
    std::vector<std::size_t> m_names; // The first that is not empty counts.
};
} // namespace readers

#endif
