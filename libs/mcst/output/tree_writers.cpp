// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Each writer gives text that the reader of its format turns into the same tree, and warns of
// what the format cannot hold.

#include "mcst/output/tree_writers.hpp"

#include "mcst/output/common_part.hpp"
#include "mcst/output/escaping.hpp"
#include "mcst/output/output.hpp"
#include "readers/detection/formats.hpp"
#include "readers/formats/newick_text.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <charconv>
#include <cmath>
#include <optional>
#include <stdexcept>

namespace mcst
{
namespace
{
using readers::labelled_tree;

/// With as many digits as it takes to read the same number again.
std::string exact_text(double value)
{
    if (std::string text = number_text(value); readers::to_number(text) == value)
        return text;
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr};
}

/// An empty string if the edge has none.
std::string length_text(const labelled_tree& tree, std::size_t edge)
{
    return tree.lengths.empty() || !std::isfinite(tree.lengths[edge])
               ? ""
               : exact_text(tree.lengths[edge]);
}

/// The first text for which `holds` does.
std::optional<std::string_view> find_text(const readers::text_list& texts,
                                          bool (*holds)(std::string_view))
{
    for (std::size_t i = 0; i < texts.size(); ++i)
        if (holds(texts[i]))
            return texts[i];
    return std::nullopt;
}

void warn_of_loss(const std::string& loss)
{
    warn("--write: " + loss);
}

/// What neither Newick, GraphML nor DOT is given.
void warn_of_points(const labelled_tree& tree)
{
    if (!tree.points.empty())
        warn_of_loss("the coordinates and radii are left out; .swc keeps them");
}

void warn_of_unrooted_mark(const labelled_tree& tree)
{
    if (tree.marked_unrooted)
        warn_of_loss("the mark that the tree is unrooted is left out; .nwk keeps it");
}

/// The vertices' own ids if a format allows them all, and else n1, n2 and so on.
class written_ids
{
public:
    written_ids(const labelled_tree& tree, bool (*is_forbidden)(std::string_view))
        : m_tree(tree), m_are_new(find_text(tree.ids, is_forbidden).has_value())
    {
    }

    bool are_new() const { return m_are_new; }

    std::string operator[](std::size_t v) const
    {
        return m_are_new ? "n" + std::to_string(v + 1) : std::string(m_tree.ids[v]);
    }

private:
    const labelled_tree& m_tree;
    bool m_are_new;
};

/// Where a name stands, which decides what it could be mistaken for.
enum class newick_place
{
    leaf,
    leaf_without_length, // Among lengths, as in "a:0,5", a number would look like decimals.
    inner,
    alone
};

/// Outside quotes, an underscore stands for a blank.
std::string newick_name(std::string_view label, newick_place place)
{
    const auto is_special = [](char c) {
        return is_control(c) || readers::contains("()[]{}'\":;,_\\#", c);
    };
    std::string name = readers::replace_all(label, " ", "_");
    const bool is_inner = place == newick_place::inner;
    const bool is_mistaken =
        (is_inner && !name.empty() && readers::is_support_value(name))
        || (place == newick_place::leaf_without_length && readers::is_digits(name))
        || (place == newick_place::alone
            && readers::is_one_of(readers::lower_case(name), {"", "end", "endblock"}));
    if (!is_mistaken && std::none_of(label.begin(), label.end(), is_special)
        && readers::trim(label) == label)
        return name;
    name = "'" + readers::replace_all(label, "'", "''") + "'";
    if (label.find_first_of("\\\n\r") != readers::nowhere
        || (is_inner && readers::without_quoted_support(label) != label))
        name += readers::verbatim_mark;
    return name;
}

std::string to_newick_file(const labelled_tree& tree)
{
    warn_of_points(tree);
    if (const auto label =
            find_text(tree.edge_labels, [](std::string_view text) { return !text.empty(); }))
        warn_of_loss("Newick has no labels on edges, so " + readers::quote(*label)
                     + " and any others are left out; .graphml and .dot keep them");
    if (const auto label = find_text(
            tree.labels, [](std::string_view text) { return readers::contains(text, '\r'); }))
        warn_of_loss("in Newick, a carriage return such as that in " + readers::quote(*label)
                     + " reads back as a line feed; .graphml and .dot keep it");
    if (tree.edges.size() + 1 < tree.order())
        warn_of_loss("Newick has no forests, so each piece is an entry of its own; .graphml and "
                     ".dot keep them together");
    const std::string mark = tree.marked_unrooted ? "[&U] " : "";
    return mark + to_newick(tree, "\n" + mark) + "\n";
}

/// The specification numbers the points from 1, with each parent before its children.
std::string to_swc(const labelled_tree& tree)
{
    const hung_forest hung(tree, tree.root);
    const auto number = [](double value) {
        return " " + (std::isfinite(value) ? exact_text(value) : "nan");
    };
    std::vector<int> row_of(tree.order());
    int rows = 0;
    bool is_renumbered = false;
    std::string text = "# id type x y z radius parent\n";
    for (const int v : hung.order)
    {
        const std::string id = std::to_string(row_of[v] = ++rows);
        is_renumbered = is_renumbered || id != tree.ids[v];
        const labelled_tree::point& at = tree.points[v];
        text.append(id).append(" ").append(tree.labels[v].empty() ? "0" : tree.labels[v]);
        text += number(at.x) + number(at.y) + number(at.z) + number(at.radius) + " ";
        text += std::to_string(hung.parent[v] == no_vertex ? -1 : row_of[hung.parent[v]]) + "\n";
    }
    if (is_renumbered)
        warn_of_loss("SWC numbers its points from 1, so their ids are not those of the input");
    if (find_text(tree.labels, [](std::string_view label) { return label.empty(); }))
        warn_of_loss("SWC gives every point a type, so those without a label have 0");
    return text;
}

/// The size of the character that begins `text` if XML cannot hold it, and else zero.
std::size_t size_unfit_for_xml(std::string_view text)
{
    if (is_control(text[0]))
        return readers::contains("\t\n\r", text[0]) ? 0 : 1;
    return text[0] == '\xef'
                   && readers::is_one_of(text.substr(0, 3), {"\xef\xbf\xbe", "\xef\xbf\xbf"})
               ? 3
               : 0;
}

/// `changed` becomes the first value that XML cannot hold.
std::string graphml_data(const char* key, std::string_view value, std::string& changed)
{
    const bool has_padding = readers::trim(value) != value;
    std::string text =
        std::string("<data key=\"") + key + (has_padding ? "\" xml:space=\"preserve\">" : "\">");
    for (std::size_t at = 0; at < value.size(); ++at)
    {
        const char c = value[at];
        if (const std::size_t size = size_unfit_for_xml(value.substr(at)); size > 0)
        {
            changed = changed.empty() ? std::string(value) : changed;
            text += "\ufffd";
            at += size - 1;
        }
        else if (is_control(c) || readers::contains("&<>", c) || (c == ' ' && at == 0))
            text += "&#" + std::to_string(c) + ";"; // Parsers drop text that is only plain blanks.
        else
            text += c;
    }
    return text + "</data>";
}

std::string to_graphml(const labelled_tree& tree)
{
    warn_of_points(tree);
    warn_of_unrooted_mark(tree);
    // An id is an NMTOKEN. Editions of XML differ in which letters beyond ASCII that may have.
    const written_ids ids(tree, [](std::string_view id) {
        return id.empty()
               || id.find_first_not_of(
                      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._-:")
                      != readers::nowhere;
    });
    std::string text = R"(<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="edge_label" for="edge" attr.name="label" attr.type="string"/>
  <key id="length" for="edge" attr.name="length" attr.type="double"/>
)";
    if (ids.are_new())
        text += R"(  <key id="original_id" for="node" attr.name="original_id" attr.type="string"/>)"
                "\n";
    text += tree.has_cycles ? "  <graph edgedefault=\"undirected\">\n"
                            : "  <graph edgedefault=\"directed\">\n";
    std::string changed;
    const auto data = [&](const char* key, std::string_view value) {
        return value.empty() ? "" : graphml_data(key, value, changed);
    };
    for (std::size_t v = 0; v < tree.order(); ++v)
        text += "    <node id=\"" + ids[v] + "\">" + graphml_data("label", tree.labels[v], changed)
                + data("original_id", ids.are_new() ? tree.ids[v] : "") + "</node>\n";
    for (std::size_t e = 0; e < tree.edges.size(); ++e)
        text += "    <edge source=\"" + ids[tree.edges[e].source] + "\" target=\""
                + ids[tree.edges[e].target] + "\">" + data("edge_label", tree.edge_label(e))
                + data("length", length_text(tree, e)) + "</edge>\n";
    if (!changed.empty())
        warn_of_loss("XML cannot hold control characters, so those in " + readers::quote(changed)
                     + " and any others are replaced; .dot keeps them");
    return text + "  </graph>\n</graphml>\n";
}

std::string to_dot(const labelled_tree& tree)
{
    warn_of_points(tree);
    warn_of_unrooted_mark(tree);
    // Graphviz keeps escapes and entities in a node's name as they are written.
    const written_ids ids(tree, [](std::string_view id) {
        return id.find_first_of("\\&") != readers::nowhere
               || std::any_of(id.begin(), id.end(), is_control);
    });
    const auto attribute = [](const char* name, std::string_view value) {
        return value.empty() ? "" : std::string(" [") + name + "=" + dot_value(value) + "]";
    };
    std::string text = tree.has_cycles ? "graph {\n" : "digraph {\n";
    for (std::size_t v = 0; v < tree.order(); ++v)
        text += "    " + dot_value(ids[v]) + " [label=" + dot_value(tree.labels[v]) + "]"
                + attribute("original_id", ids.are_new() ? tree.ids[v] : "") + "\n";
    for (std::size_t e = 0; e < tree.edges.size(); ++e)
        text += "    " + dot_value(ids[tree.edges[e].source]) + (tree.has_cycles ? " -- " : " -> ")
                + dot_value(ids[tree.edges[e].target]) + attribute("label", tree.edge_label(e))
                + attribute("length", length_text(tree, e)) + "\n";
    return text + "}\n";
}
} // namespace

std::string to_newick(const labelled_tree& tree, const std::string& separator)
{
    const hung_forest hung(tree, tree.root);
    assert(!tree.has_cycles);
    std::string text;
    const auto finish = [&](int v) {
        const std::string length =
            hung.parent[v] == no_vertex ? "" : length_text(tree, hung.edge[v]);
        const newick_place place = !text.empty() && text.back() == ')' ? newick_place::inner
                                   : hung.parent[v] == no_vertex       ? newick_place::alone
                                   : length.empty() && !tree.lengths.empty()
                                       ? newick_place::leaf_without_length
                                       : newick_place::leaf;
        text += newick_name(tree.labels[v], place);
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
        if (parent == no_vertex)
            text.append(";").append(separator);
        else
            text += parent == hung.order[i - 1] ? '(' : ',';
    }
    climb(hung.order.back(), no_vertex);
    return text + ";";
}

std::string topology_of(labelled_tree tree)
{
    tree.lengths.clear();
    for (const labelled_tree::edge& e : tree.edges)
        tree.labels.set(e.source, "");
    return to_newick(tree);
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
    return format == "swc" ? to_swc(tree) : to_newick_file(tree);
}
} // namespace mcst
