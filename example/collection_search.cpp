// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Searches a collection of labelled paths, and weighs all its pairs.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/common_subtree_collection.hpp>

#include <iostream>
#include <string>
#include <vector>

namespace bg = boost::graph;

bg::prepared_tree<char> prepare(const std::string& word)
{
    boost::adjacency_list<> path(word.size());
    for (std::size_t v = 1; v < word.size(); ++v)
        add_edge(v - 1, v, path);
    return bg::prepare_tree(path, bg::vertex_label_map(word.data()));
}

int main()
{
    const std::vector<std::string> words{"forest", "street", "trees"};
    const std::vector trees{prepare(words[0]), prepare(words[1]), prepare(words[2])};

    for (const auto& hit : bg::search_common_subtrees(prepare("tree"), trees, bg::top_k(2)))
        std::cout << words[hit.index] << ' ' << hit.weight << ' ' << hit.similarity << '\n';

    std::cout << bg::common_subtree_weight_matrix(trees, bg::threads(2)) << '\n';

    const auto print = [&](const bg::common_subtree_pair<double>& pair) {
        if (pair.first != pair.second)
            std::cout << words[pair.first] << ' ' << words[pair.second] << ' ' << pair.weight
                      << '\n';
    };
    bg::all_pairs_common_subtrees(trees, print, bg::skip_cost(0.5).min_similarity(0.5));
}
