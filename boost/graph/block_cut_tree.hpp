// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The block-cut tree of an undirected graph, by which the paper's section 7 compares molecules.

#ifndef BOOST_GRAPH_BLOCK_CUT_TREE_HPP
#define BOOST_GRAPH_BLOCK_CUT_TREE_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/support/edge_blocks.hpp>
#include <boost/graph/support/numbered_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost::graph
{
/// A vertex of a block-cut tree, and the part of the original graph that it stands for.
template <class Graph>
struct block_cut_node
{
    bool is_block = false; ///< Otherwise a cut vertex.
    std::vector<detail::vertex_of<Graph>> vertices;
    std::vector<detail::edge_of<Graph>> edges; ///< Empty for a cut vertex and an isolated one.
};

template <class Graph>
using block_cut_graph = adjacency_list<vecS, vecS, undirectedS, block_cut_node<Graph>>;

/// Has a vertex for each block, bridges and isolated vertices included, and one for each cut
/// vertex, which is joined to its blocks. See doc/block_cut_tree.md.
template <class Graph, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS block_cut_graph<Graph> block_cut_tree(const Graph& g,
                                                            const Parameters& parameters = {})
{
    static_assert(
        detail::chain_of<Parameters>::template has_only<detail::keyword::vertex_index_map>,
        "block_cut_tree does not use one of these keywords: remove it");
    const auto numbered = detail::number_graph<detail::keyword::vertex_index_map>(
        g, detail::as_chain(parameters), "the graph", detail::with_edges);
    const auto blocks = detail::blocks_of_edges({numbered.size(), numbered.ends}, numbered.ends);

    block_cut_graph<Graph> tree(
        blocks.empty() ? 0 : *std::max_element(blocks.begin(), blocks.end()) + 1);
    std::vector<std::vector<int>> blocks_at(numbered.size());
    for (std::size_t e = 0; e < blocks.size(); ++e)
    {
        if (blocks[e] == detail::none)
            continue;
        tree[blocks[e]].is_block = true;
        tree[blocks[e]].edges.push_back(numbered.edge_list[e]);
        blocks_at[numbered.ends[e].source].push_back(blocks[e]);
        blocks_at[numbered.ends[e].target].push_back(blocks[e]);
    }
    for (int v = 0; v < numbered.size(); ++v)
    {
        std::vector<int>& own = blocks_at[v];
        std::sort(own.begin(), own.end());
        own.erase(std::unique(own.begin(), own.end()), own.end());
        for (const int block : own)
            tree[block].vertices.push_back(numbered.vertex_list[v]);
        if (own.size() == 1)
            continue;
        const auto node =
            add_vertex(block_cut_node<Graph>{own.empty(), {numbered.vertex_list[v]}, {}}, tree);
        for (const int block : own)
            add_edge(node, block, tree);
    }
    return tree;
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
