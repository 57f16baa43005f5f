// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst compare

#include "mcst/commands.hpp"
#include "mcst/comparison.hpp"
#include "mcst/drawing.hpp"
#include "mcst/escaping.hpp"
#include "mcst/inputs.hpp"
#include "mcst/output.hpp"
#include "mcst/scoring.hpp"

#include <filesystem>

namespace mcst
{
namespace
{
struct compare_options
{
    std::array<std::string, 2> paths;
    std::array<std::size_t, 2> entries{1, 1};
    input_options input;
    match_options match;
    bool json = false;
    bool count = false;
    bool all = false;
    std::size_t limit = 0; // None.
    std::string draw;
};

/// With the label, unless the id begins with it.
std::string describe(const readers::labelled_tree& tree, std::size_t v)
{
    const std::string_view id = tree.ids[v];
    const std::string_view label = tree.labels[v];
    if (label.empty() || id.substr(0, id.find('#', label.size())) == label)
        return plain_text(id);
    return plain_text(id) + " (" + plain_text(label) + ")";
}

/// Prints mappings in the order of the first tree's file.
class mapping_printer
{
public:
    mapping_printer(const tree_pair& trees, bool json) : m_trees(trees), m_json(json) {}

    void operator()(mapping pairs) const
    {
        std::sort(pairs.begin(), pairs.end());
        std::string text;
        for (const auto& [u, v] : pairs)
            if (m_json)
                text += (text.empty() ? "[" : ",[") + name(0, u) + "," + name(1, v) + "]";
            else
                text += name(0, u) + "\t" + name(1, v) + "\n";
        print(m_json ? "[" + text + "]" : text);
    }

private:
    std::string name(int side, std::size_t v) const
    {
        return m_json ? json_string(m_trees[side].ids[v]) : describe(m_trees[side], v);
    }

    const tree_pair& m_trees;
    bool m_json;
};

void print_summary(const tree_pair& trees, const optimum& best, const std::string& count,
                   const compare_options& given)
{
    const std::string first = std::to_string(trees[0].order());
    const std::string second = std::to_string(trees[1].order());
    if (given.json)
    {
        print("{\"weight\":" + (best.weight ? number_text(*best.weight) : "null")
              + ",\"order1\":" + first + ",\"order2\":" + second
              + (given.count ? ",\"count\":" + json_string(count) : ""));
        for (const finding& more : best.findings)
            print(more.json.empty() ? "" : "," + more.json);
        print(",\"mapping\":");
        return;
    }
    print("trees: " + first + " and " + second + " vertices\n");
    print(best.weight ? "weight: " + number_text(*best.weight) + "\n" : "no common subtree\n");
    for (const finding& more : best.findings)
        print(more.text);
    if (given.count)
        print("optima: " + count + "\n");
    if (best.weight && !given.all)
        print("mapping: " + std::to_string(best.pairs.size())
              + (best.pairs.size() == 1 ? " vertex\n" : " vertices\n"));
}

void print_all(const comparison& problem, const mapping_printer& print_mapping,
               const compare_options& given)
{
    std::size_t listed = 0;
    print(given.json ? ",\"mappings\":[" : "");
    problem.list([&](const mapping& pairs) {
        ++listed;
        print(!given.json  ? "\noptimum " + std::to_string(listed) + "\n"
              : listed > 1 ? ",\n"
                           : "\n");
        print_mapping(pairs);
        return listed != given.limit;
    });
    print(given.json ? "]" : "");
}

void check_picture_path(const compare_options& given)
{
    check_writable(given.draw);
    for (const std::string& input : given.paths)
        if (std::error_code missing; std::filesystem::equivalent(given.draw, input, missing))
            inputs::source_of(given.draw)
                .fail(0, "the picture would replace an input; give --draw another name");
}

void compare(const compare_options& given)
{
    if (!given.draw.empty())
        check_picture_path(given);
    const std::array<std::string, 2>& paths = given.paths;
    inputs files(given.input, {paths[0], paths[1]}, given.match);
    scoring scores(given.match, files.weights());
    const tree_pair trees{files.tree(paths[0], given.entries[0]),
                          files.tree(paths[1], given.entries[1])};
    for (const int side : {0, 1})
        if (const readers::labelled_tree& tree = trees[side];
            given.match.roots != root_rule::ignored && !tree.has_one_root)
            inputs::source_of(paths[side])
                .warn(0, "the file marks no single root, so " + describe(tree, tree.root)
                             + " is taken");
    if (!given.draw.empty())
        check_drawable(trees);

    const std::unique_ptr<comparison> problem = make_comparison({trees, scores, given.match});
    scores.check_table_was_used();
    const optimum best = problem->find();
    const std::string count = given.count ? problem->count() : "";
    if (!given.draw.empty())
    {
        const auto title = [&](int side) {
            const std::string file =
                std::filesystem::path(inputs::source_of(paths[side]).name).filename();
            const std::string& name = trees[side].name;
            return !name.empty() ? file + ": " + name
                   : given.entries[0] == given.entries[1]
                       ? file
                       : file + ", entry " + std::to_string(given.entries[side]);
        };
        if (trees[0].order() + trees[1].order() > 10000)
            announce("laying out the picture, which may take half a minute");
        replace_file(given.draw, problem->draw(best, {title(0), title(1)},
                                               picture_format_of(given.draw).value()));
    }
    if (!best.weight)
        scores.explain_no_result();

    const mapping_printer print_mapping(trees, given.json);
    print_summary(trees, best, count, given);
    if (given.json || !given.all)
        print_mapping(best.pairs);
    if (given.all)
        print_all(*problem, print_mapping, given);
    print(given.json ? "}\n" : "");
}
} // namespace

void declare_compare(command_line& line)
{
    auto& given = line.make<compare_options>();
    line.argument("FIRST", given.paths[0], "A file of trees or molecules");
    line.argument("SECOND", given.paths[1], "Another, or the same");
    line.count("--entry1", given.entries[0], "Which tree of FIRST, counting from 1");
    line.count("--entry2", given.entries[1], "Which tree of SECOND");
    line.flag(
        "--rooted", [] {}, "Map the root to the root");
    line.flag("--count", given.count, "Count the optima");
    line.flag("--all", given.all, "List the optima");
    line.count("--limit", given.limit, "List at most N").needs("--all");
    line.text("--draw", "FILE", given.draw,
              "Draw both trees and the mapping into FILE.svg or FILE.dot")
        .check([](const std::string& path) {
            return picture_format_of(path) ? "" : "the name must end in .svg, .dot or .gv";
        });
    declare_json(line, given.json);
    declare_match_options(line, given.match);
    declare_input_options(line, given.input);
    line.then([&] { compare(given); });
}
} // namespace mcst
