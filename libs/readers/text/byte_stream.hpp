// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The bytes of a file, chunk by chunk, and unpacked if they are gzip.

#ifndef COMMON_SUBTREE_READERS_TEXT_BYTE_STREAM_HPP
#define COMMON_SUBTREE_READERS_TEXT_BYTE_STREAM_HPP

#include "readers/text/limits.hpp"
#include "readers/text/source.hpp"

#include <cstddef>
#include <memory>
#include <string>

namespace readers
{
class byte_stream
{
public:
    /// The path "-" is standard input.
    static byte_stream open(const std::string& path, source from);

    byte_stream(std::string bytes, source from);
    byte_stream(byte_stream&& other) noexcept;
    byte_stream& operator=(byte_stream&& other) noexcept;
    ~byte_stream();

    const source& from() const;

    /// Appends up to `count` bytes. False if there were fewer, and so the file has ended.
    bool append_to(std::string& bytes, std::size_t count);

    /// The size of the file as it is stored, or zero if that is not known.
    std::size_t stored_size() const;

    /// The share of `stored_size` that has been handed out, or zero.
    double share_read() const;

    /// Fails if `size` is above `max_file_bytes`. `what` begins the message.
    void check_size(std::size_t size, const char* what = "the file", std::size_t line = 0) const;

private:
    class state;
    explicit byte_stream(std::unique_ptr<state> opened);

    std::unique_ptr<state> m_state;
};
} // namespace readers

#endif
