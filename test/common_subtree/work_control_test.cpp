// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Threads, the memory limit and progress.

#include "support/checks.hpp"
#include "support/exhaustive_subtrees.hpp"

#include <boost/graph/all_maximum_common_subtrees.hpp>
#include <boost/graph/maximum_common_embedding.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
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

/// A root with `count` inner children, each of which has two leaves.
graph polytomy_of_cherries(int count)
{
    families::parents tree = families::star(count + 1);
    for (int leaf = 0; leaf < 2 * count; ++leaf)
        tree.push_back(1 + leaf / 2);
    return make_graph(tree);
}

/// Returns whether `call(limit)` was refused. It must then pass with the figure that was named.
template <class Call>
bool check_figure(std::size_t limit, Call call)
{
    const auto expected = call(plenty);
    try
    {
        BOOST_TEST(call(limit) == expected);
        return false;
    }
    catch (const bg::memory_limit_exceeded& error)
    {
        BOOST_TEST(error.required_bytes() > limit);
        BOOST_TEST(call(error.required_bytes()) == expected);
        return true;
    }
}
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

BOOST_AUTO_TEST_CASE(threads_change_no_mapping_where_two_tables_cost_about_the_same)
{
    std::mt19937 random(8);
    for (const int label_count : {25, 40, 55, 70, 100})
    {
        const graph g = make_graph(families::random_tree(3000, random));
        const graph h = make_graph(families::random_tree(3000, random));
        std::vector<int> labels(3000);
        for (int& label : labels)
            label = families::below(label_count, random);
        const auto equal = bg::vertex_weight_map(
            bg::make_label_weight_map(labels, std::vector(labels.rbegin(), labels.rend())));
        BOOST_TEST((bg::maximum_common_subtree(g, h, equal.threads(1)).mapping
                    == bg::maximum_common_subtree(g, h, equal.threads(4)).mapping));
    }
}

BOOST_AUTO_TEST_CASE(two_polytomies_are_refused_before_the_work)
{
    const int count = 400;
    const graph g = polytomy_of_cherries(count);
    const auto name = [](std::size_t v) { return v > count ? v : 0; };
    const auto names = bg::vertex_weight_map(bg::make_label_weight_map(name, name));
    int reports = 0;
    const auto call = [&](std::size_t limit) {
        const any_progress watch = [&, limit](double) {
            reports += limit == 500000;
            return true;
        };
        return bg::maximum_common_subtree(g, g, names.memory_limit(limit).progress(watch)).weight;
    };
    BOOST_TEST(check_figure(500000, call));
    BOOST_TEST(reports == 0);
}

BOOST_AUTO_TEST_CASE(the_figure_of_any_refusal_suffices)
{
    std::mt19937 random(9);
    int refusals = 0;
    for (int round = 0; round < 40; ++round)
    {
        const auto any_tree = [&] {
            const int order = 60 + families::below(400, random);
            const int shape = families::below(3, random);
            return shape == 0 ? polytomy_of_cherries(order / 3)
                              : make_graph(shape == 1 ? families::with_hubs(order, 3, random)
                                                      : families::random_tree(order, random));
        };
        const graph g = any_tree();
        const graph h = any_tree();
        const auto label = [count = 1 + round * round / 4](std::size_t v) { return v % count; };
        const auto given = [&](std::size_t limit) {
            return bg::vertex_weight_map(bg::make_label_weight_map(label, label))
                .roots(0, 0)
                .root_by(static_cast<bg::rooting>(round % 3))
                .memory_limit(limit);
        };
        const std::size_t limit = std::size_t(100) << families::below(9, random);
        refusals += check_figure(limit, [&](std::size_t bytes) {
            return bg::maximum_common_subtree(g, h, given(bytes)).mapping.size();
        });
        refusals += check_figure(limit, [&](std::size_t bytes) {
            return bg::maximum_common_embedding(g, h, given(bytes)).mapping.size();
        });
        refusals += check_figure(limit, [&](std::size_t bytes) {
            return bg::all_maximum_common_subtrees(
                       g, h, [](auto, auto) { return false; }, given(bytes))
                .value_or(0);
        });
    }
    BOOST_TEST(refusals > 30);
}

BOOST_AUTO_TEST_CASE(counting_forgets_what_does_not_fit)
{
    std::mt19937 random(10);
    const graph g = make_graph(families::binary_tree(127));
    const graph h = make_graph(families::random_tree(150, random));
    check_figure(100, [&](std::size_t bytes) {
        return bg::count_maximum_common_subtrees(g, h, bg::memory_limit(bytes));
    });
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
        const any_progress watch = [&](double done) {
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

BOOST_AUTO_TEST_CASE(planning_for_a_large_tree_can_be_cancelled)
{
    const graph g = make_graph(families::binary_tree(70000));
    const graph h = make_graph(families::binary_tree(300));
    std::vector<double> seen;
    const any_progress watch = [&](double done) {
        seen.push_back(done);
        return seen.size() < 2;
    };
    const auto given = bg::vertex_weight_map(scattered()).threads(1).progress(watch);
    BOOST_CHECK_THROW(bg::maximum_common_subtree(g, h, given), bg::cancelled);
    BOOST_TEST(
        (seen == std::vector<double>{0, 0})); // One from planning, and one as the rows begin.
}

BOOST_AUTO_TEST_CASE(reading_many_candidates_can_be_cancelled)
{
    const graph g = make_graph(families::binary_tree(20000));
    std::size_t asked = 0;
    const auto itself = [&](std::size_t v) {
        ++asked;
        return std::vector<std::size_t>{v};
    };
    const auto given = bg::candidates(itself).progress([](double) { return false; });
    BOOST_CHECK_THROW(bg::maximum_common_subtree_weight(g, g, given), bg::cancelled);
    BOOST_TEST(asked < num_vertices(g));
}

BOOST_AUTO_TEST_CASE(a_callback_may_call_the_library_and_keep_its_results)
{
    const graph g = polytomy_of_cherries(9);
    const graph h = polytomy_of_cherries(5);
    const auto expected = solve(g, h, 1, plenty);
    std::vector<std::remove_const_t<decltype(expected)>> kept;
    const any_progress call_again = [&](double) {
        BOOST_CHECK_THROW(solve(g, h, 1, 1), bg::memory_limit_exceeded);
        kept.push_back(solve(g, h, 1, plenty));
        return true;
    };
    const auto outer = bg::maximum_common_subtree(
        g, h, bg::vertex_weight_map(scattered()).threads(1).progress(call_again));
    BOOST_TEST_REQUIRE(!kept.empty());
    kept.push_back(outer);
    for (const auto& result : kept)
        BOOST_TEST((result.mapping == expected.mapping));
}

BOOST_AUTO_TEST_CASE(an_exception_on_any_thread_reaches_the_caller)
{
    const graph g = make_graph(families::binary_tree(1000));
    for (const std::size_t bad : {3, 500, 998, 999})
    {
        const any_weights<double> weight = [bad](std::size_t u, std::size_t) {
            return u == bad ? throw std::domain_error("mine") : 1.0;
        };
        BOOST_CHECK_THROW(
            bg::maximum_common_subtree(g, g, bg::vertex_weight_map(weight).threads(2)),
            std::domain_error);
    }
}

BOOST_AUTO_TEST_SUITE_END()
