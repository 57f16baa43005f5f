// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The places of a pattern, against exhaustive search and BGL's vf2_subgraph_mono.

#include "support/checks.hpp"
#include "support/exhaustive_rooted.hpp"
#include "support/exhaustive_subtrees.hpp"

#include <boost/graph/subtree_occurrences.hpp>
#include <boost/graph/vf2_sub_graph_iso.hpp>
#include <boost/test/unit_test.hpp>

#include <numeric>

using namespace support;

namespace
{
tree_case random_pattern_case(int pattern_order, int order, std::mt19937& random)
{
    const auto draw = [&](int, int) {
        return families::below(12, random) == 0 ? forbidden : families::below(9, random) - 6;
    };
    return {make_graph(families::random_tree(pattern_order, random)),
            make_graph(families::with_hubs(order, 2, random)), draw, draw};
}

/// Also checks that the heaviest comes first, and that no place comes twice.
template <class Results>
std::map<int, int> weights_by_place(const Results& results)
{
    std::map<int, int> weights;
    for (const auto& found : results)
        weights[static_cast<int>(found.mapping.at(0).second)] = static_cast<int>(found.weight);
    BOOST_TEST(weights.size() == results.size());
    BOOST_TEST(std::is_sorted(results.rbegin(), results.rend(),
                              [](const auto& a, const auto& b) { return a.weight < b.weight; }));
    return weights;
}
} // namespace

BOOST_AUTO_TEST_SUITE(occurrences)

BOOST_AUTO_TEST_CASE(rooted_places_equal_exhaustive_search)
{
    std::mt19937 random(1);
    std::size_t places = 0;
    for (int round = 0; round < 200; ++round)
    {
        const tree_case c = random_pattern_case(1 + round % 4, 7, random);
        const directed_graph pattern = with_direction(c.g);
        const directed_graph g = with_direction(c.h);
        const rooted_rules rules{c, round % 3 == 0};
        const auto results = bg::subtree_occurrences(
            pattern, g, directed_parameters(c, pattern, g).keep_order(rules.keeps_order));
        const std::map<int, int> expected = rules.best_occurrences();
        BOOST_TEST((weights_by_place(results) == expected));
        for (const auto& found : results)
            BOOST_TEST((rules.weigh_pairs(found.mapping) == found.weight));
        const auto at_root = bg::subtree_occurrences(
            c.g, c.h, parameters(c).roots(0, 0).keep_order(rules.keeps_order));
        BOOST_TEST(at_root.size() == expected.count(0));
        places += results.size();
    }
    BOOST_TEST(places > 300U);
}

BOOST_AUTO_TEST_CASE(unrooted_places_equal_those_of_vf2)
{
    std::mt19937 random(2);
    for (int round = 0; round < 60; ++round)
    {
        const tree_case c = random_pattern_case(1 + round % 5, 12, random);
        std::map<int, int> expected;
        boost::vf2_subgraph_mono(c.g, c.h, [&](auto image, auto) {
            std::vector<int> terms;
            for (std::size_t u = 0; u < num_vertices(c.g); ++u)
                terms.push_back(c.vertex_weights[u][get(image, u)]);
            for (const auto e : boost::make_iterator_range(edges(c.g)))
                terms.push_back(c.edge_weights[c.g[e]][c.h[edge(get(image, source(e, c.g)),
                                                                get(image, target(e, c.g)), c.h)
                                                               .first]]);
            if (std::count(terms.begin(), terms.end(), forbidden) == 0)
            {
                const int weight = std::accumulate(terms.begin(), terms.end(), 0);
                int& best = expected.emplace(get(image, 0), weight).first->second;
                best = std::max(best, weight);
            }
            return true;
        });
        const auto results = bg::subtree_occurrences(c.g, c.h, parameters(c));
        BOOST_TEST((weights_by_place(results) == expected));
        for (const auto& found : results)
            BOOST_TEST((weigh_isomorphism(c, found) == found.weight));
        BOOST_TEST(
            (weights_by_place(bg::subtree_occurrences(c.g, c.h, parameters(c, 1.0))) == expected));
    }
}

BOOST_AUTO_TEST_CASE(a_symmetric_pattern_has_each_place_once)
{
    const graph star = make_graph(families::star(40));
    BOOST_TEST(bg::subtree_occurrences(star, make_graph(families::star(60))).size() == 1U);
    BOOST_TEST(bg::subtree_occurrences(star, make_graph(families::broom(60, 37))).empty());
    BOOST_TEST(bg::subtree_occurrences(graph(), star).empty());
    check_throws<std::invalid_argument>("one tree",
                                        [&] { bg::subtree_occurrences(graph(2), star); });
}

// So large a tree gets the table of the allowed pairs.
BOOST_AUTO_TEST_CASE(rare_labels_in_a_large_tree)
{
    std::mt19937 random(3);
    const families::parents shape = families::random_tree(3000, random);
    std::vector<int> labels(shape.size());
    std::iota(labels.begin(), labels.end(), 0);
    const auto found =
        bg::subtree_occurrences(make_graph({shape.begin(), shape.begin() + 500}), make_graph(shape),
                                bg::vertex_weight_map(bg::make_label_weight_map(labels, labels)));
    BOOST_TEST_REQUIRE(found.size() == 1U);
    BOOST_TEST(found[0].weight == 500);
}

BOOST_AUTO_TEST_SUITE_END()
