// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What every call of the library takes: a `labelled_tree` as a BGL graph, and the resources.

#ifndef COMMON_SUBTREE_MCST_KINDS_TREE_GRAPH_HPP
#define COMMON_SUBTREE_MCST_KINDS_TREE_GRAPH_HPP

#include "mcst/kinds/scoring.hpp"
#include "mcst/output/output.hpp"

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/maximum_common_subtree.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace mcst
{
/// Refers to a list of edges. A descriptor is a place in the tree's lists, so a vector's `data()`
/// is a property map.
template <class Direction>
struct graph_view
{
    struct traversal_category : boost::vertex_list_graph_tag, boost::edge_list_graph_tag
    {
    };
    using directed_category = Direction;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    using vertex_descriptor = int;
    using edge_descriptor = int;
    using vertex_iterator = boost::counting_iterator<int>;
    using edge_iterator = boost::counting_iterator<int>;
    using vertices_size_type = int;
    using edges_size_type = int;

    static int null_vertex() { return -1; }

    std::size_t order;
    const std::vector<readers::labelled_tree::edge>* ends;

    friend int num_vertices(const graph_view& g) { return static_cast<int>(g.order); }
    friend int num_edges(const graph_view& g) { return static_cast<int>(g.ends->size()); }
    friend std::pair<vertex_iterator, vertex_iterator> vertices(const graph_view& g)
    {
        return {0, num_vertices(g)};
    }
    friend std::pair<edge_iterator, edge_iterator> edges(const graph_view& g)
    {
        return {0, num_edges(g)};
    }
    friend int source(int e, const graph_view& g) { return (*g.ends)[e].source; }
    friend int target(int e, const graph_view& g) { return (*g.ends)[e].target; }
    friend boost::typed_identity_property_map<int> get(boost::vertex_index_t, const graph_view&)
    {
        return {};
    }
};

/// Its edges lead from parents to children, as `keep_direction` needs it.
using downward_graph = graph_view<boost::directed_tag>;

/// A tree with numbered labels.
struct tree_graph : graph_view<boost::undirected_tag>
{
    /// `source` must outlive this.
    tree_graph(const readers::labelled_tree& source, scoring& scores)
        : graph_view{source.order(), &source.edges}, tree(&source),
          vertex_labels(scores.numbers_of(source.labels)),
          edge_labels(scores.numbers_edges() ? source.edges.size() : 0)
    {
        for (std::size_t e = 0; e < edge_labels.size() && scores.weighs_edges(); ++e)
            edge_labels[e] = scores.number_of_edge(source.edge_label(e),
                                                   source.lengths.empty() ? 0 : source.lengths[e]);
    }

    const readers::labelled_tree* tree;
    std::vector<int> vertex_labels;
    std::vector<int> edge_labels; // Empty unless the scoring numbers edges.
};

/// The keywords for threads, memory and progress.
inline auto control_parameters(const match_options& given, progress_bar& bar)
{
    return boost::graph::threads(given.threads)
        .memory_limit(given.memory_mebibytes << 20)
        .progress(std::ref(bar));
}
} // namespace mcst

#endif
