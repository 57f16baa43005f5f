// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The pairs and duals of a bipartite matching, laid out for vectorised searches.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_MATCHING_STATE_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_MATCHING_STATE_HPP

#include <boost/graph/assignment/sides.hpp>
#include <boost/graph/support/line_vector.hpp>
#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The caller owns the gains and passes them as `gains(row)`, a pointer to a row that is padded to
/// whole cache lines.
///
/// Invariants: the duals of a row and a column sum to at least their gain, and to exactly that if
/// they are matched. On an optional side no dual is below the side's *floor*, which is what a line
/// gains by staying free. The matching is optimal once every free line is optional and has its dual
/// at the floor. This replaces the paper's doubled graph.
///
/// Integer scores need headroom. With two optional sides, gains must lie in [-1, highest / 4].
/// Otherwise a gain may also be `forbidden`, and path lengths must stay below highest / 8.
template <class Score>
class matching_state
{
public:
    static constexpr Score infinite = infinite_score<Score>();
    static constexpr Score unreachable = infinite / 2 + 1;
    static constexpr Score forbidden = -(infinite / 4 * 3);

    matching_state() = default;
    matching_state(const matching_state& other) { *this = other; }
    matching_state(matching_state&& other) noexcept { *this = std::move(other); }
    ~matching_state() = default;

    matching_state& operator=(const matching_state& other)
    {
        if (this != &other)
        {
            reserve(std::max(other.size(row_side), other.size(column_side)));
            for (const int side : both_sides)
                m_sides[side].copy(other.m_sides[side]);
        }
        return *this;
    }

    matching_state& operator=(matching_state&& other) noexcept
    {
        m_sides = std::exchange(other.m_sides, {});
        m_distance = std::exchange(other.m_distance, nullptr);
        m_mates = std::move(other.m_mates);
        m_scores = std::move(other.m_scores);
        return *this;
    }

    /// Starts again with no pairs, zero duals and two optional sides with the floor zero.
    void reset(int rows, int columns)
    {
        reserve(std::max(rows, columns));
        for (const int side : both_sides)
        {
            side_state& own = m_sides[side];
            own.count = side == row_side ? rows : columns;
            own.optional = true;
            own.floor = 0;
            const side_state lines = own;
            // Loops of a fixed length become a few wide stores.
            for (std::ptrdiff_t first = 0; first < lines.count; first += line_size<Score>)
            {
                std::fill_n(lines.mate + first, line_size<Score>, none);
                std::fill_n(lines.dual + first, line_size<Score>, Score(0));
                std::fill_n(lines.taken + first, line_size<Score>, -infinite);
            }
            own.pad();
        }
    }

    /// After this, nothing throws until a side has more lines.
    void reserve(int count)
    {
        if (2 * static_cast<std::size_t>(count) > m_mates.size())
            grow(count);
    }

    /// Appends free lines, or drops the last one, to which no pair may refer.
    void resize(int side, int count)
    {
        assert(count >= 0 && (count >= size(side) || count + 1 == size(side)));
        reserve(count);
        side_state& own = m_sides[side];
        for (int line = std::exchange(own.count, count); line < count; ++line)
        {
            own.dual[line] = 0;
            own.set_mate(line, none);
        }
        own.pad();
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
                m_sides[opposite(side)].mate[own.mate[i]] = i - 1;
        }
        resize(side, size(side) - 1);
    }

    int size(int side) const { return m_sides[side].count; }
    bool has_line(int side, int line) const { return line >= 0 && line < size(side); }
    int mate(int side, int line) const { return m_sides[side].mate[line]; }
    Score dual(int side, int line) const { return m_sides[side].dual[line]; }
    bool is_optional(int side) const { return m_sides[side].optional; }
    Score floor(int side) const { return m_sides[side].floor; }

    /// Whether a line is free though it must not be, or not with its present dual.
    bool is_unsettled(int side, int line) const
    {
        return mate(side, line) == none && (!is_optional(side) || dual(side, line) > floor(side));
    }

    BOOST_GRAPH_NOINLINE int unsettled(int side) const
    {
        int count = 0;
        for (int line = 0; line < size(side); ++line)
            count += is_unsettled(side, line) ? 1 : 0;
        return count;
    }

    void set_dual(int side, int line, Score value) { m_sides[side].dual[line] = value; }
    void set_optional(int side, bool optional) { m_sides[side].optional = optional; }
    void set_floor(int side, Score value) { m_sides[side].floor = value; }

    void match(int side, int line, int other)
    {
        assert(has_line(side, line) && has_line(opposite(side), other));
        m_sides[side].set_mate(line, other);
        m_sides[opposite(side)].set_mate(other, line);
    }

    void unmatch(int side, int line)
    {
        assert(has_line(side, line));
        const int other = mate(side, line);
        if (other == none)
            return;
        m_sides[side].set_mate(line, none);
        m_sides[opposite(side)].set_mate(other, none);
    }

    /// Zero if there is no line.
    Score least_dual(int side) const
    {
        Score least = size(side) == 0 ? Score(0) : dual(side, 0);
        for (int line = 1; line < size(side); ++line)
            least = std::min(least, dual(side, line));
        return least;
    }

    /// The largest magnitude on either side.
    Score largest_dual() const
    {
        Score largest = 0;
        for (const side_state& own : m_sides)
            for (int line = 0; line < own.count; ++line)
                largest = std::max(largest, std::max<Score>(own.dual[line], -own.dual[line]));
        return largest;
    }

    /// Moves a constant between the sides, which changes no reduced cost. Returns that constant.
    Score zero_least_dual(int side)
    {
        const Score least = least_dual(side);
        for (const int moved : both_sides)
            for (int line = 0; line < size(moved); ++line)
                m_sides[moved].dual[line] += moved == side ? -least : least;
        return least;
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
        return side == row_side ? gains(line)[other] : gains(other)[line];
    }

    int pairs() const
    {
        int count = 0;
        for (int row = 0; row < size(row_side); ++row)
            count += mate(row_side, row) != none ? 1 : 0;
        return count;
    }

    template <class Gains>
    Score total(const Gains& gains) const
    {
        Score sum = 0;
        for (int row = 0; row < size(row_side); ++row)
            if (mate(row_side, row) != none)
                sum += gains(row)[mate(row_side, row)];
        return sum;
    }

protected:
    struct side_state
    {
        int* mate = nullptr;
        Score* dual = nullptr;  // Infinite in the padding, and while a search has closed the line.
        Score* taken = nullptr; // Infinite if matched and -infinite if free: `mate` as a mask.
        int count = 0;
        bool optional = true;
        Score floor = 0;

        int padded_count() const { return round_up(count, line_size<Score>); }

        void pad()
        {
            for (int line = count, end = padded_count(); line < end; ++line)
                dual[line] = taken[line] = infinite;
        }

        BOOST_GRAPH_NOINLINE void copy(const side_state& other)
        {
            std::copy_n(other.mate, other.count, mate);
            std::copy_n(other.dual, other.padded_count(), dual);
            std::copy_n(other.taken, other.padded_count(), taken);
            count = other.count;
            optional = other.optional;
            floor = other.floor;
        }

        void set_mate(int line, int other)
        {
            mate[line] = other;
            taken[line] = other == none ? -infinite : infinite;
        }
    };

    std::array<side_state, 2> m_sides;
    Score* m_distance = nullptr; // Scratch for searches, as long as either side.

private:
    BOOST_GRAPH_NOINLINE void grow(int count)
    {
        const auto room = static_cast<std::size_t>(round_up(count + count / 8, line_size<Score>));
        line_vector<int> mates(2 * room);
        line_vector<Score> scores(5 * room);
        m_mates.swap(mates);
        m_scores.swap(scores);
        for (const int side : both_sides)
        {
            side_state moved{m_mates.data() + side * room, m_scores.data() + side * room,
                             m_scores.data() + (2 + side) * room};
            moved.copy(m_sides[side]);
            m_sides[side] = moved;
        }
        m_distance = m_scores.data() + 4 * room;
    }

    // The arrays of both sides lie in these, since allocating is much of a small solve.
    line_vector<int> m_mates;
    line_vector<Score> m_scores;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
