// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds subtrees of G that have equal rows, where weights depend on labels alone.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_SUBTREE_CLASSES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_SUBTREE_CLASSES_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/support/packed_pair.hpp>
#include <boost/graph/support/spread_hash.hpp>

#include <cstddef>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Numbers distinct pairs of integers from 1, up to a known number of them.
class pair_numbering
{
public:
    explicit pair_numbering(std::size_t most)
    {
        m_keys.resize_for_overwrite(most + 2);
        while ((std::size_t(1) << m_bits) < 2 * most)
            ++m_bits;
        m_table.resize(std::size_t(1) << m_bits);
    }

    int operator()(int first, int second)
    {
        const packed_pair key = pack_pair(first, second);
        std::size_t at = spread_hash(key, m_bits);
        // A free place holds 0, so it ends the search as a hit does. Which of the two it was cannot
        // be predicted, so no branch asks.
        m_keys[0] = m_keys[m_count + 1] = key;
        while (m_keys[m_table[at]] != key)
            at = (at + 1) & (m_table.size() - 1);
        const int is_new = m_table[at] == 0;
        m_count += is_new;
        return m_table[at] += is_new * m_count;
    }

    int count() const { return m_count; }

private:
    plain_vector<int> m_table;
    plain_vector<packed_pair> m_keys;
    int m_bits = 7;
    int m_count = 0;
};

struct subtree_classes
{
    plain_vector<int> class_of; // By vertex; empty where nothing is shared.
    plain_vector<int> members;  // By class.
};

/// A vertex starts from its labels and level and folds in its children's classes one by one, so
/// equal classes mean isomorphic subtrees. The converse fails only where siblings of equal height
/// come in another order, which costs less than sorting them would. Each vertex in `unique` gets a
/// class of its own.
BOOST_NOINLINE inline subtree_classes classify_subtrees(const flat_forest& forest,
                                                        item_labels vertices, item_labels edges,
                                                        bool rooted,
                                                        const plain_vector<int>& unique = {})
{
    subtree_classes classes;
    if (!vertices.is_shared() || !edges.is_shared())
        return classes;
    pair_numbering number(forest.nodes.size() * (2 + rooted) + unique.size());
    plain_vector<int>& state = classes.class_of;
    state.resize(forest.nodes.size());
    for (int v = 0; v < forest.size(); ++v)
    {
        const flat_forest::node& n = forest.nodes[v];
        state[v] = number(~vertices[n.item], n.parent == none ? none : edges[n.edge]);
        if (rooted)
            state[v] = number(state[v], ~n.level);
    }
    for (const int v : unique)
        state[v] = number(~v, ~1); // No pair of labels gives this key.
    for (const int v : forest.order)
        if (const int parent = forest.nodes[v].parent; parent != none)
            state[parent] = number(state[parent], state[v]);
    classes.members.resize(number.count() + 1);
    for (const int c : state)
        ++classes.members[c];
    return classes;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
