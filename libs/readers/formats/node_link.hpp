// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A graph as a list of nodes and a list of edges, in JSON or GML.

#ifndef COMMON_SUBTREE_READERS_FORMATS_NODE_LINK_HPP
#define COMMON_SUBTREE_READERS_FORMATS_NODE_LINK_HPP

#include "readers/text/nested_values.hpp"
#include "readers/tree/attributes.hpp"

#include <vector>

namespace readers
{
/// Offers a vertex's members, and those of the objects in which Nextstrain, Cytoscape and others
/// keep its attributes.
void offer_members(const nested_values& values, nested_values::value node, int vertex,
                   vertex_labels& labels);

/// An edge names its ends by their `id` or, where nodes have none, by their name or their place.
void add_node_link_graph(const nested_values& values, nested_values::value graph,
                         const std::vector<nested_values::value>& nodes,
                         const std::vector<nested_values::value>& edges, bool directed,
                         tree_builder& out);
} // namespace readers

#endif
