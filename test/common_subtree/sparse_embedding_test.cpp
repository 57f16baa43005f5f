// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Embeddings from the allowed pairs alone: against exhaustive search and the table of all pairs.

#include "support/exhaustive_embeddings.hpp"
#include "support/exhaustive_rooted.hpp"

#include <boost/graph/common_subtree/trees/tables/fading_values.hpp>
#include <boost/graph/maximum_common_embedding.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <vector>

using namespace support;

namespace sparse_embedding_tests
{
/// A case with so many further leaves that only the allowed pairs fit in `memory`.
struct padded_case
{
    static constexpr int leaves = 400;
    static constexpr std::size_t memory = 400000;

    graph g;
    graph h;
    skip_costs costs;
    std::vector<std::vector<int>> lists;

    /// The lists also have a few forbidden pairs.
    padded_case(const tree_case& c, skip_costs given) : g(c.g), h(c.h), costs(std::move(given))
    {
        for (graph* padded : {&g, &h})
            for (int leaf = 0; leaf < leaves; ++leaf)
                add_edge(0, add_vertex(*padded), static_cast<int>(num_edges(*padded)), *padded);
        costs[0].resize(num_vertices(g));
        costs[1].resize(num_vertices(h));
        lists.resize(num_vertices(g));
        for (int u = 0; u < static_cast<int>(num_vertices(c.g)); ++u)
            for (int v = 0; v < static_cast<int>(num_vertices(c.h)); ++v)
                if (c.vertex_weights[u][v] != forbidden || u == v)
                    lists[u].push_back(v);
    }

    template <class Chain>
    auto with_few_pairs(const Chain& chain) const
    {
        return chain.candidates(lists.data()).memory_limit(memory);
    }
};

/// `expected(ancestry, chain)` gives the best weight of the case itself.
template <class Expected>
void check_padded(const tree_case& c, const skip_costs& costs, Expected expected)
{
    const padded_case padded(c, costs);
    const auto check = [&](ancestry asked, const auto& given, std::optional<int> best,
                           double scale) {
        const auto found =
            bg::maximum_common_embedding(padded.g, padded.h, padded.with_few_pairs(given));
        BOOST_TEST_REQUIRE(std::abs(found.weight / scale - best.value_or(0)) < 1e-9);
        BOOST_TEST_REQUIRE((weigh_embedding(c, costs, asked, found) == best));
    };
    for (const auto& [asked, rooting] : {std::pair(ancestry::kept, bg::rooting::keep_ancestry),
                                         std::pair(ancestry::roots_mapped, bg::rooting::roots),
                                         std::pair(ancestry::free, bg::rooting::none)})
    {
        const auto given = parameters(c, padded.costs).roots(0, 0).root_by(rooting);
        const std::optional<int> best = expected(asked, given);
        check(asked, given, best, 1);
        if (asked == ancestry::free)
            check(asked, parameters(c, padded.costs, 0.1), best, 0.1);
    }
}

/// Leaves each vertex about three partners, most of them with nearby numbers.
tree_case thinned_case(std::mt19937& random)
{
    tree_case c = random_case(70, random);
    if (families::below(2, random) == 0)
        c = {c.g, c.g, [&](int, int) { return families::below(6, random); },
             [&](int, int) { return families::below(5, random) - 3; }};
    for (int u = 0; u < static_cast<int>(num_vertices(c.g)); ++u)
        for (int v = 0; v < static_cast<int>(num_vertices(c.h)); ++v)
            if (families::below(std::abs(u - v) < 2 ? 2 : 40, random) != 0)
                c.vertex_weights[u][v] = forbidden;
    return c;
}
} // namespace sparse_embedding_tests

BOOST_AUTO_TEST_SUITE(sparse_embeddings)
using namespace sparse_embedding_tests;

BOOST_AUTO_TEST_CASE(equal_exhaustive_search)
{
    std::mt19937 random(1);
    for (int round = 0; round < 30; ++round)
    {
        const tree_case c = random_case(7, random);
        const skip_costs costs = random_skip_costs(c, random);
        check_padded(c, costs, [&](ancestry asked, const auto&) {
            return exhaustive_embeddings(c, costs, asked).best;
        });
    }
}

BOOST_AUTO_TEST_CASE(equal_the_full_table)
{
    std::mt19937 random(2);
    for (int round = 0; round < 30; ++round)
    {
        const tree_case c = thinned_case(random);
        check_padded(c, random_skip_costs(c, random), [&](ancestry, const auto& given) {
            return bg::maximum_common_embedding_weight(c.g, c.h, given);
        });
    }
}

BOOST_AUTO_TEST_CASE(keep_direction_and_order)
{
    std::mt19937 random(3);
    for (int round = 0; round < 30; ++round)
    {
        const tree_case c = thinned_case(random);
        const padded_case padded(c, {});
        const directed_graph g = with_direction(padded.g);
        const directed_graph h = with_direction(padded.h);
        const bool is_ordered = round % 2 == 0;
        const auto given = [&](const directed_graph& first, const directed_graph& second) {
            return directed_parameters(c, first, second)
                .keep_order(is_ordered)
                .skip_cost(round % 3);
        };
        const auto found = bg::maximum_common_embedding(g, h, padded.with_few_pairs(given(g, h)));
        const directed_graph small_g = with_direction(c.g);
        const directed_graph small_h = with_direction(c.h);
        const auto best =
            bg::maximum_common_embedding_weight(small_g, small_h, given(small_g, small_h));
        BOOST_TEST_REQUIRE(found.weight == best.value_or(0));
        BOOST_TEST_REQUIRE(
            (rooted_rules{c, is_ordered, round % 3}.weigh_pairs(found.mapping) == best));
    }
}

// The more often the labels repeat, the more pairs there are, until the full table takes over.
BOOST_AUTO_TEST_CASE(labels_equal_opaque_weights)
{
    constexpr int order = 400;
    std::mt19937 random(4);
    for (int round = 0; round < 6; ++round)
    {
        const auto versions = families::two_versions(order, 30, random);
        const graph g =
            make_graph(round % 3 == 1 ? families::path_like(order, random) : versions[0]);
        const graph h =
            make_graph(round % 3 == 1 ? families::path_like(order, random) : versions[1]);
        std::vector<int> labels(order);
        for (int v = 0; v < order; ++v)
            labels[v] = v % (order >> round % 6);
        const auto same = bg::make_label_weight_map(labels.data(), labels.data());
        const any_weights<> opaque = [&](std::size_t u, std::size_t v) {
            return same[std::pair(u, v)];
        };
        const int cost = round % 4 / 2;
        BOOST_TEST(
            (bg::maximum_common_embedding_weight(g, h, bg::vertex_weight_map(same).skip_cost(cost))
             == bg::maximum_common_embedding_weight(
                 g, h, bg::vertex_weight_map(opaque).skip_cost(cost))));
    }
}

BOOST_AUTO_TEST_CASE(a_refusal_names_the_smaller_need)
{
    std::mt19937 random(5);
    const tree_case c = random_case(7, random);
    const padded_case padded(c, random_skip_costs(c, random));
    const auto given = parameters(c, padded.costs).roots(0, 0).root_by(bg::rooting::none);
    const auto required = [](const padded_case& p, const auto& chain) -> std::size_t {
        try
        {
            bg::maximum_common_embedding(p.g, p.h, chain);
            return 0;
        }
        catch (const bg::memory_limit_exceeded& refusal)
        {
            return refusal.required_bytes();
        }
    };
    const auto few = given.candidates(padded.lists.data());
    const std::size_t bytes = required(padded, few.memory_limit(std::size_t(10000)));
    BOOST_TEST((bytes > 10000 && bytes < padded_case::memory));
    BOOST_TEST(required(padded, few.memory_limit(bytes)) == 0U);

    // So the other tests cannot have passed by the full table.
    padded_case crowded = padded;
    std::vector<int> many(50);
    std::iota(many.begin(), many.end(), 0);
    std::fill(crowded.lists.begin(), crowded.lists.end(), many);
    BOOST_TEST(required(crowded, crowded.with_few_pairs(given)) > padded_case::memory);
}

// Every tenth vertex of a path has a name that the other path lacks. Forests this large are
// renumbered.
BOOST_AUTO_TEST_CASE(long_paths_skip_what_is_renamed)
{
    constexpr int order = 9001;
    const graph path = make_graph(families::path(order));
    std::vector<int> names(order);
    std::iota(names.begin(), names.end(), 0);
    std::vector<int> others = names;
    for (int v = 5; v < order; v += 10)
        others[v] = -1;
    const auto given = bg::vertex_weight_map(bg::make_label_weight_map(names.data(), others.data()))
                           .skip_cost(1)
                           .roots(0, 0);
    for (const bg::rooting rooting : {bg::rooting::none, bg::rooting::roots})
    {
        const auto found = bg::maximum_common_embedding(path, path, given.root_by(rooting));
        BOOST_TEST(found.weight == 8101 - 2 * 900);
        BOOST_TEST(found.mapping.size() == 8101U);
        BOOST_TEST(std::all_of(found.mapping.begin(), found.mapping.end(), [](const auto& pair) {
            return pair.first == pair.second && pair.first % 10 != 5;
        }));
    }
}

BOOST_AUTO_TEST_CASE(fading_does_not_overflow)
{
    namespace detail = bg::detail;
    detail::flat_forest path;
    detail::peel_forest(3, {{0, 1}, {1, 2}}, path);
    detail::work_control control(1, detail::default_memory_limit, {});
    detail::fading_values<std::int64_t> values(path, detail::rank_vertices(path), {1, 0, 1},
                                               {0, 7, 0}, true, control);
    constexpr std::int64_t large = detail::score_range<std::int64_t>::largest_sum;
    for (int owner = 0; owner < 20; ++owner)
    {
        values.add(0, owner, &large, 0, false);
        values.fade(large / 2);
        std::int64_t seen = 0;
        values.look_from(2, [&](int, std::int64_t value, int) { seen = value; });
        BOOST_TEST(seen == large - large / 2 - 7);
    }
}

BOOST_AUTO_TEST_SUITE_END()
