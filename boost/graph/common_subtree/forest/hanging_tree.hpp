// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Copies a part of a forest as a tree that hangs from a given vertex.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_HANGING_TREE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_HANGING_TREE_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/common_subtree/forest/rooting.hpp>

#include <cassert>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The branch below a vertex of a forest or of a copy, in the ids of the original forest.
inline branch branch_below(const flat_forest& forest, int v)
{
    const flat_forest::node& own = forest.nodes[v];
    return {own.item, own.parent == none ? none : forest.nodes[own.parent].item};
}

/// Copies a branch level by level. In the copy the root is vertex 0, and a vertex's `item` is its
/// id in the original. The original must be no copy itself.
class hanging_tree
{
public:
    BOOST_NOINLINE hanging_tree(const flat_forest& whole, branch top)
        : m_whole(whole), m_behind(top.behind)
    {
        assert(top.root >= 0 && top.root < whole.size() && whole.nodes[top.root].item == top.root);
        m_copy.nodes.push_back({top.root, none, none, 0, 0, 0, 0});
    }

    /// Hangs a whole tree from a new root on the edge above `lower`. The root's item is a dummy.
    static hanging_tree on_edge(const flat_forest& whole, int lower)
    {
        const flat_forest::node& own = whole.nodes[lower];
        assert(own.parent != none);
        hanging_tree tree(whole, {lower, none});
        tree.m_copy.nodes[0] = {lower, none, none, 0, 1, 2, 0};
        tree.m_copy.nodes.push_back({lower, own.edge, 0, 0, 0, 0, 0});
        tree.m_copy.nodes.push_back({own.parent, own.edge, 0, 1, 0, 0, 0});
        tree.m_level_begin = 1;
        tree.m_is_on_edge = true;
        return tree;
    }

    /// Whether the level that was added last is empty.
    bool is_complete() const { return m_level_begin == m_copy.size(); }

    /// Adds the children of the last level, and marks them with `level`.
    BOOST_NOINLINE void add_level(int level)
    {
        plain_vector<flat_forest::node>& nodes = m_copy.nodes;
        const int level_end = m_copy.size();
        for (int v = m_level_begin; v < level_end; ++v)
        {
            const int item = nodes[v].item;
            const int behind = behind_of(v);
            nodes[v].first_child = m_copy.size();
            for (int position = 0; position < m_whole.degree(item); ++position)
            {
                const int next = m_whole.neighbour(item, position);
                if (next == behind)
                    continue;
                const int rank = nodes[v].children++;
                nodes.push_back({next, m_whole.edge_between(item, next), v, rank, 0, 0, level});
            }
        }
        m_level_begin = level_end;
    }

    /// The copy without the level that was added last.
    BOOST_NOINLINE flat_forest finish()
    {
        for (int v = m_level_begin; v < m_copy.size(); ++v)
            m_copy.nodes[m_copy.nodes[v].parent].children = 0;
        m_copy.nodes.resize(m_level_begin);
        m_copy.number_by_levels();
        return std::move(m_copy);
    }

    /// The whole copy, with all levels left at 0.
    flat_forest complete()
    {
        if (m_behind == none)
            m_copy.nodes.reserve(m_whole.nodes.size() + 1);
        while (!is_complete())
            add_level(0);
        return finish();
    }

private:
    int behind_of(int v) const
    {
        if (m_is_on_edge && v <= 2)
            return m_copy.nodes[3 - v].item;
        return v == 0 ? m_behind : m_copy.nodes[m_copy.nodes[v].parent].item;
    }

    const flat_forest& m_whole;
    int m_behind;
    flat_forest m_copy;
    int m_level_begin = 0;
    bool m_is_on_edge = false;
};

/// A copy of a whole forest with the same roots, numbered level by level. Neighbours then lie close
/// together in memory, as do the vertices at like places of two like forests.
BOOST_NOINLINE inline flat_forest in_level_order(const flat_forest& whole)
{
    flat_forest copy;
    plain_vector<flat_forest::node>& nodes = copy.nodes;
    nodes.reserve(whole.nodes.size());
    // Until its level is reached, a node's `item` is its vertex in `whole`.
    for (int v = 0; v < whole.size(); ++v)
        if (whole.nodes[v].parent == none)
            nodes.push_back({v, none, none});
    for (int begin = 0, end = copy.size(); begin < end; begin = std::exchange(end, copy.size()))
    {
        // A loop of its own, in which the processor can wait for many reads at once.
        for (int v = begin; v < end; ++v)
        {
            const int parent = nodes[v].parent;
            nodes[v] = whole.nodes[nodes[v].item];
            nodes[v].parent = parent;
        }
        for (int v = begin; v < end; ++v)
        {
            const int first = std::exchange(nodes[v].first_child, copy.size());
            for (int rank = 0; rank < nodes[v].children; ++rank)
                nodes.push_back({whole.child[first + rank], none, v});
        }
    }
    copy.number_by_levels();
    return copy;
}

BOOST_NOINLINE inline flat_forest hang_from(const flat_forest& whole, branch top)
{
    return hanging_tree(whole, top).complete();
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
