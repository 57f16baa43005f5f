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
        const span whole = m_spans.of[u];
        const int first = m_spans.g.nodes[u].child;
        const int second = m_spans.g.nodes[first].sibling;
        const std::array<int, 2> leaves = mark_leaves(whole, first, second);
        const span one = m_spans.of[first] = m_spans.push(leaves[0], 2 * leaves[0] - 1);
        restrict_to(whole, one, first_child);
        const span two = m_spans.of[second] = m_spans.push(leaves[1], 2 * leaves[1] - 1);
        restrict_to(whole, two, second_child);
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

    /// Sets each leaf's `top` to 1 for the children of u that have its taxon, and counts those.
    std::array<int, 2> mark_leaves(span whole, int first, int second)
    {
        const int begin = m_spans.g.nodes[first].first_leaf;
        const int middle = m_spans.g.nodes[second].first_leaf;
        const int end = m_spans.g.nodes[second].end_leaf;
        const bool repeats = m_spans.g.repeats_taxa;
        std::array<int, 2> leaves{};
        span_node* const nodes = m_spans.nodes.data();
        for (int w = whole.begin; w < whole.inner; ++w)
        {
            const int partner = m_spans.next_partner(nodes[w].in_h, begin);
            const int in_first = partner < middle;
            const int in_second =
                repeats ? m_spans.next_partner(nodes[w].in_h, middle) < end : 1 - in_first;
            nodes[w].top = {in_first, in_second};
            leaves[0] += in_first;
            leaves[1] += in_second;
        }
        return leaves;
    }

    void restrict_to(span whole, span part, int side)
    {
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
            values[w].down = m_pool.best_or_crosswise(skipping, down_of(left), down_of(right));
        }
    }

    void go_down(span own)
    {
        const span_node* const nodes = m_spans.nodes.data();
        span_values* const values = m_spans.values.data();
        if (m_up.size() < std::size_t(own.size()))
            m_up.resize(own.size());
        both* const ups = m_up.data();
        ups[own.size() - 1] = {0, 0};
        values[own.root()].up = 0;
        values[own.root()].on_edge = values[own.root()].down;
        for (int w = own.root(); w >= own.inner; --w)
        {
            const int left = nodes[w].child;
            const int right = nodes[left].sibling;
            const std::array<int, 2> top = nodes[w].top;
            const std::array<int, 2> left_top = nodes[left].top;
            const std::array<int, 2> right_top = nodes[right].top;
            const both above = ups[w - own.begin];
            // A child of u with no leaf on one side is met where the path from there joins its
            // span.
            const both joining{std::max(above[0], values[top[0]].on_edge),
                               std::max(above[1], values[top[1]].on_edge)};

            // Computes `up` and `on_edge` of a child of w, and returns the first.
            const auto settle_edge = [&](int child, std::array<int, 2> own_top, int sibling,
                                         std::array<int, 2> sibling_top) {
                const span_values& first = values[own_top[0]];
                const span_values& second = values[own_top[1]];
                // The values of `no_node` are zero. Written with `?:`, all takes 3% longer.
                const both up{first.up | (joining[0] * (own_top[0] == no_node)),
                              second.up | (joining[1] * (own_top[1] == no_node))};
                ups[child - own.begin] = up;
                const agreement best_up = m_pool.best_or_crosswise(
                    std::max({up[0], up[1], values[w].up, values[sibling].down}), above,
                    {values[sibling_top[0]].down, values[sibling_top[1]].down});
                values[child].up = best_up;
                values[child].on_edge = m_pool.best_or_crosswise(
                    std::max({best_up, values[child].down, first.on_edge, second.on_edge}), up,
                    {first.down, second.down});
                return best_up;
            };
            agreement best =
                std::max(values[w].down, settle_edge(left, left_top, right, right_top));
            best = std::max(best, settle_edge(right, right_top, left, left_top));
            for (const int side : {first_child, second_child})
            {
                const int branches = std::min(left_top[side], right_top[side]) != no_node;
                best = std::max(best, values[std::ptrdiff_t(branches) * top[side]].at_node);
            }
            values[w].at_node = best;
        }
    }

    span_stack& m_spans;
    agreement_pool& m_pool;
    plain_vector<both> m_up; // By node of the span at hand.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
