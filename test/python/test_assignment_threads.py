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
