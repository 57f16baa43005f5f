// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// How long the tool takes to read a tree of two million vertices, and in how much memory.

#include "benchmark/measure.hpp"
#include "benchmark/report.hpp"

#include <algorithm>
#include <random>

namespace bench
{
namespace
{
constexpr int read_leaves = 1000001;

/// Splits the leaves at random, so that the depth is logarithmic.
void write_clade(int first, int count, std::mt19937& random, std::string& text)
{
    if (count == 1)
        text += "taxon_" + std::to_string(first);
    else
    {
        const int left = 1 + static_cast<int>(random() % static_cast<unsigned>(count - 1));
        text += '(';
        write_clade(first, left, random, text);
        text += ',';
        write_clade(first + left, count - left, random, text);
        text += ')';
    }
    text += ":0." + std::to_string(random() % 100000);
}

std::string large_newick()
{
    std::mt19937 random(1);
    std::string text;
    write_clade(0, read_leaves, random, text);
    return text + ";\n";
}

std::string large_edge_list()
{
    std::mt19937 random(1);
    std::string text = "parent,child\n";
    for (unsigned v = 1; v < 2 * read_leaves - 1; ++v)
        text += "item" + std::to_string(random() % v) + ",item" + std::to_string(v) + "\n";
    return text;
}

/// The least processor time and memory of three runs.
finished_run least_cost(const std::vector<std::string>& command)
{
    finished_run best = run_with_usage(command, 120);
    for (int round = 1; round < 3; ++round)
    {
        const finished_run run = run_with_usage(command, 120);
        best.processor_seconds = std::min(best.processor_seconds, run.processor_seconds);
        best.peak_bytes = std::min(best.peak_bytes, run.peak_bytes);
    }
    return best;
}

void time_file(const std::string& title, const temporary_file& large, const temporary_file& small)
{
    const finished_run compared =
        least_cost({MCST, "compare", large.path(), small.path(), "--threads", "1"});
    report::row({title, duration(least_cost({MCST, "info", large.path()}).processor_seconds),
                 duration(compared.processor_seconds), figure(compared.peak_bytes / 1e6) + " MB"});
}
} // namespace

void reading(report&)
{
    report::table("A tree of 2,000,001 vertices against one of 3 (processor time)",
                  {"file", "info", "compare", "memory"});
    time_file("Newick", {".nwk", large_newick()}, {".nwk", "(taxon_0,taxon_1);"});
    time_file("edge list", {".csv", large_edge_list()}, {".csv", "item0,item1\nitem0,item2\n"});
}
} // namespace bench
