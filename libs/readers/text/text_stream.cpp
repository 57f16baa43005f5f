// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/text/text_stream.hpp"

#include "readers/text/strings.hpp"

#include <utility>

namespace readers
{
text_stream::text_stream(byte_stream bytes, const std::string& encoding)
    : m_decoder(std::move(bytes), encoding)
{
}

bool text_stream::grow()
{
    if (!m_decoder.next(m_chunk))
        return false;
    m_text.erase(0, std::exchange(m_start, 0));
    m_decoder.bytes().check_size(m_text.size() + m_chunk.size(),
                                 m_line == 1 ? "the file" : "the entry that begins here",
                                 m_line == 1 ? 0 : m_line);
    m_text += m_chunk;
    return true;
}

std::string_view text_stream::peek(std::size_t size)
{
    while (window().size() < size && grow())
        continue;
    return window();
}

std::size_t text_stream::find(std::string_view text)
{
    for (std::size_t searched = 0;;)
    {
        if (const std::size_t at = window().find(text, searched); at != nowhere)
            return at;
        searched = window().size() - std::min(window().size(), text.size());
        if (!grow())
            return nowhere;
    }
}

std::size_t text_stream::find_any(std::string_view letters)
{
    for (std::size_t searched = 0;;)
    {
        if (const std::size_t at = window().find_first_of(letters, searched); at != nowhere)
            return at;
        searched = window().size();
        if (!grow())
            return nowhere;
    }
}

std::string_view text_stream::take(std::size_t size)
{
    const std::string_view taken = window().substr(0, size);
    m_line += line_at(taken, nowhere) - 1;
    m_start += taken.size();
    return taken;
}

std::string_view text_stream::take_line()
{
    const std::size_t end = find("\n");
    const std::string_view line = window().substr(0, end);
    m_start += line.size();
    take(1);
    return line;
}

std::string_view text_stream::take_rest()
{
    const byte_stream& bytes = m_decoder.bytes();
    bytes.check_size(bytes.stored_size());
    m_text.reserve(bytes.stored_size());
    return take(peek(nowhere).size());
}
} // namespace readers
