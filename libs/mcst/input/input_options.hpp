// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The options for reading files.

#ifndef COMMON_SUBTREE_MCST_INPUT_INPUT_OPTIONS_HPP
#define COMMON_SUBTREE_MCST_INPUT_INPUT_OPTIONS_HPP

#include "mcst/input/command_line.hpp"
#include "readers/tree/read_options.hpp"

#include <string>

namespace mcst
{
struct input_options
{
    readers::read_options trees;
    char decimal_mark = 0;
    const command_line* line = nullptr; // To refuse options that the files leave without effect.
};

/// `--encoding` and `--decimal`.
void declare_text_options(command_line& line, input_options& given);

/// Those, and the options for files of trees.
void declare_input_options(command_line& line, input_options& given);

/// For the help: a line for each format, with its endings.
std::string list_formats();
} // namespace mcst

#endif
