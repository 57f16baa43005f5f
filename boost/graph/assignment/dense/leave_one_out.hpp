// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The optimum of an assignment problem without one of its lines.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_LEAVE_ONE_OUT_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_LEAVE_ONE_OUT_HPP

#include <boost/graph/assignment/dense/incremental_assignment.hpp>

#include <optional>
#include <vector>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// Reads the results off an optimal state's duals. Where the line takes a huge gain with it, their
/// rounding would drown what is left, and the rest is solved on its own.
template <class Score, bool Exact>
class leave_one_out
{
    using state_type = incremental_assignment<Score, Exact>;
    using matching_type = dense_matching<Score>;

public:
    leave_one_out(const state_type& state, int side) : m_state(state), m_side(side) {}

    /// By line, or nothing where the rest is infeasible.
    std::vector<std::optional<Score>> totals() const
    {
        std::vector<Score> losses(m_state.size(m_side));
        matching_type(m_state.matching())
            .removal_losses(m_state.gains(), m_side, may_drop(), losses.data());
        const Score total = m_state.matching().total(m_state.gains());
        std::vector<std::optional<Score>> totals(losses.size());
        std::vector<int> doubtful;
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
        const int other = 1 - m_side;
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
            rest.reset(m_state.size(0), m_state.size(1));
            for (int i = 0; i < alone.size(other); ++i)
                if (const int mate = alone.matching().mate(other, i); mate != none)
                    rest.match(other, i, mate < line ? mate : mate + 1);
        }
        return rest;
    }

private:
    /// Whether a line of the other side may stay free once this side has lost a line.
    bool may_drop() const
    {
        return !m_state.is_complete() || m_state.size(1 - m_side) >= m_state.size(m_side);
    }

    /// A total below this has fewer than six digits that are sure.
    Score noise() const { return m_state.peak_dual() / 65536 / 65536; }
    bool is_drowned(Score total) const { return !Exact && magnitude(total) < noise(); }

    state_type solved_without(int line) const
    {
        state_type rest = m_state;
        rest.erase(m_side, line);
        rest.solve();
        return rest;
    }

    /// Each of the rising `lines` gives its place to the one before, so all but one are repairs.
    void solve_each(const std::vector<int>& lines, std::vector<std::optional<Score>>& totals) const
    {
        state_type rest = solved_without(lines.front());
        std::vector<Score> gains(m_state.size(1 - m_side));
        int absent = lines.front();
        for (const int line : lines)
        {
            if (line != absent)
            {
                for (int i = 0; i < m_state.size(1 - m_side); ++i)
                    gains[i] = matching_type::gain(m_state.gains(), m_side, absent, i);
                rest.set_line(m_side, line - 1, gains);
                rest.repair();
                absent = line;
            }
            totals[line] = rest.matching().total(rest.gains());
        }
    }

    const state_type& m_state;
    int m_side;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
