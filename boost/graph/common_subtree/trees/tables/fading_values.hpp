// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Values that lie on the vertices of a forest and fade along its paths. Finds the best one in each
// direction from a vertex, in logarithmic time however deep the forest is.
//
// Each vertex has a *rank*, such that a higher one lies between any two of equal rank. So every
// path has one vertex of the highest rank, its *centre*, and a vertex sees at most one centre of
// each rank. A value is left at the centres that its vertex sees, and is looked for in the same
// way.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_FADING_VALUES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_FADING_VALUES_HPP

#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/support/line_vector.hpp>

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Gives each vertex the lowest rank that the ranks below it allow. None exceeds log2 of the size.
inline plain_vector<int> rank_vertices(const flat_forest& forest)
{
    // By vertex, as sets of bits: the ranks that it sees below one child, and below two.
    plain_vector<std::uint32_t> once(forest.nodes.size());
    plain_vector<std::uint32_t> twice(forest.nodes.size());
    plain_vector<int> ranks(forest.nodes.size());
    for (const int v : forest.order)
    {
        int& rank = ranks[v];
        while (twice[v] >> rank != 0 || (once[v] >> rank & 1U) != 0)
            ++rank;
        if (const int parent = forest.nodes[v].parent; parent != none)
        {
            const std::uint32_t seen = (once[v] >> rank | 1U) << rank;
            twice[parent] |= once[parent] & seen;
            once[parent] |= seen;
        }
    }
    return ranks;
}

/// The sum of two skip costs, or the cost that forbids a skip if that is less.
template <class Sum>
Sum add_skip_costs(Sum a, Sum b)
{
    return std::min<Sum>(a + b, largest_skip_cost<Sum>);
}

/// Seen from another vertex, a value is less by the costs of the vertices between the two. Only
/// positive values are kept. A *direction* is the position of a neighbour.
template <class Sum>
class fading_values
{
public:
    /// Only a vertex with `room` can have values or look for them. It needs one for each higher
    /// rank. Unless `both_ways`, a vertex sees only its descendants.
    fading_values(const flat_forest& forest, const plain_vector<int>& ranks,
                  const plain_vector<int>& room, const plain_vector<Sum>& costs, bool both_ways,
                  work_control& control)
        : m_forest(forest), m_both_ways(both_ways), m_vertices(forest.nodes.size()),
          m_arcs(2 * forest.nodes.size())
    {
        int routes = 0;
        for (int v = 0, arcs = 0; v < forest.size(); ++v)
        {
            vertex& own = m_vertices[v];
            own.cost = costs[v];
            own.first_arc = std::exchange(arcs, arcs + forest.degree(v));
            own.first_route = own.end_route = std::exchange(routes, routes + room[v]);
        }
        m_routes.resize(routes);
        plain_vector<walker> open;
        for (int centre = 0; centre < forest.size(); ++centre)
            if (ranks[centre] > 0)
                control.poll(add_routes_to(centre, ranks, room, open));
    }

    static std::uint64_t bytes(std::uint64_t vertices, std::uint64_t routes)
    {
        return vertices * (sizeof(vertex) + 2 * sizeof(arc) + sizeof(walker) + sizeof(int))
               + routes * sizeof(route);
    }

    /// Puts `values[direction] - cost` on `v`, as seen from each direction. Unless `both_ways`,
    /// there is only `values[0]`. If `is_hidden_nearby`, the neighbours of `v` do not see it.
    void add(int v, int owner, const Sum* values, Sum cost, bool is_hidden_nearby)
    {
        const vertex& own = m_vertices[v];
        for (int i = own.first_route; i < own.end_route; ++i)
        {
            const route& to = m_routes[i];
            const Sum value = values[m_both_ways ? to.direction : 0] - cost - to.cost;
            if (value <= 0 || !(m_both_ways || to.starts_upward))
                continue;
            const offer made = make_offer(value, owner);
            arc& way = use_arc(to.centre, to.arc);
            if (!(is_hidden_nearby && to.is_one_edge))
                raise(way.arriving, made);
            vertex& centre = m_vertices[to.centre];
            if (centre.best_arc != to.arc && made.key >= centre.best.key)
            {
                centre.second = centre.best;
                centre.best_arc = to.arc;
            }
            raise(centre.best_arc == to.arc ? centre.best : centre.second, made);
        }
        for (int direction = m_both_ways ? 0 : m_forest.nodes[v].children, end = m_forest.degree(v);
             direction < end; ++direction)
            if (const Sum value = values[m_both_ways ? direction : 0] - cost; value > 0)
            {
                const offer made = make_offer(value, owner);
                arc& way = use_arc(v, own.first_arc + direction);
                raise(way.leaving, made);
                if (!is_hidden_nearby)
                    raise(way.for_neighbour, made);
            }
    }

    /// Calls `visit(direction, value, owner)` with some values that `v` sees on other vertices.
    /// The best in each direction is among them.
    template <class Visit>
    void look_from(int v, Visit visit) const
    {
        const auto show = [&](int direction, const offer& found, Sum cost) {
            if (const Sum value = found.key - m_faded - cost; value > 0)
                visit(direction, value, found.owner);
        };
        const vertex& own = m_vertices[v];
        for (int i = own.first_route; i < own.end_route; ++i)
        {
            const route& to = m_routes[i];
            const vertex& centre = m_vertices[to.centre];
            if (centre.used_arcs == none || (!m_both_ways && to.starts_upward))
                continue;
            show(to.direction, centre.best_arc == to.arc ? centre.second : centre.best,
                 to.cost + centre.cost);
            const arc& way = m_arcs[to.arc];
            show(to.direction, to.is_one_edge ? way.for_neighbour : way.leaving, to.cost);
        }
        for (int a = own.used_arcs; a != none; a = m_arcs[a].next)
            show(a - own.first_arc, m_arcs[a].arriving, 0);
    }

    /// Lowers all values.
    void fade(Sum cost)
    {
        if (cost >= m_highest - m_faded)
            return clear();
        m_faded += cost;
        if (m_faded <= score_range<Sum>::largest_sum)
            return;
        // The keys would soon overflow.
        const auto lower = [this](offer& o) { o.key = std::max<Sum>(o.key - m_faded, 0); };
        for (const int v : m_used_vertices)
        {
            lower(m_vertices[v].best);
            lower(m_vertices[v].second);
            for (int a = m_vertices[v].used_arcs; a != none; a = m_arcs[a].next)
                for (offer* o : {&m_arcs[a].arriving, &m_arcs[a].leaving, &m_arcs[a].for_neighbour})
                    lower(*o);
        }
        m_highest -= std::exchange(m_faded, 0);
    }

    void clear()
    {
        for (const int v : m_used_vertices)
        {
            vertex& own = m_vertices[v];
            own.best = own.second = {};
            while (own.used_arcs != none)
                own.used_arcs = std::exchange(m_arcs[own.used_arcs], {}).next;
        }
        m_used_vertices.clear();
        m_highest = m_faded = 0;
    }

private:
    static constexpr int unused = none - 1;

    struct offer
    {
        Sum key = 0; // The value plus `m_faded`.
        int owner = none;
    };

    /// From a centre to a neighbour.
    struct arc
    {
        offer arriving;      // The best value in this direction, as the centre sees it.
        offer leaving;       // The best on the centre itself, as seen from this direction.
        offer for_neighbour; // The same without those that are hidden nearby.
        int next = unused;   // In the list of the centre's arcs that have offers.
    };

    struct vertex
    {
        offer best;   // Of all that arrive here.
        offer second; // Of those that do not arrive by `best_arc`.
        Sum cost = 0;
        int best_arc = none;
        int used_arcs = none;
        int first_arc = 0;
        int first_route = 0;
        int end_route = 0;
    };

    /// The path from a vertex to a centre that it sees.
    struct route
    {
        Sum cost; // Of its inner vertices.
        int centre;
        int arc;       // By which the centre sees the vertex.
        int direction; // In which the vertex sees the centre.
        bool starts_upward;
        bool is_one_edge;
    };

    /// A route has grown as far as `v`.
    struct walker
    {
        Sum cost;
        int v;
        int behind;
        int arc;
    };

    /// A later offer wins a tie. In an embedding, it skips fewer vertices.
    static void raise(offer& best, const offer& other)
    {
        if (other.key >= best.key)
            best = other;
    }

    offer make_offer(Sum value, int owner)
    {
        m_highest = std::max<Sum>(m_highest, value + m_faded);
        return {value + m_faded, owner};
    }

    arc& use_arc(int centre, int a)
    {
        if (m_arcs[a].next == unused)
        {
            if (m_vertices[centre].used_arcs == none)
                m_used_vertices.push_back(centre);
            m_arcs[a].next = std::exchange(m_vertices[centre].used_arcs, a);
        }
        return m_arcs[a];
    }

    /// Returns how many vertices see the centre.
    std::uint64_t add_routes_to(int centre, const plain_vector<int>& ranks,
                                const plain_vector<int>& room, plain_vector<walker>& open)
    {
        open.clear();
        for (int direction = 0; direction < m_forest.degree(centre); ++direction)
            if (const int v = m_forest.neighbour(centre, direction); ranks[v] < ranks[centre])
                open.push_back({0, v, centre, m_vertices[centre].first_arc + direction});
        for (std::size_t i = 0; i < open.size(); ++i)
        {
            const auto [cost, v, behind, by_arc] = open[i];
            const flat_forest::node& node = m_forest.nodes[v];
            vertex& own = m_vertices[v];
            const bool starts_upward = node.parent == behind;
            if (room[v] > 0)
            {
                assert(own.end_route - own.first_route < room[v]);
                m_routes[own.end_route++] = {cost,          centre,
                                             by_arc,        m_forest.position_at(v, behind),
                                             starts_upward, behind == centre};
            }
            // Unless `both_ways`, a route that has gone up from the centre cannot turn down.
            for (int direction = m_both_ways || starts_upward ? 0 : node.children;
                 direction < m_forest.degree(v); ++direction)
                if (const int next = m_forest.neighbour(v, direction);
                    next != behind && ranks[next] < ranks[centre])
                    open.push_back({add_skip_costs(cost, own.cost), next, v, by_arc});
        }
        return open.size();
    }

    const flat_forest& m_forest;
    bool m_both_ways;
    plain_vector<vertex> m_vertices;
    plain_vector<arc> m_arcs;
    line_vector<route> m_routes;
    plain_vector<int> m_used_vertices; // Those with arcs that have offers.
    Sum m_faded = 0;                   // Since the last `clear`.
    Sum m_highest = 0;                 // Of all keys.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
