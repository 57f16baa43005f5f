// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The best weight of a common subtree, and one isomorphism that has it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_FIND_SUBTREE_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_FIND_SUBTREE_IPP

#include <boost/graph/common_subtree/engine.hpp>
#include <boost/graph/common_subtree/tables/choose_table.hpp>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Follows the best matchings down from a pair. Where the table has not kept what that needs, it
/// adds the two branches to `untraced`.
template <class Score>
void trace_subtree(const forest_pair& forests, pair_table<Score>& table, const vertex_pair& top,
                   std::vector<mapped_pair>& mapping, std::vector<std::array<branch, 2>>& untraced)
{
    const flat_forest& g = forests.g;
    const flat_forest& h = forests.h;
    std::vector<int> neighbour_of;
    std::vector<vertex_pair> open;
    open.reserve(std::min(g.size(), h.size()));
    open.push_back(top);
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

template <class Score>
std::optional<Score> find_subtree(const engine_input<Score>& input,
                                  std::vector<mapped_pair>* mapping)
{
    std::vector<std::array<branch, 2>> untraced;
    const auto solve = [&](rooting asked, const std::array<branch, 2>& roots, bool is_first) {
        const forest_pair forests(input.g, input.h, asked, roots, true);
        const auto table = solve_subtrees(forests, input.weights,
                                          mapping ? retention::as_fits : retention::nothing,
                                          is_first, input.control);
        const best_start<Score> best = table->best();
        if (!mapping || !score_range<Score>::is_allowed(best.value))
            return best.value;
        if (is_first)
            *mapping = {
                {{forests.g.nodes[best.u].item, forests.h.nodes[best.v].item}, {none, none}}};
        trace_subtree(forests, *table, {best.u, best.v, none}, *mapping, untraced);
        return best.value;
    };

    const Score weight = solve(input.asked, input.roots, true);
    // What is left are disjoint rooted problems. Only vertices of equal depth meet in those, so
    // together they cost less than the first pass.
    while (!untraced.empty())
    {
        const std::array<branch, 2> roots = untraced.back();
        untraced.pop_back();
        solve(rooting::map_roots, roots, false);
    }
    return score_range<Score>::is_allowed(weight) ? std::optional(weight) : std::nullopt;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/recurrence/subtree_rows.hpp>
#endif

#endif
