// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Every kind of matrix is certified, at sizes on both sides of each change of method.

#include "generators/cost_families.hpp"
#include "support/assignment_case.hpp"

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

/// Samples judge the column duals from 16 rows on, and transposing and other starts from 128.
BOOST_AUTO_TEST_CASE(small_matrices_are_certified)
{
    std::size_t round = 0;
    for (const auto& family : families::cost_families())
    {
        for (const int size : {15, 16, 127, 128})
            check_kind(family.name, size == 16 ? least_cost : kind_tasks[round++ % 5], size, size,
                       0.1);
        check_kind(family.name, kind_tasks[round++ % 5], 128, 140, 1);
    }
}

/// Those begin at 800 columns.
BOOST_AUTO_TEST_CASE(shortlists_are_certified)
{
    check_kind("uniform reals", least_cost, 799, 799, 0.1);
    check_kind("uniform reals", kind_tasks[2], 800, 800, 0.1);
    check_kind("30 distinct columns, unevenly good", heaviest, 400, 800, 0.1);
    check_kind("rank two", least_cost, 130, 800, 1);
    check_kind("clusters", heaviest, 800, 800, 0.1);
}

/// The integer solver is exact, and its smaller gate orders the sums alike.
BOOST_AUTO_TEST_CASE(gates_equal_an_integer_problem)
{
    constexpr double gate = 0x1p50;
    constexpr int whole_gate = 1 << 22;
    std::mt19937 random(1);
    for (int round = 0; round < 60; ++round)
    {
        const int rows = round % 20 == 19 ? 130 : 3 + round % 20;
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
