// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/tables/cost_table.hpp"

#include "readers/text/number_reader.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <cmath>

namespace readers
{
namespace
{
std::string forbidden_word(const table_options& options)
{
    return options.forbidden < 0 ? "-inf" : "inf";
}

/// What the cells of the first row, or of the first column, say about being names.
struct name_evidence
{
    std::size_t words = 0;
    std::size_t numbers = 0;
    bool counts_up = true; // As in 1, 2, 3.
    double last = 0;

    void add(std::string_view cell)
    {
        const std::optional<double> value = to_number(cell);
        counts_up = counts_up && value && (numbers == 0 || *value == last + 1);
        last = value.value_or(0);
        if (!cell.empty() && !means_no_value(cell))
            ++(looks_numeric(cell) ? numbers : words);
    }
    bool are_words() const { return words > 0 && numbers == 0; }
    bool are_serial() const { return counts_up && numbers > 1; }
};

/// Goes through the text once for each question, so that no row has to be kept.
class cost_table_parser
{
public:
    cost_table_parser(std::string_view text, const table_options& options, const source& from)
        : m_start(text, from), m_options(options), m_from(from),
          m_numbers(options.decimal_mark, from)
    {
    }

    cost_table parse()
    {
        find_first_row();
        find_names();
        each_row([&](const table_row& row) { measure(row); });
        if (m_table.lines.empty() || m_width <= m_first_column)
            m_from.fail(0, "the table holds no numbers");
        m_table.columns = m_width - m_first_column;
        if (m_trailing_columns && m_table.lines.size() > m_table.columns)
            m_from.warn(m_first.line, "the empty columns at the right are left out");
        for (std::size_t column = m_first_column; m_has_header && column < m_width; ++column)
            m_table.column_names.emplace_back(m_first[column - (m_lacks_corner ? 1 : 0)]);
        m_table.entries.reserve(m_table.lines.size() * m_table.columns);
        each_row([&](const table_row& row) { read(row); });
        return std::move(m_table);
    }

private:
    /// Titles come before the first row, and are text without a number. A header is such a row
    /// too, but it is the last of them and nearly as wide as the row below.
    void find_first_row()
    {
        delimited_text rows = m_start;
        const auto is_text = [](const table_row& row) {
            return row.filled() > 0
                   && std::none_of(row.cells.begin(), row.cells.end(), looks_numeric);
        };
        table_row below;
        for (bool more = rows.next_filled(m_first);
             more && is_text(m_first) && rows.next_filled(below); m_first = below)
        {
            const bool lone = m_first.filled() == 1 && below.cells.size() > 1;
            if (!lone && m_first.filled() + 1 >= below.filled()
                && m_first.filled() <= below.cells.size())
                break;
            if (m_first.cells.size() == below.cells.size() && !lone && m_first[0].empty())
                break;
        }
    }

    void find_names()
    {
        name_evidence across;
        name_evidence down;
        for (std::size_t column = 1; column < m_first.filled(); ++column)
            across.add(m_first[column]);
        std::size_t second_width = 0;
        each_row([&](const table_row& row) {
            if (row.line == m_first.line || row.filled() == 0)
                return;
            down.add(row[0]);
            second_width = second_width == 0 ? row.cells.size() : second_width;
        });

        const bool empty_corner = m_first[0].empty();
        const bool word_corner = !empty_corner && !looks_numeric(m_first[0]);
        if (!m_options.column_names && looks_numeric(m_first[0])
            && across.are_words() != down.are_words())
            m_from.fail(m_first.line, std::string("the first ")
                                          + (across.are_words() ? "row" : "column")
                                          + " has both a number and words; mend the cells, or give "
                                            "--names if they are names");
        const bool lone_column = m_first.filled() == 1 && word_corner && second_width == 1;
        m_has_header = m_options.column_names.value_or(across.are_words() || lone_column);
        const bool has_row_names =
            m_options.row_names.value_or(down.are_words() || (m_has_header && empty_corner)
                                         || (!m_has_header && word_corner && second_width == 0));
        m_first_column = has_row_names ? 1 : 0;
        m_lacks_corner = m_has_header && has_row_names && !empty_corner
                         && m_first.cells.size() + 1 == second_width;

        if (m_options.column_names)
            return;
        const bool numbers_may_head = !m_has_header && (empty_corner || word_corner)
                                      && across.are_serial()
                                      && (empty_corner ? down.are_serial() : is_corner_word());
        const bool numbers_may_name =
            m_has_header && !has_row_names && down.are_serial() && is_corner_word();
        if (numbers_may_head || numbers_may_name)
            m_from.fail(m_first.line, "the numbers in the first row or column may be names; give "
                                      "--names with both, rows, columns or none");
        if (empty_corner && has_row_names)
            m_has_header = true;
    }

    bool is_corner_word() const
    {
        return is_one_of(lower_case(m_first[0]),
                         {"id", "name", "index", "row", "no", "no.", "nr", "#"});
    }

    template <class Visit>
    void each_row(Visit visit) const
    {
        delimited_text rows = m_start;
        for (table_row row; rows.next(row);)
            if (row.line > m_first.line || (row.line == m_first.line && !m_has_header))
                visit(row);
    }

    void measure(const table_row& row)
    {
        if (row.filled() == 0)
        {
            m_empty_line = m_empty_line == 0 && row.cells.size() > 1 ? row.line : m_empty_line;
            return;
        }
        if (m_empty_line != 0 && m_first_column == 0 && !m_table.lines.empty())
            m_from.fail(m_empty_line, "all cells of this row are empty; remove it, or write "
                                          + forbidden_word(m_options) + " if it is all forbidden");
        m_empty_line = 0;
        if (m_table.lines.empty())
        {
            m_cells = m_has_header && !m_lacks_corner ? m_first.filled() : row.cells.size();
            m_width = m_has_header ? m_cells : 0;
        }
        m_width = m_has_header ? m_width : std::max(m_width, row.filled());
        if (row.filled() > m_cells || row.cells.size() < m_width)
            refuse_width(row, m_cells);
        m_trailing_columns = !m_has_header && m_width < m_cells;
        m_table.lines.push_back(row.line);
        if (m_table.lines.size() * m_width > max_table_cells)
            m_from.fail_past_limit(row.line, "the table has more", max_table_cells, "cells");
        for (std::size_t column = m_first_column; column < row.cells.size(); ++column)
            m_numbers.learn(row[column]);
    }

    void read(const table_row& row)
    {
        if (row.filled() == 0)
            return;
        if (row.cells.size() < m_width)
            refuse_width(row, m_width);
        if (m_first_column > 0)
            m_table.row_names.emplace_back(row[0]);
        for (std::size_t column = m_first_column; column < m_width; ++column)
            m_table.entries.push_back(parse_cost(row, column, m_numbers, m_options, m_from));
    }

    [[noreturn]] void refuse_width(const table_row& row, std::size_t expected) const
    {
        m_from.fail(row.line, "the row has " + counted(row.cells.size(), "cell")
                                  + ", but the table has " + counted(expected, "column"));
    }

    delimited_text m_start;
    const table_options& m_options;
    const source& m_from;
    number_reader m_numbers;
    cost_table m_table;
    table_row m_first;
    bool m_has_header = false;
    bool m_lacks_corner = false; // R writes no cell above the row names.
    bool m_trailing_columns = false;
    std::size_t m_first_column = 0;
    std::size_t m_cells = 0; // No row may fill more.
    std::size_t m_width = 0; // No row may have fewer.
    std::size_t m_empty_line = 0;
};
} // namespace

double parse_cost(const table_row& row, std::size_t column, const number_reader& numbers,
                  const table_options& options, const source& from)
{
    const auto refuse = [&](const std::string& cause) {
        from.fail(row.line, quote(row[column]) + " in column " + std::to_string(column + 1) + cause
                                + "; forbid a pair with " + forbidden_word(options)
                                + " or an empty cell");
    };
    if (means_no_value(row[column]))
        refuse(" is not a number");
    const double entry = row[column].empty() ? options.forbidden : numbers.parse(row, column);
    if (std::isinf(entry) && entry != options.forbidden)
        refuse(" is the wrong infinity");
    return entry;
}

cost_table parse_cost_table(std::string_view text, const table_options& options, const source& from)
{
    return cost_table_parser(text, options, from).parse();
}
} // namespace readers
