// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The best pieces that can be made of a given set of pairs.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_SELECT_PIECES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_SELECT_PIECES_HPP

#include <boost/graph/common_subtree/forest/rising_chain.hpp>
#include <boost/graph/common_subtree/pieces/chosen_pairs.hpp>

#include <algorithm>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Chooses the joins anew, and drops the pairs that do not pay. The result is exact, since the
/// possible joins form a forest. At least one pair stays, and so does a pair of roots that is asked
/// for.
template <class Score>
void select_pieces(const piece_problem<Score>& problem, chosen_pairs& pairs)
{
    using sum = piece_sum<Score>;
    const flat_forest& g = problem.g;

    // What keeping the pair of u adds to the best of its subtree without it, before the piece cost.
    plain_vector<sum> surplus(g.size());
    const auto alone = [&](int u) { return std::max<sum>(surplus[u] - problem.piece_cost, 0); };
    plain_vector<chain_member<sum>> joined;
    int heaviest = none;
    for (int u = g.size() - 1; u >= 0; --u)
    {
        pairs.set_joined(u, false);
        const int x = pairs.image(u);
        if (x == none)
            continue;
        joined.clear();
        const flat_forest::node& own = g.nodes[u];
        for (int child = own.first_child; child < own.first_child + own.children; ++child)
        {
            if (!problem.can_join(pairs.image(child), x))
                continue;
            const Score weight = problem.join_weight(child, pairs.image(child), x);
            if (!score_range<Score>::is_allowed(weight))
                continue;
            if (const sum gain = weight + surplus[child] - alone(child); gain > 0)
                joined.push_back({child, pairs.image(child), gain});
        }
        if (problem.keeps_order)
            keep_rising_chain(joined);
        surplus[u] = problem.pair_weight(u, x);
        for (const chain_member<sum>& child : joined)
        {
            surplus[u] += child.weight;
            pairs.set_joined(child.vertex, true);
        }
        if (heaviest == none || surplus[u] >= surplus[heaviest])
            heaviest = u;
    }

    // The first piece is free. If any piece is worth its cost, this forces nothing.
    const int forced = problem.pairs_roots                        ? 0
                       : heaviest != none && alone(heaviest) == 0 ? heaviest
                                                                  : none;
    for (int u = 0; u < g.size(); ++u)
    {
        if (pairs.is_joined(u) && pairs.is_free(0, g.nodes[u].parent))
            pairs.set_joined(u, false);
        if (!pairs.is_free(0, u) && !pairs.is_joined(u) && u != forced && alone(u) == 0)
            pairs.clear_pair(u);
    }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
