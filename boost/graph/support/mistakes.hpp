// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the compiler says about a call that cannot work.
//
// Whoever finds a mistake calls `explain` and goes on with a stand-in, so that one message comes
// out and no further errors follow from it.

#ifndef BOOST_GRAPH_SUPPORT_MISTAKES_HPP
#define BOOST_GRAPH_SUPPORT_MISTAKES_HPP

#include <boost/graph/support/config.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
enum class mistake
{
    no_vertex_list,
    no_edges,
    no_vertex_index,
    index_is_no_integer,
    unreadable_map,
    unwritable_map,
    unreadable_weights,
    weight_is_no_number,
    unfit_score,
    incomparable_labels,
    unfit_predicate,
    root_is_no_vertex,
    roots_without_vertices,
    unfit_candidates,
    cost_is_no_number,
    count_is_no_integer,
    unfit_progress,
    unfit_callback
};

template <mistake Made>
void explain()
{
    static_assert(
        Made != mistake::no_vertex_list,
        "the graph must model Vertex List Graph: copy an edge_list into an adjacency_list");
    static_assert(Made != mistake::no_edges,
                  "the graph must model Edge List Graph or Incidence Graph");
    static_assert(Made != mistake::no_vertex_index,
                  "the graph has no vertex_index, as with listS or setS vertices: pass an index "
                  "map with vertex_index1_map, vertex_index2_map or vertex_index_map");
    static_assert(Made != mistake::index_is_no_integer,
                  "an index map must give an integer for each vertex descriptor");
    static_assert(Made != mistake::unreadable_map,
                  "this map cannot be read with the descriptors that it is for: give a Readable "
                  "Property Map such as get(&bundle::member, g), a callable of one descriptor (not "
                  "of a bundle), or a container that the descriptors index");
    static_assert(Made != mistake::unwritable_map,
                  "this map cannot take the result: give a Writable Property Map, or give a named "
                  "container to the keyword in boost::graph");
    static_assert(Made != mistake::unreadable_weights,
                  "a weight map must be a callable of two descriptors, one of each graph, or a "
                  "Readable Property Map keyed on their std::pair; to weigh bundles or labels, use "
                  "make_label_weight_map with one map for each graph");
    static_assert(Made != mistake::weight_is_no_number,
                  "weights must be built-in integers or floating-point numbers");
    static_assert(
        Made != mistake::unfit_score,
        "the score of make_label_weight_map must be a callable of two labels, one of each graph");
    static_assert(Made != mistake::incomparable_labels,
                  "these labels cannot be compared with ==: give make_label_weight_map a score as "
                  "its third argument");
    static_assert(
        Made != mistake::unfit_predicate,
        "vertices_equivalent and edges_equivalent take a predicate of two descriptors, one of each "
        "graph; to compare bundles or labels, use make_property_map_equivalent");
    static_assert(Made != mistake::root_is_no_vertex,
                  "roots and keep_ancestry take a vertex descriptor of the first graph and one of "
                  "the second");
    static_assert(Made != mistake::roots_without_vertices,
                  "on two graphs, roots and keep_ancestry take two arguments");
    static_assert(Made != mistake::unfit_candidates,
                  "candidates must give a range of vertices of the second graph for each vertex of "
                  "the first");
    static_assert(Made != mistake::cost_is_no_number,
                  "a skip cost must be a built-in integer or floating-point number; for one cost a "
                  "vertex, use skip_cost1_map and skip_cost2_map");
    static_assert(Made != mistake::count_is_no_integer,
                  "threads, memory_limit and top_k take an integer");
    static_assert(Made != mistake::unfit_progress,
                  "progress takes a callable bool(double fraction) that returns false to cancel");
    static_assert(Made != mistake::unfit_callback,
                  "the callback takes two property maps, and may take the number of pairs as well; "
                  "it must return true to go on, or false to stop");
}

/// Takes the place of a map or callable that was refused.
struct stand_in
{
    template <class... Arguments>
    int operator()(const Arguments&...) const
    {
        return 0;
    }
};

/// `given` if it `Fits`. Otherwise the call does not compile, and this returns `other`.
template <bool Fits, mistake Otherwise, class Given, class Other = stand_in>
auto accept_if([[maybe_unused]] Given given, [[maybe_unused]] Other other = {})
{
    if constexpr (Fits)
        return given;
    else
    {
        explain<Otherwise>();
        return other;
    }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
