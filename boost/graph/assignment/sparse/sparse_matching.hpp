// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Maximum-gain bipartite matching on adjacency lists, by shortest augmenting paths with a heap.

#ifndef BOOST_GRAPH_ASSIGNMENT_SPARSE_SPARSE_MATCHING_HPP
#define BOOST_GRAPH_ASSIGNMENT_SPARSE_SPARSE_MATCHING_HPP

#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Each edge is an arc at both of its ends.
template <class Score>
class gain_lists
{
public:
    struct arc
    {
        int head;
        Score gain;
    };

    struct arcs
    {
        const arc* first;
        const arc* last;
        const arc* begin() const { return first; }
        const arc* end() const { return last; }
    };

    /// An edge has a `source` and a `target`, and `gain(e)` is asked once for each edge's number.
    template <class Edges, class Gain>
    gain_lists(int size, const Edges& edges, Gain gain)
        : m_first(size + 1), m_arcs(2 * edges.size())
    {
        for (const auto& e : edges)
        {
            ++m_first[e.source];
            ++m_first[e.target];
        }
        std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
        for (std::size_t e = 0; e < edges.size(); ++e)
        {
            const Score value = gain(static_cast<int>(e));
            m_arcs[--m_first[edges[e].source]] = {edges[e].target, value};
            m_arcs[--m_first[edges[e].target]] = {edges[e].source, value};
        }
    }

    int size() const { return static_cast<int>(m_first.size()) - 1; }
    arcs operator[](int v) const
    {
        return {m_arcs.data() + m_first[v], m_arcs.data() + m_first[v + 1]};
    }

private:
    std::vector<int> m_first;
    std::vector<arc> m_arcs;
};

/// The invariants are those of `matching_state` with two optional sides. Integer gains must lie in
/// [-1, highest / 4].
template <class Score>
class sparse_matching
{
public:
    explicit sparse_matching(const gain_lists<Score>& lists)
        : m_lists(lists), m_vertices(lists.size())
    {
    }

    int mate(int v) const { return m_vertices[v].mate; }
    Score dual(int v) const { return m_vertices[v].dual; }

    /// The gain of the heaviest edge between two vertices, or -1 if there is none.
    Score gain_between(int v, int other) const
    {
        Score best = -1;
        for (const auto& arc : m_lists[v])
            if (arc.head == other)
                best = std::max(best, arc.gain);
        return best;
    }

    /// No optimal dual is negative or exceeds every gain at its vertex.
    void suggest_dual(int v, Score dual)
    {
        Score most = 0;
        for (const auto& arc : m_lists[v])
            most = std::max(most, arc.gain);
        m_vertices[v].dual = std::clamp(dual, Score(0), most);
    }

    /// Gives a vertex the least dual that is feasible, and keeps the suggested pair if it is tight.
    void price(int v, int suggested)
    {
        Score least = 0;
        for (const auto& arc : m_lists[v])
            least = std::max(least, arc.gain - dual(arc.head));
        m_vertices[v].dual = least;
        if (suggested != none && mate(suggested) == none
            && is_tight_pair<is_exact<Score>>(least, dual(suggested), gain_between(v, suggested)))
            match(v, suggested);
    }

    /// Matches a free vertex or brings its dual to zero. Touches only what the search reaches.
    void augment(int start)
    {
        if (mate(start) != none || dual(start) <= 0)
            return;
        m_length = dual(start);
        m_end = none;
        Score distance = 0;
        scan(start, distance);
        for (int v = nearest(distance); v != none; v = nearest(distance))
        {
            if (distance + dual(mate(v)) < m_length)
            {
                m_length = distance + dual(mate(v));
                m_end = v;
            }
            scan(mate(v), distance);
        }
        update_duals(start);
        if (m_end != none && mate(m_end) != none)
            m_vertices[mate(m_end)] = {};
        for (int v = m_end; v != none;)
        {
            const int from = m_vertices[v].from;
            const int next = mate(from);
            match(from, v);
            v = next;
        }
    }

private:
    struct vertex
    {
        Score dual = 0;
        Score distance = highest_score<Score>();
        int mate = none;
        int from = none;
    };

    void match(int a, int b)
    {
        m_vertices[a].mate = b;
        m_vertices[b].mate = a;
    }

    /// The next vertex to settle, or `none`. Ties go breadth first, which keeps the search short
    /// where many weights are equal.
    int nearest(Score& distance)
    {
        if (m_next_tied < m_tied.size())
            return distance < m_length ? m_tied[m_next_tied++] : none;
        while (!m_heap.empty() && m_heap.front().first < m_length)
        {
            const auto [least, v] = m_heap.front();
            std::pop_heap(m_heap.begin(), m_heap.end(), std::greater<>());
            m_heap.pop_back();
            if (least == m_vertices[v].distance)
            {
                distance = least;
                return v;
            }
        }
        return none;
    }

    /// Nothing at or beyond the shortest path found so far enters the heap.
    void scan(int from, Score reached)
    {
        const Score base = reached + dual(from);
        for (const auto& arc : m_lists[from])
        {
            vertex& head = m_vertices[arc.head];
            // Rounding must not reopen a vertex that is settled.
            const Score distance = std::max(reached, base - arc.gain + head.dual);
            if (distance >= std::min(m_length, head.distance))
                continue;
            if (head.distance == highest_score<Score>())
                m_reached.push_back(arc.head);
            head.distance = distance;
            head.from = from;
            if (head.mate == none)
            {
                m_length = distance;
                m_end = arc.head;
            }
            else if (distance == reached)
                m_tied.push_back(arc.head);
            else
            {
                m_heap.emplace_back(distance, arc.head);
                std::push_heap(m_heap.begin(), m_heap.end(), std::greater<>());
            }
        }
    }

    void update_duals(int start)
    {
        m_vertices[start].dual -= m_length;
        for (const int v : m_reached)
        {
            vertex& own = m_vertices[v];
            if (const Score rise = m_length - own.distance; rise > 0)
            {
                own.dual += rise;
                m_vertices[own.mate].dual = std::max(dual(own.mate) - rise, Score(0));
            }
            own.distance = highest_score<Score>();
        }
        m_reached.clear();
        m_heap.clear();
        m_tied.clear();
        m_next_tied = 0;
    }

    const gain_lists<Score>& m_lists;
    std::vector<vertex> m_vertices;
    std::vector<std::pair<Score, int>> m_heap;
    std::vector<int> m_tied; // As near as the vertex last settled.
    std::size_t m_next_tied = 0;
    std::vector<int> m_reached;
    Score m_length = 0; // Of the shortest path found so far,
    int m_end = none;   // and its last vertex, whose mate is left free if it has one.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
