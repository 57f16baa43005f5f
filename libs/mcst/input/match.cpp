// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The one place that knows which options each kind of match offers.

#include "mcst/input/match.hpp"
#include "readers/text/strings.hpp"

#include <array>

namespace mcst
{
namespace
{
struct restriction
{
    const char* option;
    const char* offered_by; // The kinds, as a message lists them.
};

/// An option that is not listed goes with every kind.
constexpr std::array<restriction, 20> restrictions{{
    {"--count", "subtree"},
    {"--all", "subtree"},
    {"--skip-cost", "embedding"},
    {"--lengths", "subtree or embedding"},
    {"--rooted", "subtree or embedding or agreement"},
    {"--ancestry", "subtree or embedding or agreement"},
    {"--ordered", "subtree or embedding"},
    {"--pieces", "subtree or embedding or subgraph"},
    {"--piece-cost", "subtree or embedding or subgraph"},
    {"--unequal", "subtree or embedding or subgraph"},
    {"--nearest", "subtree or embedding or subgraph"},
    {"--max-distance", "subtree or embedding or subgraph"},
    {"--contract", "subtree or embedding or agreement"},
    {"--ignore-labels", "subtree or embedding or subgraph"},
    {"--weights", "subtree or embedding or subgraph"},
    {"--any-element", "subgraph"},
    {"--any-bond", "subgraph"},
    {"--no-lone-ring-atoms", "subgraph"},
    {"--all-fragments", "subgraph"},
    {"--time-limit", "subgraph"},
}};

void refuse_what_is_not_offered(const command_line& line, match_kind kind)
{
    for (const auto& [option, kinds] : restrictions)
        if (line.was_given(option)
            && std::string_view(kinds).find(name_of(kind)) == readers::nowhere)
            throw usage_error(option + (" is not offered with --match " + name_of(kind))
                              + ", only with --match " + kinds);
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
    match.settle_roots();
}
} // namespace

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

void match_options::settle_roots()
{
    if (rooted && kind != match_kind::agreement)
        roots = rooting::roots;
    else if (rooted || ancestry || ordered)
        roots = rooting::keep_ancestry;
}

void declare_flags(command_line& line, match_options& match,
                   std::initializer_list<std::string_view> names)
{
    struct flag
    {
        const char* name;
        bool* value;
        const char* help;
    };
    const std::array<flag, 7> flags{{
        {"--ancestry", &match.ancestry, "Keep ancestors above their descendants"},
        {"--contract", &match.contract, "First remove each vertex with one parent and one child"},
        {"--ignore-labels", &match.ignore_labels, "Compare by shape alone"},
        {"--any-element", &match.subgraph.any_element, "Let atoms of different elements match"},
        {"--any-bond", &match.subgraph.any_bond, "Let bonds of different types match"},
        {"--no-lone-ring-atoms", &match.subgraph.no_lone_ring_atoms,
         "Map a ring atom only together with one of its rings"},
        {"--all-fragments", &match.subgraph.all_fragments,
         "Keep all parts of a salt, not only the largest"},
    }};
    for (const flag& each : flags)
        if (readers::is_one_of(each.name, names))
            line.flag(each.name, *each.value, each.help);
}

void declare_match_options(command_line& line, match_options& match)
{
    line.heading("What matches");
    line.choice(
        "--match", kind_names(), [&](std::size_t i) { match.kind = static_cast<match_kind>(i); },
        "subtree (default): the same connected part in both trees\n"
        "embedding: may skip vertices; for neurons\n"
        "agreement: the taxa that are related alike; for phylogenies\n"
        "subgraph: may have rings; for molecules");
    line.number("--skip-cost", match.skip_cost,
                "What an embedding pays for each skipped vertex (default: 0)", 0);
    declare_flags(line, match, {"--ancestry"});
    line.flag("--rooted", match.rooted,
              "Map the root to the root; for agreement, the same as --ancestry");
    line.flag("--ordered", match.ordered,
              "Keep children in the order of the file; implies --ancestry");
    line.flag("--pieces", match.pieces, "Let the match consist of several separate pieces");
    line.number("--piece-cost", match.piece_cost,
                "What each piece but the first costs (default: 1); implies --pieces", 0);
    declare_flags(line, match, {"--contract"});
    line.flag("--lengths", match.by_length, "Weigh a pair of edges by the lesser of their lengths");
    declare_flags(line, match, {"--ignore-labels"});
    line.number("--unequal", match.unequal,
                "Let different labels or elements match, and weigh X; try 0.3");
    line.text("--weights", "FILE", match.weights, "A table of what pairs of labels weigh");

    line.heading("With --match subgraph");
    declare_flags(line, match,
                  {"--any-element", "--any-bond", "--no-lone-ring-atoms", "--all-fragments"});
    line.number("--time-limit", match.subgraph.time_limit,
                "The seconds that each pair may search in cages (default: under 1)", 0);

    declare_resources(line, match);
    line.then([&] { settle(line, match); });
}

void declare_position_options(command_line& line, match_options& match)
{
    line.heading("Positions, for SWC and SD files");
    line.flag("--nearest", match.nearest,
              "Of equally heavy mappings, take one whose pairs lie closest in space");
    line.number("--max-distance", match.max_distance,
                "Pair nothing that lies further apart than X; implies --nearest", 0);
}

void declare_threads(command_line& line, match_options& match)
{
    line.count("--threads", match.threads, "Use at most N threads (default: all cores)", 1024);
}

void declare_resources(command_line& line, match_options& match)
{
    line.heading("Resources");
    declare_threads(line, match);
    line.count("--memory", match.memory_mebibytes,
               "The most MiB that the table may take (default: 2048)", 1U << 30);
}

std::string unproven_advice(const subgraph_options& given)
{
    return "the search in cage-like ring systems was cut short, so there may be a better match; "
           + given.how_to_search_longer();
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
