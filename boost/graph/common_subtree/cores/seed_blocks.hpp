// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The seed as a tree of blocks.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_SEED_BLOCKS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_SEED_BLOCKS_HPP

#include <boost/graph/common_subtree/cores/member_graphs.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Each component hangs from one vertex, and each block from its *top*. Any other vertex of a block
/// calls that block its *own*.
struct seed_blocks
{
    struct block
    {
        int top = none;
        bool is_ring = false;
        int first_vertex = none; // A list of the vertices below the top.
        int next_sibling = none;
    };

    struct vertex
    {
        int own_block = none;
        int next_in_block = none;
        int first_block = none; // A list of the blocks that hang here. Bridges come first.
    };

    std::vector<block> blocks;
    std::vector<vertex> vertices;
    std::vector<int> order; // Breadth first. With a root, only its tree.

    void reset(const member_graph& seed)
    {
        blocks.assign(seed.order, {});
        vertices.assign(seed.order, {});
        order.clear();
        std::vector<char> is_reached(seed.order);
        for (int start = 0; start < seed.order; ++start)
            if (is_reached[start] == 0 && (seed.root == none || start == seed.root))
                hang_from(start, seed, is_reached);
        for (const bool rings : {true, false})
            for (int b = 0; b < seed.order; ++b)
                if (blocks[b].top != none && blocks[b].is_ring == rings)
                    blocks[b].next_sibling = std::exchange(vertices[blocks[b].top].first_block, b);
    }

    template <class Visit>
    void for_each_block_at(int v, Visit visit) const
    {
        for (int b = vertices[v].first_block; b != none; b = blocks[b].next_sibling)
            visit(b);
    }

    template <class Visit>
    void for_each_vertex_of(int b, Visit visit) const
    {
        for (int v = blocks[b].first_vertex; v != none; v = vertices[v].next_in_block)
            visit(v);
    }

private:
    void hang_from(int start, const member_graph& seed, std::vector<char>& is_reached)
    {
        is_reached[start] = 1;
        order.push_back(start);
        for (std::size_t next = order.size() - 1; next < order.size(); ++next)
            for (const member_arc& arc : seed.arcs_of(order[next]))
            {
                if (std::exchange(is_reached[arc.target], 1) != 0)
                    continue;
                block& own = blocks[arc.block];
                if (own.top == none)
                    own = {order[next], arc.is_on_ring()};
                vertices[arc.target] = {arc.block, std::exchange(own.first_vertex, arc.target)};
                order.push_back(arc.target);
            }
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
