// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What counts as a match, for every command that compares trees.

#ifndef COMMON_SUBTREE_MCST_INPUT_MATCH_HPP
#define COMMON_SUBTREE_MCST_INPUT_MATCH_HPP

#include "mcst/input/command_line.hpp"

#include <boost/graph/common_subtree_collection.hpp>

#include <chrono>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace mcst
{
using boost::graph::match_kind;
using boost::graph::rooting;

/// The options that only `--match subgraph` has.
struct subgraph_options
{
    bool any_element = false;
    bool any_bond = false;
    bool no_lone_ring_atoms = false;
    bool all_fragments = false;
    /// Seconds for each pair. Nothing: the library's budget of steps.
    std::optional<double> time_limit;

    auto search_budget() const { return std::optional<std::chrono::duration<double>>(time_limit); }

    /// Ends a message about a result that is not proven.
    std::string how_to_search_longer() const
    {
        return time_limit ? "raise --time-limit to search longer"
                          : "give --time-limit SECONDS to search longer";
    }
};

struct match_options
{
    match_kind kind = match_kind::subtree;
    bool is_default_kind = true; // No option chose the kind.
    bool rooted = false;
    bool ancestry = false;
    rooting roots = rooting::none; // What `settle_roots` makes of these two and of `ordered`.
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

    void settle_roots();

    /// A root would leave out the other trees of a forest, so for pieces each hangs from its own.
    bool hangs_all_trees() const { return pieces && roots == rooting::keep_ancestry; }
};

/// Also adds the step that settles the kind and refuses the options that it does not offer, be they
/// these or the command's own.
void declare_match_options(command_line& line, match_options& match);

/// Warns of the options that others imply. The kind must be settled.
void warn_of_repeats(const command_line& line, const match_options& match);

/// For a command that has the options above, and inputs with positions.
void declare_position_options(command_line& line, match_options& match);

/// Those of the flags above that several commands offer in the same words.
void declare_flags(command_line& line, match_options& match,
                   std::initializer_list<std::string_view> names);

void declare_threads(command_line& line, match_options& match);

/// `--threads` and `--memory`, under their heading.
void declare_resources(command_line& line, match_options& match);

/// What to say of results that are not proven.
std::string unproven_advice(const subgraph_options& given);

/// As `--match` spells them, in the order of `match_kind`.
command_line::words kind_names();
std::string name_of(match_kind kind);
} // namespace mcst

#endif
