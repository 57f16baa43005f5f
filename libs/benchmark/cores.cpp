// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The core of a series of molecules against FMCS, and the agreement of many replicates.

#include "benchmark/measure.hpp"
#include "benchmark/molecule_peers.hpp"
#include "benchmark/report.hpp"
#include "generators/replicates.hpp"

#include <boost/graph/common_core.hpp>

#include <array>
#include <cstdlib>
#include <filesystem>

namespace bench
{
namespace
{
/// The least processor time of a few runs.
double least_core_seconds(const std::function<void()>& job)
{
    return least_seconds(
        11, [&] { return processor_seconds(job); }, 0.1);
}

void core_of_series(report& out, const std::string& file)
{
    namespace bg = boost::graph;
    const std::vector<molecule>& series = molecules_of(file);
    const auto graphs = prepare_all(series);
    for (const double share : {1.0, 0.8})
    {
        int atoms = 0;
        const double ours = least_core_seconds(
            [&] { atoms = bg::common_core(graphs, bg::min_share(share)).weight; });
        const int in_whole_rings =
            bg::common_core(graphs, bg::min_share(share).lone_ring_vertices(false)).weight;
        fmcs_run theirs = fmcs_on_series(series, share);
        for (int round = 0; round < 2 && theirs.seconds < 0.1; ++round)
            theirs.seconds = std::min(theirs.seconds, fmcs_on_series(series, share).seconds);
        const std::string over = theirs.timed_out ? "> " : "";
        report::row({std::filesystem::path(file).stem().string(), std::to_string(series.size()),
                     figure(share), duration(ours), over + duration(theirs.seconds),
                     over + out.at_least(theirs.seconds / ours, 20), std::to_string(atoms),
                     std::to_string(in_whole_rings), std::to_string(theirs.atoms)});
    }
}

void core_of_replicates(report& out, int taxa, bool is_rooted, int one_in)
{
    namespace bg = boost::graph;
    std::mt19937 random;
    bg::numbered_collection trees;
    for (const auto& [parents, labels] : families::replicates(100, taxa, one_in, random))
    {
        std::vector<std::array<int, 2>> edges;
        for (int v = 1; v < static_cast<int>(parents.size()); ++v)
            edges.push_back({parents[v], v});
        trees.add(labels, edges, {}, 0);
    }
    const auto rules = bg::match_by(bg::match_kind::agreement)
                           .root_by(is_rooted ? bg::rooting::keep_ancestry : bg::rooting::none);
    int agree = 0;
    const double seconds =
        least_core_seconds([&] { agree = bg::common_core(trees, rules).weight; });
    report::row({std::to_string(taxa), is_rooted ? "rooted" : "unrooted",
                 "1 in " + std::to_string(one_in), std::to_string(agree),
                 out.at_most(seconds, 5, " s")});
}
} // namespace

void cores(report& out)
{
    report::table("The core of a series",
                  {"series", "molecules", "share", "ours", "FMCS", "FMCS / ours", "our atoms",
                   "without lone ring atoms", "FMCS's atoms"});
    if (const char* const folder = std::getenv("COMMON_SUBTREE_KNOWN_ANSWERS"))
        for (const char* name : {"hif2a.sdf", "shp2.sdf", "cdk8.sdf", "cmet.sdf"})
            core_of_series(out, (std::filesystem::absolute(folder) / "data" / name).string());
    core_of_series(out, "Contrib/FreeWilson/data/CHEMBL2321810.smi");

    report::table("Agreement of 100 replicates",
                  {"taxa", "trees", "doubtful edges", "taxa that agree", "time"});
    for (const bool is_rooted : {true, false})
        for (const int one_in : {10, 3, 1})
            core_of_replicates(out, is_rooted ? 1000 : 200, is_rooted, one_in);
}
} // namespace bench
