// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// HTML's names for letters, which DOT and GML use.

#ifndef COMMON_SUBTREE_READERS_TEXT_ENTITIES_HPP
#define COMMON_SUBTREE_READERS_TEXT_ENTITIES_HPP

#include <string>
#include <string_view>

namespace readers
{
/// Replaces &#228;, &#xe4; and the names of markup, Latin-1, Greek and punctuation, such as &auml;.
/// Any other & stays as it is.
std::string decode_entities(std::string_view text);
} // namespace readers

#endif
