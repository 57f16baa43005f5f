# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Checks the keywords, and packs a problem for the extension.

A call on two small prepared trees takes microseconds. So `pose` reaches its end with a few tests
where no keyword is given, and all that it returns is plain tuples.
"""

import numbers
import operator
import re
import sys
import traceback
from collections.abc import Callable, Sequence
from reprlib import repr as brief
from typing import Any, Literal

import numpy as np

from . import _inputs, _scores
from ._graph import Graph
from ._inputs import Label
from ._scores import Score, Weights
from ._waiting import LARGE, Progress, Result, wait_for

MEMORY_LIMIT = 1 << 31
SEARCH_BUDGET = 20_000_000
KINDS = ("subtree", "embedding", "agreement", "subgraph")  # In the order of `match_kind`.

Kind = Literal["subtree", "embedding", "agreement", "subgraph"]
Roots = bool | tuple[Any, Any]

# Threads, the memory limit, and progress.
Control = tuple[int, int, Progress | None]
# Whether direction is kept, order is kept and the roots are mapped; the places of the two roots.
Rooting = tuple[bool, bool, bool, int, int]
# Lone ring vertices, the search budget, and whether an unproven result is accepted.
Rings = tuple[bool, int, bool]
# The `_parts` of two graphs, a Rooting, a Control, Scores for vertices and edges, and the graphs.
Problem = tuple[Any, Any, Any, Any, Any, Any, Graph, Graph]


def side_name(place: int) -> str:
    return ("the first graph", "the second graph")[place]


def count(value: Any, keyword: str) -> int:
    if isinstance(value, float) and value.is_integer():  # Such as 4e9.
        value = int(value)
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{keyword} must be an integer, not {brief(value)}") from None
    if number < 0:
        raise ValueError(f"{keyword} must not be negative, but is {number}")
    return min(number, sys.maxsize)


def real(value: Any, keyword: str) -> float:
    if not isinstance(value, (float, int, numbers.Real)):
        raise TypeError(f"{keyword} must be a number, not {brief(value)}")
    return float(value)


def cost(value: Any, keyword: str) -> float:
    number = real(value, keyword)
    if not number >= 0:
        raise ValueError(f"{keyword} must be 0 or more, but is {number}")
    return number


def flag(value: Any, keyword: str) -> bool:
    if value is True or value is False:
        return value
    if not isinstance(value, (int, np.bool_)) or value not in (0, 1):
        raise TypeError(f"{keyword} must be True or False, not {brief(value)}")
    return bool(value)


def is_rooted_by(value: Any, keyword: str) -> bool:
    """0 and 1 are refused, since they are likely to mean nodes."""
    if not isinstance(value, (tuple, bool, np.bool_)):
        raise TypeError(f"{keyword} must be True, False or a tuple with a node of each graph, "
                        f"not {brief(value)}")
    return isinstance(value, tuple) or bool(value)


def choice(value: Any, keyword: str, choices: Sequence[str]) -> int:
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"{keyword} must be one of {', '.join(map(repr, choices))}, "
                         f"not {brief(value)}")
    return choices.index(value)


def read_control(threads: int, memory_limit: int, progress: Progress | None) -> Control:
    if progress is not None and not callable(progress):
        raise TypeError(f"progress must be a callable of a fraction, not {brief(progress)}")
    return count(threads, "threads"), count(memory_limit, "memory_limit"), progress


def read_rings(lone_ring_vertices: bool, search_budget: int, accept_unproven: bool) -> Rings:
    return (flag(lone_ring_vertices, "lone_ring_vertices"), count(search_budget, "search_budget"),
            flag(accept_unproven, "accept_unproven"))


def refuse_unless(kind: str, kinds: Sequence[str], **is_given: object) -> None:
    """Refuses the keywords that are given although they go with other kinds of match."""
    for keyword, given in is_given.items():
        if given and kind not in kinds:
            raise ValueError(f"{keyword} does not go with match_by={kind!r}, "
                             f"but with {' or '.join(map(repr, kinds))}")


def prepare(sources: Sequence[object], name: Callable[[int], str], label: Label | None,
            edge_label: Label | None, all_fragments: bool = False) -> list[Graph]:
    if label is not None or edge_label is not None:
        if sources and all(isinstance(source, Graph) for source in sources):
            raise ValueError("label and edge_label have no effect on a Tree or Graph: "
                             "give them where you make it")
    graphs = []
    for source in sources:
        try:
            graphs.append(source if isinstance(source, Graph) else
                          Graph._of(_inputs.describe(source, label, edge_label, all_fragments)))
        except (TypeError, ValueError) as error:
            # An error from within the user's callable passes as it is.
            if is_ours(error):
                error.args = (f"{name(len(graphs))}: {error}",)
            raise
    return graphs


def is_ours(error: Exception) -> bool:
    frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
    return (frames[-1].f_globals.get("__package__") == __package__
            and type(error) in (TypeError, ValueError))


def usual_kind(graphs: Sequence[Graph], skips: bool, is_rooted: bool) -> Kind:
    if skips:
        return "embedding"
    has_rings = any(g._cycle or g._described.atom_count is not None for g in graphs)
    return "subgraph" if has_rings and not is_rooted else "subtree"


def check_forests(graphs: Sequence[Graph], name: Callable[[int], str]) -> None:
    for place, g in enumerate(graphs):
        if g._cycle is not None:
            raise ValueError(f"{name(place)} {g._describe_cycle()}; for graphs with rings, see "
                             "maximum_common_bbp_subgraph")


def check_labelled_alike(graphs: Sequence[Graph], name: Callable[[int], str],
                         of_edges: bool) -> None:
    """Labels can equal only labels. A graph without vertices or edges may be either way."""
    first: dict[bool, int] = {}
    for place, g in enumerate(graphs):
        if len(g._described.ends if of_edges else g._nodes) > 0:
            first.setdefault((g._edge_numbers if of_edges else g._numbers) is not None, place)
    if len(first) == 2:
        raise ValueError(f"{name(first[True])} has {'edge ' if of_edges else ''}labels, "
                         f"but {name(first[False])} has none")


def check_taxa(graphs: Sequence[Graph], name: Callable[[int], str]) -> None:
    for place, g in enumerate(graphs):
        if g._numbers is None and len(g) > 0:
            raise ValueError(f"agreement needs the taxa as labels, but {name(place)} has none; "
                             "where the nodes are the taxa, give label=lambda node: node")


def own_root(g: Graph, name: str) -> int:
    if g._root is None:
        why = g._why_undirected or f"has {len(g) - len(g._described.ends)} trees"
        raise ValueError(f"{name} has no root, since it {why}; name one with root= "
                         "where you make the Tree")
    return g._root


def read_rooting(graphs: Sequence[Graph], name: Callable[[int], str], roots: Roots,
                 keep_ancestry: Roots, keep_direction: bool, keep_order: bool,
                 may_direct: bool = True) -> Rooting | None:
    """`may_direct` says whether the problem takes all trees of a directed forest at once."""
    keep_direction = flag(keep_direction, "keep_direction")
    keep_order = flag(keep_order, "keep_order")
    maps_roots = is_rooted_by(roots, "roots")
    keeps_ancestry = is_rooted_by(keep_ancestry, "keep_ancestry")
    if maps_roots + keeps_ancestry + keep_direction > 1:
        raise ValueError("give only one of roots, keep_ancestry and keep_direction")
    if not (maps_roots or keeps_ancestry or keep_direction or keep_order):
        return None

    given = roots if maps_roots else keep_ancestry
    if isinstance(given, tuple):
        if len(given) != 2:
            raise ValueError(f"expected a root for each of the two graphs, not {brief(given)}")
        return (False, keep_order, maps_roots, graphs[0]._place_of_root(given[0]),
                graphs[1]._place_of_root(given[1]))
    if may_direct and not maps_roots:
        for g in graphs:
            if g._why_undirected and keep_direction:
                raise ValueError("keep_direction needs directed forests, but "
                                 f"{name(graphs.index(g))} {g._why_undirected}")
            if not keep_direction and (g._why_undirected or g._given_root is not None):
                break
        else:
            return True, keep_order, False, 0, 0
    places = [own_root(g, name(place)) if g._root is None else g._root
              for place, g in enumerate(graphs)] + [0, 0]
    return False, keep_order, maps_roots, places[0], places[1]


def read_weights(item: str, weights: Weights | None, score: Score | None, g: Graph, h: Graph,
                 memory_limit: int) -> _scores.Scores | None:
    """`item` is "vertex" or "edge"."""
    if weights is not None:
        if score is not None:
            raise ValueError(f"give only one of {item}_weights and {item}_score")
        return _scores.by_place(weights, item + "_weights", g, h, memory_limit)
    if score is not None:
        first, second = ((g._numbers, h._numbers) if item == "vertex"
                         else (g._edge_numbers, h._edge_numbers))
        return _scores.by_label(score, item + "_score", first, second, memory_limit)
    if g._labelling != h._labelling:
        check_labelled_alike((g, h), side_name, item == "edge")
    return None


def pose(g: Any, h: Any, label: Label | None, edge_label: Label | None,
         vertex_weights: Weights | None, edge_weights: Weights | None, vertex_score: Score | None,
         edge_score: Score | None, roots: Roots, keep_ancestry: Roots, keep_direction: bool,
         keep_order: bool, threads: int, memory_limit: int, progress: Progress | None,
         takes_cycles: bool = False) -> Problem:
    rooting = control = vertices = edges = None
    if not (label is edge_label is None and isinstance(g, Graph) and isinstance(h, Graph)):
        refuse_idle_labels(label, edge_label, vertex_weights, edge_weights)
        g, h = prepare((g, h), side_name, label, edge_label)
    if (g._cycle or h._cycle) and not takes_cycles:
        check_forests((g, h), side_name)
    if not (roots is keep_ancestry is keep_direction is keep_order is False):
        rooting = read_rooting((g, h), side_name, roots, keep_ancestry, keep_direction, keep_order)
    if threads != 1 or memory_limit is not MEMORY_LIMIT or progress is not None:
        control = read_control(threads, memory_limit, progress)
    if not (vertex_weights is edge_weights is vertex_score is edge_score is None
            and g._labelling == h._labelling):
        vertices = read_weights("vertex", vertex_weights, vertex_score, g, h, memory_limit)
        edges = read_weights("edge", edge_weights, edge_score, g, h, memory_limit)
    return g._parts, h._parts, rooting, control, vertices, edges, g, h


def solve(function: Callable[..., Result], problem: Problem, *more: object) -> Result:
    """Calls a function of the extension."""
    if len(problem[6]._nodes) + len(problem[7]._nodes) < LARGE:
        return function(problem, *more)
    threads, memory_limit, progress = problem[3] or (1, MEMORY_LIMIT, None)
    return wait_for(lambda report: function(
        (*problem[:3], (threads, memory_limit, report), *problem[4:]), *more), progress)


def refuse_idle_labels(label: Label | None, edge_label: Label | None,
                       vertex_weights: Weights | None, edge_weights: Weights | None) -> None:
    if label is not None and vertex_weights is not None:
        raise ValueError("vertex_weights take the place of labels: remove label, "
                         "or weigh the labels with vertex_score")
    if edge_label is not None and edge_weights is not None:
        raise ValueError("edge_weights take the place of labels: remove edge_label, "
                         "or weigh the labels with edge_score")


def reword(message: str, problem: Problem) -> str:
    """Puts the user's nodes in the place of the indices in one of the library's messages."""
    def name_nodes(found: re.Match[str]) -> str:
        nodes = (problem[6] if found[3] == "first" else problem[7]).nodes
        named = re.sub(r"\d+", lambda index: brief(nodes[int(index[0])]), found[2])
        return f"{found[1]} {named} of the {found[3]}"

    return re.sub(r"(vertex|edge) (\d+|\(\d+, \d+\)) of the (first|second)", name_nodes, message)
