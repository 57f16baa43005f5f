// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The two forests of a problem as the recurrence sees them, and pairs of their vertices.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_FOREST_PAIR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_FOREST_PAIR_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/forest/hanging_tree.hpp>
#include <boost/graph/common_subtree/forest/rooting.hpp>

#include <array>
#include <cassert>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Which neighbours of H's vertex the children of G's vertex can be mapped to.
enum class direction
{
    both_ways,
    downward, // Its children only.
    by_level  // Likewise, and only vertices of equal depth are paired.
};

/// `u` of G is mapped to `v` of H, and u's parent to the neighbour of `v` at position `skip`.
/// `skip` is `none` at the topmost pair, and wherever H is walked downward only.
struct vertex_pair
{
    int u;
    int v;
    int skip;
};

/// With roots, these are copies that hang from them. Without, they are the input's forests or, if
/// both are large, copies in an order that suits the cache. A vertex's `item` is its id in the
/// input.
class forest_pair
{
public:
    /// `keeps_depth` is false where vertices can be skipped. To keep ancestry in all trees of both
    /// forests, each hanging as it does, give `none` for both roots.
    BOOST_NOINLINE forest_pair(const flat_forest& first, const flat_forest& second, rooting asked,
                               const std::array<branch, 2>& roots, bool keeps_depth)
        : g(uses_input(first, second, asked, roots, keeps_depth) ? first : m_copies[0]),
          h(uses_input(first, second, asked, roots, keeps_depth) ? second : m_copies[1]),
          walk(asked == rooting::none                   ? direction::both_ways
               : asked == rooting::roots && keeps_depth ? direction::by_level
                                                        : direction::downward),
          starts_at_roots(asked == rooting::roots)
    {
        assert(first.size() > 0 && second.size() > 0);
        if (&g == &first)
            return;
        if (walk != direction::by_level)
        {
            for (int side = 0; side < 2; ++side)
            {
                const flat_forest& whole = side == 0 ? first : second;
                m_copies[side] = walk == direction::both_ways ? in_level_order(whole)
                                                              : hang_from(whole, roots[side]);
            }
            return;
        }
        // Both copies end where the shallower branch does.
        hanging_tree rows(first, roots[0]);
        hanging_tree lanes(second, roots[1]);
        for (int level = 1; !rows.is_complete() && !lanes.is_complete(); ++level)
        {
            rows.add_level(level);
            lanes.add_level(level);
        }
        m_copies[0] = rows.finish();
        m_copies[1] = lanes.finish();
    }

    /// The same problem with other numbers for the vertices. A single root must remain vertex 0.
    forest_pair(const forest_pair& other, flat_forest (*renumber)(const flat_forest&))
        : m_copies{renumber(other.g), renumber(other.h)}, g(m_copies[0]), h(m_copies[1]),
          walk(other.walk), starts_at_roots(other.starts_at_roots)
    {
    }

    forest_pair(const forest_pair&) = delete;
    forest_pair& operator=(const forest_pair&) = delete;
    BOOST_NOINLINE ~forest_pair() = default;

    /// Whether `u` may be the topmost vertex of an answer.
    bool may_start(int u) const { return !starts_at_roots || u == 0; }

    /// How many neighbours of `v` can take a child.
    int degree(int v) const
    {
        return walk == direction::both_ways ? h.degree(v) : h.nodes[v].children;
    }

    /// Whether the pair has anything to match below it.
    bool can_grow(const vertex_pair& pair) const
    {
        return g.nodes[pair.u].children > 0 && degree(pair.v) > (pair.skip != none);
    }

    /// The pair of a child of `pair.u` and a neighbour of `pair.v`, given by their positions.
    vertex_pair below(const vertex_pair& pair, int child, int neighbour) const
    {
        const int v = h.neighbour(pair.v, neighbour);
        return {g.neighbour(pair.u, child), v,
                walk == direction::both_ways ? h.position_at(v, pair.v) : none};
    }

    /// How many vertex pairs there are to weigh.
    BOOST_NOINLINE std::uint64_t pair_count() const
    {
        if (walk != direction::by_level)
            return std::uint64_t(g.size()) * h.size();
        plain_vector<int> width(h.nodes.back().level + 1);
        for (const flat_forest::node& v : h.nodes)
            ++width[v.level];
        std::uint64_t count = 0;
        for (const flat_forest::node& u : g.nodes)
            count += width[u.level];
        return count;
    }

private:
    static bool uses_input(const flat_forest& first, const flat_forest& second, rooting asked,
                           const std::array<branch, 2>& roots, bool keeps_depth)
    {
        if (asked == rooting::keep_ancestry)
            return roots[0].root == none;
        constexpr int most_cached = 1 << 15;
        return asked == rooting::none
               && (!keeps_depth || std::min(first.size(), second.size()) <= most_cached);
    }

    std::array<flat_forest, 2> m_copies;

public:
    const flat_forest& g; // Gives the rows.
    const flat_forest& h; // Gives the lanes.
    const direction walk;
    const bool starts_at_roots;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
