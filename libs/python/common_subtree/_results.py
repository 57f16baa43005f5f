# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""What the functions return."""

import dataclasses
import itertools
import reprlib
from collections.abc import ItemsView, Iterable, Iterator, Mapping, Sequence, ValuesView
from typing import Any

import numpy as np

from ._graph import Graph
from ._inputs import identity

Pair = tuple[Any, Any]


def brief(value: object) -> str:
    """Shortens long values, and keeps the order of a mapping."""
    short = reprlib.Repr()
    short.maxother = 60
    if not isinstance(value, Mapping):
        return short.repr(value)
    shown = [f"{short.repr(a)}: {short.repr(b)}" for a, b in itertools.islice(value.items(), 6)]
    return "{" + ", ".join(shown + ["..."] * (len(value) > len(shown))) + "}"


class NodeMap(Mapping[Any, Any]):
    """A mapping whose keys may be unhashable, or occur twice.

    A key is sought by identity, or by value if it is a str, an int or a tuple of those. Of one that
    occurs twice, the first pair is taken. `len`, iteration, `values` and `items` have every pair.
    """

    def __init__(self, pairs: Iterable[Pair]) -> None:
        self._pairs = list(pairs)
        self._by_identity = {identity(u): v for u, v in reversed(self._pairs)}

    def __getitem__(self, node: object) -> Any:
        if identity(node) in self._by_identity:
            return self._by_identity[identity(node)]
        raise KeyError(brief(node))

    def __iter__(self) -> Iterator[Any]:
        return (u for u, _ in self._pairs)

    def __len__(self) -> int:
        return len(self._pairs)

    def items(self) -> ItemsView[Any, Any]:
        return AllItems(self)

    def values(self) -> ValuesView[Any]:
        return AllValues(self)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Mapping):
            return NotImplemented
        others = list(other.items())
        return self._pairs == others or (
            len(self) == len(others) and all(pair in others for pair in self._pairs))

    def __reduce__(self) -> tuple[Any, ...]:
        return NodeMap, (self._pairs,)

    def __repr__(self) -> str:
        return brief(self)


class AllItems(ItemsView[Any, Any]):
    _mapping: NodeMap

    def __iter__(self) -> Iterator[Pair]:
        return iter(self._mapping._pairs)

    def __contains__(self, pair: object) -> bool:
        return pair in self._mapping._pairs


class AllValues(ValuesView[Any]):
    _mapping: NodeMap

    def __iter__(self) -> Iterator[Any]:
        return (v for _, v in self._mapping._pairs)

    def __contains__(self, node: object) -> bool:
        return node in iter(self)


def own_mapping(found: dict[Any, Any], g: Graph) -> Mapping[Any, Any]:
    """Where the nodes of `g` are no keys, the extension gives their places."""
    return found if g._nodes_are_keys else NodeMap((g._nodes[u], v) for u, v in found.items())


def unpack(numbers: bytes, kind: type[np.generic] = np.intc) -> list[int]:
    unpacked: list[int] = np.frombuffer(numbers, kind).tolist()
    return unpacked


def unpack_pairs(numbers: bytes, first: Sequence[Any], second: Sequence[Any]) -> list[Pair]:
    places = unpack(numbers)
    return [(first[u], second[v]) for u, v in zip(places[::2], places[1::2])]


class Match:
    """A common subtree, embedding or subgraph, or several pieces.

    weight: 0 if no pair is allowed. It is an int where labels alone decide and it is whole.
    mapping: from nodes of the first graph to nodes of the second.
    is_proven: false if a search ran past its budget under `accept_unproven=True`.
    """

    __slots__ = ("weight", "mapping", "is_proven", "_source", "_paths", "_piece_of")

    weight: float
    mapping: Mapping[Any, Any]
    is_proven: bool
    _source: tuple[tuple[Any, ...], Graph, Graph] | None  # Until the rest has been read from it.
    _paths: list[tuple[tuple[Any, ...], tuple[Any, ...]]]
    _piece_of: list[int]

    def __init__(self, found: tuple[Any, ...], g: Graph, h: Graph) -> None:
        self.weight = found[0]
        self.mapping = found[1] if g._nodes_are_keys else own_mapping(found[1], g)
        self.is_proven = found[2]
        self._source = found, g, h

    @property
    def paths(self) -> list[tuple[tuple[Any, ...], tuple[Any, ...]]]:
        """For each edge of the match, its path in each graph. Inner nodes are skipped ones."""
        self._read_source()
        return self._paths

    @property
    def edge_mapping(self) -> list[tuple[Pair, Pair]]:
        """Each common edge as ((u, v), (x, y)), where u is mapped to x and v to y."""
        return [(first, second) for first, second in self.paths if len(first) == len(second) == 2]

    @property
    def piece_of(self) -> list[int]:
        """The piece of each pair, in the order of `mapping`. Pieces count from 0."""
        self._read_source()
        return self._piece_of

    @property
    def piece_count(self) -> int:
        """At most 1, except from `common_pieces`."""
        return self.piece_of[-1] + 1 if self.mapping else 0

    def _read_source(self) -> None:
        source = self._source
        if source is None:
            return
        (_, _, _, pairs, edges, paths, piece_of), g, h = source
        image = dict(unpack_pairs(pairs, range(len(g)), range(len(h))))
        edge_pairs = np.frombuffer(edges, np.intc).reshape(-1, 2)
        places = [(ends, [image[end] for end in ends])
                  for ends in g._described.ends[edge_pairs[:, 0]].tolist()]
        numbers = iter(unpack(paths))
        for first_length, second_length in zip(numbers, numbers):
            places.append((list(itertools.islice(numbers, first_length)),
                           list(itertools.islice(numbers, second_length))))
        self._paths = [(tuple([g._nodes[u] for u in first]), tuple([h._nodes[v] for v in second]))
                       for first, second in places]
        self._piece_of = unpack(piece_of, np.uintp) or [0] * len(image)
        self._source = None

    def __getstate__(self) -> tuple[Any, ...]:
        return self.weight, self.mapping, self.is_proven, self.paths, self.piece_of

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self.weight, self.mapping, self.is_proven, self._paths, self._piece_of = state
        self._source = None

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Match):
            return NotImplemented
        return self.__getstate__() == other.__getstate__()

    def __repr__(self) -> str:
        pieces = f", piece_count={self.piece_count}" if self.piece_count > 1 else ""
        proof = "" if self.is_proven else ", is_proven=False"
        return f"Match(weight={self.weight}{pieces}{proof}, mapping={brief(self.mapping)})"


class Record:
    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={brief(value)}" for name, value in vars(self).items())
        return f"{type(self).__name__}({fields})"


@dataclasses.dataclass(frozen=True, repr=False)
class Agreement(Record):
    """The most leaves that are related alike in two trees.

    weight: their number.
    agree: their labels.
    mapping: first those leaves, then the nodes where they branch.
    """

    weight: int
    agree: list[Any]
    mapping: Mapping[Any, Any]


@dataclasses.dataclass(frozen=True, repr=False)
class Difference(Record):
    """The changes that turn one tree into another.

    removed, inserted: nodes of the old tree, and of the new one.
    moved: the pairs whose two parents are no pair, unless both are roots.
    relabelled: the pairs whose labels differ.
    reordered: with `keep_order`, the fewest pairs that must change places among their siblings.
    mapping: all nodes that are in both trees.
    """

    removed: list[Any]
    inserted: list[Any]
    moved: list[Pair]
    relabelled: list[Pair]
    reordered: list[Pair]
    mapping: Mapping[Any, Any]


@dataclasses.dataclass(frozen=True, repr=False)
class Core(Record):
    """What many graphs have in common. Its vertices count from 0.

    weight: the number of its vertices or, for agreement, of its leaves, which come first.
    is_proven: false if the search ran past its budget, so that a larger core may exist.
    labels: those of its vertices in the first member that has it, or None without labels.
    edges: pairs of its vertices. With roots, the parent comes first.
    members: by the index of each member that has the core, its node for each vertex.
    """

    weight: int
    is_proven: bool
    labels: list[Any] | None
    edges: list[tuple[int, int]]
    members: dict[int, list[Any]]


@dataclasses.dataclass(frozen=True)
class Hit:
    """A member of a collection that has a match with the query.

    is_proven: false if a search ran past its budget, so that a heavier match may exist.
    """

    index: int
    weight: float
    similarity: float
    is_proven: bool
