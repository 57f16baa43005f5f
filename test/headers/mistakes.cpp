// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Calls that must not compile. Beside each stands what its first error must say.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/all_maximum_common_subtrees.hpp>
#if MISTAKE > 10
#include <boost/graph/common_subtree_collection.hpp>
#endif
#include <boost/graph/edge_list.hpp>

namespace bg = boost::graph;

int main()
{
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, int> g(1);
#if MISTAKE == 1 // does not use one of these keywords
    bg::maximum_common_subtree(g, g, bg::top_k(1));
#elif MISTAKE == 2  // does not use one of these keywords
    bg::maximum_common_subtree(g, g, boost::root_vertex(0));
#elif MISTAKE == 3  // given twice
    bg::maximum_common_subtree(g, g, bg::threads(1).threads(2));
#elif MISTAKE == 4  // pass an index map
    bg::maximum_common_subtree(g, boost::adjacency_list<boost::listS, boost::listS>());
#elif MISTAKE == 5  // make_label_weight_map
    bg::maximum_common_subtree(g, g, bg::vertex_weight_map(get(boost::vertex_bundle, g)));
#elif MISTAKE == 6  // wrap a map in its keyword
    bg::maximum_common_subtree(g, g, boost::static_property_map<int>(1));
#elif MISTAKE == 7  // must return true to go on
    bg::all_maximum_common_subtrees(g, g, [](auto, auto) {});
#elif MISTAKE == 8  // an unsigned type has no forbidden value
    return bg::forbidden_weight<unsigned>;
#elif MISTAKE == 9  // copy an edge_list into an adjacency_list
    std::pair<int, int> ends[] = {{0, 1}};
    bg::maximum_common_subtree(boost::edge_list<std::pair<int, int>*>(ends, ends + 1), g);
#elif MISTAKE == 10 // remove keep_ancestry
    bg::maximum_common_subtree(g, g, bg::roots(0, 0).keep_ancestry(0, 0));
#elif MISTAKE == 11 // the callback returns nothing
    const std::vector trees{bg::prepare_tree(g)};
    bg::all_pairs_common_subtrees(trees, [](const bg::common_subtree_pair<int>&) { return false; });
#elif MISTAKE == 12 // does not use one of these keywords
    const std::vector graphs{bg::prepare_graph(g)};
    bg::search_common_subtrees(graphs[0], graphs, bg::accept_unproven(false));
#endif
    return bg::maximum_common_subtree(g, g).weight == 1 ? 0 : 1;
}
