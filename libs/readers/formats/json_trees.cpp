// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the trees in a JSON file.

#include "readers/formats/node_link.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/text/strings.hpp"

#include <cmath>
#include <utility>

namespace readers
{
namespace
{
class json_tree_finder
{
public:
    json_tree_finder(std::string_view text, tree_builder& out)
        : m_values(read_json(text, out.from)), m_out(out)
    {
    }

    void parse()
    {
        for (const value document : m_values.members(0))
        {
            const std::optional<value> inner =
                m_values.find(document, {"tree", "trees", "elements"});
            const value top = inner && !children_of(document) ? *inner : document;
            const bool is_list = m_values.kind_of(top) == kind::list;
            if (is_list && lists_parents(top))
                add_parent_list(top);
            else
                for (const value candidate : is_list ? m_values.members(top) : std::vector{top})
                    add_if_tree(candidate);
        }
        if (m_trees == 0)
            m_out.from.fail_as_treeless(
                0, "the JSON holds no tree: it has neither \"children\", nor \"nodes\" "
                   "with \"links\" or \"edges\"; --format any-json reads any JSON as a tree");
        if (m_first_skipped)
            m_out.from.warn(m_values.line(*m_first_skipped),
                            "skipped this value, and any others that are no trees");
    }

private:
    using kind = nested_values::kind;
    using value = nested_values::value;

    std::optional<value> children_of(value node) const
    {
        return m_values.find(node, {"children", "_children", "branchset", "contents"});
    }

    std::optional<value> parent_of(value node) const
    {
        return m_values.find(node, {"parent", "parentid", "parent_id"});
    }

    void add_if_tree(value candidate)
    {
        const std::optional<value> nodes = m_values.find(candidate, {"nodes"});
        const std::optional<value> edges = m_values.find(candidate, {"links", "edges"});
        if (nodes && edges)
        {
            const std::optional<value> directed = m_values.find(candidate, {"directed"});
            if (const std::optional<value> graph = m_values.find(candidate, {"graph"}))
                m_out.tree.name = m_values.text(m_values.find(*graph, {"name"}).value_or(*graph));
            add_node_link_graph(m_values, candidate, m_values.members(*nodes),
                                m_values.members(*edges),
                                !directed || m_values.text(*directed) != "false", m_out);
        }
        else if (children_of(unwrapped(candidate)) || is_lone_vertex(candidate))
            add_nested(candidate);
        else if (m_values.key(candidate) == "tree"
                 && starts_with(trim(m_values.text(candidate)), "("))
            add_newick(candidate);
        else
        {
            m_first_skipped = m_first_skipped.value_or(candidate);
            return;
        }
        ++m_trees;
    }

    bool is_lone_vertex(value node) const
    {
        return m_values.find(node, {"name", "id"})
               && (m_values.key(node) == "tree" || m_values.members(node).size() == 1);
    }

    /// treelib writes a vertex as {"its name": {"children": [...]}}.
    value unwrapped(value node) const
    {
        const value first = node + 1;
        const bool has_one_member =
            first < m_values.end(node) && m_values.end(first) == m_values.end(node);
        const bool is_wrapped = m_values.kind_of(node) == kind::object && has_one_member
                                && !children_of(node)
                                && (children_of(first) || m_values.find(first, {"data"}));
        return is_wrapped ? first : node;
    }

    void add_nested(value root)
    {
        vertex_labels labels(m_out, {"label", "name", "strain", "id"}, "key");
        std::vector<std::pair<value, std::optional<int>>> waiting{{root, std::nullopt}};
        std::vector<double> divergences;
        while (!waiting.empty())
        {
            const auto [written, parent] = waiting.back();
            waiting.pop_back();
            const value node = unwrapped(written);
            const int v = m_out.add_child(parent, m_values.line(node));
            if (m_values.kind_of(node) == kind::list)
                m_out.from.fail(m_values.line(node),
                                "a child is a list, where an object or a name is expected; "
                                "--format any-json reads any JSON as a tree");
            offer_members(m_values, node, v, labels);
            if (m_values.kind_of(node) == kind::text)
                labels.offer(v, "name", m_values.text(node));
            else if (node != written || (node != root && !m_values.key(node).empty()))
                labels.offer(v, "name", m_values.key(node));
            else if (const std::optional<value> id = m_values.find(node, {"id"});
                     id && m_values.kind_of(*id) == kind::list)
                labels.offer(v, "id", m_values.name(*id));
            // Auspice gives each vertex its divergence from the root, in place of a length.
            const edge_above above = edge_above_of(node);
            divergences.push_back(above.divergence);
            const double gained = parent ? above.divergence - divergences[*parent] : NAN;
            if (above.attributes.length().empty() && !std::isnan(gained))
                m_out.set_length(m_out.tree.edges.size() - 1, gained);
            else if (parent)
                m_out.read_length(above.attributes.length(), m_values.line(node));
            if (const std::optional<value> list = children_of(node))
            {
                const std::vector<value> children = m_values.members(*list);
                for (auto child = children.rbegin(); child != children.rend(); ++child)
                    if (m_values.kind_of(*child) != kind::null)
                        waiting.emplace_back(*child, v);
            }
        }
        labels.finish();
        m_out.finish_nested_tree();
    }

    /// What a vertex says of the edge to its parent.
    struct edge_above
    {
        edge_attributes attributes;
        double divergence = NAN;
    };

    edge_above edge_above_of(value child) const
    {
        edge_above above;
        for_each_attribute(m_values, child, [&](std::string_view key, std::string_view text) {
            if (key == "div")
                above.divergence = to_number(text).value_or(NAN);
            else if (names_length(key))
                above.attributes.offer(key, text);
        });
        return above;
    }

    /// As in the placement files of pplacer and EPA.
    void add_newick(value text)
    {
        record found;
        found.line = m_values.line(text);
        found.text = m_values.text(text);
        parse_newick(found, m_out);
    }

    /// As D3's stratify takes it: [{"id": 1}, {"id": 2, "parent": 1}].
    bool lists_parents(value list) const
    {
        const std::vector<value> rows = m_values.members(list);
        return std::any_of(rows.begin(), rows.end(),
                           [&](value row) { return parent_of(row).has_value(); })
               && std::none_of(rows.begin(), rows.end(),
                               [&](value row) { return children_of(row).has_value(); });
    }

    void add_parent_list(value list)
    {
        const std::vector<value> rows = m_values.members(list);
        vertex_labels labels(m_out, {"label", "name"}, "key");
        for (const value row : rows)
            offer_members(
                m_values, row,
                m_out.add_node(m_values.name(m_values.find(row, {"id", "name"}).value_or(row)),
                               m_values.line(row)),
                labels);
        labels.finish();
        for (int v = 0; v < static_cast<int>(rows.size()); ++v)
        {
            const std::optional<value> written = parent_of(rows[v]);
            const std::string name = written ? m_values.name(*written) : "";
            const std::optional<int> parent = m_out.find_vertex(name);
            if (!parent && !is_one_of(name, {"", "#", "0", "-1"}) && !means_no_value(name))
                m_out.from.fail(m_values.line(rows[v]),
                                "the parent " + quote(name) + " is not the id of any node");
            if (!parent || *parent == v)
                continue;
            m_out.add_edge(*parent, v, {}, m_values.line(rows[v]));
            m_out.read_length(edge_above_of(rows[v]).attributes.length(), m_values.line(rows[v]));
        }
        m_out.finish_tree(direction::to_children, m_values.line(list));
        ++m_trees;
    }

    nested_values m_values;
    tree_builder& m_out;
    std::size_t m_trees = 0;
    std::optional<value> m_first_skipped;
};
} // namespace

void parse_json(std::string_view text, tree_builder& out)
{
    json_tree_finder(text, out).parse();
}
} // namespace readers
