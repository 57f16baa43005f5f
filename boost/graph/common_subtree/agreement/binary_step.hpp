// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrence at a node of G that has two children and a binary span. Its matchings are 2 by 2,
// so they are written out, and its loops have no branch that depends on the trees.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_BINARY_STEP_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_BINARY_STEP_HPP

#include <boost/graph/common_subtree/agreement/span_stack.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
class binary_step
{
public:
    binary_step(span_stack& spans, agreement_pool& pool) : m_spans(spans), m_pool(pool) {}

    bool applies_to(int u) const
    {
        return m_spans.g.nodes[u].children == 2 && m_spans.of[u].is_binary();
    }

    /// Makes the spans of the children of `u`.
    void split(int u)
    {
        assert(applies_to(u));
        const int first = m_spans.g.nodes[u].child;
        restrict_to(m_spans.of[u], first, first_child);
        restrict_to(m_spans.of[u], m_spans.g.nodes[first].sibling, second_child);
    }

    /// Computes the values of `u` from those of its children.
    void combine(int u, bool is_rooted)
    {
        assert(applies_to(u));
        const span own = m_spans.of[u];
        m_pool.make_room(std::size_t(is_rooted ? 1 : 5) * own.size());
        go_up(own);
        if (!is_rooted)
            go_down(own);
    }

private:
    /// The *side* of a child of u, which serves as an index.
    enum : int
    {
        first_child,
        second_child
    };

    /// An agreement for each child of u.
    using both = std::array<agreement, 2>;

    void restrict_to(span whole, int child, int side)
    {
        const leaf_tree::node& below = m_spans.g.nodes[child];
        int leaves = 0;
        for (int w = whole.begin; w < whole.inner; ++w)
        {
            span_node& node = m_spans.nodes[w];
            node.top[side] = m_spans.next_partner(node.in_h, below.first_leaf) < below.end_leaf;
            leaves += node.top[side];
        }
        const span part = m_spans.of[child] = m_spans.push(leaves, 2 * leaves - 1);
        span_node* const nodes = m_spans.nodes.data();
        int next = part.begin;
        for (int w = whole.begin; w < whole.inner; ++w)
        {
            const int is_kept = nodes[w].top[side];
            nodes[next].in_h = nodes[w].in_h;
            nodes[w].top[side] = is_kept * next;
            next += is_kept;
        }
        for (int w = whole.inner; w < whole.end; ++w)
        {
            const span_node& first = nodes[nodes[w].child];
            const int left = first.top[side];
            const int right = nodes[first.sibling].top[side];
            const int branches = std::min(left, right) != no_node; // 1 if both have leaves.
            nodes[next].in_h = nodes[w].in_h;
            nodes[next].child = left;
            nodes[left].sibling = right;
            nodes[right].sibling = no_node;
            nodes[w].top[side] = std::max({left, right, branches * next});
            next += branches;
        }
        assert(next == part.end);
    }

    both down_of(int w) const
    {
        const std::array<int, 2> top = m_spans.nodes[w].top;
        return {m_spans.values[top[0]].down, m_spans.values[top[1]].down};
    }

    /// Either `best`, or one child of u takes the part `a` of H and the other the part `b`.
    agreement best_or_split(agreement best, const both& a, const both& b)
    {
        return m_pool.best_or_union(m_pool.best_or_union(best, a[0], b[1]), a[1], b[0]);
    }

    void go_up(span own)
    {
        span_values* const values = m_spans.values.data();
        for (int w = own.begin; w < own.inner; ++w)
            values[w].down = std::max(down_of(w)[0], down_of(w)[1]);
        for (int w = own.inner; w < own.end; ++w)
        {
            const int left = m_spans.nodes[w].child;
            const int right = m_spans.nodes[left].sibling;
            const both here = down_of(w);
            const agreement skipping =
                std::max({here[0], here[1], values[left].down, values[right].down});
            values[w].down = best_or_split(skipping, down_of(left), down_of(right));
        }
    }

    void go_down(span own)
    {
        const span_node* const nodes = m_spans.nodes.data();
        span_values* const values = m_spans.values.data();
        if (m_up.size() < std::size_t(own.size()))
            m_up.resize(own.size());
        m_up[own.size() - 1] = {0, 0};
        values[own.root()].up = 0;
        values[own.root()].on_edge = values[own.root()].down;
        for (int w = own.root(); w >= own.inner; --w)
        {
            const int left = nodes[w].child;
            const int right = nodes[left].sibling;
            settle_edge(own, w, left, right);
            settle_edge(own, w, right, left);
            agreement best = std::max({values[w].down, values[left].up, values[right].up});
            for (const int side : {first_child, second_child})
            {
                const int top = nodes[w].top[side];
                const int branches =
                    std::min(nodes[left].top[side], nodes[right].top[side]) != no_node;
                best = std::max(best, values[std::ptrdiff_t(branches) * top].at_node);
            }
            values[w].at_node = best;
        }
    }

    /// Computes `up` and `on_edge` of `w`.
    void settle_edge(span own, int parent, int w, int sibling)
    {
        const span_node* const nodes = m_spans.nodes.data();
        span_values* const values = m_spans.values.data();
        const both above = m_up[parent - own.begin];
        both up{};
        agreement on_edge = values[w].down;
        for (const int side : {first_child, second_child})
        {
            // A child of u with no leaf below w is met where the path from w joins its span.
            const int top = nodes[w].top[side];
            const agreement joining =
                std::max(above[side], values[nodes[parent].top[side]].on_edge);
            // The values of `no_node` are zero. Written with `?:`, all takes 3% longer.
            const bool has_no_leaf_below = top == no_node;
            up[side] = values[top].up | (joining * has_no_leaf_below);
            on_edge = std::max(on_edge, values[top].on_edge);
        }
        m_up[w - own.begin] = up;
        const agreement skipping =
            std::max({up[0], up[1], values[parent].up, values[sibling].down});
        values[w].up = best_or_split(skipping, above, down_of(sibling));
        values[w].on_edge = best_or_split(std::max(on_edge, values[w].up), up, down_of(w));
    }

    span_stack& m_spans;
    agreement_pool& m_pool;
    plain_vector<both> m_up; // By node of the span at hand.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
