// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Makes the matching of an `incremental_assignment` optimal: from nothing, from a hint, or after
// edits.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_REPAIR_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_REPAIR_HPP

#include <boost/graph/assignment/dense/incremental_assignment.hpp>
#include <boost/graph/assignment/dense/shortlist_solver.hpp>
#include <boost/graph/assignment/dense/sorted_start.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The dense searches have the last word, and settle small or easy problems alone. Where they would
/// read a large matrix many times, a sorted start, an auction or shortlists first bring them close.
/// Each public function returns whether the problem is feasible.
template <class Score, bool Exact>
class assignment_repair
{
    using state_type = incremental_assignment<Score, Exact>;
    using matching_type = typename state_type::matching_type;

public:
    explicit assignment_repair(state_type& state)
        : m_state(state), m_gains(state.m_gains), m_matching(state.m_matching)
    {
    }

    bool solve()
    {
        start_from_nothing();
        if (is_large() && !augment_while_quick())
            return conclude(finish_from_better_start());
        return conclude_cold();
    }

    bool solve(const assignment_hint<Score>& hint)
    {
        if (!is_usable(hint))
            return solve();
        adopt_column_duals(hint);
        if (outgrows_cache())
        {
            assignment_hint<Score> own = present_start();
            std::copy_n(hint.column_of.begin(), hint.column_of.size(), own.column_of.begin());
            adopt(improved(own));
            return conclude(augment_all());
        }
        adopt_pairs(hint);
        return repair();
    }

    bool repair()
    {
        m_state.shift_duals();
        if (!record_peak())
            return solve_by_searches();
        return conclude(is_large() && !augment_while_quick() ? finish_from_better_start()
                                                             : augment_all());
    }

private:
    static constexpr int least_large_rows = 128;
    /// From about here, a matrix outgrows the cache, and shortlists pay even for easy costs.
    static constexpr int least_uncached_rows = 1400;
    static constexpr double auction_fineness = 8;

    int size(int side) const { return m_state.size(side); }

    bool is_large() const
    {
        return size(row_side) >= least_large_rows && size(row_side) <= size(column_side)
               && static_cast<double>(m_state.largest_gain()) < highest_score<double>() / 0x1p100;
    }

    bool outgrows_cache() const { return is_large() && size(row_side) >= least_uncached_rows; }

    static bool is_usable(const assignment_hint<Score>& hint)
    {
        for (const int side : both_sides)
            for (const Score dual : hint.duals[side])
                if (!(magnitude(dual) <= state_type::capacity))
                    return false;
        return true;
    }

    /// Starts afresh if the duals have grown too large for the precision of the scores.
    bool conclude(bool feasible)
    {
        return !record_peak() || (feasible && has_lost_precision()) ? solve_by_searches()
                                                                    : feasible;
    }

    bool solve_by_searches()
    {
        if constexpr (!Exact)
            if (m_state.is_edited())
                m_state.measure_gains();
        start_from_nothing();
        return conclude_cold();
    }

    /// Going on after a failure leaves a largest matching, from which edits are repaired quickly.
    bool conclude_cold()
    {
        bool feasible = true;
        const int side = m_state.leading_side();
        for (int line = 0; line < size(side); ++line)
            if (m_matching.mate(side, line) == none)
                feasible &= m_matching.augment(m_gains, side, line);
        record_peak();
        return feasible;
    }

    /// Every row's dual is left above its floor, though not yet feasible.
    void start_from_nothing()
    {
        m_state.reset();
        m_state.m_peak = 0;
        for (int row = 0; !m_state.is_complete() && row < size(row_side); ++row)
            m_matching.set_dual(row_side, row, state_type::capacity);
        if (m_state.is_square())
            reduce_columns();
    }

    bool augment_all()
    {
        for (const int side : {m_state.leading_side(), opposite(m_state.leading_side())})
            for (int line = 0; line < size(side); ++line)
                if (m_matching.is_unsettled(side, line) && !augment(side, line))
                    return false;
        return true;
    }

    /// Augments from the rows. Returns false once it seems better to seek another start.
    bool augment_while_quick()
    {
        constexpr int few = 8;
        int waiting = 0;
        for (int row = 0; row < size(row_side); ++row)
            waiting += m_matching.is_unsettled(row_side, row) ? 1 : 0;
        // A smaller matrix needs one only if the first half of the searches is slow already, so
        // that the time is heading for its cubic worst case.
        const int watched_until = outgrows_cache() ? few : std::max(few, waiting / 2);
        const std::uint64_t most_scans =
            m_matching.scans() + std::uint64_t(outgrows_cache() ? 1 : 8) * size(row_side);
        for (int row = 0; row < size(row_side) && waiting > watched_until; ++row)
            if (m_matching.is_unsettled(row_side, row))
            {
                if (m_matching.scans() > most_scans)
                    return false;
                if (!m_matching.augment(m_gains, row_side, row))
                    break;
                --waiting;
            }
        return true;
    }

    assignment_hint<Score> present_start() const
    {
        assignment_hint<Score> hint;
        for (int column = 0; column < size(column_side); ++column)
            hint.duals[column_side].push_back(m_matching.dual(column_side, column));
        for (int row = 0; row < size(row_side); ++row)
            hint.column_of.push_back(m_matching.mate(row_side, row));
        return hint;
    }

    bool finish_from_better_start()
    {
        const double largest_price =
            Exact ? static_cast<double>(state_type::capacity) : highest_score<double>();
        if (const auto sorted =
                m_state.is_square() ? sorted_start(m_gains, Exact, largest_price) : std::nullopt)
        {
            adopt(converted<Score>(*sorted));
            if (augment_while_quick())
                return augment_all();
        }
        adopt(improved(present_start()));
        return augment_all();
    }

    /// Keeps the present duals if those of the hint are too large.
    void adopt(const assignment_hint<Score>& hint)
    {
        const assignment_hint<Score> chosen = is_usable(hint) ? hint : present_start();
        adopt_column_duals(chosen);
        adopt_pairs(chosen);
        m_state.shift_duals();
        record_peak();
    }

    /// This computes in `double`, which is close enough for a start.
    assignment_hint<Score> improved(const assignment_hint<Score>& start) const
    {
        assignment_hint<double> hint = converted<double>(start);
        const auto improve_on = [&](const gain_matrix<double>& gains) {
            const double floor = m_state.is_complete()
                                     ? -row_market::infinite
                                     : static_cast<double>(m_matching.floor(row_side));
            row_market market(gains, floor, Exact);
            if (outgrows_cache())
                shortlist_solver(market).improve(hint);
            else
                hold_auction(market, auction_fineness, hint);
        };
        if constexpr (std::is_same_v<Score, double>)
            improve_on(m_gains);
        else
            improve_on(rounded_gains());
        return converted<Score>(hint);
    }

    gain_matrix<double> rounded_gains() const
    {
        gain_matrix<double> rounded(size(row_side), size(column_side));
        for (int row = 0; row < size(row_side); ++row)
            std::transform(m_gains(row), m_gains(row) + size(column_side), rounded(row),
                           [](Score gain) {
                               return gain == matching_type::forbidden ? -row_market::infinite
                                                                       : static_cast<double>(gain);
                           });
        return rounded;
    }

    /// With one free column left, a search from the row alone visits about half of all rows, and
    /// one from both ends a few times the square root. That needs columns which are quick to read,
    /// so it begins once such repairs have cost as much as mirroring the matrix does.
    bool augment(int side, int line)
    {
        constexpr int least_columns = 64;
        constexpr int repairs_worth_a_mirror = 16;
        int target = none;
        int free = 0;
        for (int column = 0; side == row_side && free < 2 && column < size(column_side); ++column)
            if (m_matching.mate(column_side, column) == none && free++ == 0)
                target = column;
        if (free != 1 || size(column_side) < least_columns
            || (!m_gains.is_mirrored() && ++m_state.m_lone_repairs < repairs_worth_a_mirror))
            return m_matching.augment(m_gains, side, line);
        if (!m_gains.is_mirrored())
            m_gains.mirror();
        return m_matching.augment_towards(
            m_gains, row_side, line, target,
            static_cast<std::size_t>(2 * std::sqrt(size(column_side))));
    }

    /// Gives each column its best gain as its dual, so that most rows find a free column at once.
    /// Where a scan is mostly overhead, the column also takes that gain's row if it is free.
    void reduce_columns()
    {
        constexpr int strip = 2048;
        constexpr int most_paired = 64;
        const bool pairs_up = size(row_side) <= most_paired;
        Score best[strip];
        Score best_row[most_paired];
        for (int first = 0; first < size(column_side); first += strip)
        {
            const int count = std::min(strip, size(column_side) - first);
            m_kernels.column_maxima(m_gains(0) + first, m_gains.stride(), size(row_side), count,
                                    best, pairs_up ? best_row : nullptr);
            for (int j = 0; j < count; ++j)
            {
                if (best[j] == matching_type::forbidden)
                    continue;
                m_matching.set_dual(column_side, first + j, best[j]);
                if (!pairs_up)
                    continue;
                const auto row = static_cast<int>(static_cast<std::int64_t>(best_row[j]));
                if (m_matching.mate(row_side, row) == none)
                    m_matching.match(row_side, row, j);
            }
        }
    }

    /// The rows' duals follow from these, and matter only to columns that the hint lacks.
    void adopt_column_duals(const assignment_hint<Score>& hint)
    {
        m_state.reset();
        const auto& [row_duals, column_duals] = hint.duals;
        for (int row = 0; row < size(row_side); ++row)
            m_matching.set_dual(row_side, row,
                                row < static_cast<int>(row_duals.size()) ? row_duals[row]
                                                                         : matching_type::infinite);
        for (int column = 0; column < size(column_side); ++column)
        {
            if (column >= static_cast<int>(column_duals.size()))
                m_matching.price(m_gains, column_side, column);
            else if (column_duals[column] > 0 || !m_matching.is_optional(column_side))
                m_matching.set_dual(column_side, column, column_duals[column]);
        }
        for (int row = 0; row < size(row_side); ++row)
            m_matching.set_dual(row_side, row, 0);
        m_state.m_peak = 0;
        record_peak();
    }

    void adopt_pairs(const assignment_hint<Score>& hint)
    {
        for (int row = 0; row < size(row_side); ++row)
        {
            m_matching.price(m_gains, row_side, row);
            const int column =
                row < static_cast<int>(hint.column_of.size()) ? hint.column_of[row] : none;
            if (column != none && m_matching.mate(column_side, column) == none
                && m_gains(row)[column] != matching_type::forbidden
                && is_tight_pair<Exact>(m_matching.dual(row_side, row),
                                        m_matching.dual(column_side, column), m_gains(row)[column]))
                m_matching.match(row_side, row, column);
        }
    }

    /// Returns whether the duals are within the capacity.
    bool record_peak()
    {
        m_state.m_peak = std::max(m_state.m_peak, m_matching.largest_dual());
        return m_state.m_peak <= state_type::capacity;
    }

    /// Duals carry the rounding of the largest value they ever had. That is too coarse if it dwarfs
    /// both the total and the smallest gain, as after a poor start or once a huge gain has gone.
    bool has_lost_precision() const
    {
        if constexpr (Exact)
            return false;
        else
        {
            const Score coarse = m_state.m_peak / magnitude_range<Score>::margin;
            const Score floor = magnitude(m_matching.floor(row_side)); // The gain of a free row.
            return ((floor != 0 && floor < coarse) || m_state.range().smallest < coarse)
                   && m_state.paired_magnitudes(m_matching).sum < coarse;
        }
    }

    state_type& m_state;
    gain_matrix<Score>& m_gains;
    matching_type& m_matching;
    solver_kernels<Score> m_kernels;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
