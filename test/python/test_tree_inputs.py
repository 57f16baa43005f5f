# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""What people hold: networkx, SciPy, pandas, ast, ElementTree, Biopython, DendroPy and RDKit."""

import ast
import dataclasses
import io
import pickle
import xml.etree.ElementTree as ET

import dendropy
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from Bio import Phylo
from rdkit import Chem

import common_subtree as cs
from plain_trees import known, known_rows


def test_networkx_answers_in_its_own_nodes():
    g = nx.Graph([((0, 0), "b", dict(kind=1)), ("b", 7, dict(kind=2))])
    h = nx.MultiDiGraph([("z", "y", dict(kind=2)), ("x", "y", dict(kind=3))])
    nx.set_node_attributes(g, {(0, 0): "A", "b": "B"}, "name")
    nx.set_node_attributes(h, {"x": "A", "y": "B"}, "name")
    assert cs.maximum_common_subtree(g, h, label="name").mapping == {(0, 0): "x", "b": "y", 7: "z"}
    found = cs.maximum_common_subtree(g, h, label="name", edge_label="kind")
    assert found.edge_mapping == [(("b", 7), ("y", "z"))]
    weights = {(("b", 7), ("x", "y")): 5}
    assert cs.maximum_common_subtree(
        g, h, edge_weights=lambda e, f: weights.get((e, f), 0)).weight == 8


def test_direction_counts_only_on_request():
    down, up = nx.DiGraph(["ab", "bc"]), nx.DiGraph(["cb", "ba"])
    assert cs.maximum_common_subtree(down, up, label=str).weight == 3
    assert cs.maximum_common_subtree(down, up, label=str, keep_direction=True).weight == 1
    turned = cs.Tree(up, label=str, root="a")
    assert cs.maximum_common_subtree(down, turned, label=str, keep_ancestry=True).weight == 3


@pytest.mark.parametrize("form", [scipy.sparse.csr_array, scipy.sparse.coo_matrix,
                                  scipy.sparse.lil_array])
def test_sparse_matrices(form):
    arcs = np.diag([1, 1], k=1)
    assert cs.Tree(form(arcs)).edges == cs.Tree(form(arcs + arcs.T)).edges == [(0, 1), (1, 2)]
    found = cs.maximum_common_subtree(form(arcs), form(arcs.T), keep_direction=True)
    assert found.mapping == {0: 2, 1: 1, 2: 0}
    assert len(cs.all_pairs_common_subtrees([form(arcs + arcs.T)] * 2)) == 3


def test_the_nodes_of_edges():
    assert cs.Tree.from_edges(np.array([[7.0, 3], [3, 5]])).nodes == (3, 5, 7)
    assert cs.Tree.from_edges([("b", "a")], labels={"a": 1}).labels == (None, 1)
    assert cs.Tree.from_edges([(2, 0)], labels="xyz").nodes == (0, 1, 2)
    assert len(cs.Graph.from_edges([(0, 1), (1, 2), (2, 0)]).edges) == 3


def test_labels_by_node_must_name_a_node():
    with pytest.raises(ValueError, match=r"keys are \['1'\], and the nodes \[0, 1\]"):
        cs.Tree.from_edges([(0, 1)], labels={"1": "a"})


def test_parents_from_a_generator():
    assert cs.Tree.from_parents(i - 1 for i in range(3)).edges == [(0, 1), (1, 2)]


@pytest.mark.parametrize("gap", [np.nan, np.float32("nan"), pd.NA, pd.NaT])
def test_a_missing_label_is_none(gap):
    g = cs.Tree.from_parents([-1, 0, 0, 0], [gap, "a", "b", gap], edge_labels=[0, 1, 2, gap])
    h = cs.Tree.from_parents([-1, 0, 0, 0], [None, "a", "b", None], edge_labels=[0, 1, 2, None])
    assert cs.maximum_common_subtree(g, h).weight == 4
    assert sorted(cs.maximum_agreement_subtree(g, g).agree) == ["a", "b"]


def test_a_data_frame_of_edges():
    rows = pd.DataFrame(dict(parent=[None, "r", "r"], child=["r", "a", "b"]))
    assert cs.Tree.from_edges(rows.dropna()).edges == [("r", "a"), ("r", "b")]
    with pytest.raises(ValueError, match="cannot be a node"):
        cs.Tree.from_edges(rows)
    assert cs.Tree.from_edges([(2, 0)], labels=rows.child).labels == ("r", "a", "b")


def test_an_index_in_another_order_is_refused():
    g = cs.Tree.from_edges([("a", "b"), ("b", "c")])
    table = pd.DataFrame(np.diag([1, 2, 3]), index=list("abc"), columns=list("cba"))
    turned = table.loc["a"]
    for refused in (lambda: cs.maximum_common_subtree(g, g, vertex_weights=table),
                    lambda: cs.maximum_common_embedding(g, g, skip_costs2=turned),
                    lambda: cs.Tree.from_edges(g.edges, labels=turned)):
        with pytest.raises(ValueError, match=r"not in their order \['a', 'b', 'c'\]"):
            refused()
    found = cs.maximum_common_subtree(g, g, vertex_weights=table.loc[:, list(g.nodes)])
    assert found.mapping == dict(zip("abc", "cba"))
    assert cs.Tree.from_edges([(0, 1)], nodes=[1, 0], labels=pd.Series([7, 8])).labels == (7, 8)


def test_tuples_of_names_are_sought_by_value():
    def tree():
        return cs.Tree.from_nested((0, "x"), lambda at: [(at[0] + 1, "x")] if at[0] < 2 else None)

    assert cs.maximum_common_subtree(tree(), tree(), roots=((2, "x"), (0, "x"))).mapping == {
        (2, "x"): (0, "x"), (1, "x"): (1, "x"), (0, "x"): (2, "x")}
    with pytest.raises(ValueError, match="cycle"):
        cs.Tree.from_nested((0, 0), lambda at: [(1 - at[0], 0)])


def test_a_method_is_no_label():
    with pytest.raises(TypeError, match=r"lambda x: x.keys\(\)"):
        cs.Tree.from_nested(ET.Element("a"), iter, "keys")


def syntax_tree(code):
    return cs.Tree.from_nested(ast.parse(code), ast.iter_child_nodes, label=type)


def test_objects_that_occur_twice():
    g, h = syntax_tree("a + b"), syntax_tree("c + d")
    found = cs.maximum_common_subtree(g, h, keep_order=True)
    assert found.weight == len(found.mapping) == len(found.mapping.values()) == len(g) == 8
    assert sum(isinstance(u, ast.Load) for u, _ in found.mapping.items()) == 2
    assert {u.id: found.mapping[u].id for u in found.mapping if isinstance(u, ast.Name)} == {
        "a": "c", "b": "d"}
    assert h.nodes[0] not in found.mapping


def test_unhashable_objects():
    def tree(root):
        return cs.Tree.from_nested(root, lambda x: x if isinstance(x, list) else None,
                                   lambda x: len(x) if isinstance(x, list) else x)

    first, second = [["a"], ["b", "c"]], [["b", "c"], ["a"], "z"]
    found = cs.tree_difference(tree(first), tree(second))
    assert found.mapping[first[1]] is second[0] and found.inserted == ["z"]
    assert (first, second) in found.mapping.items() and second[0] in found.mapping.values()
    assert pickle.loads(pickle.dumps(found)) == found


@dataclasses.dataclass(frozen=True)
class Link:
    below: tuple


@pytest.mark.parametrize("wrap, children", [(lambda x: [x], iter), (lambda x: (x,), iter),
                                            (lambda x: Link((x,)), lambda x: x and x.below)])
def test_nesting_past_the_recursion_limit(wrap, children):
    root = ()
    for _ in range(3000):
        root = wrap(root)
    tree = pickle.loads(pickle.dumps(cs.Tree.from_nested(root, children)))
    found = cs.maximum_common_subtree(tree, tree, roots=True)
    assert found.weight == 3001 and found.mapping[tree.nodes[9]] is tree.nodes[9]
    assert len(repr(found)) < 1000


def test_cycles_and_huge_unfoldings_are_refused():
    loop = [[]]
    loop[0].append(loop)
    with pytest.raises(ValueError, match="cycle"):
        cs.Tree.from_nested(loop, iter)
    with pytest.raises(ValueError, match="cycle: 1000 "):
        cs.Tree.from_nested(1000, lambda n: [1000 + (n + 1) % 5])
    doubled = []
    for _ in range(99):
        doubled = [doubled, doubled]
    with pytest.raises(ValueError, match="more than 134217728 nodes"):
        cs.Tree.from_nested(doubled, iter)


def test_element_tree():
    old, new = ET.fromstring("<a><b><c/></b><d/></a>"), ET.fromstring("<a><b/><d><c/></d></a>")
    found = cs.tree_difference(*(cs.Tree.from_nested(x, iter, "tag") for x in (old, new)))
    assert found.moved == [(old[0][0], new[1][0])] and type(found.mapping) is dict


def of_biopython(tree):
    return cs.Tree.from_nested(tree.root, iter, "name")


def of_dendropy(tree):
    return cs.Tree.from_nested(tree.seed_node, dendropy.Node.child_nodes,
                               lambda node: node.taxon and node.taxon.label)


def test_biopython_against_dendropy():
    g = of_biopython(Phylo.read(io.StringIO("(((a,b),c),(d,e));"), "newick"))
    h = of_dendropy(dendropy.Tree.get(data="((((d,e),c),b),a);", schema="newick"))
    found = cs.maximum_agreement_subtree(g, h)
    assert found.weight == 5 and sorted(found.agree) == list("abcde")
    assert [v.taxon.label for v in list(found.mapping.values())[:5]] == found.agree
    assert cs.maximum_agreement_subtree(g, h, keep_ancestry=True).weight == 3


def test_mistakes_with_phylogenies_are_named():
    text = "(a_1,b_1,c_1);"
    other = dendropy.Tree.get(data=text, schema="newick")
    with pytest.raises(TypeError, match=r"not dendropy\..*Tree; .* from_nested"):
        cs.maximum_agreement_subtree(other, other)
    with pytest.warns(UserWarning, match="no taxon in common.*'c_1'.*'c 1'"):
        cs.maximum_agreement_subtree(of_biopython(Phylo.read(io.StringIO(text), "newick")),
                                     of_dendropy(other))


def test_known_agreement():
    best = of_dendropy(dendropy.Tree.get(path=known("data/RAxML_bestTree.H3"), schema="newick",
                                         preserve_underscores=True))
    replicates = list(map(of_biopython, Phylo.parse(known("data/RAxML_bootstrap.H3"), "newick")))
    rows = [row for row in known_rows("real_embeddings.tsv") if row[0] == "RAxML_bestTree.H3"]
    assert rows
    for _, _, _, entry, _, _, free, rooted in rows:
        other = replicates[int(entry) - 1]
        assert cs.maximum_agreement_subtree(best, other).weight == int(free)
        assert cs.maximum_agreement_subtree(best, other, keep_ancestry=True).weight == int(rooted)
    assert cs.common_core(replicates, match_by="agreement").weight == 28


def test_known_cores_of_molecules():
    rows = [row for row in known_rows("cores.tsv") if row[0] == "cmet.sdf"]
    molecules = list(Chem.SDMolSupplier(str(known("data/cmet.sdf")), removeHs=False))
    assert rows
    for _, _, share, weight in rows:
        core = cs.common_core(molecules, min_share=float(share))
        assert core.weight == int(weight)
        for index, atoms in core.members.items():
            assert [molecules[index].GetAtomWithIdx(i).GetSymbol() for i in atoms] == core.labels


def common_atoms(first, second, **keywords):
    return cs.maximum_common_bbp_subgraph(Chem.MolFromSmiles(first), Chem.MolFromSmiles(second),
                                          **keywords).weight


def test_the_chemistry_of_the_tool():
    assert common_atoms("CC(=O)Oc1ccccc1C(=O)O", "OC(=O)c1ccccc1O") == 10
    assert common_atoms("c1ccccc1", "C1CCCCC1") == 1
    assert common_atoms("c1ccccc1", "C1CCCCC1", edge_score={("aromatic", "single"): 0}) == 6
    assert common_atoms("OCc1ccccc1", "OCc1ccccn1") == 3
    assert common_atoms("OCc1ccccc1", "OCc1ccccn1", lone_ring_vertices=False) == 2
    assert common_atoms("CC(=O)[O-]", "[13CH3]C(=O)O") == 4
    kekule = Chem.MolFromSmiles("c1ccccc1")
    Chem.Kekulize(kekule, clearAromaticFlags=True)
    assert cs.maximum_common_bbp_subgraph(kekule, Chem.MolFromSmiles("Cc1ccccc1")).weight == 6
    assert kekule.GetBondWithIdx(0).GetBondType() != Chem.BondType.AROMATIC


def test_hydrogens_keep_their_indices():
    g, h = Chem.MolFromSmiles("[H]OC=N", sanitize=False), Chem.MolFromSmiles("N=CO")
    assert cs.maximum_common_bbp_subgraph(g, h).mapping == {1: 2, 2: 1, 3: 0}
    weights = np.arange(12).reshape(4, 3)
    for given in (weights, weights[1:], scipy.sparse.coo_matrix(weights)):
        assert cs.maximum_common_bbp_subgraph(g, h, vertex_weights=given).weight == 5 + 7 + 9


def test_fragments_that_are_left_out_are_named():
    salt = Chem.MolFromSmiles("CN.CCCO")
    with pytest.warns(UserWarning, match="largest fragment") as warned:
        assert cs.Graph(salt).nodes == (2, 3, 4, 5)
    assert warned[0].filename == __file__
    assert len(cs.Graph(salt, all_fragments=True)) == 6
    assert cs.common_pieces(salt, salt).weight == 5
    assert cs.search_common_subtrees(salt, [salt], piece_cost=1)[0].weight == 5
