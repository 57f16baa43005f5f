# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""linear_sum_assignment against SciPy's, and against exhaustive search where that rounds."""

import itertools
import pickle
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest
import scipy.optimize
import scipy.sparse
from hypothesis import given, strategies as st
from hypothesis.extra import numpy as arrays

import common_subtree as cs


def assert_as_good_as_scipy(costs, maximize=False):
    rows, columns = cs.linear_sum_assignment(costs, maximize=maximize)
    costs = np.array(costs, dtype=float)
    expected = scipy.optimize.linear_sum_assignment(costs, maximize)
    assert rows.dtype == columns.dtype == expected[0].dtype
    assert len(set(columns)) == len(rows) == min(costs.shape)
    assert np.all(np.diff(rows) > 0)
    assert costs[rows, columns].sum() == pytest.approx(costs[expected].sum())


def assert_exact(rows, maximize, dtype):
    """The entries are Python's numbers, whose sums do not round."""
    given = rows if dtype is None else np.array(rows, dtype)
    pairs = zip(*cs.linear_sum_assignment(given, maximize))
    totals = [sum(Fraction(row[column]) for row, column in zip(rows, columns))
              for columns in itertools.permutations(range(len(rows[0])), len(rows))]
    assert sum(Fraction(rows[i][j]) for i, j in pairs) == (max if maximize else min)(totals)


def test_passes_the_tests_of_scipy(tmp_path):
    script = """if True:
        import sys, common_subtree, pytest, scipy.optimize
        scipy.optimize.linear_sum_assignment = common_subtree.linear_sum_assignment
        import scipy.optimize.tests.test_linear_assignment as tests
        assert tests.linear_sum_assignment is common_subtree.linear_sum_assignment
        sys.exit(pytest.main(["-q", "--noconftest", "--assert=plain", tests.__file__]))"""
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)


@pytest.mark.parametrize("dtype", "? i1 u1 i2 i4 u4 i8 u8 q f2 f4 f8 >f8 >i4 O".split())
@pytest.mark.parametrize("maximize", [False, True])
def test_takes_every_type_and_layout(dtype, maximize):
    costs = np.random.default_rng(1).integers(0, 128, (52, 70)).astype(dtype)
    for view in (costs, costs.T, costs[:7, :5], costs[::-3, ::2], costs[:1], costs[:, :1],
                 costs[:0], np.broadcast_to(costs[0], (4, 70)), costs[:5].tolist()):
        assert_as_good_as_scipy(view, maximize)


def test_takes_an_array_that_is_not_aligned():
    costs = np.frombuffer(b"." + np.random.default_rng(1).random(36).tobytes(), offset=1)
    assert_as_good_as_scipy(costs.reshape(6, 6))


@pytest.mark.parametrize("shape", [(5, 4, 6), (2, 3, 6, 4), (40, 9, 9), (0, 3, 3), (2, 0, 3)])
@pytest.mark.parametrize("order", "CF")
def test_solves_each_matrix_of_a_stack(shape, order):
    stack = np.asarray(np.random.default_rng(2).random(shape), order=order)
    rows, columns = cs.linear_sum_assignment(stack, maximize=True)
    assert rows.shape == columns.shape == (*shape[:-2], min(shape[-2:]))
    for place in np.ndindex(shape[:-2]):
        np.testing.assert_array_equal((rows[place], columns[place]),
                                      scipy.optimize.linear_sum_assignment(stack[place], True))


@given(st.data(), st.booleans(), st.sampled_from(
    [(2**53, None), (2**61, np.int64), (-2**63, np.int64), (2**64 - 9, np.uint64), (10**30, None)]))
def test_large_integers_are_exact(data, maximize, kind):
    offset, dtype = kind
    small = data.draw(arrays.arrays(int, (3, 4), elements=st.integers(0, 8), fill=st.nothing()))
    assert_exact((small.astype(object) + offset).tolist(), maximize, dtype)


@given(st.data(), st.booleans(), st.sampled_from(
    [(127, np.int8), (2**63 - 1, np.int64), (2**62, np.int64), (2**63, None), (10**30, None),
     (float(np.finfo(np.float32).max), np.float32), (sys.float_info.max, np.float64)]))
def test_the_largest_number_is_a_cost_like_any_other(data, maximize, kind):
    gate, dtype = kind
    entry = st.integers(-5, 5) | st.just(-gate if maximize else gate)
    rows = data.draw(st.lists(st.lists(entry, min_size=3, max_size=3), min_size=3, max_size=3))
    assert_exact(rows, maximize, dtype)


@pytest.mark.parametrize("costs, error, message", [
    ([[0, 2**62], [2**63 - 1, 1]], OverflowError, "pass floats"),
    ([[1, np.nan]], ValueError, "invalid numeric entries: the entry at row 0, column 1 is NaN"),
    ([[1, -np.inf]], ValueError, "forbid a pair with inf$"),
    ([[[[1]], [[2]]], [[[np.nan]], [[4]]]], ValueError, r"^cost_matrix\[1, 0\]: "),
    ([[[1]], [[np.inf]]], cs.InfeasibleAssignment, r"^cost_matrix\[1\]: .* row 0 has no allowed"),
    ([[0.5, 10**400]], OverflowError, "too large"),
    ([[1, None]], TypeError, "NoneType"),
    ([[1j]], TypeError, "complex"),
    ([[1, 2], [3]], ValueError, "inhomogeneous"),
    (np.ma.masked_equal([[1, 2]], 1), ValueError, "masked"),
    (scipy.sparse.eye_array(2), TypeError, "use sparse_assignment"),
])
def test_names_what_is_wrong(costs, error, message):
    with pytest.raises(error, match=message):
        cs.linear_sum_assignment(costs)


def test_an_infeasible_matrix_has_a_conflict_that_pickles():
    with pytest.raises(cs.InfeasibleAssignment) as caught:
        cs.linear_sum_assignment(np.array([[1, np.inf], [2, np.inf]]))
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.conflict == ([0, 1], [0])
    assert str(error) == "the cost matrix is infeasible, since rows 0 and 1 compete for column 0"


@given(arrays.arrays(arrays.scalar_dtypes() | st.just(float) | st.just(int),
                     arrays.array_shapes(min_dims=0, max_dims=3, min_side=0, max_side=5)),
       st.booleans())
def test_any_array_is_solved_or_refused(costs, maximize):
    try:
        rows, columns = cs.linear_sum_assignment(costs, maximize)
    except (TypeError, ValueError, OverflowError):
        return
    for place in np.ndindex(costs.shape[:-2]):
        assert len(set(rows[place])) == len(set(columns[place])) == min(costs.shape[-2:])
        assert np.isfinite(costs[place][rows[place], columns[place]]).all()
