// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the records of SMILES and SD files.

#include "readers/molecule.hpp"
#include "readers/parsers.hpp"
#include "readers/strings.hpp"

#include <algorithm>
#include <utility>

namespace readers
{
namespace
{
void add_record(std::string_view record, notation written, std::string_view name, std::size_t line,
                tree_builder& out)
{
    if (!out.wants_next())
        return out.skip_tree();
    if (const std::string cause = add_molecule(record, written, line, out); !cause.empty())
    {
        out.from.warn(line, "skipped this molecule, since " + cause);
        return out.skip_tree();
    }
    out.tree.name = name;
    out.finish_tree(false, line);
}

std::string_view unquoted(std::string_view cell)
{
    cell = trim(cell);
    return cell.size() > 1 && cell.front() == '"' && cell.back() == '"'
               ? cell.substr(1, cell.size() - 2)
               : cell;
}

/// A line's first column, and the rest. SMILES itself has none of these separators.
std::pair<std::string_view, std::string_view> two_columns(std::string_view line,
                                                          std::string_view separators)
{
    const std::size_t end = std::min(line.find_first_of(separators), line.size());
    const std::string_view rest = trim(line.substr(std::min(end + 1, line.size())));
    return {unquoted(line.substr(0, end)), unquoted(rest.substr(0, rest.find('\t')))};
}

bool names_smiles(std::string_view cell)
{
    return lower_case(cell).find("smiles") != nowhere;
}
} // namespace

void parse_smiles(std::string_view text, tree_builder& out)
{
    std::string_view separators = " \t,;";
    bool name_first = false;
    bool before_records = true;
    for (std::size_t line = 1; !text.empty(); ++line)
    {
        const std::string_view row = trim(take_line(text));
        if (row.find_first_not_of(" \t,;") == nowhere || row[0] == '#')
            continue;
        auto [smiles, name] = two_columns(row, separators);
        // A header's first word is no molecule, whatever the second is.
        if (before_records
            && (names_smiles(smiles)
                || (names_smiles(name) && is_one_of(lower_case(smiles), {"id", "name", "title"}))))
        {
            name_first = !names_smiles(smiles);
            if (name_first)
                separators = row.substr(row.find_first_of(separators), 1);
            continue;
        }
        before_records = false;
        if (name_first)
            name = std::exchange(smiles, two_columns(name, " \t,;").first);
        add_record(smiles, notation::smiles, name, line, out);
    }
}

void parse_sdf(std::string_view text, tree_builder& out)
{
    for (std::size_t line = 1; !trim(text).empty();)
    {
        const std::size_t end = text.find("\n$$$$");
        const std::string_view record = text.substr(0, end);
        const std::size_t table_end = record.find("\nM  END");
        const std::string block =
            std::string(record.substr(0, table_end)) + (table_end == nowhere ? "\n" : "\nM  END\n");
        add_record(block, notation::mol_block, trim(record.substr(0, record.find('\n'))), line,
                   out);
        text.remove_prefix(std::min(record.size() + 1, text.size()));
        take_line(text);
        line += line_at(record, nowhere) + 1;
    }
}
} // namespace readers
