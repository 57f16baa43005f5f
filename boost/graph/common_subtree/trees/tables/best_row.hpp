// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Fills a table of rows and finds its best value.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_BEST_ROW_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_BEST_ROW_HPP

#include <boost/graph/common_subtree/trees/schedule/row_table.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
struct best_row
{
    Score value = score_range<Score>::forbidden;
    int step = 0;
    int place = 0; // Among the step's values.

    /// The earliest step wins a tie, whichever thread computed it.
    bool loses_to(Score other, int other_step) const
    {
        return other > value || (other == value && other_step < step);
    }
};

/// Finds `place` only if `wants_place`. Unless `by_step` is null, it gets each step's best value.
template <class Score>
best_row<Score> fill_and_find_best(row_table<Score>& table, const forest_pair& forests,
                                   const forest_layout& layout, bool wants_place, Score* by_step)
{
    plain_vector<best_row<Score>> bests(table.schedule().workers());
    const auto observe = [&](int worker, int step, row_evaluator<Score>& done) {
        const bool may_start = forests.may_start(table.plan().steps[step].vertex);
        if (!may_start && !by_step)
            return;
        const bool is_pinned = may_start && forests.starts_at_roots;
        const int pinned = layout.places[0].lane;
        const Score value = is_pinned ? done.values()[pinned] : done.best_value();
        if (by_step)
            by_step[step] = value;
        if (may_start && bests[worker].loses_to(value, step))
            bests[worker] = {value, step,
                             wants_place && !is_pinned ? done.find_value(value) : pinned};
    };
    table.fill(observe);
    best_row<Score> best = bests[0];
    for (const best_row<Score>& other : bests)
        if (best.loses_to(other.value, other.step))
            best = other;
    return best;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
