// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Embeddings and kept ancestry: against exhaustive search, known answers and the definition.

#include "support/exhaustive_embeddings.hpp"
#include "support/known_cases.hpp"

#include <boost/graph/all_maximum_common_subtrees.hpp>
#include <boost/graph/maximum_common_embedding.hpp>

#include <cmath>
#include <limits>
#include <type_traits>

using namespace support;

namespace
{
template <class Parameters>
void check_embedding(const tree_case& c, const skip_costs& costs, ancestry asked,
                     const Parameters& given, std::optional<int> expected, double scale = 1)
{
    const auto result = bg::maximum_common_embedding(c.g, c.h, given);
    BOOST_TEST_REQUIRE(result.mapping.empty() == !expected);
    if (!expected)
        return;
    BOOST_TEST_REQUIRE(std::abs(result.weight / scale - *expected) < 1e-9);
    BOOST_TEST_REQUIRE((weigh_embedding(c, costs, asked, result) == expected));
}

/// `expected` is in the order of `ancestry`.
void check_each_rooting(const tree_case& c, const skip_costs& costs,
                        const std::array<std::optional<int>, 3>& expected)
{
    const auto given = parameters(c, costs);
    check_embedding(c, costs, ancestry::free, given, expected[0]);
    check_embedding(c, costs, ancestry::free, parameters(c, costs, 0.1), expected[0], 0.1);
    check_embedding(c, costs, ancestry::kept, given.keep_ancestry(0, 0), expected[1]);
    check_embedding(c, costs, ancestry::roots_mapped, given.roots(0, 0), expected[2]);
}

skip_costs equal_costs(const tree_case& c, int cost)
{
    return {std::vector<int>(num_vertices(c.g), cost), std::vector<int>(num_vertices(c.h), cost)};
}
} // namespace

BOOST_AUTO_TEST_SUITE(embedding)

BOOST_AUTO_TEST_CASE(known_embeddings, *needs_known_answers())
{
    case_reader reader("cases/embeddings.txt");
    const int cases = reader.for_each_case([&](const tree_case& c) {
        skip_costs costs = equal_costs(c, 0);
        for (std::vector<int>& of_graph : costs)
            for (int& cost : of_graph)
                cost = reader.number();
        const std::array<std::optional<int>, 3> read{reader.weight(), reader.weight(),
                                                     reader.weight()};
        check_each_rooting(c, costs, {read[0], read[2], read[1]});

        const known_answer subtree = reader.answer();
        const auto kept = parameters(c).keep_ancestry(0, 0);
        long long listed = 0;
        const auto count = [&](auto, auto) { return ++listed > 0; };
        BOOST_TEST((bg::all_maximum_common_subtrees(c.g, c.h, count, kept) == subtree.weight));
        BOOST_TEST(listed == subtree.count);
        BOOST_TEST(bg::count_maximum_common_subtrees(c.g, c.h, kept) == subtree.count);
    });
    BOOST_TEST(cases == 600);
}

BOOST_AUTO_TEST_CASE(equals_exhaustive_search)
{
    std::mt19937 random(1);
    for (int round = 0; round < 400; ++round)
    {
        const tree_case c = random_case(7, random);
        const skip_costs costs = random_skip_costs(c, random);
        const auto best = [&](ancestry asked) {
            return exhaustive_embeddings(c, costs, asked).best;
        };
        check_each_rooting(
            c, costs, {best(ancestry::free), best(ancestry::kept), best(ancestry::roots_mapped)});
    }
}

// The second forest grows from too few leaves for a round to several rounds. Few pairs are allowed,
// which makes the paths long and the search quick.
BOOST_AUTO_TEST_CASE(long_skips_equal_exhaustive_search)
{
    std::mt19937 random(6);
    const auto below = [&](int bound) { return families::below(bound, random); };
    for (int round = 0; round < 150; ++round)
    {
        const int order = 10 + round;
        families::parents large = round % 4 == 0   ? families::with_hubs(order, 3, random)
                                  : round % 4 == 1 ? families::path_like(order, random)
                                                   : families::random_tree(order, random);
        for (int cuts = below(3); cuts > 0; --cuts)
            large[below(order)] = -1;
        const bool weighs_edges = round % 3 == 0;
        const tree_case c{
            make_graph(families::random_tree(4, random)), make_graph(large),
            [&](int u, int v) { return u + v == 0 || below(order) < 3 ? below(30) : forbidden; },
            [&](int, int) { return weighs_edges ? below(20) - 10 : 0; }};
        const skip_costs costs = random_skip_costs(c, random);
        const auto best = [&](ancestry asked) {
            return exhaustive_embeddings(c, costs, asked).best;
        };
        const std::array expected{best(ancestry::free), best(ancestry::kept),
                                  best(ancestry::roots_mapped)};
        check_each_rooting(c, costs, expected);
        if (weighs_edges)
            continue;
        const auto given = bg::vertex_weight_map(scaled_weights<int>{&c, 1})
                               .skip_cost1_map(scaled_costs<int>{&costs.front(), 1})
                               .skip_cost2_map(scaled_costs<int>{&costs.back(), 1})
                               .roots(0, 0);
        check_embedding(c, costs, ancestry::free, given.root_by(bg::rooting::none), expected[0]);
        check_embedding(c, costs, ancestry::kept, given.root_by(bg::rooting::keep_ancestry),
                        expected[1]);
    }
}

// The search for pieces hands over forests whose siblings do not rise in height.
BOOST_AUTO_TEST_CASE(it_does_not_matter_how_the_second_forest_hangs)
{
    namespace detail = bg::detail;
    std::mt19937 random(7);
    detail::flat_edges ends; // Of the last tree.
    const auto peeled = [&](int order) {
        ends.clear();
        for (int v = 1; v < order; ++v)
            ends.push_back({families::below(v, random), v});
        detail::flat_forest forest;
        detail::peel_forest(order, ends, forest);
        return forest;
    };
    for (int round = 0; round < 100; ++round)
    {
        const int order = 30 + round;
        const int kinds = order / 2;
        const detail::flat_forest g = peeled(12);
        const detail::flat_forest h = peeled(order);
        std::vector<int> labels(2 * std::size_t(order));
        for (int& label : labels)
            label = families::below(kinds, random);
        detail::equal_label_weights<int> vertices({&labels[order], kinds}, {labels.data(), kinds});
        vertices.needs_equal_labels = false; // So that all pairs are visited.
        const detail::zero_weights<int> edges;
        const std::vector<int> costs(order);
        detail::work_control control(1, std::size_t(1) << 30, nullptr);
        const auto best = [&](const detail::flat_forest& lanes) {
            const detail::tree_weights<int> weights{vertices, edges, nullptr, costs.data(),
                                                    costs.data()};
            return detail::find_embedding<int>({g, lanes, weights, bg::rooting::none, {}, control},
                                               nullptr);
        };
        detail::flat_forest by_edges = h;
        detail::hang_in_order(by_edges, ends, 0);
        BOOST_TEST_REQUIRE((best(by_edges) == best(h)));
    }
}

// Without weights the leaves are cut off. A map that always says 1 hides that this can be done.
BOOST_AUTO_TEST_CASE(the_size_is_the_weight_of_ones)
{
    std::mt19937 random(8);
    for (int round = 0; round < 200; ++round)
    {
        const tree_case shapes = random_case(round % 4 == 0 ? 100 : 12, random);
        const tree_case c{shapes.g, shapes.h, [](int, int) { return 1; },
                          [](int, int) { return 0; }};
        const skip_costs costs = round % 3 == 0 ? equal_costs(c, 0) : random_skip_costs(c, random);
        const auto given = bg::skip_cost1_map(scaled_costs<int>{&costs.front(), 1})
                               .skip_cost2_map(scaled_costs<int>{&costs.back(), 1});
        const auto expected = bg::maximum_common_embedding_weight(c.g, c.h, parameters(c, costs));
        // The lower limit makes the larger cases compute their mapping again.
        for (const std::size_t limit : {1 << 30, 60000})
            check_embedding(c, costs, ancestry::free, given.memory_limit(limit), expected);
    }
}

BOOST_AUTO_TEST_CASE(without_skips_it_is_a_common_subtree)
{
    std::mt19937 random(2);
    for (int round = 0; round < 60; ++round)
    {
        const tree_case c = random_case(round % 2 == 0 ? 100 : 12, random);
        const auto given = parameters(c);
        check_each_rooting(c, equal_costs(c, forbidden),
                           {bg::maximum_common_subtree_weight(c.g, c.h, given),
                            bg::maximum_common_subtree_weight(c.g, c.h, given.keep_ancestry(0, 0)),
                            bg::maximum_common_subtree_weight(c.g, c.h, given.roots(0, 0))});
    }
}

// The least limit that will do leaves no room for all rows, so the mapping is computed again.
BOOST_AUTO_TEST_CASE(a_mapping_that_is_computed_again_is_as_heavy)
{
    std::mt19937 random(5);
    for (int round = 0; round < 40; ++round)
    {
        const tree_case c = random_case(120, random);
        const skip_costs costs = random_skip_costs(c, random);
        const auto check = [&](ancestry asked, const auto& given) {
            const auto expected = bg::maximum_common_embedding_weight(c.g, c.h, given);
            for (std::size_t limit = 4096;; limit += limit / 4)
                try
                {
                    return check_embedding(c, costs, asked, given.memory_limit(limit), expected);
                }
                catch (const bg::memory_limit_exceeded&)
                {
                }
        };
        check(ancestry::free, parameters(c, costs));
        check(ancestry::kept, parameters(c, costs).keep_ancestry(0, 0));
        check(ancestry::roots_mapped, parameters(c, costs).roots(0, 0));
    }
}

// With room for a few dozen rows, the trace cuts the tree again and again.
BOOST_AUTO_TEST_CASE(little_memory_and_shared_subtrees_change_no_weight)
{
    std::mt19937 random(3);
    for (int round = 0; round < 12; ++round)
    {
        const auto tree = [&] {
            return make_graph(round % 2 == 0 ? families::path_like(250, random)
                                             : families::random_tree(250, random));
        };
        std::vector<int> labels(250);
        for (int& label : labels)
            label = families::below(1 + round % 3, random);
        const tree_case c{tree(), tree(),
                          [&](int u, int v) { return labels[u] == labels[v] ? 1 : forbidden; },
                          [](int, int) { return 0; }};
        const skip_costs costs = equal_costs(c, round % 4 / 2);
        const auto expected = bg::maximum_common_embedding_weight(c.g, c.h, parameters(c, costs));
        check_embedding(
            c, costs, ancestry::free,
            bg::vertex_weight_map(bg::make_label_weight_map(labels.data(), labels.data()))
                .skip_cost(costs[0][0])
                .memory_limit(120000),
            expected);
    }
}

BOOST_AUTO_TEST_CASE(threads_change_nothing_and_progress_cancels)
{
    std::mt19937 random(4);
    const graph g = make_graph(families::random_tree(700, random));
    const graph h = make_graph(families::path_like(700, random));
    const any_weights<> weight = [](std::size_t u, std::size_t v) {
        return static_cast<int>(u * v % 5) - 1;
    };
    const auto given = bg::vertex_weight_map(weight).skip_cost(1);
    BOOST_TEST((bg::maximum_common_embedding(g, h, given.threads(3)).mapping
                == bg::maximum_common_embedding(g, h, given.threads(1)).mapping));
    BOOST_CHECK_THROW(
        bg::maximum_common_embedding(g, h, given.progress([](double) { return false; })),
        bg::cancelled);
}

BOOST_AUTO_TEST_CASE(costs_are_checked_and_widen_the_weight)
{
    const graph g = make_graph(families::path(3));
    const any_weights<> ends = [](std::size_t u, std::size_t v) {
        return u == 2 * v ? 1 : forbidden;
    };
    const auto halved =
        bg::maximum_common_embedding(g, g, bg::skip_cost(0.5).vertex_weight_map(ends));
    static_assert(std::is_same_v<decltype(halved.weight), double>);
    BOOST_TEST(halved.weight == 1.5);

    std::vector<double> costs{0, 0, -1};
    const auto solve = [&] {
        bg::maximum_common_embedding(g, g, bg::skip_cost2_map(costs.data()));
    };
    check_throws<std::invalid_argument>("vertex 2 of the second graph is negative", solve);
    costs[1] = std::numeric_limits<double>::quiet_NaN();
    check_throws<std::invalid_argument>("vertex 1 of the second graph is NaN", solve);
}

// Without weights the leaves are cut off, and that may take the root.
BOOST_AUTO_TEST_CASE(a_forest_may_hang_from_a_leaf)
{
    namespace detail = bg::detail;
    detail::flat_forest path;
    detail::make_directed_forest(5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}}, path);
    const std::vector<int> zeros(5);
    const detail::equal_label_weights<int> ones({zeros.data(), 1}, {zeros.data(), 1});
    const detail::zero_weights<int> edges;
    const detail::tree_weights<int> weights{ones, edges, nullptr, zeros.data(), zeros.data()};
    detail::work_control control(1, detail::default_memory_limit, nullptr);
    std::vector<detail::embedded_pair> mapping;
    BOOST_TEST((
        detail::find_embedding<int>({path, path, weights, bg::rooting::none, {}, control}, &mapping)
        == 5));
    BOOST_TEST(mapping.size() == 5U);
}

BOOST_AUTO_TEST_SUITE_END()
