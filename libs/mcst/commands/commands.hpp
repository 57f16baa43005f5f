// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The commands. Each declares its options and its work in a file of its own.

#ifndef COMMON_SUBTREE_MCST_COMMANDS_COMMANDS_HPP
#define COMMON_SUBTREE_MCST_COMMANDS_COMMANDS_HPP

#include "mcst/input/command_line.hpp"

namespace mcst
{
void declare_compare(command_line& line);
void declare_diff(command_line& line);
void declare_search(command_line& line);
void declare_find(command_line& line);
void declare_matrix(command_line& line);
void declare_pairs(command_line& line);
void declare_core(command_line& line);
void declare_index(command_line& line);
void declare_assign(command_line& line);
void declare_info(command_line& line);
} // namespace mcst

#endif
