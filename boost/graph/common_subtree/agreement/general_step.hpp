// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrence at a node u of G with any number of children, on a span of any degree.
//
// A child of u *crosses* an edge of the span if it has leaves on both sides. Of the children that
// lie wholly on one side, which are *lone* there, only the best can matter. So a polytomy costs
// what the paths between the leaves of each child add up to, and not its degree times its span.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_GENERAL_STEP_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_GENERAL_STEP_HPP

#include <boost/graph/common_subtree/agreement/span_stack.hpp>

#include <algorithm>
#include <cassert>
#include <functional>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
class general_step
{
public:
    general_step(span_stack& spans, agreement_pool& pool, offer_matching& matching,
                 work_control& control)
        : m_spans(spans), m_pool(pool), m_matching(matching), m_control(control)
    {
    }

    /// Computes the values of `u` from those of its children.
    void combine(int u, bool is_rooted)
    {
        m_own = m_spans.of[u];
        assert(m_own.size() > 0);
        m_is_rooted = is_rooted;
        m_edges.assign(m_own.size(), {});
        m_crossings.clear();
        int position = 0;
        for (int c = m_spans.g.nodes[u].child; c != none; c = m_spans.g.nodes[c].sibling)
            record_child(m_spans.of[c], position++);
        m_pool.make_room(4 * std::size_t(m_own.size()) + 2 * m_crossings.size());
        m_seen_at.assign(position, no_node);

        for (int w = m_own.begin; w < m_own.root(); ++w)
            raise(edge(node(w).parent).lone_below, edge(w).lone_below);
        for (int w = m_own.root(); w >= m_own.inner && !is_rooted; --w)
            find_lone_above(w);
        for (int w = m_own.begin; w < m_own.end; ++w)
            skip_u(w);
        for (int w = m_own.inner; w < m_own.end; ++w)
            map_u_to(w);
        for (int w = m_own.root(); w >= m_own.begin && !is_rooted; --w)
            settle_edge(w);
    }

private:
    /// A child of u crosses an edge.
    struct crossing
    {
        int child;        // Its position.
        int lower;        // The lower end of the edge of its own span that this edge is part of.
        int next;         // The next crossing of the same edge.
        agreement at_top; // Its agreement with H hanging from the upper end of this edge.
    };

    /// The edge above a node.
    struct edge_state
    {
        int crossings = none;
        agreement lone_below = 0;
        agreement lone_above = 0;
    };

    /// The best of some agreements, and the best without any one of them.
    class best_two
    {
    public:
        void add(agreement a)
        {
            m_second = std::max(m_second, std::min(m_first, a));
            m_first = std::max(m_first, a);
        }
        agreement without(agreement a) const { return a == m_first ? m_second : m_first; }

    private:
        agreement m_first = 0;
        agreement m_second = 0;
    };

    static void raise(agreement& value, agreement other) { value = std::max(value, other); }

    const span_node& node(int w) const { return m_spans.nodes[w]; }
    span_values& value(int w) { return m_spans.values[w]; }
    edge_state& edge(int w) { return m_edges[w - m_own.begin]; }

    template <class Visit>
    void for_each_child(int w, Visit visit)
    {
        for (int child = node(w).child; child != no_node; child = node(child).sibling)
            visit(child);
    }

    template <class Visit>
    void for_each_crossing(int w, Visit visit)
    {
        for (int i = edge(w).crossings; i != none; i = m_crossings[i].next)
            visit(m_crossings[i]);
    }

    void record_child(span part, int position)
    {
        raise(edge(node(part.root()).outer).lone_below, value(part.root()).down);
        const std::size_t before = m_crossings.size();
        for (int upper = part.inner; upper < part.end; ++upper)
            for_each_child(upper, [&](int lower) {
                for (int w = node(lower).outer; w != node(upper).outer; w = node(w).parent)
                {
                    const int next =
                        std::exchange(edge(w).crossings, static_cast<int>(m_crossings.size()));
                    m_crossings.push_back({position, lower, next, value(lower).on_edge});
                }
                m_crossings.back().at_top = value(upper).at_node;
            });
        m_control.require_memory(m_crossings.size() * sizeof(crossing));
        m_control.poll(m_crossings.size() - before);
    }

    /// Seen from a child of `w`, a child of u is lone if it is so from `w` or below a sibling, or
    /// if it passes `w` by other edges.
    void find_lone_above(int w)
    {
        best_two below;
        m_passing.clear();
        for_each_child(w, [&](int child) {
            below.add(edge(child).lone_below);
            for_each_crossing(child, [&](const crossing& c) {
                if (std::exchange(m_seen_at[c.child], w) != w)
                    m_passing.emplace_back(c.at_top, c.child);
            });
        });
        std::sort(m_passing.begin(), m_passing.end(), std::greater<>());
        for_each_child(w, [&](int child) {
            for_each_crossing(child, [&](const crossing& c) { m_seen_at[c.child] = -child; });
            const auto other =
                std::find_if(m_passing.begin(), m_passing.end(), [&](const auto& passing) {
                    return m_seen_at[passing.second] != -child;
                });
            edge(child).lone_above =
                std::max({edge(w).lone_above, below.without(edge(child).lone_below),
                          other != m_passing.end() ? other->first : 0});
        });
        value(w).at_node = m_passing.empty() ? 0 : m_passing.front().first;
    }

    /// What a single child of u achieves on either side of the edge above `w`.
    void skip_u(int w)
    {
        value(w).down = edge(w).lone_below;
        value(w).up = edge(w).lone_above;
        for_each_crossing(w, [&](const crossing& c) {
            raise(value(w).down, value(c.lower).down);
            raise(value(w).up, value(c.lower).up);
        });
    }

    void collect_offers(int w)
    {
        m_offers.clear();
        int neighbour = 0;
        const auto offer = [&](int lower_end, agreement lone, agreement span_values::*way) {
            m_offers.push_back({none, neighbour, lone});
            for_each_crossing(lower_end, [&](const crossing& c) {
                m_offers.push_back({c.child, neighbour, value(c.lower).*way});
            });
            ++neighbour;
        };
        for_each_child(
            w, [&](int child) { offer(child, edge(child).lone_below, &span_values::down); });
        if (!m_is_rooted)
            offer(w, edge(w).lone_above, &span_values::up);
    }

    /// One matching gives the value at `w` and, each without one neighbour, those of its edges.
    void map_u_to(int w)
    {
        collect_offers(w);
        m_matching.solve(m_offers.data(), m_offers.data() + m_offers.size(), none);
        int kept = none;
        const auto improve = [&](agreement& best, int without) {
            const int leaves = m_matching.total_without(without);
            if (leaves <= leaves_of(best))
                return;
            kept = kept == none ? m_pool.keep(m_offers) : kept;
            best = m_pool.of_matching(kept, without, leaves);
        };

        best_two below;
        for_each_child(w, [&](int child) {
            raise(value(w).down, value(child).down);
            below.add(value(child).down);
        });
        improve(value(w).down, m_is_rooted ? none : m_offers.back().neighbour);
        if (m_is_rooted)
            return;
        int neighbour = 0;
        for_each_child(w, [&](int child) {
            raise(value(child).up, std::max(value(w).up, below.without(value(child).down)));
            improve(value(child).up, neighbour++);
            raise(value(w).at_node, value(child).up);
        });
        raise(value(w).at_node, value(w).down);
        improve(value(w).at_node, none);
    }

    /// Completes `up`, and lets two children of u take the two sides of the edge above `w`.
    void settle_edge(int w)
    {
        span_values& own = value(w);
        raise(own.up, w == m_own.root() ? 0 : value(node(w).parent).up);
        own.at_node = w < m_own.inner ? 0 : std::max(own.at_node, own.up);
        agreement below = edge(w).lone_below;
        agreement above = edge(w).lone_above;
        own.on_edge = m_pool.best_or_union(std::max(own.down, own.up), below, above);
        for_each_crossing(w, [&](const crossing& c) {
            const span_values& crossed = value(c.lower);
            raise(own.on_edge, crossed.on_edge);
            own.on_edge = m_pool.best_or_union(own.on_edge, crossed.down, above);
            own.on_edge = m_pool.best_or_union(own.on_edge, crossed.up, below);
            raise(below, crossed.down);
            raise(above, crossed.up);
        });
    }

    span_stack& m_spans;
    agreement_pool& m_pool;
    offer_matching& m_matching;
    work_control& m_control;
    span m_own{};
    bool m_is_rooted = false;
    std::vector<edge_state> m_edges; // By node of the span at hand.
    std::vector<crossing> m_crossings;
    std::vector<branch_offer> m_offers;
    std::vector<std::pair<agreement, int>> m_passing; // The children of u that pass one node.
    std::vector<int> m_seen_at; // By child of u: the last node that it passed, or minus the last
                                // edge that it crossed.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
