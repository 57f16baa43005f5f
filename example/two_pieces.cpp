// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two words as paths of letters. An inserted letter splits what they share in two.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/common_pieces.hpp>

#include <iostream>
#include <string>
#include <vector>

namespace bg = boost::graph;

int main()
{
    const auto path_of = [](const std::string& word) {
        boost::adjacency_list<> path(word.size());
        for (std::size_t v = 1; v < word.size(); ++v)
            add_edge(v - 1, v, path);
        return path;
    };
    const std::string first = "colorful";
    const std::string second = "colourful";

    const auto same_letter = bg::make_label_weight_map(first.data(), second.data());
    const auto common =
        bg::common_pieces(path_of(first), path_of(second),
                          bg::vertex_weight_map(same_letter).keep_direction().piece_cost(2));

    std::vector<std::string> pieces(common.piece_count);
    for (std::size_t i = 0; i < common.mapping.size(); ++i)
        pieces[common.piece_of[i]] += first[common.mapping[i].first];
    std::cout << "weight " << common.weight << '\n';
    for (const std::string& piece : pieces)
        std::cout << piece << '\n';
}
