// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Weights are made several rows at a time, in the order of the lanes, and are checked afterwards.

#include "support/checks.hpp"
#include "support/tree_case.hpp"

#include <limits>
#include <stdexcept>
#include <string>

using namespace support;

BOOST_AUTO_TEST_SUITE(rows_of_weights)

BOOST_AUTO_TEST_CASE(an_extreme_weight_is_noticed_at_each_pair)
{
    constexpr int rows = 10;
    constexpr int huge = -2'000'000'000; // It needs wider scores.
    constexpr double infinity = std::numeric_limits<double>::infinity();
    std::mt19937 random(3);
    const auto nothing = [](int, int) { return forbidden; };
    for (const int columns : {3, 4, 5, 11})
    {
        const graph g = make_graph(families::random_tree(rows, random));
        const graph h = make_graph(families::random_tree(columns, random));
        for (int pair = 0; pair < rows * columns; ++pair)
        {
            const int u = pair / columns;
            const int v = pair % columns;
            const auto only = [u, v](int weight) {
                return [=](int a, int b) { return a == u && b == v ? weight : forbidden; };
            };
            const tree_case wide(g, h, only(huge), nothing);
            BOOST_TEST((bg::maximum_common_subtree_weight(g, h, parameters(wide)) == huge));

            // Zero times infinity is NaN.
            const auto refuses = [&](const std::string& cause, const tree_case& c) {
                check_throws<std::invalid_argument>(cause, [&] {
                    return bg::maximum_common_subtree_weight(g, h, parameters(c, infinity));
                });
            };
            refuses(std::to_string(v) + " of the second is NaN", {g, h, only(0), nothing});
            refuses("is +infinity", {g, h, only(1), nothing});
            if (u + 1 < rows && v + 1 < columns)
                refuses("is NaN", {g, h, nothing, only(0)});
        }
    }
}

// A row of this many doubles is weighed in parts, and its lanes follow the tree. Those of `int`
// keep the order of their numbers.
BOOST_AUTO_TEST_CASE(long_rows_give_the_same_weight_in_either_order)
{
    std::mt19937 random(4);
    const auto draw = [&](int, int) { return static_cast<int>(random() % 16) - 8; };
    const graph g = make_graph(families::random_tree(128, random));
    const graph h = make_graph(families::random_tree(6145, random));
    tree_case c(g, h, draw, draw);
    BOOST_TEST(*bg::maximum_common_subtree_weight(g, h, parameters(c, 1.0))
               == *bg::maximum_common_subtree_weight(g, h, parameters(c)));
    c.vertex_weights[0][3000] = 2'000'000'000;
    check_throws<std::overflow_error>("vertex 3000 of the second is so large", [&] {
        return bg::maximum_common_subtree_weight(g, h, parameters(c, 1e298));
    });
}

BOOST_AUTO_TEST_SUITE_END()
