// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Presents a `labelled_tree` as a BGL graph with numbered labels, without a copy of its edges.

#ifndef COMMON_SUBTREE_MCST_KINDS_TREE_GRAPH_HPP
#define COMMON_SUBTREE_MCST_KINDS_TREE_GRAPH_HPP

#include "mcst/kinds/scoring.hpp"

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace mcst
{
/// A descriptor is a place in the tree's lists, so a vector's `data()` is a property map.
struct tree_graph
{
    struct traversal_category : boost::vertex_list_graph_tag, boost::edge_list_graph_tag
    {
    };
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    using vertex_descriptor = int;
    using edge_descriptor = int;
    using vertex_iterator = boost::counting_iterator<int>;
    using edge_iterator = boost::counting_iterator<int>;
    using vertices_size_type = int;
    using edges_size_type = int;

    static int null_vertex() { return -1; }

    /// `source` must outlive this.
    tree_graph(const readers::labelled_tree& source, scoring& scores)
        : tree(&source), vertex_labels(scores.numbers_of(source.labels)),
          edge_labels(scores.numbers_edges() ? source.edges.size() : 0)
    {
        for (std::size_t e = 0; e < edge_labels.size() && scores.weighs_edges(); ++e)
            edge_labels[e] = scores.number_of_edge(source.edge_label(e),
                                                   source.lengths.empty() ? 0 : source.lengths[e]);
    }

    const readers::labelled_tree* tree;
    std::vector<int> vertex_labels;
    std::vector<int> edge_labels; // Empty unless the scoring numbers edges.

    friend int num_vertices(const tree_graph& g) { return static_cast<int>(g.tree->order()); }
    friend int num_edges(const tree_graph& g) { return static_cast<int>(g.tree->edges.size()); }
    friend std::pair<vertex_iterator, vertex_iterator> vertices(const tree_graph& g)
    {
        return {0, num_vertices(g)};
    }
    friend std::pair<edge_iterator, edge_iterator> edges(const tree_graph& g)
    {
        return {0, num_edges(g)};
    }
    friend int source(int e, const tree_graph& g) { return g.tree->edges[e].source; }
    friend int target(int e, const tree_graph& g) { return g.tree->edges[e].target; }
    friend boost::typed_identity_property_map<int> get(boost::vertex_index_t, const tree_graph&)
    {
        return {};
    }
};
} // namespace mcst

#endif
