# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Prints SciPy's total and best time for an assignment problem.

usage: scipy_peer.py dense FILE    the file holds a square matrix of doubles
       scipy_peer.py sparse FILE   it holds triples of 32-bit integers: row, column and cost
       scipy_peer.py serve         answers requests on standard input, all in binary doubles

A request is the rows, the columns, the most processor seconds to spend, and the matrix. The answer
is the total, or NaN if the time ran out, and the processor time.
"""

import math
import os
import signal
import struct
import sys
import time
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


def answer(costs: Any) -> None:
    calls = 1 + 30000 // costs.size
    best, spent = math.inf, 0.0
    for _ in range(3):
        start = time.thread_time()
        for _ in range(calls):
            pairs = linear_sum_assignment(costs)
        seconds = time.thread_time() - start
        best, spent = min(best, seconds / calls), spent + seconds
        if spent > 0.01:
            break
    signal.setitimer(signal.ITIMER_PROF, 0)
    os.write(1, struct.pack("2d", costs[pairs].sum(), best))


def serve() -> None:
    while request := sys.stdin.buffer.read(24):
        rows, columns, limit = struct.unpack("3d", request)
        costs = numpy.empty((int(rows), int(columns)))
        costs[:] = numpy.frombuffer(sys.stdin.buffer.read(costs.nbytes)).reshape(costs.shape)
        if costs.size < 500000:
            answer(costs)
        elif os.fork() == 0:  # Only a signal that ends the process can stop the solver.
            signal.setitimer(signal.ITIMER_PROF, limit)
            answer(costs)
            os._exit(0)
        elif status := os.wait()[1]:
            if os.waitstatus_to_exitcode(status) != -signal.SIGPROF:
                sys.exit("SciPy failed")
            os.write(1, struct.pack("2d", math.nan, limit))


def main(kind: str, path: str) -> None:
    if kind == "dense":
        entries = numpy.fromfile(path)
        report(linear_sum_assignment, entries.reshape(math.isqrt(entries.size), -1))
    else:
        rows, columns, costs = numpy.fromfile(path, dtype=numpy.int32).reshape(-1, 3).T
        matrix = csr_matrix((costs.astype(float), (rows, columns)))
        report(min_weight_full_bipartite_matching, matrix)


if __name__ == "__main__":
    if sys.argv[1] == "serve":
        serve()
    else:
        main(sys.argv[1], sys.argv[2])
