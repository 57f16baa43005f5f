// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Union-find on the integers from zero.

#ifndef BOOST_GRAPH_SUPPORT_DISJOINT_PARTS_HPP
#define BOOST_GRAPH_SUPPORT_DISJOINT_PARTS_HPP

#include <boost/graph/support/plain_vector.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// `boost::disjoint_sets` would bring BGL's headers into the layers that do without them.
class disjoint_parts
{
public:
    explicit disjoint_parts(int size) : m_leader(size)
    {
        for (int v = 0; v < size; ++v)
            m_leader[v] = v;
    }

    int leader(int v)
    {
        while (m_leader[v] != v)
            v = m_leader[v] = m_leader[m_leader[v]];
        return v;
    }

    /// False if the two were in one part already.
    bool join(int a, int b)
    {
        a = leader(a);
        b = leader(b);
        m_leader[a] = b;
        return a != b;
    }

private:
    plain_vector<int> m_leader;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
