// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The pairs of two versions of a tree that are plain without a search.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_PLAIN_PAIRS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_PLAIN_PAIRS_HPP

#include <boost/graph/common_subtree/pieces/chosen_pairs.hpp>
#include <boost/graph/common_subtree/pieces/common_keys.hpp>
#include <boost/graph/support/function_ref.hpp>
#include <boost/graph/support/label_numbering.hpp>

#include <algorithm>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Sets pairs and no joins. It takes about linear time, and leaves the search only what has
/// changed. The problem must have labels and a pair of roots.
///
/// Subtrees are told apart by hashes. Two that collide would make a poor pair, but no wrong one.
class plain_pairs
{
public:
    plain_pairs(const piece_forests& problem, chosen_pairs& pairs,
                function_ref<bool(int, int)> is_allowed)
        : m_problem(problem), m_pairs(pairs), m_is_allowed(is_allowed)
    {
        assert(problem.has_labels() && problem.pairs_roots);
    }

    /// Where no label repeats within a tree, pairs equal labels, and then vertices that have most
    /// of their children in common. Otherwise it returns false.
    bool pair_names(int label_count)
    {
        std::array<plain_vector<int>, 2> named;
        for (const int side : {0, 1})
        {
            named[side].assign(label_count, none);
            for (int v = 0; v < m_problem.forest(side).size(); ++v)
                if (std::exchange(named[side][m_problem.labels[side][v]], v) != none)
                    return false;
        }
        for (int u = 0; u < m_problem.g.size(); ++u)
            if (const int x = named[1][m_problem.labels[0][u]]; x != none)
                try_pair(u, x);
        for (int u = m_problem.g.size() - 1; u >= 0; --u)
            if (m_pairs.is_free(0, u))
                if (const int x = parent_of_most(u, [](int, int) { return 1; }); x != none)
                    try_pair(u, x);
        return true;
    }

    void pair_equal_subtrees()
    {
        describe_subtrees(0);
        describe_subtrees(1);
        m_open.push_back(0);
        pair_downward();
        vertex_lists free = m_pairs.free_vertices();
        pair_in_rounds(free);
        if (std::uint64_t(free[0].size()) * free[1].size() <= most_searched_pairs)
            return;
        m_is_hasty = true;
        for (const int u : free[0])
            if (const int parent = m_problem.g.nodes[u].parent;
                !m_pairs.is_free(0, parent) && (m_open.empty() || m_open.back() != parent))
                m_open.push_back(parent);
        pair_downward();
        pair_in_rounds(free);
    }

private:
    /// If more is left, as when every record of a long list has changed, weaker evidence must do.
    static constexpr std::uint64_t most_searched_pairs = 1 << 26;

    void pair_in_rounds(vertex_lists& free)
    {
        constexpr int most_rounds = 8;
        for (int round = 0; round < most_rounds; ++round)
        {
            const std::size_t before = free[0].size();
            pair_unique_subtrees(free);
            pair_upward(free[0]);
            pair_large_children(free[0]);
            m_pairs.keep_free(free);
            if (free[0].size() >= before - before / 16)
                break;
        }
    }

    template <class Visit>
    void for_children(int side, int v, Visit visit) const
    {
        const flat_forest::node& own = m_problem.forest(side).nodes[v];
        for (int child = own.first_child; child < own.first_child + own.children; ++child)
            visit(child);
    }

    static std::uint64_t mixed(std::uint64_t bits)
    {
        bits = (bits ^ bits >> 31) * 0x9e3779b97f4a7c15U;
        bits = (bits ^ bits >> 29) * 0xd1342543de82ef95U;
        return bits ^ bits >> 32;
    }

    void describe_subtrees(int side)
    {
        m_hashes[side].resize(m_problem.forest(side).size());
        m_sizes[side].resize(m_problem.forest(side).size());
        for (int v = m_problem.forest(side).size() - 1; v >= 0; --v)
        {
            std::uint64_t hash = mixed(std::uint64_t(m_problem.labels[side][v]) + 1);
            int size = 1;
            for_children(side, v, [&](int child) {
                hash = (m_problem.keeps_order ? hash * 0x2545f4914f6cdd1dU : hash)
                       + m_hashes[side][child];
                size += m_sizes[side][child];
            });
            m_hashes[side][v] = mixed(hash);
            m_sizes[side][v] = size;
        }
    }

    void try_pair(int u, int x)
    {
        if (!m_pairs.is_free(0, u) || !m_pairs.is_free(1, x) || !m_is_allowed(u, x))
            return;
        m_pairs.set_pair(u, x);
        if (m_problem.g.nodes[u].children > 0)
            m_open.push_back(u);
    }

    /// Pairs the equal children of each open pair, and so all that lies below them.
    void pair_downward()
    {
        const auto pair = [this](int u, int x) { try_pair(u, x); };
        for (std::size_t next = 0; next < m_open.size(); ++next)
        {
            const std::array<int, 2> tops{m_open[next], m_pairs.image(m_open[next])};
            const flat_forest::node& a = m_problem.g.nodes[tops[0]];
            const flat_forest::node& b = m_problem.h.nodes[tops[1]];
            int same = 0;
            for (; same < std::min(a.children, b.children)
                   && m_hashes[0][a.first_child + same] == m_hashes[1][b.first_child + same];
                 ++same)
                try_pair(a.first_child + same, b.first_child + same);
            if (same == std::min(a.children, b.children))
                continue;
            if (m_problem.keeps_order)
            {
                list_children(tops, true);
                pair_common_subsequence(m_lists, pair);
            }
            list_children(tops, false);
            pair_equal_keys(m_lists, pair);
            if (m_is_hasty)
                pair_sole_labels();
        }
        m_open.clear();
    }

    /// Of the listed children, pairs the free ones whose label no free sibling has.
    void pair_sole_labels()
    {
        for (const int side : {0, 1})
        {
            plain_vector<keyed_vertex> free;
            for (const keyed_vertex& child : m_lists[side])
                if (m_pairs.is_free(side, child.vertex))
                    free.push_back(
                        {std::uint64_t(m_problem.labels[side][child.vertex]), child.vertex});
            std::sort(free.begin(), free.end());
            m_lists[side].clear();
            for (std::size_t i = 0; i < free.size(); ++i)
                if ((i == 0 || free[i - 1].key != free[i].key)
                    && (i + 1 == free.size() || free[i + 1].key != free[i].key))
                    m_lists[side].push_back(free[i]);
        }
        pair_equal_keys(m_lists, [this](int u, int x) { try_pair(u, x); });
    }

    /// Lists the free children by their hashes, and on request the paired ones by their pairs.
    void list_children(std::array<int, 2> tops, bool with_paired)
    {
        for (const int side : {0, 1})
        {
            m_lists[side].clear();
            for_children(side, tops[side], [&](int child) {
                if (m_pairs.is_free(side, child))
                    m_lists[side].push_back({m_hashes[side][child], child});
                else if (with_paired)
                    m_lists[side].push_back(
                        {std::uint64_t(side == 0 ? child : m_pairs.preimage(child)), child});
            });
        }
    }

    /// Pairs the subtrees that are free once in each tree. Small ones are often equal by chance.
    void pair_unique_subtrees(const vertex_lists& free)
    {
        const int least_size = m_is_hasty ? 1 : 3;
        constexpr int several = -2;
        const auto counts = [&](int side, int v) {
            return m_sizes[side][v] >= least_size && m_pairs.is_free(side, v);
        };
        label_numbering<std::uint64_t> number;
        plain_vector<std::array<int, 2>> holders; // By the number of a hash, and by side.
        for (const int side : {0, 1})
            for (const int v : free[side])
                if (counts(side, v))
                {
                    const int own = number(m_hashes[side][v]);
                    holders.resize(number.count(), {none, none});
                    holders[own][side] = holders[own][side] == none ? v : several;
                }
        for (const int u : free[0])
            if (counts(0, u))
                if (const auto [in_g, in_h] = holders[number(m_hashes[0][u])];
                    in_g == u && in_h >= 0)
                {
                    try_pair(u, in_h);
                    pair_downward();
                }
    }

    /// Pairs equal labels that have most of their descendants in common.
    void pair_upward(const plain_vector<int>& free)
    {
        const auto size = [this](int side, int v) { return m_sizes[side][v]; };
        for (auto u = free.rbegin(); u != free.rend(); ++u)
            if (m_pairs.is_free(0, *u))
                if (const int x = parent_of_most(*u, size); x != none && m_problem.are_equal(*u, x))
                {
                    try_pair(*u, x);
                    pair_downward();
                }
    }

    /// The free vertex of H that shares with `u` more than half of the children of each, or `none`.
    /// A child counts `weight(side, child)` times. In haste, any vertex that shares some will do.
    template <class Weight>
    int parent_of_most(int u, Weight weight) const
    {
        const auto for_votes = [&](auto count) {
            for_children(0, u, [&](int child) {
                if (const int y = m_pairs.image(child); y != none)
                    count(m_problem.h.nodes[y].parent, std::min(weight(0, child), weight(1, y)));
            });
        };
        // The majority vote of Boyer and Moore.
        int x = none;
        int lead = 0;
        for_votes([&](int parent, int votes) {
            lead += parent == x ? votes : -votes;
            if (lead >= 0)
                return;
            x = parent;
            lead = -lead;
        });
        if (x == none || !m_pairs.is_free(1, x))
            return none;
        if (m_is_hasty)
            return x;
        int shared = 0;
        for_votes([&](int parent, int votes) { shared += parent == x ? votes : 0; });
        std::array<int, 2> all{0, 0};
        for_children(0, u, [&](int child) { all[0] += weight(0, child); });
        if (shared <= all[0] / 2 || shared <= m_problem.h.nodes[x].children / 2)
            return none;
        for_children(1, x, [&](int child) { all[1] += weight(1, child); });
        return shared > all[1] / 2 ? x : none;
    }

    /// Where a tree repeats large parts, no subtree is unique. This goes down from the pairs
    /// instead, into the large free children that have most of their own children in common.
    void pair_large_children(const plain_vector<int>& free)
    {
        plain_vector<int> parents;
        for (const int u : free)
            if (const int parent = m_problem.g.nodes[u].parent;
                is_large(0, u) && m_pairs.image(parent) != none
                && (parents.empty() || parents.back() != parent))
                parents.push_back(parent);
        while (!parents.empty())
        {
            const int u = parents.back();
            parents.pop_back();
            const plain_vector<int> mine = large_children(0, u);
            const plain_vector<int> theirs = large_children(1, m_pairs.image(u));
            for (const auto& [likeness, child, other] : rank_by_likeness(mine, theirs))
            {
                try_pair(child, other);
                pair_downward();
                if (m_pairs.image(child) == other)
                    parents.push_back(child);
            }
        }
    }

    bool is_large(int side, int v) const
    {
        constexpr int least_size = 128;
        return m_pairs.is_free(side, v) && m_sizes[side][v] >= least_size;
    }

    plain_vector<int> large_children(int side, int v) const
    {
        plain_vector<int> found;
        for_children(side, v, [&](int child) {
            if (is_large(side, child))
                found.push_back(child);
        });
        return found;
    }

    /// The likely pairs of two lists, the best first. They have about equal sizes, and either most
    /// of that in equal children, or some of it and equal labels. Gives none where the lists are
    /// very long.
    plain_vector<std::array<int, 3>> rank_by_likeness(const plain_vector<int>& mine,
                                                      const plain_vector<int>& theirs)
    {
        constexpr std::size_t most_pairs = 1 << 18;
        plain_vector<std::array<int, 3>> ranked;
        if (mine.size() * theirs.size() > most_pairs)
            return ranked;
        for (const int u : mine)
            for (const int x : theirs)
            {
                const auto [smaller, larger] = std::minmax(m_sizes[0][u], m_sizes[1][x]);
                if (smaller <= larger / 2)
                    continue;
                int shared = 0;
                list_children({u, x}, false);
                pair_equal_keys(m_lists, [&](int child, int) { shared += m_sizes[0][child]; });
                const bool is_alone = mine.size() == 1 && theirs.size() == 1;
                if (shared > larger / 2
                    || (m_problem.are_equal(u, x) && (is_alone || shared > larger / 16)))
                    ranked.push_back({-shared, u, x});
            }
        std::sort(ranked.begin(), ranked.end());
        return ranked;
    }

    const piece_forests& m_problem;
    chosen_pairs& m_pairs;
    function_ref<bool(int, int)> m_is_allowed;
    std::array<plain_vector<std::uint64_t>, 2> m_hashes; // By vertex, of its subtree.
    std::array<plain_vector<int>, 2> m_sizes;            // Likewise.
    plain_vector<int> m_open; // Vertices of G whose children are still to be paired.
    bool m_is_hasty = false;
    keyed_lists m_lists;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
