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

template <class Graph1, class Graph2, class Chain>
class graph_pair
{
    template <class Keyword, class Graph>
    using numbered = decltype(detail::number_graph<Keyword>(
        std::declval<const Graph&>(), std::declval<const Chain&>(), "", without_edges));

    using first_type = numbered<keyword::vertex_index1_map, Graph1>;
    using second_type = numbered<keyword::vertex_index2_map, Graph2>;

    static auto vertex_map_in(const Chain& chain)
    {
        return detail::weight_parameter<keyword::vertex_weight_map, 1, vertex_of<Graph1>,
                                        vertex_of<Graph2>>(chain);
    }

    static auto edge_map_in(const Chain& chain)
    {
        return detail::weight_parameter<keyword::edge_weight_map, 0, edge_of<Graph1>,
                                        edge_of<Graph2>>(chain);
    }

    static auto vertex_predicate_in(const Chain& chain)
    {
        return detail::predicate_parameter<keyword::vertices_equivalent, vertex_of<Graph1>,
                                           vertex_of<Graph2>>(chain);
    }

    static auto edge_predicate_in(const Chain& chain)
    {
        return detail::predicate_parameter<keyword::edges_equivalent, edge_of<Graph1>,
                                           edge_of<Graph2>>(chain);
    }

    using vertex_map = decltype(vertex_map_in(std::declval<const Chain&>()));
    using edge_map = decltype(edge_map_in(std::declval<const Chain&>()));
    using vertex_weights =
        graph_weights<vertex_map, decltype(vertex_predicate_in(std::declval<const Chain&>())),
                      vertex_of<Graph1>, vertex_of<Graph2>>;
    using edge_weights =
        graph_weights<edge_map, decltype(edge_predicate_in(std::declval<const Chain&>())),
                      edge_of<Graph1>, edge_of<Graph2>>;

public:
    using chain_type = Chain;
    using weight_type =
        common_weight<typename vertex_weights::value_type, typename edge_weights::value_type>;

    /// Of the two value types, the one whose rounding decides what a tie is.
    using coarsest_type =
        coarser_of<typename vertex_weights::value_type, typename edge_weights::value_type>;

    /// What the call needs of the tree engine.
    static constexpr needs engine_needs =
        built_for(vertex_weights::vertex_needs | (edge_weights::is_zero ? 0 : need::edge_weights)
                  | (Chain::template has<keyword::candidates> ? need::candidates : 0)
                  | (Chain::template has<keyword::keep_order> ? need::order : 0)
                  | (Chain::template has<keyword::threads> ? need::threads : 0));

    /// `keep_edges` is `with_edges` if the result names edges, and otherwise `without_edges`.
    graph_pair(const Graph1& g1, const Graph2& g2, const Chain& chain, bool keep_edges)
        : first(detail::number_graph<keyword::vertex_index1_map>(
            g1, chain, "the first graph", keep_edges || !edge_weights::is_constant)),
          second(detail::number_graph<keyword::vertex_index2_map>(
              g2, chain, "the second graph", keep_edges || !edge_weights::is_constant)),
          control(detail::make_control(chain)),
          m_vertex_weights(vertex_map_in(chain), vertex_predicate_in(chain), first.vertex_list,
                           second.vertex_list),
          m_edge_weights(edge_map_in(chain), edge_predicate_in(chain), first.edge_list,
                         second.edge_list)
    {
    }

    first_type first;
    second_type second;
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
        return vertices + (std::is_same_v<edge_map, fixed_weight<0>> ? 0 : edges);
    }

    /// Calls `action(vertex weights, edge weights)` with two `pair_weights` whose scores can hold
    /// any sum of `terms` of them. Their rows are the second graph's if `swapped`. If a weight
    /// turns out not to fit, `action` is left by an exception and called again with wider scores.
    template <class Weight = weight_type, class Action>
    void with_weights(int terms, bool swapped, Action action)
    {
        constexpr bool small = is_small<vertex_map> && is_small<edge_map>;
        const auto vertex_pair = [this](auto a, auto b) { return this->describe_vertices(a, b); };
        const auto edge_pair = [this](auto a, auto b) { return this->describe_edges(a, b); };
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
    template <class Mapping>
    void write_images(const Chain& chain, const Mapping& mapping) const
    {
        detail::write_images<Graph2>(first, chain, mapping);
    }

private:
    BOOST_GRAPH_COLD std::string describe_vertices(int a, int b) const
    {
        return describe(first.describe_vertex(a), second.describe_vertex(b));
    }

    BOOST_GRAPH_COLD std::string describe_edges(int a, int b) const
    {
        return describe(first.describe_edge(a), second.describe_edge(b));
    }

    static std::string describe(const std::string& a, const std::string& b)
    {
        return message({a, " of the first graph with ", b, " of the second"});
    }

    vertex_weights m_vertex_weights;
    edge_weights m_edge_weights;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
