// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The options that only `--match subgraph` has.

#include "mcst/input/subgraph_options.hpp"

#include <limits>

namespace mcst
{
void declare_subgraph_options(command_line& line, subgraph_options& given)
{
    line.heading("With --match subgraph");
    line.flag("--any-element", given.any_element, "Let atoms of different elements match");
    line.flag("--any-bond", given.any_bond, "Let bonds of different types match");
    line.flag("--no-lone-ring-atoms", given.no_lone_ring_atoms,
              "Map a ring atom only together with one of its rings");
    line.flag("--all-fragments", given.all_fragments,
              "Keep all parts of a salt, not only the largest");
    line.number("--time-limit", given.time_limit,
                "The seconds that each pair may search in cages (default: under 1)", 0,
                std::numeric_limits<double>::infinity());
}

std::string unproven_advice(const subgraph_options& given)
{
    return std::string("the search in cage-like ring systems was cut short, so there may be a "
                       "better match; ")
           + (given.time_limit ? "raise --time-limit" : "give --time-limit SECONDS")
           + " to search longer";
}
} // namespace mcst
