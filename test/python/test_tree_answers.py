# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Each problem against exhaustive search, the known answers, or the function for one pair."""

import itertools
import math

import networkx as nx
import numpy as np
import pytest
import scipy.sparse
from hypothesis import given
from hypothesis import strategies as st

import common_subtree as cs
from plain_trees import (best_subtrees, common_subtrees, equal_labels, known_cases, labelled_trees,
                         random_parents)

ROOTINGS = [{}, dict(keep_direction=True), dict(keep_ancestry=True), dict(keep_order=True)]


def as_sets(mappings):
    return sorted(sorted(mapping.items()) for mapping in mappings)


@given(labelled_trees(), labelled_trees(), st.sampled_from(ROOTINGS))
def test_subtrees_equal_exhaustive_search(g, h, rooting):
    is_ordered = "keep_order" in rooting
    weight, best = best_subtrees(common_subtrees(g, h, bool(rooting), is_ordered),
                                 equal_labels(g, h))
    found = cs.maximum_common_subtree(g, h, **rooting)
    assert found.weight == weight and type(found.weight) is int
    assert found.mapping in (best or [{}])
    assert sorted(found.edge_mapping) == sorted(
        ((u, v), (found.mapping[u], found.mapping[v])) for u, v in g.edges
        if u in found.mapping and v in found.mapping)
    assert cs.maximum_common_embedding(g, h, skip_cost=math.inf, **rooting).weight == weight
    assert cs.common_pieces(g, h, piece_cost=9, **rooting).weight == weight
    if not is_ordered:
        assert cs.count_maximum_common_subtrees(g, h, **rooting) == len(best)
        assert as_sets(cs.all_maximum_common_subtrees(g, h, **rooting)) == as_sets(best)


@given(labelled_trees(), labelled_trees(),
       st.lists(st.sampled_from([-math.inf, -1, 0, 1, 2.5]), min_size=9, max_size=9))
def test_every_form_of_weights_equals_exhaustive_search(g, h, values):
    table = dict(zip(itertools.product("abc", repeat=2), values))
    matrix = np.array([[table[a, b] for b in h.labels] for a in g.labels], float)
    allowed = np.nonzero(matrix > -math.inf)
    weight, best = best_subtrees(common_subtrees(g, h), lambda u, v: matrix[u, v])
    for weights in (matrix, matrix.tolist(), np.asfortranarray(matrix), matrix.astype(np.float32),
                    matrix.astype(">f8"), matrix[::-1, ::-1].copy()[::-1, ::-1],
                    np.ma.array(np.nan_to_num(matrix, neginf=7), mask=np.isinf(matrix)),
                    scipy.sparse.coo_array((matrix[allowed], allowed), matrix.shape),
                    lambda u, v: matrix[u, v]):
        found = cs.maximum_common_subtree(g, h, vertex_weights=weights)
        assert found.weight == weight and found.mapping in (best or [{}])
    for score in (table, lambda a, b: table[a, b]):
        assert cs.maximum_common_subtree(g, h, vertex_score=score).weight == weight


@given(labelled_trees(4, forest=False), labelled_trees(), st.booleans())
def test_occurrences_equal_exhaustive_search(pattern, g, is_directed):
    weigh = equal_labels(pattern, g)
    whole = [each for each in common_subtrees(pattern, g, is_directed)
             if sum(weigh(u, v) for u, v in each.items()) == len(pattern)]
    found = cs.subtree_occurrences(pattern, g, keep_direction=is_directed)
    assert [each.mapping[0] for each in found] == sorted({each[0] for each in whole})
    assert all(each.mapping in whole for each in found)


def test_a_table_lists_pairs_in_either_order_and_leaves_the_rest():
    g = cs.Tree.from_parents([-1, 0, 1], "aOx", edge_labels="?-=")
    h = cs.Tree.from_parents([-1, 0, 1], "aNx", edge_labels="?--")
    assert cs.maximum_common_subtree(g, h).weight == 1
    assert cs.maximum_common_subtree(g, h, vertex_score={("N", "O"): 0.5}).weight == 1.5
    assert cs.maximum_common_subtree(g, h, vertex_score={("N", "O"): 0.5},
                                     edge_score={("-", "="): -0.25}).weight == 2.25


@pytest.mark.parametrize("dtype", [np.int64, np.int32, np.uint8, bool])
def test_arrays_of_integers(dtype):
    path = cs.Tree.from_parents([-1, 0, 1])
    found = cs.maximum_common_subtree(path, path, vertex_weights=np.eye(3, dtype=dtype)[::-1])
    assert found.weight == 3 and found.mapping == {0: 2, 1: 1, 2: 0}


@pytest.mark.parametrize("size", [256, 257])
def test_many_labels_weigh_as_their_matrix(size):
    """Above 256 labels, a table is kept sparse and the allowed pairs are listed."""
    parents = random_parents(size, 1)
    g = cs.Tree.from_parents(parents, range(size))
    h = cs.Tree.from_parents(parents, [-v if v % 9 == 0 else v for v in range(size)])
    table = {(v, -v): 0.5 for v in range(18, size, 18)}
    matrix = np.full((size, size), -np.inf)
    np.fill_diagonal(matrix, [1 if v % 9 or v == 0 else -np.inf if v % 18 else 0.5
                              for v in range(size)])
    allowed = np.nonzero(matrix > 0)
    sparse = scipy.sparse.csr_matrix((matrix[allowed], allowed), matrix.shape)
    for find in (cs.maximum_common_subtree, cs.maximum_common_embedding, cs.common_pieces):
        weight = find(g, h, vertex_weights=matrix).weight
        assert weight > find(g, h).weight
        assert find(g, h, vertex_score=table).weight == weight
        assert find(g, h, vertex_weights=sparse).weight == weight
    hits = cs.search_common_subtrees(g, [h], vertex_score=table)
    assert hits[0].weight == cs.maximum_common_subtree(g, h, vertex_weights=matrix).weight


def weight_or_none(found):
    return found.weight if found.mapping else -math.inf


def test_known_subtrees():
    for g, h, weights, (best, count, rooted, rooted_count) in known_cases("subtrees.txt", 6):
        assert weight_or_none(cs.maximum_common_subtree(g, h, **weights)) == best
        assert cs.count_maximum_common_subtrees(g, h, **weights) == count
        if len(g) and len(h):
            assert weight_or_none(cs.maximum_common_subtree(g, h, roots=True, **weights)) == rooted
            listed = cs.all_maximum_common_subtrees(g, h, roots=(0, 0), **weights)
            assert len(list(listed)) == rooted_count


def test_known_embeddings():
    for g, h, weights, costs, answers in known_cases("embeddings.txt", 7):
        costs = np.abs(costs)
        for rooting, best in zip([{}, dict(roots=True), dict(keep_ancestry=True)], answers):
            found = cs.maximum_common_embedding(
                g, h, skip_costs1=costs[:len(g)], skip_costs2=lambda v: costs[len(g) + v],
                **weights, **rooting)
            assert weight_or_none(found) == best


def test_known_subgraphs():
    for g, h, weights, (best, _) in known_cases("subgraphs.txt", 6):
        assert weight_or_none(cs.maximum_common_bbp_subgraph(g, h, **weights)) == best


@pytest.mark.parametrize("cost, weight", [(0, 3), (0.25, 2.5), (1, 2), (10**6, 2)])
def test_an_embedding_names_its_paths(cost, weight):
    g, h = nx.path_graph("abc"), nx.path_graph("axybc")
    found = cs.maximum_common_embedding(g, h, label=str, skip_cost=cost, keep_ancestry=("a", "a"))
    assert found.weight == weight and found.edge_mapping == [(("b", "c"), ("b", "c"))]
    assert ((("a", "b"), ("a", "x", "y", "b")) in found.paths) == (cost < 0.5)


def test_pieces_of_each_kind():
    g, h = nx.path_graph("abcxdef"), nx.path_graph("defyzabc")
    for kind in ("subtree", "embedding", "subgraph"):
        found = cs.common_pieces(g, h, label=str, match_by=kind, piece_cost=0.5)
        assert (found.weight, found.piece_count, len(found.edge_mapping)) == (5.5, 2, 4)
        piece = dict(zip(found.mapping, found.piece_of))
        assert piece["a"] == piece["b"] == piece["c"] != piece["d"] == piece["e"] == piece["f"]


def test_a_count_past_64_bits():
    star = nx.star_graph(25)
    assert cs.count_maximum_common_subtrees(star, star) == math.factorial(25)
    first = list(itertools.islice(cs.all_maximum_common_subtrees(star, star), 3000))
    assert len({tuple(each.items()) for each in first}) == 3000


def test_a_difference_has_every_kind_of_change():
    before = nx.DiGraph(["ra", "rb", "rc", "rd", "ae", "af", "bg", "bx"])
    after = nx.DiGraph(["rb", "rA", "rc", "rd", "Ae", "Af", "cg", "dy"])
    found = cs.tree_difference(before, after, label=str, keep_order=True)
    assert (found.removed, found.inserted) == (["x"], ["y"])
    assert (found.moved, found.relabelled) == ([("g", "g")], [("a", "A")])
    assert found.reordered in ([("a", "A")], [("b", "b")]) and len(found.mapping) == 8
    strict = cs.tree_difference(before, after, label=str, vertex_score={})
    assert strict.relabelled == [] and sorted(strict.removed) == ["a", "x"]


def test_unnamed_leaves_do_not_agree():
    g = cs.Tree.from_parents([-1, 0, 0, 0, 0], [None, "a", "b", None, None])
    assert sorted(cs.maximum_agreement_subtree(g, g).agree) == ["a", "b"]
    assert cs.search_common_subtrees(g, [g], match_by="agreement")[0].weight == 2
    assert sorted(cs.common_core([g, g, g], match_by="agreement").labels[:2]) == ["a", "b"]


@given(st.lists(labelled_trees(7, forest=False), max_size=4), st.sampled_from([
    (cs.maximum_common_subtree, {}, {}),
    (cs.maximum_common_subtree, dict(roots=True), {}),
    (cs.maximum_common_subtree, dict(keep_order=True), {}),
    (cs.maximum_common_subtree, dict(vertex_score={("a", "b"): 0.5}), {}),
    (cs.maximum_common_embedding, dict(skip_cost=1, keep_ancestry=True), {}),
    (cs.maximum_common_embedding, dict(skip_cost=0.25), {}),
    (cs.maximum_common_bbp_subgraph, dict(search_budget=9), dict(match_by="subgraph")),
    (cs.maximum_agreement_subtree, dict(keep_ancestry=True), dict(match_by="agreement"))]))
@pytest.mark.filterwarnings("ignore:the trees have no taxon")
def test_collections_equal_single_pairs(trees, problem):
    find, shared, own = problem
    weights = {(i, j): find(g, h, **shared).weight
               for i, g in enumerate(trees) for j, h in enumerate(trees)}
    expected = [(i, j, w, w / (weights[i, i] + weights[j, j] - w), True)
                for (i, j), w in weights.items() if w > 0]
    assert cs.all_pairs_common_subtrees(trees, trees, **shared, **own).tolist() == expected
    above = cs.all_pairs_common_subtrees(iter(trees), skip_diagonal=True, min_similarity=0.4,
                                         **shared, **own)
    assert above.tolist() == [pair for pair in expected if pair[0] < pair[1] and pair[3] >= 0.4]
    for query in trees[:1]:
        hits = [cs.Hit(*pair[1:]) for pair in expected if pair[0] == 0]
        hits.sort(key=lambda hit: (-hit.similarity, -hit.weight))
        assert cs.search_common_subtrees(query, trees, top_k=2, **shared, **own) == hits[:2]


@pytest.mark.parametrize("measure, value", [("tanimoto", 2 / 6), ("bunke_shearer", 2 / 5),
                                            ("dice", 4 / 8), ("overlap", 2 / 3)])
def test_measures_of_similarity(measure, value):
    hits = cs.search_common_subtrees(nx.path_graph("abc"), [nx.path_graph("xyzab")], label=str,
                                     rank_by=measure)
    assert hits == [cs.Hit(0, 2, value, True)]


def test_a_core_in_the_members_own_nodes():
    words = [nx.path_graph(word) for word in ("xcore", "corn", "scorez", "ab")]
    core = cs.common_core(words, label=str, min_share=0.75)
    assert core.weight == 3 and sorted(core.labels) == ["c", "o", "r"]
    assert core.members == {0: core.labels, 1: core.labels, 2: core.labels}
    assert sorted(sorted(core.labels[v] for v in edge) for edge in core.edges) == [
        ["c", "o"], ["o", "r"]]
    assert cs.common_core(words, label=str) == cs.Core(0, True, [], [], {})
