// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/node_link.hpp"

namespace readers
{
namespace
{
using kind = nested_values::kind;
using value = nested_values::value;

/// Cytoscape keeps everything in "data".
value content_of(const nested_values& values, value element)
{
    const std::optional<value> data = values.find(element, {"data"});
    return data && !values.find(element, {"id", "source"}) && values.find(*data, {"id", "source"})
               ? *data
               : element;
}

/// D3 puts the whole node in an edge once it has run.
std::string end_named(const nested_values& values, value edge, const char* end, const char* synonym,
                      const source& from)
{
    const std::optional<value> found = values.find(edge, {end, synonym});
    if (!found)
        from.fail(values.line(edge), std::string("an edge has no ") + end);
    return values.name(values.find(*found, {"id"}).value_or(*found));
}
} // namespace

void offer_members(const nested_values& values, value node, int vertex, vertex_labels& labels)
{
    for_each_attribute(values, node, [&](std::string_view key, std::string_view text) {
        labels.offer(vertex, key, text);
    });
}

void add_node_link_graph(const nested_values& values, value graph, const std::vector<value>& nodes,
                         const std::vector<value>& edges, bool directed, tree_builder& out)
{
    const bool by_place =
        !nodes.empty() && !edges.empty() && values.kind_of(nodes[0]) == kind::object
        && !values.find(content_of(values, nodes[0]), {"id"})
        && is_digits(end_named(values, content_of(values, edges[0]), "source", "from", out.from));
    vertex_labels labels(out, {"label", "name"}, "key");
    for (const value element : nodes)
    {
        const value node = content_of(values, element);
        const std::string id =
            by_place
                ? std::to_string(out.tree.order())
                : values.name(values.find(node, {"id", "key", "name", "label"}).value_or(node));
        offer_members(values, node, out.add_node(id, values.line(node)), labels);
    }
    labels.finish();
    for (const value element : edges)
    {
        const value edge = content_of(values, element);
        const std::size_t line = values.line(edge);
        edge_attributes attributes;
        for_each_attribute(values, edge, [&](std::string_view key, std::string_view text) {
            attributes.offer(key, text);
        });
        const int source =
            out.end_of_edge("source", end_named(values, edge, "source", "from", out.from), line);
        const int target =
            out.end_of_edge("target", end_named(values, edge, "target", "to", out.from), line);
        attributes.add_edge(source, target, line, out);
    }
    out.finish_tree(direction_if(directed), values.line(graph));
}
} // namespace readers
