// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Any bytes as JSON's text. The functions are in json_syntax.cpp, with the JSON library.

#ifndef COMMON_SUBTREE_READERS_TEXT_JSON_TEXT_HPP
#define COMMON_SUBTREE_READERS_TEXT_JSON_TEXT_HPP

#include <string>
#include <string_view>

namespace readers
{
/// Each broken letter becomes U+FFFD.
std::string valid_utf8(std::string_view text);

/// In quotes, and as `valid_utf8` would have it.
std::string json_string(std::string_view text);
} // namespace readers

#endif
