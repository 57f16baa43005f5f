// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A solved subtree problem of which every row is kept, as listing and counting read it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_WHOLE_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_WHOLE_TABLE_HPP

#include <boost/graph/assignment/ties/tight_graph.hpp>
#include <boost/graph/common_subtree/trees/tables/choose_table.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Vertices are those of `forests`. All arguments must outlive this.
template <class Score, needs Needs = need::all>
class whole_table
{
public:
    /// `ties` will be asked for at most `tie_bytes` for each branch pair. A refusal allows for
    /// that.
    whole_table(const forest_pair& forests, const tree_weights<Score>& weights,
                work_control& control, std::size_t tie_bytes = 0)
        : m_forests(forests),
          m_tie_bytes(tie_bytes), m_memory{control.memory_limit(),
                                           std::uint64_t(forests.g.most_children())
                                               * (forests.h.most_children() + 2) * tie_bytes},
          m_table(solve_subtrees<Score, Needs>(
              forests, weights,
              {retention::everything, team_of<Needs>(control.threads()), control, m_memory}, true))
    {
    }

    /// The best weight, which is not allowed if no pair is.
    Score best() const { return best_weight<Score>(*m_table); }

    /// Its `start` and `match` give one best answer.
    pair_table& table() const { return *m_table; }

    /// One vertex for all whose subtrees are known to be alike.
    int representative(int u) const { return m_table->is_sparse ? u : full().representative(u); }

    /// The best weight with `u` as the topmost vertex.
    Score best_value(int u) const
    {
        if constexpr (may_list_pairs(Needs))
            if (m_table->is_sparse)
                return convert_score<Score>(sparse().best_value(u));
        return full().best_value(u);
    }

    /// The vertices of H on which `u`, as the topmost vertex, gives at least `least`.
    std::vector<int> images(int u, Score least)
    {
        if constexpr (may_list_pairs(Needs))
            if (m_table->is_sparse)
                return sparse().images(u, least);
        return full().images(u, least);
    }

    /// All best matchings below a pair. The sparse table has set aside their memory already.
    tight_graph ties(const vertex_pair& pair, Score tolerance)
    {
        if constexpr (may_list_pairs(Needs))
            if (m_table->is_sparse)
                return sparse().ties(pair, tolerance);
        const std::uint64_t children = m_forests.g.nodes[pair.u].children;
        m_memory.require(children * (m_forests.degree(pair.v) + 1) * m_tie_bytes);
        return full().ties(pair, tolerance);
    }

private:
    full_table<Score>& full() const { return static_cast<full_table<Score>&>(*m_table); }
    auto& sparse() const { return static_cast<sparse_table<sparse_score<Score>>&>(*m_table); }

    const forest_pair& m_forests;
    std::size_t m_tie_bytes;
    memory_budget m_memory;
    table_pointer m_table;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
