// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/output/json_writer.hpp"

#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"
#include "readers/text/json_text.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <charconv>
#include <cmath>

namespace mcst
{
json_writer& json_writer::key(std::string_view name)
{
    text(name);
    *extend(1) = ':';
    m_needs_comma = false;
    return *this;
}

json_writer& json_writer::new_line()
{
    m_needs_new_line = true;
    return *this;
}

void json_writer::flush()
{
    print({m_buffer.data(), m_size});
    m_size = 0;
}

json_writer& json_writer::open(char bracket)
{
    *begin_item(1) = bracket;
    m_needs_comma = false;
    ++m_depth;
    return *this;
}

json_writer& json_writer::close(char bracket)
{
    assert(m_depth > 0);
    *extend(1) = bracket;
    m_needs_comma = true;
    if (--m_depth == 0)
    {
        *extend(1) = '\n';
        flush();
    }
    return *this;
}

json_writer& json_writer::literal(std::string_view spelling)
{
    std::copy(spelling.begin(), spelling.end(), begin_item(spelling.size()));
    return *this;
}

json_writer& json_writer::integer(long long number)
{
    std::array<char, 20> digits{};
    const char* const end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    return literal({digits.data(), static_cast<std::size_t>(end - digits.data())});
}

json_writer& json_writer::real(double number)
{
    return std::isfinite(number) ? literal(number_text(number)) : null();
}

json_writer& json_writer::text(std::string_view content)
{
    if (!needs_no_escape(content))
        return literal(readers::json_string(content));
    char* const start = begin_item(content.size() + 2);
    *start = '"';
    *std::copy(content.begin(), content.end(), start + 1) = '"';
    return *this;
}

char* json_writer::begin_item(std::size_t size)
{
    if (m_needs_comma)
        *extend(1) = ',';
    if (m_needs_new_line)
        *extend(1) = '\n';
    m_needs_comma = true;
    m_needs_new_line = false;
    return extend(size);
}

char* json_writer::extend(std::size_t size)
{
    if (m_size + size > m_buffer.size())
    {
        flush();
        m_buffer.resize(std::max(m_buffer.size(), size));
    }
    m_size += size;
    return m_buffer.data() + (m_size - size);
}
} // namespace mcst
