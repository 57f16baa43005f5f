# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Prints SciPy's total and best time for a file that holds a square matrix of doubles."""

import math
import sys
import timeit

import numpy
from scipy.optimize import linear_sum_assignment


def main(path: str) -> None:
    entries = numpy.fromfile(path)
    costs = entries.reshape(math.isqrt(entries.size), -1)
    timer = timeit.Timer(lambda: linear_sum_assignment(costs))
    calls, _ = timer.autorange()
    seconds = min(timer.repeat(3, calls)) / calls
    print(float(costs[linear_sum_assignment(costs)].sum()), seconds)


if __name__ == "__main__":
    main(sys.argv[1])
