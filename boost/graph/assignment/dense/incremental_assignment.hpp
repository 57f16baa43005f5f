// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A matrix of gains with a matching that is kept optimal through edits.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_INCREMENTAL_ASSIGNMENT_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_INCREMENTAL_ASSIGNMENT_HPP

#include <boost/graph/assignment/assignment_goal.hpp>
#include <boost/graph/assignment/dense/assignment_hint.hpp>
#include <boost/graph/assignment/dense/dense_matching.hpp>
#include <boost/graph/assignment/dense/gain_matrix.hpp>
#include <boost/graph/assignment/dense/solver_kernels.hpp>
#include <boost/graph/assignment/magnitude_range.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Every edit keeps the duals feasible and the pairs tight, and frees at most one pair. An
/// `assignment_repair` then augments from the lines that must not stay free. With `Exact`, the
/// gains are integers, even where `Score` is a floating type.
template <class Score, bool Exact>
class incremental_assignment
{
public:
    using score_type = Score;
    using matching_type = dense_matching<Score, solver_kernels<Score>>;

    /// No sum is rounded or overflows while duals stay below this.
    static constexpr Score capacity =
        Exact && !is_exact<Score> ? Score(std::int64_t(1) << 50) : highest_score<Score>() / 64;

    /// `range` covers the allowed gains. The gains of costs that reach the limit must be forbidden.
    incremental_assignment(gain_matrix<Score> gains, magnitude_range<Score> range, pairing kind,
                           Score cost_limit)
        : m_gains(std::move(gains)), m_range(range), m_kind(kind), m_cost_limit(cost_limit)
    {
        m_range.include_in_smallest(cost_limit);
        m_matching.set_floor(row_side, row_floor());
    }

    /// The same state in a wider score, where the limit may be less clamped.
    template <class Narrow>
    incremental_assignment(const incremental_assignment<Narrow, Exact>& other, Score cost_limit)
        : incremental_assignment({other.size(row_side), other.size(column_side)},
                                 {0, static_cast<Score>(other.largest_gain())}, other.kind(),
                                 cost_limit)
    {
        for (int row = 0; row < size(row_side); ++row)
            std::transform(other.gains()(row), other.gains()(row) + size(column_side), m_gains(row),
                           [](Narrow gain) {
                               return is_forbidden(gain) ? matching_type::forbidden
                                                         : static_cast<Score>(gain);
                           });
        reset();
        if (cost_limit > 0)
            m_matching.set_floor(row_side,
                                 std::min(m_matching.floor(row_side),
                                          static_cast<Score>(other.matching().floor(row_side))));
        for (const int side : both_sides)
            for (int line = 0; line < size(side); ++line)
            {
                const auto dual = static_cast<Score>(other.matching().dual(side, line));
                m_matching.set_dual(side, line,
                                    is_complete() ? dual : std::max(dual, m_matching.floor(side)));
                if (const int mate = other.matching().mate(side, line); mate != none)
                    m_matching.match(side, line, mate);
            }
    }

    int size(int side) const { return m_gains.size(side); }
    pairing kind() const { return m_kind; }
    bool is_complete() const { return m_kind == pairing::complete; }
    bool is_square() const { return is_complete() && size(row_side) == size(column_side); }
    double cells() const { return static_cast<double>(size(row_side)) * size(column_side); }
    const magnitude_range<Score>& range() const { return m_range; }
    Score largest_gain() const { return m_range.largest; }
    Score cost_limit() const { return m_cost_limit; }
    Score peak_dual() const { return m_peak; }
    const gain_matrix<Score>& gains() const { return m_gains; }
    const matching_type& matching() const { return m_matching; }

    /// Whether gains may have gone since `range()` was measured.
    bool is_edited() const { return m_is_edited; }

    /// A limit that does not bind only asks for as many pairs as can be had.
    bool has_binding_limit() const
    {
        return m_kind == pairing::below_limit && -m_matching.floor(row_side) >= m_cost_limit;
    }

    /// The side that is paired fully, if one is.
    int leading_side() const
    {
        return is_complete() && size(row_side) > size(column_side) ? column_side : row_side;
    }

    /// They must be solved next. The matching keeps its memory.
    void replace_gains(gain_matrix<Score>&& gains, magnitude_range<Score> range) noexcept
    {
        m_gains = std::move(gains);
        m_range = range;
        m_range.include_in_smallest(m_cost_limit);
        m_is_edited = false;
        m_lone_repairs = 0;
    }

    /// Of a square that is solved next.
    void transpose() { m_gains.transpose(); }

    /// Room for the gains of an edit. It keeps what was written while `count` stays the same.
    Score* edit_buffer(std::ptrdiff_t count)
    {
        m_edit_buffer.resize(count);
        return m_edit_buffer.data();
    }

    void set(int row, int column, Score gain)
    {
        store(row_side, row, column, gain);
        lower_row_floor();
        if (m_matching.mate(row_side, row) == column
            || gain > m_matching.dual(row_side, row) + m_matching.dual(column_side, column))
            release(row_side, row);
    }

    void set_line(int side, int line, const Score* gains)
    {
        for (int other = 0; other < size(opposite(side)); ++other)
            store(side, line, other, gains[other]);
        lower_row_floor();
        release(side, line);
    }

    /// Throws only before it changes anything.
    void append(int side, const Score* gains)
    {
        m_matching.reserve(std::max(size(row_side), size(column_side)) + 1);
        m_gains.append(side);
        for (const int own : both_sides)
            m_matching.resize(own, size(own));
        m_lone_repairs = 0;
        set_line(side, size(side) - 1, gains);
        shift_duals();
    }

    void erase(int side, int line)
    {
        m_gains.erase(side, line);
        m_matching.erase(side, line);
        m_is_edited = true;
        m_lone_repairs = 0;
        shift_duals();
    }

    /// After an exception: drops all pairs, and makes the duals feasible for a later repair.
    void abandon()
    {
        reset();
        adopt_pairs({});
    }

    /// Calls `visit(gain)` for each gain that is allowed.
    template <class Visit>
    void for_each_gain(Visit visit) const
    {
        const int columns = size(column_side);
        for (int row = 0; row < size(row_side); ++row)
            for (const Score *gain = m_gains(row), *end = gain + columns; gain != end; ++gain)
                if (*gain != matching_type::forbidden)
                    visit(*gain);
    }

    /// Makes `range()` tight.
    BOOST_GRAPH_NOINLINE void measure_gains()
    {
        magnitude_range<Score> range;
        range.include_in_smallest(m_cost_limit);
        for_each_gain([&](const Score& gain) { range.include(gain); });
        m_range = range;
        m_is_edited = false;
    }

    /// Whether the rounding of duals up to `peak` hides the small gains in a total.
    bool drowns([[maybe_unused]] Score peak, [[maybe_unused]] Score total) const
    {
        if constexpr (Exact)
            return false;
        else
            return m_range.is_drowned(cells(), peak, [&] { return magnitude(total); });
    }

    /// Whether that may have happened to a matching that was derived from the state's own.
    bool is_drowned(const matching_type& derived) const
    {
        return drowns(m_range.largest, 0)
               && drowns(std::max(m_peak, derived.largest_dual()), paired_magnitudes(derived).sum);
    }

    bool is_drowned() const { return drowns(m_peak, 0) && is_drowned(m_matching); }

    /// Replaces the pairs by others that are tight up to the rounding of the duals.
    template <class Matching>
    void take_pairs(const Matching& chosen)
    {
        for (int row = 0; row < size(row_side); ++row)
            m_matching.unmatch(row_side, row);
        for (const int side : both_sides)
            for (int line = 0; line < size(side); ++line)
                if (const int mate = chosen.mate(side, line); mate != none)
                    m_matching.match(side, line, mate);
                else
                    m_matching.set_dual(side, line, m_matching.floor(side));
    }

    /// How far from tight a pair of another optimum may be, through rounding. `epsilon` is that of
    /// the user's weights.
    Score tolerance([[maybe_unused]] Score epsilon) const
    {
        if constexpr (Exact)
            return 0;
        else
        {
            const Score paired = paired_magnitudes(m_matching).largest;
            const Score scale = std::max(m_peak, paired);
            // Duals that only reflect the loss of a free row are not sums of weights.
            const bool is_made_up = m_kind == pairing::below_limit && !has_binding_limit();
            return 4 * epsilon * (is_made_up ? paired : scale)
                   + tie_tolerance<Score>(scale, size(row_side) + size(column_side) - 1);
        }
    }

private:
    template <class, bool>
    friend class assignment_repair;
    template <class>
    friend class gated_assignment;

    struct magnitudes
    {
        Score largest = 0;
        Score sum = 0;
    };

    void store(int side, int line, int other, Score gain)
    {
        m_gains.set(side, line, other, gain);
        if (gain != matching_type::forbidden)
            m_range.include(gain);
        m_is_edited = true;
    }

    BOOST_GRAPH_NOINLINE void reset()
    {
        m_matching.reset(size(row_side), size(column_side));
        m_matching.set_floor(row_side, row_floor());
        choose_optional_sides();
        m_peak = 0;
    }

    template <class Number>
    static bool can_adopt(const assignment_hint<Number>& hint)
    {
        for (const int side : both_sides)
            for (const Number dual : hint.duals[side])
                if (!(magnitude(dual) <= static_cast<Number>(capacity)))
                    return false;
        return true;
    }

    /// The rows' duals follow from these, and matter only to columns that the hint lacks.
    template <class Number>
    void adopt_column_duals(const assignment_hint<Number>& hint)
    {
        reset();
        const auto& [row_duals, column_duals] = hint.duals;
        for (int row = 0; row < size(row_side); ++row)
            m_matching.set_dual(row_side, row,
                                row < static_cast<int>(row_duals.size())
                                    ? static_cast<Score>(row_duals[row])
                                    : matching_type::infinite);
        for (int column = 0; column < size(column_side); ++column)
            if (column >= static_cast<int>(column_duals.size()))
                m_matching.price(m_gains, column_side, column);
            else if (column_duals[column] > 0 || !m_matching.is_optional(column_side))
                m_matching.set_dual(column_side, column, static_cast<Score>(column_duals[column]));
        for (int row = 0; row < size(row_side); ++row)
            m_matching.set_dual(row_side, row, 0);
        record_peak();
    }

    /// Prices all rows.
    void adopt_pairs(const line_vector<int>& column_of)
    {
        for (int row = 0; row < size(row_side); ++row)
        {
            m_matching.price(m_gains, row_side, row);
            if (row < static_cast<int>(column_of.size()))
                pair_if_tight(row, column_of[row]);
        }
    }

    BOOST_GRAPH_NOINLINE void pair_if_tight(int row, int column)
    {
        if (column != none && m_matching.mate(row_side, row) == none
            && m_matching.mate(column_side, column) == none
            && m_gains(row)[column] != matching_type::forbidden
            && is_tight_pair<Exact>(m_matching.dual(row_side, row),
                                    m_matching.dual(column_side, column), m_gains(row)[column]))
            m_matching.match(row_side, row, column);
    }

    /// Returns whether the duals are within the capacity.
    BOOST_GRAPH_NOINLINE bool record_peak()
    {
        m_peak = std::max(m_peak, m_matching.largest_dual());
        return m_peak <= capacity;
    }

    /// Duals carry the rounding of the largest value they ever had. That is too coarse if it dwarfs
    /// both the total and the smallest gain, as after a poor start or once a huge gain has gone.
    bool has_lost_precision() const
    {
        if constexpr (Exact)
            return false;
        else
        {
            const Score coarse = m_peak / magnitude_range<Score>::margin;
            const Score floor = magnitude(m_matching.floor(row_side)); // The gain of a free row.
            return ((floor != 0 && floor < coarse) || m_range.smallest < coarse)
                   && paired_magnitudes(m_matching).sum < coarse;
        }
    }

    /// Two matchings differ by less than `decisive`. A free row that loses that much is as good as
    /// one that loses more, and the duals stay small.
    BOOST_GRAPH_NOINLINE Score row_floor() const
    {
        if (m_kind != pairing::below_limit)
            return 0;
        const int pairs = std::max(std::min(size(row_side), size(column_side)), 1);
        Score decisive = 1;
        if constexpr (!Exact)
            decisive = std::numeric_limits<Score>::min();
        decisive = std::max<Score>(decisive, m_range.largest * 2 * pairs);
        return -std::min(m_cost_limit, decisive);
    }

    void choose_optional_sides()
    {
        for (const int side : both_sides)
            m_matching.set_optional(side, !is_complete() || size(side) > size(opposite(side)));
    }

    /// A floor may sink at any time, but one that rose would leave duals below it.
    void lower_row_floor()
    {
        m_matching.set_floor(row_side, std::min(m_matching.floor(row_side), row_floor()));
    }

    /// Makes the duals of an optional side non-negative, and keeps a square's from drifting.
    BOOST_GRAPH_NOINLINE void shift_duals()
    {
        choose_optional_sides();
        if (is_complete())
            m_peak =
                std::max(m_peak, magnitude(m_matching.zero_least_dual(opposite(leading_side()))));
    }

    BOOST_GRAPH_NOINLINE void release(int side, int line)
    {
        const int mate = m_matching.mate(side, line);
        m_matching.unmatch(side, line);
        m_matching.price(m_gains, side, line);
        if (mate != none)
            m_matching.price(m_gains, opposite(side), mate);
    }

    BOOST_GRAPH_NOINLINE magnitudes paired_magnitudes(const matching_type& matching) const
    {
        magnitudes found;
        for (int row = 0; row < size(row_side); ++row)
            if (const int column = matching.mate(row_side, row); column != none)
            {
                found.sum += magnitude(m_gains(row)[column]);
                found.largest = std::max(found.largest, magnitude(m_gains(row)[column]));
            }
        return found;
    }

    gain_matrix<Score> m_gains;
    matching_type m_matching;
    line_vector<Score> m_edit_buffer;
    magnitude_range<Score> m_range; // Edits only widen it.
    bool m_is_edited = false;
    pairing m_kind;
    Score m_cost_limit;
    int m_lone_repairs = 0; // Of a single pair, since the shape last changed.
    Score m_peak = 0;       // The largest dual since the last solve from nothing.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
