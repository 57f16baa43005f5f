// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/parsers.hpp"
#include "readers/strings.hpp"

#include <pugixml.hpp>

#include <array>
#include <unordered_map>
#include <utility>

namespace readers
{
namespace
{
bool is_element(pugi::xml_node node, std::string_view local_name)
{
    const std::string_view name = node.name();
    return name.substr(name.find(':') + 1) == local_name;
}

std::string text_of(pugi::xml_node element)
{
    std::string text;
    for (const pugi::xml_node part : element.children())
        if (part.type() == pugi::node_pcdata || part.type() == pugi::node_cdata)
            text += part.value();
    return std::string(trim(text));
}

/// Where the labels of nodes, or of edges, are found.
class label_keys
{
public:
    label_keys(pugi::xml_node root, std::string_view domain, std::string_view yed_element)
        : m_yed_element(yed_element)
    {
        for (const pugi::xml_node key : root.children())
        {
            if (!is_element(key, "key")
                || !is_one_of(key.attribute("for").as_string("all"), {domain, "all"}))
                continue;
            const char* const id = key.attribute("id").value();
            const std::string name = lower_case(key.attribute("attr.name").as_string(id));
            if (name != "label" && name != "name")
                continue;
            const std::size_t rank = m_rank_of[id] = name == "label" ? 0 : 1;
            m_defaults[rank] =
                text_of(key.find_child([](auto child) { return is_element(child, "default"); }));
        }
    }

    /// The first there is of: `label` data, `name` data, yEd's label, and the keys' defaults.
    std::optional<std::string> label_of(pugi::xml_node owner) const
    {
        std::array<std::optional<std::string>, 3> found;
        for (const pugi::xml_node data : owner.children())
        {
            if (!is_element(data, "data"))
                continue;
            const auto is_shown = [&](pugi::xml_node node) {
                return (is_element(node, m_yed_element) || is_element(node, "Label.Text"))
                       && !text_of(node).empty();
            };
            if (const auto key = m_rank_of.find(data.attribute("key").value());
                key != m_rank_of.end())
                found[key->second] = text_of(data);
            else if (const pugi::xml_node shown = data.find_node(is_shown))
                found[2] = text_of(shown);
        }
        for (std::optional<std::string>& label : found)
            if (label)
                return std::move(label);
        for (const std::string& label : m_defaults)
            if (!label.empty())
                return label;
        return std::nullopt;
    }

private:
    std::string_view m_yed_element;
    std::unordered_map<std::string_view, std::size_t> m_rank_of;
    std::array<std::string, 2> m_defaults;
};

/// Nested graphs are flattened into the outermost one.
class graphml_parser : pugi::xml_tree_walker
{
public:
    graphml_parser(std::string_view text, pugi::xml_node root, tree_builder& out)
        : m_text(text), m_out(out), m_node_keys(root, "node", "NodeLabel"),
          m_edge_keys(root, "edge", "EdgeLabel")
    {
    }

    void parse(pugi::xml_node graph)
    {
        const std::size_t first_line = line_of(graph);
        m_out.tree.name = graph.attribute("id").value();
        m_edges.clear();
        graph.traverse(*this);
        bool directed = lower_case(graph.attribute("edgedefault").value()) != "undirected";
        for (const auto& [edge, line] : m_edges)
        {
            const int source = end_of(edge, "source", line);
            m_out.add_edge(source, end_of(edge, "target", line),
                           m_edge_keys.label_of(edge).value_or(""), line);
            directed = directed || edge.attribute("directed").as_bool();
        }
        m_out.finish_tree(directed, first_line);
    }

private:
    bool for_each(pugi::xml_node& element) override
    {
        if (!is_element(element.parent(), "graph"))
            return true;
        if (is_element(element, "node"))
            add_node(element, line_of(element));
        else if (is_element(element, "edge"))
            m_edges.emplace_back(element, line_of(element));
        else if (is_element(element, "hyperedge"))
            m_out.from.fail(line_of(element), "a tree cannot have a hyperedge");
        return true;
    }

    void add_node(pugi::xml_node node, std::size_t line)
    {
        const std::string_view id = node.attribute("id").value();
        if (id.empty() || m_out.find_vertex(id))
            m_out.from.fail(line,
                            id.empty() ? "a node has no id" : "two nodes have the id " + quote(id));
        const int v = m_out.vertex_named(id, line);
        if (std::optional<std::string> label = m_node_keys.label_of(node))
            m_out.set_label(v, *label);
    }

    int end_of(pugi::xml_node edge, const char* end, std::size_t line) const
    {
        const std::string_view id = edge.attribute(end).value();
        const std::optional<int> v = m_out.find_vertex(id);
        if (!v)
            m_out.from.fail(line, std::string("the edge's ") + end + " " + quote(id)
                                      + " is not the id of any node");
        return *v;
    }

    /// Elements must be asked for in their order.
    std::size_t line_of(pugi::xml_node element)
    {
        const auto offset = static_cast<std::size_t>(element.offset_debug());
        m_line += line_at(m_text.substr(m_offset), offset - m_offset) - 1;
        m_offset = offset;
        return m_line;
    }

    std::string_view m_text;
    tree_builder& m_out;
    label_keys m_node_keys;
    label_keys m_edge_keys;
    std::vector<std::pair<pugi::xml_node, std::size_t>> m_edges;
    std::size_t m_offset = 0;
    std::size_t m_line = 1;
};
} // namespace

void parse_graphml(std::string_view text, tree_builder& out)
{
    pugi::xml_document document;
    const pugi::xml_parse_result result =
        document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!result)
        out.from.fail(line_at(text, static_cast<std::size_t>(result.offset)),
                      "broken XML: " + lower_case(result.description()));
    const pugi::xml_node root = document.document_element();
    if (!is_element(root, "graphml"))
        out.from.fail(line_at(text, static_cast<std::size_t>(root.offset_debug())),
                      "the outermost element is " + quote(root.name()) + ", not graphml");
    graphml_parser parser(text, root, out);
    for (const pugi::xml_node graph : root.children())
        if (is_element(graph, "graph"))
            parser.parse(graph);
}
} // namespace readers
