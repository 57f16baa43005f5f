// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/weight_table.hpp"

#include "readers/number_reader.hpp"
#include "readers/strings.hpp"

#include <algorithm>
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

/// The rows after any title and header, which are those before the first weight.
std::vector<table_row> weight_rows(std::string_view text, const source& from)
{
    std::vector<table_row> rows;
    delimited_text table(text, from);
    for (table_row row; table.next(row);)
    {
        if (row.filled() == 0)
            continue;
        const std::string_view last = row[row.filled() - 1];
        const std::string kind = lower_case(row[0]);
        const bool has_kind = is_one_of(kind, {"vertex", "edge"}) || kind.find("equal") != nowhere;
        if (rows.empty() && !has_kind
            && (row.filled() == 1 || !(looks_numeric(last) || is_forbidden(last))))
            continue;
        if (rows.size() == max_weight_rows)
            from.fail(row.line, "the table has more than the limit of "
                                    + std::to_string(max_weight_rows) + " rows");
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
} // namespace

weight_table parse_weight_table(std::string_view text, char decimal_mark, const source& from)
{
    const std::vector<table_row> rows = weight_rows(text, from);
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
    return table;
}
} // namespace readers
