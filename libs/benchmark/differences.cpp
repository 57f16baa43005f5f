// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The time of a difference: beside reading the trees, and beside one common subtree.

#include "benchmark/measure.hpp"
#include "benchmark/report.hpp"
#include "generators/edited_trees.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/tree_difference.hpp>

#include <cmath>

namespace bench
{
namespace
{
/// As in a syntax tree, a few labels are common and most are rare.
families::ordered_tree syntax_like_tree(int order, std::mt19937& random)
{
    families::ordered_tree tree(families::random_tree(order, random), 1, random);
    for (int& label : tree.labels)
        label = static_cast<int>(std::pow(order / 10.0, std::pow(families::unit(random), 2)));
    return tree;
}

std::string as_json(const families::ordered_tree& tree)
{
    std::string text = R"([{"id":0,"parent":null,"label":"root"})";
    for (int v = 0; v < tree.size(); ++v)
        for (const int child : tree.children[v])
            text += ",\n{\"id\":" + std::to_string(child) + ",\"parent\":" + std::to_string(v)
                    + R"(,"label":"kind)" + std::to_string(tree.labels[child]) + "\"}";
    return text + "]\n";
}

void time_edited_files(report& out)
{
    report::table(
        "Two versions with 100 edits, as whole runs of mcst (processor time)",
        {"vertices", "reading both", "diff --ordered", "against reading", "against a tenth"});
    double before = 0;
    for (const int order : {100000, 1000000})
    {
        std::mt19937 random(1);
        families::ordered_tree tree = syntax_like_tree(order, random);
        const temporary_file first(".json", as_json(tree));
        for (int edit = 0; edit < 100; ++edit)
            families::edit_once(tree, random);
        const temporary_file second(".json", as_json(tree));
        const auto seconds_of_run = [](const std::vector<std::string>& command) {
            return run_with_usage(command, 120).processor_seconds;
        };
        const double reading = seconds_of_run({MCST, "info", first.path()})
                               + seconds_of_run({MCST, "info", second.path()});
        const double all = seconds_of_run(
            {MCST, "diff", first.path(), second.path(), "--ordered", "--threads", "1"});
        report::row({std::to_string(order), duration(reading), duration(all),
                     out.at_most(all / reading, 3),
                     before > 0 ? out.at_most(all / before, 15) : ""});
        before = all;
    }
}

void time_unrelated_trees(report& out)
{
    namespace bg = boost::graph;
    using directed = boost::adjacency_list<>;
    report::table("Differences of unrelated trees",
                  {"vertices", "tree_difference", "maximum_common_subtree", "ratio"});
    for (const int order : {1000, 10000, 30000})
    {
        std::mt19937 random(2);
        const auto a = families::to_directed<directed>(syntax_like_tree(order, random));
        const auto b = families::to_directed<directed>(syntax_like_tree(order, random));
        const auto equal = bg::vertex_weight_map(bg::make_label_weight_map(a.second, b.second));
        const std::vector<double> seconds = best_seconds(
            {[&] {
                 bg::tree_difference(a.first, b.first, a.second, b.second, bg::keep_direction());
             },
             [&] { bg::maximum_common_subtree(a.first, b.first, equal); }});
        report::row({std::to_string(order), duration(seconds[0]), duration(seconds[1]),
                     out.at_most(seconds[0] / seconds[1], 20)});
    }
}
} // namespace

void differences(report& out)
{
    time_edited_files(out);
    time_unrelated_trees(out);
}
} // namespace bench
