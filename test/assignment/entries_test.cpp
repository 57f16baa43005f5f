// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Entries and calls that have broken other solvers.

#include "support/assignment_case.hpp"

#include <cfloat>
#include <cstdint>
#include <limits>
#include <random>
#include <stdexcept>

using namespace support;

namespace
{
constexpr double x = bg::forbidden_cost<double>;
constexpr std::int64_t highest = std::numeric_limits<std::int64_t>::max();
using long_matrix = Eigen::Matrix<std::int64_t, 2, 2>;
} // namespace

BOOST_AUTO_TEST_SUITE(assignment_entries)

BOOST_AUTO_TEST_CASE(infeasible_is_a_result)
{
    bg::assignment_solver<double> s;
    BOOST_TEST(!s.solve(Eigen::Matrix3d{{3, x, x}, {5, x, x}, {x, 4, 2}}));
    check_throws<bg::infeasible_assignment>("infeasible, since rows 0 and 1 compete for column 0",
                                            [&] { s.total(); });
    try
    {
        s.column_of(0);
    }
    catch (const bg::infeasible_assignment& error)
    {
        BOOST_TEST((error.conflict().rows == columns{0, 1}));
    }
    s.set(1, 1, 1);
    check_throws<std::logic_error>("resolve()", [&] { s.column_of(0); });
    BOOST_TEST(s.resolve());
    BOOST_TEST(s.total() == 6);
    BOOST_TEST(s.conflict().rows.empty());

    s.solve({{1, x}, {2, x}, {3, x}});
    check_throws<std::logic_error>("column 1 has no allowed row", [&] { s.total(); });
    s.solve(11, 11, [](auto, auto column) { return column < 10 ? 1 : x; });
    check_throws<std::logic_error>("6, 7 and 3 more compete for columns 0, 1,", [&] { s.total(); });
}

BOOST_AUTO_TEST_CASE(a_matrix_without_rows_keeps_its_columns)
{
    bg::assignment_solver<double> s(goal::min_cost_assignment, 3);
    const std::vector<std::vector<double>> no_rows;
    BOOST_TEST(s.solve(0, 2, [&](auto row, auto column) { return no_rows[row][column]; }));
    BOOST_TEST(s.columns() == 2);
    BOOST_TEST(s.row_of(1) == bg::unassigned);
    s.solve(no_rows);
    check_throws<std::out_of_range>("solve(rows, columns, entry)", [&] { s.row_of(1); });
    check_throws<std::invalid_argument>("cannot be -1 x 2",
                                        [&] { s.solve(-1, 2, [](auto, auto) { return 0; }); });
}

BOOST_AUTO_TEST_CASE(braces_make_a_line_as_they_make_a_vector)
{
    const std::vector<double> v{5, 1, 7};
    bg::assignment_solver<double> s;
    s.add_row({v.begin(), v.end()});
    s.add_row({v});
    s.set_row(0, {v.rbegin(), v.rend()});
    s.add_column({v.data(), v.data() + 2});
    s.set_column(0, {v.data() + 1, v.data() + 3});
    BOOST_TEST(s.resolve());
    BOOST_TEST(s.total() == 2);
    check_throws<std::overflow_error>("row 1, column 2", [&] {
        s.set_row(1, Eigen::Matrix<long double, 1, 4>(0, 0, -1, 0) * LDBL_MAX);
    });
}

BOOST_AUTO_TEST_CASE(a_refused_call_changes_nothing)
{
    const double nan = std::numeric_limits<double>::quiet_NaN();
    bg::assignment_solver<double> s;
    s.solve(Eigen::Matrix2d{{1, 5}, {4, 2}});
    check_throws<std::invalid_argument>("row 0, column 1 is NaN", [&] {
        s.solve(Eigen::Matrix2d{{1, nan}, {2, 3}});
    });
    check_throws<std::invalid_argument>("row 1, column 0 is -infinity", [&] {
        s.set_column(0, std::vector{1.0, -x});
    });
    check_throws<std::invalid_argument>("row 2, column 1 is NaN",
                                        [&] { s.add_row(Eigen::Vector2d(1, nan)); });
    check_throws<std::invalid_argument>("given 3 entries",
                                        [&] { s.set_row(0, Eigen::Vector3d(1, 2, 3)); });
    check_throws<std::invalid_argument>("must be a vector",
                                        [&] { s.add_column(Eigen::Matrix2d::Zero()); });
    check_throws<std::invalid_argument>("dual of row 1", [&] {
        s.solve(Eigen::Matrix2d::Zero(), {Eigen::Vector2d(0, nan), {}, {}});
    });
    check_throws<std::out_of_range>("no row 2", [&] { s.remove_row(2); });
    check_throws<std::out_of_range>("no column -1", [&] { s.set(0, -1, 1); });
    check_throws<std::overflow_error>("row 1, column 1", [&] { s.set(1, 1, 1e308); });
    BOOST_TEST(s.total() == 3);
    BOOST_TEST(s.resolve());
    BOOST_TEST(s.total() == 3);
}

BOOST_AUTO_TEST_CASE(huge_numbers_in_place_of_forbidden)
{
    for (const double m : {1e6, 1e9, 1e15})
    {
        bg::assignment_solver<double> s;
        s.solve(Eigen::Matrix3d{{1, 2, m}, {1, 9, m}, {m, m, m}});
        BOOST_TEST(s.total() == m + 3);
        BOOST_TEST((s.warm_start().column_of == columns{1, 0, 2}));
    }
}

BOOST_AUTO_TEST_CASE(a_huge_entry_that_has_gone_leaves_no_rounding)
{
    bg::assignment_solver<double> s;
    s.solve(Eigen::Matrix3d{{1e30, 1e30, 1}, {1e30, 1e30, 2}, {1, 2, 3}});
    s.set_row(0, Eigen::Vector3d(1, 3, 1.5));
    s.set_row(1, Eigen::Vector3d(3, 5, 2));
    s.resolve();
    BOOST_TEST(s.total() == 5);
}

BOOST_AUTO_TEST_CASE(a_huge_entry_that_no_assignment_takes_leaves_no_rounding)
{
    bg::assignment_solver<double> s;
    s.solve(Eigen::MatrixXd{{-1e17, 4, 2}, {6, x, x}});
    BOOST_TEST(s.total() == 8);
    s.solve(Eigen::Matrix3d{{x, 2, x}, {1, 1, 8}, {7, -1e18, 6}});
    BOOST_TEST(s.total() == 9);
    s.set(2, 2, 20);
    s.resolve();
    BOOST_TEST(s.total() == 17);
}

BOOST_AUTO_TEST_CASE(a_huge_entry_that_is_left_out_leaves_no_rounding)
{
    std::mt19937 random(4);
    for (int round = 0; round < 40; ++round)
    {
        assignment_case c{goal::min_cost_assignment, Eigen::MatrixXi(4, 4 + round % 2)};
        for (int& entry : c.entries.reshaped())
            entry = families::below(20, random) - 5;
        const int dear = families::below(4, random);
        Eigen::MatrixXd costs = c.entries.cast<double>();
        costs.row(dear).fill(1e18);
        bg::assignment_solver<double> s;
        s.solve(costs);
        const assignment_case rest = c.without(0, dear);
        const int best = exhaustive_matchings(rest).total.value();
        BOOST_TEST(s.totals_without_each_row()[dear] == best);
        BOOST_TEST(s.matching_without_row(dear).total == best);
        for (int column = 0; round % 2 == 0 && column < 4; ++column)
        {
            const int expected = exhaustive_matchings(rest.without(1, column)).total.value();
            BOOST_TEST(s.totals_without_each_column()[column] == expected);
            BOOST_TEST((c.total_of(s.matching_without_column(column).column_of, 3) == expected));
        }
    }
}

BOOST_AUTO_TEST_CASE(edits_read_any_kind_of_line_and_entry)
{
    const Eigen::Matrix3d source{{1, 50, 0}, {70, 0, 0}, {0, 0, 0}};
    bg::assignment_solver<double> s(goal::max_weight_assignment);
    s.solve(Eigen::Matrix2d::Zero());
    s.set_row(0, source.row(0).head(2));
    s.resolve();
    BOOST_TEST(s.total() == 50);
    s.set_row(1, {3, 4});
    s.set(0, 1, bg::forbidden_weight<int>);
    s.set(0, 0, -1e12);
    s.resolve();
    BOOST_TEST(s.total() == 4 - 1e12);

    bg::assignment_solver<std::uint8_t> narrow;
    narrow.solve(Eigen::Matrix<std::uint8_t, 1, 1>::Zero());
    narrow.set(0, 0, 300);
    narrow.resolve();
    BOOST_TEST(narrow.total() == 300);
}

BOOST_AUTO_TEST_CASE(narrow_unsigned_entries_do_not_wrap)
{
    const Eigen::Matrix<std::uint8_t, 3, 3> m{{250, 255, 3}, {254, 2, 251}, {200, 253, 252}};
    bg::assignment_solver<std::uint8_t> least;
    bg::assignment_solver<std::uint8_t> most(goal::max_weight_assignment);
    least.solve(m);
    most.solve(m.transpose());
    BOOST_TEST(least.total() == 205);
    BOOST_TEST(most.total() == 761);
}

BOOST_AUTO_TEST_CASE(a_heaviest_matching_need_not_be_full)
{
    const Eigen::Matrix<float, 2, 2, Eigen::RowMajor> m{{10, 3}, {4, bg::forbidden_weight<float>}};
    bg::assignment_solver<float> any(goal::max_weight_matching);
    bg::assignment_solver<float> full(goal::max_weight_assignment);
    any.solve(m);
    full.solve(m);
    BOOST_TEST(any.total() == 10);
    BOOST_TEST(any.column_of(1) == bg::unassigned);
    BOOST_TEST(full.total() == 7);
}

BOOST_AUTO_TEST_CASE(integers_are_exact_until_sums_overflow)
{
    bg::assignment_solver<std::int64_t> s(goal::max_weight_assignment);
    s.solve(long_matrix{{1, 2}, {2, 1}});
    s.set_row(0, std::vector{highest / 2, highest / 2 - 2});
    s.resolve();
    BOOST_TEST(s.total() == highest / 2 + 1);
    check_throws<std::overflow_error>("row 1, column 0", [&] {
        s.solve(long_matrix{{1, 2}, {highest - 1, 1}});
    });
    s.add_row(std::vector{0, 0});
    check_throws<std::overflow_error>("row 0, column 0", [&] {
        s.add_column(std::vector{0, 0, 0});
    });
    BOOST_TEST(s.columns() == 2);
}

BOOST_AUTO_TEST_CASE(integers_beyond_the_precision_of_double)
{
    constexpr std::int64_t large = std::int64_t(1) << 52;
    bg::assignment_solver<std::int64_t> s;
    BOOST_TEST(s.solve(8, 8, [](auto i, auto j) { return i + j == 7 ? large - 1 : large; }));
    BOOST_TEST(s.total() == 8 * large - 8);
}

BOOST_AUTO_TEST_CASE(the_largest_finite_number_forbids)
{
    constexpr double m = std::numeric_limits<double>::max();
    bg::assignment_solver<double> s;
    BOOST_TEST(s.solve({{m, 1}, {2, m}}));
    BOOST_TEST(s.total() == 3);
    s.set(0, 1, m);
    BOOST_TEST(!s.resolve());
    bg::assignment_solver<double> heaviest(goal::max_weight_assignment);
    BOOST_TEST(heaviest.solve({{-m, 1}, {2, -m}}));
    BOOST_TEST(heaviest.total() == 3);
    check_throws<std::overflow_error>("row 0, column 0", [&] { heaviest.set(0, 0, m); });
}

BOOST_AUTO_TEST_CASE(a_cost_limit_is_no_filter)
{
    bg::assignment_solver<int> s(goal::min_cost_assignment, 5);
    BOOST_TEST(s.solve({{1, 4}, {4, 9}}));
    BOOST_TEST(s.total() == 1);
    BOOST_TEST((s.warm_start().column_of == columns{0, bg::unassigned}));
    check_throws<std::invalid_argument>(
        "minimises", [] { bg::assignment_solver<int>(goal::max_weight_matching, 5); });
    check_throws<std::invalid_argument>(
        "NaN", [] { bg::assignment_solver<double>(goal::min_cost_assignment, std::nan("")); });
}

BOOST_AUTO_TEST_CASE(huge_limits_and_entries_leave_no_rounding)
{
    for (const double limit : {1e20, 1e300, x})
    {
        bg::assignment_solver<double> s(goal::min_cost_assignment, limit);
        s.solve({{0.3, 0.2, x, x}, {0.1, 0.4, x, x}, {0.25, 0.15, x, x}, {1e18, x, 0.5, 1e18}});
        BOOST_TEST((s.warm_start().column_of == columns{bg::unassigned, 0, 1, 2}));
    }
    bg::assignment_solver<double> nothing(goal::min_cost_assignment, -x);
    BOOST_TEST(nothing.solve({{-1e9, 1}}));
    BOOST_TEST(nothing.column_of(0) == bg::unassigned);
}

BOOST_AUTO_TEST_CASE(a_wild_start_does_not_make_a_free_row_tie)
{
    bg::assignment_solver<double> s(goal::min_cost_largest_matching);
    s.solve({{0, x}}, {{}, Eigen::Vector2d(0, -1e300), {}});
    int optima = 0;
    s.all_optimal_matchings([&](const columns&) { return ++optima > 0; });
    BOOST_TEST(optima == 1);
}

BOOST_AUTO_TEST_CASE(matrices_of_any_layout)
{
    const Eigen::Matrix3i wide{{4, 1, 3}, {2, 0, 5}, {3, 2, 2}};
    bg::assignment_solver<double> s;
    const auto total = [&](const auto& matrix) { return s.solve(matrix) ? s.total() : -1; };
    BOOST_TEST(total(std::vector<std::vector<int>>{{4, 1, 3}, {2, 0, 5}}) == 3);
    BOOST_TEST(total(std::vector<std::vector<double>>{}) == 0);
    BOOST_TEST(total(wide.bottomRightCorner(2, 2)) == 2);
    BOOST_TEST(total(wide.row(2)) == 2);
    BOOST_TEST(total(wide.array() * 2) == 10);
    BOOST_TEST(total(wide * Eigen::Matrix3i::Identity()) == 5);
    check_throws<std::invalid_argument>("row 1 has 1 entries", [&] { s.solve({{1, 2}, {3}}); });
}

BOOST_AUTO_TEST_CASE(the_first_line_shapes_a_new_solver)
{
    bg::assignment_solver<int> s;
    s.add_row({1, 2});
    s.add_row({1, 5});
    BOOST_TEST(s.resolve());
    BOOST_TEST(s.total() == 3);
    bg::assignment_solver<int> tall;
    tall.add_column({4, 2, 3});
    BOOST_TEST(tall.resolve());
    BOOST_TEST(tall.row_of(0) == 1);
}

BOOST_AUTO_TEST_SUITE_END()
