// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// All pairs of the NCI molecules, beside a loop of single calls.

#include "benchmark/measure.hpp"
#include "benchmark/molecule_inputs.hpp"
#include "benchmark/report.hpp"
#include "benchmark/tree_calls.hpp"

#include <boost/graph/common_subtree_collection.hpp>

namespace bench
{
namespace
{
namespace bg = boost::graph;

/// The loop takes every 50th row. The time of all pairs includes preparing the trees.
template <class Prepare>
void collection_row(report& out, const std::vector<tree>& graphs, weighing how, Prepare prepare)
{
    constexpr std::size_t stride = 50;
    double looped = 0;
    double sampled = 0;
    const auto loop = [&] {
        looped = sampled = 0;
        for (std::size_t i = 0; i < graphs.size(); i += stride)
            for (std::size_t j = i; j < graphs.size(); ++j, ++sampled)
                looped += solve(graphs[i], graphs[j], how, false);
    };
    const auto all_pairs = [&](int threads) {
        std::vector<decltype(prepare(graphs[0]))> trees(graphs.size());
        std::transform(graphs.begin(), graphs.end(), trees.begin(), prepare);
        long sum = 0;
        bg::all_pairs_common_subtrees(
            trees,
            [&](std::size_t i, std::size_t, std::optional<int> weight) {
                sum += i % stride == 0 ? weight.value_or(0) : 0;
            },
            bg::threads(threads));
        report::check_agree(static_cast<double>(sum), looped, "the loop");
    };
    const auto seconds = best_seconds({loop, [&] { all_pairs(1); }, [&] { all_pairs(2); }});
    const double pairs = static_cast<double>(graphs.size() * (graphs.size() + 1)) / 2;
    report::row({name_of(how), duration(seconds[0] / sampled), duration(seconds[1] / pairs),
                 out.at_least(seconds[0] / sampled / (seconds[1] / pairs), 5),
                 duration(seconds[2] / pairs), out.at_least(seconds[1] / seconds[2], 1.7)});
}
} // namespace

void collections(report& out)
{
    const std::vector<tree> graphs = nci_trees();
    report::table(
        "Each pair of " + std::to_string(graphs.size()) + " NCI molecules",
        {"weights", "single calls", "all pairs", "gain", "on two threads", "further gain"});
    collection_row(out, graphs, weighing::size, [](const tree& g) { return bg::prepare_tree(g); });
    collection_row(out, graphs, weighing::labels, [](const tree& g) {
        return bg::prepare_tree(g, bg::vertex_label_map(get(boost::vertex_bundle, g)));
    });
}
} // namespace bench
