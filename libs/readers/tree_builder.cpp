// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/tree_builder.hpp"

#include "readers/strings.hpp"

#include <boost/graph/common_subtree/forest/forest_defect.hpp>

#include <algorithm>
#include <utility>

namespace readers
{
namespace engine = boost::graph::detail;

void tree_builder::expect_vertices(std::size_t count, std::size_t line) const
{
    if (count > max_file_vertices)
        from.fail(line, "the file has more than the limit of " + std::to_string(max_file_vertices)
                            + " vertices or edges");
}

int tree_builder::add_vertex(std::string id, std::string label, std::size_t line)
{
    expect_vertices(++m_vertices, line);
    tree.vertices.push_back({std::move(id), std::move(label)});
    return static_cast<int>(tree.vertices.size()) - 1;
}

int tree_builder::vertex_named(std::string_view id, std::size_t line)
{
    const auto [known, is_new] = m_vertex_of.try_emplace(std::string(id));
    if (is_new)
        known->second = add_vertex(known->first, known->first, line);
    return known->second;
}

std::optional<int> tree_builder::find_vertex(std::string_view id) const
{
    const auto known = m_vertex_of.find(std::string(id));
    return known == m_vertex_of.end() ? std::nullopt : std::optional(known->second);
}

void tree_builder::add_edge(int source, int target, std::string label, std::size_t line)
{
    expect_vertices(tree.edges.size() / 2, line);
    tree.edges.push_back({source, target, std::move(label)});
    m_edge_lines.push_back(line);
}

void tree_builder::finish_tree(bool directed, std::size_t line)
{
    if (tree.vertices.empty())
        from.fail(line, "the graph has no vertices");
    check_forest(directed);
    if (directed)
        choose_root();
    tree.entry = m_entries + 1;
    if (wants_next())
        m_trees.push_back(std::move(tree));
    skip_tree();
}

void tree_builder::skip_tree()
{
    ++m_entries;
    tree = {};
    m_vertex_of = decltype(m_vertex_of)(); // `clear` would take time for every bucket again.
    m_edge_lines.clear();
}

std::vector<labelled_tree> tree_builder::take_trees()
{
    if (m_entries == 0)
        from.fail(0, "the file holds no tree");
    if (options.only_entry > m_entries)
        from.fail(0, "there is no entry " + std::to_string(options.only_entry) + "; the last is "
                         + std::to_string(m_entries));
    if (m_trees.empty())
        from.fail(0, options.only_entry == 0
                         ? "no entry can be read"
                         : "entry " + std::to_string(options.only_entry) + " cannot be read");
    return std::move(m_trees);
}

void tree_builder::check_forest(bool directed)
{
    const int order = static_cast<int>(tree.vertices.size());
    std::vector<engine::flat_edge> ends;
    ends.reserve(tree.edges.size());
    for (const labelled_tree::edge& e : tree.edges)
        ends.push_back({e.source, e.target});
    if (engine::flat_forest forest; engine::peel_forest(order, ends, forest))
        return;
    if (const auto defect = engine::find_defect(order, ends, directed))
    {
        const labelled_tree::edge& e = tree.edges[defect->edge];
        from.fail(m_edge_lines[defect->edge],
                  "not a tree: the edge from " + quote(tree.vertices[e.source].id) + " to "
                      + quote(tree.vertices[e.target].id) + " makes " + defect->what);
    }
    std::vector<labelled_tree::edge> kept;
    for (std::size_t e = 0; e < ends.size(); ++e)
        if (ends[e].source != engine::none)
            kept.push_back(std::move(tree.edges[e]));
    tree.edges = std::move(kept);
}

void tree_builder::choose_root()
{
    for (const auto end : {&labelled_tree::edge::target, &labelled_tree::edge::source})
    {
        std::vector<bool> is_end(tree.vertices.size());
        for (const labelled_tree::edge& e : tree.edges)
            is_end[e.*end] = true;
        tree.has_one_root = std::count(is_end.begin(), is_end.end(), false) == 1;
        if (tree.has_one_root || end == &labelled_tree::edge::target)
            tree.root =
                static_cast<int>(std::find(is_end.begin(), is_end.end(), false) - is_end.begin());
        if (tree.has_one_root)
            return;
    }
}
} // namespace readers
