// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Keeps the best hits of a search, and says what a further one must reach.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_BEST_HITS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_BEST_HITS_HPP

#include <boost/graph/support/config.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A `Hit` has an `index`, a `weight` and a `similarity`. The more similar is the better, then the
/// heavier, then the earlier.
template <class Hit>
class best_hits
{
public:
    best_hits(std::size_t most, std::optional<double> least) : m_most(most), m_least(least) {}

    void add(Hit hit)
    {
        m_heap.push_back(std::move(hit));
        std::push_heap(m_heap.begin(), m_heap.end(), is_better);
        if (m_heap.size() <= m_most)
            return;
        std::pop_heap(m_heap.begin(), m_heap.end(), is_better);
        m_heap.pop_back();
    }

    /// No hit below this similarity will be kept.
    std::optional<double> floor() const
    {
        if (m_heap.empty() || m_heap.size() < m_most)
            return m_least;
        return std::max(m_heap.front().similarity, m_least.value_or(m_heap.front().similarity));
    }

    /// The best first.
    std::vector<Hit> take()
    {
        std::sort_heap(m_heap.begin(), m_heap.end(), is_better);
        return std::move(m_heap);
    }

private:
    static bool is_better(const Hit& a, const Hit& b)
    {
        return std::tie(b.similarity, b.weight, a.index)
               < std::tie(a.similarity, a.weight, b.index);
    }

    std::size_t m_most;
    std::optional<double> m_least;
    std::vector<Hit> m_heap; // The worst on top.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
