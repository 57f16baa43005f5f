// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The files that the tool writes.

#ifndef COMMON_SUBTREE_MCST_OUTPUT_FILES_HPP
#define COMMON_SUBTREE_MCST_OUTPUT_FILES_HPP

#include <string>
#include <string_view>

namespace mcst
{
/// Throws now, with the cause, what `replace_file` would throw after the work is done.
void check_writable(const std::string& path);

/// Leaves either the old file or the whole new one, even if the tool is interrupted.
void replace_file(const std::string& path, std::string_view bytes);
} // namespace mcst

#endif
