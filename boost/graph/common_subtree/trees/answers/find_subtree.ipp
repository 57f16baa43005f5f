// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The best weight of a common subtree, and one isomorphism that has it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FIND_SUBTREE_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FIND_SUBTREE_IPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/trees/answers/subtree_tracer.hpp>
#include <boost/graph/common_subtree/trees/tables/choose_table.hpp>
#include <boost/graph/common_subtree/trees/tables/inner_forest.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <optional>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The best weight, which is not allowed if no pair is.
template <class Score, needs Needs>
BOOST_NOINLINE Score find_heaviest(const engine_input<Score>& input,
                                   plain_vector<mapped_pair>* mapping)
{
    Score weight = score_range<Score>::forbidden;
    const auto solve = [&](const forest_pair& forests, const table_terms& terms, bool is_first) {
        table_pointer table = solve_subtrees<Score, Needs>(forests, input.weights, terms, is_first);
        if (is_first)
            weight = best_weight<Score>(*table);
        return table;
    };
    solve_and_trace(input.g, input.h, input.asked, input.roots,
                    team_of<Needs>(input.control.threads()), input.control, solve, mapping);
    return weight;
}

/// Pairs the neighbours that are still free at each mapped pair, where their labels are equal.
BOOST_NOINLINE inline void add_leaves(const flat_forest& g, const flat_forest& h, item_labels of_g,
                                      item_labels of_h, plain_vector<mapped_pair>& mapping)
{
    std::array<plain_vector<char>, 2> is_used{plain_vector<char>(g.size()),
                                              plain_vector<char>(h.size())};
    for (const mapped_pair& pair : mapping)
        is_used[0][pair.vertices[0]] = is_used[1][pair.vertices[1]] = 1;
    for (std::size_t inner = 0, count = mapping.size(); inner < count; ++inner)
    {
        const std::array<int, 2> at = mapping[inner].vertices;
        pair_free_neighbours(g, h, at, {of_g, of_h}, is_used, [&](int a, int b) {
            mapping.push_back({{a, b}, {g.edge_between(at[0], a), h.edge_between(at[1], b)}});
        });
    }
}

/// Where equal labels allow fewer pairs, visiting only those gains more than cutting off the
/// leaves.
BOOST_NOINLINE inline bool allow_many_pairs(item_labels of_g, int g_size, item_labels of_h,
                                            int h_size)
{
    if (std::max(of_g.count, of_h.count) > most_counted_labels)
        return false;
    const std::int64_t pairs = std::int64_t(g_size) * h_size;
    if (pairs < 1 << 16)
        return true;
    std::array<int, most_counted_labels> members{};
    for (int u = 0; u < g_size; ++u)
        ++members[of_g[u]];
    std::int64_t allowed = 0;
    for (int v = 0; v < h_size; ++v)
        allowed += members[of_h[v]];
    return allowed > pairs / (4 * most_counted_labels);
}

/// Whether the weight is the number of vertices with equal labels, which forbid not too many pairs.
template <class Score>
bool has_few_equal_labels(const tree_weights<Score>& weights, int g_size, int h_size)
{
    const pair_weights<Score>& vertices = weights.vertices;
    return !weights.candidates && weights.edges.is_zero && vertices.needs_equal_labels
           && allow_many_pairs(vertices.labels, g_size, vertices.other_labels, h_size);
}

template <class Score, needs Needs>
inline constexpr bool may_use_inner_forests =
    is_exact<Score> && sizeof(Score) <= 4
    && (Needs == need::all
        || (has(Needs, need::constant_weights | need::equal_labels | need::scored_labels)
            && !has(Needs, need::edge_weights | need::candidates)));

/// The most vertices in a common subtree, or 0 if the inner forests do not tell. `mapping` gets
/// only the inner pairs.
template <class Score, needs Needs, class Whole>
Score find_largest(const Whole& whole_g, const Whole& whole_h, const tree_weights<Score>& weights,
                   work_control& control, plain_vector<mapped_pair>* mapping)
{
    const bool is_unlabelled = all_pairs_weigh_one(weights);
    if (!is_unlabelled && !has_few_equal_labels(weights, whole_g.size(), whole_h.size()))
        return 0;
    const inner_forest g(whole_g);
    const inner_forest h(whole_h);
    if (g.forest.size() == 0 || h.forest.size() == 0)
        return 0;
    const auto solve = [&](const pair_weights<Score>& vertices) {
        return find_heaviest<Score, Needs>(
            {g.forest, h.forest, {vertices, weights.edges}, rooting::none, {}, control}, mapping);
    };
    Score sum = score_range<Score>::forbidden;
    if (is_unlabelled)
        sum = solve(lesser_degree_weights<Score>(g.degrees, h.degrees));
    else if constexpr (has(Needs, need::equal_labels))
    {
        const item_labels of_g = weights.vertices.labels;
        const item_labels of_h = weights.vertices.other_labels;
        const int labels = std::max(of_g.count, of_h.count);
        const int most = std::min(whole_g.size(), whole_h.size());
        const neighbour_counts<Score> g_counts(whole_g, g, of_g, labels, most);
        const neighbour_counts<Score> h_counts(whole_h, h, of_h, labels, most);
        const shared_neighbours<Score> vertices(g_counts, g.forest.size(), h_counts, labels);
        if (!vertices.has_too_many_kinds())
            sum = solve(vertices);
    }
    if (sum < 0)
        return 0;
    if (mapping)
        for (mapped_pair& pair : *mapping)
            pair.vertices = {g.original[pair.vertices[0]], h.original[pair.vertices[1]]};
    return static_cast<Score>(2 + sum);
}

template <class Score, needs Needs>
Score find_largest_size([[maybe_unused]] const std::array<unchecked_graph, 2>& graphs,
                        [[maybe_unused]] const tree_weights<Score>& weights,
                        [[maybe_unused]] work_control& control)
{
    if constexpr (may_use_inner_forests<Score, Needs>)
        return find_largest<Score, Needs>(graphs[0], graphs[1], weights, control, nullptr);
    else
        return 0;
}

template <class Score, needs Needs>
std::optional<Score> find_subtree(const engine_input<Score>& input,
                                  plain_vector<mapped_pair>* mapping)
{
    assert(has(Needs, need::candidates) || !input.weights.candidates);
    assert(has(Needs, need::edge_weights) || input.weights.edges.is_zero);
    if constexpr (may_use_inner_forests<Score, Needs>)
        if (input.asked == rooting::none)
            if (const Score size = find_largest<Score, Needs>(input.g, input.h, input.weights,
                                                              input.control, mapping);
                size > 0)
            {
                const pair_weights<Score>& vertices = input.weights.vertices;
                if (mapping)
                    add_leaves(input.g, input.h, vertices.labels, vertices.other_labels, *mapping);
                assert(!mapping || static_cast<int>(mapping->size()) == size);
                return size;
            }
    const auto weight = find_heaviest<Score, Needs>(input, mapping);
    if (!score_range<Score>::is_allowed(weight))
        return std::nullopt;
    return weight;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/recurrence/subtree_rows.hpp>
#endif

#endif
