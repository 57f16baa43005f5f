// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Maximum-gain bipartite matching on adjacency lists, by shortest augmenting paths with a heap.

#ifndef BOOST_GRAPH_ASSIGNMENT_SPARSE_SPARSE_MATCHING_HPP
#define BOOST_GRAPH_ASSIGNMENT_SPARSE_SPARSE_MATCHING_HPP

#include <boost/graph/assignment/sparse/gain_lists.hpp>
#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The invariants are those of `matching_state`, but each vertex has its own floor, which is zero
/// at first. With such floors, integer gains must lie in [-1, highest / 4]. With others, path
/// lengths must stay below highest / 8.
template <class Score, class Lists = gain_lists<Score>>
class sparse_matching
{
public:
    /// The floor of a vertex that must be matched.
    static constexpr Score required = -infinite_score<Score>();

    explicit sparse_matching(const Lists& lists) : m_lists(lists), m_vertices(lists.size()) {}

    int mate(int v) const { return m_vertices[v].mate; }
    Score dual(int v) const { return m_vertices[v].dual; }
    Score floor(int v) const { return m_vertices[v].floor; }
    bool is_unsettled(int v) const { return mate(v) == none && dual(v) > floor(v); }

    /// How many lists the searches have scanned.
    std::int64_t scans() const { return m_scans; }

    void set_floor(int v, Score floor) { m_vertices[v].floor = floor; }

    /// Frees a vertex without telling its mate, for a new start of all.
    void restart(int v, Score dual)
    {
        m_vertices[v].mate = none;
        m_vertices[v].dual = dual;
    }

    void match(int a, int b)
    {
        m_vertices[a].mate = b;
        m_vertices[b].mate = a;
    }

    /// The gain of the heaviest edge between two vertices, or `required` if there is none.
    Score gain_between(int v, int other) const
    {
        Score best = required;
        for (const auto& arc : m_lists[v])
            if (arc.head == other)
                best = std::max(best, arc.gain);
        return best;
    }

    /// Gives a free vertex the least dual that is feasible, and keeps the suggested pair if it is
    /// tight.
    void price(int v, int suggested)
    {
        assert(mate(v) == none);
        Score least = floor(v);
        for (const auto& arc : m_lists[v])
            least = std::max<Score>(least, arc.gain - dual(arc.head));
        m_vertices[v].dual = least;
        if (suggested == none || mate(suggested) != none)
            return;
        const Score gain = gain_between(v, suggested);
        if (gain > required && is_tight_pair<is_exact<Score>>(least, dual(suggested), gain))
            match(v, suggested);
    }

    /// Matches a free vertex or brings its dual to its floor. Touches only what the search reaches.
    /// Returns the vertex that is left free, which may be another, or `none`. A required vertex
    /// that cannot be matched is left as it is; integer scores must not have one.
    int augment(int start)
    {
        if (!is_unsettled(start))
            return mate(start) == none ? start : none;
        search(start);
        if (m_length >= infinite_score<Score>() && !is_exact<Score>)
        {
            forget_search();
            return start;
        }
        assert(m_end != none || floor(start) != required);
        update_duals(start);
        forget_search();
        const int dropped = m_end == none ? start : mate(m_end);
        if (dropped != none)
            restart(dropped, floor(dropped));
        for (int v = m_end; v != none;)
        {
            const int from = m_vertices[v].from;
            const int next = mate(from);
            match(from, v);
            v = next;
        }
        return dropped;
    }

private:
    struct vertex
    {
        Score dual = 0;
        Score floor = 0;
        Score distance = highest_score<Score>();
        int mate = none;
        int from = none;
    };

    struct label
    {
        Score distance;
        int vertex;

        /// Puts the nearest on top of a heap.
        bool operator<(const label& other) const { return distance > other.distance; }
    };

    /// Dijkstra's algorithm over the reduced costs.
    void search(int start)
    {
        m_length = dual(start) - floor(start);
        m_end = none;
        Score distance = 0;
        scan(start, distance);
        for (int v = nearest(distance); v != none; v = nearest(distance))
        {
            if (const Score drop = distance + dual(mate(v)) - floor(mate(v)); drop < m_length)
            {
                m_length = drop;
                m_end = v;
            }
            scan(mate(v), distance);
        }
    }

    /// The next vertex to settle, or `none`. Ties go breadth first, which keeps the search short
    /// where many weights are equal.
    int nearest(Score& distance)
    {
        if (m_next_tied < m_tied.size())
            return distance < m_length ? m_tied[m_next_tied++] : none;
        while (!m_heap.empty() && m_heap.front().distance < m_length)
        {
            const label top = m_heap.front();
            std::pop_heap(m_heap.begin(), m_heap.end());
            m_heap.pop_back();
            if (top.distance == m_vertices[top.vertex].distance)
            {
                distance = top.distance;
                return top.vertex;
            }
        }
        return none;
    }

    /// Nothing at or beyond the shortest path found so far enters the heap.
    void scan(int from, Score reached)
    {
        ++m_scans;
        const Score base = reached + dual(from);
        for (const auto& arc : m_lists[from])
        {
            vertex& head = m_vertices[arc.head];
            // Rounding must not reopen a vertex that is settled.
            const Score distance = std::max<Score>(reached, base - arc.gain + head.dual);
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
                m_heap.push_back({distance, arc.head});
                std::push_heap(m_heap.begin(), m_heap.end());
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
                m_vertices[own.mate].dual = std::max<Score>(dual(own.mate) - rise, floor(own.mate));
            }
        }
    }

    void forget_search()
    {
        for (const int v : m_reached)
            m_vertices[v].distance = highest_score<Score>();
        m_reached.clear();
        m_heap.clear();
        m_tied.clear();
        m_next_tied = 0;
    }

    const Lists& m_lists;
    line_vector<vertex> m_vertices;
    plain_vector<label> m_heap;
    line_vector<int> m_tied; // As near as the vertex last settled.
    std::size_t m_next_tied = 0;
    line_vector<int> m_reached;
    Score m_length = 0; // Of the shortest path found so far,
    int m_end = none;   // and its last vertex, whose mate is left free if it has one.
    std::int64_t m_scans = 0;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
