// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The engines as a program gets them that links no library.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_common_embedding.hpp>
#include <boost/graph/maximum_common_subtree.hpp>

#include <exception>

#ifdef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#error "this test must not use the compiled library"
#endif

int main()
try
{
    namespace bg = boost::graph;
    // Two stars with three arms. Those of the second are twice as long, and only the ends fit.
    boost::adjacency_list<> star;
    boost::adjacency_list<> spider;
    for (int arm = 1; arm <= 3; ++arm)
    {
        add_edge(0, arm, star);
        add_edge(0, arm + 3, spider);
        add_edge(arm + 3, arm, spider);
    }
    const auto weights =
        bg::vertex_weight_map([](std::size_t u, std::size_t v) { return u == v ? 1.0 : 0.25; });
    const bool is_right =
        bg::maximum_common_subtree(star, spider, weights).weight == 1.75
        && bg::maximum_common_embedding(star, spider, weights.skip_cost(0.5)).weight == 2.5;
    return is_right ? 0 : 1;
}
catch (const std::exception&)
{
    return 2;
}
