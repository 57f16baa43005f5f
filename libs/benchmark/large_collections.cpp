// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The tool on large collections of molecules: pruned pairs, and a search with and without an index.

#include "benchmark/measure.hpp"
#include "benchmark/molecule_inputs.hpp"
#include "benchmark/report.hpp"
#include "generators/tree_families.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>

namespace bench
{
namespace
{
struct tool_run
{
    std::string output;
    double seconds = 0; // Of the processor, on all threads together.
    double peak_kibibytes = 0;

    std::string peak() const { return figure(peak_kibibytes / 1024) + " MiB"; }
    double rows() const
    {
        return static_cast<double>(std::count(output.begin(), output.end(), '\n') - 1);
    }
};

tool_run run_mcst(std::vector<std::string> arguments)
{
    arguments.insert(arguments.begin(), MCST);
    const finished_run run = run_with_usage(arguments, 3600);
    return {run.output, run.processor_seconds, run.peak_bytes / 1024};
}

/// Above the diagonal of a matrix in CSV.
double cells_of_at_least(double least, const std::string& matrix)
{
    std::istringstream lines(matrix);
    std::string line;
    std::getline(lines, line);
    double count = 0;
    for (std::size_t row = 1; std::getline(lines, line); ++row)
        for (std::size_t column = 1, at = 0; (at = line.find(',', at) + 1) > 0; ++column)
            count += column > row && std::strtod(&line[at], nullptr) >= least ? 1 : 0;
    return count;
}

void index_rows(report& out, std::size_t count)
{
    const temporary_file query(".smi", "CC(=O)Nc1ccc(OC(=O)c2ccccc2OC(C)=O)cc1 benorilate\n");
    const temporary_file text(".smi", varied_molecules(count));
    const temporary_file index(".mcst", "");
    const tool_run indexing = run_mcst({"index", text.path(), "--output", index.path()});
    report::row(
        {std::to_string(count), "index", duration(indexing.seconds), indexing.peak(), "", "", ""});
    for (const std::string kind : {"subgraph", "subtree"})
    {
        const tool_run in_text = run_mcst({"search", query.path(), text.path(), "--match", kind});
        const tool_run in_index = run_mcst({"search", query.path(), index.path(), "--match", kind});
        if (in_text.output != in_index.output || in_text.rows() != 10)
            throw std::runtime_error("the index gives other hits than the text");
        report::row({std::to_string(count), "search, " + kind, duration(in_text.seconds),
                     in_text.peak(), duration(in_index.seconds), in_index.peak(),
                     out.at_least(in_text.seconds / in_index.seconds, 50)});
    }
}
} // namespace

void pruning(report& out)
{
    report::table("Pairs of Tanimoto 0.8 and more, by --match subgraph",
                  {"molecules", "pairs found", "mcst pairs", "peak memory", "each pair",
                   "mcst matrix", "gain"});
    const auto pairs_row = [](const std::string& title, const std::string& file, double count) {
        const tool_run run = run_mcst(
            {"pairs", file, "--match", "subgraph", "--min-similarity", "0.8", "--threads", "1"});
        return std::pair(run,
                         std::vector{title, figure(run.rows()), duration(run.seconds), run.peak(),
                                     duration(run.seconds / (count * (count - 1) / 2))});
    };
    const tool_run matrix = run_mcst({"matrix", families::nci_molecules, "--match", "subgraph",
                                      "--values", "similarity", "--threads", "1"});
    auto [pairs, cells] = pairs_row(figure(matrix.rows()) + " of the NCI, as text",
                                    families::nci_molecules, matrix.rows());
    report::check_agree(pairs.rows(), cells_of_at_least(0.8, matrix.output), "the full matrix");
    cells.insert(cells.end(),
                 {duration(matrix.seconds), out.at_least(matrix.seconds / pairs.seconds, 10)});
    report::row(cells);

    constexpr std::size_t count = 30000;
    const temporary_file text(".smi", varied_molecules(count));
    const temporary_file index(".mcst", "");
    run_mcst({"index", text.path(), "--output", index.path()});
    cells = pairs_row(std::to_string(count) + " varied, indexed", index.path(), count).second;
    cells.resize(cells.size() + 2);
    report::row(cells);

    report::table("The same for the NCI molecules as trees",
                  {"match", "pairs found", "mcst pairs"});
    for (const char* const kind : {"subtree", "embedding"})
    {
        const tool_run run = run_mcst({"pairs", families::nci_molecules, "--match", kind,
                                       "--min-similarity", "0.8", "--threads", "1"});
        report::row({kind, figure(run.rows()), duration(run.seconds)});
    }
}

void millions(report& out)
{
    report::table("Indexing and searching varied molecules",
                  {"molecules", "command", "on the text", "peak memory", "on the index",
                   "peak memory", "gain"});
    for (const std::size_t count : {100000, 1000000})
        index_rows(out, count);
}
} // namespace bench
