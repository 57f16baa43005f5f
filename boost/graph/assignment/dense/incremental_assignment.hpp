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

#include <algorithm>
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

    /// No allowed gain exceeds `largest_gain` in magnitude. The gains of costs that reach the limit
    /// must be forbidden.
    incremental_assignment(gain_matrix<Score> gains, Score largest_gain, pairing kind,
                           Score cost_limit)
        : m_gains(std::move(gains)), m_largest_gain(largest_gain), m_kind(kind),
          m_cost_limit(cost_limit)
    {
        m_matching.set_floor(row_side, row_floor());
    }

    /// The same state in a wider score.
    template <class Narrow>
    incremental_assignment(const incremental_assignment<Narrow, Exact>& other, Score cost_limit)
        : incremental_assignment({other.size(row_side), other.size(column_side)},
                                 static_cast<Score>(other.largest_gain()), other.kind(), cost_limit)
    {
        for (int row = 0; row < size(row_side); ++row)
            std::transform(other.gains()(row), other.gains()(row) + size(column_side), m_gains(row),
                           [](Narrow gain) {
                               return is_forbidden(gain) ? matching_type::forbidden
                                                         : static_cast<Score>(gain);
                           });
        reset();
        m_matching.set_floor(row_side,
                             std::min(m_matching.floor(row_side),
                                      static_cast<Score>(other.matching().floor(row_side))));
        for (const int side : both_sides)
            for (int line = 0; line < size(side); ++line)
            {
                m_matching.set_dual(side, line,
                                    static_cast<Score>(other.matching().dual(side, line)));
                if (const int mate = other.matching().mate(side, line); mate != none)
                    m_matching.match(side, line, mate);
            }
    }

    int size(int side) const { return m_gains.size(side); }
    pairing kind() const { return m_kind; }
    bool is_complete() const { return m_kind == pairing::complete; }
    bool is_square() const { return is_complete() && size(row_side) == size(column_side); }
    Score largest_gain() const { return m_largest_gain; }
    Score peak_dual() const { return m_peak; }
    const gain_matrix<Score>& gains() const { return m_gains; }
    const matching_type& matching() const { return m_matching; }

    /// The side that is paired fully, if one is.
    int leading_side() const
    {
        return is_complete() && size(row_side) > size(column_side) ? column_side : row_side;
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
        for (const int own : both_sides)
            m_matching.reserve(own, size(own) + 1);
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
        m_lone_repairs = 0;
        shift_duals();
    }

    /// Whether some gain other than zero is smaller than `bound` in magnitude.
    bool has_gain_below(Score bound) const
    {
        const auto is_fine = [bound](Score gain) { return gain != 0 && magnitude(gain) < bound; };
        for (int row = 0; row < size(row_side); ++row)
            if (std::any_of(m_gains(row), m_gains(row) + size(column_side), is_fine))
                return true;
        return false;
    }

    /// How far from tight a pair of another optimum may be, through rounding. `epsilon` is that of
    /// the user's weights.
    Score tolerance([[maybe_unused]] Score epsilon) const
    {
        if constexpr (Exact)
            return 0;
        else
        {
            const Score paired = matched_magnitude().largest;
            const Score scale = std::max(m_peak, paired);
            // Duals that only reflect the loss of a free row are not sums of weights.
            const bool is_made_up =
                m_kind == pairing::below_limit && -m_matching.floor(row_side) < m_cost_limit;
            return 4 * epsilon * (is_made_up ? paired : scale)
                   + tie_tolerance<Score>(scale, size(row_side) + size(column_side) - 1);
        }
    }

private:
    template <class, bool>
    friend class assignment_repair;

    struct magnitudes
    {
        Score largest = 0;
        Score sum = 0;
    };

    void store(int side, int line, int other, Score gain)
    {
        m_gains.set(side, line, other, gain);
        if (gain != matching_type::forbidden)
            m_largest_gain = std::max(m_largest_gain, magnitude(gain));
    }

    void reset()
    {
        m_matching.reset(size(row_side), size(column_side));
        m_matching.set_floor(row_side, row_floor());
        choose_optional_sides();
    }

    /// Two matchings differ by less than `decisive`. A free row that loses that much is as good as
    /// one that loses more, and the duals stay small.
    Score row_floor() const
    {
        if (m_kind != pairing::below_limit)
            return 0;
        const int pairs = std::max(std::min(size(row_side), size(column_side)), 1);
        Score decisive = 1;
        if constexpr (!Exact)
            decisive = std::numeric_limits<Score>::min();
        decisive = std::max<Score>(decisive, m_largest_gain * 2 * pairs);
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
    void shift_duals()
    {
        choose_optional_sides();
        if (is_complete())
            m_matching.zero_least_dual(opposite(leading_side()));
    }

    void release(int side, int line)
    {
        const int mate = m_matching.mate(side, line);
        m_matching.unmatch(side, line);
        m_matching.price(m_gains, side, line);
        if (mate != none)
            m_matching.price(m_gains, opposite(side), mate);
    }

    magnitudes matched_magnitude() const
    {
        magnitudes found;
        for (int row = 0; row < size(row_side); ++row)
            if (const int column = m_matching.mate(row_side, row); column != none)
            {
                found.sum += magnitude(m_gains(row)[column]);
                found.largest = std::max(found.largest, magnitude(m_gains(row)[column]));
            }
        return found;
    }

    gain_matrix<Score> m_gains;
    matching_type m_matching;
    Score m_largest_gain; // Edits only raise it.
    pairing m_kind;
    Score m_cost_limit;
    int m_lone_repairs = 0; // Of a single pair, since the shape last changed.
    Score m_peak = 0;       // The largest dual since the last solve from nothing.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
