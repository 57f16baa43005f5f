// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/tree/tree_builder.hpp"

#include "readers/text/strings.hpp"

#include <boost/graph/common_subtree/forest/forest_defect.hpp>
#include <boost/graph/support/disjoint_parts.hpp>

#include <algorithm>
#include <limits>
#include <utility>

namespace readers
{
namespace engine = boost::graph::detail;

namespace
{
constexpr double no_length = std::numeric_limits<double>::quiet_NaN();

bool is_forest(const labelled_tree& tree)
{
    engine::disjoint_parts parts(static_cast<int>(tree.order()));
    return std::all_of(tree.edges.begin(), tree.edges.end(), [&](const labelled_tree::edge& e) {
        return parts.join(e.target, e.source);
    });
}

/// Gives every edge a label and a length, if any edge has one.
void pad_edges(labelled_tree& tree)
{
    if (!tree.edge_labels.empty())
        tree.edge_labels.resize(tree.edges.size());
    if (!tree.lengths.empty())
        tree.lengths.resize(tree.edges.size(), no_length);
}

void drop_marked_edges(labelled_tree& tree, const engine::flat_edges& marked)
{
    labelled_tree kept;
    for (std::size_t e = 0; e < marked.size(); ++e)
    {
        if (marked[e].source == engine::none)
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
        from.fail(0, "the labels take more than the limit of "
                         + std::to_string(max_file_bytes >> 20) + " MiB");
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

void tree_builder::finish_tree(bool directed, std::size_t line)
{
    if (tree.order() == 0)
        from.fail(line, "the graph has no vertices");
    m_vertex_of = {};
    pad_edges(tree);
    check_forest(directed);
    m_edge_lines = {};
    if (directed)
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

std::vector<labelled_tree> tree_builder::take_trees()
{
    return std::move(m_trees);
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

void tree_builder::check_forest(bool directed)
{
    if (is_forest(tree))
        return;
    engine::flat_edges ends;
    ends.reserve(tree.edges.size());
    for (const labelled_tree::edge& e : tree.edges)
        ends.push_back({e.source, e.target});
    if (const auto defect = engine::find_defect(static_cast<int>(tree.order()), ends, directed))
    {
        const labelled_tree::edge& e = tree.edges[defect->edge];
        tree.has_cycles = std::string_view(defect->what) == "a cycle";
        if (!tree.has_cycles || !options.allow_cycles)
            from.fail(
                m_edge_lines[defect->edge],
                std::string(options.allow_cycles ? "not a simple graph" : "not a tree")
                    + ": the edge from " + quote(tree.ids[e.source]) + " to "
                    + quote(tree.ids[e.target]) + " makes " + defect->what
                    + (tree.has_cycles ? "; --match subgraph compares graphs with cycles" : ""));
    }
    drop_marked_edges(tree, ends);
}

void tree_builder::choose_root()
{
    for (const auto end : {&labelled_tree::edge::target, &labelled_tree::edge::source})
    {
        std::vector<bool> is_end(tree.order());
        for (const labelled_tree::edge& e : tree.edges)
            is_end[e.*end] = true;
        tree.has_one_root = std::count(is_end.begin(), is_end.end(), false) == 1;
        const auto first = std::find(is_end.begin(), is_end.end(), false);
        if (first != is_end.end() && (tree.has_one_root || end == &labelled_tree::edge::target))
            tree.root = static_cast<int>(first - is_end.begin());
        if (tree.has_one_root)
            return;
    }
}
} // namespace readers
