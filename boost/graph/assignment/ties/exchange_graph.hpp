// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// How the matchings of a tight graph differ from one another.

#ifndef BOOST_GRAPH_ASSIGNMENT_TIES_EXCHANGE_GRAPH_HPP
#define BOOST_GRAPH_ASSIGNMENT_TIES_EXCHANGE_GRAPH_HPP

#include <boost/graph/assignment/ties/tight_graph.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The ways to change one matching of a tight graph, as a directed graph whose cycles are exactly
/// the changes that lead to another. A row has an arc for each other option, to the row that it
/// would displace, or else to the *pool*. The pool has an arc to each row that need not be
/// replaced.
class exchange_graph
{
public:
    void assign(const tight_graph& graph, const int* chosen)
    {
        m_graph = &graph;
        m_chosen.assign(chosen, chosen + graph.rows());
        m_holder.assign(graph.columns() + 1, pool());
        for (int row = 0; row < graph.rows(); ++row)
            hold(row, row);
    }

    const std::vector<int>& chosen() const { return m_chosen; }
    int pool() const { return m_graph->rows(); }

    /// A row's arcs are numbered as its options, and the pool's as the rows.
    int first_arc(int node) const { return node == pool() ? 0 : m_graph->first_option[node]; }
    int end_arc(int node) const
    {
        return node == pool() ? pool() : m_graph->first_option[node + 1];
    }

    /// Where an arc leads, or `none` if it is not there.
    int head(int node, int arc) const
    {
        if (node != pool())
            return arc == m_chosen[node] ? none : m_holder[m_graph->column[arc] + 1];
        const int held = m_graph->column[m_chosen[arc]];
        return held == none || m_graph->is_optional[held] != 0 ? arc : none;
    }

    struct move
    {
        int node;
        int arc;
    };

    void flip(const plain_vector<move>& cycle)
    {
        for (const move& m : cycle)
            if (m.node != pool())
                hold(m.node, pool());
        for (const move& m : cycle)
            if (m.node != pool())
            {
                m_chosen[m.node] = m.arc;
                hold(m.node, m.node);
            }
    }

private:
    void hold(int row, int holder)
    {
        if (const int held = m_graph->column[m_chosen[row]]; held != none)
            m_holder[held + 1] = holder;
    }

    const tight_graph* m_graph = nullptr;
    std::vector<int> m_chosen;
    std::vector<int> m_holder; // By column + 1, so that `none` leads to the pool too.
};

/// Names the strong component of each node, by Tarjan's algorithm.
inline std::vector<int> exchange_components(const exchange_graph& graph)
{
    const int count = graph.pool() + 1;
    std::vector<int> component(count, none);
    std::vector<int> place(count, none); // In `open`, while the node is there.
    std::vector<int> low(count);
    std::vector<int> open;
    plain_vector<exchange_graph::move> path;
    const auto enter = [&](int node) {
        place[node] = low[node] = static_cast<int>(open.size());
        open.push_back(node);
        path.push_back({node, graph.first_arc(node)});
    };
    for (int start = 0; start < count; ++start)
    {
        if (place[start] == none)
            enter(start);
        while (!path.empty())
        {
            const auto [node, arc] = path.back();
            if (arc == graph.end_arc(node))
            {
                path.pop_back();
                for (; low[node] == place[node] && component[node] == none; open.pop_back())
                    component[open.back()] = node;
                continue;
            }
            const int head = graph.head(node, arc);
            if (head != none && place[head] == none)
            {
                enter(head);
                continue;
            }
            if (head != none && component[head] == none)
                low[node] = std::min(low[node], low[head]);
            ++path.back().arc;
        }
    }
    return component;
}

/// The same matchings, without the options that none of them takes.
inline tight_graph without_unused_options(const tight_graph& graph)
{
    exchange_graph exchanges;
    exchanges.assign(graph, graph.initial.data());
    const std::vector<int> component = exchange_components(exchanges);
    tight_graph used;
    used.is_optional = graph.is_optional;
    for (int row = 0; row < graph.rows(); ++row)
    {
        for (int option = graph.first_option[row]; option < graph.first_option[row + 1]; ++option)
        {
            const int head = exchanges.head(row, option);
            if (head == none || component[head] == component[row])
                used.add_option(graph.column[option], head == none);
        }
        used.end_row();
    }
    return used;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
