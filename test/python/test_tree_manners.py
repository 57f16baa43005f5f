# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Errors, pickles, signals, threads and odd input."""

import copy
import gc
import inspect
import math
import pickle
import queue
import signal
import subprocess
import sys
import threading
import tracemalloc
import weakref

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import common_subtree as cs
from common_subtree._waiting import LARGE, wait_for
from plain_trees import labelled_trees, random_parents

PATH = nx.path_graph("abc")
TREE = cs.Tree.from_parents([-1, 0, 0], "xyz")
PAIR_FUNCTIONS = [cs.maximum_common_subtree, cs.maximum_common_embedding,
                  cs.maximum_agreement_subtree, cs.maximum_common_bbp_subgraph, cs.common_pieces,
                  cs.subtree_occurrences, cs.tree_difference, cs.count_maximum_common_subtrees,
                  cs.all_maximum_common_subtrees]
FUNCTIONS = PAIR_FUNCTIONS + [cs.search_common_subtrees, cs.all_pairs_common_subtrees,
                              cs.common_core]


def call(function, g, h, **keywords):
    if function is cs.all_maximum_common_subtrees:
        return next(function(g, h, **keywords), None)
    if function in PAIR_FUNCTIONS:
        return function(g, h, **keywords)
    if function is cs.search_common_subtrees:
        return function(g, [h], **keywords)
    return function([g, h], **keywords)


@pytest.mark.parametrize("function, g, keywords, error, message", [
    (cs.maximum_common_subtree, [(0, 1)], {}, TypeError, "first graph: expected a common_s"),
    (cs.common_core, None, {}, TypeError, "member 0: .* not NoneType"),
    (cs.maximum_common_subtree, nx.cycle_graph("xyz"), {}, ValueError, r"\('.', '.'\) lies on a c"),
    (cs.common_pieces, nx.Graph(["xx"]), {}, ValueError, "loop at 'x'"),
    (cs.common_pieces, nx.MultiGraph(["xy", "yx"]), {}, ValueError, r"\('x', 'y'\) twice"),
    (cs.maximum_common_subtree, TREE, {}, ValueError, "first graph has labels, but the second"),
    (cs.common_core, TREE, {}, ValueError, "member 0 has labels, but member 1"),
    (cs.maximum_common_subtree, PATH, dict(label="nmae"), ValueError, "no node has"),
    (cs.maximum_common_subtree, PATH, dict(label=list), TypeError, "of 'a' must be hashable"),
    (cs.maximum_agreement_subtree, PATH, {}, ValueError, "taxa as labels"),
    (cs.tree_difference, PATH, {}, ValueError, "no root, since it is undirected"),
    (cs.tree_difference, nx.DiGraph(["xz", "yz"]), {}, ValueError, "'z' several parents"),
    (cs.maximum_common_subtree, PATH, dict(keep_direction=True), ValueError, "is undirected"),
    (cs.maximum_common_subtree, PATH, dict(roots=("a", "q")), ValueError, "root 'q'"),
    (cs.maximum_common_subtree, PATH, dict(roots="a"), TypeError, "roots"),
    (cs.maximum_common_subtree, PATH, dict(keep_ancestry=0), TypeError, "a node of each graph"),
    (cs.maximum_common_subtree, PATH, dict(memory_limit=0.5), TypeError, "must be an integer"),
    (cs.count_maximum_common_subtrees, PATH, dict(memory_limit=1e0), MemoryError, "memory_limit"),
    (cs.maximum_common_subtree, PATH, dict(roots=True, keep_ancestry=True), ValueError, "only one"),
    (cs.maximum_common_subtree, PATH, dict(vertex_weights=np.eye(2)), ValueError, r"\(3, 3\)"),
    (cs.maximum_common_subtree, PATH, dict(vertex_weights={}), TypeError, "to vertex_score"),
    (cs.maximum_common_subtree, PATH, dict(vertex_weights=np.diag([0, np.nan, 0])), ValueError,
     "vertex 'b' of the first graph with vertex 'b' of the second is NaN"),
    (cs.all_maximum_common_subtrees, PATH, dict(edge_weights=np.diag([np.inf, 0])), ValueError,
     r"edge \('a', 'b'\) of the first"),
    (cs.maximum_common_subtree, PATH, dict(vertex_weights=np.eye(3) * 1e308), OverflowError, "'.'"),
    (cs.maximum_common_subtree, PATH, dict(vertex_weights=lambda u, v: None if v == "b" else 1),
     TypeError, "'a' and 'b' must be a number"),
    (cs.maximum_common_subtree, PATH, dict(vertex_weights=max, label=str), ValueError, "remove"),
    (cs.maximum_common_subtree, PATH, dict(vertex_score={}), ValueError, "has none"),
    (cs.maximum_common_subtree, PATH, dict(label=str, vertex_score={("a", "b"): math.nan}),
     ValueError, r"\('a', 'b'\) is nan"),
    (cs.maximum_common_subtree, PATH, dict(threads=-1), ValueError, "threads"),
    (cs.count_maximum_common_subtrees, PATH, dict(memory_limit=1), MemoryError, "raise memory_l"),
    (cs.maximum_common_subtree, PATH, dict(vertex_weights=max, memory_limit=71), MemoryError, "72"),
    (cs.maximum_common_embedding, PATH, dict(skip_cost=-1), ValueError, "skip_cost"),
    (cs.maximum_common_embedding, PATH, dict(skip_costs2=[0, -1, 0]), ValueError,
     "vertex 'b' of the second graph is negative"),
    (cs.common_pieces, PATH, dict(match_by="subtree", skip_cost=1), ValueError, "skip_cost"),
    (cs.common_pieces, PATH, dict(lone_ring_vertices=False), ValueError, "lone_ring_vertices"),
    (cs.search_common_subtrees, PATH, dict(rank_by="cosine"), ValueError, "'tanimoto'"),
    (cs.common_core, PATH, dict(min_share=0), ValueError, "min_share")])
def test_errors_name_their_cause(function, g, keywords, error, message):
    with pytest.raises(error, match=message):
        call(function, g, PATH, **keywords)


@pytest.mark.parametrize("parents, message", [([-1, 5], "node 1 is 5"), ([0], "node 0 is 0"),
                                              ([1, 0], "each other's"), ([1, 2, 0], "cycle")])
def test_bad_parents(parents, message):
    with pytest.raises(ValueError, match=message):
        cs.Tree.from_parents(parents)


def test_label_is_refused_for_prepared_trees():
    with pytest.raises(ValueError, match="no effect"):
        cs.maximum_common_subtree(TREE, TREE, label="name")


def test_too_many_ties_name_their_nodes():
    star = nx.star_graph(["hub", *range(30)])
    weights = np.where(np.eye(31) > 0, -np.inf, 1)
    weights[0, 0] = 1
    with pytest.raises(OverflowError, match="vertex 'hub' of the first graph meets vertex 'hub'"):
        cs.count_maximum_common_subtrees(star, star, vertex_weights=weights)


def test_a_search_past_its_budget():
    g, h = nx.grid_2d_graph(6, 10), nx.grid_2d_graph(7, 8)
    with pytest.raises(TimeoutError, match="accept_unproven=True"):
        cs.maximum_common_bbp_subgraph(g, h, search_budget=10)
    found = cs.maximum_common_bbp_subgraph(g, h, search_budget=10, accept_unproven=True)
    assert not found.is_proven and "is_proven=False" in repr(found)
    assert not cs.search_common_subtrees(g, [h], search_budget=10)[0].is_proven


@pytest.mark.parametrize("function", FUNCTIONS)
def test_results_and_trees_pickle(function):
    found = call(function, TREE, TREE)
    again = call(function, pickle.loads(pickle.dumps(TREE)), copy.deepcopy(TREE))
    assert np.all(pickle.loads(pickle.dumps(found)) == again)
    assert " at 0x" not in repr(found) + repr(TREE)
    assert b"common_subtree._" not in pickle.dumps((found, TREE, function))


class Stop(ValueError):
    pass


def stop(*_):
    raise Stop("vertex 0 of the first graph")


@pytest.mark.parametrize("function", FUNCTIONS)
def test_callbacks(function):
    shown = []
    call(function, TREE, TREE, progress=shown.append)
    assert shown and shown == sorted(shown) and 0 <= shown[0]
    assert shown[-1] == 1 or function is cs.all_maximum_common_subtrees
    with pytest.raises(RuntimeError, match="cancelled"):
        call(function, TREE, TREE, progress=lambda _: False)
    for keyword in inspect.signature(function).parameters.keys() & {
            "progress", "label", "vertex_weights", "vertex_score", "skip_costs1"}:
        g = PATH if keyword == "label" else TREE
        with pytest.raises(Stop, match="^vertex 0 of"):
            call(function, g, g, **{keyword: stop})


@pytest.mark.parametrize("function", [cs.maximum_common_bbp_subgraph, cs.common_pieces,
                                      cs.search_common_subtrees])
def test_ctrl_c_from_another_thread_ends_endless_work(function):
    """The other thread can run only if the work has released the GIL."""
    g, h = cs.Graph(nx.grid_2d_graph(12, 30)), cs.Graph(nx.triangular_lattice_graph(20, 20))
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            threading.Timer(0.05, signal.raise_signal, [signal.SIGINT]).start()
            call(function, g, h, search_budget=10**18)
    finally:
        signal.signal(signal.SIGINT, usual)


@pytest.mark.parametrize("size", [LARGE // 2 - 1, LARGE // 2])
@pytest.mark.parametrize("function", [cs.maximum_common_subtree, cs.all_pairs_common_subtrees])
def test_large_graphs_report_and_fail_as_small_ones_do(function, size):
    g = cs.Tree.from_parents(random_parents(size, 1), range(size))
    shown = []
    found = call(function, g, g, progress=lambda done: shown.append((done, threading.get_ident())))
    assert np.all((found.weight if function in PAIR_FUNCTIONS else found["weight"]) == size)
    assert shown[-1][0] == 1 and {thread for _, thread in shown} == {threading.get_ident()}
    with pytest.raises(RuntimeError, match="cancelled"):
        call(function, g, g, progress=lambda _: False)
    with pytest.raises(Stop):
        call(function, g, g, progress=stop)


def test_ctrl_c_does_not_wait_for_a_long_step():
    step_may_end = threading.Event()
    answers = queue.SimpleQueue()

    def work(report):
        signal.raise_signal(signal.SIGINT)
        step_may_end.wait()
        answers.put(report(0.5))

    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            wait_for(work, None)
    finally:
        signal.signal(signal.SIGINT, usual)
        step_may_end.set()
    assert answers.get() is False


def test_exit_during_work_is_quiet():
    program = """
import threading, common_subtree as cs
star = cs.Tree.from_parents([-1] + [0] * 30)
listing = cs.all_maximum_common_subtrees(star, star)
next(listing)
has_begun = threading.Event()
def work():
    while True:
        cs.maximum_common_subtree(star, star, progress=lambda _: has_begun.set())
threading.Thread(target=work, daemon=True).start()
has_begun.wait()
"""
    ended = subprocess.run([sys.executable, "-c", program], capture_output=True)
    assert (ended.returncode, ended.stderr) == (0, b"")


@pytest.mark.parametrize("dtype, order", [(float, "C"), (float, "F"), ("f4", "C"), (int, "C")])
def test_an_array_is_read_in_place(dtype, order):
    g = cs.Tree.from_parents(random_parents(400, 1))
    weights = np.ones((400, 400), dtype, order)
    weights.flags.writeable = False
    tracemalloc.start()
    weight = cs.maximum_common_subtree(g, g, vertex_weights=weights).weight
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert weight == 400 and peak < weights.nbytes / 4


def test_a_node_may_hold_its_tree():
    node = Stop()
    node.tree = cs.Tree.from_nested(node, lambda _: ())
    node.match = cs.maximum_common_subtree(node.tree, node.tree)
    watcher = weakref.ref(node)
    del node
    gc.collect()
    assert watcher() is None


ODD = st.sampled_from([None, True, False, 0, 1, 2, -1, 0.5, 10**30, 1e308, math.nan, math.inf,
                       -math.inf, "", "subgraph", "agreement", "embedding", (), (0, 0), (0, 9),
                       [], [[1]], {}, {("a", "b"): 2}, {"a": 1}, np.eye(3), np.ones(3), np.int8(1),
                       np.zeros((0, 0)), np.eye(3) * 1j, str, lambda *_: 1, lambda *_: -1e308])
GRAPHS = labelled_trees(3) | st.sampled_from([
    nx.Graph(), nx.empty_graph(1), nx.complete_graph(4), nx.DiGraph([(0, 1), (2, 1)]),
    cs.Tree.from_parents([]), cs.Tree.from_parents([], [], edge_labels=[]), TREE,
    cs.Tree.from_parents([-1, 0, 1], [math.nan, None, 0], edge_labels="abc")])
USUAL_ERRORS = (TypeError, ValueError, OverflowError, MemoryError, TimeoutError)


@pytest.mark.filterwarnings("ignore:the trees have no taxon")
@settings(max_examples=600)
@given(st.sampled_from(FUNCTIONS), GRAPHS, GRAPHS, st.data())
def test_odd_keywords_give_a_result_or_a_usual_error(function, g, h, data):
    names = [name for name, parameter in inspect.signature(function).parameters.items()
             if parameter.kind is parameter.KEYWORD_ONLY]
    keywords = data.draw(st.dictionaries(st.sampled_from(names), ODD, max_size=2))
    try:
        found = call(function, g, h, **keywords)
    except USUAL_ERRORS as error:
        assert "incompatible function arguments" not in str(error) and "::" not in str(error)
    else:
        assert repr(pickle.loads(pickle.dumps(found))) == repr(found)


@given(st.lists(st.integers(-2, 5), max_size=6) | ODD,
       st.lists(st.tuples(st.integers(-1, 4), st.integers(0, 4)), max_size=5) | ODD, ODD)
def test_odd_trees_are_forests_or_refused(parents, edges, labels):
    for make in (lambda: cs.Tree.from_parents(parents), lambda: cs.Tree.from_edges(edges),
                 lambda: cs.Tree.from_parents(parents, labels),
                 lambda: cs.Tree.from_edges(edges, labels=labels)):
        try:
            tree = make()
        except USUAL_ERRORS:
            continue
        assert not tree.edges or nx.is_forest(nx.MultiGraph(tree.edges))
        assert cs.common_pieces(tree, tree, piece_cost=0).weight == len(tree)
