// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A connected part of the seed, as the steps by which it is laid on another member.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_SEED_PART_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_SEED_PART_HPP

#include <boost/graph/common_subtree/cores/member_graphs.hpp>

#include <cassert>
#include <cstdint>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A stack of vertices, each but the first adjacent to an earlier one. It has all edges between
/// them. A *place* is a position in the stack.
class seed_part
{
public:
    struct step
    {
        vertex_key key;
        int vertex;
        int parent = none;      // The place of an earlier neighbour.
        std::uint32_t kind = 0; // Of the arc from there.
        int anchor = none; // The place of an earlier neighbour of the parent in the same block.
        int first_closing = 0;
        int end_closing = 0;
    };

    /// An arc to an earlier vertex other than the parent. It closes a ring.
    struct closing
    {
        int place;
        std::uint32_t kind;
    };

    void reset(const member_graph& seed)
    {
        m_seed = seed;
        m_steps.clear();
        m_closings.clear();
        m_place.assign(seed.order, none);
    }

    int size() const { return static_cast<int>(m_steps.size()); }
    const step& operator[](int place) const { return m_steps[place]; }
    int place_of(int v) const { return m_place[v]; }

    iterator_range<const closing*> closings_of(const step& of) const
    {
        return {m_closings.data() + of.first_closing, m_closings.data() + of.end_closing};
    }

    void add(int v)
    {
        assert(m_place[v] == none);
        step added{m_seed.keys[v], v};
        added.first_closing = static_cast<int>(m_closings.size());
        for (const member_arc& arc : m_seed.arcs_of(v))
        {
            const int place = m_place[arc.target];
            if (place == none)
                continue;
            if (added.parent != none)
            {
                m_closings.push_back({place, arc.kind});
                continue;
            }
            added.parent = place;
            added.kind = arc.reverse_kind();
            if (arc.is_on_ring())
                added.anchor = neighbour_in_block(arc.target, arc.block);
        }
        assert((added.parent == none) == m_steps.empty());
        added.end_closing = static_cast<int>(m_closings.size());
        m_place[v] = size();
        m_steps.push_back(added);
    }

    void shrink_to(int count)
    {
        for (; size() > count; m_steps.pop_back())
            m_place[m_steps.back().vertex] = none;
        m_closings.resize(m_steps.empty() ? 0 : m_steps.back().end_closing);
    }

    /// Becomes the vertices of `other`, breadth first from its newest.
    void reorder(const seed_part& other)
    {
        shrink_to(0);
        add(other.m_steps.back().vertex);
        for (int next = 0; next < size(); ++next)
            for (const member_arc& arc : m_seed.arcs_of(m_steps[next].vertex))
                if (other.m_place[arc.target] != none && m_place[arc.target] == none)
                    add(arc.target);
    }

private:
    int neighbour_in_block(int v, int block) const
    {
        for (const member_arc& arc : m_seed.arcs_of(v))
            if (arc.block == block && m_place[arc.target] != none)
                return m_place[arc.target];
        return none;
    }

    member_graph m_seed{};
    std::vector<step> m_steps;
    std::vector<closing> m_closings;
    std::vector<int> m_place; // By vertex of the seed.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
