// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A call of each public header, with no other header of ours. Each must link and exit with 0.

#include <boost/graph/adjacency_list.hpp>
#include <boost/property_map/property_map.hpp>

#if HEADER == 1
#include <boost/graph/maximum_agreement_subtree.hpp>
#elif HEADER == 2
#include <boost/graph/maximum_common_bbp_subgraph.hpp>
#elif HEADER == 3
#include <boost/graph/maximum_common_embedding.hpp>
#elif HEADER == 4
#include <boost/graph/all_maximum_common_subtrees.hpp>
#elif HEADER == 5
#include <boost/graph/common_subtree_collection.hpp>
#elif HEADER == 6
#include <boost/graph/common_core.hpp>
#elif HEADER == 7
#include <boost/graph/common_pieces.hpp>
#elif HEADER == 8
#include <boost/graph/tree_difference.hpp>
#elif HEADER == 9
#include <boost/graph/subtree_occurrences.hpp>
#else
#include <boost/graph/maximum_common_subtree.hpp>
#endif

#include <exception>
#include <vector>

int main()
try
{
    namespace bg = boost::graph;
    boost::adjacency_list<> g;
    add_edge(0, 1, g);
    [[maybe_unused]] const boost::identity_property_map names;
#if HEADER == 1
    const int two = bg::maximum_agreement_subtree(g, g, names, names).weight;
#elif HEADER == 2
    const int two = bg::maximum_common_bbp_subgraph(g, g).weight;
#elif HEADER == 3
    const int two = bg::maximum_common_embedding(g, g).weight;
#elif HEADER == 4
    const auto two = bg::count_maximum_common_subtrees(g, g);
#elif HEADER == 5
    const std::vector trees{bg::prepare_tree(g, bg::vertex_label_map(names))};
    const int two =
        bg::search_common_subtrees(trees[0], trees, bg::match_by(bg::match_kind::agreement))
            .at(0)
            .weight;
#elif HEADER == 6
    const auto two = bg::common_core(std::vector{bg::prepare_tree(g)}).weight;
#elif HEADER == 7
    const int two = bg::common_pieces(g, g).weight;
#elif HEADER == 8
    const auto two = bg::tree_difference(g, g, names, names, bg::keep_direction()).mapping.size();
#elif HEADER == 9
    const auto two = bg::subtree_occurrences(g, g).size();
#else
    const int two = bg::maximum_common_subtree(g, g).weight;
#endif
    return two == 2 ? 0 : 1;
}
catch (const std::exception&)
{
    return 2;
}
