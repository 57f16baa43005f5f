// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The maximum-weight common subtree isomorphism of two trees or forests.
//
// A. Droschinsky, N. M. Kriege and P. Mutzel, "Faster Algorithms for the Maximum Common Subtree
// Isomorphism Problem", MFCS 2016, arXiv:1602.07210. Comments call it "the paper".

#ifndef BOOST_GRAPH_MAXIMUM_COMMON_SUBTREE_HPP
#define BOOST_GRAPH_MAXIMUM_COMMON_SUBTREE_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/front/tree_pair.hpp>
#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/answers/find_subtree.ipp>
#endif

#include <algorithm>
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
template <class TreePair, class Weigher, class Weight = typename Weigher::weight_type>
std::optional<Weight> find_optimum(const TreePair& trees, const Weigher& weights,
                                   plain_vector<mapped_pair>* mapping)
{
    std::optional<Weight> weight;
    trees.solve(weights, [&](const auto& input) {
        using score_type = typename std::decay_t<decltype(input)>::score_type;
        if (const auto score =
                detail::find_subtree<score_type, Weigher::engine_needs>(input, mapping))
            weight = detail::to_weight<Weight>(*score);
    });
    return weight;
}

/// For small graphs, where it pays to flatten only the inner vertices. Gives 0 if the whole graphs
/// must be flattened after all.
template <class First, class Second, class Weigher>
auto try_largest_size(const numbered_pair<First, Second>& graphs, const Weigher& weights)
{
    using weight_type = typename Weigher::weight_type;
    constexpr int most_vertices = 1024;
    const unchecked_graph first{graphs.first.size(), graphs.first.ends};
    const unchecked_graph second{graphs.second.size(), graphs.second.ends};
    const auto [fewer, more] = std::minmax(first.vertex_count, second.vertex_count);
    weight_type size = 0;
    if (fewer == 0 || more > most_vertices)
        return size;
    const bool swapped = has_short_rows(first.size(), second.size());
    weights.with_weights(fewer, swapped, [&](const auto& vertices, const auto& edges) {
        using score = decltype(detail::weigh_item(vertices, 0, 0));
        size =
            detail::to_weight<weight_type>(detail::find_largest_size<score, Weigher::engine_needs>(
                {swapped ? second : first, swapped ? first : second}, {vertices, edges},
                *graphs.control));
    });
    if (size > 0)
        graphs.control->finish();
    return size;
}

template <class TreePair, class Result>
void describe_subtree(const TreePair& trees, const plain_vector<mapped_pair>& pairs, Result& result)
{
    detail::reserve_large(result.mapping, pairs.size());
    detail::reserve_large(result.edge_mapping, pairs.size());
    for (const mapped_pair& pair : pairs)
    {
        result.mapping.push_back(trees.vertices_of(pair.vertices));
        if (pair.edges[0] != none)
            result.edge_mapping.push_back(trees.edges_of(pair.edges));
    }
}

template <class TreePair, class Weigher, class Result>
void find_common_subtree(const TreePair& trees, const Weigher& weights, Result& result)
{
    plain_vector<mapped_pair> pairs;
    result.weight = detail::find_optimum(trees, weights, &pairs).value_or(0);
    detail::describe_subtree(trees, pairs, result);
}
} // namespace detail::BOOST_GRAPH_ABI

/// Finds a common subtree isomorphism of the greatest weight, in O(|G| |H| min(degree)) time.
/// See doc/maximum_common_subtree.md for the parameters and exceptions.
template <class Graph1, class Graph2, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto maximum_common_subtree(const Graph1& g1, const Graph2& g2,
                                                  const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_tree_keywords<chain_type, detail::keyword::isomorphism_map>,
                  "maximum_common_subtree does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    detail::graph_pair graphs(g1, g2, chain, detail::with_edges);
    common_subtree_result<Graph1, Graph2, typename decltype(graphs)::weight_type> result;
    detail::find_common_subtree(detail::tree_pair(graphs, chain), graphs.weights(), result);
    detail::write_images<Graph2>(
        graphs.first, detail::parameter<detail::keyword::isomorphism_map>(chain), result.mapping);
    return result;
}

/// The greatest weight alone, or nothing if a graph is empty or every vertex pair is forbidden.
template <class Graph1, class Graph2, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto maximum_common_subtree_weight(const Graph1& g1, const Graph2& g2,
                                                         const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_tree_keywords<chain_type>,
                  "maximum_common_subtree_weight does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    detail::graph_pair graphs(g1, g2, chain, detail::without_edges);
    using weight_type = typename decltype(graphs)::weight_type;
    constexpr bool has_roots = detail::may_have_roots<chain_type>;
    constexpr bool has_candidates = chain_type::template has<detail::keyword::candidates>;
    if constexpr (decltype(graphs)::may_count_vertices && !has_roots && !has_candidates)
        if (const weight_type size = detail::try_largest_size(graphs, graphs.weights()); size > 0)
            return std::optional(size);
    return detail::find_optimum(detail::tree_pair(graphs, chain), graphs.weights(), nullptr);
}

template <class Graph1, class Graph2, class VertexWeightMap, class EdgeWeightMap, class IndexMap1,
          class IndexMap2>
BOOST_GRAPH_PER_FLAGS auto
maximum_common_subtree(const Graph1& g1, const Graph2& g2, VertexWeightMap vertex_weights,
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
BOOST_GRAPH_PER_FLAGS auto
maximum_common_subtree_weight(const Graph1& g1, const Graph2& g2, VertexWeightMap vertex_weights,
                              EdgeWeightMap edge_weights, IndexMap1 index1, IndexMap2 index2)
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
