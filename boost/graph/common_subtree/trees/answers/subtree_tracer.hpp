// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads one best common subtree off its tables, whatever the type of their scores.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_SUBTREE_TRACER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_SUBTREE_TRACER_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/trees/engine.hpp>
#include <boost/graph/common_subtree/trees/schedule/row_schedule.hpp>
#include <boost/graph/common_subtree/trees/tables/pair_table.hpp>
#include <boost/graph/support/function_ref.hpp>

#include <algorithm>
#include <array>
#include <cassert>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Follows the best matchings down from the start. Where the table has not kept what that needs, it
/// adds the two branches to `untraced`.
BOOST_NOINLINE inline void trace_subtree(const forest_pair& forests, pair_table& table,
                                         plain_vector<mapped_pair>& mapping,
                                         plain_vector<std::array<branch, 2>>& untraced)
{
    const flat_forest& g = forests.g;
    const flat_forest& h = forests.h;
    plain_vector<int> neighbour_of;
    mapping.reserve(std::min(g.size(), h.size()));
    plain_vector<vertex_pair> open;
    open.reserve(std::min(g.size(), h.size()));
    open.push_back(table.start);
    for (std::size_t done = 0; done < open.size(); ++done)
    {
        const vertex_pair pair = open[done];
        if (!forests.can_grow(pair))
            continue;
        if (!table.can_match(pair.u))
        {
            const int behind =
                pair.skip == none ? none : h.nodes[h.neighbour(pair.v, pair.skip)].item;
            untraced.push_back({branch_below(g, pair.u), forests.walk == direction::both_ways
                                                             ? branch{h.nodes[pair.v].item, behind}
                                                             : branch_below(h, pair.v)});
            continue;
        }
        table.match(pair, neighbour_of);
        for (int child = 0; child < g.nodes[pair.u].children; ++child)
        {
            if (neighbour_of[child] == none)
                continue;
            const vertex_pair next = forests.below(pair, child, neighbour_of[child]);
            mapping.push_back({{g.nodes[next.u].item, h.nodes[next.v].item},
                               {g.nodes[next.u].edge, h.edge_between(pair.v, next.v)}});
            open.push_back(next);
        }
    }
}

/// Is `solve_subtrees` for the weights at hand.
using subtree_solver = function_ref<table_pointer(const forest_pair&, const table_terms&, bool)>;

/// Solves the whole problem and, unless `mapping` is null, what else it takes to fill that.
BOOST_NOINLINE inline void solve_and_trace(const flat_forest& g, const flat_forest& h,
                                           rooting asked, const std::array<branch, 2>& roots,
                                           thread_team threads, work_control& control,
                                           subtree_solver solve, plain_vector<mapped_pair>* mapping)
{
    const retention keep = mapping ? retention::as_fits : retention::nothing;
    plain_vector<std::array<branch, 2>> untraced;
    {
        const forest_pair forests(g, h, asked, roots, /*keeps_depth=*/true);
        const table_pointer table = solve(forests, {keep, threads, control}, true);
        const vertex_pair& top = table->start;
        if (!mapping || top.u == none)
            return;
        mapping->clear();
        mapping->push_back(
            {{forests.g.nodes[top.u].item, forests.h.nodes[top.v].item}, {none, none}});
        trace_subtree(forests, *table, *mapping, untraced);
    }
    // What is left are disjoint rooted problems. Only vertices of equal depth meet in those, so
    // together they cost less than the first pass.
    while (!untraced.empty())
    {
        const forest_pair forests(g, h, rooting::roots, untraced.back(), /*keeps_depth=*/true);
        untraced.pop_back();
        const table_pointer table = with_enough_memory(control.memory(), [&](memory_budget memory) {
            return solve(forests, {keep, threads, control, memory}, false);
        });
        assert(table->start.u == 0 && table->start.v == 0);
        trace_subtree(forests, *table, *mapping, untraced);
    }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
