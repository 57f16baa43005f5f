# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Prints SciPy's total and best time for an assignment problem.

usage: scipy_peer.py dense FILE    the file holds a square matrix of doubles
       scipy_peer.py sparse FILE   it holds triples of 32-bit integers: row, column and cost
"""

import math
import sys
import timeit
from typing import Any, Callable

import numpy
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import min_weight_full_bipartite_matching


def report(solve: Callable[[Any], Any], costs: Any) -> None:
    start = timeit.default_timer()
    pairs = solve(costs)
    seconds = timeit.default_timer() - start
    if seconds < 1:
        timer = timeit.Timer(lambda: solve(costs))
        calls, _ = timer.autorange()
        seconds = min(timer.repeat(3, calls)) / calls
    print(float(costs[pairs].sum()), seconds)


def main(kind: str, path: str) -> None:
    if kind == "dense":
        entries = numpy.fromfile(path)
        report(linear_sum_assignment, entries.reshape(math.isqrt(entries.size), -1))
    else:
        rows, columns, costs = numpy.fromfile(path, dtype=numpy.int32).reshape(-1, 3).T
        matrix = csr_matrix((costs.astype(float), (rows, columns)))
        report(min_weight_full_bipartite_matching, matrix)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
