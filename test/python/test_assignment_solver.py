# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""AssignmentSolver and sparse_assignment against exhaustive search and their duals."""

import copy
import itertools
import math
import pickle

import numpy as np
import pytest
import scipy.sparse
from hypothesis import given, strategies as st
from hypothesis.extra import numpy as arrays

import common_subtree as cs
from plain_assignment import GOALS, admitted, entries, forbidden, lines, problems, total_of

dtypes = st.sampled_from([float, int])


def dense(rows, columns):
    return np.array(rows, dtype=float).reshape(len(rows), columns)


def sparse(rows, columns, dtype):
    matrix = dense(rows, columns)
    places = np.nonzero(np.isfinite(matrix))
    return scipy.sparse.coo_array((matrix[places].astype(dtype), places), shape=matrix.shape)


def assert_optimal(found, feasible, rows, columns, goal, limit):
    ranks = admitted(rows, columns, goal, limit)
    assert feasible == bool(ranks)
    if not feasible:
        assert abs(len(found.conflict.rows) - len(found.conflict.columns)) == 1
        return
    assert ranks[tuple(found.column_of)] == min(ranks.values())
    assert found.total == total_of(rows, found.column_of)
    if limit is None and goal != "min_cost_largest_matching":
        slack = dense(rows, columns) - np.add.outer(found.row_duals, found.column_duals)
        assert np.all(slack >= 0 if goal.startswith("min") else slack <= 0)
        assert found.row_duals.sum() + found.column_duals.sum() == found.total


@given(problems(), dtypes, st.booleans())
def test_solves_ranks_and_lists_ties(problem, dtype, is_sparse):
    rows, columns, goal, limit = problem
    solver = cs.AssignmentSolver(goal, cost_limit=limit, dtype=dtype)
    feasible = solver.solve(sparse(rows, columns, dtype) if is_sparse else dense(rows, columns))
    assert_optimal(solver, feasible, *problem)
    if not feasible:
        with pytest.raises(cs.InfeasibleAssignment):
            solver.ranked_matchings()
        return
    assert type(solver.total) is dtype
    assert solver.row_of.tolist() == [solver.column_of.tolist().index(column)
                                      if column in solver.column_of else -1
                                      for column in range(columns)]
    ranks = admitted(*problem)
    ranked = [(total, tuple(own)) for total, own in solver.ranked_matchings()]
    assert sorted(ranked) == sorted((total_of(rows, own), own) for own in ranks)
    assert [ranks[own] for _, own in ranked] == sorted(ranks.values())
    assert [tuple(own) for _, own in solver.ranked_matchings(3)] == [own for _, own in ranked[:3]]
    assert (sorted(map(tuple, solver.all_optimal_matchings()))
            == sorted(own for own in ranks if ranks[own] == min(ranks.values())))


@given(problems(), dtypes, st.data())
def test_edits_are_repaired(problem, dtype, data):
    rows, columns, goal, limit = problem
    matrix, entry = dense(rows, columns), entries(goal)
    solver = cs.AssignmentSolver(goal, cost_limit=limit, dtype=dtype)
    solver.solve(matrix)
    for _ in range(3):
        axis, name = data.draw(st.sampled_from([(0, "row"), (1, "column")]))
        own = np.moveaxis(matrix, axis, 0)
        line = data.draw(lines(own.shape[1], entry))
        edit = data.draw(st.sampled_from(["add", "remove", "set", "entry"])) if own.size else "add"
        index = data.draw(st.integers(0, max(len(own) - 1, 0)))
        if edit == "add":
            getattr(solver, "add_" + name)(line)
            matrix = np.insert(matrix, len(own), line, axis)
        elif edit == "remove":
            getattr(solver, "remove_" + name)(index)
            matrix = np.delete(matrix, index, axis)
        elif edit == "set":
            getattr(solver, "set_" + name)(index, line)
            own[index] = line
        else:
            place = (0, index) if axis else (index, 0)
            solver.set(*place, line[0])
            matrix[place] = line[0]
        assert (solver.rows, solver.columns) == matrix.shape
        with pytest.raises(RuntimeError, match="resolve"):
            solver.column_of
        assert_optimal(solver, solver.resolve(), matrix.tolist(), matrix.shape[1], goal, limit)


@given(problems(), dtypes, st.lists(st.floats(allow_nan=False, allow_infinity=False), max_size=6),
       st.lists(st.integers(-2, 6), max_size=6), st.sampled_from(["coo", "csr", "csc", "lil"]))
def test_any_start_gives_the_optimum(problem, dtype, duals, column_of, layout):
    rows, columns, goal, limit = problem
    start = cs.AssignmentStart(duals, duals[::-1], column_of)
    solver = cs.AssignmentSolver(goal, cost_limit=limit, dtype=dtype)
    solver.solve(dense(rows, columns), start)
    matrix = sparse(rows, columns, dtype).asformat(layout)
    found = cs.sparse_assignment(matrix, goal, cost_limit=limit, start=start)
    ranks = admitted(*problem)
    assert found.feasible == bool(ranks)
    for result in (solver, found) if ranks else ():
        assert ranks[tuple(result.column_of)] == min(ranks.values())


@given(problems(), dtypes)
def test_sparse_assignment_is_optimal(problem, dtype):
    rows, columns, goal, limit = problem
    found = cs.sparse_assignment(sparse(rows, columns, dtype), goal, cost_limit=limit)
    assert type(found.total) is dtype
    assert_optimal(pickle.loads(pickle.dumps(found)), found.feasible, *problem)


@pytest.mark.parametrize("dtype", [float, int])
def test_a_start_that_is_optimal_is_kept(dtype):
    start = pickle.loads(pickle.dumps(cs.AssignmentStart([1] * 3, [0] * 3, [2, 0, 1])))
    solver = cs.AssignmentSolver(dtype=dtype)
    solver.solve(np.ones((3, 3)), start)
    found = cs.sparse_assignment(scipy.sparse.csr_matrix(np.ones((3, 3), dtype)),
                                 start=solver.warm_start())
    solver.solve(np.ones((3, 3)), found)
    assert solver.column_of.tolist() == found.column_of.tolist() == [2, 0, 1]


def test_leaves_out_each_line():
    solver = cs.AssignmentSolver()
    solver.solve([[1, math.inf, math.inf], [2, 5, 9]])
    assert solver.totals_without_each_row().tolist() == [2, 1]
    assert solver.totals_without_each_column().tolist() == [math.inf, 10, 6]
    rest = pickle.loads(pickle.dumps(solver.matching_without_row(0)))
    assert (rest.feasible, rest.total, rest.column_of.tolist()) == (True, 2, [-1, 0])
    assert not solver.matching_without_column(0).feasible


def test_integers_are_exact_or_refused():
    large = 2**60
    costs = [[large + 1, large, math.inf], [large, large + 1, math.inf]]
    solver = cs.AssignmentSolver(dtype=int)
    assert solver.solve(costs)
    assert [total for total, _ in solver.ranked_matchings()] == [2 * large, 2 * large + 2]
    assert cs.AssignmentSolver().solve([[2**40]])
    with pytest.raises(OverflowError, match=r"matrix\[0, 1\] is 1099511627777.*dtype=int"):
        cs.AssignmentSolver().solve([[0, 2**40 + 1]])
    assert cs.sparse_assignment(scipy.sparse.csr_array([[2**54 + 1]])).total == 2**54 + 1


def test_sparse_entries_at_one_place_are_summed_in_a_copy():
    matrix = scipy.sparse.csr_array(([2, 2, 3], [0, 0, 1], [0, 3]), shape=(1, 2))
    assert cs.sparse_assignment(matrix).total == 3
    assert cs.sparse_assignment(matrix, cost_limit=3.5).column_of.tolist() == [1]
    assert matrix.nnz == 3
    matrix.indices[0] = 2
    with pytest.raises(ValueError, match="damaged"):
        cs.sparse_assignment(matrix)


def test_copies_and_iterators_do_not_follow_edits():
    solver = cs.AssignmentSolver()
    solver.solve(np.ones((30, 30)))
    twin, ties = copy.deepcopy(solver), solver.all_optimal_matchings()
    solver.remove_row(0)
    assert len({tuple(own) for own in itertools.islice(ties, 100)}) == 100
    assert repr(twin) == "<AssignmentSolver min_cost_assignment, 30 x 30, total 30.0>"
    assert repr(solver) == "<AssignmentSolver min_cost_assignment, 29 x 30, not solved>"


@pytest.mark.parametrize("call, error, message", [
    (lambda s: s.set(0, 2, 1), IndexError, "no column 2"),
    (lambda s: s.remove_row(-1), IndexError, "no row -1"),
    (lambda s: s.remove_row(10**30), IndexError, "no row"),
    (lambda s: s.remove_row(0.0), TypeError, "integer"),
    (lambda s: s.set(0, 0, 0.5), ValueError, "entry is 0.5, but dtype=int needs whole numbers"),
    (lambda s: s.add_row([1, math.nan]), ValueError, r"entries\[1\] is nan"),
    (lambda s: s.add_row([1, 2**63]), OverflowError, "64 bits"),
    (lambda s: s.add_row([1]), ValueError, "1 entries, but the matrix has 2 columns"),
    (lambda s: s.solve([1, 2]), ValueError, "must be a matrix"),
    (lambda s: s.solve([[1]], start=[0]), TypeError, "AssignmentStart"),
    (lambda s: s.solve([[1]], cs.AssignmentStart([math.inf])), ValueError, "finite"),
    (lambda s: s.ranked_matchings(-1), ValueError, "negative"),
    (pickle.dumps, TypeError, "warm_start"),
    (lambda s: cs.AssignmentSolver("best"), ValueError, "min_cost_assignment"),
    (lambda s: cs.AssignmentSolver(dtype=str), ValueError, "float or int"),
    (lambda s: cs.AssignmentSolver(GOALS[1], cost_limit=1), ValueError, "minimises"),
    (lambda s: cs.sparse_assignment([[1]]), TypeError, "sparse matrix"),
])
def test_a_refused_call_changes_nothing(call, error, message):
    solver = cs.AssignmentSolver(dtype=int)
    solver.solve([[1, 5], [5, 2]])
    with pytest.raises(error, match=message):
        call(solver)
    assert solver.total == 3


anything = (st.integers(-1, 3) | st.integers() | st.floats() | st.none() | st.text(max_size=2)
            | st.lists(st.floats() | st.integers(), max_size=3)
            | arrays.arrays(st.sampled_from([float, int]) | arrays.scalar_dtypes(),
                            arrays.array_shapes(min_dims=0, max_dims=3, min_side=0, max_side=3)))
ARGUMENTS = {"solve": 1, "set": 3, "set_row": 2, "set_column": 2, "add_row": 1, "add_column": 1,
             "remove_row": 1, "matching_without_column": 1, "resolve": 0}


@given(st.sampled_from(GOALS), dtypes, st.data())
def test_any_calls_leave_a_solver_that_works(goal, dtype, data):
    solver = cs.AssignmentSolver(goal, dtype=dtype)
    solver.solve(np.eye(2))
    for name in data.draw(st.lists(st.sampled_from(sorted(ARGUMENTS)), max_size=5)):
        arguments = [data.draw(anything) for _ in range(ARGUMENTS[name])]
        try:
            getattr(solver, name)(*arguments)
        except (TypeError, ValueError, IndexError, OverflowError, RuntimeError):
            pass
    if solver.resolve():
        assert len(solver.column_of) == solver.rows
        assert next(solver.ranked_matchings())[0] != forbidden(goal)
