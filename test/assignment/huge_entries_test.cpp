// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Huge entries beside small ones, against exhaustive search in exact arithmetic.

#include "support/assignment_case.hpp"

#include <boost/graph/sparse_assignment.hpp>
#include <boost/multiprecision/cpp_int.hpp>

#include <cfloat>
#include <map>

using namespace support;

namespace
{
/// In units of 2^-200.
using exact_number = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                   boost::multiprecision::et_off>;

exact_number exactly(long double value)
{
    int exponent = 0;
    const long double fraction = std::frexp(std::abs(value), &exponent);
    const exact_number digits = static_cast<std::uint64_t>(std::ldexp(fraction, 64));
    return (digits << (exponent + 136)) * (value < 0 ? -1 : 1);
}

/// A forbidden entry is absent. Entries are as their type stores them.
template <class Weight>
struct huge_case
{
    goal aim;
    std::optional<Weight> limit;
    std::ptrdiff_t width = 0;
    std::vector<std::vector<std::optional<Weight>>> rows;

    bool is_cost() const { return assignment_case{aim, {}}.sign() < 0; }
    bool is_complete() const { return !limit && assignment_case{aim, {}}.is_complete(); }
    std::ptrdiff_t height() const { return static_cast<std::ptrdiff_t>(rows.size()); }
    Weight given(std::optional<Weight> entry) const
    {
        return entry.value_or(is_cost() ? bg::forbidden_cost<Weight>
                                        : bg::forbidden_weight<Weight>);
    }

    friend std::ostream& operator<<(std::ostream& out, const huge_case& c)
    {
        for (const auto& row : c.rows)
        {
            for (const auto& entry : row)
                out << ' ' << c.given(entry);
            out << " /";
        }
        return out << " limit " << c.given(c.limit);
    }
};

/// All matchings that the goal admits without one row or column, which may be `unassigned`.
class exact_matchings
{
public:
    template <class Weight>
    explicit exact_matchings(const huge_case<Weight>& c, std::ptrdiff_t no_row = bg::unassigned,
                             std::ptrdiff_t no_column = bg::unassigned)
        : m_entries(c.height())
    {
        long double smallest = c.limit && *c.limit != 0 ? std::abs(*c.limit) : DBL_MAX;
        for (std::ptrdiff_t row = 0; row < c.height(); ++row)
            for (std::ptrdiff_t column = 0; column < c.width; ++column)
                if (const auto entry = c.rows[row][column]; entry && (!c.limit || entry < c.limit))
                {
                    if (*entry != 0)
                        smallest = std::min<long double>(smallest, std::abs(*entry));
                    if (row != no_row && column != no_column)
                        m_entries[row][column] = exactly(*entry);
                }
        m_has_small = smallest < 10;
        if (!std::is_integral_v<Weight> && smallest < DBL_MAX)
            m_noise = exactly(smallest / 1e6);
        columns column_of;
        extend(column_of, 0, 0);

        int wanted = 0;
        if (c.is_complete())
            wanted = static_cast<int>(
                std::min(c.height() - (no_row < 0 ? 0 : 1), c.width - (no_column < 0 ? 0 : 1)));
        else if (c.aim == goal::min_cost_largest_matching && !c.limit)
            for (const auto& [own, total] : m_totals)
                wanted = std::max(wanted, assignment_case::pairs_in(own));
        const exact_number per_pair = exactly(c.limit.value_or(0));
        for (const auto& [own, total] : m_totals)
            if (const int pairs = assignment_case::pairs_in(own); pairs >= wanted)
                m_order.push_back(m_merits[own] =
                                      per_pair * pairs + (c.is_cost() ? -total : total));
        std::sort(m_order.rbegin(), m_order.rend());
    }

    std::size_t count() const { return m_order.size(); }

    bool has_rank(const columns& column_of, std::size_t rank) const
    {
        const auto found = m_merits.find(column_of);
        return found != m_merits.end() && rank < count()
               && abs(found->second - m_order[rank]) <= m_noise;
    }

    /// Up to the rounding of the total itself, and of the small entries.
    bool has_total(const columns& column_of, long double total) const
    {
        const exact_number own = m_totals.at(column_of);
        return abs(exactly(total) - own) <= (m_noise == 0 ? 0 : m_noise + (abs(own) >> 48));
    }

    bool is_total_of_an_optimum(long double total) const
    {
        return std::any_of(m_merits.begin(), m_merits.end(), [&](const auto& own) {
            return has_rank(own.first, 0) && has_total(own.first, total);
        });
    }

    /// Huge entries need tie only if they do so exactly.
    bool has_all_optima(const std::set<columns>& listed) const
    {
        return std::all_of(m_merits.begin(), m_merits.end(), [&](const auto& own) {
            const bool ties = m_has_small ? has_rank(own.first, 0) : own.second == m_order[0];
            return !ties || listed.count(own.first) == 1;
        });
    }

private:
    void extend(columns& column_of, unsigned used, const exact_number& total)
    {
        if (column_of.size() == m_entries.size())
        {
            m_totals[column_of] = total;
            return;
        }
        const auto& row = m_entries[column_of.size()];
        column_of.push_back(bg::unassigned);
        extend(column_of, used, total);
        for (const auto& [column, entry] : row)
            if ((used >> column & 1) == 0)
            {
                column_of.back() = column;
                extend(column_of, used | 1U << column, total + entry);
            }
        column_of.pop_back();
    }

    std::vector<std::map<std::ptrdiff_t, exact_number>> m_entries;
    std::map<columns, exact_number> m_totals;
    std::map<columns, exact_number> m_merits;
    std::vector<exact_number> m_order; // From the best on.
    exact_number m_noise = 0;
    bool m_has_small = false;
};

template <class Weight>
void check_against_exact(const huge_case<Weight>& c, const bg::assignment_solver<Weight>& solver,
                         bool feasible, std::mt19937& random)
{
    const exact_matchings all(c);
    BOOST_TEST_REQUIRE(feasible == (all.count() > 0));
    if (!feasible)
        return;
    const auto best = solver.warm_start();
    BOOST_TEST_REQUIRE(all.has_rank(best.column_of, 0));
    BOOST_TEST_REQUIRE(all.has_total(best.column_of, solver.total()));

    std::set<columns> listed;
    solver.ranked_matchings([&](auto total, const columns& own) {
        return all.has_rank(own, listed.size()) && all.has_total(own, total)
               && listed.insert(own).second;
    });
    BOOST_TEST_REQUIRE(listed.size() == all.count());

    listed.clear();
    bool valid = true;
    solver.all_optimal_matchings([&](const columns& own) {
        return valid = all.has_rank(own, 0) && listed.insert(own).second;
    });
    BOOST_TEST_REQUIRE(valid);
    BOOST_TEST_REQUIRE(all.has_all_optima(listed));

    const bool by_rows = random() % 2 == 0;
    const auto totals =
        by_rows ? solver.totals_without_each_row() : solver.totals_without_each_column();
    for (Eigen::Index line = 0; line < totals.size(); ++line)
    {
        const exact_matchings rest(c, by_rows ? line : bg::unassigned,
                                   by_rows ? bg::unassigned : line);
        const auto found =
            by_rows ? solver.matching_without_row(line) : solver.matching_without_column(line);
        BOOST_TEST_REQUIRE(found.feasible == (rest.count() > 0));
        if (!found.feasible)
            continue;
        BOOST_TEST_REQUIRE(rest.has_rank(found.column_of, 0));
        BOOST_TEST_REQUIRE(rest.has_total(found.column_of, found.total));
        BOOST_TEST_REQUIRE(rest.is_total_of_an_optimum(totals[line]));
    }
}

template <class Weight, class Total>
void check_sparse_against_exact(const huge_case<Weight>& c, bg::assignment_start<Total>& start)
{
    Eigen::SparseMatrix<Total, Eigen::RowMajor> matrix(c.height(), c.width);
    for (std::ptrdiff_t row = 0; row < c.height(); ++row)
    {
        matrix.startVec(row);
        for (std::ptrdiff_t column = 0; column < c.width; ++column)
            if (const auto entry = c.rows[row][column])
                matrix.insertBack(row, column) = *entry;
    }
    matrix.finalize();
    const auto found = c.limit ? bg::sparse_assignment(matrix, c.aim, *c.limit, start)
                               : bg::sparse_assignment(matrix, c.aim, start);
    const exact_matchings all(c);
    BOOST_TEST_REQUIRE(found.feasible == (all.count() > 0));
    BOOST_TEST_REQUIRE((!found.feasible || all.has_rank(found.column_of, 0)));
    BOOST_TEST_REQUIRE((!found.feasible || all.has_total(found.column_of, found.total)));
    start = found;
}

/// Each round has a few of the huge magnitudes, and goes through edits and warm starts.
template <class Weight>
void check_huge_rounds(Weight small_unit, const std::vector<Weight>& huge, int rounds)
{
    using solver_type = bg::assignment_solver<Weight>;
    std::mt19937 random(1);
    const auto below = [&](auto bound) { return families::below(static_cast<int>(bound), random); };
    for (int round = 0; round < rounds; ++round)
    {
        std::vector<Weight> own(1 + round % 3 * below(3));
        for (Weight& value : own)
            value = huge[below(huge.size())] * (below(4) == 0 ? -1 : 1);
        const int share = 1 + below(7);
        const auto draw = [&]() -> std::optional<Weight> {
            if (below(10) < share)
                return own[below(own.size())];
            if (below(8) == 0)
                return std::nullopt;
            return small_unit * static_cast<Weight>(below(12) - 2);
        };
        huge_case<Weight> c{all_tasks[round % 7].aim, {}, 1 + below(4), {}};
        if (all_tasks[round % 7].limit)
            c.limit =
                below(2) == 0 ? draw().value_or(0) : own[0] * static_cast<Weight>(2 + below(2));
        const auto draw_row = [&](std::ptrdiff_t row) {
            c.rows[row].resize(c.width);
            std::vector<Weight> line;
            for (auto& entry : c.rows[row])
                line.push_back(c.given(entry = draw()));
            return line;
        };
        c.rows.resize(1 + below(4));
        for (std::ptrdiff_t row = 0; row < c.height(); ++row)
            draw_row(row);

        solver_type solver = c.limit ? solver_type(c.aim, *c.limit) : solver_type(c.aim);
        const auto entry = [&](auto row, auto column) { return c.given(c.rows[row][column]); };
        typename solver_type::start_type start;
        bool feasible = solver.solve(c.height(), c.width, entry);
        for (int step = 0; step < 6; ++step)
        {
            BOOST_TEST_CONTEXT("round " << round << ", step " << step << ":" << c)
            {
                check_against_exact(c, solver, feasible, random);
                check_sparse_against_exact(c, start);
            }
            for (int edits = 1 + below(3); edits > 0; --edits)
            {
                const int kind = below(4);
                const int row = below(c.height());
                const int column = below(c.width);
                if (kind == 0)
                    solver.set_row(row, draw_row(row));
                else if (kind == 1 && c.height() < 4)
                {
                    c.rows.emplace_back();
                    solver.add_row(draw_row(c.height() - 1));
                }
                else if (kind == 2 && c.height() > 1)
                {
                    c.rows.erase(c.rows.begin() + row);
                    solver.remove_row(row);
                }
                else
                    solver.set(row, column, c.given(c.rows[row][column] = draw()));
            }
            feasible =
                step == 3 ? solver.solve(c.height(), c.width, entry, start) : solver.resolve();
        }
    }
}

columns pairs_of(goal aim, const std::vector<std::vector<double>>& costs)
{
    bg::assignment_solver<double> solver(aim);
    solver.solve(costs);
    return solver.warm_start().column_of;
}
} // namespace

BOOST_AUTO_TEST_SUITE(huge_assignment_entries)

BOOST_AUTO_TEST_CASE(every_result_equals_exact_search)
{
    check_huge_rounds<double>(0.05, {1e9, 1e15, 2e15, 1e18, 1e30, 3e30, FLT_MAX, 1e100, 1e300},
                              140);
    // Close magnitudes have no stand-ins. The first need 128 bits, and the second 512.
    check_huge_rounds<double>(0.0625, {1e9, 1e9 + 0.0625, 1e9 + 0.25, 1.1e12, 1.3e12}, 70);
    check_huge_rounds<double>(0.05, {1.1e30, 1.3e30, 1.1e300, 1.3e300}, 70);
    check_huge_rounds<float>(0.0625F, {1e9F, 1e15F, 1e18F, 1e30F}, 35);
    check_huge_rounds<long double>(0.0625L, {1e15L, 1e18L, 1e30L, 1e300L}, 35);
    constexpr std::int64_t far = 1000000000000000;
    check_huge_rounds<std::int64_t>(1, {far, far + 1, far - 4, 20 * far}, 35);
}

/// The integer solver is exact, and powers of 1,000 order the sums of these entries alike.
BOOST_AUTO_TEST_CASE(large_matrices_equal_an_integer_problem)
{
    constexpr int size = 130;
    std::mt19937 random(2);
    for (int round = 0; round < 4; ++round)
    {
        Eigen::MatrixXd costs(size, size);
        Eigen::Matrix<std::int64_t, Eigen::Dynamic, Eigen::Dynamic> whole(size, size);
        for (int i = 0; i < size; ++i)
            for (int j = 0; j < size; ++j)
            {
                const int small = round < 2 ? families::below(900, random) : i * j / 20;
                const bool is_gated = (i < 30 && j >= 10) || families::below(3, random) == 0;
                const bool is_dearer = round % 2 == 1 && i < 15 && j >= 10;
                const int beside = round % 2 == 1 ? small : 0;
                costs(i, j) = is_dearer ? 1e30 : is_gated ? 1e14 + beside / 64.0 : small / 64.0;
                whole(i, j) = is_dearer ? 1000000000 : is_gated ? 1000000 + beside : small;
            }
        bg::assignment_solver<std::int64_t> exact;
        exact.solve(whole);
        const auto whole_total = [&](const columns& column_of) {
            std::int64_t total = 0;
            for (int i = 0; i < size; ++i)
                total += whole(i, column_of[i]);
            return total;
        };
        bg::assignment_solver<double> solver;
        solver.solve(costs);
        BOOST_TEST(whole_total(solver.warm_start().column_of) == exact.total());
        const Eigen::SparseMatrix<double> stored = (costs.array() + 1).matrix().sparseView();
        BOOST_TEST(whole_total(bg::sparse_assignment(stored).column_of) == exact.total());
    }
}

BOOST_AUTO_TEST_CASE(a_huge_entry_that_must_be_paired)
{
    for (const double m : {1e6, 1e7, 1e15, 1e18, 1e30})
        BOOST_TEST((pairs_of(goal::min_cost_assignment, {{0.05, m}, {0, m}}) == columns{1, 0}));
    bg::assignment_solver<double> s;
    s.solve(3, 3, [](auto i, auto j) { return i != j ? 1e30 : std::array{1e18, 0.25, -1e18}[i]; });
    BOOST_TEST(s.total() == 0.25);
}

BOOST_AUTO_TEST_CASE(a_huge_entry_and_a_line_left_out)
{
    using solver = bg::assignment_solver<double>;
    for (solver s :
         {solver(goal::min_cost_largest_matching), solver(goal::min_cost_assignment, 1e16)})
    {
        s.solve({{0.2, 1e15}, {0.1, 0.3}});
        BOOST_TEST(s.matching_without_column(1).total == 0.1);
        BOOST_TEST(s.totals_without_each_column()[1] == 0.1);
    }
}

BOOST_AUTO_TEST_CASE(the_largest_number_of_the_entries_type_forbids)
{
    bg::assignment_solver<float> s(goal::min_cost_largest_matching);
    s.solve({{1, FLT_MAX}, {2, FLT_MAX}});
    BOOST_TEST((s.warm_start().column_of == columns{0, bg::unassigned}));
    bg::assignment_solver<long double> wide(goal::max_weight_assignment);
    BOOST_TEST(!wide.solve(Eigen::Matrix2d{{1, -DBL_MAX}, {2, -DBL_MAX}}));
    Eigen::SparseMatrix<float> stored(1, 1);
    stored.insert(0, 0) = FLT_MAX;
    BOOST_TEST(!bg::sparse_assignment(stored).feasible);
}

BOOST_AUTO_TEST_CASE(a_far_limit_holds_through_edits)
{
    constexpr std::int64_t limit = -1000000000000000;
    bg::assignment_solver<std::int64_t> s(goal::min_cost_assignment, limit);
    s.solve({{0, 0}, {0, 0}});
    BOOST_TEST(s.row_duals()[0] == limit);
    s.set_row(0, {limit - 4, limit - 1});
    s.set(1, 0, limit - 1);
    s.resolve();
    BOOST_TEST((s.warm_start().column_of == columns{0, bg::unassigned}));
}

BOOST_AUTO_TEST_SUITE_END()
