# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Turns arrays, tables and callables into the weights that the extension reads.

A callable is asked once for each pair before the work begins. So the work needs no GIL, and a
pair cannot change its weight.
"""

import array
from collections.abc import Callable, Mapping, Sequence
from reprlib import repr as brief
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._assignment_input import is_sparse
from ._graph import Graph
from ._inputs import check_pandas_order, compressed_rows


class SparseMatrix(Protocol):
    def tocsr(self) -> object: ...


Weights = ArrayLike | SparseMatrix | Callable[[Any, Any], float]
Score = Mapping[tuple[Any, Any], float] | Callable[[Any, Any], float]
SkipCosts = ArrayLike | Callable[[Any], float]

READ_IN_PLACE = tuple(map(np.dtype, (np.float64, np.float32, np.int64, np.int32)))
MOST_DENSE_CELLS = 1 << 16


class Scores(NamedTuple):
    """A matrix, or compressed sparse rows in which all that is absent is forbidden."""

    is_by_place: bool  # Otherwise the numbers of labels index it.
    values: NDArray[Any]
    row_begin: NDArray[np.int64] | None = None
    columns: NDArray[np.int64] | None = None


def as_weights(values: list[Any], describe: Callable[[int], str]) -> NDArray[np.float64]:
    """Refuses all but real numbers and -inf."""
    weights = array.array("d")
    try:
        weights.extend(values)
    except TypeError:
        raise TypeError(f"{describe(len(weights))} must be a number, but is "
                        f"{brief(values[len(weights)])}; -inf forbids a pair") from None
    checked = np.array(weights, np.float64)
    for place in np.flatnonzero(~(checked < np.inf))[:1]:
        raise ValueError(f"{describe(place)} is {checked[place]}; -inf forbids a pair")
    return checked


def ask_all_pairs(function: Callable[[Any, Any], float], keyword: str, rows: Sequence[Any],
                  columns: Sequence[Any], memory_limit: int) -> NDArray[np.float64]:
    needed = 8 * len(rows) * len(columns)
    if needed > memory_limit:
        raise MemoryError(f"the values of {keyword} need {needed} bytes, but the memory limit is "
                          f"{memory_limit}: raise memory_limit")
    matrix = np.empty((len(rows), len(columns)))
    for i, a in enumerate(rows):
        matrix[i] = as_weights([function(a, b) for b in columns],
                               lambda j: f"{keyword} of {brief(a)} and {brief(columns[j])}")
    return matrix


def real_array(given: Any, keyword: str) -> NDArray[Any]:
    values = np.asarray(given)
    if values.dtype.kind not in "biuf":
        hint = ""
        if isinstance(given, Mapping) and keyword.endswith("_weights"):
            hint = f"; a table of labels goes to {keyword.replace('weights', 'score')}"
        raise TypeError(f"{keyword} must be an array of numbers or a callable, "
                        f"not {brief(given)}{hint}")
    return values


def check_shape(shape: tuple[int, ...], wanted: tuple[int, ...], keyword: str) -> None:
    if shape != wanted:
        items = "edges" if keyword == "edge_weights" else "nodes"
        raise ValueError(f"{keyword} has the shape {shape}, but needs {wanted}, "
                         f"in the order of Graph.{items}")


def index_count(g: Graph) -> int:
    """An array may have entries for the atoms that are left out."""
    return g._described.atom_count or len(g)


def kept_atoms(g: Graph) -> NDArray[np.intp]:
    return np.array(g.nodes if g._described.atom_count else range(len(g)), np.intp)


def by_place(given: Any, keyword: str, g: Graph, h: Graph, memory_limit: int) -> Scores:
    """Reads `vertex_weights` or `edge_weights`."""
    of_edges = keyword == "edge_weights"
    if callable(given):
        rows, columns = (g.edges, h.edges) if of_edges else (g.nodes, h.nodes)
        return Scores(True, ask_all_pairs(given, keyword, rows, columns, memory_limit))
    is_listed = type(given) is not np.ndarray and is_sparse(given)
    if type(given) is not np.ndarray and not of_edges and g._nodes_are_keys and h._nodes_are_keys:
        check_pandas_order(given, keyword, g.nodes, h.nodes)
    matrix = given if is_listed else real_array(given, keyword)
    if isinstance(given, np.ma.MaskedArray):
        matrix = np.where(np.ma.getmaskarray(given), -np.inf, matrix)
    wanted = ((len(g._described.ends), len(h._described.ends)) if of_edges
              else (len(g._nodes), len(h._nodes)))
    if matrix.shape != wanted:
        if of_edges or matrix.shape != (index_count(g), index_count(h)):
            check_shape(matrix.shape, wanted, keyword)
        matrix = (compressed_rows(matrix) if is_listed else matrix)[kept_atoms(g)][:, kept_atoms(h)]
    if is_listed:
        matrix = compressed_rows(matrix)
        return Scores(True, real_array(matrix.data, keyword).astype(np.float64),
                      matrix.indptr.astype(np.int64), matrix.indices.astype(np.int64))
    if matrix.dtype not in READ_IN_PLACE or not matrix.flags.aligned or matrix.size < 2:
        matrix = matrix.astype(np.float64)
    return Scores(True, matrix)


def by_label(given: Score, keyword: str, first: dict[Any, int] | None,
             second: dict[Any, int] | None, memory_limit: int) -> Scores:
    """Reads `vertex_score` or `edge_score`. The dicts number the labels of the two sides."""
    if first is None or second is None:
        raise ValueError(f"{keyword} weighs labels, but a graph has none")
    if not isinstance(given, Mapping):
        if not callable(given):
            raise TypeError(f"{keyword} must be a dict by pairs of labels or a callable, "
                            f"not {brief(given)}")
        return Scores(False, ask_all_pairs(given, keyword, [*first], [*second], memory_limit))

    pairs = list(given)
    for pair in pairs:
        if not isinstance(pair, tuple) or len(pair) != 2:
            raise TypeError(f"a key of {keyword} must be a pair of labels, not {brief(pair)}")
    weights = as_weights(list(given.values()), lambda i: f"{keyword} of {brief(pairs[i])}").tolist()
    equal = 1.0 if keyword == "vertex_score" else 0.0
    cells = {(i, second[label]): equal for label, i in first.items() if label in second}
    for listed in ([pair[::-1] for pair in pairs], pairs):
        cells.update({(first[a], second[b]): weight for (a, b), weight in zip(listed, weights)
                      if a in first and b in second})
    places = sorted(cells)
    rows, columns = np.array(places, np.int64).reshape(-1, 2).T
    values = np.array([cells[place] for place in places], np.float64)
    if len(first) * len(second) > MOST_DENSE_CELLS:
        row_begin = np.searchsorted(rows, np.arange(len(first) + 1)).astype(np.int64)
        return Scores(False, values, row_begin, columns.copy())
    matrix = np.full((len(first), len(second)), -np.inf)
    matrix[rows, columns] = values
    return Scores(False, matrix)


def read_skip_costs(given: SkipCosts, keyword: str, g: Graph) -> NDArray[np.float64]:
    if g._nodes_are_keys:
        check_pandas_order(given, keyword, g.nodes)
    costs = real_array([given(node) for node in g.nodes] if callable(given) else given, keyword)
    if costs.shape == (index_count(g),) and index_count(g) != len(g):
        costs = costs[kept_atoms(g)]
    check_shape(costs.shape, (len(g),), keyword)
    return costs.astype(np.float64)
