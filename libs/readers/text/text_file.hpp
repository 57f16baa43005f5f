// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// From a file's bytes to UTF-8 with line feeds. Every reader gets its text here.

#ifndef COMMON_SUBTREE_READERS_TEXT_TEXT_FILE_HPP
#define COMMON_SUBTREE_READERS_TEXT_TEXT_FILE_HPP

#include "readers/text/byte_stream.hpp"
#include "readers/text/source.hpp"

#include <cstddef>
#include <memory>
#include <string>

namespace readers
{
/// A byte-order mark or valid UTF-8 decides the encoding; then the one that is given; then an XML
/// declaration. Failing all that, it is Windows-1252.
class text_decoder
{
public:
    text_decoder(byte_stream bytes, std::string encoding);

    const byte_stream& bytes() const { return m_bytes; }

    /// Replaces `chunk` with the next part of the text. False at the end.
    bool next(std::string& chunk);

private:
    void fill(std::size_t size);
    void begin();
    void choose_encoding();
    void fall_back(std::size_t line);
    void use(const std::string& encoding);
    void tidy(std::string& chunk);

    byte_stream m_bytes;
    std::string m_code_page; // For text that is not Unicode.
    std::string m_encoding;  // Empty as long as there was only ASCII.
    std::shared_ptr<void> m_converter;
    std::string m_raw; // Read, but not decoded.
    std::size_t m_line = 1;
    bool m_has_begun = false;
    bool m_has_ended = false;
    bool m_is_guess = true;
    bool m_is_first_chunk = true;
    bool m_after_return = false;
};

bool is_known_encoding(const std::string& name);

/// The bytes of a file, or of standard input if the path is "-". Gzip is unpacked.
std::string read_bytes(const std::string& path, const source& from);
} // namespace readers

#endif
