// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Every kernel against the general solver, lane by lane.

#include "generators/tree_families.hpp"

#include <boost/graph/common_subtree/lanes/local_matching.hpp>
#include <boost/graph/common_subtree/lanes/subset_kernels.hpp>
#include <boost/test/unit_test.hpp>

#include <cstdint>
#include <tuple>
#include <vector>

BOOST_AUTO_TEST_SUITE(kernels)

using namespace boost::graph::detail;

namespace
{
template <class Score>
bool kernel_agrees(int children, int degree, bool with_row, std::mt19937& random)
{
    constexpr int lanes = lane_count<Score>;
    constexpr int groups = 2;
    const int slots = groups * degree * lanes;
    const auto draw = [&](int count, int least) {
        line_vector<Score> scores(count + 1);
        for (Score& score : scores)
            score = static_cast<Score>(families::below(12, random)) + least;
        return scores;
    };
    std::vector<line_vector<Score>> rows(children);
    std::vector<const Score*> pointers(children);
    for (int i = 0; i < children; ++i)
        pointers[i] = (rows[i] = draw(slots, -1)).data();
    const line_vector<Score> weights = draw(groups * lanes, 0);
    line_vector<Score> values = draw(groups * lanes, 0);
    line_vector<Score> out = draw(slots, 0);
    line_vector<Score> scratch(subset_kernels<Score>::scratch_size(children, degree));
    const bool is_narrow = subset_kernels<Score>::is_narrow(children, degree);
    subset_kernels<Score>::run(
        {pointers.data(), weights.data(), values.data(), with_row ? out.data() : nullptr},
        {0, 0, degree, groups}, children, is_narrow ? nullptr : scratch.data());

    work_control control(1, default_memory_limit, {});
    local_matching<Score> general(row_entries::from_floor, control);
    bool agrees = true;
    for (int lane = 0; lane < groups * lanes; ++lane)
    {
        const lane_place at{lane, degree, lane / lanes * degree * lanes + lane % lanes, lanes};
        const Score total = general.solve(pointers.data(), children, at, none);
        agrees = agrees && values[lane] == weights[lane] + total;
        const std::vector<Score> losses(general.losses(), general.losses() + degree);
        for (int j = 0; with_row && j < degree; ++j)
        {
            const Score rest = general.solve(pointers.data(), children, at, j);
            agrees = agrees && rest == total - losses[j] && out[at.slot(j)] == weights[lane] + rest;
        }
    }
    return agrees;
}

/// The best total, and then that without each slot: by its loss, and by solving again.
template <class Score>
std::vector<double> hub_totals(int children, int degree, int spread, unsigned seed)
{
    std::mt19937 random(seed);
    std::vector<Score> gains(std::size_t(children) * degree);
    const int least = 1 - 2 * spread / 3;
    for (Score& gain : gains)
        gain = static_cast<Score>(least) + static_cast<Score>(families::below(spread, random));
    std::vector<const Score*> rows(children);
    for (int i = 0; i < children; ++i)
        rows[i] = &gains[std::size_t(i) * degree];
    work_control control(1, default_memory_limit, {});
    local_matching<Score> matching(row_entries::any, control);
    const lane_place hub{0, degree, 0, 1};
    std::vector<double> totals{double(matching.solve(rows.data(), children, hub, none))};
    const Score* const losses = matching.losses();
    for (int j = 0; j < degree; ++j)
        totals.push_back(totals[0] - double(losses[j]));
    for (int j = 0; j < degree; ++j)
        totals.push_back(double(matching.solve(rows.data(), children, hub, j)));
    return totals;
}

using scores = std::tuple<std::int16_t, std::int32_t, std::int64_t, double, long double>;
} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(kernels_equal_the_general_solver, Score, scores)
{
    std::mt19937 random(5);
    for (int children = 0; children <= 14; ++children)
        for (int degree = 0; degree <= max_group_degree; ++degree)
            if (subset_kernels<Score>::cost(children, degree)
                != subset_kernels<Score>::inapplicable)
                for (const bool with_row : {false, true})
                    BOOST_TEST(kernel_agrees<Score>(children, degree, with_row, random),
                               children << " children against " << degree << " neighbours");
}

// Only floating scores bid, so integers are the second opinion.
BOOST_AUTO_TEST_CASE(bids_change_no_total_and_no_loss)
{
    std::mt19937 random(7);
    for (const int children : {23, 24, 40, 41})
        for (const int spread : {3, 30, 3000})
        {
            const unsigned seed = random();
            BOOST_TEST(hub_totals<double>(children, 40, spread, seed)
                       == hub_totals<std::int64_t>(children, 40, spread, seed));
        }
}

BOOST_AUTO_TEST_SUITE_END()
