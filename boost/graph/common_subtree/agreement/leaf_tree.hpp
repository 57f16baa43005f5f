// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two forests cut down to what can agree: the leaves whose taxa both have, and the vertices where
// those leaves branch.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_LEAF_TREE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_LEAF_TREE_HPP

#include <boost/graph/common_subtree/agreement/agreement_problem.hpp>
#include <boost/graph/common_subtree/forest/parent_links.hpp>
#include <boost/graph/support/label_numbering.hpp>

#include <array>
#include <cassert>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The leaves are the first nodes, and those below a node have consecutive numbers. Children have
/// smaller numbers than their parent, and siblings are linked in the order of their leaves.
struct leaf_tree
{
    struct node
    {
        int parent = none;
        int child = none;
        int sibling = none;
        int children = 0;
        int first_leaf = 0;
        int end_leaf = 0; // One past the last.
    };

    plain_vector<node> nodes;
    plain_vector<int> vertex; // By leaf: its id in the input.
    plain_vector<int> taxon;  // By leaf. Both trees number the taxa alike, from zero.
    int taxa = 0;             // No taxon has this number or a higher one.
    bool repeats_taxa = false;
    int trees = 0; // More than one makes it a forest.

    int size() const { return static_cast<int>(nodes.size()); }
    int leaves() const { return static_cast<int>(vertex.size()); }
    int root() const { return size() - 1; }
};

/// Builds a `leaf_tree` from the vertices that have a taxon.
class leaf_tree_builder
{
public:
    /// `taxa` are by vertex of `forest`, and `none` for all that are to be left out.
    leaf_tree_builder(const parent_links& forest, const plain_vector<int>& taxa)
        : m_forest(forest), m_taxa(taxa), m_parts(taxa.size())
    {
    }

    leaf_tree build(bool is_rooted)
    {
        count_leaves();
        number_nodes();
        link_children();
        if (!is_rooted && m_tree.trees == 1 && m_tree.nodes.back().children > 2)
            root_on_edge();
        return std::move(m_tree);
    }

private:
    struct part
    {
        int leaves = 0;
        int branches = 0;  // Children with leaves. A root that has a taxon counts as one itself.
        int next_leaf = 0; // The number of the next leaf below.
        int node = none;   // Its own, or else that of the nearest ancestor that branches.
    };

    void count_leaves()
    {
        int inner = 0;
        for (const int v : m_forest.order)
        {
            part& own = m_parts[v];
            own.leaves += m_taxa[v] != none;
            own.branches += m_taxa[v] != none;
            inner += own.branches > 1;
            part& parent = parent_of(v);
            parent.leaves += own.leaves;
            parent.branches += own.leaves > 0;
        }
        m_tree.trees = m_whole.branches;
        m_tree.vertex.resize(m_whole.leaves);
        m_tree.taxon.resize(m_whole.leaves);
        m_tree.nodes.reserve(m_whole.leaves + inner + 1);
        m_tree.nodes.resize(m_whole.leaves + inner);
    }

    void number_nodes()
    {
        int next_inner = m_tree.size();
        for (auto v = m_forest.order.rbegin(); v != m_forest.order.rend(); ++v)
        {
            part& own = m_parts[*v];
            part& parent = parent_of(*v);
            own.next_leaf = parent.next_leaf;
            own.node = parent.node;
            parent.next_leaf += own.leaves;
            if (own.branches > 1)
            {
                own.node = --next_inner;
                m_tree.nodes[own.node] = {parent.node, none,          none,
                                          0,           own.next_leaf, parent.next_leaf};
            }
            if (m_taxa[*v] == none)
                continue;
            const int leaf = own.next_leaf++;
            m_tree.nodes[leaf] = {own.node, none, none, 0, leaf, leaf + 1};
            m_tree.vertex[leaf] = *v;
            m_tree.taxon[leaf] = m_taxa[*v];
        }
        assert(next_inner == m_tree.leaves());
    }

    /// Takes the leaves from the last to the first, and with each the nodes that begin at it.
    void link_children()
    {
        for (int leaf = m_tree.leaves() - 1; leaf >= 0; --leaf)
            for (int v = leaf; m_tree.nodes[v].first_leaf == leaf && m_tree.nodes[v].parent != none;
                 v = m_tree.nodes[v].parent)
            {
                leaf_tree::node& parent = m_tree.nodes[m_tree.nodes[v].parent];
                m_tree.nodes[v].sibling = std::exchange(parent.child, v);
                ++parent.children;
            }
    }

    /// A new root on the edge to the first child changes no unrooted tree. It lets a tree whose
    /// inner vertices have three neighbours be binary at the root too.
    void root_on_edge()
    {
        const int lower = m_tree.root();
        const int first = m_tree.nodes[lower].child;
        m_tree.nodes.push_back({none, first, none, 2, 0, m_tree.leaves()});
        leaf_tree::node& rest = m_tree.nodes[lower];
        rest.child = std::exchange(m_tree.nodes[first].sibling, lower);
        rest.first_leaf = m_tree.nodes[first].end_leaf;
        rest.parent = m_tree.nodes[first].parent = m_tree.root();
        --rest.children;
    }

    part& parent_of(int v)
    {
        const int parent = m_forest.parent[v];
        return parent == none ? m_whole : m_parts[parent];
    }

    const parent_links& m_forest;
    const plain_vector<int>& m_taxa;
    plain_vector<part> m_parts;
    part m_whole; // Stands for the parent of the roots.
    leaf_tree m_tree;
};

inline std::array<leaf_tree, 2> shared_leaf_trees(const taxon_forest& first,
                                                  const taxon_forest& second)
{
    const std::array<const taxon_forest*, 2> inputs{&first, &second};
    const std::array<parent_links, 2> forests{parent_links(first.forest, first.root),
                                              parent_links(second.forest, second.root)};
    label_numbering<int> numbering(first.forest.nodes.size() + second.forest.nodes.size());
    std::array<plain_vector<int>, 2> taxa;
    for (const int side : {0, 1})
    {
        const taxon_forest& input = *inputs[side];
        taxa[side].assign(input.forest.nodes.size(), none);
        for (const int v : forests[side].order)
            if (is_leaf(input.forest, v, input.root) && input.taxa[v] != none)
                taxa[side][v] = numbering(input.taxa[v]);
    }

    std::array<leaf_tree, 2> trees;
    for (const int side : {0, 1})
    {
        // By taxon plus one, which gives `none` a place.
        plain_vector<char> is_in_other(numbering.count() + 1);
        for (const int taxon : taxa[1 - side])
            is_in_other[taxon + 1] = 1;
        for (int& taxon : taxa[side])
            taxon = is_in_other[taxon + 1] != 0 ? taxon : none;
        trees[side] =
            leaf_tree_builder(forests[side], taxa[side]).build(inputs[side]->root != none);
        trees[side].taxa = numbering.count();
        plain_vector<char> is_seen(numbering.count());
        for (const int taxon : trees[side].taxon)
            trees[side].repeats_taxa |= std::exchange(is_seen[taxon], 1) != 0;
    }
    return trees;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
