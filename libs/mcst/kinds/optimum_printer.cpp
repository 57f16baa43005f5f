// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A mapping can have millions of lines, so they are appended to one buffer.

#include "mcst/kinds/optimum_printer.hpp"

#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"

namespace mcst
{
namespace
{
void append_vertex(std::string& text, const readers::labelled_tree& tree, std::size_t v)
{
    const std::string_view id = tree.ids[v];
    const std::string_view label = tree.labels[v];
    append_plain_text(text, id);
    if (label.empty() || id.substr(0, id.find('#', label.size())) == label)
        return;
    append_plain_text(text += " (", label);
    text += ')';
}

/// In the order of the first tree's file.
void print_mapping(const tree_pair& trees, const mapping& pairs, bool json)
{
    constexpr std::size_t buffer_size = 1 << 16;
    const std::size_t unmapped = trees[1].order();
    std::vector<std::size_t> image(trees[0].order(), unmapped);
    for (const auto& [u, v] : pairs)
        image[u] = v;

    std::string text = json ? "[" : "";
    const char* opening = "[";
    for (std::size_t u = 0; u < image.size(); ++u)
    {
        if (image[u] == unmapped)
            continue;
        if (json)
        {
            append_json_string(text += std::exchange(opening, ",["), trees[0].ids[u]);
            append_json_string(text += ',', trees[1].ids[image[u]]);
        }
        else
        {
            append_vertex(text, trees[0], u);
            append_vertex(text += '\t', trees[1], image[u]);
        }
        text += json ? ']' : '\n';
        if (text.size() > buffer_size)
        {
            print(text);
            text.clear();
        }
    }
    print(json ? text + "]" : text);
}

void print_all(const tree_pair& trees, const comparison& problem, const print_options& how)
{
    std::size_t listed = 0;
    problem.list([&](const mapping& pairs) {
        ++listed;
        if (how.json)
            print(listed > 1 ? ",\n" : "\n");
        else
            print("\noptimum " + std::to_string(listed) + "\n");
        print_mapping(trees, pairs, how.json);
        return listed != how.limit;
    });
}

void print_json_summary(const tree_pair& trees, const optimum& best, const std::string& count)
{
    print("\"weight\":" + (best.weight ? number_text(*best.weight) : "null") + ",\"order1\":"
          + std::to_string(trees[0].order()) + ",\"order2\":" + std::to_string(trees[1].order())
          + (count.empty() ? "" : ",\"count\":" + json_string(count)));
    for (const finding& more : best.findings)
        print(more.json.empty() ? "" : "," + more.json);
}

void print_text_summary(const comparison_input& input, const optimum& best,
                        const std::string& count)
{
    const match_kind kind = input.match.kind;
    print((kind == match_kind::subgraph ? "graphs: " : "trees: ")
          + std::to_string(input.trees[0].order()) + " and "
          + std::to_string(input.trees[1].order()) + " vertices\n");
    print(best.weight ? "weight: " + number_text(*best.weight) + "\n"
                      : "no common " + name_of(kind) + "\n");
    for (const finding& more : best.findings)
        print(more.text);
    if (!count.empty())
        print("optima: " + count + "\n");
}
} // namespace

std::string describe_vertex(const readers::labelled_tree& tree, std::size_t v)
{
    std::string text;
    append_vertex(text, tree, v);
    return text;
}

void print_optimum(const comparison_input& input, const comparison& problem, const optimum& best,
                   const std::string& count, const print_options& how)
{
    if (how.json)
    {
        print("{");
        print_json_summary(input.trees, best, count);
        print(",\"mapping\":");
        print_mapping(input.trees, best.pairs, how.json);
        if (how.all)
        {
            print(",\"mappings\":[");
            print_all(input.trees, problem, how);
        }
        print(how.all ? "]}\n" : "}\n");
        return;
    }
    if (!best.own_text.empty())
        return print(best.own_text);
    print_text_summary(input, best, count);
    if (how.all)
        print_all(input.trees, problem, how);
    else if (best.weight)
    {
        print("mapping: " + std::to_string(best.pairs.size())
              + (best.pairs.size() == 1 ? " vertex\n" : " vertices\n"));
        print_mapping(input.trees, best.pairs, how.json);
    }
}
} // namespace mcst
