// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Maximum-gain bipartite matching by shortest augmenting paths, with duals (paper, section 4).

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_MATCHING_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_MATCHING_HPP

#include <boost/graph/assignment/score.hpp>
#include <boost/graph/assignment/simd.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_SIMD_ABI
{
/// A *line* is a row (side 0) or a column (side 1). The caller owns the gains and passes them as
/// `gains(row)`, a pointer to a row that is padded to whole cache lines.
///
/// Invariants: dual(0, i) + dual(1, j) >= gain(i, j), with equality on matched pairs, and no dual
/// is negative on an optional side. The matching is optimal once every free line is optional and
/// has dual zero. This replaces the paper's doubled graph.
///
/// Integer scores need headroom. With two optional sides, gains must lie in [-1, highest / 4].
/// Otherwise a gain may also be `forbidden`, and path lengths must stay below highest / 8.
template <class Score>
class dense_matching
{
public:
    static constexpr Score infinite = infinite_score<Score>();
    static constexpr Score unreachable = infinite / 2 + 1;
    static constexpr Score forbidden = -(infinite / 4 * 3);

    /// Starts again with no pairs, zero duals and two optional sides.
    void reset(int rows, int columns)
    {
        for (side_state& side : m_sides)
            side.mate.clear();
        m_sides[0].optional = m_sides[1].optional = true;
        resize(0, rows);
        resize(1, columns);
    }

    /// Drops the last lines of a side, which must be free, or appends free ones.
    void resize(int side, int count)
    {
        side_state& own = m_sides[side];
        const int kept = std::min(count, size(side));
        const int padded = round_up(count, line_size<Score>);
        own.mate.resize(count, none);
        own.dual.resize(padded);
        own.taken.resize(padded);
        for (int line = kept; line < padded; ++line)
        {
            own.dual[line] = line < count ? 0 : infinite;
            own.taken[line] = line < count ? -infinite : infinite;
        }
        if (m_distance.size() < own.dual.size())
            m_distance.resize(padded);
    }

    /// Removes a line. Later lines shift down.
    void erase(int side, int line)
    {
        unmatch(side, line);
        side_state& own = m_sides[side];
        for (int i = line + 1; i < size(side); ++i)
        {
            own.dual[i - 1] = own.dual[i];
            own.taken[i - 1] = own.taken[i];
            own.mate[i - 1] = own.mate[i];
            if (own.mate[i] != none)
                m_sides[1 - side].mate[own.mate[i]] = i - 1;
        }
        resize(side, size(side) - 1);
    }

    int size(int side) const { return static_cast<int>(m_sides[side].mate.size()); }
    int mate(int side, int line) const { return m_sides[side].mate[line]; }
    Score dual(int side, int line) const { return m_sides[side].dual[line]; }
    bool is_optional(int side) const { return m_sides[side].optional; }

    void set_dual(int side, int line, Score value) { m_sides[side].dual[line] = value; }
    void set_optional(int side, bool optional) { m_sides[side].optional = optional; }

    void match(int side, int line, int other)
    {
        m_sides[side].set_mate(line, other);
        m_sides[1 - side].set_mate(other, line);
    }

    void unmatch(int side, int line)
    {
        const int other = mate(side, line);
        if (other == none)
            return;
        m_sides[side].set_mate(line, none);
        m_sides[1 - side].set_mate(other, none);
    }

    /// Frees a line and hides it from later augmentations.
    void exclude(int side, int line)
    {
        unmatch(side, line);
        set_dual(side, line, infinite);
    }

    template <class Gains>
    static Score gain(const Gains& gains, int side, int line, int other)
    {
        return side == 0 ? gains(line)[other] : gains(other)[line];
    }

    template <class Gains>
    Score total(const Gains& gains) const
    {
        Score sum = 0;
        for (int row = 0; row < size(0); ++row)
            if (mate(0, row) != none)
                sum += gains(row)[mate(0, row)];
        return sum;
    }

    /// Gives a line the least dual that is feasible.
    template <class Gains>
    void price(const Gains& gains, int side, int line)
    {
        price_from(side, line, relax<true>(side, line_gains(gains, side, line), 0));
    }

    /// Matches the free line `start`, or brings its dual to zero: one iteration of the Hungarian
    /// method, in O(rows * columns). Returns false if a line that is not optional must stay free.
    template <class Gains>
    bool augment(const Gains& gains, int side, int start)
    {
        const Score* first = line_gains(gains, side, start);
        const nearest best = relax<true>(side, first, 0);
        price_from(side, start, best);
        if (is_optional(side) && best.distance >= 0)
            return true;
        if (best.distance >= unreachable)
            return false;
        if (mate(1 - side, best.line) == none)
        {
            match(side, start, best.line);
            return true;
        }
        return search(gains, side, start, relax<true>(side, first, dual(side, start)));
    }

    /// From an optimal matching, finds what the total loses without each single line of `side`;
    /// `unreachable` or more if the rest is infeasible. The loss is the line's largest optimal
    /// dual, so one run of Dijkstra's algorithm finds them all, where the paper's Lemma 6 augments
    /// once for each. `may_drop` says whether a line of the other side may then stay free.
    template <class Gains>
    void removal_losses(const Gains& gains, int side, bool may_drop, Score* loss)
    {
        const int other = 1 - side;
        std::fill_n(loss, size(side), Score(0));
        const std::vector<int>& mates = m_sides[side].mate;
        const bool any_free = std::find(mates.begin(), mates.end(), none) != mates.end();

        // For each matched line of the other side, `distance` is the cost of placing it anew.
        m_visits.clear();
        for (int line = 0; line < size(other); ++line)
        {
            if (mate(other, line) == none)
                continue;
            const Score own = dual(other, line);
            Score distance = may_drop ? own : infinite;
            if (any_free)
                distance = smaller<Score>(
                    distance, own + relax<true>(other, line_gains(gains, other, line), 0).to_free);
            m_visits.push_back({line, mate(other, line), distance, own});
        }

        visit* const open = m_visits.data();
        auto next = std::min_element(open, open + m_visits.size(),
                                     [](auto& a, auto& b) { return a.distance < b.distance; })
                    - open;
        for (auto count = static_cast<std::ptrdiff_t>(m_visits.size()); count > 0;)
        {
            const visit settled = std::exchange(open[next], open[count - 1]);
            const Score base = settled.distance + dual(side, settled.via);
            loss[settled.via] = settled.distance < unreachable ? base : infinite;
            --count;
            Score least = highest_score<Score>();
            bool level = true;
            next = 0;
            for (std::ptrdiff_t i = 0; i < count; ++i)
            {
                visit& v = open[i];
                if (settled.distance < unreachable)
                    v.distance = smaller<Score>(
                        v.distance, base + v.base - gain(gains, other, v.line, settled.via));
                level &= v.distance <= settled.distance;
                if (v.distance < least)
                {
                    least = v.distance;
                    next = i;
                }
            }
            // Where all the rest tie with the line just settled, none can improve any more.
            for (; level && count > 0; --count)
                loss[open[count - 1].via] =
                    open[count - 1].distance + dual(side, open[count - 1].via);
        }
    }

private:
    struct side_state
    {
        std::vector<int> mate;
        line_vector<Score> dual; // Infinite in the padding, and while a search has closed the line.
        line_vector<Score> taken; // Infinite if matched and -infinite if free: `mate` as a mask.
        bool optional = true;

        void set_mate(int line, int other)
        {
            mate[line] = other;
            taken[line] = other == none ? -infinite : infinite;
        }
    };

    /// A search reached `line` through its mate `via`. `base` is the distance plus the line's dual.
    struct visit
    {
        int line;
        int via;
        Score distance;
        Score base;
        Score via_dual = 0;
    };

    struct nearest
    {
        int line;
        Score distance;
        Score to_free;
    };

    template <class Gains>
    const Score* line_gains(const Gains& gains, int side, int line)
    {
        if (side == 0)
            return gains(line);
        m_column.resize(m_sides[0].dual.size());
        const int rows = size(0);
        for (int row = 0; row < rows; ++row)
            m_column[row] = gains(row)[line];
        std::fill(m_column.begin() + rows, m_column.end(), Score(0));
        return m_column.data();
    }

    void price_from(int side, int line, const nearest& best)
    {
        const bool zero = is_optional(side) ? best.distance >= 0 : best.distance >= unreachable;
        set_dual(side, line, zero ? 0 : -best.distance);
    }

    /// Lowers the distances of the other side through one line's gains, and finds the nearest
    /// open line there, a free one on a tie. This loop is where the solver spends its time.
    template <bool First>
    nearest relax(int side, const Score* gains, Score base)
    {
        constexpr int lanes = lane_count<Score>;
        constexpr int step = line_size<Score>;
        const Score* const dual = m_sides[1 - side].dual.data();
        const Score* const taken = m_sides[1 - side].taken.data();
        Score* const distance = m_distance.data();
        const int count = static_cast<int>(m_sides[1 - side].dual.size());

        const pack<Score> from = broadcast(base);
        pack<Score> low[step / lanes];
        pack<Score> low_free[step / lanes];
        BOOST_GRAPH_SIMD_UNROLL
        for (int p = 0; p < step / lanes; ++p)
            low[p] = low_free[p] = broadcast(infinite);
        for (std::ptrdiff_t line = 0; line < count; line += step)
        {
            BOOST_GRAPH_SIMD_UNROLL
            for (std::ptrdiff_t p = 0; p < step / lanes; ++p)
            {
                const std::ptrdiff_t j = line + p * lanes;
                pack<Score> d = from - load(gains + j) + load(dual + j);
                if constexpr (!First)
                    d = smaller(d, load(distance + j));
                store(distance + j, d);
                low[p] = smaller(low[p], d);
                low_free[p] = smaller(low_free[p], larger(d, load(taken + j)));
            }
        }

        pack<Score> all = low[0];
        pack<Score> all_free = low_free[0];
        BOOST_GRAPH_SIMD_UNROLL
        for (int p = 1; p < step / lanes; ++p)
        {
            all = smaller(all, low[p]);
            all_free = smaller(all_free, low_free[p]);
        }
        nearest best{none, extreme_lane<false, Score>(all), extreme_lane<false, Score>(all_free)};
        if (best.distance >= unreachable)
            return best;

        // The minima tell the position within a cache line, so only that position is searched.
        const bool free = best.to_free <= best.distance;
        Score minima[step];
        BOOST_GRAPH_SIMD_UNROLL
        for (std::ptrdiff_t p = 0; p < step / lanes; ++p)
            store(minima + p * lanes, free ? low_free[p] : low[p]);
        best.line = 0;
        while (minima[best.line] != best.distance)
            ++best.line;
        while (distance[best.line] != best.distance || (free && taken[best.line] > 0))
            best.line += step;
        return best;
    }

    /// Dijkstra's algorithm over the reduced costs. A path ends at a free line, or by dropping an
    /// optional line whose dual reaches zero.
    template <class Gains>
    bool search(const Gains& gains, int side, int start, nearest next)
    {
        side_state& other = m_sides[1 - side];
        m_visits.clear();
        m_visits.push_back({start, none, 0, dual(side, start)});
        std::size_t dropped = 0;
        Score drop = is_optional(side) ? dual(side, start) : unreachable;
        while (next.distance < drop && other.mate[next.line] != none)
        {
            const int line = other.mate[next.line];
            const Score base = next.distance + dual(side, line);
            if (is_optional(side) && base < drop)
            {
                drop = base;
                dropped = m_visits.size();
            }
            m_visits.push_back({line, next.line, next.distance, base, other.dual[next.line]});
            other.dual[next.line] = m_distance[next.line] = infinite;
            next = relax<false>(side, line_gains(gains, side, line), base);
        }
        for (std::size_t i = 1; i < m_visits.size(); ++i)
            other.dual[m_visits[i].via] = m_visits[i].via_dual;

        if (next.distance < drop)
            flip_path(gains, side, m_visits.size(), next.line, next.distance);
        else if (!is_optional(side))
            return false;
        else if (dropped != 0)
        {
            const visit& last = m_visits[dropped];
            unmatch(side, last.line);
            flip_path(gains, side, dropped, last.via, last.distance);
        }

        const Score length = smaller(next.distance, drop);
        for (const visit& v : m_visits)
        {
            set_dual(side, v.line, v.base - length);
            if (v.via != none && length > v.distance)
                other.dual[v.via] += length - v.distance;
        }
        return true;
    }

    /// Flips the path to `end`, reached within the first `visits` visits. Predecessors are found
    /// by repeating the sums of `relax` in one backward pass, which is cheaper than storing them.
    template <class Gains>
    void flip_path(const Gains& gains, int side, std::size_t visits, int end, Score distance)
    {
        while (--visits > 0)
        {
            const visit& v = m_visits[visits];
            if (Score(v.base - gain(gains, side, v.line, end) + dual(1 - side, end)) <= distance)
            {
                match(side, v.line, end);
                end = v.via;
                distance = v.distance;
            }
        }
        match(side, m_visits[0].line, end);
    }

    std::array<side_state, 2> m_sides;
    line_vector<Score> m_distance;
    line_vector<Score> m_column;
    std::vector<visit> m_visits;
};
} // namespace boost::graph::detail::BOOST_GRAPH_SIMD_ABI

#endif
