// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Optimality of the dense solver: against exhaustive search, certificates and cold solves.

#include "support/assignment_case.hpp"

#include <array>
#include <cstdint>
#include <random>

using namespace support;

namespace
{
/// Edits a case and a solver alike.
template <class Weight>
struct editor
{
    editor(const task& kind, int rows, int columns, int span, Weight factor, std::mt19937& source)
        : random(source), values(span), holes(below(4) * below(3)),
          scale(factor), c{kind.aim, draw(rows, columns), kind.limit}, solver(c.make_solver(scale))
    {
    }

    int below(Eigen::Index bound) const { return families::below(static_cast<int>(bound), random); }

    Eigen::MatrixXi draw(Eigen::Index rows, Eigen::Index columns) const
    {
        return random_entries(rows, columns, values, holes, random);
    }

    /// Eigen's blocks would offset the null pointer of an empty matrix.
    auto redraw(int axis, Eigen::Index line)
    {
        const Eigen::MatrixXi drawn =
            axis == 0 ? draw(1, c.entries.cols()) : draw(c.entries.rows(), 1);
        for (Eigen::Index i = 0; i < drawn.size(); ++i)
            (axis == 0 ? c.entries(line, i) : c.entries(i, line)) = drawn(i);
        return c.scaled(drawn, scale);
    }

    /// Kinds 0 to 2 keep the shape.
    void edit(int kind, int most_lines)
    {
        Eigen::MatrixXi& m = c.entries;
        const int row = m.rows() > 0 ? below(m.rows()) : -1;
        const int column = m.cols() > 0 ? below(m.cols()) : -1;
        if (kind == 0 && m.size() > 0)
            solver.set(row, column, c.convert(m(row, column) = draw(1, 1)(0), scale));
        else if (kind == 1 && row >= 0)
            solver.set_row(row, redraw(0, row));
        else if (kind == 2 && column >= 0)
            solver.set_column(column, redraw(1, column));
        else if (kind == 3 && m.rows() < most_lines)
        {
            m.conservativeResize(m.rows() + 1, m.cols());
            solver.add_row(redraw(0, m.rows() - 1));
        }
        else if (kind == 4 && m.cols() < most_lines)
        {
            m.conservativeResize(m.rows(), m.cols() + 1);
            solver.add_column(redraw(1, m.cols() - 1));
        }
        else if (kind >= 5 && (kind == 5 ? row : column) >= 0)
        {
            c = c.without(kind - 5, kind == 5 ? row : column);
            kind == 5 ? solver.remove_row(row) : solver.remove_column(column);
        }
    }

    std::mt19937& random;
    int values;
    int holes;
    Weight scale;
    assignment_case c;
    bg::assignment_solver<Weight> solver;
};

template <class Weight>
void check_removals(const editor<Weight>& e, int axis)
{
    using total = typename bg::assignment_solver<Weight>::total_type;
    const auto totals =
        axis == 0 ? e.solver.totals_without_each_row() : e.solver.totals_without_each_column();
    BOOST_TEST_REQUIRE(totals.size() == (axis == 0 ? e.c.entries.rows() : e.c.entries.cols()));
    for (Eigen::Index line = 0; line < totals.size(); ++line)
    {
        const assignment_case rest = e.c.without(axis, line);
        const exhaustive_matchings best(rest);
        std::optional<int> expected = best.total;
        const auto found = axis == 0 ? e.solver.matching_without_row(line)
                                     : e.solver.matching_without_column(line);
        BOOST_TEST_REQUIRE(found.feasible == expected.has_value());
        if (!expected)
        {
            BOOST_TEST(totals[line] == e.c.convert(assignment_case::hole, total(1)));
            continue;
        }
        BOOST_TEST_REQUIRE(e.c.merit(found.column_of) == best.admitted.rbegin()->first);
        if (e.c.limit)
            expected = e.c.total_of(found.column_of, 0);
        BOOST_TEST(is_scaled(totals[line], *expected, e.scale));
        BOOST_TEST(is_scaled(found.total, *expected, e.scale));
        BOOST_TEST((e.c.total_of(found.column_of, rest.pairs()) == expected));
        BOOST_TEST((axis == 0
                        ? found.column_of[line] == bg::unassigned
                        : std::count(found.column_of.begin(), found.column_of.end(), line) == 0));
    }
}

template <class Weight>
void check_ranking(const editor<Weight>& e, const exhaustive_matchings& expected)
{
    auto unlisted = expected.admitted;
    bool valid = true;
    e.solver.ranked_matchings([&](auto total, const columns& column_of) {
        const std::optional<int> own = e.c.total_of(column_of, e.c.pairs());
        valid = own && is_scaled(total, *own, e.scale) && !unlisted.empty()
                && e.c.merit(column_of) == unlisted.rbegin()->first
                && unlisted.erase({e.c.merit(column_of), column_of}) == 1;
        return valid;
    });
    BOOST_TEST_REQUIRE((valid && unlisted.empty()));
}

template <class Weight>
void check_small(const editor<Weight>& e, bool feasible)
{
    const exhaustive_matchings expected(e.c);
    BOOST_TEST_REQUIRE(feasible == expected.total.has_value());
    BOOST_TEST_REQUIRE(feasible != is_conflict(e.c, e.solver.conflict()));
    if (!feasible)
        return;
    BOOST_TEST_REQUIRE(expected.optima.count(e.solver.warm_start().column_of) == 1U);
    BOOST_TEST_REQUIRE(is_certified(e.c, e.solver, e.scale));
    check_removals(e, e.below(2));
    check_ranking(e, expected);
    std::multiset<columns> listed;
    e.solver.all_optimal_matchings(
        [&](const columns& column_of) { return listed.insert(column_of) != listed.end(); });
    BOOST_TEST(
        std::equal(listed.begin(), listed.end(), expected.optima.begin(), expected.optima.end()));
}

template <class Weight>
void check_edit_sequences(Weight scale)
{
    std::mt19937 random(1);
    for (int round = 0; round < 21; ++round)
    {
        editor<Weight> e(all_tasks[round % 7], round % 5, round / 2 % 6, 2 + round % 8, scale,
                         random);
        check_small(e, e.solver.solve(e.c.scaled(e.c.entries, scale)));
        for (int step = 0; step < 15; ++step)
        {
            for (int edits = 1 + e.below(3); edits > 0; --edits)
                e.edit(e.below(7), 5);
            check_small(e, e.solver.resolve());
        }
    }
}

template <class Weight>
void check_large(const editor<Weight>& e, bool feasible)
{
    BOOST_TEST_REQUIRE(
        (feasible ? is_certified(e.c, e.solver, e.scale) : is_conflict(e.c, e.solver.conflict())));
}

/// These families reach the sorted start, the auction and ties.
template <class Weight>
void check_large_families(Weight scale, int rounds)
{
    std::mt19937 random(4);
    for (int round = 0; round < rounds; ++round)
    {
        const int rows = 130;
        const int columns = rows + (round % 3 == 2 ? 7 : 0);
        editor<Weight> e(all_tasks[(round + 2) % 7], rows, columns, 2, scale, random);
        const Eigen::MatrixXi points = random_entries(columns, 4, 40, 0, random);
        for (int i = 0; i < rows; ++i)
            for (int j = 0; j < columns; ++j)
            {
                const int dx = points(i, 0) - points(j, 1);
                const int dy = points(i, 2) - points(j, 3);
                const std::array costs{(i + 1) * (j + 1), dx * dx + dy * dy, i * j + e.below(50),
                                       std::abs(dx), e.below(999)};
                e.c.entries(i, j) =
                    round % 4 == 3 && e.below(3) == 0 ? assignment_case::hole : costs[round % 5];
            }
        BOOST_TEST_REQUIRE(e.solver.solve(e.c.scaled(e.c.entries, scale)));
        check_large(e, true);
        const auto start = e.solver.warm_start();
        for (int i = 0; i < 40; ++i)
            for (int j = 0; j < columns / 2; ++j)
                std::swap(e.c.entries(i, j), e.c.entries(i, columns - 1 - j));
        check_large(e, e.solver.solve(e.c.scaled(e.c.entries, scale), start));
        for (int j = 1; j < columns; ++j)
            e.c.entries(rows - 2, j) = e.c.entries(rows - 1, j) = assignment_case::hole;
        const bool feasible = e.solver.solve(e.c.scaled(e.c.entries, scale));
        BOOST_TEST(feasible == !e.c.is_complete());
        BOOST_TEST((!feasible || is_certified(e.c, e.solver, scale)));
    }
}
} // namespace

BOOST_AUTO_TEST_SUITE(dense_assignment)

BOOST_AUTO_TEST_CASE(edit_sequences_equal_exhaustive_search)
{
    check_edit_sequences(1);
    check_edit_sequences((std::int64_t(1) << 52) + 1);
    for (const double scale : {0.1, 1e-200, 3e200})
        check_edit_sequences(scale);
}

BOOST_AUTO_TEST_CASE(long_edit_sequences_are_certified)
{
    std::mt19937 random(2);
    for (int round = 0; round < 14; ++round)
    {
        editor<double> e(all_tasks[round % 7], 70, 69 + round / 3 % 3, round % 2 == 0 ? 1000 : 30,
                         0.1, random);
        check_large(e, e.solver.solve(e.c.scaled(e.c.entries, 0.1)));
        for (int step = 0; step < 48; ++step)
        {
            e.edit(e.below(step < 36 ? 3 : 7), 80);
            check_large(e, e.solver.resolve());
        }
    }
}

BOOST_AUTO_TEST_CASE(any_start_gives_the_optimum)
{
    std::mt19937 random(3);
    for (int round = 0; round < 140; ++round)
    {
        editor<double> e(all_tasks[round % 7], round % 6, round / 3 % 6, 9, 0.1, random);
        const double size = std::array{0.1, 1e9, 1e300}[e.below(3)];
        const auto duals = [&] {
            Eigen::VectorXd drawn(e.below(8));
            std::generate_n(drawn.data(), drawn.size(), [&] { return (e.below(12) - 2) * size; });
            return drawn;
        };
        bg::assignment_start<double> start{duals(), duals(), {}};
        for (int row = e.below(8); row > 0; --row)
            start.column_of.push_back(e.below(9) - 2);
        const bool feasible = e.solver.solve(e.c.scaled(e.c.entries, 0.1), start);
        check_small(e, feasible);
        if (!feasible)
            continue;
        start = e.solver.warm_start();
        e.edit(e.below(7), 5);
        check_small(e, e.solver.solve(e.c.scaled(e.c.entries, 0.1), start));
    }
}

BOOST_AUTO_TEST_CASE(large_matrices_are_certified)
{
    check_large_families(1, 3);
    check_large_families(0.1, 7);
    check_large_families((std::int64_t(1) << 32) + 1, 2);
}

BOOST_AUTO_TEST_CASE(a_matrix_beyond_the_cache_is_certified)
{
    constexpr int size = 1200;
    std::mt19937 random(5);
    const Eigen::MatrixXi points = random_entries(size, 4, 300, 0, random);
    const int* const place = points.data();
    assignment_case c{goal::min_cost_assignment, Eigen::MatrixXi(size, size)};
    int* entry = c.entries.data();
    for (int j = 0; j < size; ++j)
        for (int i = 0; i < size; ++i)
            *entry++ = std::abs(place[i] - place[size + j])
                       + std::abs(place[2 * size + i] - place[3 * size + j]);
    bg::assignment_solver<int> solver;
    BOOST_TEST_REQUIRE(solver.solve(c.entries));
    BOOST_TEST(is_certified(c, solver, 1));
    const auto total = solver.total();
    BOOST_TEST_REQUIRE(solver.solve(c.entries, solver.warm_start()));
    BOOST_TEST(solver.total() == total);
}

BOOST_AUTO_TEST_CASE(a_copy_branches)
{
    bg::assignment_solver<int> trunk;
    trunk.solve(Eigen::Matrix2i{{1, 5}, {4, 2}});
    bg::assignment_solver<int> branch = trunk;
    branch.set(0, 0, bg::forbidden_cost<int>);
    BOOST_TEST(branch.resolve());
    BOOST_TEST(branch.total() == 9);
    BOOST_TEST(trunk.total() == 3);
}

BOOST_AUTO_TEST_SUITE_END()
