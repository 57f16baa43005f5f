// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Common subgraphs that keep blocks and bridges, against their definition.

#include "generators/ring_families.hpp"
#include "support/exhaustive_subgraphs.hpp"
#include "support/known_cases.hpp"
#include "support/tree_case.hpp"

#include <boost/graph/maximum_common_bbp_subgraph.hpp>

#include <set>

namespace
{
namespace rings_test
{
using namespace support;
using families::below;
using families::edge_list;

graph to_graph(const edge_list& g)
{
    return make_graph(g.order, g.edges);
}

plain_graph to_plain(const graph& g)
{
    pairs ends(num_edges(g));
    for (const auto& e : boost::make_iterator_range(edges(g)))
        ends[g[e]] = {static_cast<int>(source(e, g)), static_cast<int>(target(e, g))};
    return {static_cast<int>(num_vertices(g)), ends};
}

subgraph_rules rules_of(const tree_case& c, bool lone_ring_vertices = true)
{
    const auto lookup = [](const table& weights) {
        return [&weights](int a, int b) {
            return weights[a][b] == forbidden ? std::nullopt : std::optional(weights[a][b]);
        };
    };
    return {to_plain(c.g), to_plain(c.h), lookup(c.vertex_weights), lookup(c.edge_weights),
            lone_ring_vertices};
}

tree_case counting_case(const edge_list& g, const edge_list& h)
{
    return {to_graph(g), to_graph(h), [](int, int) { return 1; }, [](int, int) { return 0; }};
}

/// Checks all that a result promises but for being optimal, and returns its weight.
template <class Result>
std::optional<int> checked_weight(const tree_case& c, const subgraph_rules& rules,
                                  const Result& result)
{
    const pairs mapping(result.mapping.begin(), result.mapping.end());
    const std::optional<int> weight = rules.weigh(mapping);
    BOOST_TEST(weight.has_value() == !mapping.empty());
    std::set<std::pair<int, int>> common_edges;
    for (std::size_t i = 1; i < mapping.size(); ++i)
    {
        const std::size_t before = common_edges.size();
        for (std::size_t j = 0; j < i; ++j)
            if (const int e = rules.g.edge(mapping[i].first, mapping[j].first);
                e != plain_graph::no_edge)
                common_edges.emplace(e, rules.h.edge(mapping[i].second, mapping[j].second));
        BOOST_TEST(common_edges.size() > before);
    }
    for (const auto& [e, f] : result.edge_mapping)
        BOOST_TEST(common_edges.erase({c.g[e], c.h[f]}) == 1U);
    BOOST_TEST(common_edges.empty());
    return weight;
}

template <class Weight = int>
std::optional<int> solve(const tree_case& c, bool lone_ring_vertices = true, Weight scale = 1)
{
    const auto given = parameters(c, scale).lone_ring_vertices(lone_ring_vertices);
    const auto result = bg::maximum_common_bbp_subgraph(c.g, c.h, given);
    const std::optional<int> weight = checked_weight(c, rules_of(c, lone_ring_vertices), result);
    BOOST_TEST(result.is_proven);
    BOOST_TEST(result.weight == weight.value_or(0) * scale);
    const auto alone = bg::maximum_common_bbp_subgraph_weight(c.g, c.h, given);
    BOOST_TEST((alone == (weight ? std::optional(*weight * scale) : std::nullopt)));
    return weight;
}

/// Outerplanar but for up to `most_chords` edges, and at times in two parts.
edge_list random_graph(int order, int longest_ring, int most_chords, std::mt19937& random)
{
    edge_list g = families::random_outerplanar(order, longest_ring, random);
    for (int chords = below(most_chords + 1, random); chords > 0; --chords)
        if (const int a = below(order, random), b = below(order, random);
            a != b && !g.has_edge(a, b))
            g.edges.emplace_back(a, b);
    if (order > 1 && below(6, random) == 0)
        g.edges.pop_back();
    return families::renumbered(g, random);
}

/// Rings and bridges that all meet in vertex 0.
edge_list flower(int triangles, int squares, int leaves)
{
    edge_list g{1, {}};
    for (int i = 0; i < triangles + squares; ++i)
        g.add_path(0, 0, i < triangles ? 2 : 3);
    for (int i = 0; i < leaves; ++i)
        g.edges.emplace_back(0, g.order++);
    return g;
}

tree_case with_random_weights(const edge_list& g, const edge_list& h, std::mt19937& random)
{
    const auto weights = [&] {
        return [&, least = below(5, random) - 3, span = 1 + below(8, random),
                holes = below(3, random)](int, int) {
            return below(12, random) < holes ? forbidden : least + below(span, random);
        };
    };
    return {to_graph(g), to_graph(h), weights(), weights()};
}

BOOST_AUTO_TEST_SUITE(bbp_subgraph)

BOOST_AUTO_TEST_CASE(known_subgraphs, *needs_known_answers())
{
    case_reader reader("cases/subgraphs.txt");
    const int cases = reader.for_each_case(
        [&](const tree_case& c) { BOOST_TEST((solve(c) == reader.answer().weight)); });
    BOOST_TEST(cases == 601);
}

BOOST_AUTO_TEST_CASE(agrees_with_exhaustive_search)
{
    std::mt19937 random(1);
    for (int round = 0; round < 300; ++round)
    {
        const edge_list g = random_graph(1 + below(7, random), 4, 6, random);
        const edge_list h = random_graph(3 + below(4, random), 4, 6, random);
        const tree_case c = with_random_weights(g, h, random);
        const bool lone = round % 2 == 0;
        BOOST_TEST_CONTEXT("round " << round)
        {
            const std::optional<int> best = rules_of(c, lone).best_weight();
            BOOST_TEST((solve(c, lone) == best));
            BOOST_TEST((solve(c, lone, 0.25) == best));
        }
    }
}

BOOST_AUTO_TEST_CASE(larger_graphs_give_one_weight_in_either_order)
{
    std::mt19937 random(2);
    for (int round = 0; round < 100; ++round)
    {
        const int longest = 3 + below(9, random);
        const edge_list g = random_graph(10 + below(30, random), longest, round % 4, random);
        const edge_list h = round % 3 == 0
                                ? families::renumbered(g, random)
                                : random_graph(10 + below(30, random), longest, round % 4, random);
        const tree_case c = with_random_weights(g, h, random);
        const tree_case swapped(
            c.h, c.g, [&](int v, int u) { return c.vertex_weights[u][v]; },
            [&](int f, int e) { return c.edge_weights[e][f]; });
        BOOST_TEST((solve(c, round % 5 > 0) == solve(swapped, round % 5 > 0)), "round " << round);
    }
}

BOOST_AUTO_TEST_CASE(faces_and_search_agree)
{
    // An apex joined to every vertex turns a graph into one cage. If the apex may not be mapped,
    // what is left to find there are the biconnected subgraphs of the graph.
    std::mt19937 random(3);
    for (int round = 0; round < 40; ++round)
    {
        const auto ring_system = [&] {
            edge_list g{1, {}};
            g.add_path(0, 0, 2 + below(2, random));
            for (std::size_t e = 0; g.order < 14; e += 1 + below(2, random))
                g.add_path(g.edges[e].first, g.edges[e].second, 2 - below(4, random) / 3);
            return g;
        };
        const edge_list g = ring_system();
        edge_list h = ring_system();
        const tree_case plain = with_random_weights(g, h, random);
        const int apex = h.order++;
        const int first_spoke = static_cast<int>(h.edges.size());
        for (int v = 0; v < apex; ++v)
            h.edges.emplace_back(v, apex);
        const tree_case caged(
            plain.g, to_graph(h),
            [&](int u, int v) { return v == apex ? forbidden : plain.vertex_weights[u][v]; },
            [&](int e, int f) { return f >= first_spoke ? 0 : plain.edge_weights[e][f]; });
        BOOST_TEST((solve(plain) == solve(caged)), "round " << round);
    }
}

BOOST_AUTO_TEST_CASE(many_blocks_at_one_vertex)
{
    for (const int n : {1, 2, 3, 8})
        BOOST_TEST(solve(counting_case(flower(n, n + 1, 2 * n), flower(n + 2, n, n))).value()
                   == 1 + 2 * n + 3 * n + n);
}

BOOST_AUTO_TEST_CASE(kernels_and_hubs_agree)
{
    // Swapping the graphs gives the matching at the centres to another method. The sizes lie on
    // both sides of the narrow kernels, the wide ones and the hubs.
    std::mt19937 random(10);
    for (const int few : {2, 3, 5, 9, 10})
        for (const int many : {6, 16, 17, 40})
        {
            const tree_case c = with_random_weights(flower(1, few / 2, few - 1 - few / 2),
                                                    flower(2, 2, many - 4), random);
            const tree_case swapped(
                c.h, c.g, [&](int v, int u) { return c.vertex_weights[u][v]; },
                [&](int f, int e) { return c.edge_weights[e][f]; });
            for (const bool lone_ring_vertices : {true, false})
                BOOST_TEST((solve(c, lone_ring_vertices) == solve(swapped, lone_ring_vertices)),
                           few << " blocks against " << many);
        }
}

BOOST_AUTO_TEST_CASE(takes_containers_callables_and_c_strings_as_labels)
{
    // A triangle with a tail. The two maps give equal texts at different addresses.
    const graph g = make_graph(4, {{0, 1}, {1, 2}, {2, 0}, {2, 3}});
    const std::vector<const char*> first{"C", "N", "C", "O"};
    const std::vector<std::string> second{"N", "C", "C", "S"};
    const auto labels =
        bg::make_label_weight_map(first, [&](std::size_t v) { return second[v].c_str(); });
    std::vector<std::size_t> image(4);
    const auto result = bg::maximum_common_bbp_subgraph(
        g, g, bg::vertex_weight_map(labels).isomorphism_map(image.data()));
    BOOST_TEST(result.weight == 3);
    BOOST_TEST(image[1] == 0U);
}

BOOST_AUTO_TEST_CASE(forests_give_the_common_subtree)
{
    std::mt19937 random(4);
    for (int round = 0; round < 30; ++round)
    {
        tree_case c = random_case(25, random);
        const std::optional<int> expected =
            bg::maximum_common_subtree_weight(c.g, c.h, parameters(c));
        BOOST_TEST((solve(c) == expected));

        // A triangle apart, which matches nothing, leads the same pair through the engine for
        // rings.
        const std::size_t first = num_vertices(c.g);
        for (std::size_t i = 0; i < 3; ++i)
        {
            add_edge(first + i, first + (i + 1) % 3, static_cast<int>(num_edges(c.g)), c.g);
            c.vertex_weights.emplace_back(num_vertices(c.h), forbidden);
            c.edge_weights.emplace_back(num_edges(c.h), forbidden);
        }
        BOOST_TEST((solve(c) == expected));
    }
}

BOOST_AUTO_TEST_CASE(large_outerplanar_graphs_need_no_search)
{
    std::mt19937 random(5);
    for (const edge_list& g :
         {families::grid(2, 200), families::random_outerplanar(500, 8, random)})
    {
        const auto result = bg::maximum_common_bbp_subgraph(
            to_graph(g), to_graph(families::renumbered(g, random)), bg::search_budget(0));
        BOOST_TEST(result.weight == g.order);
        BOOST_TEST(result.edge_mapping.size() == g.edges.size());
    }
}

BOOST_AUTO_TEST_CASE(a_cage_is_found_whole_in_another)
{
    std::mt19937 random(7);
    const graph whole = to_graph(families::renumbered(families::grid(9, 9), random));
    for (const edge_list& part : {families::grid(9, 9), families::grid(4, 7)})
    {
        const graph g = to_graph(families::renumbered(part, random));
        BOOST_TEST(bg::maximum_common_bbp_subgraph_weight(g, whole).value() == part.order);
    }
}

BOOST_AUTO_TEST_CASE(the_budget_ends_a_hard_search)
{
    const tree_case c = counting_case(families::grid(7, 7), families::grid(5, 10));
    const auto short_budget = bg::search_budget(50000);
    check_throws<bg::search_budget_exceeded>(
        "raise search_budget", [&] { bg::maximum_common_bbp_subgraph(c.g, c.h, short_budget); });
    check_throws<bg::search_budget_exceeded>(
        "accept_unproven", [&] { bg::maximum_common_bbp_subgraph_weight(c.g, c.h, short_budget); });
    const auto found =
        bg::maximum_common_bbp_subgraph(c.g, c.h, short_budget.accept_unproven(true));
    BOOST_TEST(!found.is_proven);
    BOOST_TEST(checked_weight(c, rules_of(c), found).value() == found.weight);
    BOOST_TEST(found.weight >= 25);

    BOOST_CHECK_THROW(
        bg::maximum_common_bbp_subgraph(c.g, c.h, bg::search_budget(std::chrono::milliseconds(1))),
        bg::search_budget_exceeded);

    int calls = 0;
    BOOST_CHECK_THROW(bg::maximum_common_bbp_subgraph(
                          c.g, c.h, bg::progress([&](double) { return ++calls < 2; })),
                      bg::cancelled);
    check_throws<std::invalid_argument>("search_budget is negative", [&] {
        bg::maximum_common_bbp_subgraph(c.g, c.h, bg::search_budget(-1));
    });
}

BOOST_AUTO_TEST_CASE(graphs_must_be_simple)
{
    const graph triangle = make_graph(3, {{0, 1}, {1, 2}, {2, 0}});
    check_throws<boost::bad_graph>(
        "the second graph is not simple: it has a loop at the edge (1, 1)", [&] {
            bg::maximum_common_bbp_subgraph(triangle, make_graph(2, {{0, 1}, {1, 1}}));
        });
    check_throws<boost::bad_graph>("the first graph is not simple: it has a parallel edge", [&] {
        bg::maximum_common_bbp_subgraph(make_graph(3, {{0, 1}, {1, 0}}), triangle);
    });
    BOOST_TEST(!bg::maximum_common_bbp_subgraph_weight(triangle, graph()));
    BOOST_TEST(bg::maximum_common_bbp_subgraph(graph(), triangle).mapping.empty());

    // Two opposite arcs are one edge.
    boost::adjacency_list<> arcs(3);
    for (const auto& [a, b] : pairs{{0, 1}, {1, 0}, {1, 2}, {0, 2}, {2, 1}})
        add_edge(a, b, arcs);
    std::vector<std::size_t> image(3);
    BOOST_TEST(bg::maximum_common_bbp_subgraph(arcs, triangle, bg::isomorphism_map(image.data()))
                   .edge_mapping.size()
               == 3U);
    BOOST_TEST(std::set<std::size_t>(image.begin(), image.end()).size() == 3U);
}

BOOST_AUTO_TEST_CASE(a_mapping_is_traced_through_many_megabytes_of_rows)
{
    std::mt19937 random(9);
    const edge_list g = families::random_outerplanar(1200, 6, random);
    const auto result =
        bg::maximum_common_bbp_subgraph(to_graph(g), to_graph(families::renumbered(g, random)));
    BOOST_TEST(result.mapping.size() == 1200U);
    BOOST_TEST(result.edge_mapping.size() == g.edges.size());
}

BOOST_AUTO_TEST_CASE(the_memory_limit_holds)
{
    std::mt19937 random(6);
    const graph g = to_graph(families::random_outerplanar(600, 6, random));
    const auto limit = bg::memory_limit(500000);
    BOOST_CHECK_THROW(bg::maximum_common_bbp_subgraph(g, g, limit), bg::memory_limit_exceeded);
    BOOST_TEST(bg::maximum_common_bbp_subgraph_weight(g, g, limit).value() == 600);
}

BOOST_AUTO_TEST_CASE(a_refusal_names_enough_memory)
{
    std::mt19937 random(11);
    for (int i = 0; i < 12; ++i)
    {
        const edge_list shape =
            i == 0 ? flower(60, 0, 60) : families::random_outerplanar(150, 3 + 3 * i, random);
        const tree_case c = counting_case(shape, shape); // Its weights let no row be shared.
        const auto check = [](auto call) {
            std::size_t named = 0;
            try
            {
                call(1000);
            }
            catch (const bg::memory_limit_exceeded& refusal)
            {
                named = refusal.required_bytes();
            }
            BOOST_TEST_REQUIRE(named > 1000U);
            BOOST_CHECK_NO_THROW(call(named));
            BOOST_CHECK_THROW(call(named / 4), bg::memory_limit_exceeded);
        };
        const auto given = [&](std::size_t bytes) {
            return parameters(c, 1).lone_ring_vertices(true).memory_limit(bytes);
        };
        check([&](std::size_t bytes) { bg::maximum_common_bbp_subgraph(c.g, c.h, given(bytes)); });
        check([&](std::size_t bytes) {
            bg::maximum_common_bbp_subgraph_weight(c.g, c.h, given(bytes));
        });
    }
}

BOOST_AUTO_TEST_SUITE_END()
} // namespace rings_test
} // namespace
