// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/text/nested_values.hpp"

#include "readers/text/limits.hpp"
#include "readers/text/strings.hpp"

namespace readers
{
void nested_values::add(kind type, std::string_view key, std::string_view text, std::size_t line,
                        bool is_string)
{
    if (m_values.size() == max_values)
        m_from.fail_past_limit(line, "the file has more", max_values, "values");
    const auto place = static_cast<value>(m_values.size());
    m_values.push_back(
        {place + 1, m_keys.number_of(key), static_cast<std::uint32_t>(line), type, is_string});
    m_texts.push_back(text);
    if (type == kind::list || type == kind::object)
        m_open.push_back(place);
    if (m_open.size() > max_nesting)
        refuse_nesting(line, m_from);
}

void nested_values::close()
{
    m_values[m_open.back()].end = static_cast<value>(m_values.size());
    m_open.pop_back();
}

std::string nested_values::literal(value v) const
{
    const std::string_view mark = m_values[v].is_string ? "\"" : "";
    return std::string(mark).append(m_texts[v]).append(mark);
}

std::string nested_values::name(value v) const
{
    if (kind_of(v) != kind::list)
        return std::string(text(v));
    std::string parts;
    for (value part = v + 1; part < m_values[v].end; ++part)
        if (kind_of(part) == kind::text)
            parts.append(parts.empty() ? "" : ", ").append(text(part));
    return "(" + parts + ")";
}

std::vector<nested_values::value> nested_values::members(value v) const
{
    std::vector<value> found;
    for (value member = v + 1; member < m_values[v].end; member = m_values[member].end)
        found.push_back(member);
    return found;
}

std::optional<nested_values::value>
nested_values::find(value object, std::initializer_list<std::string_view> keys) const
{
    for (const std::string_view wanted : keys)
        for (value member = object + 1; member < m_values[object].end;
             member = m_values[member].end)
            if (key(member).size() == wanted.size() && kind_of(member) != kind::null
                && lower_case(key(member)) == wanted)
                return member;
    return std::nullopt;
}
} // namespace readers
