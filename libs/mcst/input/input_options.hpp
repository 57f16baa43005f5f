// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The options for reading files.

#ifndef COMMON_SUBTREE_MCST_INPUT_INPUT_OPTIONS_HPP
#define COMMON_SUBTREE_MCST_INPUT_INPUT_OPTIONS_HPP

#include "mcst/input/command_line.hpp"
#include "mcst/input/match.hpp"
#include "readers/tree/read_options.hpp"

#include <array>
#include <cstddef>
#include <string>

namespace mcst
{
struct input_options
{
    readers::read_options trees;
    char decimal_mark = 0;
    const command_line* line = nullptr; // To refuse options that the files leave without effect.
};

/// What nearly every command has.
struct command_options
{
    input_options input;
    match_options match;
    bool json = false;
};

/// Of a command on one tree from each of two files.
struct two_file_options : command_options
{
    std::array<std::string, 2> paths;
    std::array<std::size_t, 2> entries{1, 1};
    std::string draw;

    /// Without its folders.
    std::string file_name(int side) const;
};

/// The two arguments, `--entry1` and `--entry2`. `names` stand for the arguments in the help.
void declare_two_files(command_line& line, two_file_options& given,
                       const std::array<std::string, 2>& names,
                       const std::array<std::string, 2>& help);

/// `--encoding` and `--decimal`.
void declare_text_options(command_line& line, input_options& given);

/// Those, and the options for files of trees.
void declare_input_options(command_line& line, input_options& given);

/// For the help: a line for each format, with its endings.
std::string list_formats();
} // namespace mcst

#endif
