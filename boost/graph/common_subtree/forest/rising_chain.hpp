// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The heaviest rising subsequence: which siblings can keep their order.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_RISING_CHAIN_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_RISING_CHAIN_HPP

#include <boost/graph/support/plain_vector.hpp>
#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <iterator>
#include <map>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Weight>
struct chain_member
{
    int vertex;
    int key;
    Weight weight; // Positive.
};

/// Keeps the heaviest subsequence whose keys rise strictly, in O(k log k) time.
template <class Weight>
void keep_rising_chain(plain_vector<chain_member<Weight>>& members)
{
    const auto does_not_rise = [](const auto& a, const auto& b) { return a.key >= b.key; };
    if (std::adjacent_find(members.begin(), members.end(), does_not_rise) == members.end())
        return;

    // By key: the last member of the best chain that ends there. Their totals rise with the keys.
    std::map<int, int> ends;
    plain_vector<Weight> totals(members.size());
    plain_vector<int> before(members.size());
    for (int i = 0; i < static_cast<int>(members.size()); ++i)
    {
        auto next = ends.lower_bound(members[i].key);
        before[i] = next == ends.begin() ? none : std::prev(next)->second;
        totals[i] = members[i].weight + (before[i] == none ? Weight(0) : totals[before[i]]);
        while (next != ends.end() && totals[next->second] <= totals[i])
            next = ends.erase(next);
        ends.emplace_hint(next, members[i].key, i); // A heavier chain with this key stays.
    }

    plain_vector<chain_member<Weight>> chain;
    for (int i = ends.rbegin()->second; i != none; i = before[i])
        chain.push_back(members[i]);
    members.assign(chain.rbegin(), chain.rend());
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
