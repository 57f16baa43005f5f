// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The most that is read. doc/formats.md lists these limits for users.

#ifndef COMMON_SUBTREE_READERS_TEXT_LIMITS_HPP
#define COMMON_SUBTREE_READERS_TEXT_LIMITS_HPP

#include "readers/text/source.hpp"

#include <cstddef>

namespace readers
{
/// The most text that is held at once: a whole file, or one record of a collection.
inline constexpr std::size_t max_file_bytes = std::size_t(1) << 29;

/// For one tree, and for all the trees of a file that is parsed whole.
inline constexpr std::size_t max_file_vertices = 10000000;

/// In XML, JSON and GML. A level of a tree takes two in JSON.
inline constexpr std::size_t max_nesting = 250000;

inline constexpr std::size_t max_xml_parts = 40000000;

/// In JSON and GML.
inline constexpr std::size_t max_values = 20000000;

inline void check_vertex_count(std::size_t count, std::size_t line, const source& from)
{
    if (count > max_file_vertices)
        from.fail_past_limit(line, "the file has more", max_file_vertices, "vertices or edges");
}

[[noreturn]] inline void refuse_nesting(std::size_t line, const source& from)
{
    from.fail_past_limit(line, "the nesting is deeper", max_nesting, "levels");
}
} // namespace readers

#endif
