# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""The values that the assignment solvers take and give."""

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Goal = Literal["min_cost_assignment", "max_weight_assignment", "min_cost_largest_matching",
               "max_weight_matching"]
Indices = NDArray[np.intp]
Numbers = NDArray[Any]


class AssignmentConflict(NamedTuple):
    """Why a problem is infeasible.

    The lines in the longer list can be paired only with those in the shorter, which has one
    fewer. Both lists are empty if the problem is feasible.
    """

    rows: list[int]
    columns: list[int]


class InfeasibleAssignment(ValueError):
    """The goal cannot be met without a forbidden pair. `conflict` says why."""

    def __init__(self, message: str, conflict: AssignmentConflict) -> None:
        super().__init__(message)
        self.conflict = conflict

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (*self.args, self.conflict), self.__dict__


@dataclass(frozen=True, eq=False)
class AssignmentStart:
    """Where a solve starts from. Each field may be empty, too short or too long.

    A poor start costs time, but the result is still optimal.
    """

    row_duals: ArrayLike = ()
    column_duals: ArrayLike = ()
    column_of: ArrayLike = ()


@dataclass(frozen=True, eq=False)
class AssignmentResult:
    """An optimum without one row or column. The other lines keep their indices.

    `column_of` holds each row's column, or -1. It is empty if the rest is not feasible.
    """

    feasible: bool
    total: float
    column_of: Indices


@dataclass(frozen=True, eq=False)
class SparseAssignmentResult:
    """The result of `sparse_assignment`, which can also be the start of another solve.

    `column_of` holds each row's column, or -1. If the problem is not feasible, the arrays are
    empty and `conflict` says why.
    """

    feasible: bool
    total: float
    column_of: Indices
    row_duals: Numbers
    column_duals: Numbers
    conflict: AssignmentConflict
