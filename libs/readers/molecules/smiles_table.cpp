// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/molecules/smiles_table.hpp"

#include "readers/text/delimited_text.hpp"
#include "readers/text/strings.hpp"
#include "readers/tree/attributes.hpp"

#include <bitset>

namespace readers
{
namespace
{
constexpr std::string_view separators = " \t,;"; // SMILES itself has none of these.

std::string_view unquoted(std::string_view cell)
{
    cell = trim(cell);
    return cell.size() > 1 && cell.front() == '"' && cell.back() == '"'
               ? cell.substr(1, cell.size() - 2)
               : cell;
}

/// A line's first column, and the rest up to a tab.
std::pair<std::string_view, std::string_view> two_columns(std::string_view line)
{
    const std::size_t end = std::min(line.find_first_of(separators), line.size());
    const std::string_view rest = trim(line.substr(std::min(end + 1, line.size())));
    return {unquoted(line.substr(0, end)), unquoted(rest.substr(0, rest.find('\t')))};
}

/// CXSMILES follows a SMILES with a blank and |an extension|, which changes no atom or bond that is
/// compared.
std::string without_extension(std::string_view line, char separator)
{
    for (std::size_t open = line.find('|'); separator != '|' && open != nowhere;
         open = line.find('|', open + 1))
    {
        const std::size_t close = line.find('|', open + 1);
        if (close == nowhere || open == 0
            || (line[open - 1] != ' ' && (line[open - 1] != '\t' || separator == '\t')))
            continue;
        const std::string_view inside = line.substr(open + 1, close - open - 1);
        if (!starts_with(inside, " ") && (inside.find_first_of(":$(") != nowhere || inside == "r"))
            return std::string(line.substr(0, open - 1)).append(line.substr(close + 1));
    }
    return std::string(line);
}

/// No cells if the line's quotes are broken, which must not stop the other records.
table_row cells_of(std::string_view line, char separator)
{
    const source silent;
    const std::string plain = without_extension(line, separator);
    table_row row;
    try
    {
        delimited_text(plain, separator, silent).next(row);
        return row;
    }
    catch (const input_error&)
    {
        return {};
    }
}

char separator_of(std::string_view line)
{
    if (contains(line, '\t'))
        return '\t';
    const std::size_t at = line.find_first_of(",;|");
    return at == nowhere ? ' ' : line[at];
}

bool names_smiles(std::string_view cell)
{
    return contains(lower_case(cell), "smiles");
}

/// By its letters alone, so that a broken SMILES counts too.
bool may_be_molecule(std::string_view word)
{
    return !names_smiles(word)
           && (contains(word, '[')
               || (!word.empty()
                   && word.find_first_not_of("BCNOPSFIbcnopslr*0123456789()=#$:/\\.%-")
                          == nowhere));
}

bool is_blank_or_comment(std::string_view line)
{
    line = trim(line);
    return line.find_first_not_of(separators) == nowhere || line[0] == '#';
}

/// The number of SMILES in a column.
std::size_t count_smiles(const table_rows& rows, std::size_t column)
{
    return static_cast<std::size_t>(
        std::count_if(rows.begin(), rows.end(), [&](const table_row& row) {
            return smiles_atoms(two_columns(row[column]).first) > 0;
        }));
}

bool tells_rows_apart(const table_rows& rows, std::size_t column)
{
    text_set seen;
    return std::all_of(rows.begin(), rows.end(), [&](const table_row& row) {
        return row[column].empty() || seen.insert(row[column]);
    });
}

/// The columns that may name a molecule, best first.
std::vector<std::size_t> name_columns(const table_row& header, const table_rows& rows,
                                      std::size_t smiles)
{
    std::vector<std::size_t> columns;
    std::vector<int> ranks; // Of those columns.
    for (std::size_t column = 0; column < header.cells.size(); ++column)
        if (std::optional<int> rank = name_rank(header[column]); rank && column != smiles)
        {
            *rank += *rank == 0 || tells_rows_apart(rows, column) ? 0 : 10;
            const auto place = std::upper_bound(ranks.begin(), ranks.end(), *rank);
            columns.insert(columns.begin() + (place - ranks.begin()), column);
            ranks.insert(place, *rank);
        }
    const auto holds_words = [&](std::size_t column) {
        return std::any_of(rows.begin(), rows.end(), [&](const table_row& row) {
            return !row[column].empty() && !to_number(row[column]);
        });
    };
    for (std::size_t column = 0; columns.empty() && column < header.cells.size(); ++column)
        if (column != smiles && !names_smiles(header[column]) && holds_words(column)
            && tells_rows_apart(rows, column))
            columns.push_back(column);
    if (columns.empty())
        columns.push_back(smiles == 0 ? 1 : 0);
    return columns;
}

/// The size of the atom that begins `text`, or zero.
std::size_t atom_size(std::string_view text)
{
    if (text[0] == '[')
        return text.find(']') == nowhere || text.find(']') < 2 ? 0 : text.find(']') + 1;
    if (starts_with(text, "Cl") || starts_with(text, "Br"))
        return 2;
    return contains("BCNOPSFIbcnops*", text[0]) ? 1 : 0;
}
} // namespace

std::size_t smiles_atoms(std::string_view word)
{
    std::size_t atoms = 0;
    std::size_t open_branches = 0;
    std::bitset<10> open_rings;
    bool has_ring = false;
    bool is_aromatic = false;
    for (std::size_t at = 0; at < word.size(); ++at)
    {
        const char c = word[at];
        if (const std::size_t size = atom_size(word.substr(at)); size > 0)
        {
            ++atoms;
            is_aromatic = is_aromatic || c >= 'a';
            at += size - 1;
        }
        else if (atoms == 0 || !contains("0123456789()=#$:/\\.%-~", c)
                 || (c == ')' && open_branches == 0))
            return 0;
        else if (c >= '0' && c <= '9')
        {
            // A ring has three atoms at least, so it cannot close where it opens.
            if (word[at - 1] == c && !contains(word, '%'))
                return 0;
            has_ring = open_rings.flip(c - '0').any() || has_ring;
        }
        else if (contains("()", c))
            c == '(' ? ++open_branches : --open_branches;
    }
    return open_branches == 0 && open_rings.none() && (has_ring ? atoms > 2 : !is_aromatic) ? atoms
                                                                                            : 0;
}

std::optional<int> name_rank(std::string_view heading)
{
    const std::string lower = lower_case(heading);
    const auto words = split(lower, " _-.#:()");
    if (words.empty() || names_smiles(lower))
        return std::nullopt;
    if (is_one_of(lower, {"name", "title"}))
        return 0;
    const bool is_of_other =
        is_one_of(words[0], {"target", "assay", "activity", "document", "record", "plate"});
    const bool is_id = is_one_of(words.back(), {"id", "cid", "sid", "identifier", "idnumber",
                                                "molid", "regno", "cas", "casrn"})
                       || ends_with(heading, "ID") || ends_with(heading, "Id");
    if (is_id && !ends_with(lower, "acid"))
        return is_of_other ? 5 : 1;
    if (ends_with(lower, "name"))
        return is_of_other ? 5 : 2;
    if (is_one_of(lower, {"compound", "molecule", "drug", "chembl", "zinc", "code"}))
        return 3;
    return std::nullopt;
}

smiles_table::smiles_table(std::string_view sample, const read_options& options, const source& from)
{
    constexpr std::size_t most_lines = 50;
    constexpr std::size_t most_heading_lines = 8;
    sample_lines lines;
    for (std::size_t number = 1; !sample.empty() && lines.size() < most_lines; ++number)
    {
        // A header is often written as a comment.
        const std::string_view line = take_line(sample);
        if (!is_blank_or_comment(line))
            lines.push_back({number, std::string(line)});
        else if (lines.empty() && names_smiles(line) && separator_of(line) != ' '
                 && !starts_with(line, "# "))
            lines.push_back({number, std::string(trim(line).substr(1))});
    }
    for (std::size_t place = 0; place < std::min(lines.size(), most_heading_lines); ++place)
    {
        const std::string& line = lines[place].text;
        const std::string_view first = two_columns(trim(line)).first;
        if (names_smiles(line) ? smiles_atoms(first) > 0 : may_be_molecule(first))
            break;
        if (read_header(lines, place, options, from))
            return;
        if (names_smiles(line))
            m_heading_lines = lines[place].number;
    }
    find_later_column(lines);
}

bool smiles_table::read_header(const sample_lines& lines, std::size_t place,
                               const read_options& options, const source& from)
{
    const char separator = separator_of(lines[place].text);
    table_row header = cells_of(lines[place].text, separator);
    table_rows rows;
    for (std::size_t later = place + 1; later < lines.size(); ++later)
        rows.push_back(cells_of(lines[later].text, separator));
    constexpr std::size_t most_columns = 2000;
    header.cells.resize(std::min(header.cells.size(), most_columns));

    std::optional<std::size_t> smiles;
    const auto consider = [&](auto is_named) {
        for (std::size_t column = 0; !smiles && column < header.cells.size(); ++column)
            if (is_named(header[column]) && count_smiles(rows, column) > 0)
                smiles = column;
    };
    consider(names_smiles);
    consider([](std::string_view cell) {
        return is_one_of(lower_case(cell), {"smi", "structure", "mol", "molecule"});
    });
    // A title speaks of SMILES too, and then the header comes after it.
    if (!smiles || count_smiles({header}, *smiles) > 0
        || (!rows.empty() && names_smiles(lines[place + 1].text)
            && count_smiles({rows[0]}, *smiles) == 0 && count_smiles({rows[0]}, 0) == 0))
        return false;

    m_heading_lines = lines[place].number;
    m_has_header = true;
    m_smiles = *smiles;
    for (const std::string& key : wanted_keys(options))
        for (std::size_t column = 0; column < header.cells.size(); ++column)
            if (lower_case(header[column]) == key)
                m_names.push_back(column);
    if (m_names.empty() && !options.label.empty())
        from.warn(m_heading_lines, "no column is headed " + quote(options.label)
                                       + ", so --label has no effect here");
    // With blanks, only a header that is as long as the rows can be trusted beyond the first
    // column.
    const bool is_ragged =
        separator == ' ' && *smiles == 0
        && (header.cells.size() <= 2 || rows[0].cells.size() != header.cells.size());
    if (m_names.empty() && is_ragged)
        return true;
    m_separator = separator;
    m_columns = header.cells.size();
    if (m_names.empty())
        m_names = name_columns(header, rows, *smiles);
    return true;
}

/// Without a header the SMILES comes first, unless another column holds clearly more of them.
void smiles_table::find_later_column(const sample_lines& lines)
{
    if (lines.empty())
        return;
    const char separator = separator_of(without_extension(lines.back().text, ' '));
    table_rows rows;
    for (const sample_line& line : lines)
        if (line.number > m_heading_lines)
            rows.push_back(cells_of(line.text, separator));
    const auto ends_in_smiles = [](const table_row& row) {
        return row.filled() > 1 && smiles_atoms(row[row.filled() - 1]) > 0;
    };
    const auto last_words =
        static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), ends_in_smiles));
    m_smiles_is_last =
        separator == ' ' && 2 * last_words >= rows.size() && last_words > 2 * count_smiles(rows, 0);
    constexpr std::size_t most_columns = 20;
    for (std::size_t column = 1; column < most_columns; ++column)
        if (const std::size_t found = count_smiles(rows, column);
            2 * found >= rows.size() && found > 2 * count_smiles(rows, 0))
        {
            m_separator = separator;
            m_smiles = column;
            m_names = {0};
            if (count_smiles({rows[0]}, column) == 0 && name_rank(rows[0][0]))
                m_heading_lines = lines[lines.size() - rows.size()].number;
            return;
        }
}

bool smiles_table::is_record(std::string_view line, std::size_t number) const
{
    return number > m_heading_lines && !is_blank_or_comment(line);
}

std::size_t smiles_table::row_size(std::string_view text) const
{
    const std::string_view line = text.substr(0, text.find('\n'));
    if (m_columns == 0 || std::count(line.begin(), line.end(), '"') % 2 == 0)
        return line.size();
    // A quote that is merely broken must not swallow the records after it.
    constexpr std::size_t longest_cell = 4000;
    std::size_t end = line.size();
    for (bool is_open = true;
         end < std::min(text.size(), line.size() + longest_cell) && (is_open || text[end] != '\n');
         ++end)
        is_open = is_open != (text[end] == '"');
    return cells_of(text.substr(0, end), m_separator).cells.size() == m_columns ? end : line.size();
}

std::pair<std::string, std::string> smiles_table::fields(std::string_view line) const
{
    if (m_smiles_is_last)
    {
        const std::string plain(trim(without_extension(line, ' ')));
        const std::size_t start = plain.rfind(' ') + 1;
        return {plain.substr(start), std::string(trim(std::string_view(plain).substr(0, start)))};
    }
    if (m_separator != 0)
        if (const table_row row = cells_of(line, m_separator); m_smiles > 0 || row.cells.size() > 1)
        {
            const auto named =
                std::find_if(m_names.begin(), m_names.end(),
                             [&](std::size_t column) { return !row[column].empty(); });
            return {std::string(two_columns(row[m_smiles]).first),
                    std::string(named == m_names.end() ? "" : row[*named])};
        }
    return std::pair<std::string, std::string>(two_columns(without_extension(trim(line), ' ')));
}
} // namespace readers
