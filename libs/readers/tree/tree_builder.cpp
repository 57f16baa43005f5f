// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/tree/tree_builder.hpp"

#include "readers/text/strings.hpp"
#include "readers/tree/components.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <limits>
#include <utility>

namespace readers
{
namespace
{
constexpr double no_length = std::numeric_limits<double>::quiet_NaN();

/// Gives every edge a label and a length, if any edge has one.
void pad_edges(labelled_tree& tree)
{
    if (!tree.edge_labels.empty())
        tree.edge_labels.resize(tree.edges.size());
    if (!tree.lengths.empty())
        tree.lengths.resize(tree.edges.size(), no_length);
}

void drop_marked_edges(labelled_tree& tree, const std::vector<bool>& is_marked)
{
    labelled_tree kept;
    for (std::size_t e = 0; e < is_marked.size(); ++e)
    {
        if (is_marked[e])
            continue;
        kept.edges.push_back(tree.edges[e]);
        if (!tree.edge_labels.empty())
            kept.edge_labels.push_back(tree.edge_labels[e]);
        if (!tree.lengths.empty())
            kept.lengths.push_back(tree.lengths[e]);
    }
    tree.edges = std::move(kept.edges);
    tree.edge_labels = std::move(kept.edge_labels);
    tree.lengths = std::move(kept.lengths);
}

} // namespace

labelled_tree adjust(labelled_tree tree, const read_options& options, const source& from)
{
    if (options.contract && tree.has_cycles)
        from.fail(0, "--contract is for trees, and this graph has a cycle");
    if (options.leaves_only)
    {
        const std::vector<bool> is_leaf = find_leaves(tree);
        for (std::size_t v = 0; v < tree.order(); ++v)
            if (!is_leaf[v])
                tree.labels.set(v, {});
    }
    if (options.equate_underscores)
        tree.labels.replace('_', ' ');
    if (options.contract)
        return contract(tree);
    return tree;
}

int tree_builder::add_vertex(std::string_view id, std::string_view label, std::size_t line)
{
    check_vertex_count(++m_vertices, line, from);
    tree.ids.push_back(id);
    tree.labels.push_back(label);
    return static_cast<int>(tree.order()) - 1;
}

int tree_builder::add_child(std::optional<int> parent, std::size_t line)
{
    check_vertex_count(++m_vertices, line, from);
    const auto child = static_cast<int>(tree.order());
    tree.labels.push_back({});
    if (parent)
        tree.edges.push_back({*parent, child});
    return child;
}

int tree_builder::vertex_named(std::string_view id, std::size_t line)
{
    const auto next = static_cast<int>(tree.order());
    const int known = m_vertex_of.insert(tree.ids, id, next);
    return known == next ? add_vertex(id, id, line) : known;
}

int tree_builder::add_node(std::string_view id, std::size_t line)
{
    if (id.empty())
        from.fail(line, "a node has no id");
    const auto next = static_cast<int>(tree.order());
    if (vertex_named(id, line) != next)
        from.fail(line, "two nodes have the id " + quote(id));
    return next;
}

std::optional<int> tree_builder::find_vertex(std::string_view id) const
{
    const int known = m_vertex_of.find(tree.ids, id);
    return known == text_index::absent ? std::nullopt : std::optional(known);
}

int tree_builder::end_of_edge(std::string_view end, std::string_view id, std::size_t line) const
{
    const std::optional<int> v = find_vertex(id);
    if (!v)
        from.fail(line, "the edge's " + std::string(end) + " " + quote(id)
                            + " is not the id of any node");
    return *v;
}

/// A default or a translation can put one long name on every vertex.
void tree_builder::count_label(std::string_view label)
{
    m_label_bytes += label.size();
    if (m_label_bytes > max_file_bytes)
        from.fail_past_limit(0, "the labels take more", max_file_bytes >> 20, "MiB");
}

void tree_builder::set_label(int vertex, std::string_view label)
{
    count_label(label);
    tree.labels.set(vertex, label);
}

void tree_builder::add_edge(int source, int target, std::string_view label, std::size_t line)
{
    check_vertex_count(tree.edges.size() / 2, line, from);
    if (!label.empty())
    {
        count_label(label);
        tree.edge_labels.resize(tree.edges.size());
        tree.edge_labels.push_back(label);
    }
    tree.edges.push_back({source, target});
    m_edge_lines.push_back(static_cast<std::uint32_t>(line));
}

void tree_builder::set_length(std::size_t edge, double length)
{
    if (tree.lengths.size() <= edge)
    {
        tree.lengths.reserve(tree.edges.capacity());
        tree.lengths.resize(edge + 1, no_length);
    }
    tree.lengths[edge] = length;
}

void tree_builder::read_length(std::string_view text, std::size_t line)
{
    assert(!tree.edges.empty());
    text = trim(text);
    if (text.empty())
        return;
    if (const std::optional<double> length = to_number(text))
        set_length(tree.edges.size() - 1, *length);
    else if (!means_no_value(text) && !std::exchange(m_has_bad_length, true))
        from.warn(line, "the length " + quote(text)
                            + " is not a number; it is left out, as are any others like it");
}

void tree_builder::finish_tree(direction arcs, std::size_t line)
{
    if (tree.order() == 0)
        from.fail(line, "the graph has no vertices");
    m_vertex_of = {};
    pad_edges(tree);
    check_forest(arcs);
    m_edge_lines = {};
    if (arcs != direction::none)
        choose_root();
    keep_tree();
}

void tree_builder::finish_nested_tree()
{
    pad_edges(tree);
    make_ids();
    tree.has_one_root = tree.edges.size() + 1 == tree.order();
    keep_tree();
}

void tree_builder::finish_nested_network(const std::vector<int>& first_copy, std::size_t line)
{
    assert(first_copy.size() == tree.order());
    text_list labels;
    std::vector<int> merged(tree.order());
    for (std::size_t v = 0; v < tree.order(); ++v)
    {
        const bool is_first = first_copy[v] == static_cast<int>(v);
        merged[v] = is_first ? static_cast<int>(labels.size()) : merged[first_copy[v]];
        if (is_first)
            labels.push_back(tree.labels[v]);
        else if (!tree.labels[v].empty())
            labels.set(merged[v], tree.labels[v]);
    }
    tree.labels = std::move(labels);
    for (labelled_tree::edge& e : tree.edges)
        e = {merged[e.source], merged[e.target]};
    m_edge_lines.assign(tree.edges.size(), static_cast<std::uint32_t>(line));
    make_ids();
    finish_tree(direction::to_children, line);
}

void tree_builder::keep_tree()
{
    m_trees.push_back(adjust(std::move(tree), options, from));
    tree = {};
}

void tree_builder::make_ids()
{
    const text_list& labels = tree.labels;
    const auto order = static_cast<int>(tree.order());
    std::size_t named = 0;
    for (int v = 0; v < order; ++v)
        named += labels[v].empty() ? 0 : 1;
    text_index first_with;
    first_with.reserve(named);
    std::vector<bool> is_repeated(order);
    bool may_clash = false;
    for (int v = 0; v < order; ++v)
    {
        if (labels[v].empty())
            continue;
        if (const int first = first_with.insert(labels, labels[v], v); first != v)
            is_repeated[v] = is_repeated[first] = true;
        may_clash = may_clash || contains(labels[v], '#');
    }

    tree.ids.reserve(order);
    std::string id;
    for (int v = 0; v < order; ++v)
    {
        id = labels[v];
        if (id.empty() || is_repeated[v])
            do
                id.append(1, '#').append(std::to_string(v + 1));
            while (may_clash && first_with.find(labels, id) != text_index::absent);
        tree.ids.push_back(id);
    }
}

void tree_builder::check_forest(direction arcs)
{
    std::optional<std::size_t> closing = find_closing_edge(tree);
    if (closing)
    {
        if (merge_opposite_arcs(arcs))
            arcs = direction::none; // A graph that has edges both ways is no hierarchy.
        closing = find_closing_edge(tree);
    }
    tree.has_cycles = closing.has_value();
    if (options.allow_cycles || (!closing && arcs != direction::to_children))
        return;
    if (arcs != direction::none)
        report_two_parents(arcs);
    if (closing)
        refuse_edge(*closing, "a cycle; --match subgraph compares graphs with cycles");
}

/// Keeps the first of two opposite arcs, and refuses loops and other parallel edges. True if any
/// were merged.
bool tree_builder::merge_opposite_arcs(direction arcs)
{
    std::vector<std::array<int, 3>> sorted; // The lower end, the higher end and the edge.
    sorted.reserve(tree.edges.size());
    for (std::size_t e = 0; e < tree.edges.size(); ++e)
    {
        const auto [source, target] = tree.edges[e];
        if (source == target)
            refuse_edge(e, "a loop");
        sorted.push_back({std::min(source, target), std::max(source, target), static_cast<int>(e)});
    }
    std::sort(sorted.begin(), sorted.end());
    std::vector<bool> is_dropped(sorted.size());
    bool has_warned = false;
    for (std::size_t i = 1; i < sorted.size(); ++i)
    {
        if (sorted[i][0] != sorted[i - 1][0] || sorted[i][1] != sorted[i - 1][1])
            continue;
        const int first = sorted[i - 1][2];
        const int later = sorted[i][2];
        if (arcs == direction::none || is_dropped[first]
            || tree.edges[first].source != tree.edges[later].target)
            refuse_edge(later, "a parallel edge");
        is_dropped[later] = true;
        const bool says_more =
            (!tree.edge_label(later).empty() && tree.edge_label(later) != tree.edge_label(first))
            || (!tree.lengths.empty() && !std::isnan(tree.lengths[later])
                && tree.lengths[later] != tree.lengths[first]);
        if (says_more && !std::exchange(has_warned, true))
            from.warn(m_edge_lines[later],
                      name_edge(later)
                          + " is merged with its opposite; the first one's label and length hold");
    }
    drop_marked_edges(tree, is_dropped);
    std::size_t kept = 0;
    for (std::size_t e = 0; e < is_dropped.size(); ++e)
        if (!is_dropped[e])
            m_edge_lines[kept++] = m_edge_lines[e];
    return kept < is_dropped.size();
}

std::string tree_builder::name_edge(std::size_t edge) const
{
    return "the edge from " + quote(tree.ids[tree.edges[edge].source]) + " to "
           + quote(tree.ids[tree.edges[edge].target]);
}

void tree_builder::refuse_edge(std::size_t edge, const std::string& defect) const
{
    from.fail(m_edge_lines[edge], (options.allow_cycles ? "not a simple graph: " : "not a tree: ")
                                      + name_edge(edge) + " makes " + defect);
}

/// The first edge that gives a vertex a second parent is a fault if there is a cycle, and else
/// worth a warning.
void tree_builder::report_two_parents(direction arcs) const
{
    edge_end parent = &labelled_tree::edge::source;
    edge_end child = &labelled_tree::edge::target;
    // A hierarchy has fewer roots than leaves, which tells the way that its edges lead.
    if (arcs != direction::to_children
        && vertices_without(child, tree).size() > vertices_without(parent, tree).size())
        std::swap(parent, child);
    constexpr int no_parent = -1;
    std::vector<int> parent_of(tree.order(), no_parent);
    for (std::size_t e = 0; e < tree.edges.size(); ++e)
    {
        const labelled_tree::edge& ends = tree.edges[e];
        const int first = std::exchange(parent_of[ends.*child], ends.*parent);
        if (first == no_parent)
            continue;
        const std::string fact = quote(tree.ids[ends.*child]) + " has two parents, "
                                 + quote(tree.ids[first]) + " and " + quote(tree.ids[ends.*parent]);
        if (!tree.has_cycles)
            return from.warn(m_edge_lines[e], fact + ", so the edges lead from no one root");
        const char* const way_out = arcs == direction::presumed
                                        ? ", or give --match subgraph if this is a graph with "
                                          "cycles whose edges have no direction"
                                        : "";
        from.fail(m_edge_lines[e], "not a tree: " + fact + "; keep one parent for each" + way_out);
    }
}

void tree_builder::choose_root()
{
    for (const edge_end end : {&labelled_tree::edge::target, &labelled_tree::edge::source})
        if (const std::vector<int> roots = vertices_without(end, tree); roots.size() == 1)
        {
            tree.has_one_root = true;
            tree.root = roots[0];
            return;
        }
    const edge_end child = find_child_end(tree).value_or(&labelled_tree::edge::target);
    tree.root = first_vertex_without(child, tree).value_or(tree.root);
}
} // namespace readers
