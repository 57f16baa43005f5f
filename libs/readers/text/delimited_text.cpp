// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/text/delimited_text.hpp"

#include "readers/text/strings.hpp"

namespace readers
{
namespace
{
constexpr std::size_t max_columns = 1000000;
constexpr int sample_rows = 50;

/// The size of the tuple or dictionary that begins `text`, or zero if it does not close on its
/// line.
std::size_t bracketed_size(std::string_view text)
{
    std::size_t depth = 0;
    char open_quote = 0;
    for (std::size_t at = 0; at < text.size() && text[at] != '\n'; ++at)
    {
        const char c = text[at];
        if (open_quote != 0)
            open_quote = c == open_quote && text[at - 1] != '\\' ? '\0' : open_quote;
        else if (c == '\'' || c == '"')
            open_quote = c;
        else if (c == '(' || c == '{')
            ++depth;
        else if ((c == ')' || c == '}') && --depth == 0)
            return at + 1;
    }
    return 0;
}
} // namespace

std::size_t table_row::filled() const
{
    std::size_t count = cells.size();
    while (count > 0 && cells[count - 1].empty())
        --count;
    return count;
}

delimited_text::delimited_text(std::string_view text, const source& from, python_values brackets)
    : m_rest(text), m_from(from), m_brackets(brackets)
{
    const std::string_view first = take_line(text);
    if (first.size() == 5 && starts_with(lower_case(first), "sep="))
    {
        m_separator = first[4];
        m_rest = text;
        m_line = 2;
    }
    else
        m_separator = likeliest_separator();
}

/// The first separator that splits most rows, since the later ones also occur inside cells. A
/// title may differ from the rest, and where no separator does so well, the best one is taken.
char delimited_text::likeliest_separator() const
{
    char best = ',';
    int best_score = 0;
    for (const char separator : {'\t', ';', ',', '|', ' '})
    {
        delimited_text trial = *this;
        trial.m_separator = separator;
        int rows = 0;
        int split_rows = 0;
        bool last_is_split = false;
        try
        {
            for (table_row row; rows < sample_rows && trial.next(row); ++rows)
            {
                last_is_split = row.cells.size() > 1;
                split_rows += last_is_split ? 1 : 0;
            }
        }
        catch (const input_error&)
        {
            ++rows;
            last_is_split = false;
        }
        const int score = 2 * split_rows + (last_is_split ? 1 : 0);
        if (score > rows + rows / 2)
            return separator;
        if (score > best_score && (separator != ' ' || best_score == 0))
        {
            best = separator;
            best_score = score;
        }
    }
    return best;
}

bool delimited_text::next(table_row& row)
{
    for (skip_padding(); starts_with(m_rest, "\n") || at_comment(); skip_padding())
    {
        take_line(m_rest);
        ++m_line;
    }
    if (m_rest.empty())
        return false;
    row.line = m_line;
    m_groups_in_row = m_brackets == python_values::kept_whole;
    row.begins_with_quote = m_rest[0] == '"';
    for (std::size_t column = 0;; ++column)
    {
        if (column == max_columns)
            m_from.fail_past_limit(m_line, "the row has more", max_columns, "cells");
        if (column == row.cells.size())
            row.cells.emplace_back();
        read_cell(row.cells[column]);
        if (m_rest.empty() || m_rest[0] == '\n')
        {
            row.cells.resize(column + 1);
            return true;
        }
        if (m_separator != ' ')
            m_rest.remove_prefix(1);
        skip_padding();
    }
}

bool delimited_text::next_filled(table_row& row)
{
    while (next(row))
        if (row.filled() > 0)
            return true;
    return false;
}

/// "#12,#13" and "#N/A,3" are rows, but "# a remark, too" and "#remark" are comments.
bool delimited_text::at_comment() const
{
    if (!starts_with(m_rest, "#"))
        return false;
    const std::string_view line = m_rest.substr(0, m_rest.find('\n'));
    return line.size() == 1 || line[1] == ' ' || line[1] == '#' || !contains(line, m_separator);
}

void delimited_text::skip_padding()
{
    while (!m_rest.empty() && (m_rest[0] == ' ' || (m_rest[0] == '\t' && m_separator != '\t')))
        m_rest.remove_prefix(1);
}

/// The size of the cell that begins here and has no quotes.
std::size_t delimited_text::plain_size()
{
    std::size_t size = 0;
    for (; size < m_rest.size(); ++size)
    {
        const char c = m_rest[size];
        if (c == m_separator || c == '\n' || (c == '\t' && m_separator == ' '))
            break;
        if ((c == '(' || c == '{') && m_groups_in_row && (size == 0 || is_blank(m_rest[size - 1])))
        {
            const std::size_t group = bracketed_size(m_rest.substr(size));
            m_groups_in_row = group > 0;
            size += group > 0 ? group - 1 : 0;
        }
    }
    return size;
}

void delimited_text::read_cell(std::string& cell)
{
    const bool quoted = starts_with(m_rest, "\"");
    cell.clear();
    if (quoted)
        cell = next_quoted_cell();
    const std::string_view plain = take_front(m_rest, plain_size());
    if (quoted && !trim(plain).empty())
        m_from.fail(m_line,
                    quote(plain) + " follows a closing quote; double a quote inside a cell");
    if (m_separator == ' ')
        skip_padding();
    cell += trim(plain);
}

std::string delimited_text::next_quoted_cell()
{
    std::string cell;
    while (starts_with(m_rest, "\""))
    {
        const std::size_t end = m_rest.find('"', 1);
        if (end == nowhere)
            m_from.fail(m_line, "the quoted cell that begins here has no closing quote");
        cell += m_rest.substr(1, end);
        m_rest.remove_prefix(end + 1);
    }
    cell.pop_back();
    m_line += line_at(cell, nowhere) - 1;
    return cell;
}
} // namespace readers
