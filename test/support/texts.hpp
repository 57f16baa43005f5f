// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads bytes in memory as the tool reads a file.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_TEXTS_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_TEXTS_HPP

#include "readers/read_trees.hpp"
#include "readers/text/text_stream.hpp"

#include <string>
#include <vector>

namespace support
{
inline std::vector<readers::labelled_tree> parse_trees(const std::string& bytes,
                                                       const readers::read_options& options,
                                                       const readers::source& from)
{
    return readers::read_trees({bytes, from}, options);
}

inline std::string decode_text(const std::string& bytes, const std::string& encoding,
                               const readers::source& from)
{
    return std::string(readers::text_stream({bytes, from}, encoding).take_rest());
}
} // namespace support

#endif
