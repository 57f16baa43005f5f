// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The maximum-weight common subtree isomorphism of two trees or forests.
//
// A. Droschinsky, N. M. Kriege and P. Mutzel, "Faster Algorithms for the Maximum Common Subtree
// Isomorphism Problem", MFCS 2016, arXiv:1602.07210. Comments call it "the paper".

#ifndef BOOST_GRAPH_MAXIMUM_COMMON_SUBTREE_HPP
#define BOOST_GRAPH_MAXIMUM_COMMON_SUBTREE_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/answers/optimum_finder.hpp>
#include <boost/graph/common_subtree/front/graph_pair.hpp>

#include <optional>
#include <utility>
#include <vector>

namespace boost::graph
{
template <class Graph1, class Graph2, class Weight>
struct common_subtree_result
{
    /// Zero if there is no result.
    Weight weight = 0;

    /// Empty if there is no result. Each pair but the first is adjacent to an earlier one.
    std::vector<std::pair<detail::vertex_of<Graph1>, detail::vertex_of<Graph2>>> mapping;

    /// `edge_mapping[i]` joins `mapping[i + 1]` to an earlier pair.
    std::vector<std::pair<detail::edge_of<Graph1>, detail::edge_of<Graph2>>> edge_mapping;
};

namespace detail::BOOST_GRAPH_ABI
{
template <class GraphPair>
auto find_optimum(GraphPair& graphs, std::vector<mapped_pair>* mapping)
{
    std::optional<typename GraphPair::weight_type> weight;
    graphs.solve([&](const auto& input) {
        if (const auto score = optimum_finder(input, mapping).run())
            weight = detail::to_weight<typename GraphPair::weight_type>(*score);
    });
    return weight;
}
} // namespace detail::BOOST_GRAPH_ABI

/// Finds a common subtree isomorphism of the greatest weight, in O(|G| |H| min(degree)) time.
/// See doc/maximum_common_subtree.md for the parameters and exceptions.
template <class Graph1, class Graph2, class Parameters = detail::no_parameters>
auto maximum_common_subtree(const Graph1& g1, const Graph2& g2, const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_pair_keywords<chain_type, detail::keyword::isomorphism_map>,
                  "maximum_common_subtree does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    detail::graph_pair<Graph1, Graph2, chain_type> graphs(g1, g2, chain, true);
    std::vector<detail::mapped_pair> pairs;
    const auto weight = detail::find_optimum(graphs, &pairs);

    common_subtree_result<Graph1, Graph2, typename decltype(weight)::value_type> result;
    result.weight = weight.value_or(0);
    result.mapping.reserve(pairs.size());
    result.edge_mapping.reserve(pairs.size());
    const int one = graphs.side(0);
    const int two = graphs.side(1);
    for (const detail::mapped_pair& pair : pairs)
    {
        result.mapping.emplace_back(graphs.first.vertex_list[pair.vertices[one]],
                                    graphs.second.vertex_list[pair.vertices[two]]);
        if (pair.edges[0] != detail::none)
            result.edge_mapping.emplace_back(graphs.first.edge_list[pair.edges[one]],
                                             graphs.second.edge_list[pair.edges[two]]);
    }

    if constexpr (chain_type::template has<detail::keyword::isomorphism_map>)
    {
        auto image = detail::parameter<detail::keyword::isomorphism_map>(chain);
        for (const auto& u : graphs.first.vertex_list)
            put(image, u, graph_traits<Graph2>::null_vertex());
        for (const auto& [u, v] : result.mapping)
            put(image, u, v);
    }
    return result;
}

/// The greatest weight alone, or nothing if a graph is empty or every vertex pair is forbidden.
template <class Graph1, class Graph2, class Parameters = detail::no_parameters>
auto maximum_common_subtree_weight(const Graph1& g1, const Graph2& g2,
                                   const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_pair_keywords<chain_type>,
                  "maximum_common_subtree_weight does not use one of these keywords: remove it");
    detail::graph_pair<Graph1, Graph2, chain_type> graphs(g1, g2, detail::as_chain(parameters),
                                                          false);
    return detail::find_optimum(graphs, nullptr);
}

template <class Graph1, class Graph2, class VertexWeightMap, class EdgeWeightMap, class IndexMap1,
          class IndexMap2>
auto maximum_common_subtree(const Graph1& g1, const Graph2& g2, VertexWeightMap vertex_weights,
                            EdgeWeightMap edge_weights, IndexMap1 index1, IndexMap2 index2)
{
    return graph::maximum_common_subtree(g1, g2,
                                         graph::vertex_weight_map(vertex_weights)
                                             .edge_weight_map(edge_weights)
                                             .vertex_index1_map(index1)
                                             .vertex_index2_map(index2));
}

template <class Graph1, class Graph2, class VertexWeightMap, class EdgeWeightMap, class IndexMap1,
          class IndexMap2>
auto maximum_common_subtree_weight(const Graph1& g1, const Graph2& g2,
                                   VertexWeightMap vertex_weights, EdgeWeightMap edge_weights,
                                   IndexMap1 index1, IndexMap2 index2)
{
    return graph::maximum_common_subtree_weight(g1, g2,
                                                graph::vertex_weight_map(vertex_weights)
                                                    .edge_weight_map(edge_weights)
                                                    .vertex_index1_map(index1)
                                                    .vertex_index2_map(index2));
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
