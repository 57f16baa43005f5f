# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Keeps Ctrl-C quick on large graphs.

The library asks whether to go on only between steps, and on a million nodes one step can take
seconds. So such work runs on a thread of its own, while the caller waits and handles signals.
"""

import contextlib
import queue
import threading
from collections.abc import Callable
from typing import TypeVar

LARGE = 20_000  # Nodes in all.

Progress = Callable[[float], object]
Result = TypeVar("Result")


def wait_for(work: Callable[[Progress], Result], progress: Progress | None) -> Result:
    """Returns `work(report)`, whose reports reach `progress` on the calling thread.

    After an exception here, the work goes on until its next report, which returns False.
    """
    fractions: queue.SimpleQueue[float | None] = queue.SimpleQueue()  # None follows the last.
    answers: queue.SimpleQueue[object] = queue.SimpleQueue()
    is_abandoned = threading.Event()
    results: list[Result] = []
    errors: list[BaseException] = []

    def report(done: float) -> object:
        if progress is None or is_abandoned.is_set():
            return not is_abandoned.is_set()
        fractions.put(done)
        return answers.get()

    def run() -> None:
        try:
            results.append(work(report))
        except BaseException as error:
            errors.append(error)
        fractions.put(None)

    def next_fraction() -> float | None:
        while True:  # A signal that reaches another thread would not end a plain wait.
            with contextlib.suppress(queue.Empty):
                return fractions.get(timeout=0.05)

    try:
        threading.Thread(target=run, daemon=True).start()
        while (done := next_fraction()) is not None:
            answers.put(progress(done) if progress is not None else True)
    finally:
        is_abandoned.set()
        answers.put(False)
    if errors:
        raise errors.pop()
    return results.pop()
