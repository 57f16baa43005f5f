// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What a user's graph and its index map must be, and what they offer.

#ifndef BOOST_GRAPH_SUPPORT_GRAPH_CHECKS_HPP
#define BOOST_GRAPH_SUPPORT_GRAPH_CHECKS_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/graph/support/map_access.hpp>
#include <boost/graph/support/named_parameters.hpp>
// Its functions take a `std::vector`, so only a declaration before the call can find them.
#include <boost/graph/vector_as_graph.hpp>

#include <type_traits>
#include <utility>

namespace boost
{
template <class Graph, class EdgePredicate, class VertexPredicate>
class filtered_graph;
template <class Graph, class GraphReference>
class reverse_graph;
} // namespace boost

// These look for a graph's functions as BGL's concepts do, in its own namespaces alone.
namespace boost::graph::detail::by_argument
{
void vertices();
void num_edges();
void out_degree();

template <class Graph>
using result_of_vertices = decltype(vertices(std::declval<const Graph&>()));
template <class Graph>
using result_of_num_edges = decltype(num_edges(std::declval<const Graph&>()));
template <class Graph>
using result_of_out_degree = decltype(out_degree(
    std::declval<typename graph_traits<Graph>::vertex_descriptor>(), std::declval<const Graph&>()));
} // namespace boost::graph::detail::by_argument

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Graph>
using vertex_of = typename graph_traits<Graph>::vertex_descriptor;
template <class Graph>
using edge_of = typename graph_traits<Graph>::edge_descriptor;

template <class Graph, class Tag>
inline constexpr bool traverses =
    std::is_convertible_v<typename graph_traits<Graph>::traversal_category, Tag>;

template <class Graph>
inline constexpr bool is_traversable =
    traverses<
        Graph,
        vertex_list_graph_tag> && (traverses<Graph, edge_list_graph_tag> || traverses<Graph, incidence_graph_tag>);

/// A graph may leave out `num_edges` and `out_degree`, which are not called, and a `std::vector`
/// has its functions in another namespace. A concept is asserted where neither is the case.
template <class Graph>
void check_graph_concepts()
{
    if constexpr (!traverses<Graph, vertex_list_graph_tag>)
        explain<mistake::no_vertex_list>();
    else if constexpr (!is_traversable<Graph>)
        explain<mistake::no_edges>();
    else if constexpr (is_valid<by_argument::result_of_vertices, Graph>)
    {
        BOOST_CONCEPT_ASSERT((VertexListGraphConcept<Graph>));
        if constexpr (traverses<
                          Graph,
                          edge_list_graph_tag> && is_valid<by_argument::result_of_num_edges, Graph>)
        {
            BOOST_CONCEPT_ASSERT((EdgeListGraphConcept<Graph>));
        }
        else if constexpr (
            traverses<Graph,
                      incidence_graph_tag> && is_valid<by_argument::result_of_out_degree, Graph>)
        {
            BOOST_CONCEPT_ASSERT((IncidenceGraphConcept<Graph>));
        }
    }
}

/// Asking such an `adjacency_list` for its index map fails deep inside BGL, so look beforehand.
template <class Graph, class = void>
inline constexpr bool lacks_vertex_index = false;
template <class Graph>
inline constexpr bool lacks_vertex_index<Graph, std::void_t<typename Graph::vertex_list_selector,
                                                            typename Graph::vertex_property_type>> =
    std::is_pointer_v<vertex_of<
        Graph>> && !lookup_one_property<typename Graph::vertex_property_type, vertex_index_t>::found;
template <class Graph, class EdgePredicate, class VertexPredicate>
inline constexpr bool lacks_vertex_index<filtered_graph<Graph, EdgePredicate, VertexPredicate>> =
    lacks_vertex_index<std::remove_const_t<Graph>>;
template <class Graph, class GraphReference>
inline constexpr bool lacks_vertex_index<reverse_graph<Graph, GraphReference>> =
    lacks_vertex_index<std::remove_const_t<Graph>>;

template <class Graph>
using own_index_map = decltype(get(vertex_index, std::declval<const Graph&>()));

template <class Graph>
constexpr bool has_vertex_index()
{
    if constexpr (lacks_vertex_index<Graph>)
        return false;
    else
        return is_valid<own_index_map, Graph>;
}

/// The index map that `Keyword` gives, or else the graph's own.
template <class Keyword, class Graph, class Chain>
auto index_parameter([[maybe_unused]] const Graph& g, [[maybe_unused]] const Chain& chain)
{
    if constexpr (!is_traversable<Graph>)
        return stand_in();
    else if constexpr (Chain::template has<Keyword>)
    {
        auto given = detail::parameter<Keyword>(chain);
        return detail::accept_if<std::is_integral_v<value_at<decltype(given), vertex_of<Graph>>>,
                                 mistake::index_is_no_integer>(std::move(given));
    }
    else if constexpr (has_vertex_index<Graph>())
        return get(vertex_index, g);
    else
    {
        explain<mistake::no_vertex_index>();
        return stand_in();
    }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
