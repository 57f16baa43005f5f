// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Pairs equal members of two sequences, as many as possible in their order.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_COMMON_KEYS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_COMMON_KEYS_HPP

#include <boost/graph/support/plain_vector.hpp>
#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct keyed_vertex
{
    std::uint64_t key;
    int vertex;

    bool operator<(const keyed_vertex& other) const
    {
        return std::pair(key, vertex) < std::pair(other.key, other.vertex);
    }
};

using keyed_lists = std::array<plain_vector<keyed_vertex>, 2>;

/// Calls `pair(a, b)` for the k-th member with each key in both lists. Sorts the lists.
template <class Pair>
void pair_equal_keys(keyed_lists& lists, Pair pair)
{
    std::sort(lists[0].begin(), lists[0].end());
    std::sort(lists[1].begin(), lists[1].end());
    for (auto a = lists[0].begin(), b = lists[1].begin();
         a != lists[0].end() && b != lists[1].end();)
        if (a->key == b->key)
            pair((a++)->vertex, (b++)->vertex);
        else
            ++(a->key < b->key ? a : b);
}

/// Calls `pair(a, b)` for a longest common subsequence, unless that leaves out very many members.
/// E. W. Myers, "An O(ND) Difference Algorithm and Its Variations", Algorithmica 1 (1986).
template <class Pair>
void pair_common_subsequence(const keyed_lists& lists, Pair pair)
{
    constexpr int most_left_out = 2000;
    const plain_vector<keyed_vertex>& a = lists[0];
    const plain_vector<keyed_vertex>& b = lists[1];
    const int n = static_cast<int>(a.size());
    const int m = static_cast<int>(b.size());

    // reach(d, k): the furthest place i in `a` with d members left out and i - k in `b`.
    plain_vector<int> reached;
    const auto reach = [&](int d, int k) { return reached[d * (d + 1) / 2 + (k + d) / 2]; };
    const auto skips_in_b = [&](int d, int k) {
        return k == -d || (k != d && reach(d - 1, k - 1) < reach(d - 1, k + 1));
    };
    const auto start = [&](int d, int k) {
        return d == 0 ? 0 : skips_in_b(d, k) ? reach(d - 1, k + 1) : reach(d - 1, k - 1) + 1;
    };
    for (int d = 0; d <= most_left_out; ++d)
        for (int k = -d; k <= d; k += 2)
        {
            int i = start(d, k);
            while (i < n && i - k < m && a[i].key == b[i - k].key)
                ++i;
            reached.push_back(i);
            if (i < n || i - k < m)
                continue;
            for (; d >= 0; k += d > 0 && skips_in_b(d, k) ? 1 : -1, --d)
                for (i = start(d, k); i < reach(d, k); ++i)
                    pair(a[i].vertex, b[i - k].vertex);
            return;
        }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
