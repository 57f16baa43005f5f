// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst matrix

#include "mcst/collection/reading.hpp"
#include "mcst/collection/tile_solver.hpp"
#include "mcst/commands/commands.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/json_writer.hpp"
#include "mcst/output/output.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <map>
#include <set>
#include <utility>

namespace mcst
{
namespace
{
enum class cell_kind
{
    weight,
    similarity,
    distance
};

struct matrix_options : collection_options
{
    cell_kind cells = cell_kind::weight;
    bool phylip = false;
};

struct matrix_cell
{
    double value; // NaN for no weight.
    bool is_proven;
};

using matrix_row = std::vector<matrix_cell>;

/// PHYLIP reads the first ten letters as the name. Most other programs read up to the first blank,
/// and write the name into a Newick tree.
std::vector<std::string> phylip_names(const std::vector<store::origin>& origins)
{
    std::vector<std::string> names;
    for (const store::origin& from : origins)
    {
        std::string& word = names.emplace_back(plain_text(from.name));
        std::replace_if(
            word.begin(), word.end(),
            [](char c) { return std::string_view(" ():;,[]'").find(c) != std::string_view::npos; },
            '_');
    }
    std::set<std::string> taken(names.begin(), names.end());
    std::map<std::string, std::size_t> uses;
    for (std::size_t row = 0; row < names.size(); ++row)
    {
        std::string& word = names[row];
        if (std::size_t& number = uses[word]; ++number > 1)
        {
            while (!taken.insert(word + "_" + std::to_string(number)).second)
                ++number;
            word += "_" + std::to_string(number);
            warn("row " + std::to_string(row + 1) + " is named " + readers::quote(word)
                 + ", since an earlier row has its name");
        }
        word.resize(std::max<std::size_t>(word.size(), 10), ' ');
    }
    return names;
}

class matrix_printer
{
public:
    matrix_printer(const std::vector<store::origin>& origins, const matrix_options& given)
        : m_origins(origins), m_given(given)
    {
    }

    /// The heading waits for the first row, so that an early error leaves no output.
    void print_row(std::size_t number, const matrix_row& cells)
    {
        if (number == 0)
            print_heading();
        for (std::size_t column = number; column < cells.size(); ++column)
            if (!cells[column].is_proven)
                note_unproven(number, column);
        if (m_given.json)
        {
            m_json.new_line().begin_array();
            for (const matrix_cell& cell : cells)
                m_json.value(cell.value);
            m_json.end_array();
            return;
        }
        std::string text = m_names[number];
        for (const matrix_cell& cell : cells)
            (text += m_given.phylip ? ' ' : ',') += cell_text(cell);
        print(text += '\n');
    }

    void finish()
    {
        if (!m_given.json)
            return;
        m_json.end_array();
        if (m_given.match.kind == match_kind::subgraph)
        {
            m_json.key("unproven").begin_array();
            for (const auto& [row, column] : m_unproven)
                m_json.pair(row, column);
            m_json.end_array();
        }
        m_json.end_object();
    }

private:
    void print_heading()
    {
        if (m_given.json)
            return begin_json();
        if (m_given.phylip)
        {
            m_names = phylip_names(m_origins);
            return print(std::to_string(m_origins.size()) + "\n");
        }
        for (const store::origin& from : m_origins)
            print("," + m_names.emplace_back(csv_cell(from.name)));
        print("\n");
    }

    void begin_json()
    {
        m_json.begin_object().key("names").begin_array();
        for (const store::origin& from : m_origins)
            m_json.value(from.name);
        m_json.end_array().key("entries").begin_array();
        for (const store::origin& from : m_origins)
            m_json.value(from.entry);
        m_json.end_array()
            .key(m_given.cells == cell_kind::weight       ? "weights"
                 : m_given.cells == cell_kind::similarity ? "similarities"
                                                          : "distances")
            .begin_array();
    }

    std::string cell_text(const matrix_cell& cell) const
    {
        if (std::isnan(cell.value))
            return "";
        if (m_given.phylip)
            return std::to_string(cell.value); // Six decimals, and never an exponent.
        std::string text = m_given.cells == cell_kind::weight ? number_text(cell.value)
                                                              : rounded_text(cell.value, 1e6);
        if (!cell.is_proven)
            text.insert(0, m_given.cells == cell_kind::distance ? "<=" : ">=");
        return text;
    }

    void note_unproven(std::size_t row, std::size_t column)
    {
        if (m_given.json)
            m_unproven.emplace_back(row + 1, column + 1);
        if (m_given.phylip)
            warn("the distance of rows " + std::to_string(row + 1) + " and "
                 + std::to_string(column + 1) + " is not proven, and may be less");
    }

    const std::vector<store::origin>& m_origins;
    const matrix_options& m_given;
    std::vector<std::string> m_names; // As CSV or PHYLIP has them.
    json_writer m_json;
    std::vector<std::pair<std::size_t, std::size_t>> m_unproven;
};

/// Takes the pairs that have a match, in order, and prints each row as soon as it is whole.
class row_filler
{
public:
    /// If it `mirrors`, it gets no pair below the diagonal, and remembers those above.
    row_filler(std::size_t size, cell_kind cells, bool mirrors, matrix_printer& printer)
        : m_kind(cells), m_printer(printer), m_row(size, no_match()), m_below(mirrors ? size : 0)
    {
    }

    void add(const found_pair& pair)
    {
        print_rows_before(pair.first);
        m_row[pair.second] = {m_kind == cell_kind::weight       ? pair.weight
                              : m_kind == cell_kind::similarity ? pair.similarity
                                                                : 1 - pair.similarity,
                              pair.is_proven};
    }

    void print_rows_before(std::size_t end)
    {
        for (; m_number < end; ++m_number)
        {
            if (!m_below.empty())
                mirror();
            if (m_kind == cell_kind::distance)
                m_row[m_number].value = 0;
            m_printer.print_row(m_number, m_row);
            std::fill(m_row.begin(), m_row.end(), no_match());
        }
    }

private:
    matrix_cell no_match() const
    {
        if (m_kind == cell_kind::weight)
            return {std::numeric_limits<double>::quiet_NaN(), true};
        return {m_kind == cell_kind::distance ? 1.0 : 0.0, true};
    }

    void mirror()
    {
        const matrix_row known = std::move(m_below[m_number]);
        std::copy(known.begin(), known.end(), m_row.begin());
        for (std::size_t column = m_number + 1; column < m_row.size(); ++column)
            m_below[column].push_back(m_row[column]);
    }

    cell_kind m_kind;
    matrix_printer& m_printer;
    std::size_t m_number = 0;
    matrix_row m_row;
    std::vector<matrix_row> m_below; // By row: its cells left of the diagonal.
};

void matrix(const matrix_options& given)
{
    inputs files(given.input, given.collection, given.match);
    const scoring scores(given.match, files.weights());
    collection_notes notes(given.match, scores);
    tile whole{{}, {}, any_similarity};
    std::vector<store::origin> origins;
    read_batches(files, given, notes, [&](batch entries) {
        whole.columns.slices.push_back(
            {std::move(entries.shapes), 0, entries.size, origins.size()});
        std::vector<store::origin> more = checked_origins(entries.origins, entries.size);
        std::move(more.begin(), more.end(), std::back_inserter(origins));
    });
    notes.after_reading();

    // Small subtrees are weighed as quickly as they are printed. For other matches it pays to
    // compute half of the matrix, of which a quarter must then be remembered at a time. Pieces
    // are always mirrored, since their search may find another weight the other way round.
    const std::size_t size = origins.size();
    const bool mirrors =
        given.match.pieces
        || (given.match.kind != match_kind::subtree
            && size * size / 2 * sizeof(matrix_cell) <= (given.match.memory_mebibytes << 20) / 4);
    matrix_printer printer(origins, given);
    row_filler rows(size, given.cells, mirrors, printer);
    bool any_match = false;
    progress_bar bar(/*beside_output=*/true);
    const auto report = [&](const found_pair& pair) {
        any_match = any_match || pair.first != pair.second || size == 1;
        if (pair.first <= pair.second && (given.cells != cell_kind::weight || !pair.is_proven))
            notes.see(pair);
        rows.add(pair);
    };
    tile_solver(given, scores)
        .find_pairs(whole, mirrors ? own_pairs::from_diagonal : own_pairs::all, report,
                    std::ref(bar));
    rows.print_rows_before(size);
    printer.finish();
    if (!any_match)
        notes.explain_no_result();
    notes.after_printing();
}
} // namespace

void declare_matrix(command_line& line)
{
    auto& given = line.make<matrix_options>();
    line.choice(
        "--values", {"weight", "similarity", "distance"},
        [&](std::size_t i) { given.cells = static_cast<cell_kind>(i); },
        "What the cells hold; a distance is 1 minus the similarity (default: weight)");
    line.flag("--phylip", given.phylip, "Print distances in the form of PHYLIP");
    declare_collection_options(line, given);
    line.then([&] {
        if (given.phylip
            && (given.json || (line.was_given("--values") && given.cells != cell_kind::distance)))
            throw usage_error(
                "--phylip prints distances, and goes with neither --json nor other --values");
        if (given.phylip)
            given.cells = cell_kind::distance;
        if (given.cells == cell_kind::weight && line.was_given("--similarity"))
            throw usage_error("--similarity needs --values similarity or --values distance");
        matrix(given);
    });
}
} // namespace mcst
