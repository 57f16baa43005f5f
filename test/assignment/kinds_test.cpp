// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Every kind of matrix is certified, at sizes on both sides of each change of method.

#include "generators/cost_families.hpp"
#include "support/assignment_case.hpp"

#include <numeric>
#include <string>

using namespace support;

namespace
{
/// The family's costs in 4,096 steps. Weights are what those leave of the highest.
assignment_case case_of(const std::string& name, const task& kind, int rows, int columns)
{
    std::mt19937 random(rows);
    const std::vector<double> costs = families::cost_family_named(name).draw(rows, columns, random);
    const double step = *std::max_element(costs.begin(), costs.end()) / 4096;
    assignment_case c{kind.aim, Eigen::MatrixXi(rows, columns), kind.limit};
    int* entry = c.entries.data();
    const bool is_cost = c.sign() < 0;
    for (int j = 0; j < columns; ++j)
        for (int i = 0; i < rows; ++i)
        {
            const auto cost = static_cast<int>(costs[std::size_t(i) * columns + j] / step);
            *entry++ = is_cost ? cost : 4096 - cost;
        }
    return c;
}

template <class Weight>
void check_kind(const std::string& name, const task& kind, int rows, int columns, Weight scale)
{
    const assignment_case c = case_of(name, kind, rows, columns);
    auto solver = c.make_solver(scale);
    BOOST_TEST_REQUIRE(solver.solve(
        rows, columns, [&, entries = c.entries.data()](std::ptrdiff_t i, std::ptrdiff_t j) {
            return entries[j * rows + i] * scale;
        }));
    BOOST_TEST(is_certified(c, solver, scale), name << ", " << rows << " x " << columns);
}

const task least_cost{goal::min_cost_assignment, {}};
const task heaviest{goal::max_weight_matching, {}};
const std::vector<task> kind_tasks{least_cost,
                                   heaviest,
                                   {goal::min_cost_assignment, 1500},
                                   {goal::max_weight_assignment, {}},
                                   {goal::min_cost_largest_matching, {}}};
} // namespace

BOOST_AUTO_TEST_SUITE(assignment_kinds)

/// Samples judge the column duals from 16 rows on, and rows bid from 32. Transposing is tried from
/// 48, reducing the rows first from 65, and other starts from 128.
BOOST_AUTO_TEST_CASE(small_matrices_are_certified)
{
    std::size_t round = 0;
    for (const auto& family : families::cost_families())
    {
        for (const int size : {15, 16, 31, 32, 47, 48, 64, 65, 127, 128})
            check_kind(family.name, size == 16 ? least_cost : kind_tasks[round++ % 5], size, size,
                       0.1);
        check_kind(family.name, kind_tasks[round++ % 5], 128, 140, 1);
    }
}

BOOST_AUTO_TEST_CASE(equal_costs_give_the_diagonal)
{
    for (const int size : {8, 31, 70})
    {
        bg::assignment_solver<double> solver;
        solver.solve(size, size + size % 2, [](std::ptrdiff_t, std::ptrdiff_t) { return 1; });
        columns diagonal(size);
        std::iota(diagonal.begin(), diagonal.end(), 0);
        BOOST_TEST(solver.warm_start().column_of == diagonal);
    }
}

/// Ties are judged relative to the duals, so a dear second choice must not become one.
BOOST_AUTO_TEST_CASE(bids_keep_the_duals_near_the_paired_costs)
{
    bg::assignment_solver<float> solver;
    solver.solve(40, 41, [](std::ptrdiff_t i, std::ptrdiff_t j) { return i == j ? 0.5F : 1e6F; });
    BOOST_TEST(solver.total() == 20);
    BOOST_TEST(solver.row_duals().maxCoeff() < 100);
}

/// The matrices are read 64 lines at a time, or 8 where they are transposed.
BOOST_AUTO_TEST_CASE(one_solver_serves_a_stack_with_a_bad_matrix_in_it)
{
    bg::assignment_solver<double> solver;
    for (const auto& [rows, width] : {std::pair(70, 65), {3, 2}, {17, 70}, {200, 200}, {9, 9}})
    {
        const assignment_case c = case_of("uniform reals", least_cost, rows, width);
        Eigen::MatrixXd costs = c.entries.cast<double>();
        solver.solve(costs);
        costs(rows - 1, width - 1) = std::nan("");
        check_throws<std::invalid_argument>("row " + std::to_string(rows - 1) + ", column "
                                                + std::to_string(width - 1) + " is NaN",
                                            [&] { solver.solve(costs); });
        BOOST_TEST(is_certified(c, solver, 1.0));
    }
}

BOOST_AUTO_TEST_CASE(a_poll_interrupts_and_a_later_call_is_right)
{
    constexpr int size = 200;
    const assignment_case c = case_of("rank two", least_cost, size, size);
    const auto entry = [&](std::ptrdiff_t i, std::ptrdiff_t j) { return c.entries(i, j); };
    bg::assignment_solver<int> edited;
    edited.solve(size, size, [](std::ptrdiff_t, std::ptrdiff_t) { return 0; });
    for (int row = 0; row < size; ++row)
        edited.set_row(row, c.entries.row(row));
    bg::assignment_solver<int> fresh;
    {
        const bg::assignment_poll stop([] { throw std::runtime_error("stop"); });
        check_throws<std::runtime_error>("stop", [&] { edited.resolve(); });
        check_throws<std::runtime_error>("stop", [&] { fresh.solve(size, size, entry); });
        check_throws<std::logic_error>("no result", [&] { edited.total(); });
        BOOST_TEST(fresh.rows() == 0);
    }
    BOOST_TEST((edited.resolve() && is_certified(c, edited, 1)));
    BOOST_TEST((fresh.solve(size, size, entry) && is_certified(c, fresh, 1)));
}

/// Those begin at 1,200 rows.
BOOST_AUTO_TEST_CASE(shortlists_are_certified)
{
    check_kind("uniform reals", least_cost, 1199, 1199, 0.1);
    check_kind("distances in the plane", kind_tasks[2], 1200, 1210, 0.1);
}

/// The integer solver is exact, and its smaller gate orders the sums alike.
BOOST_AUTO_TEST_CASE(gates_equal_an_integer_problem)
{
    constexpr double gate = 0x1p50;
    constexpr int whole_gate = 1 << 22;
    std::mt19937 random(1);
    for (int round = 0; round < 60; ++round)
    {
        const int rows = round % 20 == 19 ? 130 : 3 + round % 20 * (1 + round / 40);
        const int columns = rows + round % 3 - 1;
        const goal aim =
            round % 2 == 0 ? goal::min_cost_assignment : goal::min_cost_largest_matching;
        Eigen::MatrixXi whole(rows, columns);
        Eigen::MatrixXd costs(rows, columns);
        for (Eigen::Index i = 0; i < whole.size(); ++i)
        {
            // Where the gate is doubled, free lines may not meet at the lower one.
            const int gates = families::below(rows, random) <= round % 4 ? 0
                              : round % 5 == 0 ? 1 + families::below(2, random)
                                               : 1;
            whole(i) = gates > 0 ? gates * whole_gate : families::below(200, random) - 50;
            costs(i) = gates > 0 ? gates * gate : whole(i) / 64.0;
        }
        bg::assignment_solver<int> exact(aim);
        bg::assignment_solver<double> solver(aim);
        exact.solve(whole);
        solver.solve(costs);
        const auto found = solver.warm_start();
        BOOST_TEST((assignment_case{aim, whole}.total_of(found.column_of, std::min(rows, columns))
                    == exact.total()));

        // The duals carry the gate's rounding, and no more.
        bool is_feasible = true;
        for (int i = 0; i < rows; ++i)
            for (int j = 0; j < columns; ++j)
            {
                const double slack = costs(i, j) - found.row_duals[i] - found.column_duals[j];
                is_feasible &=
                    slack > -1e-12 * gate && (found.column_of[i] != j || slack < 1e-12 * gate);
            }
        BOOST_TEST(is_feasible);
    }
}

BOOST_AUTO_TEST_SUITE_END()
