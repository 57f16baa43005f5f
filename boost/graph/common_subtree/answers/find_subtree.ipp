// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The best weight of a common subtree, and one isomorphism that has it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_FIND_SUBTREE_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_FIND_SUBTREE_IPP

#include <boost/graph/common_subtree/engine.hpp>
#include <boost/graph/common_subtree/tables/choose_table.hpp>
#include <boost/graph/common_subtree/tables/inner_forest.hpp>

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
    mapping.reserve(std::min(g.size(), h.size()));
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
std::optional<Score> find_heaviest(const engine_input<Score>& input,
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

/// Pairs the neighbours that are still free at each mapped pair.
inline void add_leaves(const flat_forest& g, const flat_forest& h,
                       std::vector<mapped_pair>& mapping)
{
    std::vector<char> is_mapped(g.size() + h.size());
    char* const in_h = is_mapped.data() + g.size();
    for (const mapped_pair& pair : mapping)
        is_mapped[pair.vertices[0]] = in_h[pair.vertices[1]] = 1;
    for (std::size_t inner = 0, count = mapping.size(); inner < count; ++inner)
    {
        const auto [u, v] = mapping[inner].vertices;
        for (int i = 0, j = 0; i < g.degree(u) && j < h.degree(v);)
        {
            const int a = g.neighbour(u, i);
            const int b = h.neighbour(v, j);
            if (is_mapped[a] != 0 || in_h[b] != 0)
            {
                i += is_mapped[a];
                j += in_h[b];
                continue;
            }
            mapping.push_back({{a, b}, {g.edge_between(u, a), h.edge_between(v, b)}});
            ++i;
            ++j;
        }
    }
}

/// The most vertices in a common subtree, or nothing if a forest has no inner vertex.
template <class Score>
std::optional<Score> find_largest(const engine_input<Score>& input,
                                  std::vector<mapped_pair>* mapping)
{
    const inner_forest g(input.g);
    const inner_forest h(input.h);
    if (g.forest.size() == 0 || h.forest.size() == 0)
        return std::nullopt;
    const degree_weights<Score> vertices(g, h);
    const zero_weights<Score> edges;
    const std::optional<Score> sum = find_heaviest<Score>(
        {g.forest, h.forest, {vertices, edges}, rooting::none, {}, input.control}, mapping);
    if (mapping)
    {
        for (mapped_pair& pair : *mapping)
            pair.vertices = {g.original[pair.vertices[0]], h.original[pair.vertices[1]]};
        add_leaves(input.g, input.h, *mapping);
    }
    return static_cast<Score>(2 + sum.value_or(0));
}

template <class Score>
std::optional<Score> find_subtree(const engine_input<Score>& input,
                                  std::vector<mapped_pair>* mapping)
{
    const tree_weights<Score>& weights = input.weights;
    const bool counts_vertices =
        input.asked == rooting::none && weights.alike_vertices().is_constant()
        && weights.vertices.other_labels.is_constant() && weights.edges.is_zero
        && weigh_item(weights.vertices, 0, 0) == 1;
    if (counts_vertices)
        if (const std::optional<Score> size = find_largest(input, mapping))
            return size;
    return find_heaviest(input, mapping);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/recurrence/subtree_rows.hpp>
#endif

#endif
