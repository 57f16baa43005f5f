# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Checks mcst under mpirun, with all ranks on this machine.

usage: check_jobs.py MCST MPIRUN [MPIRUN_OPTION...]
"""

import os
import random
import re
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

MCST = str(Path(sys.argv[1]).resolve())
PAIRS = "pairs trees.nwk --ignore-labels --min-similarity 0.1 --json --tile-size 20".split()
SEARCH = "search trees.nwk trees.nwk --ignore-labels --top 7 --tile-size 20".split()
TILES = 21


def on_ranks(count: int, *command: str) -> list[str]:
    return [*sys.argv[2:], "-n", str(count), *command]


def run(command: list[str]) -> "subprocess.CompletedProcess[str]":
    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True,
                          timeout=120, check=False)


def output_of(command: list[str]) -> str:
    done = run(command)
    assert done.returncode == 0 and done.stdout, done.stderr
    return done.stdout


def random_tree(leaves: int) -> str:
    if leaves == 1:
        return "a"
    left = random.randrange(1, leaves)
    return f"({random_tree(left)},{random_tree(leaves - left)})"


def check_any_number_of_ranks() -> None:
    for job in PAIRS, SEARCH:
        expected = output_of([MCST, *job])
        for ranks, threads in (2, "2"), (3, "1"):
            assert output_of(on_ranks(ranks, MCST, *job, "--threads", threads)) == expected


def check_one_error_ends_all_ranks() -> None:
    done = run(on_ranks(3, MCST, "pairs", "missing.nwk", "--min-similarity", "0.5"))
    assert done.returncode == 1 and done.stderr.count("missing.nwk") == 1, done.stderr


def kill_a_rank_midway(victim: int, job: list[str]) -> None:
    """The job prints into a pipe that fills up, so it is killed before its end."""
    pipe = f"pipe{victim}"
    os.mkfifo(pipe)
    rank = f'echo $$ >rank$OMPI_COMM_WORLD_RANK; exec "$@" >{pipe}'
    with subprocess.Popen(on_ranks(2, "sh", "-c", rank, "sh", MCST, *job), stdin=subprocess.DEVNULL,
                          stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as launcher:
        with open(pipe, "rb", buffering=0) as printed:
            while b"first" not in (piece := printed.read(100)):
                assert piece, "the job ended early"
            os.kill(int(Path(f"rank{victim}").read_text()), signal.SIGKILL)
            assert launcher.wait(timeout=60) != 0


def check_a_killed_job_goes_on() -> None:
    expected = output_of([MCST, *PAIRS])
    for victim, again in (0, [MCST]), (1, on_ranks(3, MCST)):
        job = [*PAIRS, "--checkpoint", f"job{victim}"]
        kill_a_rank_midway(victim, job)
        done = run([*again, *job])
        kept = re.search(rf"(\d+) of {TILES} tiles are done", done.stderr)
        assert kept and 6 <= int(kept[1]) < TILES, done.stderr
        assert done.returncode == 0 and done.stdout == expected
    refused = run(on_ranks(2, MCST, *job, "--ancestry"))
    assert refused.returncode == 1 and "other options" in refused.stderr


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        random.seed(1)
        trees = [random_tree(random.randrange(3, 12)) + ";\n" for _ in range(120)]
        Path("trees.nwk").write_text("".join(trees))
        check_any_number_of_ranks()
        check_one_error_ends_all_ranks()
        check_a_killed_job_goes_on()


if __name__ == "__main__":
    main()
