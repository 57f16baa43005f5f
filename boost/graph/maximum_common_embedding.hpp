// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The maximum-weight common embedding of two trees or forests: a common subtree that may skip
// vertices at a cost.

#ifndef BOOST_GRAPH_MAXIMUM_COMMON_EMBEDDING_HPP
#define BOOST_GRAPH_MAXIMUM_COMMON_EMBEDDING_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/front/skip_costs.hpp>
#include <boost/graph/common_subtree/front/tree_pair.hpp>
#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/answers/find_embedding.ipp>
#endif

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost::graph
{
template <class Graph1, class Graph2, class Weight>
struct common_embedding_result
{
    /// One edge of the embedded tree: a path in each graph, from an earlier pair to a later one.
    struct path_pair
    {
        /// The place of the earlier pair in `mapping`.
        std::size_t from;
        /// The inner vertices of the two paths, in their order from the earlier pair.
        std::vector<detail::vertex_of<Graph1>> skipped1;
        std::vector<detail::vertex_of<Graph2>> skipped2;
    };

    /// Zero if there is no result.
    Weight weight = 0;
    /// Empty if there is no result.
    std::vector<std::pair<detail::vertex_of<Graph1>, detail::vertex_of<Graph2>>> mapping;
    /// `paths[i]` leads to `mapping[i + 1]`.
    std::vector<path_pair> paths;
};

namespace detail::BOOST_GRAPH_ABI
{
template <class Chain, class... More>
inline constexpr bool has_only_embedding_keywords =
    has_only_tree_keywords<Chain, keyword::skip_cost, keyword::skip_cost1_map,
                           keyword::skip_cost2_map, More...>;

/// The skip costs of both graphs.
template <class First, class Second, class Chain>
auto both_skip_costs(const numbered_pair<First, Second>& graphs, const Chain& chain)
{
    return std::pair(detail::skip_costs_in<keyword::skip_cost1_map>(chain, graphs.first),
                     detail::skip_costs_in<keyword::skip_cost2_map>(chain, graphs.second));
}

/// The type of a sum of weights and skip costs.
template <class GraphPair, class Costs>
using embedding_weight = common_weight<
    typename GraphPair::weight_type,
    common_weight<typename Costs::first_type::value_type, typename Costs::second_type::value_type>>;

/// As `tree_pair::solve`, with the skip costs in the input.
template <class TreePair, class Weigher, class Costs, class Solver>
void solve_with_skip_costs(const TreePair& trees, const Weigher& weights, const Costs& given,
                           Solver solver)
{
    trees.solve(weights, [&](auto input) {
        using score = typename decltype(input)::score_type;
        const std::array<line_vector<score>, 2> costs{given.first.template read<score>(),
                                                      given.second.template read<score>()};
        const line_vector<score>& of_rows = trees.of_first(costs);
        input.weights.row_skip_costs = of_rows.data();
        input.weights.lane_skip_costs = trees.of_second(costs).data();
        input.weights.row_skip_costs_vary =
            !std::equal(of_rows.begin() + 1, of_rows.end(), of_rows.begin());
        solver(input);
    });
}

template <class TreePair, class Weigher, class Costs>
auto find_best_embedding(const TreePair& trees, const Weigher& weights, const Costs& costs,
                         std::vector<embedded_pair>* mapping)
{
    using weight_type = typename Weigher::weight_type;
    std::optional<weight_type> weight;
    detail::solve_with_skip_costs(trees, weights, costs, [&](const auto& input) {
        using score = typename std::decay_t<decltype(input)>::score_type;
        if (const auto best = detail::find_embedding<score, Weigher::engine_needs>(input, mapping))
            weight = detail::to_weight<weight_type>(*best);
    });
    return weight;
}

template <class Numbered>
auto descriptors_of(const std::vector<int>& ids, const Numbered& g)
{
    std::vector<typename Numbered::vertex> descriptors;
    descriptors.reserve(ids.size());
    for (const int id : ids)
        descriptors.push_back(g.vertex_list[id]);
    return descriptors;
}

template <class TreePair, class Result>
void describe_embedding(const TreePair& trees, const std::vector<embedded_pair>& pairs,
                        Result& result)
{
    result.mapping.reserve(pairs.size());
    result.paths.reserve(pairs.size());
    for (const embedded_pair& pair : pairs)
    {
        result.mapping.push_back(trees.vertices_of(pair.vertices));
        if (pair.from != none)
            result.paths.push_back(
                {static_cast<std::size_t>(pair.from),
                 detail::descriptors_of(trees.of_first(pair.skipped), trees.graphs.first),
                 detail::descriptors_of(trees.of_second(pair.skipped), trees.graphs.second)});
    }
}
} // namespace detail::BOOST_GRAPH_ABI

/// Finds a common embedding of the greatest weight, in O(|G| |H| min(degree)) time.
/// See doc/maximum_common_embedding.md for the parameters and exceptions.
template <class Graph1, class Graph2, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto maximum_common_embedding(const Graph1& g1, const Graph2& g2,
                                                    const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_embedding_keywords<chain_type, detail::keyword::isomorphism_map>,
                  "maximum_common_embedding does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    detail::graph_pair graphs(g1, g2, chain, detail::without_edges);
    const detail::tree_pair trees(graphs, chain);
    auto costs = detail::both_skip_costs(graphs, chain);
    using weight_type = detail::embedding_weight<decltype(graphs), decltype(costs)>;

    std::vector<detail::embedded_pair> pairs;
    common_embedding_result<Graph1, Graph2, weight_type> result;
    result.weight =
        detail::find_best_embedding(trees, graphs.template weights<weight_type>(), costs, &pairs)
            .value_or(0);
    detail::describe_embedding(trees, pairs, result);
    detail::write_images<Graph2>(
        graphs.first, detail::parameter<detail::keyword::isomorphism_map>(chain), result.mapping);
    return result;
}

/// The greatest weight alone, or nothing if a graph is empty or every vertex pair is forbidden.
template <class Graph1, class Graph2, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto maximum_common_embedding_weight(const Graph1& g1, const Graph2& g2,
                                                           const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_embedding_keywords<chain_type>,
                  "maximum_common_embedding_weight does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    detail::graph_pair graphs(g1, g2, chain, detail::without_edges);
    const detail::tree_pair trees(graphs, chain);
    auto costs = detail::both_skip_costs(graphs, chain);
    using weight_type = detail::embedding_weight<decltype(graphs), decltype(costs)>;
    return detail::find_best_embedding(trees, graphs.template weights<weight_type>(), costs,
                                       nullptr);
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
