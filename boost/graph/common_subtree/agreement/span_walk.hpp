// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Walks each section of G depth first. On the way down it splits the span of each node among the
// children, and on the way up it combines their values.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_SPAN_WALK_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_SPAN_WALK_HPP

#include <boost/graph/common_subtree/agreement/binary_step.hpp>
#include <boost/graph/common_subtree/agreement/general_step.hpp>
#include <boost/graph/common_subtree/agreement/span_splitter.hpp>

#include <algorithm>
#include <cassert>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
class span_walk
{
public:
    span_walk(const leaf_tree& g, const leaf_tree& h, const span_sizes& sizes, bool is_rooted,
              work_control& control)
        : m_is_rooted(is_rooted), m_control(control), m_spans(g, h, sizes, control),
          m_pool(control), m_matching(most_children(g), most_children(h) + 1),
          m_binary(m_spans, m_pool), m_splitter(m_spans, control),
          m_general(m_spans, m_pool, m_matching, control), m_tops(sizes.section_tops),
          m_saved(m_tops.size())
    {
        assert(g.trees == 1 && h.trees == 1 && g.taxa == h.taxa);
    }

    agreement run()
    {
        for (std::size_t section = 0; section < m_tops.size(); ++section)
        {
            const int top = m_tops[section];
            m_splitter.make_span(top);
            solve_section(top);
            save(m_spans.of[top], m_saved[section]);
            m_spans.pop_to(m_spans.of[top].begin);
            m_pool.drop_all_but([this](auto visit) {
                for (plain_vector<saved_node>& nodes : m_saved)
                    for (saved_node& node : nodes)
                        for (const auto way : {&span_values::down, &span_values::up,
                                               &span_values::on_edge, &span_values::at_node})
                            visit(node.values.*way);
            });
        }
        solve_section(m_spans.g.root());
        return best_of(m_spans.of[m_spans.g.root()]);
    }

    std::vector<agreeing_pair> spell_out(agreement whole)
    {
        return m_pool.spell_out(whole, m_matching);
    }

private:
    /// The order of a span's inner nodes depends on how it was made, so they are known by H.
    struct saved_node
    {
        int in_h;
        span_values values;
    };

    static int most_children(const leaf_tree& tree)
    {
        int most = 0;
        for (const leaf_tree::node& node : tree.nodes)
            most = std::max(most, node.children);
        return most;
    }

    void solve_section(int top)
    {
        const leaf_tree& g = m_spans.g;
        for (int u = top;; u = g.nodes[u].sibling)
        {
            for (; u >= g.leaves() && (u == top || !restore(u)); u = g.nodes[u].child)
                split(u);
            if (u < g.leaves())
                weigh_leaf(u);
            for (; u != top && g.nodes[u].sibling == none; u = g.nodes[u].parent)
                combine(g.nodes[u].parent);
            if (u == top)
                return;
        }
    }

    /// Values that the steps leave undefined are saved as empty.
    void save(span own, plain_vector<saved_node>& saved)
    {
        m_saved_nodes += own.size();
        require_half_of_memory(
            m_control, m_spans.nodes.size() * span_node_bytes + m_saved_nodes * sizeof(saved_node),
            m_saved_nodes);
        saved.reserve(own.size());
        for (int w = own.begin; w < own.end; ++w)
        {
            span_values values = m_spans.values[w];
            if (m_is_rooted)
                values = {values.down, 0, 0, 0};
            else if (w < own.inner)
                values.at_node = 0;
            saved.push_back({m_spans.nodes[w].in_h, values});
        }
    }

    /// If `u` is the top of a lower section, moves its saved values into its span.
    bool restore(int u)
    {
        const int* const top = std::lower_bound(m_tops.begin(), m_tops.end(), u);
        if (top == m_tops.end() || *top != u)
            return false;
        plain_vector<saved_node> saved;
        saved.swap(m_saved[top - m_tops.begin()]);
        const span own = m_spans.of[u];
        assert(static_cast<int>(saved.size()) == own.size());
        m_place.resize(m_spans.h.size());
        for (int w = own.begin; w < own.end; ++w)
            m_place[m_spans.nodes[w].in_h] = w;
        for (const saved_node& node : saved)
            m_spans.values[m_place[node.in_h]] = node.values;
        m_saved_nodes -= saved.size();
        return true;
    }

    void split(int u)
    {
        if (m_binary.applies_to(u))
            m_binary.split(u);
        else
            m_splitter.split(u);
    }

    void combine(int u)
    {
        if (m_binary.applies_to(u))
            m_binary.combine(u, m_is_rooted);
        else
            m_general.combine(u, m_is_rooted);
        m_spans.pop_to(m_spans.of[m_spans.g.nodes[u].child].begin);
        m_control.advance(m_spans.of[u].leaves());
    }

    /// The span is one leaf, unless H repeats the taxon. Then any leaf in sight will do.
    void weigh_leaf(int u)
    {
        const span own = m_spans.of[u];
        const plain_vector<span_node>& nodes = m_spans.nodes;
        plain_vector<span_values>& values = m_spans.values;
        m_pool.make_room(own.leaves());
        for (int w = own.begin; w < own.end; ++w)
        {
            const agreement any =
                w < own.inner ? m_pool.of_leaves(u, nodes[w].in_h) : values[nodes[w].child].down;
            values[w] = {any, 0, any, any};
        }
        for (int w = own.inner; w < own.end; ++w)
        {
            const int first = nodes[w].child;
            values[first].up = values[nodes[first].sibling].down;
            for (int other = nodes[first].sibling; other != no_node; other = nodes[other].sibling)
                values[other].up = values[first].down;
        }
    }

    agreement best_of(span whole) const
    {
        agreement best = m_spans.values[whole.root()].down;
        for (int w = whole.begin; w < whole.end && !m_is_rooted; ++w)
            best = std::max(
                {best, m_spans.values[w].on_edge, w < whole.inner ? 0 : m_spans.values[w].at_node});
        return best;
    }

    bool m_is_rooted;
    work_control& m_control;
    span_stack m_spans;
    agreement_pool m_pool;
    offer_matching m_matching;
    binary_step m_binary;
    span_splitter m_splitter;
    general_step m_general;
    const plain_vector<int>& m_tops;
    std::vector<plain_vector<saved_node>> m_saved; // By section, until the one above has read them.
    std::uint64_t m_saved_nodes = 0;
    plain_vector<int> m_place; // By node of H: its place in the span that is being restored.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
