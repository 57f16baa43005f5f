// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Embeddings beside the authors' program and on large trees, and trees with few allowed pairs.

#include "benchmark/measure.hpp"
#include "benchmark/report.hpp"
#include "benchmark/tree_calls.hpp"
#include "benchmark/tree_peers.hpp"

#include <benchmark/benchmark.h>

namespace bench
{
namespace
{
void embedding_row(report& out, const std::string& lawecse, int order, double target)
{
    constexpr std::size_t peer_pairs = 5;
    std::mt19937 random(1);
    const std::vector<tree_pair> pairs = make_pairs(100, "random", order, order, 1, random);
    const auto embed_all = [&](bool with_mapping) {
        return [&pairs, with_mapping] {
            for (const tree_pair& trees : pairs)
                benchmark::DoNotOptimize(embed(trees[0], trees[1], weighing::size, with_mapping));
        };
    };
    const std::vector<double> seconds = best_seconds({embed_all(false), embed_all(true)});
    const double ours = seconds[1] / static_cast<double>(pairs.size());
    std::vector<std::string> cells{std::to_string(order),
                                   duration(seconds[0] / static_cast<double>(pairs.size())),
                                   duration(ours), "", ""};
    if (!lawecse.empty())
    {
        double theirs = 0;
        for (std::size_t i = 0; i < peer_pairs; ++i)
        {
            const peer_run run = run_lawecse(lawecse, pairs[i], 60, true).value();
            report::check_agree(embed(pairs[i][0], pairs[i][1], weighing::size), run.weight,
                                "LaWeCSE");
            theirs += run.seconds / peer_pairs;
        }
        cells[3] = duration(theirs);
        cells[4] = out.at_least(theirs / ours, target);
    }
    report::row(cells);
}
} // namespace

void embeddings(report& out, const std::string& lawecse)
{
    report::table("Embeddings of random trees",
                  {"order", "weight alone", "with the mapping", "LaWeCSE", "LaWeCSE / ours"});
    embedding_row(out, lawecse, 80, 1500);
    embedding_row(out, lawecse, 320, 4000);
}

void large_embeddings(report& out)
{
    report::table("Embeddings of two trees of 100,000 vertices, with the mapping",
                  {"shape", "weights", "time", "peak memory"});
    for (const auto& [shape, how] :
         {std::pair("random", weighing::size), std::pair("path-like", weighing::labels)})
    {
        const peer_run run = solve_apart(shape, 100000, how, true, true);
        report::row({shape, name_of(how), duration(run.seconds),
                     out.at_most(run.peak_bytes / 1e6, 512, " MB")});
    }
}

void named_trees(report& out)
{
    report::table("Two versions of a hierarchy with unique names",
                  {"order", "time", "against a tenth of the order"});
    std::mt19937 random(1);
    double before = 0;
    for (const int order : {20000, 200000, 2000000})
    {
        const std::array<families::parents, 2> versions =
            families::two_versions(order, order / 100, random);
        tree_pair trees{families::to_graph<tree>(versions[0]),
                        families::to_graph<tree>(versions[1])};
        for (int v = 0; v < order; ++v)
            trees[0][v] = trees[1][v] = v;
        const double seconds = best_seconds(
            {[&] { benchmark::DoNotOptimize(solve(trees[0], trees[1], weighing::labels)); }})[0];
        report::row({std::to_string(order), duration(seconds),
                     before > 0 ? out.at_most(seconds / before, 15) : ""});
        before = seconds;
    }
}
} // namespace bench
