// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The optimum of an assignment problem without one of its lines.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_LEAVE_ONE_OUT_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_LEAVE_ONE_OUT_HPP

#include <boost/graph/assignment/dense/huge_entries.hpp>

#include <optional>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The pairs and duals of an optimal state, for going on once `side` has lost a line.
template <class State>
typename State::matching_type before_removal(const State& state, int side)
{
    typename State::matching_type rest = state.matching();
    const int other = opposite(side);
    if (state.is_square())
        rest.zero_least_dual(other);
    rest.set_optional(other, !state.is_complete() || state.size(other) >= state.size(side));
    return rest;
}

/// By a single augmentation (paper, Lemma 6). The other lines keep their indices. Returns nothing
/// if the rest is infeasible.
template <class State>
std::optional<typename State::matching_type> matching_without(const State& state, int side,
                                                              int line)
{
    note_work(static_cast<std::int64_t>(state.cells()));
    typename State::matching_type rest = before_removal(state, side);
    const int freed = rest.mate(side, line);
    rest.exclude(side, line);
    if (freed != none && !rest.augment(state.gains(), opposite(side), freed))
        return std::nullopt;
    rest.set_dual(side, line, 0);
    return rest;
}

/// Calls `use(line, total, matching)` for each line in [first, last) whose rest is feasible.
template <class Score, bool Exact, class Use>
void for_each_removal(const incremental_assignment<Score, Exact>& state, int side, int first,
                      int last, Use use)
{
    for (; first < last; ++first)
        if (const auto rest = matching_without(state, side, first))
        {
            if (state.is_drowned(*rest))
                break;
            use(first, rest->total(state.gains()), *rest);
        }
    if constexpr (!Exact)
        if (first < last)
            with_equivalent(state, [&](const auto& equivalent, const auto&) {
                for (; first < last; ++first)
                    if (const auto rest = matching_without(equivalent, side, first))
                        use(first, exact_total(state, *rest), *rest);
            });
}

/// By line, or nothing where the rest is infeasible.
template <class Score, bool Exact>
line_vector<std::optional<Score>>
totals_without_each(const incremental_assignment<Score, Exact>& state, int side)
{
    line_vector<std::optional<Score>> totals(state.size(side));
    // Below a limit, the duals tell what the objective loses, but not how much is a lost pair.
    bool is_done = state.kind() != pairing::below_limit;
    if (is_done)
    {
        line_vector<Score> losses(totals.size());
        before_removal(state, side).removal_losses(state.gains(), side, losses.data());
        const Score total = state.matching().total(state.gains());
        for (int line = 0; line < state.size(side); ++line)
            if (losses[line] < matching_state<Score>::unreachable)
            {
                totals[line] = total - losses[line];
                is_done = is_done && !state.drowns(state.peak_dual(), total - losses[line]);
            }
    }
    if (!is_done)
        for_each_removal(state, side, 0, state.size(side),
                         [&](int line, Score total, const auto&) { totals[line] = total; });
    return totals;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
