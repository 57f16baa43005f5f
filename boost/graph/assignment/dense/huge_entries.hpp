// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Gives the answers of a floating problem whose duals are too large to tell the small entries
// apart.
//
// The pairs then come from an equivalent problem, and the totals and duals from the given one.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_HUGE_ENTRIES_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_HUGE_ENTRIES_HPP

#include <boost/graph/assignment/dense/assignment_repair.hpp>
#include <boost/graph/assignment/dense/gated_assignment.hpp>
#include <boost/graph/assignment/equivalent_scale.hpp>
#include <boost/graph/assignment/running_total.hpp>

#include <algorithm>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Real>
BOOST_GRAPH_NOINLINE equivalent_scale<Real>
scale_of(const incremental_assignment<Real, false>& state)
{
    const auto for_each_entry = [&](typename equivalent_scale<Real>::entry_visitor visit) {
        state.for_each_gain(visit);
        if (state.has_binding_limit())
            visit(state.cost_limit());
    };
    return {state.range(), state.cells(), std::min(state.size(row_side), state.size(column_side)),
            for_each_entry};
}

template <class Score, class Real>
BOOST_GRAPH_NOINLINE auto solved_equivalent(const incremental_assignment<Real, false>& state,
                                            const equivalent_scale<Real>& scale)
{
    using state_type = incremental_assignment<Score, is_exact<Score>>;
    const int columns = state.size(column_side);
    gain_matrix<Score> gains(state.size(row_side), columns);
    for (int row = 0; row < state.size(row_side); ++row)
    {
        for (int column = 0; column < columns; ++column)
        {
            const Real gain = state.gains()(row)[column];
            gains(row)[column] = is_forbidden(gain) ? matching_state<Score>::forbidden
                                                    : scale.template replacement<Score>(gain);
        }
        note_work(columns);
    }
    state_type equivalent(std::move(gains), {}, state.kind(),
                          state.has_binding_limit()
                              ? scale.template replacement<Score>(state.cost_limit())
                              : state_type::capacity / 2);
    equivalent.measure_gains();
    assignment_repair(equivalent).solve();
    return equivalent;
}

/// Calls `use(equivalent, scale)` with an optimal state in which the same matchings are admitted,
/// and rank in the same order. `state` must be feasible.
template <class Real, class Use>
void with_equivalent(const incremental_assignment<Real, false>& state, Use use)
{
    const equivalent_scale<Real> scale = scale_of(state);
    scale.with_score(
        [&](auto zero) { use(solved_equivalent<decltype(zero)>(state, scale), scale); });
}

/// The total of any matching of the state's lines, even if huge gains cancel.
template <class Real, class Matching>
Real exact_total(const incremental_assignment<Real, false>& state, const Matching& matching)
{
    running_total<Real> sum(summation::exact);
    for (int row = 0; row < matching.size(row_side); ++row)
        if (const int column = matching.mate(row_side, row); column != none)
            sum += state.gains()(row)[column];
    return sum.value();
}

/// After a solve or repair, chooses the pairs again if rounding may have chosen them. Passes on
/// whether the problem is `feasible`.
template <class Score, bool Exact>
BOOST_GRAPH_NOINLINE bool
rematch_if_drowned([[maybe_unused]] incremental_assignment<Score, Exact>& state, bool feasible)
{
    if constexpr (!Exact)
    {
        if (!feasible || !state.is_drowned())
            return feasible;
        // The entries that caused it may have gone.
        if (state.is_edited())
        {
            state.measure_gains();
            if (!state.is_drowned())
                assignment_repair(state).solve();
        }
        if (state.is_drowned())
            with_equivalent(state, [&](const auto& equivalent, const auto&) {
                state.take_pairs(equivalent.matching());
            });
    }
    return feasible;
}

/// Solves a state that was just loaded, and returns whether it is feasible.
template <class Score, bool Exact>
bool solve_from_nothing(incremental_assignment<Score, Exact>& state)
{
    if constexpr (!Exact)
    {
        using outcome = typename gated_assignment<Score>::outcome;
        const outcome gated = gated_assignment<Score>(state).solve();
        if (gated == outcome::through_gate)
            return true;
        if (gated == outcome::without_gate)
            return rematch_if_drowned(state, true);
    }
    return rematch_if_drowned(state, assignment_repair(state).solve());
}

/// The tolerance of ties in an equivalent state. Huge gains are taken to be free of rounding.
/// `epsilon` is that of the user's weights.
template <class Real, class Equivalent>
auto small_tolerance(const incremental_assignment<Real, false>& state, const Equivalent& equivalent,
                     const equivalent_scale<Real>& scale, Real epsilon)
{
    using score = typename Equivalent::score_type;
    score largest = 0;
    for (int row = 0; row < state.size(row_side); ++row)
        if (const int column = equivalent.matching().mate(row_side, row);
            column != none && !scale.is_huge(state.gains()(row)[column]))
            largest = std::max(largest, magnitude(equivalent.gains()(row)[column]));
    const Real share = 4 * epsilon + tie_tolerance<Real>(Real(1), state.size(row_side));
    return equivalent.tolerance(0)
           + static_cast<score>(static_cast<Real>(largest) * share + scale.lost_units());
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
