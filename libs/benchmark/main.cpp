// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Runs the benchmark, or some of its sections. doc/performance.md explains the method.

#include "benchmark/molecule_inputs.hpp"
#include "benchmark/report.hpp"

#include <CLI/CLI.hpp>

#include <iostream>

namespace
{
int run(int argc, char** argv)
{
    bench::report out;
    std::string lawecse;
    const std::vector<std::pair<std::string, std::function<void(bench::report&)>>> sections{
        {"paper", [&](bench::report& to) { bench::paper_experiments(to, lawecse); }},
        {"shapes", bench::shapes},
        {"large", bench::large_pairs},
        {"agreement", bench::agreement},
        {"named", bench::named_trees},
        {"embeddings", [&](bench::report& to) { bench::embeddings(to, lawecse); }},
        {"large-embeddings", bench::large_embeddings},
        {"differences", bench::differences},
        {"cores", bench::cores},
        {"listing", bench::listing},
        {"molecules", [&](bench::report& to) { bench::molecules(to, lawecse); }},
        {"collections", bench::collections},
        {"pruning", bench::pruning},
        {"millions", bench::millions},
        {"reading", bench::reading},
        {"dense", bench::dense_assignment},
        {"least-cost", bench::sparse_least_cost},
        {"sparse", bench::sparse_assignment}};
    std::vector<std::string> chosen;
    CLI::App app("Times common_subtree beside its peers, and checks that they agree.");
    app.add_option("SECTION", chosen, "Run only these")->check(CLI::IsMember(sections));
    app.add_option("--lawecse", lawecse, "The executable of the paper's authors")
        ->check(CLI::ExistingFile);
    std::size_t varied = 0;
    app.add_option("--print-varied", varied, "Only print so many varied molecules, as SMILES");
    CLI11_PARSE(app, argc, argv)
    if (varied > 0)
        return std::cout << bench::varied_molecules(varied) << std::flush ? 0 : 1;

    for (const auto& [name, section] : sections)
        if (chosen.empty() || std::count(chosen.begin(), chosen.end(), name) > 0)
            section(out);
    out.close();
    return 0;
}
} // namespace

int main(int argc, char** argv)
{
    try
    {
        return run(argc, argv);
    }
    catch (const std::exception& error)
    {
        std::cerr << "benchmark: " << error.what() << '\n';
        return 1;
    }
}
