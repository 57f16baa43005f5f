# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""The dense solver that keeps its duals."""

import copy
import math
import operator
import sys
import threading
from collections.abc import Iterator
from typing import Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _core
from ._assignment_input import (goal_number, is_sparse, read_entries, read_number, read_sparse,
                                read_start)
from ._assignment_types import (AssignmentConflict, AssignmentResult, AssignmentStart, Goal,
                                Indices, InfeasibleAssignment, Numbers, SparseAssignmentResult)

ROWS, COLUMNS = True, False
MOST_LISTED_INDICES = 2**24  # What one batch of matchings may hold.


class AssignmentSolver:
    """Pairs the rows and columns of a matrix, and repairs the optimum quickly after edits.

    The goals:

    - "min_cost_assignment": the least total that pairs all of the smaller side
    - "max_weight_assignment": the greatest such total
    - "min_cost_largest_matching": as many pairs as can be had, and then the least total
    - "max_weight_matching": the greatest total of any number of pairs

    `inf` forbids a pair where the total is minimised, and `-inf` where it is maximised. With a
    `cost_limit`, any line may stay unpaired, and a pair saves as much as its cost is below the
    limit. With `dtype=int`, entries must be whole numbers and all results are exact.

    Reading a result raises RuntimeError after an edit that is not resolved, and
    InfeasibleAssignment after a `solve` or `resolve` that returned False.
    """

    def __init__(self, goal: Goal = "min_cost_assignment", *, cost_limit: float | None = None,
                 dtype: DTypeLike = float) -> None:
        if np.dtype(dtype) not in (np.float64, np.int64, int):
            raise ValueError(f"dtype must be float or int, not {np.dtype(dtype)}")
        self._exact = np.dtype(dtype).kind == "i"
        if cost_limit is not None:
            cost_limit = read_number(cost_limit, "cost_limit", self._exact)
        self._goal = goal
        self._cost_limit = cost_limit
        solver = _core.IntegerSolver if self._exact else _core.FloatSolver
        self._solver = solver(goal_number(goal), cost_limit)
        self._lock = threading.RLock()

    def solve(self, matrix: Any,
              start: AssignmentStart | SparseAssignmentResult | None = None) -> bool:
        """Copies the matrix and solves it. Returns whether it is feasible.

        In a sparse matrix of SciPy, the pairs that are not stored are forbidden.
        """
        entries = (self._filled(matrix) if is_sparse(matrix)
                   else read_entries(matrix, "matrix", 2, self._exact))
        hint = read_start(start, self._exact)
        with self._lock:
            return self._solver.solve(entries, hint)

    def resolve(self) -> bool:
        """Repairs the optimum after any number of edits. Returns whether it is feasible."""
        with self._lock:
            return self._solver.resolve()

    def set(self, row: int, column: int, entry: float) -> None:
        """Changes one entry."""
        entry = read_number(entry, "entry", self._exact)
        with self._lock:
            self._solver.set(_index(row), _index(column), entry)

    def set_row(self, row: int, entries: ArrayLike) -> None:
        """Changes all entries of a row."""
        with self._lock:
            self._solver.set_line(ROWS, _index(row), self._line(entries))

    def set_column(self, column: int, entries: ArrayLike) -> None:
        """Changes all entries of a column."""
        with self._lock:
            self._solver.set_line(COLUMNS, _index(column), self._line(entries))

    def add_row(self, entries: ArrayLike) -> None:
        """Appends a row. The first line of a new solver may have any length."""
        with self._lock:
            self._solver.add_line(ROWS, self._line(entries))

    def add_column(self, entries: ArrayLike) -> None:
        """Appends a column. The first line of a new solver may have any length."""
        with self._lock:
            self._solver.add_line(COLUMNS, self._line(entries))

    def remove_row(self, row: int) -> None:
        """Removes a row. Later indices shift down."""
        with self._lock:
            self._solver.remove_line(ROWS, _index(row))

    def remove_column(self, column: int) -> None:
        """Removes a column. Later indices shift down."""
        with self._lock:
            self._solver.remove_line(COLUMNS, _index(column))

    @property
    def goal(self) -> Goal:
        """What the solver seeks."""
        return self._goal

    @property
    def rows(self) -> int:
        """The number of rows."""
        with self._lock:
            return self._solver.size(ROWS)

    @property
    def columns(self) -> int:
        """The number of columns."""
        with self._lock:
            return self._solver.size(COLUMNS)

    @property
    def conflict(self) -> AssignmentConflict:
        """Why the last `solve` or `resolve` returned False. Its lists are empty if it did not."""
        with self._lock:
            return self._solver.conflict()

    @property
    def total(self) -> float:
        """The sum of the paired entries: an int with `dtype=int`."""
        with self._lock:
            return self._solver.total()

    @property
    def column_of(self) -> Indices:
        """A new array of each row's column, or -1."""
        with self._lock:
            return self._solver.partners(ROWS)

    @property
    def row_of(self) -> Indices:
        """A new array of each column's row, or -1."""
        with self._lock:
            return self._solver.partners(COLUMNS)

    @property
    def row_duals(self) -> Numbers:
        """A new array of the rows' duals, which with the columns' prove the optimum."""
        with self._lock:
            return self._solver.duals(ROWS)

    @property
    def column_duals(self) -> Numbers:
        """A new array of the columns' duals, which with the rows' prove the optimum."""
        with self._lock:
            return self._solver.duals(COLUMNS)

    def warm_start(self) -> AssignmentStart:
        """The duals and pairs, from which a similar matrix is solved more quickly."""
        with self._lock:
            return AssignmentStart(*self._solver.warm_start())

    def totals_without_each_row(self) -> Numbers:
        """The optimum without each row, or the goal's forbidden value where there is none."""
        with self._lock:
            return self._solver.totals_without_each(ROWS)

    def totals_without_each_column(self) -> Numbers:
        """The optimum without each column, or the goal's forbidden value where there is none."""
        with self._lock:
            return self._solver.totals_without_each(COLUMNS)

    def matching_without_row(self, row: int) -> AssignmentResult:
        """The optimum without one row. The solver stays as it is."""
        with self._lock:
            return AssignmentResult(*self._solver.matching_without(ROWS, _index(row)))

    def matching_without_column(self, column: int) -> AssignmentResult:
        """The optimum without one column. The solver stays as it is."""
        with self._lock:
            return AssignmentResult(*self._solver.matching_without(COLUMNS, _index(column)))

    def all_optimal_matchings(self, limit: int | None = None) -> Iterator[Indices]:
        """Yields `column_of` for each optimum, up to `limit`. Edits do not disturb it."""
        return (column_of for _, column_of in self._listed(limit, only_optimal=True))

    def ranked_matchings(self, limit: int | None = None) -> Iterator[tuple[float, Indices]]:
        """Yields `(total, column_of)` for each matching that the goal admits, from the best on.

        Give a `limit` if you know how many you need: that is about three times as quick as
        stopping. Edits do not disturb the iterator.
        """
        return self._listed(limit, only_optimal=False)

    def __copy__(self) -> "AssignmentSolver":
        twin = object.__new__(type(self))
        with self._lock:
            vars(twin).update(vars(self), _solver=self._solver.copy(), _lock=threading.RLock())
        return twin

    def __deepcopy__(self, memo: object) -> "AssignmentSolver":
        return copy.copy(self)

    def __reduce__(self) -> NoReturn:
        raise TypeError("cannot pickle an AssignmentSolver: pickle the matrix and warm_start()")

    def __repr__(self) -> str:
        with self._lock:
            try:
                state = f"total {self.total}"
            except InfeasibleAssignment:
                state = "infeasible"
            except RuntimeError:
                state = "not solved"
            limit = "" if self._cost_limit is None else f" below {self._cost_limit}"
            return f"<AssignmentSolver {self.goal}{limit}, {self.rows} x {self.columns}, {state}>"

    def _line(self, entries: ArrayLike) -> Numbers:
        return read_entries(entries, "entries", 1, self._exact)

    def _filled(self, sparse: Any) -> Numbers:
        offsets, columns, stored = read_sparse(sparse)
        forbidden = math.inf if self._goal.startswith("min") else -math.inf
        entries = np.full(sparse.shape, read_number(forbidden, "entry", self._exact))
        rows = np.repeat(np.arange(len(entries)), np.diff(offsets))
        entries[rows, columns] = read_entries(stored, "matrix.data", 1, self._exact)
        return entries

    def _listed(self, limit: int | None, only_optimal: bool) -> Iterator[tuple[float, Indices]]:
        if limit is not None and operator.index(limit) < 0:
            raise ValueError(f"limit is {limit}, but must not be negative")
        with self._lock:
            self._solver.total()  # Without a result, raise now and not in the first step.
            return _batches(self._solver.copy(), limit, only_optimal)


def _index(given: int) -> int:
    index = operator.index(given)
    if abs(index) > sys.maxsize:
        raise IndexError(f"there is no row or column {index}")
    return index


def _batches(solver: "_core.FloatSolver", limit: int | None,
             only_optimal: bool) -> Iterator[tuple[float, Indices]]:
    """The library lists through a callback, which cannot pause. So each batch lists afresh and
    skips what was yielded. Batches double, which keeps the whole time linear."""
    rows = solver.size(ROWS)
    largest_batch = max(MOST_LISTED_INDICES // (rows + 1), 1)
    done = 0
    while limit is None or done < limit:
        count = min(done + 2 if limit is None else limit - done, largest_batch)
        totals, matchings = solver.listed(only_optimal, done, done + count)
        for total, column_of in zip(totals.tolist(), matchings.reshape(len(totals), rows)):
            yield total, column_of.copy()
        if len(totals) < count:
            return
        done += count
