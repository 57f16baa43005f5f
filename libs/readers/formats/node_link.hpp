// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A graph as a list of nodes and a list of edges, in JSON or GML.

#ifndef COMMON_SUBTREE_READERS_FORMATS_NODE_LINK_HPP
#define COMMON_SUBTREE_READERS_FORMATS_NODE_LINK_HPP

#include "readers/text/nested_values.hpp"
#include "readers/text/strings.hpp"
#include "readers/tree/attributes.hpp"

#include <vector>

namespace readers
{
/// Calls `visit` with the key and the text of each member of a node or an edge, and of each member
/// of the objects in which Nextstrain, Cytoscape and others keep its attributes.
template <class Visit>
void for_each_attribute(const nested_values& values, nested_values::value owner, Visit visit)
{
    using kind = nested_values::kind;
    for (auto member = owner + 1; member < values.end(owner); member = values.end(member))
    {
        if (values.kind_of(member) == kind::text)
            visit(values.key(member), values.text(member));
        else if (is_one_of(values.key(member), {"node_attrs", "attr", "attributes", "data"})
                 && values.kind_of(member) == kind::object)
            for (const nested_values::value attribute : values.members(member))
                if (const auto text = values.find(attribute, {"value"}).value_or(attribute);
                    values.kind_of(text) == kind::text)
                    visit(values.key(attribute), values.text(text));
    }
}

void offer_members(const nested_values& values, nested_values::value node, int vertex,
                   vertex_labels& labels);

/// An edge names its ends by their `id` or, where nodes have none, by their name or their place.
void add_node_link_graph(const nested_values& values, nested_values::value graph,
                         const std::vector<nested_values::value>& nodes,
                         const std::vector<nested_values::value>& edges, bool directed,
                         tree_builder& out);
} // namespace readers

#endif
