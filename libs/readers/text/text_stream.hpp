// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A window on the text of a file, which moves as the text is consumed.

#ifndef COMMON_SUBTREE_READERS_TEXT_TEXT_STREAM_HPP
#define COMMON_SUBTREE_READERS_TEXT_TEXT_STREAM_HPP

#include "readers/text/text_file.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace readers
{
/// Every view is valid until the window next grows.
class text_stream
{
public:
    text_stream(byte_stream bytes, const std::string& encoding);

    const source& from() const { return m_decoder.bytes().from(); }

    double share_read() const { return m_decoder.bytes().share_read(); }

    /// The line on which the window begins.
    std::size_t line() const { return m_line; }

    std::string_view window() const { return std::string_view(m_text).substr(m_start); }

    /// Adds text to the window's end. False if there is no more.
    bool grow();

    /// The window, grown to `size` bytes if the file has as many.
    std::string_view peek(std::size_t size);

    bool at_end() { return peek(1).empty(); }

    /// The place in the window of `text`, or of any one of `letters`; `nowhere` if the file ends
    /// first.
    std::size_t find(std::string_view text);
    std::size_t find_any(std::string_view letters);

    /// Removes and returns the window's first bytes.
    std::string_view take(std::size_t size);

    /// Without its line feed.
    std::string_view take_line();

    /// All that is left of the file.
    std::string_view take_rest();

private:
    text_decoder m_decoder;
    std::string m_text;
    std::string m_chunk;
    std::size_t m_start = 0;
    std::size_t m_line = 1;
};
} // namespace readers

#endif
