# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Plots the benchmark's first table: plot.py doc/performance.md doc/performance.svg"""

import re
import sys
from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

TITLE = "Random trees of equal order"
SECONDS = {"ns": 1e-9, "\u00b5s": 1e-6, "ms": 1e-3, "s": 1.0}


def read_table(text: str) -> list[list[str]]:
    lines = text.split(f"### {TITLE}\n\n")[1].split("\n\n")[0].splitlines()
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]


def main(source: str, target: str) -> None:
    names, _, *rows = read_table(Path(source).read_text(encoding="utf-8"))
    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": TITLE})
    figure = Figure(figsize=(7, 4.5), layout="constrained")
    axes = figure.subplots()
    for column, name in enumerate(names):
        cells = [(row[0], re.fullmatch(r"([\d.]+) (\S+)", row[column])) for row in rows]
        points = [(int(order), float(time[1]) * SECONDS[time[2]]) for order, time in cells if time]
        if points:
            axes.loglog(*zip(*points), marker="o", label=name)
    axes.set(title=TITLE, xlabel="vertices in each tree", ylabel="seconds for one pair")
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(target, metadata={"Date": None})


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
