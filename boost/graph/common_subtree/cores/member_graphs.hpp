// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The members of a collection as adjacency lists, with all that two images must have in common.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_MEMBER_GRAPHS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_MEMBER_GRAPHS_HPP

#include <boost/graph/common_subtree/cores/core_problem.hpp>
#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/support/edge_blocks.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <cassert>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Two arcs can be paired if they are of one `kind`: the edge's label, and the flags below it.
struct member_arc
{
    static constexpr std::uint32_t downward = 1;
    static constexpr std::uint32_t upward = 2;
    static constexpr std::uint32_t on_ring = 4;
    static constexpr int flag_bits = 3;

    int target;
    int block;
    std::uint32_t kind;

    bool is_on_ring() const { return (kind & on_ring) != 0; }

    std::uint32_t reverse_kind() const
    {
        return (kind & (downward | upward)) != 0 ? kind ^ (downward | upward) : kind;
    }
};

/// Two vertices can be paired if their keys are equal.
struct vertex_key
{
    int label;
    /// Where roots are mapped, the depth. Without lone ring vertices, 1 on a ring. `none` outside
    /// the tree of the root. Otherwise 0.
    int standing;

    bool operator==(const vertex_key& other) const
    {
        return label == other.label && standing == other.standing;
    }
};

/// A view of one member. Its vertices and blocks count from 0.
struct member_graph
{
    int order;
    int root; // `none` if the problem has no roots.
    const vertex_key* keys;
    const int* first_arc;
    const member_arc* arcs;

    int degree(int v) const { return first_arc[v + 1] - first_arc[v]; }

    iterator_range<const member_arc*> arcs_of(int v) const
    {
        return {arcs + first_arc[v], arcs + first_arc[v + 1]};
    }
};

class member_graphs
{
public:
    /// Throws if a member is not of the shape that the rules need.
    member_graphs(const flat_collection& all, const match_rules& rules, work_control& control)
        : m_all(all), m_rules(rules), m_keys(all.vertex_labels.of_item.size()),
          m_first_arc(m_keys.size() + 1), m_arcs(2 * all.edges.size())
    {
        for (int member = 0; member < size(); ++member)
        {
            add_arcs(member);
            if (rules.roots != rooting::none)
                hang_from_root(member);
            control.poll(all.members[member].order);
        }
    }

    const flat_collection& flat() const { return m_all; }
    const match_rules& rules() const { return m_rules; }
    int size() const { return m_all.size(); }
    int order(int member) const { return m_all.members[member].order; }

    member_graph operator[](int member) const
    {
        const flat_member& own = m_all.members[member];
        return {own.order, m_rules.roots == rooting::none ? none : own.root,
                m_keys.data() + own.first_item, m_first_arc.data() + own.first_item, m_arcs.data()};
    }

private:
    void add_arcs(int member)
    {
        const flat_member& own = m_all.members[member];
        m_edges.assign(m_all.edges_of(own), m_all.edges_of(own) + own.edge_count);
        const incidence_lists lists(own.order, m_edges);
        const auto block_of = blocks_of_edges(lists, m_edges);
        m_block_sizes.assign(own.edge_count, 0);
        for (const int block : block_of)
        {
            if (block == none)
                refuse(member, "has a loop");
            ++m_block_sizes[block];
        }

        const int* const edge_labels = m_all.edge_labels.of_item.data() + own.first_edge;
        m_last_neighbour.assign(own.order, none);
        int next = 2 * own.first_edge;
        for (int v = 0; v < own.order; ++v)
        {
            bool is_on_ring = false;
            for (int at = lists.first[v]; at < lists.first[v + 1]; ++at)
            {
                const auto [target, edge] = lists.arcs[at];
                if (std::exchange(m_last_neighbour[target], v) == v)
                    refuse(member, "has a parallel edge");
                const bool is_bridge = m_block_sizes[block_of[edge]] == 1;
                is_on_ring |= !is_bridge;
                const auto label = static_cast<std::uint32_t>(edge_labels[edge]);
                m_arcs[next++] = {target, block_of[edge],
                                  label << member_arc::flag_bits
                                      | (is_bridge ? 0 : member_arc::on_ring)};
            }
            if (is_on_ring && m_rules.kind != match_kind::subgraph)
                refuse(member, "has a cycle");
            const int item = own.first_item + v;
            m_keys[item] = {m_all.vertex_labels.of_item[item],
                            is_on_ring && !m_rules.options.lone_ring_vertices ? 1 : 0};
            m_first_arc[item + 1] = next;
        }
    }

    void hang_from_root(int member)
    {
        const flat_member& own = m_all.members[member];
        if (own.order == 0)
            return;
        if (own.root == none)
            refuse(member, "has no root: give prepare_tree a root_vertex");
        vertex_key* const keys = m_keys.data() + own.first_item;
        const int* const first_arc = m_first_arc.data() + own.first_item;
        for (int v = 0; v < own.order; ++v)
            keys[v].standing = v == own.root ? 0 : none;
        const int depth_of_an_edge = m_rules.roots == rooting::roots ? 1 : 0;
        for (std::vector<int> open{own.root}; !open.empty();)
        {
            const int v = open.back();
            open.pop_back();
            for (int at = first_arc[v]; at < first_arc[v + 1]; ++at)
            {
                member_arc& arc = m_arcs[at];
                const bool is_child = keys[arc.target].standing == none;
                arc.kind |= is_child ? member_arc::downward : member_arc::upward;
                if (!is_child)
                    continue;
                keys[arc.target].standing = keys[v].standing + depth_of_an_edge;
                open.push_back(arc.target);
            }
        }
    }

    [[noreturn]] void refuse(int member, const char* fault) const
    {
        throw std::invalid_argument(m_all.describe(member) + " " + fault);
    }

    const flat_collection& m_all;
    const match_rules& m_rules;
    std::vector<vertex_key> m_keys; // By item.
    std::vector<int> m_first_arc;   // Likewise.
    std::vector<member_arc> m_arcs;

    flat_edges m_edges; // These three serve one member after another.
    std::vector<int> m_block_sizes;
    std::vector<int> m_last_neighbour;
};

/// A member as the engines for two trees take it.
inline flat_forest forest_of(const member_graphs& trees, int member)
{
    flat_forest forest;
    [[maybe_unused]] const bool is_forest =
        peel_forest(trees.order(member), trees.flat().copy_edges(member), forest);
    assert(is_forest);
    return forest;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
