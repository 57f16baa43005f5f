// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The driver of tiled jobs, on pairs whose similarity is a formula.

#include "support/checks.hpp"

#include <boost/graph/common_subtree_tiles.hpp>

#include <map>
#include <utility>

using namespace support;

namespace
{
using run_of_members = std::pair<std::size_t, std::size_t>;
using formula_job = boost::graph::tiled_job<run_of_members, int>;
using member_pairs = std::vector<std::pair<std::size_t, std::size_t>>;

double similarity_by_formula(std::size_t i, std::size_t j)
{
    return static_cast<double>((7 * i + 3 * j) % 11) / 10;
}

struct job_by_formula
{
    job_by_formula()
    {
        job.min_similarity = 0.4;
        job.cut = [this](const std::function<void(std::size_t)>& add) {
            for (const std::size_t size : {5, 1, 9, 5})
            {
                add(size);
                kept_after_run.push_back(kept.size());
            }
        };
        job.load = [](std::size_t first, std::size_t end) { return run_of_members(first, end); };
        // Column by column, which is not the order in which pairs are reported.
        job.solve = [this](const boost::graph::job_tile<run_of_members>& tile) {
            const bool is_search = job.kind == boost::graph::job_kind::search;
            const run_of_members rows =
                is_search ? run_of_members(0, 1) : tile.rows.value_or(tile.columns);
            formula_job::pairs found;
            for (std::size_t j = tile.columns.first; j < tile.columns.second; ++j)
                for (std::size_t i = rows.first; i < rows.second && i <= j; ++i)
                    if (similarity_by_formula(i, j) >= tile.min_similarity)
                        found.push_back({i - rows.first, j - tile.columns.first, 1,
                                         similarity_by_formula(i, j), true});
            return found;
        };
        job.keep = [this](std::size_t tile, const formula_job::pairs& found) {
            kept[tile] = found;
        };
        job.report = [this](const formula_job::pair& pair) {
            reported.emplace_back(pair.first, pair.second);
        };
    }

    member_pairs results()
    {
        boost::graph::run_tiled_job(job);
        return std::exchange(reported, {});
    }

    formula_job job;
    member_pairs reported;
    std::map<std::size_t, formula_job::pairs> kept;
    std::vector<std::size_t> kept_after_run;
};
} // namespace

BOOST_FIXTURE_TEST_SUITE(tiled_jobs, job_by_formula)

BOOST_AUTO_TEST_CASE(all_pairs_come_in_order_and_kept_tiles_are_not_solved_again)
{
    member_pairs expected;
    for (std::size_t i = 0; i < 20; ++i)
        for (std::size_t j = i; j < 20; ++j)
            if (similarity_by_formula(i, j) >= 0.4)
                expected.emplace_back(i, j);
    for (const std::size_t threads : {1, 3})
    {
        job.threads = threads;
        BOOST_TEST((results() == expected));
    }
    BOOST_TEST_REQUIRE(kept.size() == 10U);

    auto earlier = std::exchange(kept, {});
    earlier.erase(2);
    job.recall = [&](std::size_t tile) {
        return earlier.count(tile) > 0 ? std::optional(earlier[tile]) : std::nullopt;
    };
    BOOST_TEST((results() == expected));
    BOOST_TEST((kept.size() == 1 && kept.count(2) == 1));
    earlier[1] = earlier[0];
    check_throws<std::invalid_argument>("tile 1 has a pair that lies outside it",
                                        [&] { results(); });
}

BOOST_AUTO_TEST_CASE(a_search_streams_and_raises_its_threshold)
{
    job.kind = boost::graph::job_kind::search;
    job.top_k = 3;
    const member_pairs best{{0, 7}, {0, 18}, {0, 3}};
    BOOST_TEST((results() == best));
    BOOST_TEST((kept_after_run == std::vector<std::size_t>{1, 2, 3, 4}));
    BOOST_TEST(kept[3].size() == 1U); // Without the earlier hits it would have three.
    job.threads = 3;
    BOOST_TEST((results() == best));
}

BOOST_AUTO_TEST_CASE(a_hook_that_throws_ends_the_job)
{
    job.threads = 3;
    std::size_t calls = 0;
    job.progress = [&](std::size_t done, std::size_t tiles) {
        if (++calls == 2 && done == 2 && tiles == 10)
            throw std::runtime_error("enough");
    };
    check_throws<std::runtime_error>("enough", [&] { results(); });
    BOOST_TEST(calls == 2U);
}

BOOST_AUTO_TEST_SUITE_END()
