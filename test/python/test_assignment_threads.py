# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""The solvers beside other threads and signals."""

import contextlib
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import common_subtree as cs


@contextlib.contextmanager
def signalled(handler):
    """Sends one signal after a little processor time."""
    before = signal.signal(signal.SIGVTALRM, handler)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.02)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)


def slow_costs(size):
    """Sums of a few products, which need long searches."""
    first, second = np.random.default_rng(1).random((2, size, 2))
    return first @ second.T


def test_ctrl_c_ends_a_solve_and_the_solver_stays_usable():
    solver, costs = cs.AssignmentSolver(), slow_costs(3000)
    with pytest.raises(KeyboardInterrupt), signalled(signal.default_int_handler):
        solver.solve(costs)
    with pytest.raises(RuntimeError, match="no result"):  # So it did not run to its end.
        solver.total
    assert solver.solve([[2, 1]]) and solver.total == 1


def test_ctrl_c_ends_a_listing():
    solver = cs.AssignmentSolver()
    solver.solve(np.ones((20, 20)))
    with pytest.raises(KeyboardInterrupt), signalled(signal.default_int_handler):
        for _ in solver.all_optimal_matchings():
            pass


def test_a_signal_handler_cannot_change_a_solver_at_work():
    solver, costs = cs.AssignmentSolver(), slow_costs(3000)
    with pytest.raises(RuntimeError, match="middle"), signalled(lambda *_: solver.solve([[1]])):
        solver.solve(costs)


def test_threads_take_turns_at_one_solver():
    matrices = np.random.default_rng(1).random((8, 60, 60))
    totals = [pytest.approx(own[cs.linear_sum_assignment(own)].sum()) for own in matrices]
    solver = cs.AssignmentSolver()

    def work(number):
        solver.solve(matrices[number % 8])
        return solver.total

    with ThreadPoolExecutor(4) as pool:
        assert all(total in totals for total in pool.map(work, range(400)))


def test_a_daemon_thread_at_work_lets_the_process_end():
    script = """if True:
        import threading, time, numpy, common_subtree as cs
        def work():
            while True:
                cs.linear_sum_assignment(numpy.eye(60))
        threading.Thread(target=work, daemon=True).start()
        time.sleep(0.05)"""
    subprocess.run([sys.executable, "-c", script], check=True)
