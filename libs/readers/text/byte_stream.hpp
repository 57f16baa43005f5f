// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The bytes of a file, chunk by chunk, and unpacked if they are gzip.

#ifndef COMMON_SUBTREE_READERS_TEXT_BYTE_STREAM_HPP
#define COMMON_SUBTREE_READERS_TEXT_BYTE_STREAM_HPP

#include "readers/text/limits.hpp"
#include "readers/text/source.hpp"

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <string>

namespace readers
{
class inflater;

class byte_stream
{
public:
    /// The path "-" is standard input.
    static byte_stream open(const std::string& path, source from);

    byte_stream(std::string bytes, source from);
    byte_stream(byte_stream&& other) noexcept;
    byte_stream& operator=(byte_stream&& other) noexcept;
    ~byte_stream();

    const source& from() const { return m_from; }

    /// Appends up to `count` bytes. False if there were fewer, and so the file has ended.
    bool append_to(std::string& bytes, std::size_t count);

    /// The size of the file as it is stored, or zero if that is not known.
    std::size_t stored_size() const { return m_stored_size; }

    /// The share of `stored_size` that has been handed out, or zero.
    double share_read() const;

    /// Fails if `size` is above `max_file_bytes`. `what` begins the message.
    void check_size(std::size_t size, const char* what = "the file", std::size_t line = 0) const;

private:
    void begin();
    void read_file(std::string& bytes, std::size_t count);
    void append_unpacked(std::string& bytes, std::size_t count);
    void check_growth();

    source m_from;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> m_file{nullptr, std::fclose};
    std::size_t m_stored_size;
    std::string m_stored; // Read from the file. Passed on up to `m_passed`.
    std::size_t m_passed = 0;
    std::uintmax_t m_consumed = 0; // Of the stored bytes.
    bool m_has_begun = false;
    std::unique_ptr<inflater> m_inflater;
    std::uintmax_t m_unpacked_total = 0;
    bool m_was_measured = false;
    bool m_has_warned = false;
};
} // namespace readers

#endif
