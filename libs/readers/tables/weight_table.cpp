// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/tables/weight_table.hpp"

#include "readers/molecules/molecule.hpp"
#include "readers/text/number_reader.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <array>
#include <vector>

namespace readers
{
namespace
{
constexpr const char* row_forms =
    "a row is \"vertex, LABEL, LABEL, WEIGHT\" or \"equal vertices, WEIGHT\" or "
    "\"unequal vertices, WEIGHT\", or the same with edge and edges";

bool is_forbidden(std::string_view cell)
{
    return lower_case(cell) == "forbidden";
}

bool is_weight(std::string_view cell)
{
    return looks_numeric(cell) || is_forbidden(cell);
}

bool names_kind(std::string_view cell)
{
    const std::string kind = lower_case(cell);
    return is_one_of(kind, {"vertex", "edge"}) || contains(kind, "equal");
}

/// The columns of the kind (`nowhere` if there is none), the two labels and the weight.
using weight_columns = std::array<std::size_t, 4>;

std::optional<weight_columns> columns_named_by(const table_row& header)
{
    std::size_t kind = nowhere;
    std::size_t weight = nowhere;
    std::vector<std::size_t> labels;
    for (std::size_t column = 0; column < header.cells.size(); ++column)
    {
        const std::string word = lower_case(header[column]);
        if (is_one_of(word, {"kind", "type"}))
            kind = column;
        else if (is_one_of(word, {"weight", "score", "similarity", "value"}))
            weight = column;
        else if (!word.empty() && !is_remark_heading(word))
            labels.push_back(column);
    }
    if (weight == nowhere || labels.size() < 2 || (labels.size() > 2 && kind == nowhere))
        return std::nullopt;
    return weight_columns{kind, labels[0], labels[1], weight};
}

/// Puts a row's cells in the usual order, and drops its notes.
void arrange(table_row& row, const std::optional<weight_columns>& columns)
{
    if (columns && is_weight(row[(*columns)[3]])
        && ((*columns)[0] != nowhere || !names_kind(row[0])))
    {
        std::vector<std::string> cells;
        for (const std::size_t column : *columns)
            cells.emplace_back(column == nowhere ? "vertex" : row[column]);
        // A decimal comma among commas cuts the weight in two, and must not pass for a note.
        if ((*columns)[3] + 2 == row.filled() && is_digits(row[row.filled() - 1])
            && is_digits(cells[3]))
            return;
        row.cells = std::move(cells);
    }
    else if (row.filled() > 4 && is_weight(row[3]) && !is_weight(row[4]))
        row.cells.resize(4);
}

/// The rows after any title and header, which are those before the first weight.
table_rows weight_rows(std::string_view text, const source& from)
{
    table_rows rows;
    std::optional<weight_columns> columns;
    delimited_text table(text, from);
    for (table_row row; table.next_filled(row);)
    {
        arrange(row, columns);
        if (rows.empty() && !names_kind(row[0])
            && (row.filled() == 1 || !is_weight(row[row.filled() - 1])))
        {
            columns = columns_named_by(row);
            continue;
        }
        if (rows.size() == max_weight_rows)
            from.fail_past_limit(row.line, "the table has more", max_weight_rows, "rows");
        rows.push_back(row);
    }
    if (rows.empty())
        from.fail(0, std::string("the file holds no weights; ") + row_forms);
    return rows;
}

/// Where a row's weight belongs.
double& target_of(const table_row& row, weight_table& table, const source& from)
{
    std::string kind = lower_case(row[0]);
    if (is_one_of(kind, {"vertex", "edge"}) && row.filled() == 4)
        return (kind == "vertex" ? table.vertices : table.edges)
            .pairs[std::minmax(row.cells[1], row.cells[2])];

    // A default's two words may share a cell, and empty cells may come before its weight.
    for (std::size_t column = 1; column + 1 < row.filled(); ++column)
        kind += " " + lower_case(row[column]);
    const std::vector<std::string_view> words = split(kind, " _-");
    if (row.filled() < 2 || words.size() != 2 || !is_one_of(words[0], {"equal", "unequal"})
        || !is_one_of(words[1], {"vertices", "edges"}))
        from.fail(row.line, "cannot read the row of " + counted(row.filled(), "cell")
                                + " that begins " + quote(row[0]) + "; " + row_forms);
    label_weights& weights = words[1] == "vertices" ? table.vertices : table.edges;
    return words[0] == "equal" ? weights.equal : weights.unequal;
}

/// A table may spell a ring system in any way. The pair as it is written stays, since its labels
/// may be no molecule's.
void add_respelt_pairs(label_weights& vertices)
{
    decltype(vertices.pairs) respelt;
    for (const auto& [labels, weight] : vertices.pairs)
    {
        const std::string first = respell_label(labels.first);
        const std::string second = respell_label(labels.second);
        if (first != labels.first || second != labels.second)
            respelt.emplace(std::minmax(first, second), weight);
    }
    vertices.pairs.merge(respelt);
}
} // namespace

weight_table parse_weight_table(std::string_view text, char decimal_mark, const source& from)
{
    const table_rows rows = weight_rows(text, from);
    number_reader numbers(decimal_mark, from);
    for (const table_row& row : rows)
        numbers.learn(row[row.filled() - 1]);

    weight_table table;
    std::map<const double*, std::size_t> line_of;
    for (const table_row& row : rows)
    {
        double& target = target_of(row, table, from);
        const std::size_t last = row.filled() - 1;
        const double infinity = std::numeric_limits<double>::infinity();
        const double weight = is_forbidden(row[last]) ? -infinity : numbers.parse(row, last);
        if (weight == infinity)
            from.fail(row.line,
                      "a weight cannot be +infinity; to rule a pair out, write forbidden");
        if (weight > 1e290)
            from.fail(row.line, quote(row[last])
                                    + " is above the limit of 1e290, past which sums may overflow");
        if (const auto [earlier, is_new] = line_of.emplace(&target, row.line);
            !is_new && target != weight)
            from.fail(
                row.line,
                "line " + std::to_string(earlier->second)
                    + " gives this pair another weight; the order of two labels does not matter");
        target = weight;
    }
    add_respelt_pairs(table.vertices);
    table.sets_unequal_edges = line_of.count(&table.edges.unequal) > 0;
    return table;
}
} // namespace readers
