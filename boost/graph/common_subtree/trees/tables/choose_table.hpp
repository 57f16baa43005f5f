// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Solves a subtree problem by the table that promises to be quicker.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_CHOOSE_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_CHOOSE_TABLE_HPP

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
    void count(const forest_pair& forests, const allowed_pairs& allowed)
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

/// If one table does not fit in memory, the other is tried, unless it would take far too long.
/// Progress is counted from here if `is_first`.
template <class Score>
std::unique_ptr<pair_table<Score>>
solve_subtrees(const forest_pair& forests, const tree_weights<Score>& weights, retention keep,
               bool is_first, work_control& control)
{
    constexpr double most_delay = 50;
    table_costs costs(forests, control.threads());
    std::optional<allowed_pairs> allowed;
    if (costs.sparse < costs.full)
        allowed = allowed_pairs::find(forests, weights, control);
    if (allowed)
        costs.count(forests, *allowed);

    const auto fill = [&](auto table, std::uint64_t work) -> std::unique_ptr<pair_table<Score>> {
        if (is_first)
            control.begin(work);
        table->fill();
        return table;
    };
    const auto solve_sparsely = [&] {
        return fill(std::make_unique<sparse_table<Score>>(forests, weights, std::move(*allowed),
                                                          costs.pairs, keep, control),
                    costs.pairs);
    };

    if (allowed && costs.sparse < costs.full)
    {
        try
        {
            return solve_sparsely();
        }
        catch (const memory_limit_exceeded&)
        {
            if (costs.full > most_delay * costs.sparse)
                throw;
            allowed.reset();
        }
    }

    std::unique_ptr<full_table<Score>> full;
    try
    {
        full = std::make_unique<full_table<Score>>(forests, weights, keep, control);
    }
    catch (const memory_limit_exceeded&)
    {
        if (!allowed || costs.sparse > most_delay * costs.full)
            throw;
        return solve_sparsely();
    }
    const std::uint64_t work = full->work();
    return fill(std::move(full), work);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
