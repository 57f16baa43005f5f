// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Each writer gives text that the reader of its format turns into the same tree.

#include "mcst/output/tree_writers.hpp"

#include "mcst/output/common_part.hpp"
#include "mcst/output/escaping.hpp"
#include "readers/read_trees.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace mcst
{
namespace
{
using readers::labelled_tree;

/// An empty string if the edge has none.
std::string length_text(const labelled_tree& tree, std::size_t edge)
{
    return tree.lengths.empty() || !std::isfinite(tree.lengths[edge])
               ? ""
               : number_text(tree.lengths[edge]);
}

/// Outside quotes, an underscore stands for a blank.
std::string newick_name(std::string_view label)
{
    std::string name(label);
    const auto needs_quotes = [](char c) {
        return static_cast<unsigned char>(c) < ' ' || readers::contains("()[]{}'\":;,_\\", c);
    };
    if (std::none_of(name.begin(), name.end(), needs_quotes) && readers::trim(label) == label)
    {
        std::replace(name.begin(), name.end(), ' ', '_');
        return name;
    }
    name = "'";
    for (const char c : label)
        name.append(c == '\'' ? 2 : 1, c);
    return name + "'";
}

std::string to_swc(const labelled_tree& tree)
{
    const hung_forest hung(tree, tree.root);
    const auto number = [](double value) {
        return " " + (std::isfinite(value) ? number_text(value) : "nan");
    };
    std::string text = "# id type x y z radius parent\n";
    for (const int v : hung.order)
    {
        const labelled_tree::point& at = tree.points[v];
        text.append(tree.ids[v]).append(" ").append(tree.labels[v].empty() ? "0" : tree.labels[v]);
        text += number(at.x) + number(at.y) + number(at.z) + number(at.radius) + " ";
        text.append(hung.parent[v] == no_vertex ? "-1" : tree.ids[hung.parent[v]]).append("\n");
    }
    return text;
}

std::string to_graphml(const labelled_tree& tree)
{
    const auto data = [](const char* key, std::string_view value) {
        return value.empty()
                   ? ""
                   : std::string("<data key=\"") + key + "\">" + xml_text(value) + "</data>";
    };
    std::string text = R"(<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="edge_label" for="edge" attr.name="label" attr.type="string"/>
  <key id="length" for="edge" attr.name="length" attr.type="double"/>
  <graph edgedefault=")";
    text += tree.has_cycles ? "undirected\">\n" : "directed\">\n";
    for (std::size_t v = 0; v < tree.order(); ++v)
        text += "    <node id=\"" + xml_text(tree.ids[v]) + "\"><data key=\"label\">"
                + xml_text(tree.labels[v]) + "</data></node>\n";
    for (std::size_t e = 0; e < tree.edges.size(); ++e)
        text += "    <edge source=\"" + xml_text(tree.ids[tree.edges[e].source]) + "\" target=\""
                + xml_text(tree.ids[tree.edges[e].target]) + "\">"
                + data("edge_label", tree.edge_label(e)) + data("length", length_text(tree, e))
                + "</edge>\n";
    return text + "  </graph>\n</graphml>\n";
}

std::string to_dot(const labelled_tree& tree)
{
    const auto attribute = [](const char* name, std::string_view value) {
        return value.empty() ? "" : std::string(" [") + name + "=" + dot_string(value) + "]";
    };
    std::string text = tree.has_cycles ? "graph {\n" : "digraph {\n";
    for (std::size_t v = 0; v < tree.order(); ++v)
        text += "    " + dot_string(tree.ids[v]) + " [label=" + dot_string(tree.labels[v]) + "]\n";
    for (std::size_t e = 0; e < tree.edges.size(); ++e)
        text += "    " + dot_string(tree.ids[tree.edges[e].source])
                + (tree.has_cycles ? " -- " : " -> ") + dot_string(tree.ids[tree.edges[e].target])
                + attribute("label", tree.edge_label(e)) + attribute("length", length_text(tree, e))
                + "\n";
    return text + "}\n";
}
} // namespace

std::string to_newick(const labelled_tree& tree)
{
    const hung_forest hung(tree, tree.root);
    std::string text;
    const auto finish = [&](int v) {
        text += newick_name(tree.labels[v]);
        const std::string length =
            hung.parent[v] == no_vertex ? "" : length_text(tree, hung.edge[v]);
        text += length.empty() ? "" : ":" + length;
    };
    // Finishes `v` and its ancestors, up to the child of `end`.
    const auto climb = [&](int v, int end) {
        for (finish(v); hung.parent[v] != end; finish(v))
        {
            text += ')';
            v = hung.parent[v];
        }
    };
    for (std::size_t i = 1; i < hung.order.size(); ++i)
    {
        const int parent = hung.parent[hung.order[i]];
        if (parent != hung.order[i - 1])
            climb(hung.order[i - 1], parent);
        text += parent == hung.order[i - 1] ? '(' : ',';
    }
    climb(hung.order.back(), no_vertex);
    return text + ";";
}

std::string written_format(const std::string& ending)
{
    const std::string format = readers::format_of("file" + ending);
    return readers::is_one_of(format, {"newick", "graphml", "dot", "swc"}) ? format : "";
}

std::string write_tree(const labelled_tree& tree, const std::string& format)
{
    if (format == "graphml")
        return to_graphml(tree);
    if (format == "dot")
        return to_dot(tree);
    if (tree.has_cycles)
        throw std::runtime_error("the common part has a cycle; write it as .graphml or .dot");
    return format == "swc" ? to_swc(tree)
                           : (tree.marked_unrooted ? "[&U] " : "") + to_newick(tree) + "\n";
}
} // namespace mcst
