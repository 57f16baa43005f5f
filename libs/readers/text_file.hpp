// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// From a file's bytes to UTF-8 with line feeds. Every reader gets its text here.

#ifndef COMMON_SUBTREE_READERS_TEXT_FILE_HPP
#define COMMON_SUBTREE_READERS_TEXT_FILE_HPP

#include "readers/source.hpp"

#include <cstddef>
#include <string>

namespace readers
{
inline constexpr std::size_t max_file_bytes = std::size_t(1) << 29;

/// The bytes of a file, or of standard input if the path is "-".
std::string read_bytes(const std::string& path, const source& from);

/// A byte-order mark decides the encoding; then `encoding`, unless it is empty; then the bytes.
std::string decode_text(std::string bytes, const std::string& encoding, const source& from);
} // namespace readers

#endif
