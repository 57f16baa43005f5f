// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A matrix of gains with a matching that is kept optimal through edits.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_INCREMENTAL_ASSIGNMENT_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_INCREMENTAL_ASSIGNMENT_HPP

#include <boost/graph/assignment/dense/auction.hpp>
#include <boost/graph/assignment/dense/dense_matching.hpp>
#include <boost/graph/assignment/dense/gain_matrix.hpp>
#include <boost/graph/assignment/ties/exchange_graph.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Duals and pairs to start from, by side. Any of them may be missing or poor.
template <class Score>
struct assignment_hint
{
    std::array<std::vector<Score>, 2> duals;
    std::vector<int> mates; // Of side 0.
};

namespace BOOST_GRAPH_SIMD
{
/// Every edit keeps the duals feasible and the pairs tight, and frees at most one pair. `repair`
/// then augments from the lines that must not stay free. With `Exact`, the gains are integers,
/// even where `Score` is a floating type.
template <class Score, bool Exact>
class incremental_assignment
{
public:
    using score_type = Score;
    using matching_type = dense_matching<Score>;

    /// No sum is rounded or overflows while duals stay below this.
    static constexpr Score capacity =
        Exact && !is_exact<Score> ? Score(std::int64_t(1) << 50) : highest_score<Score>() / 64;

    incremental_assignment() = default;

    /// If `complete`, all of the smaller side must be matched. Call `solve` next.
    incremental_assignment(gain_matrix<Score> gains, bool complete)
        : m_gains(std::move(gains)), m_complete(complete)
    {
    }

    /// The same state in a wider score.
    template <class Narrow>
    explicit incremental_assignment(const incremental_assignment<Narrow, Exact>& other)
        : m_gains(other.size(0), other.size(1)), m_complete(other.is_complete())
    {
        for (int row = 0; row < size(0); ++row)
            std::transform(
                other.gains()(row), other.gains()(row) + size(1), m_gains(row), [](Narrow gain) {
                    return is_forbidden(gain) ? matching_type::forbidden : static_cast<Score>(gain);
                });
        reset();
        for (int side = 0; side < 2; ++side)
            for (int line = 0; line < size(side); ++line)
            {
                m_matching.set_dual(side, line,
                                    static_cast<Score>(other.matching().dual(side, line)));
                if (const int mate = other.matching().mate(side, line); mate != none)
                    m_matching.match(side, line, mate);
            }
    }

    int size(int side) const { return m_gains.size(side); }
    bool is_complete() const { return m_complete; }
    bool is_square() const { return m_complete && size(0) == size(1); }
    Score peak_dual() const { return m_peak; }
    const gain_matrix<Score>& gains() const { return m_gains; }
    const matching_type& matching() const { return m_matching; }

    /// From nothing. Returns whether the problem is feasible.
    bool solve()
    {
        constexpr int patience = 8;
        if (const std::optional<bool> feasible = solve_directly(is_square() ? patience : 0))
            return *feasible;
        assignment_hint<Score> hint;
        for (int column = 0; column < size(1); ++column)
            hint.duals[1].push_back(m_matching.dual(1, column));
        hint.duals[1] = auction<Score, Exact>(m_gains, hint.duals[1]).run();
        return solve(hint);
    }

    bool solve(const assignment_hint<Score>& hint)
    {
        const auto is_usable = [](const std::vector<Score>& duals) {
            return std::all_of(duals.begin(), duals.end(),
                               [](Score dual) { return is_within(dual, capacity); });
        };
        if (!is_usable(hint.duals[0]) || !is_usable(hint.duals[1]))
            return *solve_directly();
        reset();
        adopt_column_duals(hint);
        m_peak = largest_dual();
        for (int row = 0; row < size(0); ++row)
        {
            m_matching.price(m_gains, 0, row);
            const int column = row < static_cast<int>(hint.mates.size()) ? hint.mates[row] : none;
            if (column != none && m_matching.mate(1, column) == none && is_tight(row, column))
                m_matching.match(0, row, column);
        }
        return repair();
    }

    bool repair()
    {
        shift_duals();
        m_peak = std::max(m_peak, largest_dual());
        if (m_peak > capacity)
            return *solve_directly();
        const int first = m_complete && size(0) > size(1) ? 1 : 0;
        bool feasible = true;

        for (const int side : {first, 1 - first})
            for (int line = 0; feasible && line < size(side); ++line)
                if (m_matching.mate(side, line) == none
                    && (!m_matching.is_optional(side) || m_matching.dual(side, line) > 0))
                    feasible = augment(side, line);
        m_peak = std::max(m_peak, largest_dual());
        return m_peak > capacity || (feasible && has_lost_precision()) ? *solve_directly()
                                                                       : feasible;
    }

    void set(int row, int column, Score gain)
    {
        m_gains.set(0, row, column, gain);
        if (m_matching.mate(0, row) == column
            || gain > m_matching.dual(0, row) + m_matching.dual(1, column))
            release(0, row);
    }

    void set_line(int side, int line, const std::vector<Score>& gains)
    {
        for (int other = 0; other < size(1 - side); ++other)
            m_gains.set(side, line, other, gains[other]);
        release(side, line);
    }

    void append(int side, const std::vector<Score>& gains)
    {
        matching_type grown = m_matching;
        grown.resize(1 - side, size(1 - side));
        grown.resize(side, size(side) + 1);
        m_gains.append(side);
        m_matching = std::move(grown);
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
        for (int row = 0; row < size(0); ++row)
            if (std::any_of(m_gains(row), m_gains(row) + size(1), is_fine))
                return true;
        return false;
    }

    /// How far from tight a pair of another optimum may be, through rounding in `Weight`.
    template <class Weight>
    Score tolerance() const
    {
        return tie_tolerance<Weight>(std::max(m_peak, matched_magnitude().largest),
                                     size(0) + size(1));
    }

private:
    struct magnitudes
    {
        Score largest = 0;
        Score sum = 0;
    };

    std::optional<bool> solve_directly(std::uint64_t patience = 0)
    {
        const std::optional<bool> feasible = augment_all(patience);
        if (feasible.value_or(false) && m_complete && has_lost_precision())
            rematch_among_usable_pairs();
        return feasible;
    }

    /// Gives up, unless `patience` is zero, if the first half of the rows takes more than that many
    /// scans for each row of the matrix. The time is then heading for its cubic worst case.
    std::optional<bool> augment_all(std::uint64_t patience)
    {
        reset();
        if (is_square())
            reduce_columns();
        const std::uint64_t most_scans = m_matching.scans() + patience * size(0);
        // Going on after a failure leaves a largest matching, from which edits are repaired
        // quickly.
        bool feasible = true;
        const int side = m_complete && size(0) > size(1) ? 1 : 0;
        for (int line = 0; line < size(side); ++line)
        {
            if (patience > 0 && feasible && 2 * line < size(side)
                && m_matching.scans() > most_scans)
                return std::nullopt;
            if (m_matching.mate(side, line) == none)
                feasible &= m_matching.augment(m_gains, side, line);
        }
        m_peak = largest_dual();
        return feasible;
    }

    /// A huge gain that no complete matching can take still forces huge duals. The pairs are
    /// therefore chosen without such gains, and are tight up to the rounding of those duals.
    void rematch_among_usable_pairs()
    {
        const tight_graph usable =
            without_unused_options(tight_graph(m_matching, m_gains, highest_score<Score>()));
        incremental_assignment trimmed(gain_matrix<Score>(size(0), size(1)), true);
        for (int row = 0; row < size(0); ++row)
            std::fill_n(trimmed.m_gains(row), size(1), matching_type::forbidden);
        usable.for_each_pair([&](int row, int option) {
            trimmed.m_gains(row)[usable.column[option]] = m_gains(row)[usable.column[option]];
        });
        trimmed.augment_all(0);
        for (int row = 0; row < size(0); ++row)
            m_matching.unmatch(0, row);
        for (int side = 0; side < 2; ++side)
            for (int line = 0; line < size(side); ++line)
                if (const int mate = trimmed.m_matching.mate(side, line); mate != none)
                    m_matching.match(side, line, mate);
                else
                    m_matching.set_dual(side, line, 0);
    }

    void reset()
    {
        m_matching.reset(size(0), size(1));
        choose_optional_sides();
    }

    void choose_optional_sides()
    {
        for (int side = 0; side < 2; ++side)
            m_matching.set_optional(side, !m_complete || size(side) > size(1 - side));
    }

    /// Makes the duals of an optional side non-negative, and keeps a square's from drifting.
    void shift_duals()
    {
        choose_optional_sides();
        if (m_complete)
            m_matching.zero_least_dual(size(0) > size(1) ? 0 : 1);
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
        for (int column = 0; side == 0 && free < 2 && column < size(1); ++column)
            if (m_matching.mate(1, column) == none && free++ == 0)
                target = column;
        if (free != 1 || size(1) < least_columns
            || (!m_gains.is_mirrored() && ++m_lone_repairs < repairs_worth_a_mirror))
            return m_matching.augment(m_gains, side, line);
        if (!m_gains.is_mirrored())
            m_gains.mirror();
        return m_matching.augment_towards(m_gains, 0, line, target,
                                          static_cast<std::size_t>(2 * std::sqrt(size(1))));
    }

    void release(int side, int line)
    {
        const int mate = m_matching.mate(side, line);
        m_matching.unmatch(side, line);
        m_matching.price(m_gains, side, line);
        if (mate != none)
            m_matching.price(m_gains, 1 - side, mate);
    }

    /// Gives each column its best gain as its dual, so that most rows find a free column at once.
    /// Where a scan is mostly overhead, the column also takes that gain's row if it is free.
    void reduce_columns()
    {
        constexpr std::ptrdiff_t lanes = lane_count<Score>;
        constexpr std::ptrdiff_t strip = 1024;
        const bool pairs_up = size(0) <= 64;
        Score best[strip];
        Score best_row[strip];
        for (std::ptrdiff_t first = 0; first < size(1); first += strip)
        {
            const std::ptrdiff_t count = std::min(strip, size(1) - first);
            for (int row = 0, rows = size(0); row < rows; ++row)
                for (std::ptrdiff_t j = 0; j < count; j += lanes)
                {
                    const pack<Score> gains = load(m_gains(row) + first + j);
                    const pack<Score> here = broadcast(static_cast<Score>(row));
                    if (pairs_up)
                        store(best_row + j, row == 0                 ? here
                                            : gains > load(best + j) ? here
                                                                     : load(best_row + j));
                    store(best + j, row == 0 ? gains : larger(load(best + j), gains));
                }
            for (int j = 0; j < count; ++j)
            {
                if (best[j] == matching_type::forbidden)
                    continue;
                const auto column = static_cast<int>(first + j);
                m_matching.set_dual(1, column, best[j]);
                if (pairs_up && m_matching.mate(0, static_cast<int>(best_row[j])) == none)
                    m_matching.match(0, static_cast<int>(best_row[j]), column);
            }
        }
    }

    /// The rows' duals follow from these, and matter only to columns that the hint lacks.
    void adopt_column_duals(const assignment_hint<Score>& hint)
    {
        const int known_rows = std::min(size(0), static_cast<int>(hint.duals[0].size()));
        for (int row = 0; row < size(0); ++row)
            m_matching.set_dual(0, row,
                                row < known_rows ? hint.duals[0][row] : matching_type::infinite);
        for (int column = 0; column < size(1); ++column)
        {
            if (column >= static_cast<int>(hint.duals[1].size()))
                m_matching.price(m_gains, 1, column);
            else if (const Score dual = hint.duals[1][column];
                     dual > 0 || !m_matching.is_optional(1))
                m_matching.set_dual(1, column, dual);
        }
        for (int row = 0; row < size(0); ++row)
            m_matching.set_dual(0, row, 0);
    }

    bool is_tight(int row, int column) const
    {
        return is_tight_pair<Exact>(m_matching.dual(0, row), m_matching.dual(1, column),
                                    m_gains(row)[column]);
    }

    Score largest_dual() const
    {
        Score largest = 0;
        for (int side = 0; side < 2; ++side)
            for (int line = 0; line < size(side); ++line)
                largest = std::max(largest, magnitude(m_matching.dual(side, line)));
        return largest;
    }

    magnitudes matched_magnitude() const
    {
        magnitudes found;
        for (int row = 0; row < size(0); ++row)
            if (const int column = m_matching.mate(0, row); column != none)
            {
                found.sum += magnitude(m_gains(row)[column]);
                found.largest = std::max(found.largest, magnitude(m_gains(row)[column]));
            }
        return found;
    }

    /// Duals carry the rounding of the largest value they ever had. That is too coarse if it dwarfs
    /// both the total and the smallest gain, as after a poor start or once a huge gain has gone.
    bool has_lost_precision() const
    {
        const Score coarse = m_peak / 65536;
        return !Exact && matched_magnitude().sum < coarse && has_gain_below(coarse);
    }

    gain_matrix<Score> m_gains;
    matching_type m_matching;
    bool m_complete = false;
    int m_lone_repairs = 0; // Of a single pair, since the shape last changed.
    Score m_peak = 0;       // The largest dual since the last solve from nothing.
};
} // namespace BOOST_GRAPH_SIMD
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
