# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""A first use of the installed package, for an environment that has nothing else but NumPy."""

import importlib.metadata
import importlib.resources

import numpy as np

import common_subtree as cs

assert cs.__version__ == importlib.metadata.version("common-subtree")
assert (importlib.resources.files(cs) / "py.typed").is_file()

for dtype in (float, int):
    places = np.arange(100, dtype=dtype)
    _, columns = cs.linear_sum_assignment(np.outer(places, places))
    assert columns.tolist() == places[::-1].tolist()

star = cs.Tree.from_parents([-1] + [0] * 99)
assert cs.maximum_common_subtree(star, star, vertex_weights=np.eye(100)).weight == 100
