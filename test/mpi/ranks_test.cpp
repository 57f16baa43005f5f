// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The library over a communicator, against the same calls in one process. Run under mpirun.

#include "support/checks.hpp"
#include "support/tree_case.hpp"

#include <boost/graph/common_subtree_mpi.hpp>

#include <boost/mpi/collectives/all_reduce.hpp>
#include <boost/mpi/environment.hpp>

#include <functional>
#include <tuple>

using namespace support;

namespace
{
struct mpi_environment
{
    boost::mpi::environment mpi{boost::mpi::threading::funneled};
};

struct tiled_trees
{
    tiled_trees()
    {
        std::mt19937 random(1);
        for (bg::prepared_tree<>& tree : trees)
            tree = bg::prepare_tree(
                make_graph(families::random_tree(3 + families::below(20, random), random)));
    }

    auto loader()
    {
        return [this](std::size_t first, std::size_t end) {
            ++loads;
            if (first == broken)
                throw std::runtime_error("cannot load");
            return std::vector<bg::prepared_tree<>>(trees.data() + first, trees.data() + end);
        };
    }

    boost::mpi::communicator world;
    std::vector<bg::prepared_tree<>> trees = std::vector<bg::prepared_tree<>>(75);
    std::size_t broken = SIZE_MAX;
    int loads = 0;
};

using listed_pairs = std::vector<std::tuple<std::size_t, std::size_t, int, double>>;

auto listing_into(listed_pairs& list)
{
    return [&list](const bg::common_subtree_pair<int>& pair) {
        list.emplace_back(pair.first, pair.second, pair.weight, pair.similarity);
    };
}
} // namespace

BOOST_GLOBAL_FIXTURE(mpi_environment);

BOOST_FIXTURE_TEST_CASE(all_pairs_equal_those_of_one_process, tiled_trees)
{
    listed_pairs expected;
    listed_pairs found;
    if (world.rank() == 0)
        bg::all_pairs_common_subtrees(trees, listing_into(expected), bg::min_similarity(0.7));
    bg::all_pairs_common_subtrees(world, trees.size(), loader(), listing_into(found),
                                  bg::min_similarity(0.7).tile_size(10));
    BOOST_TEST((found == expected));
    BOOST_TEST((world.rank() > 0 || found.size() > trees.size()));
    // Eight tiles on the diagonal load one side, and 28 others two.
    BOOST_TEST(all_reduce(world, loads, std::plus<>()) == 8 + 2 * 28);
    BOOST_TEST(loads > 0);
}

BOOST_FIXTURE_TEST_CASE(search_equals_that_of_one_process, tiled_trees)
{
    const auto expected = bg::search_common_subtrees(trees[3], trees, bg::top_k(7));
    const auto found = bg::search_common_subtrees(world, trees[3], trees.size(), loader(),
                                                  bg::top_k(7).tile_size(10));
    BOOST_TEST_REQUIRE(found.size() == (world.rank() == 0 ? 7U : 0U));
    for (std::size_t i = 0; i < found.size(); ++i)
        BOOST_TEST(
            (found[i].index == expected[i].index && found[i].similarity == expected[i].similarity));
}

BOOST_FIXTURE_TEST_CASE(a_large_tile_arrives_whole, tiled_trees)
{
    constexpr std::size_t pairs_a_message = 1 << 16;
    for (const std::size_t count : {pairs_a_message - 1, pairs_a_message, 2 * pairs_a_message + 1})
    {
        bg::tiled_job<int, int> job;
        job.cut = [&](const std::function<void(std::size_t)>& add) { add(count); };
        job.load = [](std::size_t, std::size_t) { return 0; };
        job.solve = [&](const bg::job_tile<int>&) {
            std::vector<bg::common_subtree_pair<int>> found(count);
            for (std::size_t i = 0; i < count; ++i)
                found[i] = {0, i, world.rank(), 1, true};
            return found;
        };
        std::size_t in_place = 0;
        job.report = [&](const bg::common_subtree_pair<int>& pair) {
            in_place += pair.second == in_place && pair.weight == world.size() - 1 ? 1 : 0;
        };
        bg::run_tiled_job(world, job);
        BOOST_TEST(in_place == (world.rank() == 0 ? count : 0));
    }
}

BOOST_FIXTURE_TEST_CASE(a_failure_reaches_every_rank, tiled_trees)
{
    for (const std::size_t first : {0, 10, 70})
    {
        broken = first;
        check_throws<std::runtime_error>("cannot load", [&] {
            bg::search_common_subtrees(world, trees[3], trees.size(), loader(),
                                       bg::top_k(7).tile_size(10));
        });
    }
    broken = SIZE_MAX;
    check_throws<std::runtime_error>("cancelled", [&] {
        bg::search_common_subtrees(
            world, trees[3], trees.size(), loader(),
            bg::tile_size(10).progress([](double done) { return done < 0.5; }));
    });
}
