// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Calls a function of every public header, with both namespaces in scope. Compiled twice and linked
// together.

#ifdef WITH_MACROS_OF_WINDOWS
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define small char
#endif

#include <boost/graph/all_maximum_common_subtrees.hpp>
#include <boost/graph/assignment_solver.hpp>
#include <boost/graph/block_cut_tree.hpp>
#include <boost/graph/common_core.hpp>
#include <boost/graph/common_pieces.hpp>
#include <boost/graph/common_subtree_collection.hpp>
#include <boost/graph/common_subtree_tiles.hpp>
#include <boost/graph/maximum_agreement_subtree.hpp>
#include <boost/graph/maximum_common_bbp_subgraph.hpp>
#include <boost/graph/maximum_common_embedding.hpp>
#include <boost/graph/maximum_common_subtree.hpp>
#include <boost/graph/maximum_weight_bipartite_matching.hpp>
#include <boost/graph/minimum_cost_bipartite_matching.hpp>
#include <boost/graph/sparse_assignment.hpp>
#include <boost/graph/subtree_occurrences.hpp>
#include <boost/graph/tree_difference.hpp>

#ifdef WITH_MACROS_OF_WINDOWS
static_assert(max(min(sizeof(small), 2U), 0U) == 1, "the user's macros must come back");
#else
#include <boost/graph/mcgregor_common_subgraphs.hpp>
#endif

// It must work after our headers too.
#include <boost/graph/vector_as_graph.hpp>

using namespace boost;
using namespace boost::graph;

namespace
{
bool answers_are_right()
{
    adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_weight_t, int>> path;
    add_edge(0, 1, 2, path);
    add_edge(1, 2, 3, path);
    const auto index = get(vertex_index, path);
    std::vector<std::size_t> mate(3);
    const std::vector side{0, 1, 0};
    const std::vector<std::vector<int>> lists{{1}, {2}, {}};
    const std::vector trees{prepare_tree(path)};

    const Eigen::MatrixXd costs{{1, 5, 9}, {2, 7, 4}};
    assignment_solver<double> solver;
    solver.solve(costs.leftCols(2));
    solver.add_column(costs.col(2));
    solver.resolve();
    solver.solve(costs, solver.warm_start());

    return maximum_common_subtree(
               path, path, vertex_index1_map(index).vertices_equivalent([](auto, auto) {
                   return true;
               })).weight
               == 3
           && all_maximum_common_subtrees(
                  path, path, [](auto, auto) { return true; }, threads(2))
                  == 3
           && count_maximum_common_subtrees(path, path) == 2
           && maximum_common_subtree(lists, path).weight == 3
           && maximum_common_embedding(path, path, keep_ancestry(0, 1)).weight == 2
           && maximum_agreement_subtree(path, path, index, index).weight == 2
           && maximum_common_bbp_subgraph(path, path).weight == 3
           && common_pieces(path, path).weight == 3 && common_core(trees).weight == 3
           && tree_difference(path, path, side, side, roots(0, 0).keep_order()).mapping.size() == 3
           && subtree_occurrences(path, path).size() == 2 && num_vertices(block_cut_tree(path)) == 3
           && minimum_cost_bipartite_matching(path, mate.data(), partition_map(side.data())) == 2
           && sparse_assignment(Eigen::SparseMatrix<double>(costs.sparseView())).total == 5
           && maximum_weight_bipartite_matching(path, mate.data()) == 3
           && search_common_subtrees(trees[0], trees).at(0).weight == 3
           && common_subtree_weight_matrix(trees)(0, 0) == 3 && solver.total() == 5
           && solver.totals_without_each_column()[2] == 7;
}
} // namespace

bool second_unit_is_right();

#ifdef SECOND_UNIT
bool second_unit_is_right()
{
    return answers_are_right();
}
#else
int main()
{
    return answers_are_right() && second_unit_is_right() ? 0 : 1;
}
#endif
