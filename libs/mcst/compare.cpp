// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// mcst compare

#include "mcst/comparison.hpp"
#include "mcst/drawing.hpp"
#include "mcst/escaping.hpp"
#include "mcst/inputs.hpp"
#include "mcst/output.hpp"

#include <filesystem>

namespace mcst
{
namespace
{
/// With the label, unless the id begins with it.
std::string describe(const readers::labelled_tree::vertex& v)
{
    return plain_text(v.id.compare(0, v.id.find('#', v.label.size()), v.label) == 0
                              || v.label.empty()
                          ? v.id
                          : v.id + " (" + v.label + ")");
}

/// Prints mappings in the order of the first tree's file.
class mapping_printer
{
public:
    mapping_printer(const tree_pair& trees, bool json) : m_json(json)
    {
        for (const int side : {0, 1})
            for (const readers::labelled_tree::vertex& v : trees[side].vertices)
                m_names[side].push_back(json ? json_string(v.id) : describe(v));
    }

    void operator()(mapping pairs) const
    {
        std::sort(pairs.begin(), pairs.end());
        std::string text;
        for (const auto& [u, v] : pairs)
            if (m_json)
                text += (text.empty() ? "[" : ",[") + m_names[0][u] + "," + m_names[1][v] + "]";
            else
                text += m_names[0][u] + "\t" + m_names[1][v] + "\n";
        print(m_json ? "[" + text + "]" : text);
    }

private:
    bool m_json;
    std::array<std::vector<std::string>, 2> m_names;
};

void print_summary(const tree_pair& trees, const optimum& best, const std::string& count,
                   const options& given)
{
    const std::string first = std::to_string(trees[0].vertices.size());
    const std::string second = std::to_string(trees[1].vertices.size());
    if (given.json)
    {
        print("{\"weight\":" + (best.weight ? number_text(*best.weight) : "null")
              + ",\"order1\":" + first + ",\"order2\":" + second
              + (given.count ? ",\"count\":" + json_string(count) : "") + ",\"mapping\":");
        return;
    }
    print("trees: " + first + " and " + second + " vertices\n");
    print(best.weight ? "weight: " + number_text(*best.weight) + "\n" : "no common subtree\n");
    if (given.count)
        print("optima: " + count + "\n");
    if (best.weight && !given.all)
        print("mapping: " + std::to_string(best.pairs.size())
              + (best.pairs.size() == 1 ? " vertex\n" : " vertices\n"));
}

void print_all(const comparison& problem, const mapping_printer& print_mapping,
               const options& given)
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

void check_picture_path(const options& given)
{
    check_writable(given.draw);
    for (const std::string& input : {given.first, given.second})
        if (std::error_code missing; std::filesystem::equivalent(given.draw, input, missing))
            inputs::source_of(given.draw)
                .fail(0, "the picture would replace an input; give --draw another name");
}
} // namespace

void compare(const options& given)
{
    if (!given.draw.empty())
        check_picture_path(given);
    inputs files(given);
    scoring scores(given, files.weights());
    const std::array paths{given.first, given.second};
    const tree_pair trees{files.tree(paths[0], given.entries[0]),
                          files.tree(paths[1], given.entries[1])};
    for (const int side : {0, 1})
        if (const readers::labelled_tree& tree = trees[side]; given.rooted && !tree.has_one_root)
            inputs::source_of(paths[side])
                .warn(0, "the file marks no single root, so " + describe(tree.vertices[tree.root])
                             + " is taken");
    if (!given.draw.empty())
        check_drawable(trees);

    const comparison problem(trees, scores, given);
    scores.check_table_was_used();
    const optimum best = problem.find();
    const std::string count = given.count ? problem.count() : "";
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
        if (trees[0].vertices.size() + trees[1].vertices.size() > 10000)
            announce("laying out the picture, which may take half a minute");
        replace_file(given.draw, draw(trees, best.pairs, {title(0), title(1)},
                                      picture_format_of(given.draw).value()));
    }
    if (!best.weight)
        scores.explain_no_result(given.rooted);

    const mapping_printer print_mapping(trees, given.json);
    print_summary(trees, best, count, given);
    if (given.json || !given.all)
        print_mapping(best.pairs);
    if (given.all)
        print_all(problem, print_mapping, given);
    print(given.json ? "}\n" : "");
}
} // namespace mcst
