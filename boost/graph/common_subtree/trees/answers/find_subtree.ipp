// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The best weight of a common subtree, and one isomorphism that has it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FIND_SUBTREE_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FIND_SUBTREE_IPP

#include <boost/graph/common_subtree/trees/engine.hpp>
#include <boost/graph/common_subtree/trees/tables/choose_table.hpp>
#include <boost/graph/common_subtree/trees/tables/inner_forest.hpp>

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
    reserve_large(mapping, std::min(g.size(), h.size()));
    large_vector<vertex_pair> open;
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

/// With more labels, counting the neighbours that have each costs more than the leaves do.
inline constexpr int most_counted_labels = 16;

/// Pairs the neighbours that are still free at each mapped pair, where their labels are equal.
inline void add_leaves(const flat_forest& g, const flat_forest& h, item_labels of_g,
                       item_labels of_h, std::vector<mapped_pair>& mapping)
{
    std::vector<char> is_mapped(g.size() + h.size());
    char* const in_h = is_mapped.data() + g.size();
    for (const mapped_pair& pair : mapping)
        is_mapped[pair.vertices[0]] = in_h[pair.vertices[1]] = 1;
    for (std::size_t inner = 0, count = mapping.size(); inner < count; ++inner)
    {
        const auto [u, v] = mapping[inner].vertices;
        std::array<int, most_counted_labels> next{}; // By label: a position at `v`.
        for (int i = 0; i < g.degree(u); ++i)
        {
            const int a = g.neighbour(u, i);
            for (int& j = next[of_g[a]]; is_mapped[a] == 0 && j < h.degree(v); ++j)
                if (const int b = h.neighbour(v, j); in_h[b] == 0 && of_h[b] == of_g[a])
                {
                    mapping.push_back({{a, b}, {g.edge_between(u, a), h.edge_between(v, b)}});
                    is_mapped[a] = 1;
                }
        }
    }
}

/// Whether the weight is the number of vertices, and labels forbid not too many pairs. Otherwise
/// visiting only the allowed pairs gains more than cutting off the leaves.
template <class Score>
bool suits_inner_forests(const engine_input<Score>& input)
{
    const pair_weights<Score>& vertices = input.weights.vertices;
    if (input.asked != rooting::none || input.weights.candidates || !input.weights.edges.is_zero)
        return false;
    if (vertices.labels.is_constant() && vertices.other_labels.is_constant())
        return weigh_item(vertices, 0, 0) == 1;
    if (!vertices.needs_equal_labels
        || std::max(vertices.labels.count, vertices.other_labels.count) > most_counted_labels)
        return false;
    const std::int64_t pairs = std::int64_t(input.g.size()) * input.h.size();
    if (pairs < 1 << 16)
        return true;
    std::array<int, most_counted_labels> members{};
    for (int u = 0; u < input.g.size(); ++u)
        ++members[vertices.labels[u]];
    std::int64_t allowed = 0;
    for (int v = 0; v < input.h.size(); ++v)
        allowed += members[vertices.other_labels[v]];
    return allowed > pairs / (4 * most_counted_labels);
}

/// The most vertices in a common subtree, or nothing if the inner forests do not tell.
template <class Score>
std::optional<Score> find_largest(const engine_input<Score>& input,
                                  std::vector<mapped_pair>* mapping)
{
    const inner_forest g(input.g);
    const inner_forest h(input.h);
    if (g.forest.size() == 0 || h.forest.size() == 0)
        return std::nullopt;
    const item_labels of_g = input.weights.vertices.labels;
    const item_labels of_h = input.weights.vertices.other_labels;
    const int labels = std::max(of_g.count, of_h.count);
    const int most = std::min(input.g.size(), input.h.size());
    const neighbour_counts<Score> g_counts(input.g, g, of_g, labels, most);
    const neighbour_counts<Score> h_counts(input.h, h, of_h, labels, most);
    const shared_neighbours<Score> vertices(g_counts, g.forest.size(), h_counts, labels);
    if (vertices.has_too_many_kinds())
        return std::nullopt;

    const zero_weights<Score> edges;
    const std::optional<Score> sum = find_heaviest<Score>(
        {g.forest, h.forest, {vertices, edges}, rooting::none, {}, input.control}, mapping);
    if (!sum || *sum < 0)
        return std::nullopt;
    if (mapping)
    {
        for (mapped_pair& pair : *mapping)
            pair.vertices = {g.original[pair.vertices[0]], h.original[pair.vertices[1]]};
        add_leaves(input.g, input.h, of_g, of_h, *mapping);
    }
    return static_cast<Score>(2 + *sum);
}

template <class Score>
std::optional<Score> find_subtree(const engine_input<Score>& input,
                                  std::vector<mapped_pair>* mapping)
{
    if constexpr (is_exact<Score> && sizeof(Score) <= 4)
        if (suits_inner_forests(input))
            if (const std::optional<Score> size = find_largest(input, mapping))
                return size;
    return find_heaviest(input, mapping);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/recurrence/subtree_rows.hpp>
#endif

#endif
