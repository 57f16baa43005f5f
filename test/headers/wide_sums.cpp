// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// With GNU extensions, weights may be `__int128`. A search then gives sums beyond 64 bits.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/common_subtree_collection.hpp>

#include <exception>
#include <vector>

int main()
try
{
#ifndef __STRICT_ANSI__
    namespace bg = boost::graph;
    __extension__ using wide = __int128;
    constexpr wide weight = wide(1) << 61;
    boost::adjacency_list<> path;
    for (int v = 1; v < 10; ++v)
        add_edge(v - 1, v, path);
    const std::vector trees{bg::prepare_tree(path, bg::vertex_label_map(std::vector<int>(10)))};
    const auto score = bg::vertex_score([](int, int) { return weight; });
    return bg::search_common_subtrees(trees[0], trees, score).at(0).weight == 10 * weight ? 0 : 1;
#else
    return 3;
#endif
}
catch (const std::exception&)
{
    return 2;
}
