// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Calls with BGL's archetypes, which offer no more than their concepts promise. They must compile.

#include <boost/concept_archetype.hpp>
#include <boost/graph/all_maximum_common_subtrees.hpp>
#include <boost/graph/block_cut_tree.hpp>
#include <boost/graph/common_pieces.hpp>
#include <boost/graph/graph_archetypes.hpp>
#include <boost/graph/maximum_agreement_subtree.hpp>
#include <boost/graph/maximum_common_bbp_subgraph.hpp>
#include <boost/graph/maximum_common_embedding.hpp>
#include <boost/graph/subtree_occurrences.hpp>
#include <boost/graph/tree_difference.hpp>

#include <utility>

namespace bg = boost::graph;

using vertex = boost::default_constructible_archetype<
    boost::sgi_assignable_archetype<boost::equality_comparable_archetype<>>>;

template <class Key, class Value>
using readable = boost::readable_property_map_archetype<Key, Value>;

template <class Direction>
using listed = boost::vertex_list_graph_archetype<
    vertex, Direction, boost::allow_parallel_edge_tag,
    boost::incidence_graph_archetype<vertex, Direction, boost::allow_parallel_edge_tag>>;

template <class Graph>
void call_all(const Graph& g)
{
    using edge = typename boost::graph_traits<Graph>::edge_descriptor;
    const readable<vertex, std::size_t> index;
    const readable<vertex, int> labels;
    const vertex root;
    const auto indexed = bg::vertex_index1_map(index).vertex_index2_map(index);
    const auto labelled = indexed.vertex_weight_map(bg::make_label_weight_map(labels, labels));

    bg::maximum_common_subtree(g, g, readable<std::pair<vertex, vertex>, double>(),
                               readable<std::pair<edge, edge>, int>(), index, index);
    bg::maximum_common_subtree(
        g, g,
        labelled.roots(root, root)
            .isomorphism_map(boost::writable_property_map_archetype<vertex, vertex>()));
    bg::maximum_common_embedding(g, g, labelled.skip_cost1_map(labels));
    bg::all_maximum_common_subtrees(
        g, g, [](auto, auto) { return true; }, labelled);
    bg::maximum_agreement_subtree(g, g, labels, labels, indexed);
    bg::maximum_common_bbp_subgraph(g, g, labelled);
    bg::common_pieces(g, g, labelled.match_by(bg::match_kind::subgraph));
    bg::subtree_occurrences(g, g, labelled);
    bg::tree_difference(g, g, labels, labels, indexed.keep_ancestry(root, root).keep_order());
    bg::block_cut_tree(g, bg::vertex_index_map(index));
}

template void call_all(const listed<boost::directed_tag>&);
template void call_all(const listed<boost::undirected_tag>&);

using with_index = boost::property_graph_archetype<listed<boost::directed_tag>,
                                                   boost::vertex_index_t, std::size_t>;

void call_with_own_index(const with_index& g)
{
    bg::maximum_common_subtree(g, g);
}
