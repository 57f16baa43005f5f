# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Maximum common subtrees, embeddings, agreement and assignment."""

from . import _core
from ._assignment import linear_sum_assignment, sparse_assignment
from ._assignment_solver import AssignmentSolver
from ._assignment_types import (AssignmentConflict, AssignmentResult, AssignmentStart,
                                InfeasibleAssignment, SparseAssignmentResult)

__version__: str = _core.version

__all__ = [
    "AssignmentConflict", "AssignmentResult", "AssignmentSolver", "AssignmentStart",
    "InfeasibleAssignment", "SparseAssignmentResult", "linear_sum_assignment", "sparse_assignment",
]
