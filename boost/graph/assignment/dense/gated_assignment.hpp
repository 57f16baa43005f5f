// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Solves a floating problem in which a huge cost, the *gate*, stands for "only if nothing else will
// do", without ever adding the gate to a small entry.
//
// An optimum has as many small entries as can be had, and the best such. So it is a best largest
// matching of the small entries, whose free lines are then paired through the gate.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_GATED_ASSIGNMENT_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_GATED_ASSIGNMENT_HPP

#include <boost/graph/assignment/dense/assignment_repair.hpp>

#include <algorithm>
#include <cassert>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Real>
class gated_assignment
{
    using state_type = incremental_assignment<Real, false>;

public:
    enum class outcome
    {
        unsolved,     // The problem is of another kind.
        without_gate, // It is solved, and needs no huge entry.
        through_gate  // It is solved, and only the duals carry the gate's rounding.
    };

    explicit gated_assignment(state_type& state) : m_state(state), m_matching(state.m_matching)
    {
        assert(rows() <= columns());
    }

    outcome solve()
    {
        if (m_state.kind() == pairing::optional || !find_gate())
            return outcome::unsolved;
        const Real floor = match_small_entries();
        if (m_matching.pairs() == rows())
            return outcome::without_gate;
        lower_free_rows_to_gate(floor);
        return pair_free_lines() ? outcome::through_gate : outcome::unsolved;
    }

private:
    int rows() const { return m_state.size(row_side); }
    int columns() const { return m_state.size(column_side); }

    /// The gate is the best huge gain. It must lie far below any sum of small ones.
    bool find_gate()
    {
        const Real huge_above = m_state.range().huge_above(m_state.cells());
        if (m_state.largest_gain() <= huge_above)
            return false;
        const solver_kernels<Real> kernels;
        for (int row = 0; row < rows(); ++row)
        {
            kernels.split_gains(m_state.gains()(row), m_state.gains().padded_columns(), huge_above,
                                m_gains);
            if (m_gains.best_huge >= -16 * m_gains.largest_small * rows())
                return false;
        }
        return m_gains.largest_small > 0 && !is_forbidden(m_gains.best_huge);
    }

    /// Returns the gain of a free row, which is -8 * rows * `largest_small`. The huge gains are
    /// lower, so no search takes them.
    Real match_small_entries()
    {
        const pairing kind = std::exchange(m_state.m_kind, pairing::below_limit);
        const Real largest = std::exchange(m_state.m_range.largest, 4 * m_gains.largest_small);
        assignment_repair(m_state).solve();
        const Real floor = m_matching.floor(row_side);
        m_state.m_kind = kind;
        m_state.m_range.largest = largest;
        m_matching.set_floor(row_side, m_state.row_floor());
        m_state.choose_optional_sides();
        return floor;
    }

    /// Takes the duals of the free rows from `floor` to the gate, with those of all pairs that they
    /// can reach by small entries. One such step lowers the column's dual by at most twice the
    /// largest small gain, so those pairs lie above the first wider gap among the columns' duals.
    void lower_free_rows_to_gate(Real floor)
    {
        Real lowest_reached = -floor;
        for (Real before = 0; before != lowest_reached;)
        {
            before = lowest_reached;
            for (int column = 0; column < columns(); ++column)
                if (const Real dual = m_matching.dual(column_side, column);
                    dual >= lowest_reached - 3 * m_gains.largest_small)
                    lowest_reached = std::min(lowest_reached, dual);
        }
        assert(lowest_reached > 0);
        const Real fall = floor - m_gains.best_huge;
        for (int row = 0; row < rows(); ++row)
            if (const int column = m_matching.mate(row_side, row); column == none)
                m_matching.set_dual(row_side, row, m_gains.best_huge);
            else if (const Real dual = m_matching.dual(column_side, column); dual >= lowest_reached)
            {
                m_matching.set_dual(column_side, column, dual + fall);
                m_matching.set_dual(row_side, row, m_matching.dual(row_side, row) - fall);
            }
        m_state.record_peak();
    }

    /// Fails if a row finds only forbidden pairs, or huge gains below the gate.
    bool pair_free_lines()
    {
        const auto is_taken = [&](int column) {
            return m_matching.mate(column_side, column) != none;
        };
        int first_free = 0;
        for (int row = 0; row < rows(); ++row)
        {
            if (m_matching.mate(row_side, row) != none)
                continue;
            while (is_taken(first_free))
                ++first_free;
            int column = first_free;
            while (is_taken(column) || m_state.gains()(row)[column] != m_gains.best_huge)
                if (++column == columns())
                    return false;
            m_matching.match(row_side, row, column);
        }
        return true;
    }

    state_type& m_state;
    typename state_type::matching_type& m_matching;
    gain_split<Real> m_gains;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
