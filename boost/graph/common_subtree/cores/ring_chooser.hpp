// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Which vertices of the seed's ring systems a part may still take.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_RING_CHOOSER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_RING_CHOOSER_HPP

#include <boost/graph/common_subtree/cores/seed_part.hpp>
#include <boost/graph/support/edge_blocks.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A part's share of a ring system: the vertex by which it entered, and all places from
/// `first_place` on.
struct ring_share
{
    int block = none;
    int entry = none;
    int first_place = 0;
};

/// Decides the vertices of one ring system, so that the part's share of it becomes biconnected. A
/// vertex is *taken* by the part, *barred* or *open*.
class ring_chooser
{
public:
    explicit ring_chooser(const seed_part& part) : m_part(part) {}

    void reset(const member_graph& seed)
    {
        m_seed = seed;
        m_is_barred.assign(seed.order, 0);
        m_barred.clear();
        m_first_step.assign(seed.order, none);
    }

    bool is_taken(int v) const { return m_part.place_of(v) != none; }
    bool is_open(int v) const { return m_is_barred[v] == 0 && !is_taken(v); }
    const std::vector<int>& barred() const { return m_barred; }

    void unbar_down_to(int count)
    {
        for (; static_cast<int>(m_barred.size()) > count; m_barred.pop_back())
            m_is_barred[m_barred.back()] = 0;
    }

    /// Bars `v` and the vertices of the block that then lie on no ring. Returns false if one of
    /// those is taken.
    bool bar(int v, int block)
    {
        std::size_t next = m_barred.size();
        if (m_is_barred[v] == 0)
        {
            mark_barred(v);
            ++next;
        }
        bool keeps_taken = true;
        for (;; v = m_barred[next++])
        {
            for (const member_arc& arc : m_seed.arcs_of(v))
                if (arc.block == block && is_usable(arc.target)
                    && usable_degree(arc.target, block) < 2)
                {
                    if (is_taken(arc.target))
                        keeps_taken = false;
                    else
                        mark_barred(arc.target);
                }
            if (next == m_barred.size())
                return keeps_taken;
        }
    }

    /// Calls `take` for the open neighbours of `v` if it needs them all to lie on a ring.
    template <class Take>
    void take_forced(int v, int block, Take take) const
    {
        if (usable_degree(v, block) == 2)
            for (const member_arc& arc : m_seed.arcs_of(v))
                if (arc.block == block && is_open(arc.target))
                    take(arc.target);
    }

    /// The next vertex to decide, or `none` if the share cannot grow. A loose end is led back to
    /// the share on the shortest way, so that the part can be tested soon.
    int choose(const ring_share& share)
    {
        const int count = size_of(share);
        if (count == 1 && usable_degree(share.entry, share.block) < 2)
            return none;
        for (int i = count - 1; i >= 0 && count > 1; --i)
            if (taken_degree(vertex_of(share, i), share.block) < 2)
                return way_back(vertex_of(share, i), share.block);
        for (int i = 0; i < count; ++i)
            for (const member_arc& arc : m_seed.arcs_of(vertex_of(share, i)))
                if (arc.block == share.block && is_open(arc.target))
                    return arc.target;
        return none;
    }

    bool is_biconnected(const ring_share& share)
    {
        const int count = size_of(share);
        m_edges.clear();
        for (int i = 0; i < count; ++i)
        {
            if (taken_degree(vertex_of(share, i), share.block) < 2)
                return false;
            for (const member_arc& arc : m_seed.arcs_of(vertex_of(share, i)))
                if (const int j = m_part.place_of(arc.target) - share.first_place + 1; j > i)
                    m_edges.push_back({i, j});
        }
        const auto blocks = blocks_of_edges(incidence_lists(count, m_edges), m_edges);
        return std::all_of(blocks.begin(), blocks.end(), [](int block) { return block == 0; });
    }

    int size_of(const ring_share& share) const { return m_part.size() - share.first_place + 1; }

private:
    bool is_usable(int v) const { return m_is_barred[v] == 0 || is_taken(v); }

    void mark_barred(int v)
    {
        m_is_barred[v] = 1;
        m_barred.push_back(v);
    }

    int vertex_of(const ring_share& share, int i) const
    {
        return i == 0 ? share.entry : m_part[share.first_place + i - 1].vertex;
    }

    int usable_degree(int v, int block) const
    {
        int degree = 0;
        for (const member_arc& arc : m_seed.arcs_of(v))
            degree += arc.block == block && is_usable(arc.target);
        return degree;
    }

    int taken_degree(int v, int block) const
    {
        int degree = 0;
        for (const member_arc& arc : m_seed.arcs_of(v))
            degree += arc.block == block && is_taken(arc.target);
        return degree;
    }

    /// The first of the fewest open vertices that lead from `end` to another taken one.
    int way_back(int end, int block)
    {
        int found = none;
        m_queue.assign(1, end);
        for (std::size_t next = 0; next < m_queue.size() && found == none; ++next)
        {
            const int v = m_queue[next];
            for (const member_arc& arc : m_seed.arcs_of(v))
            {
                if (arc.block != block || arc.target == end)
                    continue;
                if (is_taken(arc.target))
                    found = m_first_step[v];
                else if (is_open(arc.target) && m_first_step[arc.target] == none)
                {
                    m_first_step[arc.target] = v == end ? arc.target : m_first_step[v];
                    m_queue.push_back(arc.target);
                }
            }
        }
        for (const int v : m_queue)
            m_first_step[v] = none;
        return found;
    }

    const seed_part& m_part;
    member_graph m_seed{};
    std::vector<char> m_is_barred;
    std::vector<int> m_barred; // In the order of barring.
    std::vector<int> m_first_step;
    std::vector<int> m_queue;
    flat_edges m_edges;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
