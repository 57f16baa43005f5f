// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Makes the matching of an `incremental_assignment` optimal: from nothing, from a hint, or after
// edits.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_REPAIR_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_REPAIR_HPP

#include <boost/graph/assignment/dense/incremental_assignment.hpp>
#include <boost/graph/assignment/dense/matrix_samples.hpp>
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
        if (is_large() && !augment_while_quick(first_start_passes()))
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
            return conclude(finish_from(own));
        }
        adopt_pairs(hint);
        return repair();
    }

    bool repair()
    {
        m_state.shift_duals();
        if (!record_peak())
            return solve_by_searches();
        return conclude(is_large() && !augment_while_quick(first_start_passes())
                            ? finish_from_better_start()
                            : augment_all());
    }

private:
    static constexpr int least_sampled_rows = 16;
    static constexpr int least_large_rows = 128;
    /// With fewer, scanning a row takes little longer than scanning its shortlist.
    static constexpr int least_listed_columns = 800;
    /// From about here, a matrix outgrows the cache, and shortlists pay even where they are often
    /// renewed, or the start is good.
    static constexpr int least_uncached_rows = 1400;
    /// What each start costs, in passes over the matrix.
    static constexpr int shortlist_passes = 2;
    static constexpr int auction_passes = 40;
    static constexpr int listed_auction_passes = 6; // Of a matrix that outgrows the cache.
    static constexpr int few_lines = 8;
    static constexpr double auction_fineness = 8;

    int size(int side) const { return m_state.size(side); }

    bool is_large() const
    {
        return size(row_side) >= least_large_rows && size(row_side) <= size(column_side)
               && static_cast<double>(m_state.largest_gain()) < highest_score<double>() / 0x1p100;
    }

    bool suits_shortlists() const { return size(column_side) >= least_listed_columns; }

    bool outgrows_cache() const { return is_large() && size(row_side) >= least_uncached_rows; }
    int first_start_passes() const
    {
        return suits_shortlists() ? shortlist_passes : auction_passes / 2;
    }

    /// What a free row gains, for the starts.
    double least_profit() const
    {
        return m_state.is_complete() ? -row_market::infinite
                                     : static_cast<double>(m_matching.floor(row_side));
    }

    int unsettled_rows() const
    {
        int count = 0;
        for (int row = 0; row < size(row_side); ++row)
            count += m_matching.is_unsettled(row_side, row) ? 1 : 0;
        return count;
    }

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
        if (!m_state.is_square())
            return;
        reduce_columns();
        if (size(row_side) >= least_sampled_rows && duals_split_ties(m_gains, m_matching))
            m_state.reset();
    }

    bool augment_all()
    {
        for (const int side : {m_state.leading_side(), opposite(m_state.leading_side())})
        {
            // Columns are slow to read, so many searches from them are worth a mirror.
            const std::uint64_t scans_worth_a_mirror = m_matching.scans() + size(column_side);
            for (int line = 0; line < size(side); ++line)
            {
                if (!m_matching.is_unsettled(side, line))
                    continue;
                if (side == column_side && m_matching.scans() > scans_worth_a_mirror && is_large()
                    && !m_gains.is_mirrored())
                    m_gains.mirror();
                if (!augment(side, line))
                    return false;
            }
        }
        return true;
    }

    /// Augments from the rows. Returns false once it seems better to pay `passes` over the matrix
    /// for another start: the latest searches foretell more than that. A few long searches may
    /// mislead, so the closer the call, the longer it waits.
    bool augment_while_quick(int passes)
    {
        const double rows = size(row_side);
        const std::uint64_t first_scan = m_matching.scans();
        int waiting = unsettled_rows();
        double judged = 0; // The passes that were spent at the last forecast,
        int searches = 0;  // and the searches since.
        for (int row = 0; row < size(row_side) && waiting > few_lines; ++row)
        {
            if (!m_matching.is_unsettled(row_side, row))
                continue;
            const double spent = static_cast<double>(m_matching.scans() - first_scan) / rows;
            if (spent > judged + 0.5 + passes / 32.0)
            {
                const double forecast = (spent - judged) / searches * waiting;
                if (forecast > passes && 4 * forecast * spent > passes * passes)
                    return false;
                judged = spent;
                searches = 0;
            }
            if (!m_matching.augment(m_gains, row_side, row))
                break;
            --waiting;
            ++searches;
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
        if (const auto sorted = size(row_side) == size(column_side)
                                    ? sorted_start(m_gains, Exact, largest_price, least_profit())
                                    : std::nullopt)
        {
            adopt(converted<Score>(*sorted));
            if (augment_while_quick(first_start_passes()))
                return augment_all();
        }
        return finish_from(present_start());
    }

    /// Shortlists keep what the searches have done. An auction begins anew, and so comes last. It
    /// is cheap where the shortlists served most rows, and dear where they did not.
    bool finish_from(const assignment_hint<Score>& start)
    {
        int passes = auction_passes;
        bool bids_from_lists = false;
        if (suits_shortlists())
        {
            const auto waiting = std::count(start.column_of.begin(), start.column_of.end(), none);
            int tied = 0;
            improve(start, [&](row_market& market, assignment_hint<double>& hint) {
                tied = shortlist_solver(market).search(hint);
            });
            const int left = unsettled_rows();
            const bool lists_serve = 4 * left < waiting;
            bids_from_lists = 2 * tied < left && (lists_serve || outgrows_cache());
            if (!bids_from_lists || !lists_serve)
                passes = 2 * auction_passes;
            else if (outgrows_cache())
                passes = listed_auction_passes;
        }
        if (!augment_while_quick(passes))
            improve(present_start(), [&](row_market& market, assignment_hint<double>& hint) {
                if (bids_from_lists)
                    shortlist_solver(market).sell_and_search(hint);
                else
                    hold_auction(market, auction_fineness, hint);
            });
        return augment_all();
    }

    /// Keeps the present duals if those of the hint are too large.
    void adopt(const assignment_hint<Score>& hint)
    {
        const assignment_hint<Score> chosen = is_usable(hint) ? hint : present_start();
        adopt_column_duals(chosen);
        adopt_pairs(chosen);
        // An auction leaves lines that are alike with duals that differ a little, so that hardly
        // any of their pairs is tight. The least feasible duals are equal again.
        int lost = 0;
        for (int row = 0; row < size(row_side); ++row)
            lost += chosen.column_of[row] != m_matching.mate(row_side, row) ? 1 : 0;
        if (lost > size(row_side) / 8)
        {
            m_matching.price_columns(m_gains);
            for (int row = 0; row < size(row_side); ++row)
                pair_if_tight(row, chosen.column_of[row]);
        }
        m_state.shift_duals();
        record_peak();
    }

    /// Adopts what `method(market, hint)` makes of a start. It computes in `double`, which is close
    /// enough for that.
    template <class Method>
    void improve(const assignment_hint<Score>& start, Method method)
    {
        assignment_hint<double> hint = converted<double>(start);
        const auto improve_on = [&](const gain_matrix<double>& gains) {
            row_market market(gains, least_profit(), Exact);
            method(market, hint);
        };
        if constexpr (std::is_same_v<Score, double>)
            improve_on(m_gains);
        else
            improve_on(rounded_gains());
        adopt(converted<Score>(hint));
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
            if (row < static_cast<int>(hint.column_of.size()))
                pair_if_tight(row, hint.column_of[row]);
        }
    }

    void pair_if_tight(int row, int column)
    {
        if (column != none && m_matching.mate(column_side, column) == none
            && m_gains(row)[column] != matching_type::forbidden
            && is_tight_pair<Exact>(m_matching.dual(row_side, row),
                                    m_matching.dual(column_side, column), m_gains(row)[column]))
            m_matching.match(row_side, row, column);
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
