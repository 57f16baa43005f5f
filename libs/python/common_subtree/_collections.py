# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""The problems on many graphs."""

import math
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _core, _inputs, _problem
from ._assignment_input import is_sparse
from ._graph import Graph
from ._inputs import Label
from ._problem import KINDS, MEMORY_LIMIT, SEARCH_BUDGET, Control, Kind, Rings, Rooting
from ._results import Core, Hit, unpack
from ._scores import Score, Scores, by_label
from ._waiting import LARGE, Progress, Result, wait_for

MEASURES = ("tanimoto", "bunke_shearer", "dice", "overlap")  # As in `similarity_measure`.
Measure = Literal["tanimoto", "bunke_shearer", "dice", "overlap"]

PAIR = np.dtype([("first", np.int64), ("second", np.int64), ("weight", np.float64),
                 ("similarity", np.float64), ("is_proven", np.bool_)], align=True)


class Rules(NamedTuple):
    """What the extension reads, by these names."""

    kind: int
    rooting: Rooting | None
    control: Control
    rings: Rings
    vertex_numbers: dict[Any, int] | None
    edge_numbers: dict[Any, int] | None
    vertex_scores: Scores | None
    edge_scores: Scores | None
    skip_cost: float
    piece_cost: float | None
    exact_sums: bool
    min_similarity: float
    measure: int


def listed(collection: Iterable[object]) -> list[object]:
    """A graph is iterable too, but its nodes are no members."""
    if (isinstance(collection, (str, Mapping)) or not isinstance(collection, Iterable)
            or _inputs.is_instance(collection, "networkx", "Graph") or is_sparse(collection)):
        raise TypeError(f"expected a list of graphs, not {type(collection).__name__}")
    return list(collection)


def member_name(place: int) -> str:
    return f"member {place}"


def number_together(numbers: Iterable[dict[Any, int] | None]) -> dict[Any, int] | None:
    """None if no graph has labels."""
    labelled = [own for own in numbers if own is not None]
    labels: dict[Any, int] = {}
    for own in labelled:
        labels.update(own)
    return {label: number for number, label in enumerate(labels)} if labelled else None


def are_whole(values: NDArray[Any]) -> bool:
    finite = values[np.isfinite(values)]
    return bool(np.all((finite == np.floor(finite)) & (np.abs(finite) < 1 << 24)))


def pose(sources: Sequence[object], name: Callable[[int], str], *, match_by: Kind | None,
         label: Label | None, edge_label: Label | None, roots: bool, keep_ancestry: bool,
         lone_ring_vertices: bool, search_budget: int, threads: int, memory_limit: int,
         progress: Progress | None, vertex_score: Score | None = None,
         edge_score: Score | None = None, skip_cost: float | None = None,
         piece_cost: float | None = None, keep_direction: bool = False, keep_order: bool = False,
         min_similarity: float | None = None, rank_by: Measure = "tanimoto",
         is_core: bool = False) -> tuple[list[Graph], Rules]:
    graphs = _problem.prepare(sources, name, label, edge_label, piece_cost is not None)
    roots = _problem.flag(roots, "roots")
    keep_ancestry = _problem.flag(keep_ancestry, "keep_ancestry")
    kind = match_by or _problem.usual_kind(graphs, skip_cost is not None,
                                           roots or keep_ancestry or keep_direction or keep_order)
    kind_number = _problem.choice(kind, "match_by", KINDS)
    refuse_unless = _problem.refuse_unless
    refuse_unless(kind, ["embedding"], skip_cost=skip_cost is not None)
    refuse_unless(kind, ["subtree", "embedding"], roots=roots, keep_direction=keep_direction,
                  keep_order=keep_order)
    refuse_unless(kind, ["subtree", "embedding", "agreement"], keep_ancestry=keep_ancestry)
    refuse_unless(kind, ["subtree", "embedding", "subgraph"], edge_label=edge_label is not None,
                  vertex_score=vertex_score is not None, edge_score=edge_score is not None,
                  piece_cost=piece_cost is not None)
    refuse_unless(kind, ["subgraph"], lone_ring_vertices=not lone_ring_vertices,
                  search_budget=search_budget != SEARCH_BUDGET and not is_core)

    if kind != "subgraph":
        _problem.check_forests(graphs, name)
    if kind == "agreement":
        _problem.check_taxa(graphs, name)
    elif len({g._labelling for g in graphs}) > 1:
        _problem.check_labelled_alike(graphs, name, of_edges=False)
        _problem.check_labelled_alike(graphs, name, of_edges=True)
    rooting = _problem.read_rooting(graphs, name, roots, keep_ancestry, keep_direction, keep_order,
                                    may_direct=kind != "agreement" and not is_core)
    control = _problem.read_control(threads, memory_limit, progress)

    vertices = number_together(g._numbers for g in graphs)
    edges = None if kind == "agreement" else number_together(g._edge_numbers for g in graphs)
    vertex_scores, edge_scores = (
        None if score is None or not graphs else by_label(score, keyword, own, own, memory_limit)
        for score, keyword, own in ((vertex_score, "vertex_score", vertices),
                                    (edge_score, "edge_score", edges)))
    skip_cost = 0.0 if skip_cost is None else _problem.cost(skip_cost, "skip_cost")
    piece_cost = None if piece_cost is None else _problem.cost(piece_cost, "piece_cost")
    terms = [np.array([skip_cost, piece_cost or 0])]
    terms += [scores.values for scores in (vertex_scores, edge_scores) if scores]
    return graphs, Rules(
        kind_number, rooting, control,
        _problem.read_rings(lone_ring_vertices, search_budget, False), vertices, edges,
        vertex_scores, edge_scores, skip_cost, piece_cost, all(map(are_whole, terms)),
        -math.inf if min_similarity is None else _problem.real(min_similarity, "min_similarity"),
        _problem.choice(rank_by, "rank_by", MEASURES))


def solve(function: Callable[..., Result], graphs: Sequence[Graph], rules: Rules,
          *more: object) -> Result:
    """Calls a function of the extension."""
    if sum(map(len, graphs)) < LARGE:
        return function(rules, *more)
    threads, memory_limit, progress = rules.control
    return wait_for(lambda report: function(
        rules._replace(control=(threads, memory_limit, report)), *more), progress)


def parts_of(graphs: Sequence[Graph]) -> list[Any]:
    return [g._parts for g in graphs]


def search_common_subtrees(
        query: object, collection: Iterable[object], *, top_k: int | None = None,
        min_similarity: float | None = None, rank_by: Measure = "tanimoto",
        match_by: Kind | None = None, skip_cost: float | None = None,
        piece_cost: float | None = None, lone_ring_vertices: bool = True,
        search_budget: int = SEARCH_BUDGET,
        label: Label | None = None, edge_label: Label | None = None,
        vertex_score: Score | None = None, edge_score: Score | None = None,
        roots: bool = False, keep_ancestry: bool = False, keep_direction: bool = False,
        keep_order: bool = False, threads: int = 1, memory_limit: int = MEMORY_LIMIT,
        progress: Progress | None = None) -> list[Hit]:
    """Ranks the members that have a match with `query`, the most similar first.

    For a hit's mapping, call the function for one pair.

    top_k: the most hits.
    min_similarity: leaves out those that are less similar.
    rank_by: with w the common weight, and a and b those of the two graphs against themselves,
        "tanimoto" is w / (a + b - w), "bunke_shearer" w / max(a, b), "dice" 2w / (a + b), and
        "overlap" w / min(a, b).
    match_by: the kind of match. The default is "embedding" with a skip cost, "subgraph" for
        molecules and graphs with cycles, and otherwise "subtree".
    piece_cost: lets a match consist of several pieces, as in `common_pieces`.

    The other keywords are those of the function for one pair.
    """
    most = sys.maxsize if top_k is None else _problem.count(top_k, "top_k")
    graphs, rules = pose(
        [query, *listed(collection)], lambda i: member_name(i - 1) if i > 0 else "the query",
        match_by=match_by, label=label, edge_label=edge_label, roots=roots,
        keep_ancestry=keep_ancestry, lone_ring_vertices=lone_ring_vertices,
        search_budget=search_budget, threads=threads, memory_limit=memory_limit, progress=progress,
        vertex_score=vertex_score, edge_score=edge_score, skip_cost=skip_cost,
        piece_cost=piece_cost, keep_direction=keep_direction, keep_order=keep_order,
        min_similarity=min_similarity, rank_by=rank_by)
    hits = solve(_core.search, graphs, rules, parts_of(graphs[:1]), parts_of(graphs[1:]), most)
    return [Hit(*hit[1:]) for hit in np.frombuffer(hits, PAIR).tolist()]


def all_pairs_common_subtrees(
        collection: Iterable[object], columns: Iterable[object] | None = None, *,
        skip_diagonal: bool = False, min_similarity: float | None = None,
        rank_by: Measure = "tanimoto", match_by: Kind | None = None,
        skip_cost: float | None = None, piece_cost: float | None = None,
        lone_ring_vertices: bool = True, search_budget: int = SEARCH_BUDGET,
        label: Label | None = None, edge_label: Label | None = None,
        vertex_score: Score | None = None, edge_score: Score | None = None,
        roots: bool = False, keep_ancestry: bool = False, keep_direction: bool = False,
        keep_order: bool = False, threads: int = 1, memory_limit: int = MEMORY_LIMIT,
        progress: Progress | None = None) -> NDArray[np.void]:
    """Compares the members i <= j of a collection, or each of them with each of `columns`.

    Returns a structured array with the fields "first", "second", "weight", "similarity" and
    "is_proven". It has the pairs that have a match and reach `min_similarity`, row by row.

    skip_diagonal: leaves out each member's pair with itself.

    The other keywords are those of `search_common_subtrees`.
    """
    skip_diagonal = _problem.flag(skip_diagonal, "skip_diagonal")
    if skip_diagonal and columns is not None:
        raise ValueError("skip_diagonal goes with one collection only")
    rows = listed(collection)
    graphs, rules = pose(
        rows if columns is None else rows + listed(columns),
        lambda i: member_name(i) if i < len(rows) else f"column {i - len(rows)}",
        match_by=match_by, label=label, edge_label=edge_label, roots=roots,
        keep_ancestry=keep_ancestry, lone_ring_vertices=lone_ring_vertices,
        search_budget=search_budget, threads=threads, memory_limit=memory_limit, progress=progress,
        vertex_score=vertex_score, edge_score=edge_score, skip_cost=skip_cost,
        piece_cost=piece_cost, keep_direction=keep_direction, keep_order=keep_order,
        min_similarity=min_similarity, rank_by=rank_by)
    others = None if columns is None else parts_of(graphs[len(rows):])
    return np.frombuffer(solve(_core.all_pairs, graphs, rules, parts_of(graphs[:len(rows)]), others,
                               skip_diagonal), PAIR)


def common_core(
        collection: Iterable[object], *, min_share: float = 1,
        match_by: Literal["subtree", "agreement", "subgraph"] | None = None,
        lone_ring_vertices: bool = True, search_budget: int = SEARCH_BUDGET,
        accept_unproven: bool = False, label: Label | None = None,
        edge_label: Label | None = None, roots: bool = False, keep_ancestry: bool = False,
        threads: int = 1, memory_limit: int = MEMORY_LIMIT,
        progress: Progress | None = None) -> Core:
    """Finds the largest connected part, with equal labels, that many graphs contain.

    min_share: this share of the members must contain it, rounded up.
    match_by: the default is "subgraph" for molecules and graphs with cycles, and otherwise
        "subtree". "agreement" finds the most taxa on which all trees agree.
    search_budget: the steps that the search may take for each member. Past it, TimeoutError is
        raised.
    accept_unproven: return the best that was found in that case.

    The other keywords are those of the function for one pair.
    """
    min_share = _problem.real(min_share, "min_share")
    if match_by is not None:
        _problem.choice(match_by, "match_by", ("subtree", "agreement", "subgraph"))
        _problem.refuse_unless(match_by, ["subtree", "subgraph"], min_share=min_share != 1)
    graphs, rules = pose(
        listed(collection), member_name, match_by=match_by, label=label, edge_label=edge_label,
        roots=roots, keep_ancestry=keep_ancestry, lone_ring_vertices=lone_ring_vertices,
        search_budget=search_budget, threads=threads, memory_limit=memory_limit, progress=progress,
        is_core=True)
    weight, is_proven, edges, found = solve(
        _core.core, graphs, rules, parts_of(graphs), min_share,
        _problem.flag(accept_unproven, "accept_unproven"))
    places = {index: unpack(mapping, np.uintp) for index, mapping in found.items()}
    labels: list[Any] | None = None if rules.vertex_numbers is None else []
    for index in list(places)[:1]:
        if (own := graphs[index].labels) is not None:
            labels = [own[u] for u in places[index]]
    ends = unpack(edges, np.uintp)
    return Core(weight, is_proven, labels, list(zip(ends[::2], ends[1::2])),
                {index: [graphs[index].nodes[u] for u in own] for index, own in places.items()})
