// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the matchings below the allowed pairs are worth.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_MATCHING_TOTALS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_MATCHING_TOTALS_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>

#include <algorithm>
#include <cassert>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Holds only totals that are positive. Vertices of G must be added after their children.
template <class Score>
class matching_totals
{
public:
    static constexpr std::size_t no_budget = SIZE_MAX;

    /// Past `budget` bytes, the totals below a vertex are forgotten once it is done. With a budget,
    /// the vertices must come in postorder.
    matching_totals(const flat_forest& g, std::size_t budget)
        : m_g(g), m_budget(budget), m_ranges(g.size()), m_has_forgotten(has_budget() ? g.size() : 0)
    {
        m_entries.reserve(has_budget() ? 0 : 2 * g.nodes.size()); // Enough for unique labels.
    }

    bool has_budget() const { return m_budget != no_budget; }
    std::size_t bytes() const { return m_entries.size() * sizeof(entry); }

    /// Each pair has a total, and can be the cause of two losses.
    static std::uint64_t most_bytes(std::uint64_t pairs) { return 3 * pairs * sizeof(entry); }

    /// The total of the vertex at hand at `v`, or with `without` set, the total that is left if no
    /// child may take the neighbour at that position. Both rise from call to call.
    void add(int v, int without, Score total)
    {
        assert(m_entries.size() == m_finished || m_entries.back().v < v
               || (m_entries.back().v == v && m_entries.back().without < without));
        m_entries.push_back({v, without, total});
    }

    /// Says that all since the last call belongs to `u`.
    void finish(int u)
    {
        const flat_forest::node& own = m_g.nodes[u];
        std::size_t subtree = m_finished;
        for (int i = 0; has_budget() && i < own.children; ++i)
            subtree = std::min(subtree, m_ranges[m_g.child[own.first_child + i]].subtree);
        const std::size_t count = m_entries.size() - m_finished;
        const bool forgets = bytes() > m_budget && subtree < m_finished && own.parent != none;
        if (forgets)
            m_entries.erase(m_entries.begin() + subtree, m_entries.begin() + m_finished);
        m_finished = m_entries.size();
        m_ranges[u] = {subtree, m_finished - count, m_finished};
        if (forgets)
            m_has_forgotten[u] = true;
    }

    /// Must follow the last `finish`.
    void close()
    {
        for (std::size_t place = m_has_forgotten.size(); place-- > 0;)
            if (const int u = m_g.order[place], parent = m_g.nodes[u].parent; parent != none)
                m_has_forgotten[u] = m_has_forgotten[u] || m_has_forgotten[parent];
    }

    bool has_forgotten_below(int u) const { return has_budget() && m_has_forgotten[u]; }

    /// The total of `u` at `v` without the neighbour at position `skip`, which may be `none`.
    Score at(int u, int v, int skip) const
    {
        const entry* const last = m_entries.data() + m_ranges[u].end;
        const auto find = [last, v](const entry* first, int without) {
            return std::partition_point(first, last, [v, without](const entry& e) {
                return e.v < v || (e.v == v && e.without < without);
            });
        };
        const entry* const whole = find(m_entries.data() + m_ranges[u].begin, none);
        if (whole == last || whole->v != v)
            return 0;
        const entry* const less = find(whole, skip);
        return less != last && less->v == v && less->without == skip ? less->total : whole->total;
    }

private:
    struct entry
    {
        int v;
        int without;
        Score total;
    };

    struct range
    {
        std::size_t subtree; // Where the entries of the whole subtree begin.
        std::size_t begin;
        std::size_t end;
    };

    const flat_forest& m_g;
    std::size_t m_budget;
    plain_vector<entry> m_entries;
    plain_vector<range> m_ranges;       // By vertex.
    plain_vector<bool> m_has_forgotten; // Likewise, with a budget.
    std::size_t m_finished = 0;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
