// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Optimality: against exhaustive search, known answers and the paper.

#include "support/exhaustive_subtrees.hpp"
#include "support/known_cases.hpp"

#include <boost/graph/maximum_common_subtree.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <numeric>

using namespace support;

namespace
{
template <class Parameters>
void check_optimum(const tree_case& c, const Parameters& given, std::optional<int> expected,
                   double scale = 1)
{
    const auto weight = bg::maximum_common_subtree_weight(c.g, c.h, given);
    const auto result = bg::maximum_common_subtree(c.g, c.h, given);
    BOOST_TEST_REQUIRE(weight.has_value() == expected.has_value());
    BOOST_TEST_REQUIRE(result.mapping.empty() == !expected);
    if (!expected)
        return;
    BOOST_TEST(std::abs(static_cast<double>(*weight) / scale - *expected) < 1e-9);
    BOOST_TEST(result.weight == *weight);
    BOOST_TEST((weigh_isomorphism(c, result) == *expected));
}

int unweighted(int, int)
{
    return 0;
}

int one(int, int)
{
    return 1;
}

/// The same forest under other vertex numbers, with its edges in the same order.
graph renumbered(const graph& g, const std::vector<int>& number)
{
    pairs ends;
    for (const auto e : boost::make_iterator_range(edges(g)))
        ends.emplace_back(number[target(e, g)], number[source(e, g)]);
    return make_graph(static_cast<int>(number.size()), ends);
}
} // namespace

BOOST_AUTO_TEST_SUITE(optimum)

BOOST_AUTO_TEST_CASE(known_cases, *needs_known_answers())
{
    for_each_known_case(
        [](const tree_case& c, const known_answer& unrooted, const known_answer& rooted) {
            check_optimum(c, parameters(c), unrooted.weight);
            check_optimum(c, parameters(c, 0.1), unrooted.weight, 0.1);
            if (num_vertices(c.g) > 0 && num_vertices(c.h) > 0)
                check_optimum(c, parameters(c).roots(0, 0), rooted.weight);
        });
}

BOOST_AUTO_TEST_CASE(equals_exhaustive_search)
{
    std::mt19937 random(1);
    for (int round = 0; round < 600; ++round)
    {
        const tree_case c = random_case(8, random);
        const std::optional<int> best = exhaustive_search(c, false).found.weight;
        check_optimum(c, parameters(c), best);
        for (const double scale : {1e-300, 1e-13, 1e200})
            check_optimum(c, parameters(c, scale), best, scale);
        check_optimum(c, parameters(c).roots(0, 0), exhaustive_search(c, true).found.weight);
    }
}

BOOST_AUTO_TEST_CASE(swapping_and_renumbering_change_no_weight)
{
    std::mt19937 random(2);
    for (int round = 0; round < 60; ++round)
    {
        const tree_case c = random_case(round % 2 == 0 ? 150 : 40, random);
        std::vector<int> number(num_vertices(c.g));
        std::iota(number.begin(), number.end(), 0);
        std::shuffle(number.begin(), number.end(), random);
        tree_case other(c.h, renumbered(c.g, number), unweighted,
                        [&](int f, int e) { return c.edge_weights[e][f]; });
        for (std::size_t u = 0; u < number.size(); ++u)
            for (std::size_t v = 0; v < num_vertices(c.h); ++v)
                other.vertex_weights[v][number[u]] = c.vertex_weights[u][v];

        check_optimum(other, parameters(other),
                      bg::maximum_common_subtree_weight(c.g, c.h, parameters(c)));
        check_optimum(other, parameters(other).roots(0, number[0]),
                      bg::maximum_common_subtree_weight(c.g, c.h, parameters(c).roots(0, 0)));
    }
}

// A table of weights hides the labels, so nothing is shared and the scores are wider.
BOOST_AUTO_TEST_CASE(sharing_equal_subtrees_changes_no_weight)
{
    std::mt19937 random(3);
    for (int round = 0; round < 40; ++round)
    {
        const int labels = 1 + round % 3;
        const auto tree = [&] {
            return make_graph(
                families::with_hubs(2 + families::below(200, random), 1 + round % 9, random));
        };
        const auto label = [labels](int item) { return item * 7 / 5 % labels; };
        const auto equal = [&](int a, int b) { return label(a) == label(b) ? 1 : forbidden; };
        const auto bonus = [&](int a, int b) { return label(a) - label(b); };
        const tree_case c{tree(), tree(), equal, bonus};

        std::vector<int> label_of(201);
        for (int item = 0; item < 201; ++item)
            label_of[item] = label(item);
        const auto score = [&](int a, int b) { return bonus(a, b); };
        const auto shared =
            bg::vertex_weight_map(bg::make_label_weight_map(label_of.data(), label_of.data()))
                .edge_weight_map(bg::make_label_weight_map(get(boost::edge_bundle, c.g),
                                                           get(boost::edge_bundle, c.h), score));
        check_optimum(c, shared, bg::maximum_common_subtree_weight(c.g, c.h, parameters(c)));

        const tree_case plain{c.g, c.h, equal, unweighted};
        const auto vertices_only =
            bg::vertex_weight_map(bg::make_label_weight_map(label_of.data(), label_of.data()));
        check_optimum(plain, vertices_only,
                      bg::maximum_common_subtree_weight(c.g, c.h, parameters(plain)));
        check_optimum(plain, vertices_only.roots(1, 1),
                      bg::maximum_common_subtree_weight(c.g, c.h, parameters(plain).roots(1, 1)));
    }
}

// With the default weights or a few labels, the leaves are cut off first.
BOOST_AUTO_TEST_CASE(cutting_off_the_leaves_changes_no_weight)
{
    std::mt19937 random(8);
    for (int round = 0; round < 900; ++round)
    {
        const tree_case shapes = random_case(round % 50 == 0  ? 500
                                             : round % 5 == 0 ? 60
                                                              : 10,
                                             random);
        const int labels = std::array{1, 2, 2, 3, 4, 16, 17}[round % 7];
        std::vector<int> first(num_vertices(shapes.g));
        std::vector<int> second(num_vertices(shapes.h));
        for (std::vector<int>* side : {&first, &second})
            for (int& label : *side)
                label = families::below(labels, random);
        const auto equal = [&](int u, int v) { return first[u] == second[v] ? 1 : forbidden; };
        const tree_case c(shapes.g, shapes.h, equal, unweighted);
        const auto expected = bg::maximum_common_subtree_weight(c.g, c.h, parameters(c));
        check_optimum(c,
                      bg::vertex_weight_map(bg::make_label_weight_map(first.data(), second.data())),
                      expected);
        if (labels == 1)
            check_optimum(c, bg::threads(1), expected);
    }
}

// Up to 1,024 vertices, the weight alone is found without flattening the leaves. The inner vertices
// are weighed in strips of 32.
BOOST_AUTO_TEST_CASE(a_path_gives_its_order_on_both_sides_of_each_limit)
{
    const graph other = make_graph(families::path(40));
    for (const int order : {1, 2, 3, 9, 10, 33, 34, 35, 160, 161, 1024, 1025})
    {
        const graph path = make_graph(families::path(order));
        std::vector<int> labels(std::max(order, 40));
        for (std::size_t v = 0; v < labels.size(); ++v)
            labels[v] = static_cast<int>(v % 5);
        const auto equal =
            bg::vertex_weight_map(bg::make_label_weight_map(labels.data(), labels.data()));
        const int expected = std::min(order, 40);
        BOOST_TEST((bg::maximum_common_subtree_weight(path, other) == expected));
        BOOST_TEST((bg::maximum_common_subtree_weight(other, path, equal) == expected));
    }
}

BOOST_AUTO_TEST_CASE(rare_labels_equal_a_prohibitive_weight)
{
    std::mt19937 random(7);
    for (int round = 0; round < 12; ++round)
    {
        // The second tree is the first with some labels changed, so that much is in common.
        const graph g = make_graph(families::with_hubs(300 + 30 * round, 1 + round % 9, random));
        std::vector<int> first(num_vertices(g));
        for (int& label : first)
            label = families::below(4, random) < round % 2 ? 0 : families::below(2000, random);
        std::vector<int> second = first;
        for (int& label : second)
            label = families::below(8, random) == 0 ? families::below(2000, random) : label;
        const auto edge = [&](auto e, auto f) { return (g[e] + g[f]) % 3 - 1; };
        const any_weights<> costly = [&](std::size_t u, std::size_t v) {
            return first[u] == second[v] ? 1 : -10000;
        };
        const auto result = bg::maximum_common_subtree(
            g, g,
            bg::vertex_weight_map(bg::make_label_weight_map(first.data(), second.data()))
                .edge_weight_map(edge));
        BOOST_TEST((bg::maximum_common_subtree_weight(
                        g, g, bg::vertex_weight_map(costly).edge_weight_map(edge))
                    == result.weight));
        BOOST_TEST((weigh_isomorphism(g, g, result, costly, edge) == result.weight));
    }
}

BOOST_AUTO_TEST_CASE(integers_stay_exact_beyond_double_precision)
{
    const graph g = make_graph(families::star(4));
    constexpr std::int64_t large = std::int64_t(1) << 60;
    const auto weight = [](std::size_t u, std::size_t v) { return large + (u + v == 4 ? 1 : 0); };
    BOOST_TEST(bg::maximum_common_subtree(g, g, bg::vertex_weight_map(weight)).weight
               == 4 * large + 3);
}

BOOST_AUTO_TEST_CASE(figure_1_of_the_paper)
{
    const tree_case c(make_graph({-1, 0, 1, 1, 1, 0, 0, 6, 7, 7}),
                      make_graph({-1, 0, 0, 0, 0, 4, 5, 5}), one, unweighted);
    check_optimum(c, parameters(c), 7);
    check_optimum(c, parameters(c).roots(0, 0), 7);
}

BOOST_AUTO_TEST_CASE(figure_2_of_the_paper)
{
    const table leaves{{-1, 3, 4, forbidden}, {forbidden, forbidden, 2, 3}};
    const auto weight = [&](int u, int v) {
        return u == 0 && v == 0 ? 0 : u == 0 || v == 0 ? forbidden : leaves[u - 1][v - 1];
    };
    for (const auto& [order, expected] : pairs{{5, 7}, {4, 5}})
    {
        const tree_case c(make_graph(families::star(3)), make_graph(families::star(order)), weight,
                          unweighted);
        check_optimum(c, parameters(c), expected);
    }
}

// Section 5: two stars whose leaves weigh w + nN, and whose centres nN, solve an assignment.
BOOST_AUTO_TEST_CASE(reduction_from_the_assignment_problem)
{
    std::mt19937 random(4);
    for (int n = 1; n <= 7; ++n)
    {
        const int bound = 20;
        const table w =
            tree_case::tabulate(n, n, [&](int, int) { return families::below(bound, random); });
        std::vector<int> column(n);
        std::iota(column.begin(), column.end(), 0);
        int best = 0;
        do
        {
            int sum = 0;
            for (int row = 0; row < n; ++row)
                sum += w[row][column[row]];
            best = std::max(best, sum);
        } while (std::next_permutation(column.begin(), column.end()));

        const auto weight = [&](int u, int v) {
            return u == 0 && v == 0   ? n * bound
                   : u == 0 || v == 0 ? forbidden
                                      : w[u - 1][v - 1] + n * bound;
        };
        const graph star = make_graph(families::star(n + 1));
        const tree_case c(star, star, weight, unweighted);
        check_optimum(c, parameters(c), best + (n + 1) * n * bound);
    }
}

BOOST_AUTO_TEST_CASE(negative_forbidden_and_empty)
{
    const graph path = make_graph(families::path(3));
    const tree_case negative(
        path, path, [](int u, int v) { return -2 - u - v; }, unweighted);
    check_optimum(negative, parameters(negative), -2);
    const tree_case closed(
        path, path, [](int, int) { return forbidden; }, one);
    check_optimum(closed, parameters(closed), std::nullopt);
    for (const tree_case& empty :
         {tree_case(graph(), path, one, one), tree_case(path, graph(), one, one)})
        check_optimum(empty, parameters(empty), std::nullopt);
}

BOOST_AUTO_TEST_CASE(depth_needs_no_recursion)
{
    const graph deep = make_graph(families::path(1000000));
    const graph small = make_graph(families::binary_tree(15));
    BOOST_TEST(bg::maximum_common_subtree(deep, small).mapping.size() == 7U);
    BOOST_TEST(bg::maximum_common_subtree(small, deep, bg::roots(0, 0)).mapping.size() == 4U);
}

BOOST_AUTO_TEST_SUITE_END()
