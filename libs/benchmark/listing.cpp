// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Listing and counting the optima of random unlabelled trees.

#include "benchmark/measure.hpp"
#include "benchmark/report.hpp"
#include "benchmark/tree_calls.hpp"
#include "benchmark/tree_peers.hpp"

#include <boost/graph/all_maximum_common_subtrees.hpp>

#include <algorithm>
#include <chrono>
#include <climits>
#include <cmath>

namespace bench
{
namespace
{
namespace bg = boost::graph;

/// Returns how many it listed.
long list(const tree_pair& trees, long most)
{
    long listed = 0;
    bg::all_maximum_common_subtrees(trees[0], trees[1],
                                    [&](auto, auto) { return ++listed < most; });
    return listed;
}

void beside_mcgregor(std::mt19937& random)
{
    report::table("Listing all optima",
                  {"order", "optima", "common_subtree", "mcgregor_maximum_unique"});
    for (const int order : {6, 8, 10, 12, 14})
    {
        const tree_pair trees = make_trees("random", order, order, 1, random);
        long optima = 0;
        const double ours = best_seconds({[&] { optima = list(trees, LONG_MAX); }})[0];
        const std::optional<peer_run> theirs = list_with_mcgregor(trees, 10);
        if (theirs)
            report::check_agree(static_cast<double>(optima), theirs->weight, "mcgregor");
        report::row({std::to_string(order), std::to_string(optima), duration(ours),
                     theirs ? duration(theirs->seconds) : "> 10 s"});
    }
}

void rates(report& out, std::mt19937& random)
{
    report::table("Listing and counting",
                  {"order", "optima a second", "first optimum", "against one mapping", "counting"});
    for (const int order : {80, 320})
    {
        const std::vector<tree_pair> pairs = make_pairs(20, "random", order, order, 1, random);
        const auto each = [&](auto call) {
            return [&pairs, call] {
                for (const tree_pair& trees : pairs)
                    call(trees);
            };
        };
        long listed = 0;
        const double all =
            seconds_of(each([&](const tree_pair& trees) { listed += list(trees, 1000000); }));
        const auto seconds = best_seconds(
            {each([](const tree_pair& trees) { list(trees, 1); }),
             each([](const tree_pair& trees) { solve(trees[0], trees[1], weighing::size); }),
             each([](const tree_pair& trees) {
                 bg::count_maximum_common_subtrees(trees[0], trees[1]);
             })});
        report::row({std::to_string(order),
                     out.at_least(static_cast<double>(listed) / all / 1e6, 1, " million"),
                     duration(seconds[0] / 20), out.at_most(seconds[0] / seconds[1], 3),
                     duration(seconds[2] / 20)});
    }
}

/// The order is deterministic, so a delay's least time over three runs drops the system's pauses.
void delays(report& out, std::mt19937& random)
{
    constexpr std::size_t optima = 10000000;
    tree_pair trees;
    do
        trees = make_trees("random", 80, 80, 1, random);
    while (bg::count_maximum_common_subtrees(trees[0], trees[1]) <= optima);
    std::vector<float> delay(optima + 1, HUGE_VALF);
    for (int run = 0; run < 3; ++run)
    {
        std::size_t listed = 0;
        auto last = std::chrono::steady_clock::now();
        bg::all_maximum_common_subtrees(trees[0], trees[1], [&](auto, auto) {
            const auto now = std::chrono::steady_clock::now();
            delay[listed] =
                std::min(delay[listed],
                         std::chrono::duration<float>(now - std::exchange(last, now)).count());
            return ++listed <= optima;
        });
    }
    const auto longest = [&](std::ptrdiff_t fifth) {
        const auto first = delay.begin() + 1 + fifth * static_cast<std::ptrdiff_t>(optima / 5);
        return *std::max_element(first, first + optima / 5);
    };
    report::table("The longest delay among ten million optima",
                  {"0 to 2 million", "to 4", "to 6", "to 8", "to 10", "last / first"});
    report::row({duration(longest(0)), duration(longest(1)), duration(longest(2)),
                 duration(longest(3)), duration(longest(4)),
                 out.at_most(longest(4) / longest(0), 2)});
}
} // namespace

void listing(report& out)
{
    std::mt19937 random(1);
    beside_mcgregor(random);
    rates(out, random);
    delays(out, random);
}
} // namespace bench
