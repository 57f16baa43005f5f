// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The core of a series of molecules against FMCS, and the agreement of many replicates.

#include "benchmark/measure.hpp"
#include "benchmark/molecule_peers.hpp"
#include "benchmark/report.hpp"
#include "generators/replicates.hpp"
#include "generators/ring_families.hpp"

#include <boost/graph/common_core.hpp>

#include <array>
#include <cstdlib>
#include <filesystem>

namespace bench
{
namespace
{
namespace bg = boost::graph;

/// The least processor time of a few runs.
double least_core_seconds(const std::function<void()>& job)
{
    return least_seconds(
        11, [&] { return processor_seconds(job); }, 0.1);
}

void core_of_series(report& out, const std::string& file)
{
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

void add_tree(bg::numbered_collection& trees, const families::parents& parents,
              const std::vector<int>& labels)
{
    std::vector<std::array<int, 2>> edges;
    for (int v = 1; v < static_cast<int>(parents.size()); ++v)
        edges.push_back({parents[v], v});
    trees.add(labels, edges, {}, 0);
}

void core_of_replicates(report& out, int taxa, bool is_rooted, int one_in)
{
    std::mt19937 random;
    bg::numbered_collection trees;
    for (const auto& [parents, labels] : families::replicates(100, taxa, one_in, random))
        add_tree(trees, parents, labels);
    const auto rules = bg::match_by(bg::match_kind::agreement)
                           .root_by(is_rooted ? bg::rooting::keep_ancestry : bg::rooting::none);
    int agree = 0;
    const double seconds =
        least_core_seconds([&] { agree = bg::common_core(trees, rules).weight; });
    report::row({std::to_string(taxa), is_rooted ? "rooted" : "unrooted",
                 "1 in " + std::to_string(one_in), std::to_string(agree),
                 out.at_most(seconds, 5, " s")});
}

bg::numbered_collection random_trees(int count, int order)
{
    std::mt19937 random;
    bg::numbered_collection trees;
    for (int i = 0; i < count; ++i)
        add_tree(trees, families::random_tree(order, random), std::vector<int>(order));
    return trees;
}

/// Each version gives one vertex a label of its own.
bg::numbered_collection versions_of_chain(int count, int order)
{
    constexpr int label_count = 4;
    std::mt19937 random;
    std::vector<int> original(order);
    for (int& label : original)
        label = families::below(label_count, random);
    bg::numbered_collection chains;
    for (int i = 0; i < count; ++i)
    {
        std::vector<int> labels = original;
        labels[families::below(order, random)] = label_count + i;
        add_tree(chains, families::path(order), labels);
    }
    return chains;
}

bg::numbered_collection outerplanar_graphs(int count, int order)
{
    std::mt19937 random;
    bg::numbered_collection graphs;
    for (int i = 0; i < count; ++i)
    {
        std::vector<std::array<int, 2>> edges;
        for (const auto& [a, b] : families::random_outerplanar(order, 6, random).edges)
            edges.push_back({a, b});
        graphs.add(std::vector<int>(order), edges, {}, 0);
    }
    return graphs;
}

void cores_with_few_labels()
{
    report::table("Cores where labels tell little", {"members", "core", "time"});
    const auto row = [](const char* name, const bg::numbered_collection& all, bg::match_kind kind) {
        int weight = 0;
        const double seconds =
            least_core_seconds([&] { weight = bg::common_core(all, bg::match_by(kind)).weight; });
        report::row({name, std::to_string(weight), duration(seconds)});
    };
    row("2 random trees of 100 vertices", random_trees(2, 100), bg::match_kind::subtree);
    row("3 random trees of 30", random_trees(3, 30), bg::match_kind::subtree);
    row("4 versions of a chain of 3000", versions_of_chain(4, 3000), bg::match_kind::subtree);
    row("4 outerplanar graphs of 40", outerplanar_graphs(4, 40), bg::match_kind::subgraph);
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
    cores_with_few_labels();
}
} // namespace bench
