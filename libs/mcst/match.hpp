// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What counts as a match, for every command that compares trees.

#ifndef COMMON_SUBTREE_MCST_MATCH_HPP
#define COMMON_SUBTREE_MCST_MATCH_HPP

#include "mcst/command_line.hpp"
#include "mcst/subgraph_options.hpp"

#include <cstddef>
#include <optional>
#include <string>

namespace mcst
{
enum class match_kind
{
    subtree,
    embedding,
    agreement,
    subgraph
};

/// What the trees' roots mean for a match.
enum class root_rule
{
    ignored,
    mapped,       // The root maps to the root.
    keep_ancestry // Each tree hangs from its root.
};

struct match_options
{
    match_kind kind = match_kind::subtree;
    bool is_default_kind = true; // No option chose the kind.
    root_rule roots = root_rule::ignored;
    double skip_cost = 0;
    bool contract = false;

    bool ignore_labels = false;
    std::string weights;    // The path of a table, if any.
    bool by_length = false; // A pair of edges weighs the lesser of its lengths.

    subgraph_options subgraph;

    std::size_t threads = 0; // All cores.
    std::size_t memory_mebibytes = 2048;
};

/// Also adds the step that settles the kind and refuses the options that it does not offer, be they
/// these or the command's own.
void declare_match_options(command_line& line, match_options& match);

/// As `--match` spells it.
std::string name_of(match_kind kind);
} // namespace mcst

#endif
