// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The one graph type that the library is given, and the numbers of its labels.

#ifndef COMMON_SUBTREE_PYTHON_TREES_GRAPH_HPP
#define COMMON_SUBTREE_PYTHON_TREES_GRAPH_HPP

#include "python/module.hpp"

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>

#include <array>
#include <optional>
#include <utility>
#include <vector>

namespace python::trees
{
/// A descriptor is a place in the lists. It holds no Python object, so it is in no reference cycle.
struct graph
{
    struct traversal_category : boost::vertex_list_graph_tag, boost::edge_list_graph_tag
    {
    };
    using directed_category = boost::directed_tag; // Ignored without keep_direction.
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using vertex_descriptor = int;
    using edge_descriptor = int;
    using vertex_iterator = boost::counting_iterator<int>;
    using edge_iterator = boost::counting_iterator<int>;
    using vertices_size_type = int;
    using edges_size_type = int;

    static int null_vertex() { return -1; }

    std::vector<std::array<int, 2>> ends;
    // Each graph numbers its own labels from 0. Without labels, all numbers are 0.
    std::vector<int> vertex_labels;
    std::vector<int> edge_labels;
    std::optional<int> root;

    friend int num_vertices(const graph& g) { return static_cast<int>(g.vertex_labels.size()); }
    friend int num_edges(const graph& g) { return static_cast<int>(g.ends.size()); }
    friend std::pair<vertex_iterator, vertex_iterator> vertices(const graph& g)
    {
        return {0, num_vertices(g)};
    }
    friend std::pair<edge_iterator, edge_iterator> edges(const graph& g)
    {
        return {0, num_edges(g)};
    }
    friend int source(int e, const graph& g) { return g.ends[e][0]; }
    friend int target(int e, const graph& g) { return g.ends[e][1]; }
    friend boost::typed_identity_property_map<int> get(boost::vertex_index_t, const graph&)
    {
        return {};
    }
};

/// Python's `Graph._parts`, which must outlive this.
struct graph_parts
{
    explicit graph_parts(nb::handle parts);

    const graph& shape;
    nb::handle nodes; // A tuple, or None where the nodes are 0 to n - 1.
    nb::handle keys;  // Likewise. Stands for the nodes in a dict.
    // Dicts from a label to its number, or None without labels.
    nb::handle vertex_numbers;
    nb::handle edge_numbers;
};

/// The Python code passes its checked arguments in tuples, which are the quickest to build.
nb::handle item_of(nb::handle tuple, int place);

/// The entry of `graph_parts::nodes` or `keys` for a vertex.
nb::object node_at(nb::handle nodes, int vertex);

/// Gives `labels`, which the dict `own` has numbered, the numbers of the dict `wanted`. Labels that
/// it lacks get numbers past its own. The label None gets `number_of_none`, if there is one.
std::vector<int> renumber(const std::vector<int>& labels, nb::handle own, nb::handle wanted,
                          std::optional<int> number_of_none = std::nullopt);

void bind_graph(nb::module_& module);
} // namespace python::trees

#endif
