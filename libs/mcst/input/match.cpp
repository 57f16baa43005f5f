// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The one place that knows which options each kind of match offers.

#include "mcst/input/match.hpp"

#include <algorithm>
#include <limits>
#include <vector>

namespace mcst
{
namespace
{
struct restriction
{
    std::string option;
    std::vector<match_kind> offered_by;
};

/// An option that is not listed goes with every kind.
std::vector<restriction> restrictions()
{
    using kind = match_kind;
    return {
        {"--count", {kind::subtree}},
        {"--all", {kind::subtree}},
        {"--skip-cost", {kind::embedding}},
        {"--lengths", {kind::subtree, kind::embedding}},
        {"--rooted", {kind::subtree, kind::embedding, kind::agreement}},
        {"--ancestry", {kind::subtree, kind::embedding, kind::agreement}},
        {"--ordered", {kind::subtree, kind::embedding}},
        {"--pieces", {kind::subtree, kind::embedding, kind::subgraph}},
        {"--piece-cost", {kind::subtree, kind::embedding, kind::subgraph}},
        {"--unequal", {kind::subtree, kind::embedding, kind::subgraph}},
        {"--nearest", {kind::subtree, kind::embedding, kind::subgraph}},
        {"--max-distance", {kind::subtree, kind::embedding, kind::subgraph}},
        {"--contract", {kind::subtree, kind::embedding, kind::agreement}},
        {"--ignore-labels", {kind::subtree, kind::embedding, kind::subgraph}},
        {"--weights", {kind::subtree, kind::embedding, kind::subgraph}},
        {"--any-element", {kind::subgraph}},
        {"--any-bond", {kind::subgraph}},
        {"--no-lone-ring-atoms", {kind::subgraph}},
        {"--all-fragments", {kind::subgraph}},
        {"--time-limit", {kind::subgraph}},
    };
}

void refuse_what_is_not_offered(const command_line& line, match_kind kind)
{
    for (const auto& [option, kinds] : restrictions())
    {
        if (!line.was_given(option) || std::count(kinds.begin(), kinds.end(), kind) > 0)
            continue;
        std::string message = option + " is not offered with --match " + name_of(kind);
        for (const match_kind other : kinds)
            message += (other == kinds.front() ? ", only with --match " : " or ") + name_of(other);
        throw usage_error(message);
    }
}

void refuse_conflicts(const command_line& line, const match_options& match)
{
    for (const std::string listing : {"--count", "--all"})
        for (const char* other :
             {"--ordered", "--pieces", "--piece-cost", "--nearest", "--max-distance"})
            if (line.was_given(listing) && line.was_given(other))
                throw usage_error(listing + " is not offered with " + other);
    if (match.subgraph.all_fragments && line.was_given("--largest-fragment"))
        throw usage_error("--all-fragments excludes --largest-fragment");
    if (match.ignore_labels)
        line.refuse_if_given("--unequal", "with --ignore-labels");
    if (match.unequal && match.subgraph.any_element)
        throw usage_error("--any-element excludes --unequal");
}

void warn_of_repeats(const command_line& line, const match_options& match)
{
    if (match.kind == match_kind::agreement && !line.was_given("--write"))
        line.warn_if_given("--leaves-only", "with --match agreement, which compares only leaves");
    if (match.pieces)
        line.warn_if_given("--all-fragments", "with --pieces");
    if (match.ignore_labels)
        for (const char* implied : {"--any-element", "--any-bond"})
            line.warn_if_given(implied, "with --ignore-labels");
}

void settle(const command_line& line, match_options& match)
{
    match.is_default_kind = !line.was_given("--match") && !line.was_given("--skip-cost");
    if (!line.was_given("--match") && line.was_given("--skip-cost"))
        match.kind = match_kind::embedding;
    refuse_what_is_not_offered(line, match.kind);
    refuse_conflicts(line, match);
    match.pieces = match.pieces || line.was_given("--piece-cost");
    match.nearest = match.nearest || match.max_distance;
    warn_of_repeats(line, match);
    if (match.pieces && match.kind == match_kind::subgraph)
        match.subgraph.all_fragments = !line.was_given("--largest-fragment");
    if (line.was_given("--rooted") && match.kind != match_kind::agreement)
        match.roots = rooting::roots;
    else if (line.was_given("--rooted") || line.was_given("--ancestry") || match.ordered)
        match.roots = rooting::keep_ancestry;
}
} // namespace

void declare_match_options(command_line& line, match_options& match)
{
    line.heading("What matches");
    line.choice(
        "--match", kind_names(), [&](std::size_t i) { match.kind = static_cast<match_kind>(i); },
        "subtree (default): the same connected part in both trees\n"
        "embedding: may skip vertices; for neurons\n"
        "agreement: the taxa that are related alike; for phylogenies\n"
        "subgraph: may have rings; for molecules");
    auto& skip_cost = line.make<std::optional<double>>();
    line.number("--skip-cost", skip_cost,
                "What an embedding pays for each skipped vertex (default: 0)", 0,
                std::numeric_limits<double>::infinity());
    line.then([&] { match.skip_cost = skip_cost.value_or(0); });
    line.flag(
        "--ancestry", [] {}, "Keep ancestors above their descendants");
    line.flag(
        "--rooted", [] {}, "Map the root to the root; for agreement, the same as --ancestry");
    line.flag("--ordered", match.ordered,
              "Keep children in the order of the file; implies --ancestry");
    line.flag("--pieces", match.pieces, "Let the match consist of several separate pieces");
    auto& piece_cost = line.make<std::optional<double>>();
    line.number("--piece-cost", piece_cost,
                "What each piece but the first costs (default: 1); implies --pieces", 0,
                std::numeric_limits<double>::infinity());
    line.then([&] { match.piece_cost = piece_cost.value_or(1); });
    line.flag("--contract", match.contract,
              "First remove each vertex with one parent and one child");
    line.flag("--lengths", match.by_length, "Weigh a pair of edges by the lesser of their lengths");
    line.flag("--ignore-labels", match.ignore_labels, "Compare by shape alone");
    line.number("--unequal", match.unequal,
                "Let different labels or elements match, and weigh X; try 0.3",
                -std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity());
    line.text("--weights", "FILE", match.weights, "A table of what pairs of labels weigh");

    declare_subgraph_options(line, match.subgraph);

    line.heading("Resources");
    declare_threads_and_memory(line, match);
    line.then([&] { settle(line, match); });
}

void declare_position_options(command_line& line, match_options& match)
{
    line.heading("Positions, for SWC and SD files");
    line.flag("--nearest", match.nearest,
              "Of equally heavy mappings, take one whose pairs lie closest in space");
    line.number("--max-distance", match.max_distance,
                "Pair nothing that lies further apart than X; implies --nearest", 0,
                std::numeric_limits<double>::infinity());
}

void declare_threads(command_line& line, std::size_t& threads)
{
    line.count("--threads", threads, "Use at most N threads (default: all cores)", 1024);
}

void declare_threads_and_memory(command_line& line, match_options& match)
{
    declare_threads(line, match.threads);
    line.count("--memory", match.memory_mebibytes,
               "The most MiB that the table may take (default: 2048)", 1U << 30);
}

command_line::words kind_names()
{
    return {"subtree", "embedding", "agreement", "subgraph"};
}

std::string name_of(match_kind kind)
{
    return kind_names().at(static_cast<std::size_t>(kind));
}
} // namespace mcst
