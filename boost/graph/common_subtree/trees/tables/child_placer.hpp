// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where the children of a vertex of G can lie, next to each of its allowed images.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_CHILD_PLACER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_CHILD_PLACER_HPP

#include <boost/graph/common_subtree/trees/tables/allowed_pairs.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
class child_placer
{
public:
    /// All arguments must outlive this.
    child_placer(const forest_pair& forests, const allowed_pairs& allowed, work_control& control)
        : m_g(forests.g), m_h(forests.h), m_both_ways(forests.walk == direction::both_ways),
          m_allowed(allowed), m_control(control), m_marks(m_h.size())
    {
    }

    /// Makes `u` the vertex at hand.
    void place(int u)
    {
        m_placed.clear();
        place_children(u, [this](int child, int x, int& first) {
            m_placed.push_back({child, x, std::exchange(first, static_cast<int>(m_placed.size()))});
        });
    }

    /// Calls `visit(the position of a child, a neighbour of v that it can lie on)`, where `v` is an
    /// image of the vertex at hand.
    template <class Visit>
    void for_each_at(int v, Visit visit) const
    {
        const bool goes_up = m_both_ways && parent_of(v) != none;
        for (int at : {m_marks[v].first_below, goes_up ? m_marks[parent_of(v)].first_on : none})
            for (; at != none; at = m_placed[at].next)
                visit(m_placed[at].child, m_placed[at].x);
    }

    /// The most that `place` finds at one vertex, if that is more than `limit`. A child's image is
    /// placed twice at most, so few vertices need to be counted.
    std::uint64_t most_placed_past(std::uint64_t limit)
    {
        std::uint64_t most = 0;
        for (int u = 0; u < m_g.size(); ++u)
        {
            std::uint64_t images = 0;
            for (int child = 0; child < m_g.nodes[u].children; ++child)
                images += m_allowed.of(m_g.neighbour(u, child)).size();
            if (2 * images <= limit)
                continue;
            std::uint64_t count = 0;
            place_children(u, [&count](int, int, int&) { ++count; });
            most = std::max(most, count);
        }
        return most;
    }

private:
    /// A child of the vertex at hand, on the vertex `x` of H.
    struct placed_child
    {
        int child; // Its position.
        int x;
        int next; // In a chain of those with the same `x`, or with the same parent of `x`.
    };

    /// What the vertex of G at hand has to do with a vertex of H. A field counts only while its
    /// `_for` names that vertex of G, so nothing needs clearing.
    struct mark
    {
        int image_for = none;   // It is an allowed image of that vertex,
        int first_below = none; // and these children can lie on its children.
        int above_for = none;   // It is the parent of an allowed image,
        int first_on = none;    // and these children can lie on it.
    };

    int parent_of(int v) const { return m_h.nodes[v].parent; }

    /// Finds the allowed pairs of the children of `u` that lie next to an allowed pair of `u`, and
    /// calls `chain(child, its image, the first of the chain that it belongs in)`.
    template <class Chain>
    void place_children(int u, Chain chain)
    {
        for (const int v : m_allowed.of(u))
        {
            mark& own = m_marks[v];
            own.image_for = u;
            own.first_below = none;
            if (m_both_ways && parent_of(v) != none)
            {
                m_marks[parent_of(v)].above_for = u;
                m_marks[parent_of(v)].first_on = none;
            }
        }
        for (int child = 0; child < m_g.nodes[u].children; ++child)
        {
            const allowed_pairs::list images = m_allowed.of(m_g.neighbour(u, child));
            for (const int x : images)
            {
                mark& own = m_marks[x];
                if (parent_of(x) != none && m_marks[parent_of(x)].image_for == u)
                    chain(child, x, m_marks[parent_of(x)].first_below);
                if (own.above_for == u)
                    chain(child, x, own.first_on);
            }
            m_control.poll(images.size());
        }
    }

    const flat_forest& m_g;
    const flat_forest& m_h;
    bool m_both_ways;
    const allowed_pairs& m_allowed;
    work_control& m_control;
    plain_vector<mark> m_marks; // By vertex of H.
    plain_vector<placed_child> m_placed;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
