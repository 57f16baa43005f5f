// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What counts as a match, for every command that compares trees.

#ifndef COMMON_SUBTREE_MCST_INPUT_MATCH_HPP
#define COMMON_SUBTREE_MCST_INPUT_MATCH_HPP

#include "mcst/input/command_line.hpp"
#include "mcst/input/subgraph_options.hpp"

#include <boost/graph/common_subtree_collection.hpp>

#include <cstddef>
#include <optional>
#include <string>

namespace mcst
{
using boost::graph::match_kind;
using boost::graph::rooting;

struct match_options
{
    match_kind kind = match_kind::subtree;
    bool is_default_kind = true; // No option chose the kind.
    rooting roots = rooting::none;
    bool ordered = false; // Children keep the order of the file. Then `roots` is not `none`.
    double skip_cost = 0;
    bool pieces = false;
    double piece_cost = 1;
    bool contract = false;

    bool ignore_labels = false;
    std::string weights;           // The path of a table, if any.
    std::optional<double> unequal; // What two vertices with different labels weigh.
    bool by_length = false;        // A pair of edges weighs the lesser of its lengths.

    bool nearest = false; // Of the heaviest mappings, the one whose pairs lie closest in space.
    std::optional<double> max_distance; // Only with `nearest`.

    subgraph_options subgraph;

    std::size_t threads = 0; // All cores.
    std::size_t memory_mebibytes = 2048;
};

/// Also adds the step that settles the kind and refuses the options that it does not offer, be they
/// these or the command's own.
void declare_match_options(command_line& line, match_options& match);

/// For a command that has the options above, and inputs with positions.
void declare_position_options(command_line& line, match_options& match);

void declare_threads(command_line& line, std::size_t& threads);
void declare_threads_and_memory(command_line& line, match_options& match);

/// As `--match` spells them, in the order of `match_kind`.
command_line::words kind_names();
std::string name_of(match_kind kind);
} // namespace mcst

#endif
