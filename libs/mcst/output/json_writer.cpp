// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/output/json_writer.hpp"

#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"

#include <array>
#include <cassert>
#include <charconv>
#include <cmath>

namespace mcst
{
json_writer& json_writer::key(std::string_view name)
{
    text(name);
    m_buffer += ':';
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
    print(m_buffer);
    m_buffer.clear();
}

json_writer& json_writer::open(char bracket)
{
    begin_item();
    m_buffer += bracket;
    m_needs_comma = false;
    ++m_depth;
    return *this;
}

json_writer& json_writer::close(char bracket)
{
    assert(m_depth > 0);
    m_buffer += bracket;
    m_needs_comma = true;
    if (--m_depth == 0)
    {
        m_buffer += '\n';
        flush();
    }
    return *this;
}

json_writer& json_writer::literal(std::string_view spelling)
{
    begin_item();
    m_buffer += spelling;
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
    begin_item();
    append_json_string(m_buffer, content);
    return *this;
}

void json_writer::begin_item()
{
    constexpr std::size_t chunk_size = 1 << 16;
    if (m_buffer.size() > chunk_size)
        flush();
    if (m_needs_comma)
        m_buffer += ',';
    if (m_needs_new_line)
        m_buffer += '\n';
    m_needs_comma = true;
    m_needs_new_line = false;
}
} // namespace mcst
