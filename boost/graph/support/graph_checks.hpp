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

// Each is well formed if a graph has what a concept needs and the algorithms do not: the types in
// `graph_traits`, and a function in one of the graph's own namespaces.
namespace boost::graph::detail::by_argument
{
void vertices();
void num_edges();
void out_degree();

template <class Graph, class Traits>
using for_vertex_list = decltype(vertices(std::declval<const Graph&>()),
                                 sizeof(typename Traits::vertex_iterator&)
                                     + sizeof(typename Traits::vertices_size_type&));
template <class Graph, class Traits>
using for_edge_list =
    decltype(num_edges(std::declval<const Graph&>()),
             sizeof(typename Traits::edge_iterator&) + sizeof(typename Traits::edges_size_type&));
template <class Graph, class Traits>
using for_incidence = decltype(out_degree(std::declval<typename Traits::vertex_descriptor>(),
                                          std::declval<const Graph&>()),
                               sizeof(typename Traits::out_edge_iterator&)
                                   + sizeof(typename Traits::degree_size_type&));
} // namespace boost::graph::detail::by_argument

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Graph>
using vertex_of = typename graph_traits<Graph>::vertex_descriptor;
template <class Graph>
using edge_of = typename graph_traits<Graph>::edge_descriptor;

/// Whether a graph has all of these traversal tags.
template <class Graph, class... Tags>
inline constexpr bool traverses =
    (std::is_convertible_v<typename graph_traits<Graph>::traversal_category, Tags> && ...);

template <class Graph>
inline constexpr bool
    is_traversable = (traverses<Graph, vertex_list_graph_tag, edge_list_graph_tag>)
                     || (traverses<Graph, vertex_list_graph_tag, incidence_graph_tag>);

/// Whether a graph has a traversal tag, and also the `Rest` of that tag's concept.
template <class Graph, class Tag, template <class...> class Rest>
inline constexpr bool models_all =
    traverses<Graph, Tag>&& is_valid<Rest, Graph, graph_traits<Graph>>;

/// A graph may leave out what is not used here, such as `num_edges`. So each of BGL's concepts is
/// asserted only for a graph that sets out to model all of it.
template <class Graph>
void check_graph_concepts()
{
    if constexpr (!traverses<Graph, vertex_list_graph_tag>)
        explain<mistake::no_vertex_list>();
    else if constexpr (!is_traversable<Graph>)
        explain<mistake::no_edges>();
    else if constexpr (models_all<Graph, vertex_list_graph_tag, by_argument::for_vertex_list>)
    {
        BOOST_CONCEPT_ASSERT((VertexListGraphConcept<Graph>));
        if constexpr (models_all<Graph, edge_list_graph_tag, by_argument::for_edge_list>)
        {
            BOOST_CONCEPT_ASSERT((EdgeListGraphConcept<Graph>));
        }
        else if constexpr (models_all<Graph, incidence_graph_tag, by_argument::for_incidence>)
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
    !lookup_one_property<typename Graph::vertex_property_type, vertex_index_t>::found
    && std::is_pointer_v<vertex_of<Graph>>;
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

template <class Graph, class Map>
auto accept_index_map([[maybe_unused]] Map given)
{
    if constexpr (!is_traversable<Graph>)
        return stand_in();
    else
        return detail::accept_if<std::is_integral_v<value_at<Map, vertex_of<Graph>>>,
                                 mistake::index_is_no_integer>(std::move(given));
}

template <class Graph>
auto default_index_map([[maybe_unused]] const Graph& g)
{
    if constexpr (!is_traversable<Graph>)
        return stand_in();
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
