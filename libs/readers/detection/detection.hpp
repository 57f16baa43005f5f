// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The one place where the format of a file is decided.

#ifndef COMMON_SUBTREE_READERS_DETECTION_DETECTION_HPP
#define COMMON_SUBTREE_READERS_DETECTION_DETECTION_HPP

#include "readers/detection/formats.hpp"
#include "readers/text/text_stream.hpp"

#include <functional>
#include <string>
#include <vector>

namespace readers
{
/// Consumes nothing of the text. Throws `input_error` if the format cannot be told, and warns if
/// another is plausible too.
const format& choose_format(text_stream& text, const read_options& options);

/// Whether `options.format` should be only a hint: one of the files that the user names needs it,
/// or has it anyway, so it is not meant to overrule the others.
bool is_format_a_hint(const std::string& format, const std::vector<std::string>& paths);

/// Those of a folder's files that hold trees or that `is_kept` accepts. The others are named in
/// warnings.
std::vector<std::string>
select_tree_files(const std::vector<std::string>& paths, const read_options& options,
                  const source& folder,
                  const std::function<bool(const std::string&)>& is_kept = {});
} // namespace readers

#endif
