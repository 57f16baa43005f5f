// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Small assignment problems: a search through all matchings, and the dual certificate.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_ASSIGNMENT_CASE_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_ASSIGNMENT_CASE_HPP

#include "generators/tree_families.hpp"
#include "support/checks.hpp"

#include <boost/graph/assignment_solver.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>
#include <set>
#include <vector>

namespace support
{
namespace bg = boost::graph;

using goal = bg::assignment_goal;
using columns = std::vector<std::ptrdiff_t>;

/// A goal, with or without a cost limit.
struct task
{
    goal aim;
    std::optional<int> limit;
};

inline const std::vector<task> all_tasks{
    {goal::max_weight_matching, {}},      {goal::max_weight_assignment, {}},
    {goal::min_cost_assignment, {}},      {goal::min_cost_largest_matching, {}},
    {goal::min_cost_assignment, 2},       {goal::min_cost_assignment, 0},
    {goal::min_cost_largest_matching, 20}};

/// Entries are small integers, which a solver is given times a scale.
struct assignment_case
{
    static constexpr int hole = 1 << 30;

    goal aim;
    Eigen::MatrixXi entries;
    std::optional<int> limit = {};

    int sign() const
    {
        return aim == goal::max_weight_matching || aim == goal::max_weight_assignment ? 1 : -1;
    }
    bool is_largest() const { return aim == goal::min_cost_largest_matching && !limit; }
    bool is_complete() const
    {
        return !limit && (aim == goal::min_cost_assignment || aim == goal::max_weight_assignment);
    }
    bool allows(Eigen::Index row, Eigen::Index column) const
    {
        return entries(row, column) < limit.value_or(hole);
    }

    template <class Weight>
    bg::assignment_solver<Weight> make_solver(Weight scale) const
    {
        return limit ? bg::assignment_solver<Weight>(aim, convert(*limit, scale))
                     : bg::assignment_solver<Weight>(aim);
    }

    template <class Weight>
    Weight convert(int entry, Weight scale) const
    {
        if (entry != hole)
            return static_cast<Weight>(entry) * scale;
        return sign() < 0 ? bg::forbidden_cost<Weight> : bg::forbidden_weight<Weight>;
    }

    template <class Weight>
    auto scaled(const Eigen::MatrixXi& part, Weight scale) const
    {
        Eigen::Matrix<Weight, Eigen::Dynamic, Eigen::Dynamic> made(part.rows(), part.cols());
        for (Eigen::Index i = 0; i < part.size(); ++i)
            made.data()[i] = convert(part.data()[i], scale);
        return made;
    }

    /// Axis 0 is the rows.
    assignment_case without(int axis, Eigen::Index line) const
    {
        Eigen::MatrixXi rest(entries.rows() - (axis == 0), entries.cols() - (axis == 1));
        for (Eigen::Index i = 0; i < rest.rows(); ++i)
            for (Eigen::Index j = 0; j < rest.cols(); ++j)
                rest(i, j) = entries(i + (axis == 0 && i >= line), j + (axis == 1 && j >= line));
        return {aim, rest, limit};
    }

    /// Nothing if a pair is forbidden, a column is used twice, or there are not `pairs` of them.
    std::optional<int> total_of(const columns& column_of, Eigen::Index pairs) const
    {
        std::set<std::ptrdiff_t> used;
        int total = 0;
        for (Eigen::Index row = 0; row < entries.rows(); ++row)
            if (const std::ptrdiff_t column = column_of.at(row); column != bg::unassigned)
            {
                if (!used.insert(column).second || !allows(row, column))
                    return std::nullopt;
                total += entries(row, column);
            }
        if (is_complete() && static_cast<Eigen::Index>(used.size()) != pairs)
            return std::nullopt;
        return total;
    }

    Eigen::Index pairs() const { return std::min(entries.rows(), entries.cols()); }

    static int pairs_in(const columns& column_of)
    {
        return static_cast<int>(column_of.size()
                                - std::count(column_of.begin(), column_of.end(), bg::unassigned));
    }

    /// What the goal maximises, for a valid matching. It ignores which side is the smaller.
    std::int64_t merit(const columns& column_of) const
    {
        const std::int64_t per_pair = is_largest() ? hole : limit.value_or(0);
        return per_pair * pairs_in(column_of)
               + sign() * total_of(column_of, pairs_in(column_of)).value();
    }
};

struct exhaustive_matchings
{
    explicit exhaustive_matchings(const assignment_case& c)
    {
        columns column_of;
        extend(c, column_of, 0);
        if (admitted.empty())
            return;
        const auto& [best, first] = *admitted.rbegin();
        total = c.total_of(first, c.pairs());
        while (c.is_largest() && c.pairs_in(admitted.begin()->second) < c.pairs_in(first))
            admitted.erase(admitted.begin());
        for (const auto& [merit, own] : admitted)
            if (merit == best)
                optima.insert(own);
    }

    std::optional<int> total; // Under a cost limit, optima may differ in it.
    std::set<columns> optima;
    std::set<std::pair<std::int64_t, columns>> admitted; // With their merits.

private:
    void extend(const assignment_case& c, columns& column_of, unsigned used)
    {
        const auto row = static_cast<Eigen::Index>(column_of.size());
        if (row == c.entries.rows())
        {
            if (!c.is_complete() || c.pairs_in(column_of) == c.pairs())
                admitted.emplace(c.merit(column_of), column_of);
            return;
        }
        for (std::ptrdiff_t column = bg::unassigned; column < c.entries.cols(); ++column)
        {
            const unsigned bit = column == bg::unassigned ? 0 : 1U << column;
            column_of.push_back(column);
            if (bit == 0 || ((used & bit) == 0 && c.allows(row, column)))
                extend(c, column_of, used | bit);
            column_of.pop_back();
        }
    }
};

/// Whether a value, in the solver's scale, is the given small integer.
template <class Total, class Weight>
bool is_scaled(Total value, int expected, Weight scale)
{
    if constexpr (std::is_integral_v<Total>)
        return value == Total(expected) * scale;
    else
        return std::abs(value / scale - expected) < 1e-7;
}

/// Whether a matching could have one more pair.
inline bool can_grow(const assignment_case& c, const columns& column_of)
{
    std::vector<std::ptrdiff_t> row_of(c.entries.cols(), bg::unassigned);
    std::vector<std::ptrdiff_t> reached;
    for (Eigen::Index row = 0; row < c.entries.rows(); ++row)
        if (column_of[row] == bg::unassigned)
            reached.push_back(row);
        else
            row_of[column_of[row]] = row;
    std::vector<bool> is_seen(row_of.size());
    for (std::size_t next = 0; next < reached.size(); ++next)
        for (Eigen::Index column = 0; column < c.entries.cols(); ++column)
            if (!is_seen[column] && c.allows(reached[next], column))
            {
                if (row_of[column] == bg::unassigned)
                    return true;
                is_seen[column] = true;
                reached.push_back(row_of[column]);
            }
    return false;
}

/// Checks the conditions of doc/assignment_solver.md, which prove a matching optimal.
template <class Total, class Weight>
bool is_certified(const assignment_case& c, const bg::assignment_start<Total>& found, Total total,
                  Weight scale)
{
    const std::optional<int> sum = c.total_of(found.column_of, c.pairs());
    if (!sum || !is_scaled(total, *sum, scale))
        return false;
    const Total noise = std::is_integral_v<Total> ? 0 : static_cast<Total>(1e-7 * scale);
    const auto gain = [&](int entry) { return c.sign() * entry * static_cast<Total>(scale); };
    const Eigen::Index rows = c.entries.rows();
    const Eigen::Index cols = c.entries.cols();
    const Total* const u = found.row_duals.data();
    const Total* const v = found.column_duals.data();

    // The dual of an unpaired row, as a gain.
    const bool has_floor = c.limit || c.is_largest();
    Total floor = 0;
    for (Eigen::Index i = 0; has_floor && i < rows; ++i)
        floor = i == 0 ? -u[i] : std::min(floor, -u[i]);
    bool valid = true;
    if (has_floor && c.limit && can_grow(c, found.column_of))
        valid = std::abs(floor - gain(*c.limit)) <= noise;
    else if (has_floor)
        valid = !can_grow(c, found.column_of)
                && (!c.limit || rows == 0 || floor >= gain(*c.limit) - noise);

    std::vector<bool> is_paired(cols);
    for (Eigen::Index i = 0; i < rows; ++i)
    {
        const Total excess = c.sign() * u[i] - floor;
        valid = valid && (excess >= -noise || (c.is_complete() && rows <= cols));
        if (found.column_of[i] == bg::unassigned)
            valid = valid && excess <= noise;
        else
            is_paired[found.column_of[i]] = true;
        for (Eigen::Index j = 0; j < cols; ++j)
            if (const int entry = c.entries.data()[j * rows + i]; entry < c.limit.value_or(c.hole))
            {
                const Total slack = c.sign() * (u[i] + v[j]) - gain(entry);
                valid = valid && slack >= -noise && (found.column_of[i] != j || slack <= noise);
            }
    }
    for (Eigen::Index j = 0; j < cols; ++j)
        valid = valid && (c.sign() * v[j] >= -noise || (c.is_complete() && cols <= rows))
                && (is_paired[j] || c.sign() * v[j] <= noise);
    return valid;
}

template <class Weight>
bool is_certified(const assignment_case& c, const bg::assignment_solver<Weight>& solver,
                  Weight scale)
{
    const auto found = solver.warm_start();
    bool valid =
        found.row_duals == solver.row_duals() && found.column_duals == solver.column_duals();
    for (Eigen::Index row = 0; row < solver.rows(); ++row)
    {
        const std::ptrdiff_t column = solver.column_of(row);
        valid = valid && column == found.column_of[row]
                && (column == bg::unassigned || solver.row_of(column) == row);
    }
    return valid && is_certified(c, found, solver.total(), scale);
}

/// Whether the longer list lies on a side that must be paired fully, and the shorter one holds all
/// of its partners and has one line fewer. That proves the case infeasible.
inline bool is_conflict(const assignment_case& c, const bg::assignment_conflict& found)
{
    const bool by_rows = c.entries.rows() <= c.entries.cols();
    const columns& many = by_rows ? found.rows : found.columns;
    std::set<std::ptrdiff_t> partners;
    for (const std::ptrdiff_t line : many)
        for (Eigen::Index other = 0; other < std::max(c.entries.rows(), c.entries.cols()); ++other)
            if (by_rows ? c.allows(line, other) : c.allows(other, line))
                partners.insert(other);
    return c.is_complete() && std::set(many.begin(), many.end()).size() == partners.size() + 1
           && columns(partners.begin(), partners.end()) == (by_rows ? found.columns : found.rows);
}

/// Makes a share of the entries forbidden: `holes` in ten.
inline Eigen::MatrixXi random_entries(Eigen::Index rows, Eigen::Index columns, int values,
                                      int holes, std::mt19937& random)
{
    Eigen::MatrixXi drawn(rows, columns);
    std::generate_n(drawn.data(), drawn.size(), [&] {
        return families::below(10, random) < holes ? assignment_case::hole
                                                   : families::below(values, random) - values / 4;
    });
    return drawn;
}
} // namespace support

#endif
