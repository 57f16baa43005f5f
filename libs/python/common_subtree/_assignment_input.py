# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Turns what users pass into the arrays that the solvers read, and never changes a value."""

import math
import numbers
from typing import Any

import numpy as np

from . import _core
from ._assignment_types import Indices, Numbers

LARGEST_INTEGER = 2**63 - 1
# Thousands of such integers can be summed in floating point without rounding.
LARGEST_INTEGER_AS_FLOAT = 2**40
MOST_SPARSE_LINES = 2**30 - 1


def goal_number(goal: str) -> int:
    if not isinstance(goal, str) or goal not in _core.assignment_goals:
        raise ValueError(f"the goal is {goal!r}, but must be one of "
                         + ", ".join(map(repr, _core.assignment_goals)))
    return _core.assignment_goals[goal]


def is_sparse(matrix: Any) -> bool:
    return hasattr(matrix, "tocsr")


def read_numbers(given: Any, name: str) -> Numbers:
    """An array of booleans, integers, float64, or of Python's numbers where those fit neither."""
    if type(given) is not np.ndarray and isinstance(given, np.ndarray) and np.ma.is_masked(given):
        raise ValueError(f"{name} has masked entries: fill them, with inf to forbid a cost")
    array = np.asarray(given)
    if array.dtype.kind == "f" and isinstance(given, (list, tuple)):
        is_large = np.abs(array) >= np.float64(2**53)
        if np.count_nonzero(is_large) and np.isfinite(array[is_large]).any():
            array = np.array(given, dtype=object)  # NumPy may have rounded integers.
    if array.dtype.kind == "O":
        for value in array.flat:
            if not isinstance(value, (numbers.Number, np.bool_)):
                raise TypeError(f"{name} must hold numbers, not {type(value).__name__}")
    elif array.dtype.kind not in "biu":
        array = array.astype(np.float64, casting="safe", copy=False)
    return array


def holds_integers(array: Numbers) -> bool:
    if array.dtype.kind == "O":
        return all(isinstance(value, numbers.Integral) for value in array.flat)
    return array.dtype.kind != "f"


def refuse_any(is_bad: Any, array: Numbers, name: str, error: type[Exception], why: str) -> None:
    if np.any(is_bad):
        place = [int(index) for index in np.argwhere(is_bad)[0]]
        raise error(f"{name}{place or ''} is {array[tuple(place)]}, {why}")


def as_floats(array: Numbers, name: str) -> Numbers:
    if array.dtype.kind in "iuO" and holds_integers(array):
        refuse_any((array > LARGEST_INTEGER_AS_FLOAT) | (array < -LARGEST_INTEGER_AS_FLOAT),
                   array, name, OverflowError,
                   "and sums of such integers may be rounded: pass floats to allow that, or "
                   "solve in integers (dtype=int, and no float as the cost limit)")
    return array.astype(np.float64, copy=False)


def as_integers(array: Numbers, name: str) -> Numbers:
    """Infinities become the integers that forbid a pair."""
    if np.can_cast(array.dtype, np.int64):
        return array.astype(np.int64, copy=False)
    refuse_any(array != array, array, name, ValueError, "which is no number")
    is_highest, is_lowest = array == math.inf, array == -math.inf
    finite = np.where(is_highest | is_lowest, np.zeros((), array.dtype), array)
    refuse_any((finite >= 2**63) | (finite < -2**63), array, name, OverflowError,
               "which does not fit in 64 bits")
    integers = finite.astype(np.int64)
    refuse_any(integers != finite, array, name, ValueError, "but dtype=int needs whole numbers")
    integers[is_highest] = LARGEST_INTEGER
    integers[is_lowest] = -LARGEST_INTEGER - 1
    return integers


def read_entries(given: Any, name: str, dimensions: int, exact: bool) -> Numbers:
    """An array of int64 if `exact`, and else of float64."""
    array = read_numbers(given, name)
    if dimensions == 2 and array.shape == (0,):
        array = array.reshape(0, 0)
    if array.ndim != dimensions:
        expected = ["a number", "a vector", "a matrix"][dimensions]
        raise ValueError(f"{name} must be {expected}, but has the shape {array.shape}")
    return as_integers(array, name) if exact else as_floats(array, name)


def read_number(given: Any, name: str, exact: bool) -> float:
    if type(given) is (int if exact else float) and abs(given) <= LARGEST_INTEGER:
        return given
    number: float = read_entries(given, name, 0, exact).item()
    return number


def read_start(start: Any, exact: bool) -> tuple[Numbers, Numbers, Indices] | None:
    """A start is only a hint, so its duals may be rounded."""
    if start is None:
        return None
    if not all(hasattr(start, field) for field in ("row_duals", "column_duals", "column_of")):
        raise TypeError(f"start must be an AssignmentStart, not {type(start).__name__}")

    def duals(field: str) -> Numbers:
        name = f"start.{field}"
        array = read_numbers(getattr(start, field), name)
        if not (exact and np.can_cast(array.dtype, np.int64)):
            array = array.astype(np.float64)
            refuse_any(~np.isfinite(array), array, name, ValueError, "but must be finite")
            if exact:
                array = np.rint(array).clip(-2.0**62, 2.0**62)
        return read_entries(array, name, 1, exact)

    column_of = read_entries(start.column_of, "start.column_of", 1, exact=True)
    return duals("row_duals"), duals("column_duals"), column_of.astype(np.intp)


def read_sparse(matrix: Any) -> tuple[Indices, Indices, Numbers]:
    """The offsets of the rows, the columns and the entries. The indices are checked copies."""
    if len(matrix.shape) != 2:
        raise ValueError(f"matrix must have two dimensions, but has the shape {matrix.shape}")
    rows, columns = matrix.shape
    if rows + columns > MOST_SPARSE_LINES:
        raise ValueError(f"the matrix has more than {MOST_SPARSE_LINES} rows and columns")
    compressed = matrix.tocsr()
    offsets = np.array(compressed.indptr, dtype=np.intp)
    indices = np.array(compressed.indices, dtype=np.intp)
    entries = read_numbers(compressed.data, "matrix.data")
    if (offsets.shape != (rows + 1,) or indices.ndim != 1 or entries.shape != indices.shape
            or offsets[0] != 0 or offsets[-1] != len(indices) or np.any(offsets[1:] < offsets[:-1])
            or np.any((indices < 0) | (indices >= columns))):
        raise ValueError("the sparse matrix is damaged: its indices do not fit its shape")
    if not compressed.has_canonical_format:  # To SciPy, entries at one place mean their sum.
        compressed = compressed.copy()
        compressed.sum_duplicates()
        return read_sparse(compressed)
    return offsets, indices, entries
