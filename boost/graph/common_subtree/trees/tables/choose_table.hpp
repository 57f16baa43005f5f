// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Solves a subtree problem by the table that promises to be quicker.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_CHOOSE_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_CHOOSE_TABLE_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/trees/tables/full_table.hpp>
#include <boost/graph/common_subtree/trees/tables/sparse_table.hpp>

#include <algorithm>
#include <memory>
#include <optional>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Estimates in nanoseconds, which need only be right within a small factor.
struct table_costs
{
    static constexpr double full_per_pair = 0.3;
    static constexpr double sparse_per_vertex = 50;
    static constexpr double sparse_per_pair = 5;
    static constexpr double sparse_per_option = 60;

    table_costs(const forest_pair& forests, int threads)
        : full(full_per_pair * static_cast<double>(forests.pair_count()) / threads),
          sparse(sparse_per_vertex * (forests.g.size() + forests.h.size()))
    {
        // Laying out a forest that outgrows the cache costs more than listing its pairs.
        if (const int vertices = forests.g.size() + forests.h.size(); vertices > 1 << 18)
            full += 2 * sparse_per_vertex * vertices;
    }

    /// Supposes that a child's images lie next to its parent's as often as by chance, and once
    /// more.
    BOOST_NOINLINE void count(const forest_pair& forests, const allowed_pairs& allowed)
    {
        for (int u = 0; u < forests.g.size(); ++u)
        {
            const double own = allowed.of(u).size();
            pairs += allowed.of(u).size() + 1;
            sparse += sparse_per_pair * own;
            if (const int parent = forests.g.nodes[u].parent; parent != none && own > 0)
                sparse += sparse_per_option
                          * (1 + 2 * own * allowed.of(parent).size() / forests.h.size());
        }
    }

    double full;
    double sparse;
    std::uint64_t pairs = 0; // The sparse table's units of progress.
};

/// `solve(whether the table is sparse)` may throw `memory_limit_exceeded`. The other table is then
/// tried, unless it would take far too long. If neither fits, the smaller figure is reported.
inline table_pointer solve_by_either_table(const table_costs& costs,
                                           function_ref<table_pointer(bool)> solve)
{
    constexpr double most_delay = 50;
    const bool prefers_sparse = costs.sparse < costs.full;
    try
    {
        return solve(prefers_sparse);
    }
    catch (const memory_limit_exceeded& first)
    {
        if (std::max(costs.sparse, costs.full) > most_delay * std::min(costs.sparse, costs.full))
            throw;
        try
        {
            return solve(!prefers_sparse);
        }
        catch (const memory_limit_exceeded& second)
        {
            if (second.required_bytes() < first.required_bytes())
                throw;
        }
        throw;
    }
}

/// Progress is counted from here if `is_first`.
template <class Score, needs Needs = need::all>
table_pointer solve_subtrees(const forest_pair& forests, const tree_weights<Score>& weights,
                             const table_terms& terms, bool is_first)
{
    const auto filled = [is_first](pair_table* made) {
        table_pointer table(made);
        table->fill(is_first);
        return table;
    };
    const auto solve_fully = [&] {
        return filled(
            new full_table<Score>(forests, weights, subtree_recurrence<Score, Needs>(), terms));
    };
    if constexpr (may_list_pairs(Needs))
    {
        // The two tables break ties and round differently. So the threads may sway the choice only
        // where neither can show.
        const bool is_one_answer = is_exact<Score> && terms.keep == retention::nothing;
        table_costs costs(forests, is_one_answer ? terms.threads.count : 1);
        if (costs.sparse < costs.full)
            if (auto allowed = allowed_pairs::find<Needs>(forests, weights, terms.control))
            {
                costs.count(forests, *allowed);
                return solve_by_either_table(costs, [&](bool is_sparse) {
                    if (!is_sparse)
                        return solve_fully();
                    using wide = sparse_score<Score>;
                    sparse_weights<wide> vertices(weights.vertices, allowed->are_equal_labels());
                    auto* const table = new sparse_table<wide>(
                        forests, std::move(vertices), sparse_weights<wide>(weights.edges),
                        std::move(*allowed), costs.pairs, terms);
                    if constexpr (has(Needs, need::order))
                        if (weights.keeps_order)
                            table->keep_order();
                    return filled(table);
                });
            }
    }
    return solve_fully();
}

/// Of a table from `solve_subtrees<Score>`. It is not allowed if no pair is.
template <class Score>
Score best_weight(const pair_table& table)
{
    if (table.is_sparse)
        return convert_score<Score>(
            static_cast<const scored_table<sparse_score<Score>>&>(table).best);
    return static_cast<const scored_table<Score>&>(table).best;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
