// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/molecules/molecule_files.hpp"

#include "readers/formats/signatures.hpp"
#include "readers/molecules/molecule.hpp"
#include "readers/molecules/smiles_table.hpp"
#include "readers/text/strings.hpp"
#include "readers/tree/attributes.hpp"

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
    out.finish_tree(direction::none, found.line);
}

/// The value of the field that best names a molecule, among the data after its MOL block.
std::string_view naming_field(std::string_view data, const std::vector<std::string>& wanted)
{
    std::string_view best;
    std::size_t best_rank = nowhere;
    while (!data.empty())
    {
        const std::string_view line = take_line(data);
        const std::size_t open = line.find('<');
        if (!starts_with(line, ">") || open == nowhere)
            continue;
        const std::string_view field = line.substr(open + 1, line.find('>', open) - open - 1);
        std::size_t rank = rank_among(wanted, field);
        if (const std::optional<int> usual = wanted.empty() ? name_rank(field) : std::nullopt)
            rank = static_cast<std::size_t>(*usual);
        if (const std::string_view value = trim(take_line(data));
            rank < best_rank && !value.empty())
        {
            best = value;
            best_rank = rank;
        }
    }
    return best;
}

/// An alias only changes what a drawing shows in an atom's place.
void doubt_aliases(const record& found, const source& from)
{
    std::string_view rest = found.text;
    for (int header_lines = 0; header_lines < 4; ++header_lines)
        take_line(rest);
    const std::size_t at = rest.find("\nA  ");
    if (at == nowhere)
        return;
    rest.remove_prefix(at + 1);
    const std::size_t line = found.line + line_at(found.text, found.text.size() - rest.size()) - 1;
    if (const std::string_view atom = trim(take_line(rest).substr(1)); is_digits(atom))
        from.warn(line, "atom " + std::string(atom) + " has the alias "
                            + quote(trim(take_line(rest)))
                            + ", but is read as the element of its own line; expand abbreviations "
                              "before saving");
}

/// Where the next MOL block begins: three lines above the line with its counts.
std::size_t find_block(std::string_view text)
{
    std::array<std::size_t, 3> starts{nowhere, nowhere, nowhere};
    for (std::string_view rest = text; !rest.empty();)
    {
        const std::size_t start = text.size() - rest.size();
        const std::string_view line = take_line(rest);
        if (is_mol_counts(line))
            return starts[0] == nowhere ? 0 : starts[0];
        starts = {starts[1], starts[2], start};
    }
    return nowhere;
}

/// A record has several blocks where MOL files were joined with nothing between them.
class sdf_splitter
{
public:
    sdf_splitter(text_stream& text, const read_options& options)
        : m_text(text), m_wanted(wanted_keys(options))
    {
    }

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
        const std::size_t next = find_block(rest.substr(after));
        found.name = name_of(trim(rest.substr(0, rest.find('\n'))), rest.substr(after, next));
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
    std::string_view name_of(std::string_view title, std::string_view data) const
    {
        if (m_wanted.empty())
            return title.empty() ? naming_field(data, m_wanted) : title;
        const std::string_view value = naming_field(data, m_wanted);
        if (value.empty() && contains(data, '>'))
            m_text.from().warn(m_text.line(), "this record has no field " + quote(m_wanted[0])
                                                  + ", so its title names it");
        return value.empty() ? title : value;
    }

    text_stream& m_text;
    std::vector<std::string> m_wanted;
    std::size_t m_left = 0; // The bytes before the next $$$$.
    bool m_has_warned = false;
};
} // namespace

splitter split_smiles(text_stream& text, const read_options& options)
{
    return [&text, table = smiles_table(text.peek(sample_size), options, text.from()),
            has_records = false](record& found) mutable {
        while (!text.at_end())
        {
            found.line = text.line();
            const std::size_t line_size = std::min(text.find("\n"), text.window().size());
            const std::size_t size = table.row_size(text.peek(line_size + sample_size));
            if (const std::string_view row = text.take(size + 1).substr(0, size);
                table.is_record(row, found.line))
            {
                std::tie(found.text, found.name) = table.fields(row);
                has_records = true;
                return true;
            }
        }
        if (!has_records && table.heading_lines() > 0)
            text.from().fail_as_treeless(
                0, "the table is empty: it has a header, but holds no molecule");
        return false;
    };
}

splitter split_sdf(text_stream& text, const read_options& options)
{
    return sdf_splitter(text, options);
}

void parse_smiles(const record& found, tree_builder& out)
{
    add_record(found, notation::smiles, out);
}

void parse_mol_block(const record& found, tree_builder& out)
{
    doubt_aliases(found, out.from);
    add_record(found, notation::mol_block, out);
}
} // namespace readers
