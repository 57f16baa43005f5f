// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// All pairs of the NCI molecules, beside a loop of single calls.

#include "benchmark/measure.hpp"
#include "benchmark/molecule_inputs.hpp"
#include "benchmark/report.hpp"
#include "benchmark/tree_calls.hpp"
#include "generators/phylogenies.hpp"

#include <boost/graph/common_subtree_collection.hpp>

#include <algorithm>
#include <iterator>

namespace bench
{
namespace
{
namespace bg = boost::graph;

using labelled_trees = std::vector<bg::prepared_tree<int>>;

labelled_trees::value_type with_labels(const tree& g)
{
    return bg::prepare_tree(g, bg::vertex_label_map(get(boost::vertex_bundle, g)));
}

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

/// The first hundred molecules and one large tree.
labelled_trees with_outlier(const std::vector<tree>& molecules, int order)
{
    std::mt19937 random;
    labelled_trees trees;
    std::transform(molecules.begin(), molecules.begin() + 100, std::back_inserter(trees),
                   with_labels);
    trees.push_back(with_labels(make_tree("random", order, 4, random)));
    return trees;
}

/// Of 10 to 49 taxa.
labelled_trees random_phylogenies(int count)
{
    std::mt19937 random;
    labelled_trees trees;
    for (int i = 0; i < count; ++i)
    {
        const families::phylogeny drawn =
            families::with_shuffled_taxa(families::random_binary_tree(10 + i % 40, random), random);
        trees.push_back(bg::prepare_tree(families::to_graph<tree>(drawn.tree),
                                         bg::vertex_label_map(drawn.taxa.data())));
    }
    return trees;
}

void search_among_copies()
{
    std::mt19937 random;
    tree g = make_tree("random", 300, 1, random);
    for (int v = 0; v < 300; ++v)
        g[v] = v;
    const labelled_trees copies(200, with_labels(g));
    const auto rules =
        bg::vertex_score([](int a, int b) { return a == b ? 2.0 : 1.0; }).exact_sums(true);
    const auto search = [&] {
        const auto hits = bg::search_common_subtrees(copies[0], copies, rules);
        report::check_agree(hits.at(copies.size() - 1).similarity, 1, "the last copy");
    };
    report::row({"200 copies of a scored tree of 300 vertices", "search",
                 duration(best_seconds({search})[0])});
}

void unusual_collections(const std::vector<tree>& molecules)
{
    report::table("Unusual collections", {"members", "job", "time"});
    const auto row = [](const char* name, const labelled_trees& trees, const auto& rules,
                        bool skips_diagonal) {
        const auto find_pairs = [&] {
            bg::all_pairs_common_subtrees(
                trees, [](const auto& /*pair*/) {},
                rules.min_similarity(0.8).skip_diagonal(skips_diagonal));
        };
        report::row({name, skips_diagonal ? "similar pairs" : "similar pairs, with the diagonal",
                     duration(best_seconds({find_pairs})[0])});
    };
    // Each label has one near relative.
    const auto scored = bg::vertex_score([](int a, int b) {
        return a == b ? 1.5 : a / 2 == b / 2 ? 0.25 : bg::forbidden_weight<double>;
    });
    row("100 molecules and a tree of 4000, scored", with_outlier(molecules, 4000), scored, true);
    row("100 molecules and a tree of 6000, scored", with_outlier(molecules, 6000), scored, false);
    row("150 phylogenies of many sizes, by agreement", random_phylogenies(150),
        bg::match_by(bg::match_kind::agreement), true);
    search_among_copies();
}
} // namespace

void collections(report& out)
{
    const std::vector<tree> graphs = nci_trees();
    report::table(
        "Each pair of " + std::to_string(graphs.size()) + " NCI molecules",
        {"weights", "single calls", "all pairs", "gain", "on two threads", "further gain"});
    collection_row(out, graphs, weighing::size, [](const tree& g) { return bg::prepare_tree(g); });
    collection_row(out, graphs, weighing::labels, with_labels);
    unusual_collections(graphs);
}
} // namespace bench
