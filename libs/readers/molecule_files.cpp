// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the records of SMILES and SD files.

#include "readers/delimited_text.hpp"
#include "readers/molecule.hpp"
#include "readers/parsers.hpp"
#include "readers/strings.hpp"

#include <algorithm>
#include <array>
#include <optional>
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
    const std::string cause = record.empty() ? "its SMILES is missing or its quotes are broken"
                                             : add_molecule(record, written, line, out);
    if (!cause.empty())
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

constexpr std::string_view separators = " \t,;"; // SMILES itself has none of these.

/// A line's first column, and the rest up to a tab.
std::pair<std::string_view, std::string_view> two_columns(std::string_view line)
{
    const std::size_t end = std::min(line.find_first_of(separators), line.size());
    const std::string_view rest = trim(line.substr(std::min(end + 1, line.size())));
    return {unquoted(line.substr(0, end)), unquoted(rest.substr(0, rest.find('\t')))};
}

bool names_smiles(std::string_view cell)
{
    return lower_case(cell).find("smiles") != nowhere;
}

bool names_name(std::string_view cell)
{
    return is_one_of(lower_case(cell), {"name", "title"});
}

/// By its letters alone.
bool may_be_molecule(std::string_view word)
{
    return contains(word, '[')
           || (!word.empty()
               && word.find_first_not_of("BCNOPSFIbcnopslr*0123456789()=#$:/\\.%-") == nowhere);
}

/// No cells if the line's quotes are broken, which must not stop the other records.
table_row cells_of(std::string_view line, char separator)
{
    const source silent;
    table_row row;
    try
    {
        delimited_text(line, separator, silent).next(row);
        return row;
    }
    catch (const input_error&)
    {
        return {};
    }
}

struct smiles_columns
{
    char separator;
    std::size_t smiles;
    std::size_t name;
};

/// Nothing for a title, or where the lines are a SMILES and then a name with blanks in it.
std::optional<smiles_columns> columns_of(std::string_view heading)
{
    const std::size_t at = heading.find_first_of("\t,;");
    const char separator = at == nowhere ? ' ' : heading[at];
    const table_row row = cells_of(heading, separator);
    const auto find = [&](auto is_wanted) {
        return static_cast<std::size_t>(std::find_if(row.cells.begin(), row.cells.end(), is_wanted)
                                        - row.cells.begin());
    };
    const std::size_t smiles = find(names_smiles);
    const std::size_t name = find(names_name);
    if (smiles == row.cells.size() || (separator == ' ' && name != 0 && lower_case(row[0]) != "id"))
        return std::nullopt;
    return smiles_columns{separator, smiles, name < row.cells.size() ? name : smiles == 0 ? 1 : 0};
}

/// The SMILES and the name.
std::pair<std::string, std::string> fields_of(std::string_view line,
                                              const std::optional<smiles_columns>& columns)
{
    const table_row row = columns ? cells_of(line, columns->separator) : table_row();
    if (columns && (columns->smiles > 0 || row.cells.size() > 1))
        return {std::string(two_columns(row[columns->smiles]).first),
                std::string(row[columns->name])};
    return std::pair<std::string, std::string>(two_columns(trim(line)));
}

bool is_blank_or_comment(std::string_view line)
{
    line = trim(line);
    return line.find_first_not_of(separators) == nowhere || line[0] == '#';
}

struct smiles_heading
{
    std::size_t lines = 0;
    std::optional<smiles_columns> columns;
};

/// It ends with the last line that speaks of SMILES before any molecule, and may hold titles.
smiles_heading find_heading(std::string_view text)
{
    constexpr std::size_t most_rows = 8;
    smiles_heading found;
    for (std::size_t line = 1, rows = 0; !text.empty() && rows < most_rows; ++line)
    {
        const std::string_view row = take_line(text);
        if (is_blank_or_comment(row))
            continue;
        ++rows;
        if (may_be_molecule(fields_of(row, found.columns).first))
            break;
        if (names_smiles(row))
            found = {line, columns_of(row)};
    }
    return found;
}

/// Where the next MOL block begins: three lines above the line with its counts.
std::size_t find_block(std::string_view text)
{
    std::array<std::size_t, 3> starts{nowhere, nowhere, nowhere};
    for (std::string_view rest = text; !rest.empty();)
    {
        const std::size_t start = text.size() - rest.size();
        const std::string_view line = take_line(rest);
        if (line.size() > 33 && is_one_of(trim(line.substr(33)), {"V2000", "V3000"}))
            return starts[0] == nowhere ? 0 : starts[0];
        starts = {starts[1], starts[2], start};
    }
    return nowhere;
}

/// A record has several blocks where MOL files were joined with nothing between them.
void add_blocks(std::string_view record, std::size_t line, tree_builder& out)
{
    constexpr std::string_view last_line = "\nM  END";
    for (bool first = true;; first = false)
    {
        const std::size_t end = record.find(last_line);
        const std::size_t after = end == nowhere ? record.size() : end + last_line.size();
        add_record(std::string(record.substr(0, after)) + "\n", notation::mol_block,
                   trim(record.substr(0, record.find('\n'))), line, out);
        const std::size_t next = find_block(record.substr(after));
        if (next == nowhere)
            return;
        line += line_at(record, after + next) - 1;
        record.remove_prefix(after + next);
        if (first)
            out.from.warn(line, "no $$$$ comes before this molecule; it is read as the next entry");
    }
}
} // namespace

void parse_smiles(std::string_view text, tree_builder& out)
{
    const smiles_heading heading = find_heading(text);
    for (std::size_t line = 1; !text.empty(); ++line)
        if (const std::string_view row = take_line(text);
            line > heading.lines && !is_blank_or_comment(row))
        {
            const auto [smiles, name] = fields_of(row, heading.columns);
            add_record(smiles, notation::smiles, name, line, out);
        }
}

void parse_sdf(std::string_view text, tree_builder& out)
{
    for (std::size_t line = 1; !trim(text).empty();)
    {
        const std::string_view record = text.substr(0, text.find("\n$$$$"));
        add_blocks(record, line, out);
        text.remove_prefix(std::min(record.size() + 1, text.size()));
        take_line(text);
        line += line_at(record, nowhere) + 1;
    }
}
} // namespace readers
