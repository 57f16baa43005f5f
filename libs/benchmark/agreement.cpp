// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Agreement subtrees: beside phangorn, as the trees grow, and on caterpillars.

#include "benchmark/measure.hpp"
#include "benchmark/report.hpp"
#include "generators/phylogenies.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_agreement_subtree.hpp>
#include <boost/graph/maximum_common_embedding.hpp>

#include <array>
#include <sstream>

namespace bench
{
namespace
{
/// Two trees with the same taxa in unrelated orders.
class phylogeny_pair
{
public:
    phylogeny_pair(const families::parents& first, const families::parents& second,
                   std::mt19937& random)
        : m_trees{families::with_shuffled_taxa(first, random),
                  families::with_shuffled_taxa(second, random)},
          m_graphs{families::to_graph<graph>(first), families::to_graph<graph>(second)}
    {
    }

    static phylogeny_pair random_binary(int leaves, std::mt19937& random)
    {
        const families::parents first = families::random_binary_tree(leaves, random);
        return {first, families::random_binary_tree(leaves, random), random};
    }

    int agreement(bool is_rooted) const
    {
        namespace bg = boost::graph;
        if (is_rooted)
            return bg::maximum_agreement_subtree(m_graphs[0], m_graphs[1], taxa(0), taxa(1),
                                                 bg::keep_ancestry(0, 0))
                .weight;
        return bg::maximum_agreement_subtree(m_graphs[0], m_graphs[1], taxa(0), taxa(1)).weight;
    }

    /// The same number, as a user would get it from the general function.
    int embedding(bool is_rooted) const
    {
        namespace bg = boost::graph;
        const auto score = [](int a, int b) {
            return a != b ? bg::forbidden_weight<int> : a >= 0 ? 1 : 0;
        };
        const auto weights =
            bg::vertex_weight_map(bg::make_label_weight_map(taxa(0), taxa(1), score));
        if (is_rooted)
            return bg::maximum_common_embedding(m_graphs[0], m_graphs[1],
                                                weights.keep_ancestry(0, 0))
                .weight;
        return bg::maximum_common_embedding(m_graphs[0], m_graphs[1], weights).weight;
    }

    std::string newick() const { return newick_of(m_trees[0]) + newick_of(m_trees[1]); }

private:
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

    const int* taxa(int side) const { return m_trees[side].taxa.data(); }

    static std::string newick_of(const families::phylogeny& made)
    {
        std::vector<std::string> children(made.tree.size());
        for (std::size_t v = made.tree.size() - 1; v > 0; --v)
        {
            std::string& siblings = children[made.tree[v]];
            siblings += siblings.empty() ? "" : ",";
            siblings +=
                made.taxa[v] >= 0 ? "t" + std::to_string(made.taxa[v]) : "(" + children[v] + ")";
        }
        return "(" + children[0] + ");\n";
    }

    std::array<families::phylogeny, 2> m_trees;
    std::array<graph, 2> m_graphs;
};

const char* rooting_name(bool is_rooted)
{
    return is_rooted ? "rooted" : "unrooted";
}

void beside_phangorn(report& out, std::mt19937& random)
{
    constexpr double limit = 300;
    report::table("Agreement of random binary trees, beside phangorn's mast",
                  {"leaves", "problem", "common_subtree", "phangorn", "gain"});
    for (const auto& [leaves, is_rooted] : {std::pair(64, false), std::pair(1000, true)})
    {
        const phylogeny_pair trees = phylogeny_pair::random_binary(leaves, random);
        const temporary_file file(".nwk", trees.newick());
        const auto run =
            run_program({RSCRIPT, PHANGORN_PEER, file.path(), rooting_name(is_rooted)}, limit);
        double weight = 0;
        double theirs = 0;
        std::istringstream(run.value().output) >> weight >> theirs;
        report::check_agree(trees.agreement(is_rooted), weight, "phangorn");
        const double ours = best_seconds({[&, rooted = is_rooted] { trees.agreement(rooted); }})[0];
        report::row({std::to_string(leaves), rooting_name(is_rooted), duration(ours),
                     duration(theirs), out.at_least(theirs / ours, 1000)});
    }
}

void growth_of_agreement(report& out, std::mt19937& random)
{
    report::table("Agreement of random binary trees",
                  {"problem", "10,000 leaves", "100,000 leaves", "growth"});
    const phylogeny_pair small = phylogeny_pair::random_binary(10000, random);
    const phylogeny_pair large = phylogeny_pair::random_binary(100000, random);
    for (const bool is_rooted : {false, true})
    {
        const auto seconds = best_seconds(
            {[&] { small.agreement(is_rooted); }, [&] { large.agreement(is_rooted); }});
        report::row({rooting_name(is_rooted), duration(seconds[0]), duration(seconds[1]),
                     out.at_most(seconds[1] / seconds[0], 25)});
    }
}

void agreement_of_caterpillars(report& out, std::mt19937& random)
{
    report::table("Agreement of two caterpillars",
                  {"leaves", "problem", "agreement", "general embedding", "gain"});
    for (const int leaves : {300, 3000})
        for (const bool is_rooted : {false, true})
        {
            const families::parents shape = families::caterpillar(2 * leaves - 1);
            const phylogeny_pair trees(shape, shape, random);
            report::check_agree(trees.agreement(is_rooted), trees.embedding(is_rooted),
                                "the embedding");
            const auto seconds = best_seconds(
                {[&] { trees.agreement(is_rooted); }, [&] { trees.embedding(is_rooted); }});
            report::row({std::to_string(leaves), rooting_name(is_rooted), duration(seconds[0]),
                         duration(seconds[1]), out.at_least(seconds[1] / seconds[0], 1)});
        }
}
} // namespace

void agreement(report& out)
{
    std::mt19937 random(1);
    beside_phangorn(out, random);
    growth_of_agreement(out, random);
    agreement_of_caterpillars(out, random);
}
} // namespace bench
