// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Makes the matching of an `incremental_assignment` optimal: from nothing, from a hint, or after
// edits.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_REPAIR_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_ASSIGNMENT_REPAIR_HPP

#include <boost/graph/assignment/dense/first_duals.hpp>
#include <boost/graph/assignment/dense/incremental_assignment.hpp>
#include <boost/graph/assignment/dense/matrix_samples.hpp>
#include <boost/graph/assignment/dense/shortlist_solver.hpp>
#include <boost/graph/assignment/dense/sorted_start.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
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
        if constexpr (std::is_same_v<Score, double>)
            if (size(row_side) >= least_bidding_rows && size(row_side) <= size(column_side))
            {
                m_refused_bids = bid_while_it_pays(m_gains, m_matching);
                m_has_bid = true;
            }
        if (is_large() && !augment_while_quick(first_start_passes()))
        {
            find_better_start();
            return conclude(augment_all());
        }
        return conclude_cold();
    }

    bool solve(const assignment_hint<Score>& hint)
    {
        if (!state_type::can_adopt(hint))
            return solve();
        m_state.adopt_column_duals(hint);
        if (suits_shortlists())
        {
            assignment_hint<double> own = present_start();
            std::copy_n(hint.column_of.begin(), hint.column_of.size(), own.column_of.begin());
            improve_on(std::move(own));
            return conclude(augment_all());
        }
        m_state.adopt_pairs(hint.column_of);
        return repair();
    }

    bool repair()
    {
        m_state.shift_duals();
        if (!m_state.record_peak())
            return solve_by_searches();
        if (is_large() && !augment_while_quick(first_start_passes()))
            find_better_start();
        return conclude(augment_all(&assignment_repair::augment_after_edit));
    }

private:
    static constexpr int least_sampled_rows = 16;
    /// Below this, bids cost more than the searches that they save.
    static constexpr int least_bidding_rows = 32;
    static constexpr int least_large_rows = 128;
    /// From about here, a matrix outgrows the cache, and shortlists pay even where they are often
    /// renewed, or the start is good.
    static constexpr int least_listed_rows = 1200;
    /// What each start costs, in passes over the matrix.
    static constexpr int shortlist_passes = 2;
    static constexpr int auction_passes = 40;
    static constexpr int listed_auction_passes = 6;
    static constexpr int few_lines = 8;
    static constexpr double auction_fineness = 8;

    int size(int side) const { return m_state.size(side); }

    bool is_large() const
    {
        return size(row_side) >= least_large_rows && size(row_side) <= size(column_side)
               && static_cast<double>(m_state.largest_gain()) < highest_score<double>() / 0x1p100;
    }

    bool suits_shortlists() const { return is_large() && size(row_side) >= least_listed_rows; }

    /// The sorted start reads a fixed number of lines, so it is cheap beside a large matrix.
    int first_start_passes() const { return std::max(shortlist_passes, 2500 / size(row_side)); }

    /// What a free row gains, for the starts.
    double least_profit() const
    {
        return m_state.is_complete() ? -row_market::infinite
                                     : static_cast<double>(m_matching.floor(row_side));
    }

    /// Starts afresh if the duals have grown too large for the precision of the scores.
    bool conclude(bool feasible)
    {
        const bool is_precise =
            m_state.record_peak() && !(feasible && m_state.has_lost_precision());
        return is_precise ? feasible : solve_by_searches();
    }

    BOOST_GRAPH_NOINLINE bool solve_by_searches()
    {
        if constexpr (!Exact)
            if (m_state.is_edited())
                m_state.measure_gains();
        start_from_nothing();
        return conclude_cold();
    }

    /// Going on after a failure leaves a largest matching, from which edits are repaired quickly.
    BOOST_GRAPH_NOINLINE bool conclude_cold()
    {
        if constexpr (std::is_same_v<Score, double>)
            if (size(row_side) <= size(column_side) && size(column_side) < least_large_rows)
            {
                const bool feasible = chosen_kernels().augment_rows(m_matching, m_gains);
                m_state.record_peak();
                return feasible;
            }
        bool feasible = true;
        const int side = m_state.leading_side();
        for (int line = 0; line < size(side); ++line)
            if (m_matching.is_unsettled(side, line))
                feasible &= augment(side, line);
        m_state.record_peak();
        return feasible;
    }

    /// Every row's dual is left above its floor, though not yet feasible.
    void start_from_nothing()
    {
        m_state.reset();
        for (int row = 0; !m_state.is_complete() && row < size(row_side); ++row)
            m_matching.set_dual(row_side, row, state_type::capacity);
        if (!m_state.is_square())
            return;
        if (rows_have_levels(m_gains))
        {
            m_state.adopt_pairs({});
            m_matching.price_columns(m_gains);
        }
        else
            reduce_columns(m_gains, m_matching);
        if (size(row_side) >= least_sampled_rows && duals_split_ties(m_gains, m_matching))
            m_state.reset();
    }

    bool augment(int side, int line)
    {
        const std::uint64_t before = m_matching.scans();
        const bool varies = m_refused_bids >= few_lines && line < size(opposite(side));
        const bool found = m_matching.augment(m_gains, side, line, varies ? line : 0);
        note_scans(m_gains, 1 + m_matching.scans() - before);
        return found;
    }

    bool augment_all(bool (assignment_repair::*search)(int, int) = &assignment_repair::augment)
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
                if (!(this->*search)(side, line))
                    return false;
            }
        }
        return true;
    }

    /// Augments from the rows. Returns false once it seems better to pay `passes` over the matrix
    /// for another start: the latest searches foretell more than that. A few long searches may
    /// mislead, so the closer the call, the longer it waits.
    BOOST_GRAPH_NOINLINE bool augment_while_quick(int passes)
    {
        const double rows = size(row_side);
        const std::uint64_t first_scan = m_matching.scans();
        int waiting = m_matching.unsettled(row_side);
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
            if (!augment(row_side, row))
                break;
            --waiting;
            ++searches;
        }
        return true;
    }

    BOOST_GRAPH_NOINLINE assignment_hint<double> present_start() const
    {
        assignment_hint<double> hint;
        for (int column = 0; column < size(column_side); ++column)
            hint.duals[column_side].push_back(
                static_cast<double>(m_matching.dual(column_side, column)));
        for (int row = 0; row < size(row_side); ++row)
            hint.column_of.push_back(m_matching.mate(row_side, row));
        return hint;
    }

    /// The starts compute in `double`, which is close enough for them.
    BOOST_GRAPH_NOINLINE const gain_matrix<double>& rounded_gains()
    {
        if constexpr (std::is_same_v<Score, double>)
            return m_gains;
        else
        {
            if (m_rounded.size(row_side) > 0)
                return m_rounded;
            m_rounded = {size(row_side), size(column_side)};
            for (int row = 0; row < size(row_side); ++row)
                for (int column = 0; column < size(column_side); ++column)
                    m_rounded(row)[column] = m_gains(row)[column] == matching_type::forbidden
                                                 ? -row_market::infinite
                                                 : static_cast<double>(m_gains(row)[column]);
            return m_rounded;
        }
    }

    void find_better_start()
    {
        const double largest_price =
            Exact ? static_cast<double>(state_type::capacity) : highest_score<double>();
        if (size(row_side) == size(column_side))
            if (const auto sorted =
                    sorted_start(rounded_gains(), Exact, largest_price, least_profit()))
            {
                adopt(*sorted);
                if (augment_while_quick(first_start_passes()))
                    return;
            }
        improve_on(present_start());
    }

    /// Shortlists keep what the searches have done. An auction begins anew, and so comes last. It
    /// is cheap where the shortlists served most rows, and dear where they did not.
    void improve_on(assignment_hint<double> hint)
    {
        row_market market(rounded_gains(), least_profit(), Exact);
        int passes = auction_passes;
        bool bids_from_lists = false;
        if (suits_shortlists())
        {
            const auto waiting = std::count(hint.column_of.begin(), hint.column_of.end(), none);
            const int tied = shortlist_solver(market).search(hint);
            adopt(hint);
            const int left = m_matching.unsettled(row_side);
            // Bids have already taken about half of the rows that lists would serve.
            const bool lists_serve = (m_has_bid ? 2 : 4) * left < waiting;
            bids_from_lists = 2 * tied < left;
            passes = bids_from_lists && lists_serve ? listed_auction_passes : 2 * auction_passes;
        }
        if (augment_while_quick(passes))
            return;
        hint = present_start();
        if (bids_from_lists)
            shortlist_solver(market).sell_and_search(hint);
        else
            hold_auction(market, auction_fineness, hint);
        adopt(hint);
    }

    /// Keeps the present duals if those of the hint are too large.
    void adopt(const assignment_hint<double>& chosen)
    {
        if (state_type::can_adopt(chosen))
            m_state.adopt_column_duals(chosen);
        m_state.adopt_pairs(chosen.column_of);
        // An auction leaves lines that are alike with duals that differ a little, so that hardly
        // any of their pairs is tight. The least feasible duals are equal again.
        int lost = 0;
        for (int row = 0; row < size(row_side); ++row)
            lost += chosen.column_of[row] != m_matching.mate(row_side, row) ? 1 : 0;
        if (lost > size(row_side) / 8)
        {
            m_matching.price_columns(m_gains);
            for (int row = 0; row < size(row_side); ++row)
                m_state.pair_if_tight(row, chosen.column_of[row]);
        }
        m_state.shift_duals();
        m_state.record_peak();
    }

    /// With one free column left, a search from the row alone visits about half of all rows, and
    /// one from both ends a few times the square root. That needs columns which are quick to read,
    /// so it begins once such repairs have cost as much as mirroring the matrix does.
    bool augment_after_edit(int side, int line)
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
            return augment(side, line);
        if (!m_gains.is_mirrored())
            m_gains.mirror();
        return m_matching.augment_towards(
            m_gains, row_side, line, target,
            static_cast<std::size_t>(2 * std::sqrt(size(column_side))));
    }

    state_type& m_state;
    gain_matrix<Score>& m_gains;
    matching_type& m_matching;
    gain_matrix<double> m_rounded;
    bool m_has_bid = false;
    int m_refused_bids = 0; // Mostly for ties, so this tells whether the searches will meet many.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
