# Copyright 2026 The common_subtree authors.
# Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)
"""Maximum common subtrees, embeddings, agreement and assignment.

The functions take networkx graphs, SciPy's sparse matrices, RDKit molecules, and the `Tree` that
`Tree.from_parents`, `from_edges` or `from_nested` makes of anything else. They answer in the
graphs' own nodes. `maximum_common_subtree` describes the keywords that most of them share.
"""

from . import _core
from ._assignment import linear_sum_assignment, sparse_assignment
from ._assignment_solver import AssignmentSolver
from ._assignment_types import (AssignmentConflict, AssignmentResult, AssignmentStart,
                                InfeasibleAssignment, SparseAssignmentResult)
from ._collections import all_pairs_common_subtrees, common_core, search_common_subtrees
from ._graph import Graph, Tree
from ._pairs import (all_maximum_common_subtrees, common_pieces, count_maximum_common_subtrees,
                     maximum_agreement_subtree, maximum_common_bbp_subgraph,
                     maximum_common_embedding, maximum_common_subtree, subtree_occurrences,
                     tree_difference)
from ._results import Agreement, Core, Difference, Hit, Match

__version__: str = _core.version

__all__ = [
    "AssignmentConflict", "AssignmentResult", "AssignmentSolver", "AssignmentStart",
    "InfeasibleAssignment", "SparseAssignmentResult", "linear_sum_assignment", "sparse_assignment",
    "Agreement", "Core", "Difference", "Graph", "Hit", "Match", "Tree",
    "all_maximum_common_subtrees", "all_pairs_common_subtrees", "common_core", "common_pieces",
    "count_maximum_common_subtrees", "maximum_agreement_subtree", "maximum_common_bbp_subgraph",
    "maximum_common_embedding", "maximum_common_subtree", "search_common_subtrees",
    "subtree_occurrences", "tree_difference",
]

# Pickles, tracebacks and help() then use the public names, which stay when files move.
for _name in __all__:
    globals()[_name].__module__ = __name__
