// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/tables/cost_list.hpp"

#include "readers/text/number_reader.hpp"
#include "readers/text/strings.hpp"
#include "readers/text/text_list.hpp"

#include <algorithm>
#include <tuple>

namespace readers
{
namespace
{
bool is_cost_heading(std::string_view cell)
{
    return is_one_of(lower_case(cell), {"cost", "costs", "weight", "distance", "score"});
}

bool is_list_name(std::string_view cell)
{
    return !cell.empty() && !looks_numeric(cell) && !means_no_value(cell);
}

/// Where a long table has its three values.
struct cost_columns
{
    std::size_t row = 0;
    std::size_t column = 1;
    std::size_t cost = 2;
    std::size_t width = 3;
    bool are_evident = false; // The header alone shows that this is no matrix.

    std::size_t last() const { return std::max({row, column, cost}); }
};

/// Headings decide, and what they leave open comes in the order row, column, cost. Nothing if the
/// header has too few or too many columns for that.
std::optional<cost_columns> cost_columns_under(const table_row& header)
{
    // pandas and R write their own numbers of the lines under an empty heading.
    std::vector<std::size_t> left;
    for (std::size_t at = header.filled() > 3 && header[0].empty() ? 1 : 0; at < header.filled();
         ++at)
        if (header.filled() == 3 || !is_remark_heading(header[at]))
            left.push_back(at);
    if (left.size() < 3)
        return std::nullopt;
    const bool has_three = left.size() == 3;
    const auto take = [&](auto is_wanted) -> std::optional<std::size_t> {
        const auto found = std::find_if(left.begin(), left.end(), [&](std::size_t at) {
            return is_wanted(lower_case(header[at]));
        });
        if (found == left.end())
            return std::nullopt;
        const std::size_t place = *found;
        left.erase(found);
        return place;
    };
    const auto take_one_of = [&](std::initializer_list<std::string_view> words) {
        return take([&](std::string_view cell) { return is_one_of(cell, words); });
    };
    const auto any = [](std::string_view) { return true; };

    const bool ends_in_cost = has_three && is_cost_heading(header[left[2]]);
    std::optional<std::size_t> cost = ends_in_cost ? std::optional(left[2]) : std::nullopt;
    left.resize(left.size() - (ends_in_cost ? 1 : 0));
    cost = cost ? cost : take_one_of({"cost", "costs"});
    cost = cost ? cost : take(is_cost_heading);
    std::optional<std::size_t> row = take_one_of({"row", "from", "source"});
    std::optional<std::size_t> column = take_one_of({"column", "col", "to", "target"});
    if (!cost && !has_three)
        return std::nullopt;
    const bool names_all = cost && row && column;
    row = row ? row : take(any);
    column = column ? column : take(any);
    cost = cost ? cost : take(any);
    const auto heads_names = [&](std::size_t at) {
        return is_list_name(header[at]) && !is_cost_heading(header[at]);
    };
    return cost_columns{row.value(), column.value(), cost.value(), header.filled(),
                        names_all || (ends_in_cost && heads_names(*row) && heads_names(*column))};
}

/// The lines of a long table that follow its titles and its header.
class cost_lines
{
public:
    cost_lines(std::string_view text, const source& from) : m_rows(text, from)
    {
        do
            advance();
        while (m_has_row && m_row.filled() < 2); // A title.
        if (m_row.filled() == 4 && m_row[0].empty())
            m_columns = {1, 2, 3, 4};
        const std::optional<cost_columns> named =
            m_has_row ? cost_columns_under(m_row) : std::nullopt;
        if (named && is_list_name(m_row[named->cost])
            && std::none_of(m_row.cells.begin(), m_row.cells.end(), looks_numeric))
        {
            m_columns = *named;
            m_header = m_row;
        }
        if (m_has_row && is_list_name(m_row[m_columns.cost]))
            advance();
    }

    explicit operator bool() const { return m_has_row; }

    void advance() { m_has_row = m_rows.next_filled(m_row); }

    const cost_columns& columns() const { return m_columns; }
    const table_row& header() const { return m_header; } // May have no cells.
    const table_row& row() const { return m_row; }
    std::string_view row_name() const { return m_row[m_columns.row]; }
    std::string_view column_name() const { return m_row[m_columns.column]; }
    std::size_t cost_column() const { return m_columns.cost; }

    bool fits_columns() const
    {
        return m_row.filled() <= m_columns.width && m_row.cells.size() > m_columns.last();
    }

private:
    delimited_text m_rows;
    table_row m_header;
    table_row m_row;
    cost_columns m_columns;
    bool m_has_row = false;
};

void name_unused_columns(const cost_lines& lines, const source& from)
{
    const cost_columns& used = lines.columns();
    std::string unused;
    for (std::size_t at = 0; at < lines.header().filled(); ++at)
        if (at != used.row && at != used.column && at != used.cost && !lines.header()[at].empty())
            unused.append(unused.empty() ? "" : ", ").append(lines.header()[at]);
    if (!unused.empty())
        from.warn(lines.header().line,
                  "the rows are under " + quote(lines.header()[used.row]) + ", the columns under "
                      + quote(lines.header()[used.column]) + " and the costs under "
                      + quote(lines.header()[used.cost]) + "; passed over: " + quote(unused));
}

std::vector<std::string> strings_of(const text_set& names)
{
    std::vector<std::string> strings(names.size());
    for (std::size_t i = 0; i < names.size(); ++i)
        strings[i] = names.texts()[i];
    return strings;
}

void check_cost_line(const cost_lines& lines, const source& from)
{
    const table_row& row = lines.row();
    if (!lines.fits_columns())
        from.fail(row.line, "the line has " + counted(row.filled(), "cell")
                                + ", but a long table has a row, a column and a cost, and more "
                                  "only under a header that names the cost");
    if (lines.row_name().empty() || lines.column_name().empty())
        from.fail(row.line, std::string("the name of the ")
                                + (lines.row_name().empty() ? "row" : "column") + " is empty");
}

void sort_and_refuse_repeats(cost_list& list, const source& from)
{
    std::vector<listed_cost>& costs = list.costs;
    std::sort(costs.begin(), costs.end(), [](const listed_cost& a, const listed_cost& b) {
        return std::tie(a.row, a.column, a.line) < std::tie(b.row, b.column, b.line);
    });
    for (std::size_t i = 1; i < costs.size(); ++i)
        if (costs[i].row == costs[i - 1].row && costs[i].column == costs[i - 1].column)
            from.fail(costs[i].line, "the pair of " + quote(list.row_names[costs[i].row]) + " and "
                                         + quote(list.column_names[costs[i].column])
                                         + " is also on line " + std::to_string(costs[i - 1].line));
}
} // namespace

bool looks_like_cost_list(std::string_view text, const source& from)
{
    cost_lines lines(text, from);
    if (lines.columns().are_evident)
        return true;
    // A matrix has no words in its second column. One such line could be a slip, so a few are read.
    int seen = 0;
    for (; lines && seen < 3; lines.advance(), ++seen)
        if (!is_list_name(lines.column_name()) || !lines.fits_columns())
            return false;
    return seen > 0;
}

cost_list parse_cost_list(std::string_view text, const table_options& options, const source& from)
{
    number_reader numbers(options.decimal_mark, from);
    std::size_t count = 0;
    for (cost_lines lines(text, from); lines; lines.advance())
    {
        check_cost_line(lines, from);
        numbers.learn(lines.row()[lines.cost_column()]);
        if (++count > max_listed_costs)
            from.fail_past_limit(lines.row().line, "the table has more", max_listed_costs, "pairs");
    }
    if (count == 0)
        from.fail(0, "the table holds no numbers");

    name_unused_columns(cost_lines(text, from), from);

    cost_list list;
    list.costs.reserve(count);
    text_set rows;
    text_set columns;
    for (cost_lines lines(text, from); lines; lines.advance())
        list.costs.push_back({rows.number_of(lines.row_name()),
                              columns.number_of(lines.column_name()),
                              parse_cost(lines.row(), lines.cost_column(), numbers, options, from),
                              lines.row().line});
    list.row_names = strings_of(rows);
    list.column_names = strings_of(columns);
    sort_and_refuse_repeats(list, from);
    return list;
}
} // namespace readers
