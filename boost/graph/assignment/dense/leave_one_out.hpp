// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The optimum of an assignment problem without one of its lines.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_LEAVE_ONE_OUT_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_LEAVE_ONE_OUT_HPP

#include <boost/graph/assignment/dense/assignment_repair.hpp>

#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Reads the results off an optimal state's duals. Where the line takes a huge gain with it, their
/// rounding would drown what is left, and the rest is solved on its own.
template <class Score, bool Exact>
class leave_one_out
{
    using state_type = incremental_assignment<Score, Exact>;
    using matching_type = typename state_type::matching_type;

public:
    leave_one_out(const state_type& state, int side) : m_state(state), m_side(side) {}

    /// By line, or nothing where the rest is infeasible.
    line_vector<std::optional<Score>> totals() const
    {
        if (m_state.kind() == pairing::below_limit)
            return totals_one_by_one();
        line_vector<Score> losses(m_state.size(m_side));
        matching_type(m_state.matching())
            .removal_losses(m_state.gains(), m_side, may_drop(), losses.data());
        const Score total = m_state.matching().total(m_state.gains());
        line_vector<std::optional<Score>> totals(losses.size());
        line_vector<int> doubtful;
        for (int line = 0; line < m_state.size(m_side); ++line)
            if (losses[line] < matching_type::unreachable)
            {
                totals[line] = total - losses[line];
                if (is_drowned(total - losses[line]))
                    doubtful.push_back(line);
            }
        if (!doubtful.empty() && m_state.has_gain_below(noise()))
            solve_each(doubtful, totals);
        return totals;
    }

    /// By a single augmentation (paper, Lemma 6). The other lines keep their indices.
    std::optional<matching_type> matching(int line) const
    {
        const int other = opposite(m_side);
        matching_type rest = m_state.matching();
        const int freed = rest.mate(m_side, line);
        if (m_state.is_square())
            rest.zero_least_dual(other);
        rest.set_optional(other, may_drop());
        rest.exclude(m_side, line);
        if (freed != none && !rest.augment(m_state.gains(), other, freed))
            return std::nullopt;
        if (is_drowned(rest.total(m_state.gains())) && m_state.has_gain_below(noise()))
        {
            const state_type alone = solved_without(line);
            rest.reset(m_state.size(row_side), m_state.size(column_side));
            for (int i = 0; i < alone.size(other); ++i)
                if (const int mate = alone.matching().mate(other, i); mate != none)
                    rest.match(other, i, mate < line ? mate : mate + 1);
        }
        return rest;
    }

private:
    /// The duals would tell what the objective loses, but not how much of that is a lost pair.
    line_vector<std::optional<Score>> totals_one_by_one() const
    {
        line_vector<std::optional<Score>> totals(m_state.size(m_side));
        for (int line = 0; line < m_state.size(m_side); ++line)
            totals[line] = matching(line)->total(m_state.gains());
        return totals;
    }

    /// Whether a line of the other side may stay free once this side has lost a line.
    bool may_drop() const
    {
        return !m_state.is_complete() || m_state.size(opposite(m_side)) >= m_state.size(m_side);
    }

    /// A total below this has fewer than six digits that are sure.
    Score noise() const { return m_state.peak_dual() / 65536 / 65536; }
    bool is_drowned(Score total) const { return !Exact && magnitude(total) < noise(); }

    state_type solved_without(int line) const
    {
        state_type rest = m_state;
        rest.erase(m_side, line);
        assignment_repair(rest).solve();
        return rest;
    }

    /// Each of the rising `lines` gives its place to the one before, so all but one are repairs.
    void solve_each(const line_vector<int>& lines, line_vector<std::optional<Score>>& totals) const
    {
        state_type rest = solved_without(lines.front());
        line_vector<Score> gains(m_state.size(opposite(m_side)));
        int absent = lines.front();
        for (const int line : lines)
        {
            if (line != absent)
            {
                for (int i = 0; i < m_state.size(opposite(m_side)); ++i)
                    gains[i] = matching_type::gain(m_state.gains(), m_side, absent, i);
                rest.set_line(m_side, line - 1, gains.data());
                assignment_repair(rest).repair();
                absent = line;
            }
            totals[line] = rest.matching().total(rest.gains());
        }
    }

    const state_type& m_state;
    int m_side;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
