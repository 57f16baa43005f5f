// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the weight map of a matching, or says why there is none that will do.

#ifndef BOOST_GRAPH_ASSIGNMENT_SPARSE_EDGE_WEIGHTS_HPP
#define BOOST_GRAPH_ASSIGNMENT_SPARSE_EDGE_WEIGHTS_HPP

#include <boost/graph/support/graph_checks.hpp>

#include <type_traits>
#include <utility>

namespace boost
{
template <class Graph>
class subgraph;
}

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Converts to a graph, so it reaches a user's own overload of `get` and none of BGL's templates.
template <class Graph>
struct converts_to_graph
{
    operator const Graph&() const;
};

template <class Graph>
using own_edge_weights = decltype(get(edge_weight, std::declval<const Graph&>()));

template <class Properties>
using listed_edge_weight = lookup_one_property<Properties, edge_weight_t>;

/// Asking one of BGL's graphs for a property that it lacks fails deep inside, so look beforehand.
/// A `compressed_sparse_row_graph` calls all its properties the bundle.
template <class Graph, class = void>
inline constexpr bool lacks_edge_weight = false;
template <class Graph>
inline constexpr bool lacks_edge_weight<
    Graph, std::void_t<typename Graph::edge_property_type, typename Graph::edge_bundled>> =
    !listed_edge_weight<typename Graph::edge_property_type>::found
    && !listed_edge_weight<typename Graph::edge_bundled>::found
    && !is_valid<own_edge_weights, converts_to_graph<Graph>>;

template <class Graph>
struct viewed_graph
{
    using type = Graph;
};
template <class Graph, class EdgePredicate, class VertexPredicate>
struct viewed_graph<filtered_graph<Graph, EdgePredicate, VertexPredicate>>
    : viewed_graph<std::remove_const_t<Graph>>
{
};
template <class Graph, class GraphReference>
struct viewed_graph<reverse_graph<Graph, GraphReference>> : viewed_graph<std::remove_const_t<Graph>>
{
};

template <class Graph>
struct viewed_graph<subgraph<Graph>> : viewed_graph<Graph>
{
};

template <class Graph>
constexpr bool has_edge_weight()
{
    if constexpr (lacks_edge_weight<typename viewed_graph<Graph>::type>)
        return false;
    else
        return is_valid<own_edge_weights, Graph>;
}

template <bool HasWeights>
void require_edge_weights()
{
    static_assert(HasWeights,
                  "the graph has no edge_weight property: pass an edge_weight_map, such as "
                  "edge_weight_map(get(&bundle::weight, g))");
}

template <class Graph, class Map>
auto accept_edge_weights(Map map)
{
    return detail::accept_if<std::is_arithmetic_v<value_at<Map, edge_of<Graph>>>,
                             mistake::weight_is_no_number>(std::move(map));
}

template <class Graph, class Chain>
auto edge_weights_parameter([[maybe_unused]] const Graph& g, [[maybe_unused]] const Chain& chain)
{
    if constexpr (!is_traversable<Graph>)
        return stand_in();
    else if constexpr (Chain::template has<keyword::edge_weight_map>)
        return detail::accept_edge_weights<Graph>(
            detail::parameter<keyword::edge_weight_map>(chain));
    else if constexpr (has_edge_weight<Graph>())
        return detail::accept_edge_weights<Graph>(get(edge_weight, g));
    else
    {
        require_edge_weights<has_edge_weight<Graph>()>();
        return stand_in();
    }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
