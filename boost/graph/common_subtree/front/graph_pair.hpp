// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two BGL graphs and their named parameters: what all problems on one pair share.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_GRAPH_PAIR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_GRAPH_PAIR_HPP

#include <boost/graph/common_subtree/front/control_parameters.hpp>
#include <boost/graph/common_subtree/front/graph_weights.hpp>
#include <boost/graph/common_subtree/front/vertex_parameters.hpp>
#include <boost/graph/support/instruction_set.hpp> // Gives users `instruction_set_name`.

#include <algorithm>
#include <string>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Whether a chain has only the keywords that all weighted problems on two graphs use, and `More`.
template <class Chain, class... More>
inline constexpr bool has_only_pair_keywords =
    Chain::template has_only<keyword::vertex_weight_map, keyword::edge_weight_map,
                             keyword::vertex_index1_map, keyword::vertex_index2_map,
                             keyword::vertices_equivalent, keyword::edges_equivalent,
                             keyword::threads, keyword::memory_limit, keyword::progress, More...>;

/// Names a pair of vertices, or of edges, in a message.
template <class First, class Second>
struct pair_namer
{
    const First& first;
    const Second& second;
    bool names_edges;

    BOOST_GRAPH_COLD std::string operator()(int a, int b) const
    {
        return message({names_edges ? first.describe_edge(a) : first.describe_vertex(a),
                        " of the first graph with ",
                        names_edges ? second.describe_edge(b) : second.describe_vertex(b),
                        " of the second"});
    }
};

// What a chain gives for the weights.

template <class First, class Second, class Chain>
auto vertex_map_in(const Chain& chain)
{
    return detail::weight_parameter<keyword::vertex_weight_map, 1, typename First::vertex,
                                    typename Second::vertex>(chain);
}

template <class First, class Second, class Chain>
auto edge_map_in(const Chain& chain)
{
    return detail::weight_parameter<keyword::edge_weight_map, 0, typename First::edge,
                                    typename Second::edge>(chain);
}

template <class First, class Second, class Chain>
auto vertex_predicate_in(const Chain& chain)
{
    return detail::predicate_parameter<keyword::vertices_equivalent, typename First::vertex,
                                       typename Second::vertex>(chain);
}

template <class First, class Second, class Chain>
auto edge_predicate_in(const Chain& chain)
{
    return detail::predicate_parameter<keyword::edges_equivalent, typename First::edge,
                                       typename Second::edge>(chain);
}

/// `First` and `Second` are numbered graphs, and `Needs` is what the other keywords need of the
/// engine. The chain's type is no part of this one, so that calls with other keywords share code.
template <class First, class Second, class VertexMap, class VertexPredicate, class EdgeMap,
          class EdgePredicate, needs Needs>
class graph_pair
{
    using vertex_weights =
        graph_weights<VertexMap, VertexPredicate, typename First::vertex, typename Second::vertex>;
    using edge_weights =
        graph_weights<EdgeMap, EdgePredicate, typename First::edge, typename Second::edge>;

public:
    using weight_type =
        common_weight<typename vertex_weights::value_type, typename edge_weights::value_type>;

    /// Of the two value types, the one whose rounding decides what a tie is.
    using coarsest_type =
        coarser_of<typename vertex_weights::value_type, typename edge_weights::value_type>;

    /// What the call needs of the tree engine.
    static constexpr needs engine_needs = built_for(
        Needs | vertex_weights::vertex_needs | (edge_weights::is_zero ? 0 : need::edge_weights));

    /// Whether the types allow that the weight of a subtree is the number of its vertices.
    static constexpr bool may_count_vertices =
        (vertex_weights::is_constant || vertex_weights::compares_numbers) && edge_weights::is_zero;

    /// `keep_edges` is `with_edges` if the result names edges, and otherwise `without_edges`.
    template <class Graph1, class Graph2, class Chain>
    graph_pair(const Graph1& g1, const Graph2& g2, const Chain& chain, bool keep_edges)
        : first(detail::number_graph<keyword::vertex_index1_map>(
            g1, chain, "the first graph", keep_edges || !edge_weights::is_constant,
            detail::prefetch_edges(edge_fetcher<Graph1>(g1), edge_fetcher<Graph2>(g2)))),
          second(detail::number_graph<keyword::vertex_index2_map>(
              g2, chain, "the second graph", keep_edges || !edge_weights::is_constant,
              prefetched())),
          control(detail::make_control(chain)),
          m_vertex_weights(detail::vertex_map_in<First, Second>(chain),
                           detail::vertex_predicate_in<First, Second>(chain), first.vertex_list,
                           second.vertex_list),
          m_edge_weights(detail::edge_map_in<First, Second>(chain),
                         detail::edge_predicate_in<First, Second>(chain), first.edge_list,
                         second.edge_list)
    {
    }

    First first;
    Second second;
    work_control control;

    /// Whether the weights depend on a few labels alone, so that many subtrees are alike.
    bool has_few_labels() const
    {
        const auto few = [](item_labels labels) {
            return labels.is_shared() && labels.count <= 64;
        };
        return few(m_vertex_weights.labels(0)) && few(m_edge_weights.labels(0));
    }

    /// The most weights in one answer that are not known to be zero.
    static int terms_of(int vertices, int edges)
    {
        return vertices + (std::is_same_v<EdgeMap, fixed_weight<0>> ? 0 : edges);
    }

    /// Calls `action(vertex weights, edge weights)` with two `pair_weights` whose scores can hold
    /// any sum of `terms` of them. Their rows are the second graph's if `swapped`. If a weight
    /// turns out not to fit, `action` is left by an exception and called again with wider scores.
    template <class Weight = weight_type, class Action>
    void with_weights(int terms, bool swapped, Action action)
    {
        constexpr bool small = is_small<VertexMap> && is_small<EdgeMap>;
        const pair_namer<First, Second> vertex_pair{first, second, false};
        const pair_namer<First, Second> edge_pair{first, second, true};
        detail::with_scores<Weight, small>([&](auto tag) {
            using score = typename decltype(tag)::type;
            const score_converter<score> converter(terms);
            if ((small || vertex_weights::compares_numbers || edge_weights::compares_numbers)
                && !converter.accepts(1))
                throw_message<score_overflow>({"the graphs are so large that sums would overflow"});
            const auto vertices =
                detail::to_scored_weights(m_vertex_weights, swapped, converter, vertex_pair);
            const auto edges =
                detail::to_scored_weights(m_edge_weights, swapped, converter, edge_pair);
            action(static_cast<const pair_weights<score>&>(vertices),
                   static_cast<const pair_weights<score>&>(edges));
        });
    }

    /// Fills the `isomorphism_map`, if the chain has one.
    template <class Chain, class Mapping>
    void write_images(const Chain& chain, const Mapping& mapping) const
    {
        detail::write_images<typename Second::graph_type>(first, chain, mapping);
    }

private:
    vertex_weights m_vertex_weights;
    edge_weights m_edge_weights;
};

template <class Keyword, class Graph, class Chain>
using numbered_by = decltype(detail::number_graph<Keyword>(
    std::declval<const Graph&>(), std::declval<const Chain&>(), "", without_edges, prefetched()));

template <class Chain>
inline constexpr needs
    keyword_needs = built_for((Chain::template has<keyword::candidates> ? need::candidates : 0)
                              | (Chain::template has<keyword::keep_order> ? need::order : 0)
                              | (Chain::template has<keyword::threads> ? need::threads : 0));

template <class Graph1, class Graph2, class Chain,
          class First = numbered_by<keyword::vertex_index1_map, Graph1, Chain>,
          class Second = numbered_by<keyword::vertex_index2_map, Graph2, Chain>>
graph_pair(const Graph1&, const Graph2&, const Chain& chain, bool)
    -> graph_pair<First, Second, decltype(detail::vertex_map_in<First, Second>(chain)),
                  decltype(detail::vertex_predicate_in<First, Second>(chain)),
                  decltype(detail::edge_map_in<First, Second>(chain)),
                  decltype(detail::edge_predicate_in<First, Second>(chain)), keyword_needs<Chain>>;
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
