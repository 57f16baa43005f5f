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

void time_file(report& out, const std::string& title, const temporary_file& large,
               const temporary_file& small, const std::string& older_mcst)
{
    const auto compare_with = [&](const std::string& tool) {
        return least_cost({tool, "compare", large.path(), small.path(), "--threads", "1"});
    };
    const finished_run ours = compare_with(MCST);
    std::vector<std::string> cells{
        title, duration(least_cost({MCST, "info", large.path()}).processor_seconds),
        duration(ours.processor_seconds), figure(ours.peak_bytes / 1e6) + " MB"};
    if (!older_mcst.empty())
    {
        const finished_run older = compare_with(older_mcst);
        cells.push_back(out.at_least(older.processor_seconds / ours.processor_seconds, 2));
        cells.push_back(out.at_least(older.peak_bytes / ours.peak_bytes, 2));
    }
    report::row(cells);
}
} // namespace

void reading(report& out, const std::string& older_mcst)
{
    std::vector<std::string> columns{"file", "info", "compare", "memory"};
    if (!older_mcst.empty())
        columns.insert(columns.end(), {"quicker than 1.0", "smaller than 1.0"});
    report::table("A tree of 2,000,001 vertices against one of 3 (processor time)", columns);
    const temporary_file newick(".nwk", large_newick());
    time_file(out, "Newick", newick, {".nwk", "(taxon_0,taxon_1);"}, older_mcst);
    const temporary_file edges(".csv", large_edge_list());
    time_file(out, "edge list", edges, {".csv", "item0,item1\nitem0,item2\n"}, older_mcst);
}
} // namespace bench
