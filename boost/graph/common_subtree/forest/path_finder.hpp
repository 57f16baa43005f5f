// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The path between two vertices of a forest.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_PATH_FINDER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_PATH_FINDER_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>

#include <cassert>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
class path_finder
{
public:
    explicit path_finder(const flat_forest& forest) : m_forest(forest), m_depths(forest.depths()) {}

    /// Adds the items of the inner vertices to `inner`, and returns the position of the last but
    /// one vertex among the neighbours of `to`.
    int find(int from, int to, std::vector<int>& inner)
    {
        assert(from != to);
        m_path.clear();
        m_path_back.clear();
        int a = from;
        for (int b = to; a != b;)
            if (m_depths[a] > m_depths[b])
                m_path.push_back(std::exchange(a, m_forest.nodes[a].parent));
            else
                m_path_back.push_back(std::exchange(b, m_forest.nodes[b].parent));
        m_path.push_back(a);
        m_path.insert(m_path.end(), m_path_back.rbegin(), m_path_back.rend());
        for (std::size_t i = 1; i + 1 < m_path.size(); ++i)
            inner.push_back(m_forest.nodes[m_path[i]].item);
        return m_forest.position_at(to, m_path[m_path.size() - 2]);
    }

private:
    const flat_forest& m_forest;
    plain_vector<int> m_depths;
    plain_vector<int> m_path;
    plain_vector<int> m_path_back;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
