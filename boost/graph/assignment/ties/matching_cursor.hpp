// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Steps through the matchings of a tight graph, with a delay linear in its size.
//
// This is the binary partition of T. Uno, "Algorithms for Enumerating All Perfect, Maximum and
// Maximal Matchings in Bipartite Graphs", ISAAC 1997, on which the paper's section 6 builds.

#ifndef BOOST_GRAPH_ASSIGNMENT_TIES_MATCHING_CURSOR_HPP
#define BOOST_GRAPH_ASSIGNMENT_TIES_MATCHING_CURSOR_HPP

#include <boost/graph/assignment/ties/exchange_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A cycle gives the next matching, and splits those not yet seen by one option that it brings in.
/// The part with that option comes first, so the depth is at most the number of rows. The part
/// without it is put off only if it has a cycle itself, so no step ends in nothing.
class matching_cursor
{
public:
    /// Stands at the graph's initial matching.
    void reset(const tight_graph& graph)
    {
        m_graph = &graph;
        m_exchanges.assign(graph, graph.initial.data());
        m_is_closed.assign(graph.rows() + 1 + graph.column.size(), 0);
        m_closed.clear();
        m_put_off.clear();
        m_saved.clear();
    }

    /// By row, the option that it takes.
    const std::vector<int>& chosen() const { return m_exchanges.chosen(); }

    /// False after the last matching.
    bool advance()
    {
        if (!find_cycle())
        {
            if (m_put_off.empty())
                return false;
            resume();
            find_cycle();
        }
        m_cycle.swap(m_path);
        const move split = m_cycle[m_cycle[0].node == m_exchanges.pool() ? 1 : 0];
        close(option_flag(split.arc));
        if (find_cycle())
        {
            m_put_off.push_back(m_closed.size());
            m_saved.insert(m_saved.end(), chosen().begin(), chosen().end());
        }
        m_exchanges.flip(m_cycle);
        close(split.node);
        return true;
    }

private:
    using move = exchange_graph::move;
    enum class mark : char
    {
        unseen,
        on_path,
        done
    };

    std::size_t option_flag(int option) const
    {
        return std::size_t(m_exchanges.pool()) + 1 + option;
    }

    /// A closed row keeps its option, and a closed option is not taken anew.
    void close(std::size_t flag)
    {
        m_is_closed[flag] = 1;
        m_closed.push_back(flag);
    }

    void resume()
    {
        for (; m_closed.size() > m_put_off.back(); m_closed.pop_back())
            m_is_closed[m_closed.back()] = 0;
        m_put_off.pop_back();
        const std::size_t first = m_saved.size() - chosen().size();
        m_exchanges.assign(*m_graph, m_saved.data() + first);
        m_saved.resize(first);
    }

    /// By depth-first search. Leaves the cycle in `m_path`.
    bool find_cycle()
    {
        const int pool = m_exchanges.pool();
        m_marks.assign(pool + 1, mark::unseen);
        m_path.clear();
        for (int start = 0; start < pool; ++start)
        {
            enter(start);
            while (!m_path.empty())
            {
                const int node = m_path.back().node;
                const int arc = ++m_path.back().arc;
                if (arc == m_exchanges.end_arc(node))
                {
                    m_marks[node] = mark::done;
                    m_path.pop_back();
                    continue;
                }
                const int head = m_exchanges.head(node, arc);
                if (head == none || (node != pool && m_is_closed[option_flag(arc)] != 0))
                    continue;
                if (m_marks[head] == mark::on_path)
                {
                    const auto is_head = [head](const move& m) { return m.node == head; };
                    m_path.erase(m_path.begin(),
                                 std::find_if(m_path.begin(), m_path.end(), is_head));
                    return true;
                }
                enter(head);
            }
        }
        return false;
    }

    void enter(int node)
    {
        if (m_marks[node] != mark::unseen || m_is_closed[node] != 0)
            return;
        m_marks[node] = mark::on_path;
        m_path.push_back({node, m_exchanges.first_arc(node) - 1});
    }

    const tight_graph* m_graph = nullptr;
    exchange_graph m_exchanges;
    plain_vector<char> m_is_closed;      // The rows, the pool, and then the options.
    plain_vector<std::size_t> m_closed;  // In the order of closing.
    plain_vector<std::size_t> m_put_off; // For each part put off, the size of `m_closed`,
    plain_vector<int> m_saved;           // and its matching that has been seen.
    plain_vector<mark> m_marks;
    plain_vector<move> m_path;
    plain_vector<move> m_cycle;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
