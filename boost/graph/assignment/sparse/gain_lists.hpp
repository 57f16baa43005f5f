// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The adjacency lists of a graph with a gain on each edge.

#ifndef BOOST_GRAPH_ASSIGNMENT_SPARSE_GAIN_LISTS_HPP
#define BOOST_GRAPH_ASSIGNMENT_SPARSE_GAIN_LISTS_HPP

#include <boost/graph/support/line_vector.hpp>
#include <boost/graph/support/pointer_range.hpp>
#include <boost/graph/support/score.hpp>

#include <cassert>
#include <cstddef>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
struct gain_arc
{
    int head;
    Score gain;
};

template <class Score>
using arc_range = pointer_range<gain_arc<Score>>;

/// Each edge is an arc at both of its ends.
template <class Score>
class gain_lists
{
public:
    /// An edge has a `source` and a `target`, and `gain(e)` is asked once for each edge's number.
    /// An edge whose source is `none` is left out.
    template <class Edges, class Gain>
    gain_lists(int size, const Edges& edges, Gain gain) : m_first(size + 1, 0)
    {
        for (const auto& e : edges)
            if (e.source != none)
            {
                assert(e.source < size && e.target >= 0 && e.target < size);
                ++m_first[e.source];
                ++m_first[e.target];
            }
        for (int v = 0; v < size; ++v)
            m_first[v + 1] += m_first[v];
        m_arcs.resize(m_first.back());
        for (std::size_t e = 0; e < edges.size(); ++e)
            if (edges[e].source != none)
            {
                const Score value = gain(static_cast<int>(e));
                m_arcs[--m_first[edges[e].source]] = {edges[e].target, value};
                m_arcs[--m_first[edges[e].target]] = {edges[e].source, value};
            }
    }

    int size() const { return static_cast<int>(m_first.size()) - 1; }
    arc_range<Score> operator[](int v) const
    {
        return {m_arcs.data() + m_first[v], m_arcs.data() + m_first[v + 1]};
    }

private:
    line_vector<int> m_first;
    line_vector<gain_arc<Score>> m_arcs;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
