// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// keep_direction and keep_order, against exhaustive search and a plain recurrence.

#include "support/checks.hpp"
#include "support/exhaustive_rooted.hpp"

#include <boost/graph/all_maximum_common_subtrees.hpp>
#include <boost/graph/maximum_common_embedding.hpp>
#include <boost/test/unit_test.hpp>

using namespace support;

namespace
{
/// The most vertices in an ordered common subtree with equal labels. Children have higher numbers.
int plain_ordered_size(const directed_graph& g, const directed_graph& h,
                       const std::array<std::vector<int>, 2>& labels)
{
    table value(num_vertices(g), std::vector<int>(num_vertices(h)));
    int best = 0;
    for (auto u = num_vertices(g); u-- > 0;)
        for (auto x = num_vertices(h); x-- > 0;)
        {
            if (labels[0][u] != labels[1][x])
                continue;
            std::vector<int> row(out_degree(x, h) + 1);
            for (const auto a : boost::make_iterator_range(adjacent_vertices(u, g)))
            {
                const std::vector<int> above = row;
                std::size_t j = 0;
                for (const auto b : boost::make_iterator_range(adjacent_vertices(x, h)))
                {
                    row[j + 1] = std::max({above[j + 1], row[j], above[j] + value[a][b]});
                    ++j;
                }
            }
            best = std::max(best, value[u][x] = 1 + row.back());
        }
    return best;
}
} // namespace

BOOST_AUTO_TEST_SUITE(order_and_direction)

BOOST_AUTO_TEST_CASE(equals_exhaustive_search)
{
    std::mt19937 random(1);
    for (int round = 0; round < 400; ++round)
    {
        const tree_case c = random_case(round % 8 < 2 ? 6 : 5, random);
        const directed_graph g = with_direction(c.g);
        const directed_graph h = with_direction(c.h);
        const bool is_ordered = round % 2 == 0;
        const auto given = directed_parameters(c, g, h).keep_order(is_ordered);
        const auto check = [](const rooted_rules& rules, const auto& found) {
            const std::optional<int> best = rules.best_weight();
            BOOST_TEST(
                (rules.weigh_pairs(found.mapping) == best && found.weight == best.value_or(0)));
        };
        check({c, is_ordered}, bg::maximum_common_subtree(g, h, given));
        check({c, is_ordered, round % 3},
              bg::maximum_common_embedding(g, h, given.skip_cost(round % 3)));
    }
}

BOOST_AUTO_TEST_CASE(directed_optima_are_counted)
{
    std::mt19937 random(2);
    for (int round = 0; round < 100; ++round)
    {
        const tree_case c = random_case(5, random);
        const directed_graph g = with_direction(c.g);
        const directed_graph h = with_direction(c.h);
        std::map<int, int> counts{{forbidden, 0}};
        rooted_rules{c, false}.for_each([&](const auto&, int weight) { ++counts[weight]; });
        BOOST_TEST(bg::count_maximum_common_subtrees(g, h, directed_parameters(c, g, h))
                   == counts.rbegin()->second);
    }
}

// Hubs have more than 16 children, and rare labels in large trees get the table of the allowed
// pairs.
BOOST_AUTO_TEST_CASE(hubs_and_rare_labels_equal_a_plain_recurrence)
{
    std::mt19937 random(3);
    for (const int order : {24, 40, 200, 900})
        for (const int label_count : {1, 3, order / 3})
        {
            const families::parents shape = families::with_hubs(order, 1 + order / 100, random);
            families::parents other = shape;
            std::array<std::vector<int>, 2> labels;
            for (int v = 0; v < order; ++v)
            {
                labels[0].push_back(families::below(label_count, random));
                labels[1].push_back(v % 3 == 2 ? families::below(label_count, random)
                                               : labels[0][v]);
                other[v] = v % 7 == 6 ? families::below(v, random) : other[v];
            }
            const graph a = make_graph(shape);
            const graph b = make_graph(other);
            const directed_graph g = with_direction(a);
            const directed_graph h = with_direction(b);
            const auto equal =
                bg::vertex_weight_map(bg::make_label_weight_map(labels[0], labels[1])).keep_order();
            const int best = plain_ordered_size(g, h, labels);
            BOOST_TEST(bg::maximum_common_subtree(g, h, equal.keep_direction()).mapping.size()
                       == static_cast<std::size_t>(best));
            BOOST_TEST(bg::maximum_common_subtree(a, b, equal.keep_ancestry(0, 0)).weight == best);
            BOOST_TEST(
                bg::maximum_common_embedding(g, h, equal.keep_direction().skip_cost(order)).weight
                == best);
        }
}

BOOST_AUTO_TEST_CASE(children_have_the_order_of_their_edges_from_any_root)
{
    const graph g = make_graph(4, {{3, 2}, {2, 0}, {1, 2}});
    const graph h = make_graph(4, {{0, 1}, {0, 2}, {0, 3}});
    const auto size_with = [&](const char* letters) {
        const auto equal = bg::make_label_weight_map("bcra", letters);
        return bg::maximum_common_subtree(g, h,
                                          bg::vertex_weight_map(equal).roots(2, 0).keep_order())
            .weight;
    };
    BOOST_TEST(size_with("rabc") == 4);
    BOOST_TEST(size_with("rbac") == 3);
    BOOST_TEST(size_with("rcba") == 2);
}

BOOST_AUTO_TEST_CASE(what_is_no_directed_forest_is_named)
{
    const auto refused = [](const std::string& expected, const pairs& arcs) {
        const boost::adjacency_list<> g(arcs.begin(), arcs.end(), 4);
        check_throws<bg::not_a_tree>(
            expected, [&] { bg::maximum_common_subtree(g, g, bg::keep_direction()); });
    };
    refused("a second parent at the edge (1, 2)", {{0, 2}, {1, 2}});
    refused("a parallel edge", {{0, 1}, {0, 1}});
    refused("a loop", {{1, 1}});
    refused("a cycle at the edge (3, 2)", {{2, 3}, {3, 2}, {2, 0}});

    const boost::adjacency_list<> one(1);
    check_throws<std::invalid_argument>("keep_order needs", [&] {
        bg::maximum_common_subtree(one, one, bg::keep_direction(false).keep_order());
    });
}

BOOST_AUTO_TEST_SUITE_END()
