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
#include <tuple>
#include <utility>

namespace readers
{
namespace
{
void add_record(const record& found, notation written, tree_builder& out)
{
    const std::string cause = found.text.empty()
                                  ? "its SMILES is missing or its quotes are broken"
                                  : add_molecule(found.text, written, found.line, out);
    if (!cause.empty())
        return out.from.warn(found.line, "skipped this molecule, since " + cause);
    out.tree.name = found.name;
    out.finish_tree(false, found.line);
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
class sdf_splitter
{
public:
    explicit sdf_splitter(text_stream& text) : m_text(text) {}

    bool operator()(record& found)
    {
        if (m_left == 0)
        {
            const std::size_t end = m_text.find("\n$$$$");
            if (end == nowhere && trim(m_text.window()).empty())
                return false;
            m_left = std::min(end, m_text.window().size());
        }
        constexpr std::string_view last_line = "\nM  END";
        const std::string_view rest = m_text.window().substr(0, m_left);
        const std::size_t end = rest.find(last_line);
        const std::size_t after = end == nowhere ? rest.size() : end + last_line.size();
        found.line = m_text.line();
        found.text = std::string(rest.substr(0, after)) + "\n";
        found.name = trim(rest.substr(0, rest.find('\n')));
        const std::size_t next = find_block(rest.substr(after));
        m_left -= m_text.take(next == nowhere ? m_left : after + next).size();
        if (next == nowhere)
        {
            m_text.take(1);
            m_text.take_line();
        }
        else if (!std::exchange(m_has_warned, true))
            m_text.from().warn(m_text.line(),
                               "no $$$$ comes before this molecule; it is read as the next entry");
        return true;
    }

private:
    text_stream& m_text;
    std::size_t m_left = 0; // The bytes before the next $$$$.
    bool m_has_warned = false;
};
} // namespace

splitter split_smiles(text_stream& text, const read_options&)
{
    return [&text, heading = find_heading(text.peek(sample_size))](record& found) {
        while (!text.at_end())
        {
            found.line = text.line();
            if (const std::string_view row = text.take_line();
                found.line > heading.lines && !is_blank_or_comment(row))
            {
                std::tie(found.text, found.name) = fields_of(row, heading.columns);
                return true;
            }
        }
        return false;
    };
}

splitter split_sdf(text_stream& text, const read_options&)
{
    return sdf_splitter(text);
}

void parse_smiles(const record& found, tree_builder& out)
{
    add_record(found, notation::smiles, out);
}

void parse_mol_block(const record& found, tree_builder& out)
{
    add_record(found, notation::mol_block, out);
}
} // namespace readers
