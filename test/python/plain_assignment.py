# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Exhaustive search for assignments, in Python's exact numbers."""

import itertools
import math

from hypothesis import strategies as st

GOALS = ["min_cost_assignment", "max_weight_assignment", "min_cost_largest_matching",
         "max_weight_matching"]


def forbidden(goal):
    return math.inf if goal.startswith("min") else -math.inf


def total_of(rows, column_of):
    return sum(rows[row][column] for row, column in enumerate(column_of) if column >= 0)


def pairs_in(column_of):
    return sum(column >= 0 for column in column_of)


def admitted(rows, columns, goal, limit=None):
    """A dict from each matching that the goal admits to its rank, the least being the best."""
    choices = [[-1] + [column for column, entry in enumerate(row)
                       if entry != forbidden(goal) and (limit is None or entry < limit)]
               for row in rows]
    matchings = [own for own in itertools.product(*choices)
                 if len(set(own) - {-1}) == pairs_in(own)]
    if limit is not None:
        return {own: total_of(rows, own) - limit * pairs_in(own) for own in matchings}
    if goal != "max_weight_matching":
        size = (max(map(pairs_in, matchings)) if goal == "min_cost_largest_matching"
                else min(len(rows), columns))
        matchings = [own for own in matchings if pairs_in(own) == size]
    sign = 1 if goal.startswith("min") else -1
    return {own: sign * total_of(rows, own) for own in matchings}


def entries(goal, offset=0):
    return st.integers(-3, 7).map(lambda entry: forbidden(goal) if entry == 7 else entry + offset)


def lines(length, entry):
    return st.lists(entry, min_size=length, max_size=length)


@st.composite
def problems(draw):
    """The rows, the number of columns, the goal and the cost limit."""
    goal = draw(st.sampled_from(GOALS))
    limit = draw(st.none() | st.integers(-1, 5)) if goal.startswith("min") else None
    columns = draw(st.integers(0, 4))
    return draw(st.lists(lines(columns, entries(goal)), max_size=4)), columns, goal, limit
