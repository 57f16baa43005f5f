// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Listing and counting: against exhaustive search, known answers and each other.

#include "support/exhaustive_subtrees.hpp"
#include "support/known_cases.hpp"

#include <Eigen/Core>
#include <boost/graph/all_maximum_common_subtrees.hpp>
#include <boost/graph/vf2_sub_graph_iso.hpp>

#include <iostream>
#include <sstream>

using namespace support;
using boost::multiprecision::cpp_int;

namespace
{
template <class Parameters>
std::multiset<pairs> list_all(const graph& g, const graph& h, const Parameters& given)
{
    std::multiset<pairs> listed;
    bg::all_maximum_common_subtrees(
        g, h,
        [&](auto forward, auto backward, std::size_t size) {
            pairs mapping;
            for (std::size_t v = 0; v < num_vertices(h); ++v)
                if (const std::size_t u = get(backward, v); u != graph::null_vertex())
                    mapping.emplace_back(u, get(forward, u) == v ? v : -1);
            std::size_t images = 0;
            for (std::size_t u = 0; u < num_vertices(g); ++u)
                images += get(forward, u) != graph::null_vertex() ? 1 : 0;
            if (mapping.size() != size || images != size)
                BOOST_ERROR("the two maps and the size disagree");
            std::sort(mapping.begin(), mapping.end());
            listed.insert(mapping);
            return true;
        },
        given);
    return listed;
}

template <class Parameters>
void check_all(const tree_case& c, const Parameters& given, const std::set<pairs>& expected)
{
    const std::multiset<pairs> listed = list_all(c.g, c.h, given);
    BOOST_TEST_REQUIRE(std::equal(listed.begin(), listed.end(), expected.begin(), expected.end()));
    BOOST_TEST_REQUIRE(bg::count_maximum_common_subtrees(c.g, c.h, given) == expected.size());
}

cpp_int factorial(int n)
{
    return n == 0 ? cpp_int(1) : cpp_int(n * factorial(n - 1));
}
} // namespace

BOOST_AUTO_TEST_SUITE(every_optimum)

BOOST_AUTO_TEST_CASE(known_counts, *needs_known_answers())
{
    for_each_known_case([](const tree_case& c, const known_answer& unrooted,
                           const known_answer& rooted) {
        BOOST_TEST(bg::count_maximum_common_subtrees(c.g, c.h, parameters(c)) == unrooted.count);
        BOOST_TEST(bg::count_maximum_common_subtrees(c.g, c.h, parameters(c).roots(0, 0))
                   == rooted.count);
        BOOST_TEST(list_all(c.g, c.h, parameters(c)).size() == unrooted.count);
        BOOST_TEST(list_all(c.g, c.h, parameters(c).roots(0, 0)).size() == rooted.count);
    });
}

BOOST_AUTO_TEST_CASE(sets_equal_exhaustive_search_at_any_scale)
{
    std::mt19937 random(1);
    for (int round = 0; round < 600; ++round)
    {
        const tree_case c = random_case(8, random);
        const std::set<pairs> unrooted = exhaustive_search(c, false).found.mappings;
        const std::set<pairs> rooted = exhaustive_search(c, true).found.mappings;
        check_all(c, parameters(c), unrooted);
        check_all(c, parameters(c).roots(0, 0), rooted);
        check_all(c, parameters(c, round % 2 == 0 ? 0.1 : 1e-13), unrooted);
        check_all(c, parameters(c, 0.1F).roots(0, 0), rooted);
    }
}

BOOST_AUTO_TEST_CASE(shared_subtrees_and_little_memory_change_no_set)
{
    std::mt19937 random(2);
    for (int round = 0; round < 150; ++round)
    {
        const tree_case shapes = random_case(8, random);
        const tree_case c(
            shapes.g, shapes.h, [](int, int) { return 1; }, [](int, int) { return 0; });
        check_all(c, bg::memory_limit(8000), exhaustive_search(c, false).found.mappings);
        check_all(c, bg::roots(0, 0), exhaustive_search(c, true).found.mappings);
    }
}

BOOST_AUTO_TEST_CASE(counting_equals_listing_on_larger_trees)
{
    std::mt19937 random(3);
    int compared = 0;
    for (int round = 0; round < 60; ++round)
    {
        const tree_case c(
            make_graph(families::with_hubs(round % 4 == 0 ? 300 : 40, 8, random)),
            make_graph(families::with_hubs(30, 2, random)),
            [&](int, int) {
                return families::below(3, random) == 0 ? forbidden : families::below(2, random);
            },
            [](int, int) { return 0; });
        const cpp_int count = bg::count_maximum_common_subtrees(c.g, c.h, parameters(c));
        if (count > 5000)
            continue;
        const std::multiset<pairs> listed = list_all(c.g, c.h, parameters(c));
        BOOST_TEST(listed.size() == count);
        BOOST_TEST((std::adjacent_find(listed.begin(), listed.end()) == listed.end()));
        ++compared;
    }
    BOOST_TEST(compared >= 15);
}

BOOST_AUTO_TEST_CASE(interchangeable_branches_are_counted_together)
{
    const graph small = make_graph(families::star(26));
    const graph large = make_graph(families::star(301));
    BOOST_TEST(bg::count_maximum_common_subtrees(small, small) == factorial(25));
    BOOST_TEST(bg::count_maximum_common_subtrees(small, large) == factorial(300) / factorial(275));
    const graph path = make_graph(families::path(300));
    BOOST_TEST(bg::count_maximum_common_subtrees(path, large) == 298 * 300 * 299);
    BOOST_TEST(bg::count_maximum_common_subtrees(path, large, bg::roots(1, 0)) == 300 * 299);
    const graph binary = make_graph(families::binary_tree(511));
    BOOST_TEST(bg::count_maximum_common_subtrees(binary, binary) == cpp_int(1) << 255);
}

BOOST_AUTO_TEST_CASE(distinct_tied_branches_have_a_limit)
{
    const auto derangements = [](int leaves) {
        const tree_case c(
            make_graph(families::star(leaves + 1)), make_graph(families::star(leaves + 1)),
            [](int u, int v) { return u == v && u > 0 ? forbidden : 1; },
            [](int, int) { return 0; });
        return bg::count_maximum_common_subtrees(c.g, c.h, parameters(c));
    };
    BOOST_TEST(derangements(12) == 176214841);
    check_throws<bg::too_many_ties>("vertex 0 of the first graph", [&] { derangements(21); });
}

BOOST_AUTO_TEST_CASE(ties_follow_the_coarser_of_two_floating_types)
{
    const graph g = make_graph(families::path(2));
    const Eigen::Matrix2d weights{{0.1, 0.3}, {0, 0.2}};
    const auto index = get(boost::vertex_index, g);
    const auto both = bg::vertex_weight_map(bg::make_matrix_weight_map(weights, index, index))
                          .edge_weight_map(boost::static_property_map<long double>(0));
    BOOST_TEST(bg::count_maximum_common_subtrees(g, g, both) == 3);
}

BOOST_AUTO_TEST_CASE(callbacks_of_bgl_and_stopping)
{
    const graph g = make_graph(families::path(2));
    std::ostringstream printed;
    std::streambuf* const console = std::cout.rdbuf(printed.rdbuf());
    const auto weight =
        bg::all_maximum_common_subtrees(g, g, boost::vf2_print_callback<graph, graph>(g, g));
    std::cout.rdbuf(console);
    BOOST_TEST((weight == 2));
    BOOST_TEST(printed.str().find("(0, 1) (1, 0)") != std::string::npos);

    const graph star = make_graph(families::star(26));
    int calls = 0;
    bg::all_maximum_common_subtrees(star, star, [&](auto, auto) { return ++calls < 1000; });
    BOOST_TEST(calls == 1000);
    BOOST_TEST(
        !bg::all_maximum_common_subtrees(graph(), star, [&](auto, auto) { return ++calls > 0; }));
    BOOST_TEST(calls == 1000);
}

BOOST_AUTO_TEST_CASE(depth_needs_no_recursion)
{
    const graph path = make_graph(families::path(50000));
    BOOST_TEST(bg::count_maximum_common_subtrees(path, path, bg::roots(0, 0)) == 1);
    BOOST_TEST(list_all(path, path, bg::roots(0, 0)).size() == 1U);
    BOOST_TEST(bg::count_maximum_common_subtrees(path, make_graph(families::path(3))) == 2 * 49998);
}

BOOST_AUTO_TEST_SUITE_END()
