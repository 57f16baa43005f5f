// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Maximum-gain bipartite matching by shortest augmenting paths, with duals (paper, section 4).

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_DENSE_MATCHING_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_DENSE_MATCHING_HPP

#include <boost/graph/assignment/dense/search_kernels.hpp>
#include <boost/graph/assignment/dense/search_state.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// The searches that make a `matching_state` optimal. They also ask for `gains.column(j)`, which is
/// a column laid out like a row, or null where the caller keeps no such copy.
template <class Score, class Kernels = search_kernels<Score>>
class dense_matching : public search_state<Score>
{
    using state = search_state<Score>;

public:
    using state::dual, state::floor, state::gain, state::is_optional, state::match, state::mate,
        state::set_dual, state::size, state::unmatch;
    using state::infinite, state::unreachable;

    /// Gives a line the least dual that is feasible.
    template <class Gains>
    void price(const Gains& gains, int side, int line)
    {
        price_from(side, line, scan(gains, side, line));
    }

    /// Does so for all columns, in one pass along the rows.
    template <class Gains>
    void price_columns(const Gains& gains)
    {
        const search_arrays<Score> columns = arrays_of(column_side);
        std::fill_n(m_sides[column_side].dual, size(column_side), Score(0));
        std::fill_n(columns.distance, columns.count, infinite);
        for (int row = 0; row < size(row_side); ++row)
            m_kernels.relax(gains(row), dual(row_side, row), columns, none);
        for (int column = 0; column < size(column_side); ++column)
            price_from(column_side, column, {none, m_distance[column], 0});
    }

    /// Matches the free line `start`, or brings its dual to the floor: one iteration of the
    /// Hungarian method, in O(rows * columns). Returns false if a line that is not optional must
    /// stay free.
    ///
    /// Among lines of the other side that tie, it tries `first` before the rest. If that varies,
    /// searches over many ties do not all walk into the same dead ends.
    template <class Gains>
    bool augment(const Gains& gains, int side, int start, int first = 0)
    {
        assert(state::has_line(side, start) && mate(side, start) == none);
        assert(first == 0 || state::has_line(opposite(side), first));
        const nearest best = scan(gains, side, start, first);
        price_from(side, start, best);
        if (is_optional(side) && best.distance >= -floor(side))
            return true;
        if (best.distance >= unreachable)
            return false;
        if (mate(opposite(side), best.line) == none)
        {
            match(side, start, best.line);
            return true;
        }
        return conclude(gains, side, explore(gains, side, start, best, SIZE_MAX, first));
    }

    /// A free row takes its best column, and raises that column's dual until its second best is as
    /// good. This is the augmenting row reduction of Jonker and Volgenant, 1987.
    ///
    /// `scale` is the largest magnitude of a gain that was bid for. A rise stays near it, so that a
    /// huge second best does not reach the duals. No row is displaced for a rise that is cut, or
    /// zero.
    template <class Gains>
    bid_outcome bid(const Gains& gains, int row, Score& scale)
    {
        assert(mate(row_side, row) == none && size(row_side) <= size(column_side));
        const nearest_two<Score> best =
            m_kernels.two_nearest(gains(row), arrays_of(column_side, row));
        const Score to_floor = is_optional(row_side) ? Score(-floor(row_side)) : unreachable;
        if (best.distance >= to_floor)
        {
            set_dual(row_side, row, floor(row_side));
            return is_optional(row_side) ? bid_outcome::settled : bid_outcome::refused;
        }
        scale = larger(scale, larger<Score>(gains(row)[best.line], -gains(row)[best.line]));
        const Score wanted = smaller(best.second, to_floor) - best.distance;
        const Score rise = wanted / 16 > scale ? Score(16 * scale) : wanted;
        const int holder = mate(column_side, best.line);
        if (holder != none)
        {
            if (rise == 0 || rise < wanted)
                return bid_outcome::refused;
            m_sides[row_side].set_mate(holder, none);
        }
        m_sides[column_side].dual[best.line] += rise;
        set_dual(row_side, row, -smaller<Score>(best.distance + rise, to_floor));
        match(row_side, row, best.line);
        return holder != none && state::is_unsettled(row_side, holder) ? bid_outcome::displaced
                                                                       : bid_outcome::settled;
    }

    /// As `augment`, where `target` is the only free line of the other side. A short search from
    /// there first finds lines with a tight path to it, and reaching any of those is enough.
    template <class Gains>
    bool augment_towards(const Gains& gains, int side, int start, int target, std::size_t budget)
    {
        const int other = opposite(side);
        assert(mate(side, start) == none && mate(other, target) == none);
        const search_end back = explore(gains, other, target, scan(gains, other, target), budget);
        if (goes_on(other, back))
        {
            for (std::size_t i = 1; i < m_visits.size(); ++i)
            {
                const visit& v = m_visits[i];
                m_approaches.push_back(
                    {v.line, m_visits[predecessor(gains, other, i, v.via, v.distance)].line});
            }
            update_duals(other, back.distance);
        }
        else if (conclude(gains, other, back) && mate(side, start) != none)
            return true;

        mark_approaches(other, -infinite);
        const search_end end = explore(gains, side, start, scan(gains, side, start), SIZE_MAX);
        mark_approaches(other, infinite);
        int reached = end.distance < end.drop ? end.line : none;
        for (int moving = reached == none ? none : mate(other, reached); !m_approaches.empty();
             m_approaches.pop_back())
            if (const auto [line, onward] = m_approaches.back(); line == reached)
            {
                const int displaced = mate(other, onward);
                match(side, moving, onward);
                moving = displaced;
                reached = onward;
            }
        return conclude(gains, side, end);
    }

    /// From an optimal matching, finds what the total loses without each single line of `side`;
    /// `unreachable` or more if the rest is infeasible. The loss is the line's largest optimal
    /// dual, so one run of Dijkstra's algorithm finds them all, where the paper's Lemma 6 augments
    /// once for each.
    template <class Gains>
    void removal_losses(const Gains& gains, int side, Score* loss)
    {
        const int other = opposite(side);
        assert(floor(side) == 0 && floor(other) == 0);
        std::fill_n(loss, size(side), Score(0));
        const bool any_free = state::pairs() < size(side);

        // For each matched line of the other side, `distance` is the cost of placing it anew.
        m_visits.clear();
        for (int line = 0; line < size(other); ++line)
        {
            if (mate(other, line) == none)
                continue;
            const Score own = dual(other, line);
            Score distance = is_optional(other) ? own : infinite;
            if (any_free)
                distance = smaller<Score>(distance, own + scan(gains, other, line).to_free);
            m_visits.emplace_back(line, mate(other, line), distance, own, 0);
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
    using state::m_approaches, state::m_column, state::m_distance, state::m_scans, state::m_sides,
        state::m_visits;
    using visit = typename state::visit;

    using nearest = nearest_line<Score>;

    /// The nearest line that is still open, and the visit whose line is cheapest to leave free.
    struct search_end
    {
        int line;
        Score distance;
        Score drop;
        std::size_t dropped;
    };

    template <class Gains>
    const Score* line_gains(const Gains& gains, int side, int line)
    {
        if (side == row_side)
            return gains(line);
        if (const Score* const copy = gains.column(line))
            return copy;
        m_column.resize(m_sides[row_side].padded_count());
        const int rows = size(row_side);
        for (int row = 0; row < rows; ++row)
            m_column[row] = gains(row)[line];
        std::fill(m_column.begin() + rows, m_column.end(), Score(0));
        return m_column.data();
    }

    /// Begins a search. Its distances leave out the line's own dual.
    template <class Gains>
    nearest scan(const Gains& gains, int side, int line, int first = 0)
    {
        return m_kernels.begin_search(line_gains(gains, side, line),
                                      arrays_of(opposite(side), first));
    }

    void price_from(int side, int line, const nearest& best)
    {
        const bool at_floor = best.distance >= (is_optional(side) ? -floor(side) : unreachable);
        set_dual(side, line, at_floor ? floor(side) : Score(-best.distance));
    }

    search_arrays<Score> arrays_of(int side, int first = 0)
    {
        const auto& lines = m_sides[side];
        return {lines.dual, lines.taken, m_distance, lines.padded_count(), first};
    }

    bool goes_on(int side, const search_end& end) const
    {
        return end.distance < end.drop && m_sides[opposite(side)].taken[end.line] > 0;
    }

    /// Dijkstra's algorithm over the reduced costs, for at most `budget` visits. A path ends at a
    /// free line, or by dropping an optional line whose dual reaches the floor.
    template <class Gains>
    search_end explore(const Gains& gains, int side, int start, const nearest& best,
                       std::size_t budget, int first = 0)
    {
        const auto& own = m_sides[side];
        const auto& other = m_sides[opposite(side)];
        if (m_visits.capacity() <= static_cast<std::size_t>(other.count))
            m_visits.reserve(other.count + 1);
        m_visits.clear();
        m_visits.emplace_back(start, none, 0, 0, 0);
        // On short lines, a fixed order gains more, since the processor learns to predict it.
        constexpr int least_varied = 128;
        const search_arrays<Score> arrays =
            arrays_of(opposite(side), other.count >= least_varied ? first : 0);
        int via = best.line;
        Score distance = best.distance;
        Score drop = own.optional ? Score(-own.floor) : unreachable;
        std::size_t dropped = 0;
        for (std::size_t visits = 1; distance < drop && other.taken[via] > 0 && visits < budget;
             ++visits)
        {
            const int line = other.mate[via];
            const Score base = distance + own.dual[line];
            if (own.optional && base - own.floor < drop)
            {
                drop = base - own.floor;
                dropped = visits;
            }
            m_visits.emplace_back(line, via, distance, base, other.dual[via]);
            const nearest next = m_kernels.relax(line_gains(gains, side, line), base, arrays, via);
            via = next.line;
            distance = next.distance;
        }
        for (std::size_t i = 1; i < m_visits.size(); ++i)
            other.dual[m_visits[i].via] = m_visits[i].via_dual;
        m_scans += m_visits.size();
        return {via, distance, drop, dropped};
    }

    /// Applies the path that a complete search found. Returns false if there is none.
    template <class Gains>
    bool conclude(const Gains& gains, int side, const search_end& end)
    {
        if (end.distance < end.drop)
            flip_path(gains, side, m_visits.size(), end.line, end.distance);
        else if (!is_optional(side))
            return false;
        else if (end.dropped != 0)
        {
            const visit& last = m_visits[end.dropped];
            unmatch(side, last.line);
            flip_path(gains, side, end.dropped, last.via, last.distance);
        }
        update_duals(side, smaller(end.distance, end.drop));
        if (end.distance >= end.drop)
            set_dual(side, m_visits[end.dropped].line, floor(side)); // Free of rounding.
        return true;
    }

    /// Makes the shortest paths to all visited lines tight.
    void update_duals(int side, Score length)
    {
        for (const visit& v : m_visits)
        {
            set_dual(side, v.line, v.base - length);
            if (v.via != none && length > v.distance)
                m_sides[opposite(side)].dual[v.via] += length - v.distance;
        }
    }

    /// Which of the first `visits` visits reached `end` at its distance. Repeating the sums of
    /// `relax` along one path is cheaper than storing all predecessors.
    template <class Gains>
    std::size_t predecessor(const Gains& gains, int side, std::size_t visits, int end,
                            Score distance) const
    {
        while (--visits > 0)
            if (const visit& v = m_visits[visits];
                Score(v.base - gain(gains, side, v.line, end) + dual(opposite(side), end))
                <= distance)
                break;
        return visits;
    }

    template <class Gains>
    void flip_path(const Gains& gains, int side, std::size_t visits, int end, Score distance)
    {
        do
        {
            visits = predecessor(gains, side, visits, end, distance);
            match(side, m_visits[visits].line, end);
            end = m_visits[visits].via;
            distance = m_visits[visits].distance;
        } while (visits > 0);
    }

    void mark_approaches(int side, Score taken)
    {
        for (const auto& step : m_approaches)
            m_sides[side].taken[step.line] = taken;
    }

    Kernels m_kernels;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
