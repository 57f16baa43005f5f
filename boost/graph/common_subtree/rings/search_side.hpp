// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the search for a patch knows of one of its two ring systems.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_RINGS_SEARCH_SIDE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_RINGS_SEARCH_SIDE_HPP

#include <boost/graph/common_subtree/rings/ring_graph.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <cassert>
#include <cstddef>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Each vertex is *open*, mapped or *struck*, which means left out of the patch. A vertex with
/// fewer than two usable edges lies on no ring, so striking one vertex can strike others.
template <class Score>
class search_side
{
    using range = score_range<Score>;

public:
    static constexpr int open = -1;
    static constexpr int struck = -2;

    struct vertex_state
    {
        int image;  // A member of the other graph, `open` or `struck`.
        int degree; // Usable edges to vertices that are not struck.
        Score most; // The most that it is worth with any image.
    };

    const ring_graph* graph = nullptr;
    int first = 0; // The block's members.
    int end = 0;
    plain_vector<vertex_state> vertices; // By member.
    plain_vector<Score> most_of_edge;    // By edge.

    /// No less than what the open vertices and their edges can add.
    Score left = 0;

    /// The caller then raises each `most` and calls `begin`.
    void assign(const ring_graph& g, const ring_graph::block& block)
    {
        graph = &g;
        first = block.first_member;
        end = block.end_member;
        vertices.resize_for_overwrite(g.members.size());
        most_of_edge.resize_for_overwrite(g.edge_count);
        for (int m = first; m < end; ++m)
            vertices[m] = {open, 0, range::forbidden};
        for (const ring_graph::arc& arc : g.arcs_of(block))
            most_of_edge[arc.edge] = range::forbidden;
        m_struck.clear();
    }

    /// Strikes what no patch can hold. Returns whether a ring is left.
    bool begin()
    {
        left = 0;
        for (int m = first; m < end; ++m)
        {
            left += hope(vertices[m].most);
            for_usable_arcs(m, [&](const ring_graph::arc& arc) {
                ++vertices[m].degree;
                if (arc.target > m)
                    left += hope(most_of_edge[arc.edge]);
            });
        }
        for (int m = first; m < end; ++m)
            if (is_open(m) && (vertices[m].degree < 2 || !range::is_allowed(vertices[m].most)))
                strike(m);
        return static_cast<int>(m_struck.size()) < end - first;
    }

    static Score hope(Score most) { return most > 0 ? most : Score(0); }

    bool is_open(int member) const { return vertices[member].image == open; }
    bool is_mapped(int member) const { return vertices[member].image >= 0; }

    /// Strikes an open vertex. Returns false if a mapped one is then on no ring.
    bool strike(int member)
    {
        assert(is_open(member));
        bool holds = true;
        std::size_t next = m_struck.size();
        mark(member);
        for (; next < m_struck.size(); ++next)
            for_usable_arcs(m_struck[next], [&](const ring_graph::arc& arc) {
                if (--vertices[arc.target].degree != 1)
                    return;
                if (is_open(arc.target))
                    mark(arc.target);
                holds &= !is_mapped(arc.target);
            });
        return holds;
    }

    struct snapshot
    {
        std::size_t struck;
        Score left;
    };

    snapshot save() const { return {m_struck.size(), left}; }

    /// Opens the vertices that were struck since, and returns how many those are.
    std::size_t restore(const snapshot& earlier)
    {
        const std::size_t count = m_struck.size() - earlier.struck;
        for (; m_struck.size() > earlier.struck; m_struck.pop_back())
        {
            vertices[m_struck.back()].image = open;
            for_usable_arcs(m_struck.back(),
                            [&](const ring_graph::arc& arc) { ++vertices[arc.target].degree; });
        }
        left = earlier.left;
        return count;
    }

private:
    template <class Action>
    void for_usable_arcs(int member, Action action) const
    {
        for (const ring_graph::arc& arc : graph->arcs_of(member))
            if (range::is_allowed(most_of_edge[arc.edge]))
                action(arc);
    }

    void mark(int member)
    {
        vertices[member].image = struck;
        m_struck.push_back(member);
        left -= hope(vertices[member].most);
        for_usable_arcs(member, [&](const ring_graph::arc& arc) {
            if (vertices[arc.target].image != struck)
                left -= hope(most_of_edge[arc.edge]);
        });
    }

    plain_vector<int> m_struck;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
