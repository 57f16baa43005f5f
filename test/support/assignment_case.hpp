// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Small assignment problems: a search through all matchings, and the dual certificate.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_ASSIGNMENT_CASE_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_ASSIGNMENT_CASE_HPP

#include "benchmark/tree_families.hpp"
#include "support/checks.hpp"

#include <boost/graph/assignment_solver.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <vector>

namespace support
{
namespace bg = boost::graph;

using goal = bg::assignment_goal;
using columns = std::vector<std::ptrdiff_t>;

inline constexpr goal all_goals[] = {goal::max_weight_matching, goal::max_weight_assignment,
                                     goal::min_cost_assignment};

/// Entries are small integers, which a solver is given times a scale.
struct assignment_case
{
    static constexpr int hole = 1 << 30;

    goal aim;
    Eigen::MatrixXi entries;

    int sign() const { return aim == goal::min_cost_assignment ? -1 : 1; }

    template <class Weight>
    Weight convert(int entry, Weight scale) const
    {
        if (entry != hole)
            return static_cast<Weight>(entry) * scale;
        return sign() < 0 ? bg::forbidden_cost<Weight> : bg::forbidden_weight<Weight>;
    }

    template <class Weight, class Part>
    auto scaled(const Part& part, Weight scale) const
    {
        return part.unaryExpr([this, scale](int entry) { return convert(entry, scale); }).eval();
    }

    /// Axis 0 is the rows.
    assignment_case without(int axis, Eigen::Index line) const
    {
        std::vector<Eigen::Index> kept;
        for (Eigen::Index i = 0; i < (axis == 0 ? entries.rows() : entries.cols()); ++i)
            if (i != line)
                kept.push_back(i);
        return {aim, axis == 0 ? Eigen::MatrixXi(entries(kept, Eigen::all))
                               : Eigen::MatrixXi(entries(Eigen::all, kept))};
    }

    /// Nothing if a pair is forbidden, a column is used twice, or there are not `pairs` of them.
    std::optional<int> total_of(const columns& column_of, Eigen::Index pairs) const
    {
        std::set<std::ptrdiff_t> used;
        int total = 0;
        for (Eigen::Index row = 0; row < entries.rows(); ++row)
            if (const std::ptrdiff_t column = column_of.at(row); column != bg::unassigned)
            {
                if (!used.insert(column).second || entries(row, column) == hole)
                    return std::nullopt;
                total += entries(row, column);
            }
        if (aim != goal::max_weight_matching && static_cast<Eigen::Index>(used.size()) != pairs)
            return std::nullopt;
        return total;
    }

    Eigen::Index pairs() const { return std::min(entries.rows(), entries.cols()); }
};

struct exhaustive_matchings
{
    explicit exhaustive_matchings(const assignment_case& c)
    {
        columns column_of;
        extend(c, column_of, 0);
    }

    std::optional<int> total;
    std::set<columns> optima;

private:
    void extend(const assignment_case& c, columns& column_of, unsigned used)
    {
        if (static_cast<Eigen::Index>(column_of.size()) == c.entries.rows())
        {
            const std::optional<int> own = c.total_of(column_of, c.pairs());
            if (own && (!total || *own * c.sign() > *total * c.sign()))
            {
                total = own;
                optima.clear();
            }
            if (own && own == total)
                optima.insert(column_of);
            return;
        }
        for (std::ptrdiff_t column = bg::unassigned; column < c.entries.cols(); ++column)
        {
            const unsigned bit = column == bg::unassigned ? 0 : 1U << column;
            column_of.push_back(column);
            if ((used & bit) == 0)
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

/// Feasible duals that add up to the total of a valid matching prove it optimal.
template <class Weight>
bool is_certified(const assignment_case& c, const bg::assignment_solver<Weight>& solver,
                  Weight scale)
{
    const std::optional<int> total = c.total_of(solver.warm_start().column_of, c.pairs());
    const auto& u = solver.row_duals();
    const auto& v = solver.column_duals();
    const auto is_at_least = [&](auto dual, int bound) {
        const auto excess = (dual - bound * static_cast<decltype(dual)>(scale)) * c.sign();
        return static_cast<double>(excess)
               >= (std::is_integral_v<Weight> ? 0 : -1e-7 * static_cast<double>(scale));
    };
    bool valid = total && is_scaled(solver.total(), *total, scale)
                 && is_scaled(u.sum() + v.sum(), *total, scale);
    const bool any = c.aim == goal::max_weight_matching;
    for (Eigen::Index j = 0; j < v.size(); ++j)
        valid = valid && (!(any || v.size() > u.size()) || is_at_least(v[j], 0));
    for (Eigen::Index i = 0; i < u.size(); ++i)
    {
        const std::ptrdiff_t column = solver.column_of(i);
        valid = valid && (column == bg::unassigned || solver.row_of(column) == i)
                && (!(any || u.size() > v.size()) || is_at_least(u[i], 0));
        for (Eigen::Index j = 0; j < v.size(); ++j)
            valid = valid
                    && (c.entries(i, j) == assignment_case::hole
                        || is_at_least(u[i] + v[j], c.entries(i, j)));
    }
    return valid;
}
} // namespace support

#endif
