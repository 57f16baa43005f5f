// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/newick_text.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/text/strings.hpp"
#include "readers/text/xml.hpp"

namespace readers
{
namespace
{
/// Line breaks in attributes are kept, so that a label that was wrapped can be joined again.
constexpr unsigned nexml_options = pugi::parse_default & ~pugi::parse_wconv_attribute;

std::string unwrapped_label(std::string_view label)
{
    return replace_all(contains(label, '\n') ? join_lines(label) : std::string(label), "\t", " ");
}

class nexml_parser
{
public:
    nexml_parser(std::string_view text, tree_builder& out)
        : m_file(text, "nexml", out.from, nexml_options), m_out(out)
    {
    }

    void parse()
    {
        for (const pugi::xml_node block : m_file.root().children())
            for (const pugi::xml_node otu : block.children())
                if (const char* const id = otu.attribute("id").value(); is_element(otu, "otu"))
                    m_taxa[id] = otu.attribute("label").as_string(id);
        for (const pugi::xml_node block : m_file.root().children())
            for (const pugi::xml_node graph : block.children())
            {
                if (is_element(graph, "network") && !m_out.options.allow_cycles)
                    m_out.from.warn(
                        m_file.line_of(graph),
                        "skipped a network, which is no tree; --match subgraph reads it");
                else if (is_element(block, "trees")
                         && is_one_of(local_name(graph), {"tree", "network"}))
                    add_graph(graph);
            }
    }

private:
    void add_graph(pugi::xml_node graph)
    {
        const std::size_t line = m_file.line_of(graph);
        m_out.tree.name =
            unwrapped_label(graph.attribute("label").as_string(graph.attribute("id").value()));
        m_out.tree.marked_unrooted = true;
        for (const pugi::xml_node node : graph.children())
            if (is_element(node, "node"))
                add_node(node);
        for (const pugi::xml_node edge : graph.children())
            if (is_element(edge, "edge"))
                add_edge(edge);
        for (const labelled_tree::edge& e : m_out.tree.edges)
            if (const std::string_view label = m_out.tree.labels[e.source];
                !label.empty() && label.size() < 100 && is_support_value(label))
                m_out.set_label(e.source, {});
        m_out.finish_tree(direction::to_children, line);
    }

    void add_node(pugi::xml_node node)
    {
        const std::size_t line = m_file.line_of(node);
        const int v = m_out.add_node(node.attribute("id").value(), line);
        std::string_view label = node.attribute("label").value();
        if (const pugi::xml_attribute otu = node.attribute("otu"))
        {
            const std::string_view* const taxon = m_taxa.find(otu.value());
            if (taxon == nullptr)
                m_out.from.fail(line, "the node's otu " + quote(otu.value())
                                          + " is not the id of any otu");
            if (label.empty() || *taxon != otu.value())
                label = *taxon;
        }
        m_out.set_label(v, unwrapped_label(label));
        if (node.attribute("root").as_bool())
            m_out.tree.marked_unrooted = false;
    }

    void add_edge(pugi::xml_node edge)
    {
        const std::size_t line = m_file.line_of(edge);
        const int source = m_out.end_of_edge("source", edge.attribute("source").value(), line);
        m_out.add_edge(source, m_out.end_of_edge("target", edge.attribute("target").value(), line),
                       {}, line);
        m_out.read_length(edge.attribute("length").value(), line);
    }

    xml_file m_file;
    tree_builder& m_out;
    text_map<std::string_view> m_taxa; // From id to name.
};
} // namespace

void parse_nexml(std::string_view text, tree_builder& out)
{
    nexml_parser(text, out).parse();
}
} // namespace readers
