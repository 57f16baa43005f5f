// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two BGL graphs and their named parameters: what all problems on one pair share.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_GRAPH_PAIR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_GRAPH_PAIR_HPP

#include <boost/graph/common_subtree/front/control_parameters.hpp>
#include <boost/graph/common_subtree/front/graph_weights.hpp>
#include <boost/graph/common_subtree/front/vertex_parameters.hpp>
#include <boost/graph/common_subtree/front/weigher.hpp>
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

/// Two numbered graphs, and what else is known of a call whatever the types of its weight maps.
template <class First, class Second>
struct numbered_pair
{
    /// Each index is a chain with `vertex_index1_map` or `vertex_index2_map`, or an empty one.
    template <class Graph1, class Graph2, class Index1, class Index2>
    numbered_pair(const Graph1& g1, const Graph2& g2, const Index1& index1, const Index2& index2,
                  bool keep_edges)
        : first(detail::number_graph<keyword::vertex_index1_map>(
            g1, index1, "the first graph", keep_edges,
            detail::prefetch_edges(edge_fetcher<Graph1>(g1), edge_fetcher<Graph2>(g2)))),
          second(detail::number_graph<keyword::vertex_index2_map>(g2, index2, "the second graph",
                                                                  keep_edges, prefetched()))
    {
    }

    First first;
    Second second;
    work_control* control = nullptr;
    bool has_few_labels = false;
    bool edges_add_weight = true;

    /// The most weights in one answer that are not known to be zero.
    int terms_of(int vertices, int edges) const
    {
        return vertices + (edges_add_weight ? edges : 0);
    }
};

/// `VertexWeights` and `EdgeWeights` are `graph_weights`, and `Needs` is what the other keywords
/// need of the engine. The chain's type is no part of this one, so that calls with other keywords
/// share code.
template <class First, class Second, class VertexWeights, class EdgeWeights, needs Needs>
class graph_pair : public numbered_pair<First, Second>
{
    using vertex1 = typename First::vertex;
    using vertex2 = typename Second::vertex;
    using edge1 = typename First::edge;
    using edge2 = typename Second::edge;
    static constexpr bool is_small =
        VertexWeights::has_small_values && EdgeWeights::has_small_values;

public:
    using weight_type =
        common_weight<typename VertexWeights::value_type, typename EdgeWeights::value_type>;

    /// Of the two value types, the one whose rounding decides what a tie is.
    using coarsest_type =
        coarser_of<typename VertexWeights::value_type, typename EdgeWeights::value_type>;

    /// What the call needs of the tree engine.
    static constexpr needs engine_needs = built_for(
        Needs | VertexWeights::vertex_needs | (EdgeWeights::is_zero ? 0 : need::edge_weights));

    /// Whether the types allow that the weight of a subtree is the number of its vertices.
    static constexpr bool may_count_vertices =
        (VertexWeights::is_constant || VertexWeights::compares_numbers) && EdgeWeights::is_zero;

    /// `keep_edges` is `with_edges` if the result names edges, and otherwise `without_edges`.
    template <class Graph1, class Graph2, class Chain>
    graph_pair(const Graph1& g1, const Graph2& g2, const Chain& chain, bool keep_edges)
        : numbered_pair<First, Second>(g1, g2, detail::only<keyword::vertex_index1_map>(chain),
                                       detail::only<keyword::vertex_index2_map>(chain),
                                       keep_edges || !EdgeWeights::is_constant),
          m_control(detail::make_control(chain)),
          m_vertices(detail::accept_weight_map<vertex1, vertex2>(
                         detail::parameter<keyword::vertex_weight_map>(chain, fixed_weight<1>())),
                     detail::accept_predicate<vertex1, vertex2>(
                         detail::parameter<keyword::vertices_equivalent>(chain)),
                     this->first.vertex_list, this->second.vertex_list),
          m_edges(detail::accept_weight_map<edge1, edge2>(
                      detail::parameter<keyword::edge_weight_map>(chain, fixed_weight<0>())),
                  detail::accept_predicate<edge1, edge2>(
                      detail::parameter<keyword::edges_equivalent>(chain)),
                  this->first.edge_list, this->second.edge_list)
    {
        this->control = &m_control;
        this->has_few_labels = m_vertices.has_few_labels() && m_edges.has_few_labels();
        this->edges_add_weight = EdgeWeights::may_add_weight;
    }

    /// `Weight` is the type of the answer's weight, to which costs may add.
    template <class Weight = weight_type>
    weigher<Weight, is_small, engine_needs> weights() const
    {
        return {*this, *this};
    }

    /// As a source of `weigher`.
    template <class Score>
    void operator()(int terms, bool swapped, weights_user<Score> use) const
    {
        const score_converter<Score> converter(terms);
        if ((is_small || VertexWeights::compares_numbers || EdgeWeights::compares_numbers)
            && !converter.accepts(1))
            throw_message<score_overflow>({"the graphs are so large that sums would overflow"});
        using namer = pair_namer<First, Second>;
        using to_score = checked_converter<Score, namer>;
        const namer vertex_pair{this->first, this->second, false};
        const namer edge_pair{this->first, this->second, true};
        use(detail::to_scored_weights(m_vertices, swapped, to_score{converter, &vertex_pair}),
            detail::to_scored_weights(m_edges, swapped, to_score{converter, &edge_pair}));
    }

private:
    work_control m_control;
    VertexWeights m_vertices;
    EdgeWeights m_edges;
};

template <class Keyword, class Graph, class Chain>
using numbered_by =
    decltype(detail::number_graph<Keyword>(std::declval<const Graph&>(),
                                           detail::only<Keyword>(std::declval<const Chain&>()), "",
                                           without_edges, prefetched()));

/// Without `MapKeyword`, each pair weighs `Unweighted`.
template <class MapKeyword, class PredicateKeyword, int Unweighted, class Item1, class Item2,
          class Chain>
using weights_by =
    graph_weights<decltype(detail::accept_weight_map<Item1, Item2>(detail::parameter<MapKeyword>(
                      std::declval<const Chain&>(), fixed_weight<Unweighted>()))),
                  decltype(detail::accept_predicate<Item1, Item2>(
                      detail::parameter<PredicateKeyword>(std::declval<const Chain&>()))),
                  Item1, Item2>;

template <class Chain>
inline constexpr needs
    keyword_needs = built_for((Chain::template has<keyword::candidates> ? need::candidates : 0)
                              | (Chain::template has<keyword::keep_order> ? need::order : 0)
                              | (Chain::template has<keyword::threads> ? need::threads : 0));

template <class Graph1, class Graph2, class Chain,
          class First = numbered_by<keyword::vertex_index1_map, Graph1, Chain>,
          class Second = numbered_by<keyword::vertex_index2_map, Graph2, Chain>>
graph_pair(const Graph1&, const Graph2&, const Chain&, bool)
    -> graph_pair<First, Second,
                  weights_by<keyword::vertex_weight_map, keyword::vertices_equivalent, 1,
                             vertex_of<Graph1>, vertex_of<Graph2>, Chain>,
                  weights_by<keyword::edge_weight_map, keyword::edges_equivalent, 0,
                             edge_of<Graph1>, edge_of<Graph2>, Chain>,
                  keyword_needs<Chain>>;
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
