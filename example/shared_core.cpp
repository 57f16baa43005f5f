// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The longest run of letters that three of four words have.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/common_core.hpp>

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

namespace bg = boost::graph;

/// A path of letters, with its root at the first.
auto prepare(const std::string& word)
{
    boost::adjacency_list<> path(word.size());
    for (std::size_t i = 1; i < word.size(); ++i)
        add_edge(i - 1, i, path);
    return bg::prepare_tree(path, bg::vertex_label_map(word.data()).root_vertex(0));
}

int main()
{
    const std::vector<std::string> words{"street", "forest", "subtree", "trees"};
    const std::vector trees{prepare(words[0]), prepare(words[1]), prepare(words[2]),
                            prepare(words[3])};

    const auto core = bg::common_core(trees, bg::min_share(0.75).keep_ancestry());

    std::cout << core.weight << " letters in common\n";
    for (const auto& [index, mapping] : core.members)
    {
        std::string marked(words[index].size(), '.');
        for (const std::size_t v : mapping)
            marked[v] = words[index][v];
        std::cout << words[index] << ' ' << marked << '\n';
    }
}
