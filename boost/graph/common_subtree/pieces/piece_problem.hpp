// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two forests in which pieces are sought, and what their pairs and joins weigh.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_PIECE_PROBLEM_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_PIECE_PROBLEM_HPP

#include <boost/graph/common_subtree/forest/hanging_tree.hpp>
#include <boost/graph/common_subtree/trees/engine.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Holds any sum of a problem's scores and piece costs.
template <class Score>
using piece_sum = std::conditional_t<is_exact<Score> && sizeof(Score) < 8, std::int64_t, Score>;

/// Vertices of G and of H, each in rising order.
using vertex_lists = std::array<plain_vector<int>, 2>;

/// Which pairs a step of the search considers, where there are labels.
enum class label_rule
{
    any,
    equal
};

/// A *join* holds two pairs together in one piece: an edge of G, and the edge of H that it is
/// mapped to. It is named after its lower vertex in G.
///
/// Both forests are numbered level by level. So a parent comes before its children, and siblings
/// have consecutive numbers in their order. A vertex's `item` is its id for the weights.
struct piece_forests
{
    flat_forest g;
    flat_forest h;
    bool is_rooted = false;    // A join takes a parent to a parent.
    bool pairs_roots = false;  // The vertices 0 must be a pair.
    bool keeps_order = false;  // Joined siblings keep their order.
    bool is_embedding = false; // The pieces are embeddings, and have no labels.

    /// Label numbers by vertex of G and of H, or empty.
    std::array<plain_vector<int>, 2> labels{};
    /// Whether a pair gains 1 if its labels are equal. If not, the weights forbid all other pairs.
    bool rewards_labels = false;

    /// A side is 0 for G and 1 for H.
    const flat_forest& forest(int side) const { return side == 0 ? g : h; }
    std::uint64_t pair_count() const { return std::uint64_t(g.size()) * h.size(); }

    bool has_labels() const { return !labels[0].empty(); }
    bool are_equal(int u, int x) const { return labels[0][u] == labels[1][x]; }

    /// The rule that leaves out no allowed pair.
    label_rule widest_rule() const { return rewards_labels ? label_rule::any : label_rule::equal; }

    /// Whether a vertex on `x` can be joined to its parent on `above`. Either may be `none`.
    bool can_join(int x, int above) const
    {
        return x >= 0 && above >= 0
               && (h.nodes[x].parent == above || (!is_rooted && h.nodes[above].parent == x));
    }
};

/// The forests with their weights. Code that needs no weights takes the base, and so is compiled
/// once for all types of scores.
template <class Score>
struct piece_problem : piece_forests
{
    tree_weights<Score> weights;
    Score piece_cost;

    Score label_reward() const { return rewards_labels ? 1 : 0; }

    /// Does not ask the candidates.
    Score pair_weight(int u, int x) const
    {
        const Score weight = weigh_item(weights.vertices, g.nodes[u].item, h.nodes[x].item);
        return rewards_labels && are_equal(u, x) ? Score(weight + 1) : weight;
    }

    /// `scratch` saves allocations.
    bool is_allowed(int u, int x, std::vector<int>& scratch) const
    {
        if (!score_range<Score>::is_allowed(pair_weight(u, x)))
            return false;
        if (!weights.candidates)
            return true;
        weights.candidates->list(g.nodes[u].item, scratch);
        return std::find(scratch.begin(), scratch.end(), h.nodes[x].item) != scratch.end();
    }

    /// The weight of the join from `u` on `x` to its parent on `above`.
    Score join_weight(int u, int x, int above) const
    {
        assert(can_join(x, above));
        return weights.edges.is_zero || g.nodes[u].edge == none
                   ? Score(0)
                   : weigh_item(weights.edges, g.nodes[u].edge, h.edge_between(x, above));
    }

    /// What that join adds to the whole, since it saves a piece. Not positive if it does not pay.
    Score join_gain(int u, int x, int above) const
    {
        const Score weight = join_weight(u, x, above);
        return score_range<Score>::is_allowed(weight) ? Score(weight + piece_cost) : Score(0);
    }
};

template <class Score>
piece_problem<Score> make_piece_problem(const engine_input<Score>& input, Score piece_cost)
{
    const auto arrange = [&](const flat_forest& forest, branch root) {
        return input.asked == rooting::none || root.root == none ? in_level_order(forest)
                                                                 : hang_from(forest, root);
    };
    piece_problem<Score> problem{
        {arrange(input.g, input.roots[0]), arrange(input.h, input.roots[1])},
        input.weights,
        piece_cost};
    problem.is_rooted = input.asked != rooting::none;
    problem.pairs_roots = input.asked == rooting::roots;
    problem.keeps_order = input.weights.keeps_order;
    problem.is_embedding = input.weights.is_embedding();
    return problem;
}

/// Turns label numbers by item into label numbers by vertex.
template <class Labels>
plain_vector<int> labels_by_vertex(const flat_forest& forest, const Labels& labels)
{
    plain_vector<int> by_vertex(forest.size());
    for (int v = 0; v < forest.size(); ++v)
        by_vertex[v] = labels[forest.nodes[v].item];
    return by_vertex;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
