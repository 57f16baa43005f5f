// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// An unrooted embedding in which every pair weighs 1 needs only the forests without their leaves.
//
// At each pair (u, v) of an embedding of the inner forests, free neighbours can be paired at no
// cost until one side has none left. The whole then weighs
//
//     2 + the sum over those pairs of (min(degree of u, degree of v) - 1) - the skip costs,
//
// and a best embedding arises so. Labels would break this, since a leaf may skip to find its match.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_EMBEDDING_BY_SIZE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_EMBEDDING_BY_SIZE_HPP

#include <boost/graph/common_subtree/trees/engine.hpp>
#include <boost/graph/common_subtree/trees/tables/inner_forest.hpp>

#include <array>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Turns an embedding of the inner forests into one of the whole, by pairing the free neighbours.
inline void add_free_neighbours(const std::array<const flat_forest*, 2>& wholes,
                                const std::array<inner_forest, 2>& inner,
                                std::vector<embedded_pair>& mapping)
{
    const auto count = static_cast<int>(mapping.size());
    std::array<plain_vector<char>, 2> is_used;
    for (const int side : {0, 1})
    {
        is_used[side].resize(wholes[side]->nodes.size());
        for (embedded_pair& pair : mapping)
        {
            for (int& v : pair.skipped[side])
                is_used[side][v = inner[side].original[v]] = 1;
            is_used[side][pair.vertices[side] = inner[side].original[pair.vertices[side]]] = 1;
        }
    }
    const item_labels alike{nullptr, 1};
    for (int from = 0; from < count; ++from)
        pair_free_neighbours(*wholes[0], *wholes[1], mapping[from].vertices, {alike, alike},
                             is_used, [&](int a, int b) {
                                 mapping.push_back({{a, b}, from, {}});
                             });
    for (embedded_pair& pair : mapping)
        for (const int side : {0, 1})
        {
            for (int& v : pair.skipped[side])
                v = wholes[side]->nodes[v].item;
            pair.vertices[side] = wholes[side]->nodes[pair.vertices[side]].item;
        }
}

/// Returns nothing if the problem is of another kind. `solve(input)` must find the best weight of
/// an embedding, and fill `mapping` unless that is null.
template <class Score, class Solve>
std::optional<Score> embed_by_size(const engine_input<Score>& input,
                                   std::vector<embedded_pair>* mapping, Solve solve)
{
    const tree_weights<Score>& given = input.weights;
    if (input.asked != rooting::none || !all_pairs_weigh_one(given))
        return std::nullopt;
    const std::array<const flat_forest*, 2> wholes{&input.g, &input.h};
    const std::array<inner_forest, 2> inner{inner_forest(input.g), inner_forest(input.h)};
    std::array<line_vector<Score>, 2> costs;
    for (const int side : {0, 1})
    {
        const int size = inner[side].forest.size();
        if (size == 0)
            return std::nullopt;
        const Score* const by_item = side == 0 ? given.row_skip_costs : given.lane_skip_costs;
        costs[side].resize(size);
        for (int v = 0; v < size; ++v)
            costs[side][v] = by_item[wholes[side]->nodes[inner[side].original[v]].item];
    }
    const lesser_degree_weights<Score> vertices(inner[0].degrees, inner[1].degrees);
    const tree_weights<Score> weights{vertices,        given.edges,     nullptr,
                                      costs[0].data(), costs[1].data(), given.row_skip_costs_vary};
    const Score sum = solve(engine_input<Score>{
        inner[0].forest, inner[1].forest, weights, rooting::none, {}, input.control});
    if (mapping)
        add_free_neighbours(wholes, inner, *mapping);
    return static_cast<Score>(2 + sum);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
