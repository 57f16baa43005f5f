// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The sparse solver: against the dense one, and by its certificate.

#include "support/assignment_case.hpp"

#include <boost/concept_archetype.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bipartite.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/graph_archetypes.hpp>
#include <boost/graph/maximum_weight_bipartite_matching.hpp>
#include <boost/graph/minimum_cost_bipartite_matching.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <map>

using namespace support;

namespace
{
template <class Weight>
using weighted =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          boost::property<boost::edge_weight_t, Weight>>;

template <class Weight>
void check_random_graphs(Weight scale)
{
    std::mt19937 random(1);
    const auto below = [&](int bound) { return families::below(bound, random); };
    std::vector<std::size_t> mate(60, 12345);
    std::vector<Weight> dual(60);
    for (int round = 0; round < 400; ++round)
    {
        // Rows are the even vertices. The start is what the graph before left behind.
        const int n = 1 + below(round % 2 == 0 ? 5 : 30);
        assignment_case c{goal::max_weight_matching, Eigen::MatrixXi::Zero(n, n)};
        weighted<Weight> g(2 * n);
        for (int e = below(4 * n), span = 2 + below(30); e > 0; --e)
        {
            const int row = below(n);
            const int column = below(n);
            const int entry = below(10) == 0 ? assignment_case::hole : below(span) - 1;
            add_edge(2 * row, 2 * column + 1, c.convert(entry, scale), g);
            if (entry != assignment_case::hole)
                c.entries(row, column) = std::max(c.entries(row, column), entry);
        }
        bg::assignment_solver<int> dense(c.aim);
        dense.solve(c.entries);
        const auto expected = static_cast<int>(dense.total());

        for (const bool warm : {round % 3 > 0, true})
        {
            const auto duals = bg::dual_map(dual.data());
            const auto total = warm ? bg::maximum_weight_bipartite_matching(
                                   g, mate.data(), duals.warm_start_maps(mate.data(), dual.data()))
                                    : bg::maximum_weight_bipartite_matching(g, mate.data(), duals);
            BOOST_TEST_REQUIRE(is_scaled(total, expected, scale));
            BOOST_TEST(is_scaled(std::accumulate(dual.begin(), dual.begin() + 2 * n, Weight(0)),
                                 expected, scale));
            columns column_of;
            for (std::size_t v = 0; v < num_vertices(g); ++v)
            {
                const bool free = mate[v] == g.null_vertex();
                BOOST_TEST(
                    (dual[v] >= 0 && (free || (mate[mate[v]] == v && edge(v, mate[v], g).second))));
                if (v % 2 == 0)
                    column_of.push_back(free ? bg::unassigned
                                             : static_cast<std::ptrdiff_t>(mate[v] / 2));
            }
            BOOST_TEST((c.total_of(column_of, n) == expected));
            for (const auto e : boost::make_iterator_range(edges(g)))
                BOOST_TEST(dual[source(e, g)] + dual[target(e, g)] + scale / 1000000
                           >= get(boost::edge_weight, g, e));
        }
    }
}
} // namespace

BOOST_AUTO_TEST_SUITE(sparse_assignment)

BOOST_AUTO_TEST_CASE(equals_the_dense_solver_from_any_start)
{
    check_random_graphs(1);
    check_random_graphs(0.1);
    check_random_graphs(1e-200);
}

BOOST_AUTO_TEST_CASE(node_based_directed_graph_with_stock_parameters)
{
    using graph =
        boost::adjacency_list<boost::listS, boost::listS, boost::directedS, int, std::uint8_t>;
    graph g;
    const std::array v{add_vertex(3, g), add_vertex(1, g), add_vertex(0, g), add_vertex(2, g)};
    add_edge(v[0], v[1], 200, g);
    add_edge(v[2], v[1], 255, g);
    add_edge(v[2], v[3], 201, g);
    std::map<graph::vertex_descriptor, graph::vertex_descriptor> mate;
    BOOST_TEST(
        bg::maximum_weight_bipartite_matching(g, boost::make_assoc_property_map(mate),
                                              boost::weight_map(get(boost::edge_bundle, g))
                                                  .vertex_index_map(get(boost::vertex_bundle, g)))
        == 401);
    BOOST_TEST(mate.at(v[3]) == v[2]);
}

BOOST_AUTO_TEST_CASE(containers_and_callables_serve_as_maps)
{
    weighted<float> g(4);
    add_edge(0, 2, 1.0F, g);
    add_edge(1, 2, 2.0F, g);
    add_edge(1, 3, std::numeric_limits<float>::max(), g);
    std::vector<std::size_t> mate(4);
    const auto maps = bg::partition_map([](std::size_t v) { return v < 2; });
    BOOST_TEST(!bg::minimum_cost_bipartite_matching(g, mate, maps));
    const boost::filtered_graph<weighted<float>, boost::keep_all> view(g, {});
    BOOST_TEST(bg::minimum_cost_bipartite_matching(view, mate, maps.cost_limit(9)).value() == 1);
    BOOST_TEST(mate[2] == 0U);

    put(boost::edge_weight, g, edge(1, 3, g).first, 1e30F);
    add_edge(0, 3, 1e30F, g);
    BOOST_TEST(bg::maximum_weight_bipartite_matching(g, mate) == 1e30F);
    BOOST_TEST(mate[2] == 1U);
    bg::minimum_cost_bipartite_matching(g, mate, maps);
    BOOST_TEST(mate[2] == 0U);
}

BOOST_AUTO_TEST_CASE(a_compressed_graph_has_its_weights_in_the_bundle)
{
    using weight = boost::property<boost::edge_weight_t, int>;
    const std::array ends{std::pair(0, 1), std::pair(1, 2)};
    const std::array weights{weight(3), weight(4)};
    const boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, weight> g(
        boost::edges_are_sorted, ends.begin(), ends.end(), weights.begin(), 3);
    std::vector<std::size_t> mate(3);
    BOOST_TEST(bg::maximum_weight_bipartite_matching(g, mate) == 4);
}

BOOST_AUTO_TEST_CASE(the_archetypes_of_the_concepts_suffice)
{
    using vertex = boost::default_constructible_archetype<
        boost::sgi_assignable_archetype<boost::equality_comparable_archetype<>>>;
    using edges = boost::incidence_graph_archetype<vertex, boost::directed_tag,
                                                   boost::allow_parallel_edge_tag>;
    using graph = boost::vertex_list_graph_archetype<vertex, boost::directed_tag,
                                                     boost::allow_parallel_edge_tag, edges>;
    const graph& g = boost::static_object<graph>::get();
    const boost::writable_property_map_archetype<vertex, vertex> mate;
    const auto maps =
        bg::edge_weight_map(
            boost::readable_property_map_archetype<graph::edge_descriptor, double>())
            .vertex_index_map(boost::readable_property_map_archetype<vertex, int>())
            .partition_map(boost::readable_property_map_archetype<vertex, bool>())
            .dual_map(boost::writable_property_map_archetype<vertex, double>())
            .warm_start_maps(boost::readable_property_map_archetype<vertex, vertex>(),
                             boost::readable_property_map_archetype<vertex, double>());
    // Archetypes are compiled, and never run.
    const auto heaviest = [&] { return bg::maximum_weight_bipartite_matching(g, mate, maps); };
    const auto cheapest = [&] { return bg::minimum_cost_bipartite_matching(g, mate, maps); };
    BOOST_TEST((std::is_same_v<decltype(heaviest()), double>));
    BOOST_TEST((std::is_same_v<decltype(cheapest()), std::optional<double>>));
}

BOOST_AUTO_TEST_CASE(sides_and_bad_input)
{
    weighted<double> g(3);
    std::vector<std::size_t> mate(3, 7);
    add_edge(0, 1, 1.0, g);
    const auto e = add_edge(1, 2, 2.0, g).first;
    std::vector<boost::default_color_type> side(3);
    const auto solve = [&] {
        return bg::maximum_weight_bipartite_matching(g, mate.data(),
                                                     bg::partition_map(side.data()));
    };
    check_throws<bg::not_bipartite>("edge (0, 1) lies within one side", solve);
    BOOST_TEST(mate[0] == 7U);
    is_bipartite(g, get(boost::vertex_index, g), side.data());
    BOOST_TEST(solve() == 2);
    const auto lightest = [&](auto edge) { return 5 - get(boost::edge_weight, g, edge); };
    BOOST_TEST(bg::maximum_weight_bipartite_matching(g, mate.data(), bg::edge_weight_map(lightest))
               == 4);
    add_edge(2, 0, 1.0, g);
    check_throws<bg::not_bipartite>("odd length",
                                    [&] { bg::maximum_weight_bipartite_matching(g, mate.data()); });
    put(boost::edge_weight, g, e, std::nan(""));
    check_throws<std::invalid_argument>("edge (1, 2) is NaN", solve);

    weighted<int> heavy(20);
    mate.resize(20);
    for (int v = 0; v < 20; v += 2)
        add_edge(v, v + 1, heavy);
    const auto huge = bg::edge_weight_map([](auto) { return std::int64_t(1) << 60; });
    check_throws<std::overflow_error>(
        "overflows", [&] { bg::maximum_weight_bipartite_matching(heavy, mate.data(), huge); });
}

BOOST_AUTO_TEST_SUITE_END()
