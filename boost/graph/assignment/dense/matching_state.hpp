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

    /// Starts again with no pairs, zero duals and two optional sides with the floor zero.
    void reset(int rows, int columns)
    {
        for (side_state& side : m_sides)
        {
            side.mate.clear();
            side.optional = true;
            side.floor = 0;
        }
        resize(row_side, rows);
        resize(column_side, columns);
    }

    /// After this, `resize` to as many lines does not throw.
    void reserve(int side, int count)
    {
        side_state& own = m_sides[side];
        const auto padded = static_cast<std::size_t>(round_up(count, line_size<Score>));
        own.mate.reserve(padded);
        own.dual.reserve(padded);
        own.taken.reserve(padded);
        m_distance.reserve(padded);
    }

    /// Appends free lines, or drops the last one, to which no pair may refer.
    void resize(int side, int count)
    {
        side_state& own = m_sides[side];
        assert(count >= 0 && (count >= size(side) || count + 1 == size(side)));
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
                m_sides[opposite(side)].mate[own.mate[i]] = i - 1;
        }
        resize(side, size(side) - 1);
    }

    int size(int side) const { return static_cast<int>(m_sides[side].mate.size()); }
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
        for (const int side : both_sides)
            for (int line = 0; line < size(side); ++line)
                largest = std::max(largest, magnitude(dual(side, line)));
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
        for (const int column : m_sides[row_side].mate)
            count += column != none ? 1 : 0;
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
        line_vector<int> mate;
        line_vector<Score> dual; // Infinite in the padding, and while a search has closed the line.
        line_vector<Score> taken; // Infinite if matched and -infinite if free: `mate` as a mask.
        bool optional = true;
        Score floor = 0;

        void set_mate(int line, int other)
        {
            mate[line] = other;
            taken[line] = other == none ? -infinite : infinite;
        }
    };

    std::array<side_state, 2> m_sides;
    line_vector<Score> m_distance; // Scratch for searches, as long as either side.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
