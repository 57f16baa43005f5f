// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Whether an embedding is quicker from the allowed pairs alone, and in what order to visit them.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_EMBEDDING_PLAN_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_EMBEDDING_PLAN_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/trees/tables/allowed_pairs.hpp>
#include <boost/graph/common_subtree/trees/tables/fading_values.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Estimates in nanoseconds, which need only be right within a small factor.
struct embedding_costs
{
    static constexpr double full_per_pair = 3;
    static constexpr double sparse_per_vertex = 150;
    static constexpr double sparse_per_pair = 250;
    static constexpr double sparse_per_option = 40;
    static constexpr double sparse_per_step = 4; // One route or arc of `fading_values`.

    /// Walking H both ways slows both methods alike, so it is left out.
    embedding_costs(const forest_pair& forests, int threads)
        : for_pairs(full_per_pair * forests.g.size() * forests.h.size() / threads
                    - sparse_per_vertex * (forests.g.size() + forests.h.size()))
    {
    }

    /// With more allowed pairs than this, the full table is quicker.
    std::size_t most_pairs() const
    {
        return static_cast<std::size_t>(
            std::clamp<double>(for_pairs / sparse_per_pair, 0, INT32_MAX));
    }

    double for_pairs; // What the allowed pairs may take if they are to beat the full table.
};

/// The *heavy* child of a vertex of G has the most pairs and vertices in its subtree, and the
/// others are *light*. So a vertex lies below O(log n) light children.
struct sparse_embedding_plan
{
    struct subtree
    {
        int heavy = none;
        int size = 1;
        int pairs = 0;
        int begin = 0;      // In `order`.
        int first_pair = 0; // Of its root. The pairs are numbered in `order`.
    };

    plain_vector<subtree> subtrees; // By vertex of G.
    plain_vector<int> order;        // A postorder of G in which heavy children come last.
    plain_vector<int> ranks;        // By vertex of H, for `fading_values`.
    plain_vector<int> room;         // Likewise.
    std::uint64_t pairs = 0;
    std::uint64_t routes = 0;       // The sum of `room`.
    std::uint64_t values = 0;       // One for each pair and direction.
    std::uint64_t most_options = 0; // Of all matchings together.
    std::uint64_t most_options_at_pair = 0;

    BOOST_NOINLINE static std::optional<sparse_embedding_plan>
    if_quicker(const forest_pair& forests, const allowed_pairs& allowed,
               const embedding_costs& costs)
    {
        sparse_embedding_plan plan;
        for (int u = 0; u < forests.g.size(); ++u)
            plan.pairs += allowed.of(u).size();
        if (plan.pairs > costs.most_pairs())
            return std::nullopt;
        plan.order_vertices(forests.g, allowed);
        if (plan.count_work(forests, allowed) > costs.for_pairs
            || std::max({plan.routes, plan.values, plan.most_options}) > INT32_MAX)
            return std::nullopt;
        return plan;
    }

private:
    void order_vertices(const flat_forest& g, const allowed_pairs& allowed)
    {
        subtrees.resize(g.nodes.size());
        const auto load = [this](int u) {
            return std::int64_t(subtrees[u].pairs) + subtrees[u].size;
        };
        for (const int u : g.order)
        {
            subtrees[u].pairs += allowed.of(u).size();
            if (g.nodes[u].parent == none)
                continue;
            subtree& parent = subtrees[g.nodes[u].parent];
            parent.size += subtrees[u].size;
            parent.pairs += subtrees[u].pairs;
            if (parent.heavy == none || load(u) > load(parent.heavy))
                parent.heavy = u;
        }
        order.resize(g.nodes.size());
        int next_tree = 0;
        for (auto u = g.order.rbegin(); u != g.order.rend(); ++u)
        {
            subtree& own = subtrees[*u];
            if (g.nodes[*u].parent == none)
                own.begin = std::exchange(next_tree, next_tree + own.size);
            order[own.begin + own.size - 1] = *u;
            int next = own.begin;
            for (int child = 0; child < g.nodes[*u].children; ++child)
                if (const int c = g.neighbour(*u, child); c != own.heavy)
                    subtrees[c].begin = std::exchange(next, next + subtrees[c].size);
            if (own.heavy != none)
                subtrees[own.heavy].begin = next;
        }
        int next_pair = 0;
        for (const int u : order)
            subtrees[u].first_pair = std::exchange(next_pair, next_pair + allowed.of(u).size());
    }

    /// Returns the time that the pairs will take.
    double count_work(const forest_pair& forests, const allowed_pairs& allowed)
    {
        const flat_forest& g = forests.g;
        ranks = rank_vertices(forests.h);
        const int top_rank = *std::max_element(ranks.begin(), ranks.end());
        room.resize(ranks.size());
        plain_vector<int> additions(g.nodes.size(), 1); // How often a vertex's pairs are added.
        double steps = 0;
        for (auto u = order.rbegin(); u != order.rend(); ++u)
        {
            std::uint64_t directions = 0;
            int widest = 0;
            for (const int v : allowed.of(*u))
            {
                room[v] = top_rank - ranks[v];
                directions += forests.degree(v);
                widest = std::max(widest, forests.degree(v));
            }
            const std::uint64_t images = allowed.of(*u).size();
            const std::uint64_t own_values =
                images + (forests.walk == direction::both_ways ? directions : 0);
            values += own_values;
            std::uint64_t at_pair = 0;
            for (int child = 0; child < g.nodes[*u].children; ++child)
            {
                const int c = g.neighbour(*u, child);
                additions[c] = additions[*u] + (c != subtrees[*u].heavy);
                most_options += std::min(directions, images * subtrees[c].pairs);
                at_pair += std::min(widest, subtrees[c].pairs);
            }
            most_options_at_pair = std::max(most_options_at_pair, at_pair);
            steps += static_cast<double>(images) * top_rank * (additions[*u] + g.nodes[*u].children)
                     + static_cast<double>(own_values) * additions[*u];
        }
        for (const int own : room)
            routes += own;
        return embedding_costs::sparse_per_pair * static_cast<double>(pairs)
               + embedding_costs::sparse_per_option * static_cast<double>(most_options)
               + embedding_costs::sparse_per_step * steps;
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
