// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/parsers.hpp"
#include "readers/text/strings.hpp"
#include "readers/text/xml.hpp"
#include "readers/tree/attributes.hpp"

#include <map>
#include <utility>

namespace readers
{
namespace
{
/// Stands in for the key of the label that yEd shows, which has no name.
constexpr const char* yed_key = "yed";

/// The data of nodes, or of edges.
class graphml_keys
{
public:
    graphml_keys(pugi::xml_node root, std::string_view domain, std::string_view yed_element)
        : m_yed_element(yed_element)
    {
        constexpr std::size_t most_defaults = 100; // Each graph of the file is offered them all.
        for (const pugi::xml_node key : root.children())
        {
            if (!is_element(key, "key")
                || !is_one_of(key.attribute("for").as_string("all"), {domain, "all"}))
                continue;
            const char* const id = key.attribute("id").value();
            const std::string name = m_name_of[id] =
                shorten(key.attribute("attr.name").as_string(id), 200);
            if (std::string value = text_of(find_sibling(key.first_child(), "default"));
                !value.empty() && m_defaults.size() < most_defaults)
                m_defaults[name] = std::move(value);
        }
    }

    const std::map<std::string, std::string>& defaults() const { return m_defaults; }

    /// Calls `offer` with the name and the value of each.
    template <class Offer>
    void for_each_datum(pugi::xml_node owner, Offer offer) const
    {
        const auto is_shown = [&](pugi::xml_node node) {
            return (is_element(node, m_yed_element) || is_element(node, "Label.Text"))
                   && !trim(text_of(node)).empty();
        };
        for (const pugi::xml_node data : owner.children())
        {
            if (!is_element(data, "data"))
                continue;
            const char* const id = data.attribute("key").value();
            const std::string* const declared = m_name_of.find(id);
            // The search stops at a nested graph, whose nodes have searches of their own.
            const pugi::xml_node shown = data.find_node(
                [&](pugi::xml_node node) { return is_shown(node) || is_element(node, "graph"); });
            if (is_shown(shown))
                offer(yed_key, std::string(trim(text_of(shown))));
            else
                offer(declared == nullptr ? std::string_view(id) : *declared, text_of(data));
        }
    }

private:
    std::string_view m_yed_element;
    text_map<std::string> m_name_of;
    std::map<std::string, std::string> m_defaults;
};

/// Nested graphs are flattened into the outermost one.
class graphml_parser
{
public:
    graphml_parser(xml_file& file, tree_builder& out)
        : m_file(file), m_out(out), m_node_keys(file.root(), "node", "NodeLabel"),
          m_edge_keys(file.root(), "edge", "EdgeLabel")
    {
        for (const auto& [key, value] : m_edge_keys.defaults())
            m_edge_defaults.offer(key, value);
    }

    void parse(pugi::xml_node graph)
    {
        const std::size_t first_line = m_file.line_of(graph);
        m_out.tree.name = graph.attribute("id").value();
        vertex_labels labels(m_out, {"label", "name", yed_key}, "key");
        for (const auto& [key, value] : m_node_keys.defaults())
            labels.offer_default(key, value);
        std::vector<std::pair<pugi::xml_node, std::size_t>> edges;
        graph.find_node([&](pugi::xml_node element) {
            if (!is_element(element.parent(), "graph"))
                return false;
            if (is_element(element, "node"))
                add_node(element, labels);
            else if (is_element(element, "edge"))
                edges.emplace_back(element, m_file.line_of(element));
            else if (is_element(element, "hyperedge"))
                m_out.from.fail(m_file.line_of(element), "a tree cannot have a hyperedge");
            return false;
        });
        labels.finish();
        bool directed = lower_case(graph.attribute("edgedefault").value()) != "undirected";
        for (const auto& [edge, line] : edges)
        {
            add_edge(edge, line);
            directed = directed || edge.attribute("directed").as_bool();
        }
        m_out.finish_tree(direction_if(directed), first_line);
    }

private:
    void add_node(pugi::xml_node node, vertex_labels& labels)
    {
        const int v = m_out.add_node(node.attribute("id").value(), m_file.line_of(node));
        m_node_keys.for_each_datum(node, [&](std::string_view key, const std::string& value) {
            labels.offer(v, key, value);
        });
    }

    void add_edge(pugi::xml_node edge, std::size_t line)
    {
        edge_attributes attributes;
        m_edge_keys.for_each_datum(edge, [&](std::string_view key, const std::string& value) {
            attributes.offer(key == yed_key ? "name" : key, value);
        });
        attributes.complete_with(m_edge_defaults);
        const int source = m_out.end_of_edge("source", edge.attribute("source").value(), line);
        const int target = m_out.end_of_edge("target", edge.attribute("target").value(), line);
        attributes.add_edge(source, target, line, m_out);
    }

    xml_file& m_file;
    tree_builder& m_out;
    graphml_keys m_node_keys;
    graphml_keys m_edge_keys;
    edge_attributes m_edge_defaults;
};
} // namespace

void parse_graphml(std::string_view text, tree_builder& out)
{
    xml_file file(text, "graphml", out.from);
    graphml_parser parser(file, out);
    for (const pugi::xml_node graph : file.root().children())
        if (is_element(graph, "graph"))
            parser.parse(graph);
}
} // namespace readers
