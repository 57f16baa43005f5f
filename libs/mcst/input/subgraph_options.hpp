// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The options that only `--match subgraph` has.

#ifndef COMMON_SUBTREE_MCST_INPUT_SUBGRAPH_OPTIONS_HPP
#define COMMON_SUBTREE_MCST_INPUT_SUBGRAPH_OPTIONS_HPP

#include "mcst/input/command_line.hpp"

#include <optional>
#include <string>

namespace mcst
{
struct subgraph_options
{
    bool any_element = false;
    bool any_bond = false;
    bool no_lone_ring_atoms = false;
    bool all_fragments = false;
    /// Seconds for each pair. Nothing: the library's budget of steps.
    std::optional<double> time_limit;
};

void declare_subgraph_options(command_line& line, subgraph_options& given);

/// What to say of results that are not proven.
std::string unproven_advice(const subgraph_options& given);
} // namespace mcst

#endif
