// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The exact searches mend any start, so only a count of their scans shows whether a start helps.

#include "generators/cost_families.hpp"
#include "support/assignment_case.hpp"

#include <boost/graph/assignment/sparse/sparse_matching.hpp>
#include <boost/graph/assignment/sparse/sparse_problem.hpp>

using namespace support;

namespace
{
namespace engine = bg::detail;

template <class Cost>
std::vector<double> square_costs(int size, Cost cost)
{
    std::vector<double> costs(std::size_t(size) * size);
    double* next = costs.data();
    for (int i = 0; i < size; ++i)
        for (int j = 0; j < size; ++j)
            *next++ = cost(i, j);
    return costs;
}

std::vector<double> squared_distances(int size)
{
    std::mt19937 random(1);
    std::vector<double> places(4 * std::size_t(size));
    for (double& place : places)
        place = families::unit(random);
    return square_costs(size, [p = places.data()](std::ptrdiff_t i, std::ptrdiff_t j) {
        const double x = p[4 * i] - p[4 * j + 1] - 0.5;
        const double y = p[4 * i + 2] - p[4 * j + 3];
        return x * x + y * y;
    });
}

std::uint64_t scans_of_solve(const std::vector<double>& costs, int size,
                             const engine::start_view<double>* start = nullptr,
                             goal aim = goal::min_cost_assignment)
{
    engine::assignment_problem<double> problem({aim, {}});
    const auto read = [&](std::ptrdiff_t row, double*) { return costs.data() + row * size; };
    BOOST_TEST_REQUIRE(problem.solve({engine::matrix_axis::rows, size, size, read}, start));
    return problem.scans();
}

/// Edits never seek another start, if each is resolved on its own.
std::uint64_t scans_row_by_row(const std::vector<double>& costs, int size)
{
    engine::assignment_problem<double> problem({goal::min_cost_assignment, {}});
    for (std::ptrdiff_t row = 0; row < size; ++row)
    {
        problem.append(engine::matrix_axis::rows, {costs.data() + row * size, size});
        problem.repair();
    }
    return problem.scans();
}
} // namespace

BOOST_AUTO_TEST_SUITE(assignment_starts)

BOOST_AUTO_TEST_CASE(sorting_leaves_no_search_on_products)
{
    constexpr int size = 300;
    const auto costs =
        square_costs(size, [](int i, int j) { return (i + 1.0) * (j * 7 % size + 1); });
    // It takes a few scans a row to find that the searches are slow.
    BOOST_TEST(scans_of_solve(costs, size) < 9U * size);
    BOOST_TEST(scans_row_by_row(costs, size) > 100U * size);
}

BOOST_AUTO_TEST_CASE(an_auction_saves_most_searches)
{
    constexpr int size = 400;
    const auto costs = squared_distances(size);
    BOOST_TEST(5 * scans_of_solve(costs, size) < scans_row_by_row(costs, size));
}

BOOST_AUTO_TEST_CASE(shortlists_leave_hardly_any_search)
{
    constexpr int size = 1400;
    // It takes 10 scans a row to find that the searches are slower than an auction.
    BOOST_TEST(scans_of_solve(squared_distances(size), size) < 11U * size);
}

/// These depend on the choice of the first duals, and of the side to search from.
BOOST_AUTO_TEST_CASE(plateaus_and_equal_lines_need_few_searches)
{
    constexpr int size = 300;
    std::mt19937 random(1);
    const auto scans_a_row = [&](const std::string& name, goal aim) {
        const auto costs = families::cost_family_named(name).draw(size, size, random);
        return scans_of_solve(costs, size, nullptr, aim) / size;
    };
    BOOST_TEST(scans_a_row("1 - IoU", goal::min_cost_assignment) < 3U);
    BOOST_TEST(scans_a_row("padded with dummy rows", goal::min_cost_assignment) < 5U);
    BOOST_TEST(scans_a_row("padded with dummy columns", goal::min_cost_assignment) < 8U);
    BOOST_TEST(scans_a_row("5 distinct rows", goal::max_weight_matching) < 15U);
}

BOOST_AUTO_TEST_CASE(a_constant_in_each_row_adds_few_searches)
{
    constexpr int size = 300;
    const auto costs = square_costs(size, [](int i, int j) {
        const int kind = i / 10;
        return families::cost_cell::mixed(j, kind) + kind / 30.0;
    });
    BOOST_TEST(scans_of_solve(costs, size) < 10U * size);
}

BOOST_AUTO_TEST_CASE(an_optimal_warm_start_leaves_no_search)
{
    constexpr int size = 100;
    const auto costs = squared_distances(size);
    bg::assignment_solver<double> cold;
    cold.solve(size, size, [&](std::ptrdiff_t i, std::ptrdiff_t j) { return costs[i * size + j]; });
    const auto best = cold.warm_start();
    const engine::start_view<double> start{{best.row_duals.data(), size},
                                           {best.column_duals.data(), size},
                                           {best.column_of.data(), size}};
    BOOST_TEST(20 * scans_of_solve(costs, size, &start) < scans_of_solve(costs, size));
}

BOOST_AUTO_TEST_CASE(an_auction_saves_most_sparse_searches)
{
    constexpr int side = 4000;
    std::mt19937 random(1);
    engine::sparse_problem<double> problem;
    problem.aim.goal = goal::max_weight_matching;
    problem.is_row.assign(std::size_t(2) * side, 0);
    std::fill_n(problem.is_row.begin(), side, 1);
    for (int edge = 0; edge < 10 * side; ++edge)
    {
        problem.ends.push_back({edge / 10, side + families::below(side, random)});
        problem.entries.push_back(1000000 + families::below(10000, random));
    }

    const engine::gain_lists<int> lists(
        2 * side, problem.ends, [&](int edge) { return static_cast<int>(problem.entries[edge]); });
    engine::sparse_matching<int> plain(lists);
    for (int row = 0; row < side; ++row)
    {
        plain.price(row, engine::none);
        plain.augment(row);
    }
    BOOST_TEST(5 * engine::solve_sparse(problem).scans < plain.scans());
}

BOOST_AUTO_TEST_SUITE_END()
