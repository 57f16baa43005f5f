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

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The terms of that sum, from the degrees of the inner vertices.
template <class Score>
class lesser_degree_weights final : public pair_weights<Score>
{
public:
    lesser_degree_weights(const plain_vector<int>& of_g, const plain_vector<int>& of_h)
    {
        this->labels = {of_g.data(), *std::max_element(of_g.begin(), of_g.end()) + 1};
        this->other_keys = of_h.data();
    }

    void fill(int item, const int* others, int count, Score* out) const override
    {
        const int own = this->labels[item];
        for (int i = 0; i < count; ++i)
            out[i] = static_cast<Score>(std::min(own, others[i]) - 1);
    }
};

/// `inner_forest` needs that no leaf is the root of inner vertices.
inline bool hangs_from_leaf(const flat_forest& forest)
{
    return std::any_of(forest.nodes.begin(), forest.nodes.end(), [&](const flat_forest::node& v) {
        return v.parent == none && v.children == 1
               && forest.nodes[forest.child[v.first_child]].children > 0;
    });
}

/// `inner_forest` lists siblings backwards, but `skip_rounds` is quicker where they rise in height.
inline void reverse_siblings(flat_forest& forest)
{
    for (int v = 0; v < forest.size(); ++v)
        if (flat_forest::node& own = forest.nodes[v]; own.parent != none)
        {
            const flat_forest::node& parent = forest.nodes[own.parent];
            own.rank = parent.children - 1 - own.rank;
            forest.child[parent.first_child + own.rank] = v;
        }
}

/// Turns an embedding of the inner forests into one of the whole, by pairing the free neighbours.
inline void add_free_neighbours(const std::array<const flat_forest*, 2>& wholes,
                                const std::array<inner_forest, 2>& inner,
                                std::vector<embedded_pair>& mapping)
{
    const std::size_t count = mapping.size();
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
    for (std::size_t from = 0; from < count; ++from)
        for (std::array<int, 2> next{};;)
        {
            std::array<int, 2> free{none, none};
            for (const int side : {0, 1})
                for (const int v = mapping[from].vertices[side];
                     free[side] == none && next[side] < wholes[side]->degree(v); ++next[side])
                    if (const int w = wholes[side]->neighbour(v, next[side]); is_used[side][w] == 0)
                        free[side] = w;
            if (free[0] == none || free[1] == none)
                break;
            mapping.push_back({free, static_cast<int>(from), {}});
        }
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
    if (input.asked != rooting::none || given.candidates || !given.edges.is_zero
        || !given.vertices.labels.is_constant() || !given.vertices.other_labels.is_constant()
        || weigh_item(given.vertices, 0, 0) != 1 || hangs_from_leaf(input.g)
        || hangs_from_leaf(input.h))
        return std::nullopt;
    const std::array<const flat_forest*, 2> wholes{&input.g, &input.h};
    std::array<inner_forest, 2> inner{inner_forest(input.g), inner_forest(input.h)};
    reverse_siblings(inner[1].forest);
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
