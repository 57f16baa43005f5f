// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Makes the spans of the children of a node of G, for `general_step`. Each child costs only the
// paths between its own leaves.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_SPAN_SPLITTER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_SPAN_SPLITTER_HPP

#include <boost/graph/common_subtree/agreement/span_stack.hpp>

#include <algorithm>
#include <cassert>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
class span_splitter
{
public:
    span_splitter(span_stack& spans, work_control& control) : m_spans(spans), m_control(control) {}

    void split(int u)
    {
        m_whole = m_spans.of[u];
        link_parents();
        m_children.clear();
        for (int c = m_spans.g.nodes[u].child; c != none; c = m_spans.g.nodes[c].sibling)
            m_children.push_back(c);
        deal_leaves(m_spans.g.nodes[u]);
        for (std::size_t i = 0; i < m_children.size(); ++i)
            m_spans.of[m_children[i]] = join(m_leaves[i]);
    }

    /// Makes the span of `u` straight from all of H.
    void make_span(int u)
    {
        m_whole = m_spans.of[m_spans.g.root()];
        link_parents();
        const leaf_tree::node& own = m_spans.g.nodes[u];
        std::vector<int> leaves;
        for (int w = m_whole.begin; w < m_whole.inner; ++w)
            if (m_spans.next_partner(m_spans.nodes[w].in_h, own.first_leaf) < own.end_leaf)
                leaves.push_back(w);
        m_spans.of[u] = join(leaves);
    }

private:
    struct node_state
    {
        int first_leaf;
        int last_leaf;
        int waiting; // The nodes of the new span that wait here for a parent, linked as siblings.
    };

    node_state& state(int w) { return m_states[w - m_whole.begin]; }

    void link_parents()
    {
        plain_vector<span_node>& nodes = m_spans.nodes;
        m_states.resize(m_whole.size());
        for (int w = m_whole.begin; w < m_whole.inner; ++w)
            state(w) = {w, w, no_node};
        for (int w = m_whole.inner; w < m_whole.end; ++w)
        {
            node_state own = state(nodes[w].child);
            for (int child = nodes[w].child; child != no_node; child = nodes[child].sibling)
            {
                nodes[child].parent = w;
                own.first_leaf = std::min(own.first_leaf, state(child).first_leaf);
                own.last_leaf = std::max(own.last_leaf, state(child).last_leaf);
            }
            state(w) = own;
        }
    }

    /// Gives each leaf of the span to each child that has its taxon.
    void deal_leaves(const leaf_tree::node& parent)
    {
        m_leaves.resize(std::max(m_leaves.size(), m_children.size()));
        m_owner.clear();
        for (std::size_t i = 0; i < m_children.size(); ++i)
        {
            m_leaves[i].clear();
            m_owner.resize(m_spans.g.nodes[m_children[i]].end_leaf - parent.first_leaf,
                           static_cast<int>(i));
        }
        for (int w = m_whole.begin; w < m_whole.inner; ++w)
        {
            const int leaf = m_spans.nodes[w].in_h;
            for (int partner = m_spans.next_partner(leaf, parent.first_leaf);
                 partner < parent.end_leaf;)
            {
                const int owner = m_owner[partner - parent.first_leaf];
                m_leaves[owner].push_back(w);
                partner = m_spans.next_partner(leaf, m_spans.g.nodes[m_children[owner]].end_leaf);
            }
        }
    }

    /// Climbs from each leaf until a later leaf lies below. So each node is passed once, when all
    /// of its children have been, and is kept if more than one of them waits there.
    span join(const std::vector<int>& leaves)
    {
        const int count = static_cast<int>(leaves.size());
        span part = m_spans.push(count, 2 * count - 1);
        plain_vector<span_node>& nodes = m_spans.nodes;
        part.end = part.inner;
        std::uint64_t steps = 0;
        for (int i = 0; i < count; ++i)
        {
            int top = part.begin + i;
            nodes[top].in_h = nodes[leaves[i]].in_h;
            nodes[top].outer = leaves[i];
            const bool is_last = i + 1 == count;
            for (int w = leaves[i]; !is_last || state(w).first_leaf > leaves[0]; ++steps)
            {
                w = nodes[w].parent;
                nodes[top].sibling = std::exchange(state(w).waiting, top);
                if (!is_last && state(w).last_leaf >= leaves[i + 1])
                    break;
                state(w).waiting = no_node;
                if (nodes[top].sibling == no_node)
                    continue;
                nodes[part.end].in_h = nodes[w].in_h;
                nodes[part.end].child = top;
                nodes[part.end].outer = w;
                top = part.end++;
            }
        }
        assert(part.size() <= 2 * count - 1);
        m_spans.pop_to(part.end);
        m_control.poll(steps);
        return part;
    }

    span_stack& m_spans;
    work_control& m_control;
    span m_whole{};
    std::vector<node_state> m_states; // By node of `m_whole`.
    std::vector<int> m_children;
    std::vector<int> m_owner;               // By leaf below u: the position of its child.
    std::vector<std::vector<int>> m_leaves; // By child: its leaves in `m_whole`.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
