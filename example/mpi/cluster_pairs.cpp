// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Lists the similar pairs of many words on all ranks: mpirun -n 2 cluster_pairs

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/common_subtree_mpi.hpp>

#include <boost/mpi/environment.hpp>

#include <iostream>
#include <string>
#include <vector>

namespace bg = boost::graph;

/// A word as a path with one letter at each vertex.
bg::prepared_tree<char> prepare(const std::string& word)
{
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> path(word.size());
    for (std::size_t v = 1; v < word.size(); ++v)
        add_edge(v - 1, v, path);
    return bg::prepare_tree(path, bg::vertex_label_map(word.data()));
}

int main()
{
    const boost::mpi::environment mpi(boost::mpi::threading::funneled);
    const boost::mpi::communicator world;

    const std::vector<std::string> words{"forest", "street", "trees", "tree", "rest"};
    const auto load = [&](std::size_t first, std::size_t end) {
        std::vector<bg::prepared_tree<char>> trees;
        for (std::size_t i = first; i < end; ++i)
            trees.push_back(prepare(words[i]));
        return trees;
    };
    const auto print = [&](const bg::common_subtree_pair<int>& pair) {
        if (pair.first != pair.second)
            std::cout << words[pair.first] << ' ' << words[pair.second] << '\n';
    };
    bg::all_pairs_common_subtrees(world, words.size(), load, print,
                                  bg::min_similarity(0.6).tile_size(2));
}
