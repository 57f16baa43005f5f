// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/text/number_reader.hpp"

#include "readers/text/strings.hpp"

#include <limits>

namespace readers
{
namespace
{
bool is_infinity(std::string_view cell)
{
    return is_one_of(
        lower_case(cell.substr(starts_with(cell, "-") || starts_with(cell, "+") ? 1 : 0)),
        {"inf", "infinity", "\u221e"});
}

/// Whether the mark could just as well set off thousands, as in 1,234.
bool may_group_thousands(std::string_view cell, char mark)
{
    take_front(cell, cell.find_first_not_of("+-"));
    const std::size_t at = cell.find(mark);
    return at >= 1 && at <= 3 && cell[0] != '0' && cell.size() == at + 4
           && cell.find_first_not_of("0123456789", at + 1) == nowhere;
}
} // namespace

bool looks_numeric(std::string_view cell)
{
    return to_number_with_any_mark(cell) || is_infinity(cell) || lower_case(cell) == "nan"
           || (cell.find_first_of(".,") != nowhere
               && cell.find_first_not_of("0123456789.,+-") == nowhere);
}

void number_reader::learn(std::string_view cell)
{
    for (const char mark : {'.', ','})
        if (m_mark == 0 && contains(cell, mark) && to_number(cell, mark)
            && !may_group_thousands(cell, mark))
            m_mark = mark;
}

double number_reader::parse(const table_row& row, std::size_t column) const
{
    const std::string_view cell = row[column];
    if (is_infinity(cell))
        return (cell[0] == '-' ? -1 : 1) * std::numeric_limits<double>::infinity();
    if (const std::optional<double> value = to_number(cell, m_mark == 0 ? '.' : m_mark))
        return *value;

    std::string cause = " is not a number in the range of a double";
    if (m_mark == 0 && to_number(cell, ','))
        cause = " may have a decimal comma or a thousands separator; give --decimal , or remove "
                "the separator";
    else if (looks_numeric(cell) && contains(cell, m_mark == ',' ? '.' : ','))
        cause = std::string(" is not a number where the decimal mark is \"")
                + (m_mark == ',' ? ',' : '.') + "\"; use one mark, and no thousands separator";
    m_from.fail(row.line, quote(cell) + " in column " + std::to_string(column + 1) + cause);
}
} // namespace readers
