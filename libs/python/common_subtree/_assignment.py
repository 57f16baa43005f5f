# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""The assignment problem in one call, dense or sparse."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._assignment_input import (LARGEST_INTEGER, as_floats, as_integers, goal_number,
                                holds_integers, is_sparse, read_number, read_numbers, read_sparse,
                                read_start)
from ._assignment_types import (AssignmentStart, Goal, Indices, InfeasibleAssignment, Numbers,
                                SparseAssignmentResult)
from ._core import assigned_pairs


def linear_sum_assignment(cost_matrix: ArrayLike,
                          maximize: bool = False) -> tuple[Indices, Indices]:
    """Pairs all of the smaller side of a matrix at the least total cost, as SciPy's function does.

    Returns the rows of the pairs, rising, and their columns. `inf` forbids a pair, or `-inf` with
    `maximize`. Integers are solved exactly. For a stack of the shape (..., m, n), both results
    have the shape (..., min(m, n)).

    Raises ValueError for NaN or the wrong infinity, InfeasibleAssignment (a ValueError) if there
    is no assignment, and OverflowError for integers whose sums do not fit in 64 bits.
    """
    try:
        pairs = assigned_pairs(cost_matrix, maximize)
        if pairs is None:
            cost_matrix = _read_costs(cost_matrix)
            pairs = assigned_pairs(cost_matrix, maximize)
        if pairs is not None:
            return pairs
    except (InfeasibleAssignment, OverflowError):
        if not _has_extreme_entries(np.asarray(cost_matrix)):
            raise

    costs = np.asarray(cost_matrix)
    if costs.dtype.kind == "f":
        pairs = assigned_pairs(np.ldexp(costs, -40), maximize)  # This changes no digit.
    else:
        pairs = assigned_pairs(_smaller_integers(costs, maximize), False)
    assert pairs is not None
    return pairs


def _read_costs(given: Any) -> Numbers:
    """An array that `assigned_pairs` takes, or one of integers that do not fit int64."""
    if is_sparse(given):
        raise TypeError("cost_matrix is sparse: use sparse_assignment")
    costs = read_numbers(given, "cost_matrix")
    if costs.ndim < 2:
        raise ValueError(f"expected a matrix (2-D array), got a {costs.ndim} array")
    if not holds_integers(costs):
        return costs.astype(np.float64, copy=False)
    if costs.dtype.kind in "uO" and _has_extreme_entries(costs):
        return costs
    return costs.astype(np.int64, copy=False)


def _has_extreme_entries(costs: Numbers) -> bool:
    """Whether the solver may refuse a finite entry, or take it for a forbidden pair."""
    if costs.size == 0 or costs.dtype.kind == "O" and not holds_integers(costs):
        return False
    if costs.dtype.kind == "f":
        magnitudes = np.abs(costs)
        return bool(np.any((magnitudes > np.float64(2.0**980)) & np.isfinite(magnitudes)))
    pairs: int = min(costs.shape[-2:])
    return max(int(costs.max()), -int(costs.min())) >= LARGEST_INTEGER // pairs


def _smaller_integers(entries: Numbers, maximize: bool) -> Numbers:
    """Costs with the same best assignments, for entries near 2^63 or a gate such as sys.maxsize."""
    pairs = min(entries.shape[-2:])
    if entries.dtype.kind == "O":
        entries = np.vectorize(int, [object])(entries)  # NumPy's own scalars would wrap.
    costs = entries.max() - entries if maximize else entries - entries.min()
    if costs.dtype.kind == "i":
        costs = costs.astype(np.uint64)  # This undoes the wrapping of the difference.
    # A cost that outweighs any choice of the others need not be greater than that.
    highest = int(costs.max())
    others = costs[costs != costs.max()]
    enough = min(highest, pairs * int(others.max(initial=0)) + 1)
    if enough >= LARGEST_INTEGER // pairs:
        raise OverflowError(f"the integers of cost_matrix differ by up to {highest}, so sums of "
                            f"{pairs} do not fit in 64 bits: pass floats if they may be rounded")
    return np.asarray(np.minimum(costs, np.array(enough, costs.dtype)), dtype=np.int64)


def sparse_assignment(matrix: Any, goal: Goal = "min_cost_assignment", *,
                      cost_limit: float | None = None,
                      start: AssignmentStart | SparseAssignmentResult | None = None,
                      ) -> SparseAssignmentResult:
    """Solves the assignment problem on a sparse matrix or array of SciPy, in any format.

    Only stored entries can be paired, and a stored zero is a pair that costs nothing. `goal` and
    `cost_limit` are those of AssignmentSolver. `start` may be an earlier result. Integers are
    solved exactly, unless the cost limit is a float.
    """
    if not is_sparse(matrix):
        raise TypeError(f"matrix must be a sparse matrix of SciPy, not {type(matrix).__name__}: "
                        "for a dense one, use AssignmentSolver or linear_sum_assignment")
    offsets, indices, entries = read_sparse(matrix)
    exact = holds_integers(entries) and (
        cost_limit is None or holds_integers(read_numbers(cost_limit, "cost_limit")))
    if cost_limit is not None:
        cost_limit = read_number(cost_limit, "cost_limit", exact)
    entries = as_integers(entries, "matrix.data") if exact else as_floats(entries, "matrix.data")
    solver = _core.IntegerSolver if exact else _core.FloatSolver
    return SparseAssignmentResult(*solver.solve_sparse(
        goal_number(goal), cost_limit, matrix.shape[1], offsets, indices, entries,
        read_start(start, exact)))
