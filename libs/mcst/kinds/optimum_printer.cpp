// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/kinds/optimum_printer.hpp"

#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>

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

/// Calls `visit(u, v)` for each pair, in the order of the first tree's file.
template <class Visit>
void for_each_pair(const tree_pair& trees, const mapping& pairs, Visit visit)
{
    // Each of many small pieces must not cost a pass over the tree.
    if (pairs.size() < trees[0].order() / 16)
    {
        mapping sorted = pairs;
        std::sort(sorted.begin(), sorted.end());
        for (const auto& [u, v] : sorted)
            visit(u, v);
        return;
    }
    const std::size_t unmapped = trees[1].order();
    std::vector<std::size_t> image(trees[0].order(), unmapped);
    for (const auto& [u, v] : pairs)
        image[u] = v;
    for (std::size_t u = 0; u < image.size(); ++u)
        if (image[u] != unmapped)
            visit(u, image[u]);
}

/// A mapping can have millions of lines, so they are gathered before they are printed.
void print_mapping(const tree_pair& trees, const mapping& pairs)
{
    constexpr std::size_t buffer_size = 1 << 16;
    std::string text;
    for_each_pair(trees, pairs, [&](std::size_t u, std::size_t v) {
        append_vertex(text, trees[0], u);
        append_vertex(text += '\t', trees[1], v);
        text += '\n';
        if (text.size() > buffer_size)
        {
            print(text);
            text.clear();
        }
    });
    print(text);
}

std::string vertex_count(const mapping& pairs)
{
    return std::to_string(pairs.size()) + (pairs.size() == 1 ? " vertex" : " vertices");
}

void print_pieces(const tree_pair& trees, const optimum& best)
{
    print("mapping: " + vertex_count(best.pairs) + " in "
          + readers::counted(count_pieces(best.piece_of), "piece") + "\n");
    std::size_t number = 0;
    for (const mapping& piece : split_into_pieces(best.pairs, best.piece_of))
    {
        print("\npiece " + std::to_string(++number) + ": " + vertex_count(piece) + "\n");
        print_mapping(trees, piece);
    }
}

void print_json(const comparison_input& input, const comparison& problem, const optimum& best,
                const std::string& count, const print_options& how)
{
    const tree_pair& trees = input.trees;
    json_writer out;
    out.begin_object().member("weight", best.weight);
    out.member("order1", trees[0].order()).member("order2", trees[1].order());
    if (!count.empty())
        out.member("count", count);
    for (const finding& more : best.findings)
        more.write_members(out);
    write_mapping(trees, best.pairs, out.key("mapping"));
    if (input.match.pieces)
        write_pieces(trees, best,
                     out.member("pieces", count_pieces(best.piece_of)).key("piece_of"));
    if (how.all)
    {
        out.key("mappings").begin_array();
        std::size_t listed = 0;
        problem.list([&](const mapping& pairs) {
            write_mapping(trees, pairs, out.new_line());
            out.flush();
            return ++listed != how.limit;
        });
        out.end_array();
    }
    out.end_object();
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

void write_mapping(const tree_pair& trees, const mapping& pairs, json_writer& out)
{
    out.begin_array();
    for_each_pair(trees, pairs, [&](std::size_t u, std::size_t v) {
        out.pair(trees[0].ids[u], trees[1].ids[v]);
    });
    out.end_array();
}

void write_pieces(const tree_pair& trees, const optimum& best, json_writer& out)
{
    std::vector<std::size_t> piece(trees[0].order());
    for (std::size_t i = 0; i < best.pairs.size(); ++i)
        piece[best.pairs[i].first] = best.piece_of[i] + 1;
    out.begin_array();
    for_each_pair(trees, best.pairs, [&](std::size_t u, std::size_t) { out.value(piece[u]); });
    out.end_array();
}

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
        return print_json(input, problem, best, count, how);
    if (!best.own_text.empty())
        return print(best.own_text);
    print_text_summary(input, best, count);
    if (how.all)
    {
        std::size_t listed = 0;
        problem.list([&](const mapping& pairs) {
            print("\noptimum " + std::to_string(++listed) + "\n");
            print_mapping(input.trees, pairs);
            return listed != how.limit;
        });
    }
    else if (!best.piece_of.empty())
        print_pieces(input.trees, best);
    else if (best.weight)
    {
        print("mapping: " + vertex_count(best.pairs) + "\n");
        print_mapping(input.trees, best.pairs);
    }
}
} // namespace mcst
