# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""The problems on two graphs."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

from . import _core, _problem
from ._graph import Graph
from ._inputs import Label, warn
from ._problem import MEMORY_LIMIT, SEARCH_BUDGET, Problem, Roots, pose, side_name, solve
from ._results import Agreement, Difference, Match, own_mapping, unpack, unpack_pairs
from ._scores import Score, SkipCosts, Weights, read_skip_costs
from ._waiting import Progress


def maximum_common_subtree(
        g: object, h: object, *, label: Label | None = None, edge_label: Label | None = None,
        vertex_weights: Weights | None = None, edge_weights: Weights | None = None,
        vertex_score: Score | None = None, edge_score: Score | None = None,
        roots: Roots = False, keep_ancestry: Roots = False, keep_direction: bool = False,
        keep_order: bool = False, threads: int = 1, memory_limit: int = MEMORY_LIMIT,
        progress: Progress | None = None) -> Match:
    """Finds the heaviest connected part that two trees or forests have in common.

    g, h: each a Tree, a Graph, a networkx graph, a SciPy sparse matrix or an RDKit molecule.
    label, edge_label: as for `Graph`. By default labels must be equal, a pair of nodes weighs 1,
        and a pair of edges 0.
    vertex_weights, edge_weights: take the place of labels. An array in the order of the nodes or
        edges, a sparse matrix of the allowed pairs, or a callable of two nodes or edges.
        -inf forbids a pair.
    vertex_score, edge_score: what two labels weigh, as a callable, or as a dict by pairs of labels
        in either order. The pairs that a dict leaves out keep their default.
    keep_ancestry: ancestors are mapped to ancestors. True for the trees' own roots, or a pair of
        nodes. Without this or one of the next three, the trees are unrooted.
    roots: likewise, and the two roots are mapped to each other.
    keep_direction: the graphs are directed forests, and a parent is mapped to a parent.
    keep_order: mapped children keep their order. Alone, it implies `keep_ancestry=True`.
    threads: at most so many, and all cores for 0.
    memory_limit: the bytes that one table may take. Past it, MemoryError is raised.
    progress: is called now and then with a fraction from 0 to 1. To stop the work, it raises an
        exception or returns False.

    >>> import common_subtree as cs
    >>> g = cs.Tree.from_parents([-1, 0, 1, 1], labels="CCON")
    >>> h = cs.Tree.from_parents([-1, 0, 1], labels="OCN")
    >>> sorted(cs.maximum_common_subtree(g, h).mapping.items())
    [(1, 1), (2, 0), (3, 2)]
    """
    problem = pose(g, h, label, edge_label, vertex_weights, edge_weights, vertex_score, edge_score,
                   roots, keep_ancestry, keep_direction, keep_order, threads, memory_limit,
                   progress)
    return Match(solve(_core.subtree, problem), problem[6], problem[7])


def all_maximum_common_subtrees(
        g: object, h: object, *, label: Label | None = None, edge_label: Label | None = None,
        vertex_weights: Weights | None = None, edge_weights: Weights | None = None,
        vertex_score: Score | None = None, edge_score: Score | None = None,
        roots: Roots = False, keep_ancestry: Roots = False, keep_direction: bool = False,
        threads: int = 1, memory_limit: int = MEMORY_LIMIT,
        progress: Progress | None = None) -> Iterator[Mapping[Any, Any]]:
    """Yields the mapping of each heaviest common subtree, as it is found.

    There may be very many, but memory does not grow with their number. The keywords are those of
    `maximum_common_subtree`.
    """
    problem = pose(g, h, label, edge_label, vertex_weights, edge_weights, vertex_score, edge_score,
                   roots, keep_ancestry, keep_direction, False, threads, memory_limit, progress)
    # The caller may change an array between two mappings.
    vertices, edges = (scores and scores._replace(values=scores.values.copy())
                       for scores in problem[4:6])
    return list_optima((*problem[:4], vertices, edges, *problem[6:]))


def list_optima(problem: Problem) -> Iterator[Mapping[Any, Any]]:
    stream = _core.OptimumStream(problem)
    while mappings := stream.take():
        for mapping in mappings:
            yield own_mapping(mapping, problem[6])


def count_maximum_common_subtrees(
        g: object, h: object, *, label: Label | None = None, edge_label: Label | None = None,
        vertex_weights: Weights | None = None, edge_weights: Weights | None = None,
        vertex_score: Score | None = None, edge_score: Score | None = None,
        roots: Roots = False, keep_ancestry: Roots = False, keep_direction: bool = False,
        threads: int = 1, memory_limit: int = MEMORY_LIMIT,
        progress: Progress | None = None) -> int:
    """Counts the heaviest common subtrees, without listing them.

    Raises OverflowError where more than 20 distinct branches tie at one pair of nodes. The
    keywords are those of `maximum_common_subtree`.
    """
    problem = pose(g, h, label, edge_label, vertex_weights, edge_weights, vertex_score, edge_score,
                   roots, keep_ancestry, keep_direction, False, threads, memory_limit, progress)
    return int.from_bytes(solve(_core.count, problem), "big")


def read_costs(problem: Problem, skip_cost: float, first: SkipCosts | None,
               second: SkipCosts | None) -> tuple[Any, Any]:
    cost = _problem.cost(skip_cost, "skip_cost")
    if cost != 0 and first is not None and second is not None:
        raise ValueError("skip_cost has no effect beside both skip_costs1 and skip_costs2")
    return (cost if first is None else read_skip_costs(first, "skip_costs1", problem[6]),
            cost if second is None else read_skip_costs(second, "skip_costs2", problem[7]))


def maximum_common_embedding(
        g: object, h: object, *, skip_cost: float = 0, skip_costs1: SkipCosts | None = None,
        skip_costs2: SkipCosts | None = None,
        label: Label | None = None, edge_label: Label | None = None,
        vertex_weights: Weights | None = None, edge_weights: Weights | None = None,
        vertex_score: Score | None = None, edge_score: Score | None = None,
        roots: Roots = False, keep_ancestry: Roots = False, keep_direction: bool = False,
        keep_order: bool = False, threads: int = 1, memory_limit: int = MEMORY_LIMIT,
        progress: Progress | None = None) -> Match:
    """Finds the heaviest common tree whose edges may be paths in the two graphs.

    skip_cost: what each inner node of such a path costs. inf forbids the skip.
    skip_costs1, skip_costs2: take its place for `g` or `h`, as an array in the order of the nodes
        or a callable of a node.

    Edges weigh and forbid only where both paths are single edges. The result's `paths` has the
    skipped nodes. The other keywords are those of `maximum_common_subtree`.
    """
    problem = pose(g, h, label, edge_label, vertex_weights, edge_weights, vertex_score, edge_score,
                   roots, keep_ancestry, keep_direction, keep_order, threads, memory_limit,
                   progress)
    costs = read_costs(problem, skip_cost, skip_costs1, skip_costs2)
    return Match(solve(_core.embedding, problem, *costs), problem[6], problem[7])


def prepare_forests(g: object, h: object, label: Label | None) -> list[Graph]:
    graphs = _problem.prepare((g, h), side_name, label, None)
    _problem.check_forests(graphs, side_name)
    _problem.check_labelled_alike(graphs, side_name, of_edges=False)
    return graphs


def maximum_agreement_subtree(
        g: object, h: object, *, label: Label | None = None, keep_ancestry: Roots = False,
        threads: int = 1, memory_limit: int = MEMORY_LIMIT,
        progress: Progress | None = None) -> Agreement:
    """Finds the most leaves that have equal labels and are related alike in two phylogenies.

    A leaf whose label is None agrees with none, and a polytomy agrees with no way to resolve it.
    The trees are unrooted unless `keep_ancestry`. The keywords are those of
    `maximum_common_subtree`.
    """
    g, h = graphs = prepare_forests(g, h, label)
    _problem.check_taxa(graphs, side_name)
    rooting = _problem.read_rooting(graphs, side_name, False, keep_ancestry, False, False,
                                    may_direct=False)
    control = _problem.read_control(threads, memory_limit, progress)
    weight, mapping, _, pairs, *_ = solve(
        _core.agreement, (g._parts, h._parts, rooting, control, None, None, g, h))
    taxa = g.labels or ()
    if weight == 0 and taxa and h.labels:
        warn("the trees have no taxon in common; the last label of one is "
             f"{taxa[-1]!r}, and of the other {h.labels[-1]!r}")
    return Agreement(weight, [taxa[u] for u in unpack(pairs)[:2 * weight:2]],
                     own_mapping(mapping, g))


def maximum_common_bbp_subgraph(
        g: object, h: object, *, lone_ring_vertices: bool = True,
        search_budget: int = SEARCH_BUDGET, accept_unproven: bool = False,
        label: Label | None = None, edge_label: Label | None = None,
        vertex_weights: Weights | None = None, edge_weights: Weights | None = None,
        vertex_score: Score | None = None, edge_score: Score | None = None,
        threads: int = 1, memory_limit: int = MEMORY_LIMIT,
        progress: Progress | None = None) -> Match:
    """Finds the heaviest connected common subgraph in which no ring is cut open.

    Chains match chains, and rings match rings. For RDKit molecules the nodes are atom indices,
    elements and bond types must be equal, and the weight is the number of heavy atoms.

    lone_ring_vertices: with False, a node on a ring is mapped only as part of a common ring.
    search_budget: the steps that the search in cages may take. The default lasts about half a
        second. Past it, TimeoutError is raised.
    accept_unproven: return the best that was found in that case.

    The other keywords are those of `maximum_common_subtree`.
    """
    rings = _problem.read_rings(lone_ring_vertices, search_budget, accept_unproven)
    problem = pose(g, h, label, edge_label, vertex_weights, edge_weights, vertex_score, edge_score,
                   False, False, False, False, threads, memory_limit, progress, takes_cycles=True)
    g, h = problem[6:]
    if g._cycle or h._cycle:
        return Match(solve(_core.subgraph, problem, rings), g, h)
    return Match(solve(_core.subtree, problem), g, h)  # It is compiled for more kinds of weights.


def common_pieces(
        g: object, h: object, *, piece_cost: float = 1,
        match_by: Literal["subtree", "embedding", "subgraph"] | None = None,
        skip_cost: float | None = None, skip_costs1: SkipCosts | None = None,
        skip_costs2: SkipCosts | None = None, lone_ring_vertices: bool = True,
        search_budget: int = SEARCH_BUDGET, accept_unproven: bool = False,
        label: Label | None = None, edge_label: Label | None = None,
        vertex_weights: Weights | None = None, edge_weights: Weights | None = None,
        vertex_score: Score | None = None, edge_score: Score | None = None,
        roots: Roots = False, keep_ancestry: Roots = False, keep_direction: bool = False,
        keep_order: bool = False, threads: int = 1, memory_limit: int = MEMORY_LIMIT,
        progress: Progress | None = None) -> Match:
    """Finds several matches that share no node, and so goes on beyond a difference.

    The result is never lighter than the best single piece, but it need not be the best. All
    fragments of a molecule take part.

    piece_cost: is subtracted for each piece but the first.
    match_by: what each piece is. The default is "embedding" with a skip cost, "subgraph" for
        molecules and graphs with cycles, and otherwise "subtree".

    The other keywords are those of the function for one such piece.
    """
    piece_cost = _problem.cost(piece_cost, "piece_cost")
    rings = _problem.read_rings(lone_ring_vertices, search_budget, accept_unproven)
    _problem.refuse_idle_labels(label, edge_label, vertex_weights, edge_weights)
    g, h = _problem.prepare((g, h), side_name, label, edge_label, all_fragments=True)
    skips = not (skip_cost is skip_costs1 is skip_costs2 is None)
    rooted = dict(roots=roots, keep_ancestry=keep_ancestry, keep_direction=keep_direction,
                  keep_order=keep_order)
    kind = match_by or _problem.usual_kind((g, h), skips, any(rooted.values()))
    _problem.choice(kind, "match_by", ("subtree", "embedding", "subgraph"))
    _problem.refuse_unless(kind, ["embedding"], skip_cost=skips)
    _problem.refuse_unless(kind, ["subtree", "embedding"], **rooted)
    _problem.refuse_unless(kind, ["subgraph"], lone_ring_vertices=not lone_ring_vertices,
                           search_budget=search_budget != SEARCH_BUDGET,
                           accept_unproven=accept_unproven)
    problem = pose(g, h, None, None, vertex_weights, edge_weights, vertex_score, edge_score, roots,
                   keep_ancestry, keep_direction, keep_order, threads, memory_limit, progress,
                   takes_cycles=kind == "subgraph")
    if kind == "subgraph":
        return Match(solve(_core.subgraph_pieces, problem, piece_cost, rings), g, h)
    if kind == "subtree":
        return Match(solve(_core.subtree_pieces, problem, piece_cost), g, h)
    costs = read_costs(problem, 0 if skip_cost is None else skip_cost, skip_costs1, skip_costs2)
    return Match(solve(_core.embedding_pieces, problem, piece_cost, *costs), g, h)


def subtree_occurrences(
        pattern: object, g: object, *, label: Label | None = None, edge_label: Label | None = None,
        vertex_weights: Weights | None = None, edge_weights: Weights | None = None,
        vertex_score: Score | None = None, edge_score: Score | None = None,
        roots: Roots = False, keep_ancestry: Roots = False, keep_direction: bool = False,
        keep_order: bool = False, threads: int = 1, memory_limit: int = MEMORY_LIMIT,
        progress: Progress | None = None) -> list[Match]:
    """Finds where the whole of a pattern tree occurs in a tree or forest.

    There is one result for each place: a node of `g` that the pattern's root can be mapped to, or
    without roots its first node. That pair comes first in the mapping. Each result is the
    heaviest occurrence at its place, and the heaviest place comes first. The keywords are those
    of `maximum_common_subtree`.
    """
    problem = pose(pattern, g, label, edge_label, vertex_weights, edge_weights, vertex_score,
                   edge_score, roots, keep_ancestry, keep_direction, keep_order, threads,
                   memory_limit, progress)
    return [Match(found, problem[6], problem[7]) for found in solve(_core.occurrences, problem)]


def tree_difference(
        before: object, after: object, *, label: Label | None = None,
        vertex_weights: Weights | None = None, vertex_score: Score | None = None,
        roots: Roots = False, keep_ancestry: Roots = False, keep_direction: bool = False,
        keep_order: bool = False, threads: int = 1, memory_limit: int = MEMORY_LIMIT,
        progress: Progress | None = None) -> Difference:
    """Finds few changes that turn one rooted tree or forest into another.

    The trees hang from their own roots, unless you name others. Where no label repeats within a
    tree, equal labels are always paired. The labels of edges are not compared.

    vertex_weights, vertex_score: steer the search, and forbid pairs with -inf. By default any two
        nodes may be a pair and weigh 1. Equal labels add 1 in any case.

    The other keywords are those of `maximum_common_subtree`.
    """
    g, h = graphs = prepare_forests(before, after, label)
    rooting = (
        _problem.read_rooting(graphs, side_name, roots, keep_ancestry, keep_direction, keep_order)
        or _problem.read_rooting(graphs, side_name, False, True, False, False))
    control = _problem.read_control(threads, memory_limit, progress)
    vertices = _problem.read_weights("vertex", vertex_weights, vertex_score, g, h, memory_limit)
    mapping, removed, inserted, moved, relabelled, reordered = solve(
        _core.difference, (g._parts, h._parts, rooting, control, vertices, None, g, h))
    return Difference([g.nodes[u] for u in unpack(removed)], [h.nodes[v] for v in unpack(inserted)],
                      unpack_pairs(moved, g.nodes, h.nodes),
                      unpack_pairs(relabelled, g.nodes, h.nodes),
                      unpack_pairs(reordered, g.nodes, h.nodes), own_mapping(mapping, g))
