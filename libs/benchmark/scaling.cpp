// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// How time and memory depend on shape, weights, size and threads.

#include "benchmark/measure.hpp"
#include "benchmark/report.hpp"
#include "benchmark/tree_calls.hpp"
#include "benchmark/tree_peers.hpp"

#include <benchmark/benchmark.h>

#include <cmath>

namespace bench
{
namespace
{
/// Evaluates the weight of every vertex pair and does nothing else.
void weigh_all_pairs(const tree_pair& trees)
{
    std::vector<double> row(num_vertices(trees[1]));
    for (std::size_t u = 0; u < num_vertices(trees[0]); ++u)
    {
        for (std::size_t v = 0; v < row.size(); ++v)
            row[v] = real_weights()(u, v);
        benchmark::DoNotOptimize(row.data());
        benchmark::ClobberMemory();
    }
}

std::function<void()> job(const tree_pair& trees, weighing how, int threads = 1)
{
    return [&trees, how, threads] {
        benchmark::DoNotOptimize(solve(trees[0], trees[1], how, true, threads));
    };
}

void shape_row(const std::string& shape, int first, const std::string& other_shape, int second,
               std::mt19937& random)
{
    const auto trees_with = [&](int labels) {
        return tree_pair{make_tree(shape, first, labels, random),
                         make_tree(other_shape, second, labels, random)};
    };
    const tree_pair few = trees_with(4);
    const tree_pair many = trees_with(1000);
    std::vector<std::string> cells{shape == other_shape ? shape : shape + " and " + other_shape,
                                   std::to_string(first) + " x " + std::to_string(second)};
    for (const double seconds : best_seconds(
             {job(few, weighing::size), job(few, weighing::labels), job(many, weighing::labels),
              job(few, weighing::edges), job(few, weighing::real), [&] { weigh_all_pairs(few); }}))
        cells.push_back(figure(seconds * 1e9 / first / second));
    report::row(cells);
}

void unusual_pairs()
{
    report::table("Unusual pairs", {"trees", "orders", "weights", "time"});
    const auto row = [](const char* name, const char* shape, int first, int second, int labels,
                        weighing how, bool with_mapping) {
        std::mt19937 random(1);
        const tree g = make_tree(shape, first, labels, random);
        const tree h = make_tree("random", second, labels, random);
        const auto seconds =
            best_seconds({[&] { benchmark::DoNotOptimize(solve(g, h, how, with_mapping)); }});
        report::row({name, std::to_string(first) + " x " + std::to_string(second), name_of(how),
                     duration(seconds[0])});
    };
    row("random, with 500 labels", "random", 10000, 10000, 500, weighing::scores, true);
    row("a small query, with 100,000 labels", "random", 60, 600000, 100000, weighing::labels, true);
    row("star and random, the weight alone", "star", 3000, 30000, 1, weighing::real, false);
}
} // namespace

void shapes(report& out)
{
    std::mt19937 random(1);
    report::table("Nanoseconds for each vertex pair",
                  {"shape", "orders", "size", "4 labels", "1000 labels", "edge weights",
                   "real weights", "floor"});
    for (const char* const shape :
         {"random", "path", "path-like", "caterpillar", "binary", "broom", "hubs", "star"})
        shape_row(shape, 2000, shape, 2000, random);
    shape_row("random", 8, "random", 200000, random);
    shape_row("random", 200000, "random", 8, random);
    shape_row("star", 2000, "random", 2000, random);

    report::table("Growth at bounded degree, with real weights",
                  {"shape", "order 1000", "order 10000", "exponent"});
    for (const char* const shape : {"path", "path-like", "caterpillar", "binary"})
    {
        const tree_pair small = make_trees(shape, 1000, 1000, 1, random);
        const tree_pair large = make_trees(shape, 10000, 10000, 1, random);
        const auto seconds = best_seconds({job(small, weighing::real), job(large, weighing::real)});
        report::row({shape, duration(seconds[0]), duration(seconds[1]),
                     out.at_most(std::log10(seconds[1] / seconds[0]), 2.2, "")});
    }
    unusual_pairs();
}

void large_pairs(report& out)
{
    report::table("Two trees of 100,000 vertices",
                  {"shape", "weights", "weight alone", "with the mapping", "ratio", "peak memory"});
    for (const weighing how : {weighing::size, weighing::labels, weighing::real})
        for (const std::string shape : {"random", "path-like", "broom"})
        {
            // That is an assignment problem of size 50,000, which the memory limit refuses.
            if (shape == "broom" && how == weighing::real)
                continue;
            const peer_run alone = solve_apart(shape, 100000, how, false);
            const peer_run mapped = solve_apart(shape, 100000, how, true);
            report::check_agree(mapped.weight, alone.weight, "the weight alone");
            report::row({shape, name_of(how), duration(alone.seconds), duration(mapped.seconds),
                         out.at_most(mapped.seconds / alone.seconds, 2),
                         out.at_most(mapped.peak_bytes / 1e6, 256, " MB")});
        }

    std::mt19937 random(1);
    report::table("Two threads on one pair of 30,000 vertices",
                  {"shape", "weights", "one thread", "two threads", "gain"});
    for (const weighing how : {weighing::size, weighing::labels, weighing::real})
        for (const char* const shape : {"random", "path-like"})
        {
            const tree_pair trees = make_trees(shape, 30000, 30000, 4, random);
            report::check_agree(solve(trees[0], trees[1], how),
                                solve(trees[0], trees[1], how, true, 2), "the run on two threads");
            const auto seconds = best_seconds({job(trees, how), job(trees, how, 2)});
            report::row({shape, name_of(how), duration(seconds[0]), duration(seconds[1]),
                         out.at_least(seconds[0] / seconds[1], 1.6)});
        }
}
} // namespace bench
