// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The pairs and joins that a search for pieces has chosen so far.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_CHOSEN_PAIRS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_CHOSEN_PAIRS_HPP

#include <boost/graph/common_subtree/pieces/piece_problem.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Every set of pairs is valid. Its weight is that of its pairs and joins, less the piece cost for
/// each pair that has no join upward. Changes can be tried and taken back.
class chosen_pairs
{
public:
    /// In place of a partner, for a vertex that an embedding skips.
    static constexpr int skipped = -2;

    explicit chosen_pairs(const piece_forests& problem)
        : m_problem(problem), m_partners{plain_vector<int>(problem.g.size(), none),
                                         plain_vector<int>(problem.h.size(), none)},
          m_is_joined(problem.g.size(), 0)
    {
    }

    int partner(int side, int v) const { return m_partners[side][v]; }
    int image(int u) const { return u == none ? none : m_partners[0][u]; }
    int preimage(int x) const { return x == none ? none : m_partners[1][x]; }
    bool is_free(int side, int v) const { return m_partners[side][v] == none; }
    bool is_joined(int u) const { return m_is_joined[u] != 0; }

    vertex_lists free_vertices() const
    {
        vertex_lists found;
        for (const int side : {0, 1})
            for (int v = 0; v < m_problem.forest(side).size(); ++v)
                if (is_free(side, v))
                    found[side].push_back(v);
        return found;
    }

    void keep_free(vertex_lists& lists) const
    {
        for (const int side : {0, 1})
            lists[side].erase(std::remove_if(lists[side].begin(), lists[side].end(),
                                             [&](int v) { return !is_free(side, v); }),
                              lists[side].end());
    }

    /// Whether `u` on `x` keeps the order of its nearest joined siblings. Looks only a short way
    /// along them, so `select_pieces` has the last word on order.
    bool is_in_order(int u, int x) const
    {
        constexpr int reach = 32;
        const flat_forest::node& parent = m_problem.g.nodes[m_problem.g.nodes[u].parent];
        const int first = std::max(parent.first_child, u - reach);
        const int end = std::min(parent.first_child + parent.children, u + reach);
        int before = u - 1;
        while (before >= first && !is_joined(before))
            --before;
        int after = u + 1;
        while (after < end && !is_joined(after))
            ++after;
        return (before < first || image(before) < x) && (after >= end || image(after) > x);
    }

    // These change only what they name.

    void set_pair(int u, int x)
    {
        assert(is_free(0, u) && is_free(1, x));
        write(m_partners[0][u], x);
        write(m_partners[1][x], u);
    }

    void clear_pair(int u)
    {
        write(m_partners[1][image(u)], none);
        write(m_partners[0][u], none);
    }

    /// Also marks the vertices that an embedding skips.
    void set_pairs(const std::vector<embedded_pair>& piece)
    {
        for (const embedded_pair& pair : piece)
        {
            set_pair(pair.vertices[0], pair.vertices[1]);
            for (const int side : {0, 1})
                for (const int v : pair.skipped[side])
                    write(m_partners[side][v], skipped);
        }
    }

    void set_joined(int u, bool is_joined) { write(m_is_joined[u], is_joined ? 1 : 0); }

    void begin_trial() { m_is_trying = true; }

    void end_trial(bool keeps_changes)
    {
        for (auto old = m_journal.rbegin(); !keeps_changes && old != m_journal.rend(); ++old)
            *old->first = old->second;
        m_journal.clear();
        m_is_trying = false;
    }

private:
    void write(int& place, int value)
    {
        if (m_is_trying)
            m_journal.emplace_back(&place, place);
        place = value;
    }

    const piece_forests& m_problem;
    std::array<plain_vector<int>, 2> m_partners;
    plain_vector<int> m_is_joined;
    bool m_is_trying = false;
    plain_vector<std::pair<int*, int>> m_journal; // Each place that was written, and its old value.
};

/// What `u` gains by a join if it lies on `x` and its parent on `above`. That is 0 where they
/// cannot be joined, or where `u` would leave the order of its siblings.
template <class Score>
Score gain_of_join(const piece_problem<Score>& problem, const chosen_pairs& pairs, int u, int x,
                   int above)
{
    if (!problem.can_join(x, above) || (problem.keeps_order && !pairs.is_in_order(u, x)))
        return 0;
    return std::max(problem.join_gain(u, x, above), Score(0));
}

/// Adds a pair and every join of it that pays. Returns the gain in weight.
template <class Score>
piece_sum<Score> add_pair(const piece_problem<Score>& problem, chosen_pairs& pairs, int u, int x)
{
    const auto join = [&](int lower) {
        const Score gain = gain_of_join(problem, pairs, lower, pairs.image(lower),
                                        pairs.image(problem.g.nodes[lower].parent));
        if (gain > 0)
            pairs.set_joined(lower, true);
        return gain;
    };
    pairs.set_pair(u, x);
    auto gain = piece_sum<Score>(problem.pair_weight(u, x)) - problem.piece_cost + join(u);
    const flat_forest::node& own = problem.g.nodes[u];
    for (int child = own.first_child; child < own.first_child + own.children; ++child)
        gain += join(child);
    return gain;
}

/// Removes the pair of `u` and its joins. Returns the loss in weight.
template <class Score>
piece_sum<Score> remove_pair(const piece_problem<Score>& problem, chosen_pairs& pairs, int u)
{
    const auto unjoin = [&](int lower) {
        if (!pairs.is_joined(lower))
            return Score(0);
        pairs.set_joined(lower, false);
        return problem.join_gain(lower, pairs.image(lower),
                                 pairs.image(problem.g.nodes[lower].parent));
    };
    auto loss =
        piece_sum<Score>(problem.pair_weight(u, pairs.image(u))) - problem.piece_cost + unjoin(u);
    const flat_forest::node& own = problem.g.nodes[u];
    for (int child = own.first_child; child < own.first_child + own.children; ++child)
        loss += unjoin(child);
    pairs.clear_pair(u);
    return loss;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
