// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/tables/cost_list.hpp"

#include "readers/text/number_reader.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <tuple>
#include <unordered_map>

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

/// The lines of a long table that follow its titles and its header.
class cost_lines
{
public:
    cost_lines(std::string_view text, const source& from) : m_rows(text, from)
    {
        const auto is_title = [&] { return m_row.filled() < 2; };
        while ((m_has_row = m_rows.next(m_row)) && is_title())
        {
        }
        // pandas and R write their own numbers of the lines under an empty heading.
        m_first = m_row.filled() == 4 && m_row[0].empty() ? 1 : 0;
        if (m_has_row && is_list_name(m_row[cost_column()]))
        {
            m_names_costs = m_row.filled() == cost_column() + 1
                            && is_cost_heading(m_row[cost_column()]) && is_list_name(row_name())
                            && !is_cost_heading(row_name()) && is_list_name(column_name())
                            && !is_cost_heading(column_name());
            advance();
        }
    }

    explicit operator bool() const { return m_has_row; }

    void advance()
    {
        while ((m_has_row = m_rows.next(m_row)) && m_row.filled() == 0)
        {
        }
    }

    /// Whether there is a header such as "row, column, cost".
    bool names_costs() const { return m_names_costs; }

    const table_row& row() const { return m_row; }
    std::string_view row_name() const { return m_row[m_first]; }
    std::string_view column_name() const { return m_row[m_first + 1]; }
    std::size_t cost_column() const { return m_first + 2; }

private:
    delimited_text m_rows;
    table_row m_row;
    std::size_t m_first = 0;
    bool m_has_row = false;
    bool m_names_costs = false;
};

class line_numbering
{
public:
    explicit line_numbering(std::vector<std::string>& names) : m_names(names) {}

    int number_of(std::string_view name)
    {
        const auto [entry, is_new] =
            m_numbers.try_emplace(std::string(name), static_cast<int>(m_names.size()));
        if (is_new)
            m_names.emplace_back(name);
        return entry->second;
    }

private:
    std::vector<std::string>& m_names;
    std::unordered_map<std::string, int> m_numbers;
};

void check_cost_line(const cost_lines& lines, const source& from)
{
    const table_row& row = lines.row();
    if (row.filled() > lines.cost_column() + 1 || row.cells.size() <= lines.cost_column())
        from.fail(row.line, "the line has " + counted(row.filled(), "cell")
                                + ", but a long table has a row, a column and a cost");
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
    if (lines.names_costs())
        return true;
    // A matrix has no words in its second column. One such line could be a slip, so a few are read.
    int seen = 0;
    for (; lines && seen < 3; lines.advance(), ++seen)
        if (!is_list_name(lines.column_name()) || lines.row().filled() > lines.cost_column() + 1
            || lines.row().cells.size() <= lines.cost_column())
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
            from.fail(lines.row().line, "the table has more than the limit of "
                                            + std::to_string(max_listed_costs) + " pairs");
    }
    if (count == 0)
        from.fail(0, "the table holds no numbers");

    cost_list list;
    list.costs.reserve(count);
    line_numbering rows(list.row_names);
    line_numbering columns(list.column_names);
    for (cost_lines lines(text, from); lines; lines.advance())
        list.costs.push_back({rows.number_of(lines.row_name()),
                              columns.number_of(lines.column_name()),
                              parse_cost(lines.row(), lines.cost_column(), numbers, options, from),
                              lines.row().line});
    sort_and_refuse_repeats(list, from);
    return list;
}
} // namespace readers
