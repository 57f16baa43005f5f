// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Keeps the best hits of a search, and says what a further one must reach.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_BEST_HITS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_BEST_HITS_HPP

#include <boost/graph/common_subtree/collection/collection_types.hpp>
#include <boost/graph/support/config.hpp>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A hit is a pair of the query and a member. The more similar is the better, then the heavier,
/// then the earlier.
template <class Weight>
class best_hits
{
public:
    using hit = common_subtree_pair<Weight>;

    best_hits(std::size_t most, double least) : m_most(most), m_least(least) {}

    void add(const hit& found)
    {
        m_heap.push_back(found);
        std::push_heap(m_heap.begin(), m_heap.end(), is_better);
        if (m_heap.size() <= m_most)
            return;
        std::pop_heap(m_heap.begin(), m_heap.end(), is_better);
        m_heap.pop_back();
    }

    /// No hit below this similarity will be kept.
    double floor() const
    {
        const bool is_full = !m_heap.empty() && m_heap.size() == m_most;
        return is_full ? std::max(m_heap.front().similarity, m_least) : m_least;
    }

    /// The best first.
    std::vector<hit> take()
    {
        std::sort_heap(m_heap.begin(), m_heap.end(), is_better);
        return std::move(m_heap);
    }

private:
    static bool is_better(const hit& a, const hit& b)
    {
        return std::tie(b.similarity, b.weight, a.second)
               < std::tie(a.similarity, a.weight, b.second);
    }

    std::size_t m_most;
    double m_least;
    std::vector<hit> m_heap; // The worst on top.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
