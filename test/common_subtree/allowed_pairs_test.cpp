// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Few allowed pairs: the same answers as from all pairs, in less time and memory.

#include "support/checks.hpp"
#include "support/exhaustive_embeddings.hpp"
#include "support/exhaustive_subtrees.hpp"

#include <boost/graph/all_maximum_common_subtrees.hpp>
#include <boost/graph/maximum_common_embedding.hpp>

#include <numeric>
#include <vector>

using namespace support;

namespace
{
/// Gives vertex 0 so many further leaves that a table of all pairs needs more than `small_memory`.
graph with_many_leaves(graph g)
{
    for (int leaf = 0; leaf < 400; ++leaf)
        add_edge(0, add_vertex(g), static_cast<int>(num_edges(g)), g);
    return g;
}

constexpr std::size_t small_memory = 200000;

/// The vertices of h that a case allows for each of g, some of them twice.
struct allowed_by_case
{
    const tree_case* source;

    std::vector<std::size_t> operator()(std::size_t u) const
    {
        std::vector<std::size_t> found;
        for (std::size_t v = num_vertices(source->h); u < num_vertices(source->g) && v-- > 0;)
            if (source->vertex_weights[u][v] != forbidden || v == u)
                found.insert(found.end(), 1 + v % 2, v);
        return found;
    }
};

template <class Weight>
void check_with_candidates(const tree_case& c, Weight scale, bg::rooting asked)
{
    const graph g = with_many_leaves(c.g);
    const graph h = with_many_leaves(c.h);
    const auto plain = parameters(c, scale).roots(0, 0).root_by(asked);
    const auto few = plain.candidates(allowed_by_case{&c}).memory_limit(small_memory);
    const auto expected = bg::maximum_common_subtree(c.g, c.h, plain);
    const auto result = bg::maximum_common_subtree(g, h, few);
    BOOST_TEST_REQUIRE(
        (weigh_isomorphism(g, h, result, scaled_weights<int>{&c, 1}, scaled_weights<int>{&c, 1})
         == weigh_isomorphism(c, expected)));
    BOOST_TEST_REQUIRE(std::abs(result.weight - expected.weight) < 1e-9);
    BOOST_TEST_REQUIRE(bg::count_maximum_common_subtrees(g, h, few)
                       == bg::count_maximum_common_subtrees(c.g, c.h, plain));
}
} // namespace

BOOST_AUTO_TEST_SUITE(few_allowed_pairs)

BOOST_AUTO_TEST_CASE(candidates_equal_forbidding_all_else)
{
    std::mt19937 random(1);
    for (int round = 0; round < 60; ++round)
    {
        const tree_case c = random_case(round % 3 == 0 ? 16 : 8, random);
        check_with_candidates(c, 1, bg::rooting::none);
        check_with_candidates(c, 0.1, bg::rooting::none);
        check_with_candidates(c, 1, bg::rooting::keep_ancestry);
        check_with_candidates(c, 1, bg::rooting::roots);
    }
}

BOOST_AUTO_TEST_CASE(candidates_forbid_in_small_problems_and_embeddings)
{
    std::mt19937 random(2);
    for (int round = 0; round < 200; ++round)
    {
        const tree_case all = random_case(8, random);
        tree_case c = all;
        std::vector<std::vector<int>> lists(num_vertices(c.g));
        for (std::size_t u = 0; u < lists.size(); ++u)
            for (int v = 0; v < static_cast<int>(num_vertices(c.h)); ++v)
                if (families::below(2, random) == 0)
                    lists[u].push_back(v);
                else
                    c.vertex_weights[u][v] = forbidden;
        BOOST_TEST(
            (bg::maximum_common_subtree_weight(c.g, c.h, parameters(all).candidates(lists.data()))
             == exhaustive_search(c, false).found.weight));
        const skip_costs costs = random_skip_costs(c, random);
        const auto result =
            bg::maximum_common_embedding(c.g, c.h, parameters(all, costs).candidates(lists.data()));
        BOOST_TEST((weigh_embedding(c, costs, ancestry::free, result)
                    == bg::maximum_common_embedding_weight(c.g, c.h, parameters(c, costs))));
    }
}

// The limits leave no room for a table of all pairs, and the lower one none to keep all totals.
BOOST_AUTO_TEST_CASE(rare_and_common_labels_equal_opaque_weights)
{
    std::mt19937 random(3);
    for (int round = 0; round < 6; ++round)
    {
        const auto versions = families::two_versions(900, 30, random);
        const std::array<graph, 2> trees{make_graph(versions[0]), make_graph(versions[1])};
        std::vector<int> labels(900);
        for (int v = 0; v < 900; ++v)
            labels[v] = v % 60 < round ? v % 2 : round % 2 == 0 ? v : v % 150;
        const auto near = [](int a, int b) { return a == b ? 2 : a == b + 1 ? 1 : forbidden; };
        const auto check = [&](auto by_labels) {
            const any_weights<> opaque = [&](std::size_t u, std::size_t v) {
                return by_labels[std::pair(u, v)];
            };
            const auto expected = bg::maximum_common_subtree_weight(trees[0], trees[1],
                                                                    bg::vertex_weight_map(opaque));
            for (const std::size_t limit : {small_memory, 8 * small_memory})
            {
                const auto result = bg::maximum_common_subtree(
                    trees[0], trees[1], bg::vertex_weight_map(by_labels).memory_limit(limit));
                BOOST_TEST((weigh_isomorphism(trees[0], trees[1], result, opaque,
                                              [](auto, auto) { return 0; })
                            == expected));
            }
        };
        check(bg::make_label_weight_map(labels.data(), labels.data()));
        if (round == 1)
            check(bg::make_label_weight_map(labels.data(), labels.data(), near));
    }
}

BOOST_AUTO_TEST_CASE(a_hub_of_named_children_needs_little_memory)
{
    constexpr int order = 50000;
    const graph star = make_graph(families::star(order));
    std::vector<int> names(order);
    std::iota(names.begin(), names.end(), 0);
    const auto given = bg::vertex_weight_map(bg::make_label_weight_map(names.data(), names.data()))
                           .memory_limit(32 << 20);
    BOOST_TEST(bg::maximum_common_subtree(star, star, given).mapping.size() == order);
    BOOST_TEST(bg::count_maximum_common_subtrees(star, star, given) == 1);
    int listed = 0;
    bg::all_maximum_common_subtrees(
        star, star, [&](auto, auto) { return ++listed > 0; }, given);
    BOOST_TEST(listed == 1);
}

// Large forests are renumbered. With unique names, the optimum is the largest piece that both have.
BOOST_AUTO_TEST_CASE(large_versions_share_their_largest_unchanged_piece)
{
    constexpr int order = 40000;
    std::mt19937 random(4);
    const auto versions = families::two_versions(order, 400, random);
    std::vector<int> piece(order, 1);
    for (int v = order - 1; v > 0; --v)
        if (versions[0][v] == versions[1][v])
            piece[versions[0][v]] += piece[v];
    std::vector<int> names(order);
    std::iota(names.begin(), names.end(), 0);
    const graph g = make_graph(versions[0]);
    const graph h = make_graph(versions[1]);
    const auto same = [](std::size_t u, std::size_t v) { return u == v ? 1 : forbidden; };
    for (const std::size_t limit : {std::size_t(1) << 30, 3 * small_memory})
    {
        const auto result = bg::maximum_common_subtree(
            g, h,
            bg::vertex_weight_map(bg::make_label_weight_map(names.data(), names.data()))
                .memory_limit(limit));
        BOOST_TEST((weigh_isomorphism(g, h, result, same, [](auto, auto) { return 0; })
                    == *std::max_element(piece.begin(), piece.end())));
    }
}

BOOST_AUTO_TEST_CASE(a_foreign_candidate_is_refused)
{
    const graph g = make_graph(families::path(3));
    const std::vector<std::vector<int>> lists{{0}, {1, 3}, {}};
    check_throws<std::invalid_argument>("a candidate of vertex 1", [&] {
        bg::maximum_common_subtree(g, g, bg::candidates(lists.data()));
    });
}

BOOST_AUTO_TEST_SUITE_END()
