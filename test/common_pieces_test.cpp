// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Several pieces, against their definition and exhaustive search.

#include "generators/ring_families.hpp"
#include "support/checks.hpp"
#include "support/exhaustive_pieces.hpp"
#include "support/exhaustive_subgraphs.hpp"
#include "support/exhaustive_subtrees.hpp"

#include <boost/graph/common_pieces.hpp>
#include <boost/test/unit_test.hpp>

using namespace support;

namespace
{
auto with_rooting(const tree_case& c, ancestry asked)
{
    constexpr bg::rooting rules[]{bg::rooting::none, bg::rooting::keep_ancestry,
                                  bg::rooting::roots};
    return parameters(c).roots(0, 0).root_by(rules[static_cast<int>(asked)]);
}

/// Checks the promises that need no search, and returns the weight.
std::optional<int> checked_pieces(const tree_case& c, int cost, ancestry asked)
{
    const auto found = bg::common_pieces(c.g, c.h, with_rooting(c, asked).piece_cost(cost));
    const auto single = bg::maximum_common_subtree_weight(c.g, c.h, with_rooting(c, asked));
    BOOST_TEST_REQUIRE(found.mapping.empty() == !single);
    if (!single)
        return std::nullopt;
    const auto weigh = [&](const auto& piece) { return weigh_isomorphism(c, piece); };
    BOOST_TEST((weigh_pieces(found, cost, weigh) == found.weight));
    BOOST_TEST(found.weight >= *single);
    if (asked == ancestry::roots_mapped)
        BOOST_TEST((found.mapping[0] == std::pair<std::size_t, std::size_t>(0, 0)));
    return found.weight;
}

/// Each number in a string is a vertex that closes a ring with the next one of that number.
struct chain_molecule
{
    explicit chain_molecule(const std::string& text)
    {
        std::array<int, 10> open;
        open.fill(-1);
        for (const char letter : text)
            if (const int last = static_cast<int>(atoms.size()) - 1; std::isdigit(letter) == 0)
            {
                atoms += letter;
                if (last >= 0)
                    bonds.emplace_back(last, last + 1);
            }
            else if (const int other = std::exchange(open[letter - '0'], last); other >= 0)
                bonds.emplace_back(other, last);
    }

    std::string atoms;
    pairs bonds;
};
} // namespace

BOOST_AUTO_TEST_SUITE(several_pieces)

BOOST_AUTO_TEST_CASE(small_subtrees_are_valid_and_mostly_optimal)
{
    std::mt19937 random(1);
    int cases = 0;
    int optimal = 0;
    for (int round = 0; round < 600; ++round)
    {
        const tree_case c = random_case(6, random);
        const auto asked = static_cast<ancestry>(round % 3);
        const int cost = families::below(3, random);
        const std::optional<int> weight = checked_pieces(c, cost, asked);
        const std::optional<int> best = exhaustive_pieces(c, cost, asked).weight;
        BOOST_TEST((weight <= best));
        cases += best ? 1 : 0;
        optimal += best && weight == best ? 1 : 0;
    }
    BOOST_TEST_MESSAGE(optimal << " of " << cases << " cases are optimal");
    BOOST_TEST(optimal >= 0.9 * cases);
}

BOOST_AUTO_TEST_CASE(sole_partners_give_the_optimum)
{
    std::mt19937 random(2);
    for (int round = 0; round < 600; ++round)
    {
        tree_case c = random_case(12, random);
        if (round % 2 == 0) // The same shape has many common edges.
            c = {c.g, c.g, [&](int, int) { return families::below(7, random) - 3; },
                 [&](int, int) { return families::below(5, random) - 3; }};
        for (std::size_t u = 0; u < num_vertices(c.g); ++u)
            for (std::size_t x = 0; x < num_vertices(c.h); ++x)
                c.vertex_weights[u][x] = u == x ? c.vertex_weights[u][x] : forbidden;
        const auto asked = static_cast<ancestry>(round % 3);
        const int cost = families::below(4, random);
        BOOST_TEST((checked_pieces(c, cost, asked) == exhaustive_pieces(c, cost, asked).weight));
    }
}

// From 25 vertices on, small pieces are taken in rounds.
BOOST_AUTO_TEST_CASE(larger_subtrees_are_valid)
{
    std::mt19937 random(3);
    for (int round = 0; round < 24; ++round)
        checked_pieces(random_case(round % 2 == 0 ? 40 : 160, random), round % 4 / 2,
                       static_cast<ancestry>(round % 3));
}

// Rare labels are listed as candidates from 16,384 pairs on, and common ones never.
BOOST_AUTO_TEST_CASE(free_pieces_pair_every_label_that_both_have)
{
    std::mt19937 random(4);
    for (const int order : {60, 300})
        for (const int label_count : {3, 100})
        {
            const graph g = make_graph(families::random_tree(order, random));
            const graph h = make_graph(families::path_like(order, random));
            std::array<std::vector<int>, 2> labels;
            std::vector<std::array<int, 2>> counts(label_count);
            for (int v = 0; v < 2 * order; ++v)
                ++counts[labels[v % 2].emplace_back(families::below(label_count, random))][v % 2];
            int shared = 0;
            for (const auto& [in_g, in_h] : counts)
                shared += std::min(in_g, in_h);
            const auto equal =
                bg::vertex_weight_map(bg::make_label_weight_map(labels[0], labels[1]));
            const auto found = bg::common_pieces(g, h, equal.piece_cost(0.25).threads(2));
            BOOST_TEST(found.mapping.size() == static_cast<std::size_t>(shared));
            BOOST_TEST(found.weight == shared - 0.25 * static_cast<double>(found.piece_count - 1));
        }
}

BOOST_AUTO_TEST_CASE(vertices_that_all_want_one_partner_are_all_paired)
{
    const graph lone_vertices(200);
    const any_weights<double> product = [](std::size_t u, std::size_t x) {
        return static_cast<double>((u + 1) * (x + 1));
    };
    const auto found = bg::common_pieces(lone_vertices, lone_vertices,
                                         bg::vertex_weight_map(product).piece_cost(0));
    BOOST_TEST(found.piece_count == 200U);
    BOOST_TEST(found.weight > 0.95 * 200 * 201 * 401 / 6);
}

BOOST_AUTO_TEST_CASE(embeddings_are_valid)
{
    std::mt19937 random(5);
    int with_more_pieces = 0;
    for (int round = 0; round < 200; ++round)
    {
        const tree_case c = random_case(round % 20 == 0 ? 150 : 14, random);
        const skip_costs costs = random_skip_costs(c, random);
        const auto asked = static_cast<ancestry>(round % 3);
        const auto given = with_rooting(c, asked)
                               .skip_cost1_map(scaled_costs<int>{&costs[0], 1})
                               .skip_cost2_map(scaled_costs<int>{&costs[1], 1});
        const auto found = bg::common_pieces(c.g, c.h, given);
        const auto single = bg::maximum_common_embedding_weight(c.g, c.h, given);
        BOOST_TEST_REQUIRE(found.mapping.empty() == !single);
        if (!single)
            continue;
        const ancestry of_each = asked == ancestry::free ? asked : ancestry::kept;
        const auto weigh = [&](const auto& piece) {
            return weigh_embedding(c, costs, of_each, piece);
        };
        BOOST_TEST((weigh_pieces(found, 1, weigh) == found.weight));
        BOOST_TEST(found.weight >= *single);
        with_more_pieces += found.weight > *single ? 1 : 0;
    }
    BOOST_TEST(with_more_pieces > 20);
}

BOOST_AUTO_TEST_CASE(subgraphs_are_valid)
{
    std::mt19937 random(6);
    for (int round = 0; round < 100; ++round)
    {
        const families::edge_list a = families::random_outerplanar(4 + round % 16, 5, random);
        const families::edge_list b = families::random_outerplanar(14, 5, random);
        const auto draw = [&](int, int) {
            return families::below(5, random) == 0 ? forbidden : families::below(4, random);
        };
        const tree_case c(make_graph(a.order, a.edges), make_graph(b.order, b.edges), draw, draw);
        const auto read = [](const table& weights) {
            return [&](int i, int j) {
                return weights[i][j] == forbidden ? std::nullopt : std::optional(weights[i][j]);
            };
        };
        const subgraph_rules rules{{a.order, a.edges},
                                   {b.order, b.edges},
                                   read(c.vertex_weights),
                                   read(c.edge_weights),
                                   round % 4 != 0};
        const auto given = parameters(c).lone_ring_vertices(rules.lone_ring_vertices);
        const auto found = bg::common_pieces(c.g, c.h, given.match_by(bg::match_kind::subgraph));
        const auto single = bg::maximum_common_bbp_subgraph_weight(c.g, c.h, given);
        BOOST_TEST_REQUIRE(found.mapping.empty() == !single);
        const auto weigh = [&](const auto& piece) {
            return rules.weigh({piece.mapping.begin(), piece.mapping.end()});
        };
        BOOST_TEST((!single
                    || (weigh_pieces(found, 1, weigh) == found.weight && found.weight >= *single)));
    }
}

BOOST_AUTO_TEST_CASE(a_longer_linker_does_not_spoil_the_next_ring)
{
    const chain_molecule first("ONNNONNCC1CCCCC1");
    const chain_molecule second("ONNNONNCCC1CCCCC1");
    const auto found = bg::common_pieces(
        make_graph(14, first.bonds), make_graph(15, second.bonds),
        bg::vertex_weight_map(bg::make_label_weight_map(first.atoms.data(), second.atoms.data()))
            .match_by(bg::match_kind::subgraph));
    BOOST_TEST(found.mapping.size() == 14U);
    BOOST_TEST(found.piece_count == 2U);
    BOOST_TEST(found.edge_mapping.size() == 13U);
}

BOOST_AUTO_TEST_CASE(costs_limits_and_mistakes)
{
    const graph two_paths = make_graph({-1, 0, 1, -1, 3});
    const graph path = make_graph(families::path(5));
    const auto weight_at = [&](auto cost) {
        return bg::common_pieces(two_paths, path, bg::piece_cost(cost)).weight;
    };
    BOOST_TEST(bg::common_pieces(two_paths, path).piece_count >= 1U);
    BOOST_TEST(weight_at(0) == 5);
    BOOST_TEST(weight_at(std::numeric_limits<int>::max()) == 3);
    BOOST_TEST(weight_at(std::numeric_limits<double>::infinity()) == 3);
    BOOST_TEST(bg::common_pieces(graph(), path).piece_count == 0U);
    check_throws<std::invalid_argument>("negative", [&] { weight_at(-1); });
    check_throws<std::invalid_argument>("NaN", [&] { weight_at(std::nan("")); });
    check_throws<std::invalid_argument>("agreement", [&] {
        bg::common_pieces(path, path, bg::match_by(bg::match_kind::agreement));
    });

    std::mt19937 random(7);
    const graph g = make_graph(families::random_tree(300, random));
    const graph h = make_graph(families::random_tree(300, random));
    std::vector<double> fractions;
    const any_progress note = [&](double fraction) { return fractions.push_back(fraction), true; };
    bg::common_pieces(g, h, bg::progress(note));
    BOOST_TEST(fractions.size() > 3U);
    BOOST_TEST(std::is_sorted(fractions.begin(), fractions.end()));
    const any_progress stop_early = [](double fraction) { return fraction < 0.3; };
    BOOST_CHECK_THROW(bg::common_pieces(g, h, bg::progress(stop_early)), bg::cancelled);
}

BOOST_AUTO_TEST_SUITE_END()
