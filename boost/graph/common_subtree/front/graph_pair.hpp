// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two BGL graphs and their named parameters, as the engine's input.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_GRAPH_PAIR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_GRAPH_PAIR_HPP

#include <boost/graph/common_subtree/answers/subtree_problem.hpp>
#include <boost/graph/common_subtree/front/control_parameters.hpp>
#include <boost/graph/common_subtree/front/flatten.hpp>
#include <boost/graph/common_subtree/front/graph_weights.hpp>

#include <algorithm>
#include <array>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Whether a chain has only the keywords that all functions of two trees use, and `More`.
template <class Chain, class... More>
inline constexpr bool has_only_pair_keywords = Chain::template has_only<
    keyword::vertex_weight_map, keyword::edge_weight_map, keyword::vertex_index1_map,
    keyword::vertex_index2_map, keyword::vertices_equivalent, keyword::edges_equivalent,
    keyword::roots, keyword::threads, keyword::memory_limit, keyword::progress, More...>;

template <class Graph1, class Graph2, class Chain>
class graph_pair
{
    template <class Keyword, class Fallback = no_parameters>
    using given = decltype(detail::parameter<Keyword>(std::declval<const Chain&>(), Fallback()));
    template <class Keyword, class Graph>
    using numbered = decltype(detail::number_graph<Keyword>(
        std::declval<const Graph&>(), std::declval<const Chain&>(), "", false));

    using vertex_map = given<keyword::vertex_weight_map, fixed_weight<1>>;
    using edge_map = given<keyword::edge_weight_map, fixed_weight<0>>;
    using vertex_weights = graph_weights<vertex_map, given<keyword::vertices_equivalent>,
                                         vertex_of<Graph1>, vertex_of<Graph2>>;
    using edge_weights =
        graph_weights<edge_map, given<keyword::edges_equivalent>, edge_of<Graph1>, edge_of<Graph2>>;

public:
    using weight_type =
        common_weight<typename vertex_weights::value_type, typename edge_weights::value_type>;

    /// Of the two value types, the one whose rounding decides what a tie is.
    using coarsest_type =
        coarser_of<typename vertex_weights::value_type, typename edge_weights::value_type>;

    graph_pair(const Graph1& g1, const Graph2& g2, const Chain& chain, bool keep_edges)
        : first(detail::number_graph<keyword::vertex_index1_map>(
            g1, chain, "the first graph", keep_edges || !edge_weights::is_constant)),
          second(detail::number_graph<keyword::vertex_index2_map>(
              g2, chain, "the second graph", keep_edges || !edge_weights::is_constant)),
          m_forests{detail::flatten(first), detail::flatten(second)},
          m_vertex_weights(detail::parameter<keyword::vertex_weight_map>(chain, fixed_weight<1>()),
                           detail::parameter<keyword::vertices_equivalent>(chain),
                           first.vertex_list, second.vertex_list),
          m_edge_weights(detail::parameter<keyword::edge_weight_map>(chain, fixed_weight<0>()),
                         detail::parameter<keyword::edges_equivalent>(chain), first.edge_list,
                         second.edge_list),
          m_control(detail::make_control(chain))
    {
        const auto few = [](item_labels labels) {
            return labels.is_shared() && labels.count <= 64;
        };
        m_swapped = should_swap(m_forests[0], m_forests[1],
                                few(m_vertex_weights.labels(0)) && few(m_edge_weights.labels(0)));
        if constexpr (Chain::template has<keyword::roots>)
        {
            const auto roots = detail::parameter<keyword::roots>(chain);
            m_roots = {{find_root(first, roots.first), find_root(second, roots.second)}};
        }
    }

    numbered<keyword::vertex_index1_map, Graph1> first;
    numbered<keyword::vertex_index2_map, Graph2> second;

    /// Whether graph 0 or 1 is the engine's G (0) or H (1).
    int side(int graph) const { return m_swapped ? 1 - graph : graph; }

    /// For work that solves a matching at each pair and neighbour left out. A hub of H makes as
    /// many of those as it has neighbours, and a hub of G only one.
    void keep_hubs_out_of_lanes()
    {
        if (m_forests[side(1)].most_children() / 8 > m_forests[side(0)].most_children())
            m_swapped = !m_swapped;
    }

    /// Calls `solver` with a `subtree_input`, unless a graph is empty. If a weight turns out not to
    /// fit while the table is filled, `solver` is left by an exception and called again.
    template <class Solver>
    void solve(Solver solver)
    {
        if (first.size() > 0 && second.size() > 0)
            detail::with_scores<weight_type, is_small<vertex_map> && is_small<edge_map>>(
                [&](auto tag) { this->solve_with<typename decltype(tag)::type>(solver); });
        m_control.finish();
    }

private:
    template <class Numbered, class Root>
    static branch find_root(const Numbered& g, const Root& root)
    {
        static_assert(std::is_convertible_v<Root, typename Numbered::vertex>,
                      "roots takes a vertex descriptor of the first graph and one of the second");
        const int id = g.find(static_cast<typename Numbered::vertex>(root));
        if (id == none)
            throw std::invalid_argument(std::string("the root given for ") + g.name()
                                        + " is not one of its vertices");
        return {id, none};
    }

    template <class Score, class Solver>
    void solve_with(Solver& solver)
    {
        const score_converter<Score> converter(
            most_terms<edge_map>(std::min(first.size(), second.size())));
        const auto vertex_pair = [this](int a, int b) {
            return describe(first.describe_vertex(a), second.describe_vertex(b));
        };
        const auto edge_pair = [this](int a, int b) {
            return describe(first.describe_edge(a), second.describe_edge(b));
        };
        const scored_weights vertices(m_vertex_weights, m_swapped, converter, vertex_pair);
        const scored_weights edges(m_edge_weights, m_swapped, converter, edge_pair);
        auto roots = m_roots;
        if (roots && m_swapped)
            std::swap((*roots)[0], (*roots)[1]);
        solver(subtree_input<Score>{
            m_forests[side(0)], m_forests[side(1)], {vertices, edges}, roots, m_control});
    }

    static std::string describe(const std::string& a, const std::string& b)
    {
        return a + " of the first graph with " + b + " of the second";
    }

    std::array<flat_forest, 2> m_forests;
    vertex_weights m_vertex_weights;
    edge_weights m_edge_weights;
    work_control m_control;
    bool m_swapped = false;
    std::optional<std::array<branch, 2>> m_roots;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
