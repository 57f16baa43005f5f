// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Checks the files that a command is to write, before the work is done.

#ifndef COMMON_SUBTREE_MCST_INPUT_OUTPUT_PATHS_HPP
#define COMMON_SUBTREE_MCST_INPUT_OUTPUT_PATHS_HPP

#include <initializer_list>
#include <string>
#include <vector>

namespace mcst
{
struct output_path
{
    std::string option;
    std::string path; // Empty if the option was not given.
};

/// Throws if an output cannot be written, or would replace another or one of the files that are
/// read.
void check_outputs(std::initializer_list<output_path> outputs,
                   const std::vector<std::string>& read);
} // namespace mcst

#endif
