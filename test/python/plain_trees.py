# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Exhaustive search, random trees, and the known answers."""

import itertools
import math
import os
from pathlib import Path

import numpy as np
import pytest
from hypothesis import strategies as st

import common_subtree as cs


@st.composite
def parent_lists(draw, most=5, forest=True):
    size = draw(st.integers(1, most))
    return [-1] + [draw(st.integers(-1 if forest else 0, v - 1)) for v in range(1, size)]


@st.composite
def labelled_trees(draw, most=5, forest=True):
    parents = draw(parent_lists(most, forest))
    letters = st.text("abc", min_size=len(parents), max_size=len(parents))
    return cs.Tree.from_parents(parents, draw(letters))


def random_parents(size, seed):
    return np.floor(np.random.default_rng(seed).random(size) * np.arange(size)) - (
        np.arange(size) == 0)


def common_subtrees(g, h, directed=False, ordered=False):
    """Every mapping of a connected part of one forest onto a part of another."""
    arcs1, arcs2 = g.edges, h.edges
    allowed = set(arcs2) if directed else set(arcs2) | {(y, x) for x, y in arcs2}
    for size in range(1, min(len(g), len(h)) + 1):
        for part in itertools.combinations(g.nodes, size):
            inner = [(u, v) for u, v in arcs1 if u in part and v in part]
            for images in itertools.permutations(h.nodes, size) if len(inner) == size - 1 else ():
                mapping = dict(zip(part, images))
                mapped = [(mapping[u], mapping[v]) for u, v in inner]
                if allowed.issuperset(mapped) and not (ordered and any(
                        a[0] == b[0] and arcs2.index(a) > arcs2.index(b)
                        for a, b in itertools.combinations(mapped, 2))):
                    yield mapping


def best_subtrees(mappings, weigh):
    """The greatest weight, or 0 for none, and the mappings that have it."""
    weighed = [(sum(weigh(u, v) for u, v in each.items()), each) for each in mappings]
    best = max((weight for weight, _ in weighed), default=-math.inf)
    if best == -math.inf:
        return 0, []
    return best, [each for weight, each in weighed if weight == best]


def equal_labels(g, h):
    return lambda u, v: 1 if g.labels[u] == h.labels[v] else -math.inf


def known(name):
    folder = os.environ.get("COMMON_SUBTREE_KNOWN_ANSWERS")
    if not folder:
        pytest.skip("COMMON_SUBTREE_KNOWN_ANSWERS is not set")
    return Path(folder, name)


def known_rows(name):
    return [line.split("\t") for line in known(f"cases/{name}").read_text().splitlines()[1:]]


def known_cases(name, lines_each):
    """Yields two graphs, the keywords for their weights, and the numbers of the other lines."""
    lines = known(f"cases/{name}").read_text().split("\n")
    for start in range(0, len(lines) - lines_each + 1, lines_each):
        n, p, m, q = map(int, lines[start].split()[2:])
        first, second, vertices, edges, *rest = (
            np.array(line.replace("x", "-inf").split(), float)
            for line in lines[start + 1:start + lines_each])
        yield (cs.Graph.from_edges(first.reshape(-1, 2), nodes=range(n), root=0 if n else None),
               cs.Graph.from_edges(second.reshape(-1, 2), nodes=range(m), root=0 if m else None),
               dict(vertex_weights=vertices.reshape(n, m), edge_weights=edges.reshape(p, q)), *rest)
