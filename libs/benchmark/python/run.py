# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Times the Python package beside SciPy, lap and C++, and marks the targets that it misses.

All times are processor times, and the least of several rounds.
"""

import argparse
import ctypes
import itertools
import math
import os
import signal
import struct
import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

import lap
import numpy as np
import scipy.optimize
from numpy.typing import NDArray

import common_subtree as cs

SHAPES = ["20x20", "50x50", "100x100", "300x300", "1000x1000", "3000x20", "200x1000"]
Array = NDArray[Any]


class Report:
    def __init__(self) -> None:
        self.outcomes: list[bool] = []

    def table(self, title: str, *columns: str) -> None:
        print(f"\n### {title}\n")
        self.row(*columns)
        self.row(*["---"] * len(columns))

    def row(self, *cells: str) -> None:
        print("|", " | ".join(cells), "|", flush=True)

    def judge(self, is_met: bool, text: str, target: str) -> str:
        self.outcomes.append(is_met)
        return text if is_met else f"{text} (**missed**: {target})"


class Run(NamedTuple):
    value: float  # NaN if it was stopped.
    seconds: float
    peak_bytes: int


def run_apart(call: Callable[[], Any], value_of: Callable[[Any], float] = float,
              most_seconds: float = 0) -> Run:
    """One call in a process of its own, since only a signal that ends it can stop the peers."""
    reading, writing = os.pipe()
    if os.fork() == 0:
        try:
            signal.setitimer(signal.ITIMER_PROF, most_seconds)
            start = time.thread_time()
            result = call()
            seconds = time.thread_time() - start
            signal.setitimer(signal.ITIMER_PROF, 0)
            os.write(writing, struct.pack("2d", value_of(result), seconds))
        finally:
            os._exit(0)
    os.close(writing)
    with open(reading, "rb") as pipe:
        answer = pipe.read()
    _, status, usage = os.wait3(0)
    if os.waitstatus_to_exitcode(status) == -signal.SIGPROF:
        return Run(math.nan, most_seconds, 0)
    if not answer:
        raise SystemExit(f"benchmark: {call} failed")
    value, seconds = struct.unpack("2d", answer)
    return Run(value, seconds, usage.ru_maxrss * 1024)


def timed_in_turns(calls: Sequence[Callable[[], object]], runs: Sequence[Run], repeats: int = 1,
                   seconds: float = 0.1) -> list[Run]:
    """The runs with their least times. Turns are short, so that all meet the same machine."""
    least = [run.seconds for run in runs]
    end = time.thread_time() + seconds
    while time.thread_time() < end:
        # Each goes twice, since its first try finds the cache as the one before has left it.
        for (i, call), _ in itertools.product(enumerate(calls), range(2)):
            if not math.isnan(runs[i].value):
                start = time.thread_time()
                for _ in range(repeats):
                    call()
                least[i] = min(least[i], (time.thread_time() - start) / repeats)
    return [run._replace(seconds=own) for run, own in zip(runs, least)]


def compare_solvers(report: Report, costs: Array) -> str:
    def total(pairs: tuple[Array, Array]) -> float:
        return math.fsum(costs[pairs])

    def total_of_lap(found: tuple[Array, Array]) -> float:
        rows = np.flatnonzero(found[0] >= 0)
        return total((rows, found[0][rows]))

    calls = [partial(cs.linear_sum_assignment, costs),
             partial(scipy.optimize.linear_sum_assignment, costs),
             partial(lap.lapjv, costs, extend_cost=len(set(costs.shape)) > 1, return_cost=False)]
    ours = run_apart(calls[0], total)
    limit = max(4 * ours.seconds, 0.1)
    runs = [ours, run_apart(calls[1], total, limit), run_apart(calls[2], total_of_lap, limit)]
    ours, *peers = timed_in_turns(calls, runs, repeats=1 + 20000 // costs.size)
    cells = []
    for peer in peers:
        differs = not math.isclose(ours.value, peer.value, abs_tol=1e-9)
        if differs and ours.value > peer.value:
            raise SystemExit(f"benchmark: a peer finds {peer.value}, and we find {ours.value}")
        ratio = peer.seconds / ours.seconds
        if math.isnan(peer.value):
            text = f"> {math.floor(ratio)}"
        else:
            text = f"{ratio:.2f}" + (", not optimal" if differs else "")
        cells.append(report.judge(ratio >= 1, text, "at least 1"))
    return " / ".join(cells)


def assignment(report: Report, cpp: ctypes.CDLL, shapes: Sequence[str]) -> None:
    report.table("linear_sum_assignment: SciPy's / lap's time over ours", "costs", *shapes)
    cpp.name_of_costs.restype = ctypes.c_char_p
    for kind in map(ctypes.c_size_t, itertools.count()):
        name = cpp.name_of_costs(kind)
        if name is None:
            break
        cells = []
        for shape in shapes:
            costs = np.empty([int(side) for side in shape.split("x")])
            cpp.draw_costs(kind, *costs.shape, costs.ctypes)
            cells.append(compare_solvers(report, costs))
        report.row(name.decode(), *cells)


def draw_trees(cpp: ctypes.CDLL, count: int, order: int) -> tuple[Array, Array]:
    parents, labels = np.empty((2, count, order), np.intc)
    cpp.draw_trees(count, order, parents.ctypes, labels.ctypes)
    return parents, labels


def compare_with_cpp(ours: Callable[[], float], theirs: Callable[[], float]) -> tuple[Run, Run]:
    runs = [run_apart(ours), run_apart(theirs)]
    from_python, from_cpp = timed_in_turns([ours, theirs], runs, seconds=1)
    if not math.isclose(from_python.value, from_cpp.value):
        raise SystemExit(f"benchmark: Python finds {from_python.value}, and C++ {from_cpp.value}")
    return from_python, from_cpp


def trees(report: Report, cpp: ctypes.CDLL) -> None:
    cpp.match_by_labels.restype = cpp.match_by_array.restype = ctypes.c_double
    report.table("maximum_common_subtree, with its mapping", "trees", "Python", "C++", "comparison")

    prepared = [cs.Tree.from_parents(parents, labels=labels.tolist())
                for parents, labels in zip(*draw_trees(cpp, 1000, 20))]
    pairs = list(zip(prepared[::2], prepared[1::2]))
    ours, theirs = compare_with_cpp(
        lambda: sum(cs.maximum_common_subtree(g, h).weight for g, h in pairs), cpp.match_by_labels)
    ratio = ours.seconds / theirs.seconds
    report.row("prepared, 20 vertices, 4 labels",
               *(f"{run.seconds / len(pairs) * 1e6:.2f} \u00b5s" for run in (ours, theirs)),
               report.judge(ratio <= 2, f"{ratio:.2f}x the time", "at most 2"))

    g, h = map(cs.Tree.from_parents, draw_trees(cpp, 2, 3000)[0])
    weights = np.random.default_rng(1).uniform(-0.25, 0.75, (3000, 3000))
    ours, theirs = compare_with_cpp(
        lambda: cs.maximum_common_subtree(g, h, vertex_weights=weights).weight,
        partial(cpp.match_by_array, weights.ctypes))
    more = (ours.peak_bytes - theirs.peak_bytes) / weights.nbytes
    report.row(f"3,000 vertices, an array of {weights.nbytes / 1e6:.0f} MB",
               *(f"{run.seconds * 1e3:.1f} ms" for run in (ours, theirs)),
               report.judge(more <= 0.1, f"{more:.0%} of the array in more memory", "at most 10%"))


def main() -> None:
    parser = argparse.ArgumentParser("./build.sh bench python", description=__doc__)
    parser.add_argument("cpp_side", type=ctypes.CDLL, help=argparse.SUPPRESS)
    parser.add_argument("--only", choices=["assignment", "trees"])
    parser.add_argument("--shapes", nargs="+", default=SHAPES, metavar="ROWSxCOLUMNS")
    options = parser.parse_args()
    report = Report()
    if options.only != "trees":
        assignment(report, options.cpp_side, options.shapes)
    if options.only != "assignment":
        trees(report, options.cpp_side)
    print(f"\n{sum(report.outcomes)} of {len(report.outcomes)} targets met")


if __name__ == "__main__":
    main()
