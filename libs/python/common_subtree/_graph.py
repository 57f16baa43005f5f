# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Graphs and trees that are prepared once, and then compared many times."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from reprlib import repr as brief
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core, _inputs
from ._inputs import Description, Label, identity

GraphType = TypeVar("GraphType", bound="Graph")


def missing_as_none(labels: Sequence[Any] | None) -> tuple[Any, ...] | None:
    if labels is None:
        return None
    if set(map(type, labels)) <= _inputs.NAME_TYPES:
        return tuple(labels)
    return tuple([None if _inputs.is_missing(label) else label for label in labels])


def number_labels(labels: Sequence[Any] | None, count: int, describe: Callable[[int], str]
                  ) -> tuple[dict[Any, int] | None, NDArray[np.intc]]:
    """Gives the number of each distinct label, and that of each item."""
    if labels is None:
        return None, np.zeros(count, np.intc)
    numbers: dict[Any, int] = {}
    of_items: list[int] = []
    try:
        for label in labels:
            of_items.append(numbers.setdefault(label, len(numbers)))
    except TypeError as error:
        raise TypeError(f"the label of {describe(len(of_items))} must be hashable, "
                        f"but is {brief(label)}") from error
    return numbers, np.array(of_items, np.intc)


class Graph:
    """A copy of a graph's shape and labels, which is quick to compare. It may have cycles.

    `source` is a networkx graph, a SciPy sparse matrix or an RDKit molecule. `label` and
    `edge_label` each name an attribute, or are a callable of a node or an edge. For a molecule the
    callables get an Atom or a Bond, and the defaults are the element and the type of bond.
    Hydrogens are left out, and so are all fragments but the largest, unless `all_fragments`.
    `root` is the node for `roots=True` and `keep_ancestry=True`.
    """

    __slots__ = ("_described", "_given_root", "_root", "_parts", "_numbers", "_edge_numbers",
                 "_labelling", "_cycle", "_why_undirected", "_nodes", "_nodes_are_keys")

    def __init__(self, source: object, *, label: Label | None = None,
                 edge_label: Label | None = None, root: object = None,
                 all_fragments: bool = False) -> None:
        if all_fragments and not _inputs.is_molecule(source):
            raise ValueError("all_fragments goes with molecules only")
        if isinstance(source, Graph):
            raise TypeError(f"{source!r} is prepared already")
        self._prepare(_inputs.describe(source, label, edge_label, all_fragments), root)

    @classmethod
    def from_edges(cls: type[GraphType], edges: Iterable[Iterable[Any]], *,
                   nodes: Iterable[Any] | None = None,
                   labels: Iterable[Any] | Mapping[Any, Any] | None = None,
                   edge_labels: Iterable[Any] | None = None, root: object = None) -> GraphType:
        """From pairs of nodes. Where direction counts, each leads from a parent to a child.

        `nodes` are by default those of the edges: sorted if they are integers, and otherwise in
        the order of their first edges. `labels` come in that order, or as a dict by node.
        """
        return cls._of(_inputs.describe_edges(edges, nodes, labels, edge_labels), root)

    @property
    def nodes(self) -> Sequence[Any]:
        """In the order of the rows or columns of `vertex_weights`."""
        return self._nodes

    @property
    def edges(self) -> list[tuple[Any, Any]]:
        """In the order of the rows or columns of `edge_weights`."""
        return [(self._nodes[u], self._nodes[v]) for u, v in self._described.ends.tolist()]

    @property
    def labels(self) -> Sequence[Any] | None:
        """The label of each of `nodes`, or None."""
        return self._described.labels

    def __len__(self) -> int:
        return len(self._nodes)

    def __repr__(self) -> str:
        labels = "no" if self._numbers is None else len(self._numbers)
        return (f"<{type(self).__name__} with {len(self)} nodes, {len(self._described.ends)} "
                f"edges and {labels} labels>")

    def __getstate__(self) -> tuple[Any, ...]:
        # Where children are pickled before their parents, deep nesting needs no deep recursion.
        return self._nodes[::-1], tuple(self._described[1:]), self._given_root

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        nodes, rest, root = state
        self._build(Description(nodes[::-1], *rest), root)

    @classmethod
    def _of(cls: type[GraphType], described: Description, root: object = None) -> GraphType:
        made = cls.__new__(cls)
        made._prepare(described, root)
        return made

    def _prepare(self, described: Description, root: object) -> None:
        self._nodes, self._nodes_are_keys = described.nodes, described.nodes_are_keys
        self._build(described, None if root is None else self._place_of_root(root))

    def _build(self, described: Description, given_root: int | None) -> None:
        nodes, ends = described.nodes, described.ends
        described = described._replace(labels=missing_as_none(described.labels),
                                       edge_labels=missing_as_none(described.edge_labels))
        self._described, self._given_root = described, given_root
        self._nodes, self._nodes_are_keys = nodes, described.nodes_are_keys
        self._numbers, labels = number_labels(described.labels, len(nodes),
                                              lambda u: brief(nodes[u]))
        self._edge_numbers, edge_labels = number_labels(
            described.edge_labels, len(ends), lambda e: f"the edge {brief(self.edges[e])}")
        self._labelling = (self._numbers is not None) + 2 * (self._edge_numbers is not None)

        parent_counts = np.bincount(ends[:, 1], minlength=len(nodes))
        self._why_undirected = None
        if len(ends) > 0 and not described.is_directed:
            self._why_undirected = "is undirected"
        elif len(ends) > 0 and parent_counts.max() > 1:
            self._why_undirected = (f"gives {brief(nodes[int(parent_counts.argmax())])} several "
                                    "parents, and edges must lead from parent to child")
        self._root = given_root
        if given_root is None and not self._why_undirected and len(ends) == len(nodes) - 1:
            self._root = int(parent_counts.argmin())

        shape = _core.Shape(ends, labels, edge_labels, self._root)
        own = None if isinstance(nodes, range) else nodes
        self._parts = (shape, own, own if self._nodes_are_keys else None, self._numbers,
                       self._edge_numbers)
        self._cycle = shape.find_cycle()
        if self._cycle is not None and isinstance(self, Tree):
            raise ValueError(f"the graph {self._describe_cycle()}")

    def _describe_cycle(self) -> str:
        edge = tuple(self._nodes[end] for end in self._cycle or ())
        return f"is not a tree or forest: the edge {brief(edge)} lies on a cycle"

    def _place_of_root(self, root: object) -> int:
        for place, node in enumerate(self._nodes):
            if identity(node) == identity(root) or (self._nodes_are_keys and node == root):
                return place
        raise ValueError(f"the root {brief(root)} is not a node of its graph")


class Tree(Graph):
    """A `Graph` that is a tree or forest. A cycle raises ValueError."""

    __slots__ = ()

    @classmethod
    def from_parents(cls, parents: ArrayLike, labels: Iterable[Any] | None = None, *,
                     edge_labels: Iterable[Any] | None = None) -> "Tree":
        """From the parent of each node, with -1 at a root. The nodes are 0 to n - 1.

        `edge_labels` has an entry for each node too: the label of the edge above it.
        """
        return cls._of(_inputs.describe_parents(parents, labels, edge_labels))

    @classmethod
    def from_nested(cls, root: object, children: Callable[[Any], Iterable[Any] | None],
                    label: Label | None = None, *, edge_label: Label | None = None) -> "Tree":
        """From any objects, such as those of ast, ElementTree, Bio.Phylo or DendroPy.

        The nodes are the objects, in preorder and at any depth. They may be unhashable, and one
        that occurs twice makes two nodes. `label` names an attribute or is a callable of a node.
        `edge_label` is likewise read from the node below the edge.
        """
        return cls._of(_inputs.describe_nested(root, children, label, edge_label))
