// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Threads, the memory limit and progress.

#include "support/checks.hpp"
#include "support/exhaustive_subtrees.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

using namespace support;

namespace
{
/// Depends on the vertices themselves, so that no rows are shared.
struct scattered
{
    int operator()(std::size_t u, std::size_t v) const
    {
        return static_cast<int>((u * 31 + v * 17 + u * v) % 7) - 1;
    }
};

auto solve(const graph& g, const graph& h, int threads, std::size_t bytes)
{
    return bg::maximum_common_subtree(
        g, h, bg::vertex_weight_map(scattered()).threads(threads).memory_limit(bytes));
}

constexpr std::size_t plenty = 1 << 30;
} // namespace

BOOST_AUTO_TEST_SUITE(resources)

BOOST_AUTO_TEST_CASE(threads_and_memory_change_no_result)
{
    std::mt19937 random(6);
    for (const auto& tree : {families::random_tree(900, random), families::path_like(900, random),
                             families::with_hubs(900, 30, random), families::path(900)})
    {
        const graph g = make_graph(tree);
        const graph h = make_graph(families::path_like(800, random));
        const auto expected = solve(g, h, 1, plenty);
        BOOST_TEST((solve(g, h, 3, plenty).mapping == expected.mapping));
        for (const int threads : {1, 2})
        {
            const auto tight = solve(g, h, threads, 400000);
            BOOST_TEST(tight.weight == expected.weight);
            BOOST_TEST((weigh_isomorphism(g, h, tight, scattered(), [](auto, auto) { return 0; })
                        == expected.weight));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_table_that_cannot_fit_is_refused_with_its_size)
{
    const graph star = make_graph(families::star(200));
    std::size_t required = 0;
    try
    {
        solve(star, star, 1, 1000);
    }
    catch (const bg::memory_limit_exceeded& error)
    {
        required = error.required_bytes();
    }
    BOOST_TEST_REQUIRE(required > 1000U);
    BOOST_CHECK_THROW(solve(star, star, 1, required - 1), bg::memory_limit_exceeded);
    BOOST_TEST(solve(star, star, 1, required).weight == solve(star, star, 1, plenty).weight);
}

BOOST_AUTO_TEST_CASE(progress_rises_to_one_and_can_cancel)
{
    std::mt19937 random(7);
    const graph g = make_graph(families::random_tree(2500, random));
    for (const int threads : {1, 2})
    {
        std::vector<double> seen;
        std::size_t allowed = 1000;
        const auto watch = [&](double done) {
            seen.push_back(done);
            return seen.size() < allowed;
        };
        const auto given = bg::vertex_weight_map(scattered()).threads(threads).progress(watch);
        bg::maximum_common_subtree(g, g, given);
        BOOST_TEST(std::is_sorted(seen.begin(), seen.end()));
        BOOST_TEST(seen.back() == 1);

        seen.clear();
        allowed = 2;
        BOOST_CHECK_THROW(bg::maximum_common_subtree(g, g, given), bg::cancelled);
        BOOST_TEST(seen.size() == 2U);
    }
}

BOOST_AUTO_TEST_CASE(an_exception_on_any_thread_reaches_the_caller)
{
    const graph g = make_graph(families::binary_tree(1000));
    for (const std::size_t bad : {3, 500, 998, 999})
    {
        const auto weight = [bad](std::size_t u, std::size_t) {
            return u == bad ? throw std::domain_error("mine") : 1.0;
        };
        BOOST_CHECK_THROW(
            bg::maximum_common_subtree(g, g, bg::vertex_weight_map(weight).threads(2)),
            std::domain_error);
    }
}

BOOST_AUTO_TEST_SUITE_END()
