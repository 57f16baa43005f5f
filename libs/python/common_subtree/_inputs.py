# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Describes the graphs that people hold in one form. It imports none of their packages."""

import dataclasses
import inspect
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Sized
from reprlib import repr as brief
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._assignment_input import is_sparse

MOST_VERTICES = 1 << 27
BOND_NAMES = ("single", "double", "triple", "aromatic", "dative")
NAME_TYPES = frozenset([str, int, np.str_, np.int32, np.int64])

Label = str | Callable[[Any], Any]


class Description(NamedTuple):
    """A graph without loops, parallel edges and opposite arcs."""

    nodes: Sequence[Any]
    ends: NDArray[np.intc]  # A row for each edge, with two places in `nodes`.
    labels: Sequence[Any] | None
    edge_labels: Sequence[Any] | None
    is_directed: bool = True
    nodes_are_keys: bool = True  # They are hashable and distinct.
    atom_count: int | None = None  # Of a molecule, with the atoms that are left out.


def is_instance(thing: object, module: str, name: str) -> bool:
    """Whoever holds an instance has imported its module."""
    return isinstance(thing, getattr(sys.modules.get(module), name, ()))


def is_missing(value: object) -> bool:
    """NaN is how NumPy and pandas write None. It equals nothing, so it is no use as a key."""
    if isinstance(value, (float, np.floating)):
        return bool(value != value)
    return value is None or type(value).__name__ in ("NAType", "NaTType")


def check_pandas_order(table: Any, keyword: str, *nodes_by_axis: Sequence[Any]) -> None:
    """A Series or DataFrame is read by position, which its index must not contradict."""
    if is_instance(table, "pandas", "Series") or is_instance(table, "pandas", "DataFrame"):
        for axis, nodes in zip(table.axes, nodes_by_axis):
            names = list(axis)
            if (names != list(range(len(names))) and names != list(nodes)
                    and set(names) == set(nodes)):
                raise ValueError(f"{keyword} is indexed by the nodes, but not in their order "
                                 f"{brief(list(nodes))}: reorder it with .loc, or pass "
                                 ".to_numpy() to go by position")


def as_ends(pairs: Any) -> NDArray[np.intc]:
    return np.ascontiguousarray(pairs, dtype=np.intc).reshape(-1, 2)


def read_labels(label: Label | None, keyword: str, items: Sequence[Any],
                attribute: Callable[[Any, str], Any]) -> list[Any] | None:
    """Calls `label` for each item, or reads the attribute that it names."""
    if label is None:
        return None
    if callable(label):
        return [label(item) for item in items]
    if not isinstance(label, str):
        raise TypeError(f"{keyword} must be an attribute's name or a callable, not {brief(label)}")
    labels = [attribute(item, label) for item in items]
    if labels and all(each is None for each in labels):
        raise ValueError(f"{keyword}={label!r}, but no {'edge' if 'edge' in keyword else 'node'} "
                         "has that attribute")
    if labels and inspect.isroutine(labels[0]) and getattr(labels[0], "__self__", None) is items[0]:
        raise TypeError(f"{keyword}={label!r} names a method: give {keyword}=lambda x: x.{label}()")
    return labels


def listed(values: Any, keyword: str, count: int, item: str) -> list[Any] | None:
    """Copies one value for each item."""
    if values is None:
        return None
    if isinstance(values, (Mapping, set, frozenset)) or not isinstance(values, Iterable):
        raise TypeError(f"{keyword} must be a sequence, not {brief(values)}")
    copied: list[Any] = values.tolist() if isinstance(values, np.ndarray) else list(values)
    if len(copied) != count:
        raise ValueError(f"{keyword} must have {count} entries, one for each {item}, "
                         f"but has {len(copied)}")
    return copied


def simple_graph(nodes: Sequence[Any], pairs: Sequence[tuple[int, int]], labels: list[Any] | None,
                 edge_labels: list[Any] | None, is_directed: bool) -> Description:
    """Refuses loops and parallel edges. Of two opposite arcs, it keeps the first."""
    seen = set()
    kept = []
    for place, (u, v) in enumerate(pairs):
        if u == v:
            raise ValueError(f"the graph has a loop at {brief(nodes[u])}")
        if (u, v) in seen:
            raise ValueError(f"the graph has the edge {brief((nodes[u], nodes[v]))} twice")
        seen.add((u, v))
        if (v, u) not in seen:
            kept.append(place)
    return Description(nodes, as_ends(pairs)[kept], labels,
                       None if edge_labels is None else [edge_labels[place] for place in kept],
                       is_directed and len(kept) == len(pairs))


def describe(source: Any, label: Label | None, edge_label: Label | None,
             all_fragments: bool) -> Description:
    if is_molecule(source):
        return describe_molecule(source, label, edge_label, all_fragments)
    if is_instance(source, "networkx", "Graph"):
        return describe_networkx(source, label, edge_label)
    if is_sparse(source):
        return describe_sparse(source, label, edge_label)
    kind = f"{type(source).__module__}.{type(source).__name__}".removeprefix("builtins.")
    raise TypeError("expected a common_subtree.Tree or Graph, a networkx graph, a SciPy sparse "
                    f"matrix or an RDKit molecule, not {kind}; for other data, see "
                    "Tree.from_parents, from_edges and from_nested")


def describe_networkx(g: Any, label: Label | None, edge_label: Label | None) -> Description:
    nodes = tuple(g)
    place = {node: i for i, node in enumerate(nodes)}
    edges = list(g.edges(data=True))
    if callable(edge_label):
        edge_labels: list[Any] | None = [edge_label((u, v)) for u, v, _ in edges]
    else:
        edge_labels = read_labels(edge_label, "edge_label", edges, lambda e, key: e[2].get(key))
    return simple_graph(nodes, [(place[u], place[v]) for u, v, _ in edges],
                        read_labels(label, "label", nodes, lambda u, key: g.nodes[u].get(key)),
                        edge_labels, g.is_directed())


def compressed_rows(matrix: Any) -> Any:
    """A checked copy of a sparse matrix, with sorted rows."""
    rows = matrix.tocsr(copy=True)
    rows.check_format(full_check=True)
    rows.sum_duplicates()
    return rows


def describe_sparse(matrix: Any, label: Label | None, edge_label: Label | None) -> Description:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"an adjacency matrix must be square, but has the shape {matrix.shape}")
    if matrix.shape[0] > MOST_VERTICES:
        raise ValueError(f"the matrix has more than {MOST_VERTICES} rows")
    nodes = range(matrix.shape[0])
    entries = compressed_rows(matrix).tocoo()
    pairs = list(zip(entries.row.tolist(), entries.col.tolist()))
    return simple_graph(nodes, pairs, read_labels(label, "label", nodes, lambda *_: None),
                        read_labels(edge_label, "edge_label", pairs, lambda *_: None), True)


def is_molecule(thing: object) -> bool:
    return is_instance(thing, "rdkit.Chem.rdchem", "Mol")


def bond_names(molecule: Any) -> list[str]:
    """Aromatic is a type of its own, however the molecule writes its rings."""
    chemistry = sys.modules["rdkit.Chem"]
    settled = chemistry.Mol(molecule)
    with sys.modules["rdkit.rdBase"].BlockLogs():
        if chemistry.SanitizeMol(settled, catchErrors=True):
            settled = molecule  # Such as a part of an aromatic ring.
    names = (settled.GetBondWithIdx(i).GetBondType().name.lower()
             for i in range(molecule.GetNumBonds()))
    return [name if name in BOND_NAMES else "other" for name in names]


def warn(message: str) -> None:
    """Points at the first caller outside this package."""
    level = 2
    while sys._getframe(level - 1).f_globals.get("__package__") == __package__:
        level += 1
    warnings.warn(message, stacklevel=level)


def describe_molecule(molecule: Any, label: Label | None, edge_label: Label | None,
                      all_fragments: bool) -> Description:
    every_atom = [molecule.GetAtomWithIdx(i) for i in range(molecule.GetNumAtoms())]
    nodes = [i for i, atom in enumerate(every_atom) if atom.GetAtomicNum() != 1]
    if not all_fragments:
        heavy = set(nodes)
        fragments = sys.modules["rdkit.Chem"].GetMolFrags(molecule)
        nodes = sorted(max(map(heavy.intersection, fragments), key=len, default=()))
        if len(nodes) < len(heavy):
            warn("only the largest fragment of a molecule is compared; "
                 "Graph(molecule, all_fragments=True) keeps all")
    place = {atom: i for i, atom in enumerate(nodes)}
    every_bond = (molecule.GetBondWithIdx(i) for i in range(molecule.GetNumBonds()))
    bonds = [bond for bond in every_bond
             if bond.GetBeginAtomIdx() in place and bond.GetEndAtomIdx() in place]

    def read_property(item: Any, key: str) -> Any:
        return item.GetProp(key) if item.HasProp(key) else None

    if edge_label is None:
        names = bond_names(molecule)
        edge_labels: list[Any] | None = [names[bond.GetIdx()] for bond in bonds]
    else:
        edge_labels = read_labels(edge_label, "edge_label", bonds, read_property)
    return Description(
        tuple(nodes),
        as_ends([(place[bond.GetBeginAtomIdx()], place[bond.GetEndAtomIdx()]) for bond in bonds]),
        read_labels((lambda atom: atom.GetSymbol()) if label is None else label, "label",
                    [every_atom[i] for i in nodes], read_property),
        edge_labels, is_directed=False, atom_count=len(every_atom))


def is_whole(array: NDArray[Any]) -> bool:
    """np.loadtxt gives indices as floats."""
    if array.dtype.kind == "f":
        return bool(np.all((array == np.floor(array)) & (np.abs(array) < np.float64(2**53))))
    return array.dtype.kind in "iu"


def describe_parents(parents: Any, labels: Any, edge_labels: Any) -> Description:
    given = np.asarray(list(parents) if isinstance(parents, Iterator) else parents)
    if given.ndim != 1 or not is_whole(given):
        raise TypeError("parents must be a sequence of integers, with -1 at a root, "
                        f"not {brief(given.tolist())}")
    count = len(given)
    given = given.astype(np.float64)
    for node in np.flatnonzero((given < -1) | (given >= count) | (given == np.arange(count)))[:1]:
        raise ValueError(f"the parent of node {node} is {given[node]:.0f}, but must be another "
                         f"node, from 0 to {count - 1}, or -1 at a root")
    given = given.astype(np.intp)
    children = np.flatnonzero(given >= 0)
    # Longer cycles are found later, but two opposite arcs would count as one edge.
    for node in children[given[given[children]] == children][:1]:
        raise ValueError(f"the nodes {node} and {given[node]} are each other's parents")
    above = listed(edge_labels, "edge_labels", count, "node")
    return Description(range(count), as_ends(np.column_stack([given[children], children])),
                       listed(labels, "labels", count, "node"),
                       None if above is None else [above[child] for child in children.tolist()])


def describe_edges(edges: Any, nodes: Any, labels: Any, edge_labels: Any) -> Description:
    if is_instance(edges, "pandas", "DataFrame"):
        edges = edges.to_numpy()
    if isinstance(edges, np.ndarray):
        edges = (edges.astype(np.int64) if is_whole(edges) else edges).tolist()
    pairs = []
    for edge in edges:
        if isinstance(edge, str) or not isinstance(edge, Iterable) or len(pair := (*edge,)) != 2:
            raise ValueError(f"an edge must be a pair of nodes, not {brief(edge)}")
        pairs.append(pair)
    if nodes is None:
        nodes = list(dict.fromkeys(node for pair in pairs for node in pair))
        if all(isinstance(node, (int, np.integer)) for node in nodes):
            nodes.sort()
            if isinstance(labels, Sized) and not isinstance(labels, Mapping):
                if all(0 <= node < len(labels) for node in nodes):
                    nodes = range(len(labels))
    nodes = tuple(nodes.tolist() if isinstance(nodes, np.ndarray) else nodes)
    place: dict[Any, int] = {}
    for node in nodes:
        if is_missing(node):
            raise ValueError(f"{node} cannot be a node: leave out the row of a root, which has no "
                             "parent")
        if node in place:
            raise ValueError(f"nodes has {brief(node)} twice")
        place[node] = len(place)
    for pair in pairs:
        if pair[0] not in place or pair[1] not in place:
            raise ValueError(f"the edge {brief(pair)} has an end that is not in nodes")
    if isinstance(labels, Mapping):
        if labels and nodes and not any(node in labels for node in nodes):
            raise ValueError(f"no key of labels is a node: the keys are {brief(list(labels))}, "
                             f"and the nodes {brief(list(nodes))}")
        labels = [labels.get(node) for node in nodes]
    check_pandas_order(labels, "labels", nodes)
    return simple_graph(nodes, [(place[u], place[v]) for u, v in pairs],
                        listed(labels, "labels", len(nodes), "node"),
                        listed(edge_labels, "edge_labels", len(pairs), "edge"), True)


def is_name(node: Any) -> bool:
    """A string, an integer, or a tuple of those such as a place in a grid."""
    if type(node) is tuple:
        return all(type(part) in NAME_TYPES for part in node)
    return type(node) in NAME_TYPES


def identity(node: object) -> object:
    """Names may be made anew each time that they are asked for."""
    return (node,) if is_name(node) else id(node)


def list_children(root: Any, children: Callable[[Any], Any]) -> dict[object, list[Any]]:
    """Visits each object once, and so refuses a cycle or a huge tree before it is unfolded."""
    below: dict[object, list[Any]] = {}  # It keeps the objects alive, and their ids distinct.
    sizes: dict[object, int] = {}  # An object in `below` but not here is above the current one.
    stack = [(root, False)]
    while stack:
        node, is_finished = stack.pop()
        key = identity(node)
        if is_finished:
            sizes[key] = 1 + sum([sizes[identity(child)] for child in below[key]])
        elif key not in below:
            found = children(node)
            below[key] = [] if found is None else list(found)
            stack.append((node, True))
            stack.extend([(child, False) for child in below[key]])
        elif key not in sizes:
            raise ValueError(f"the objects form a cycle: {brief(node)} lies below itself")
        if sizes.get(key, len(below)) > MOST_VERTICES:
            raise ValueError(f"the tree has more than {MOST_VERTICES} nodes")
    return below


def are_keys(nodes: Sequence[Any]) -> bool:
    """The hash of a tuple or dataclass visits all below it, which can overflow the stack."""
    nesting = {kind for kind in set(map(type, nodes)) if issubclass(kind, (tuple, frozenset))
               or (dataclasses.is_dataclass(kind) and kind.__hash__ is not object.__hash__)}
    if nesting and not all(is_name(node) for node in nodes if type(node) in nesting):
        return False
    try:
        return len(set(nodes)) == len(nodes)
    except (TypeError, RecursionError):
        return False


def describe_nested(root: Any, children: Callable[[Any], Any], label: Label | None,
                    edge_label: Label | None) -> Description:
    if not callable(children):
        raise TypeError(f"children must be a callable of a node, not {brief(children)}")
    below = list_children(root, children)
    nodes: list[Any] = []
    parents = []
    stack = [(root, -1)]
    while stack:
        node, parent = stack.pop()
        stack.extend([(child, len(nodes)) for child in reversed(below[identity(node)])])
        nodes.append(node)
        parents.append(parent)

    def read_attribute(node: Any, name: str) -> Any:
        return getattr(node, name, None)

    return Description(tuple(nodes), as_ends(np.column_stack([parents, range(len(nodes))])[1:]),
                       read_labels(label, "label", nodes, read_attribute),
                       read_labels(edge_label, "edge_label", nodes[1:], read_attribute),
                       nodes_are_keys=are_keys(nodes))
