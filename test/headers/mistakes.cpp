// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Calls that must not compile. Beside each stands what its only error must say.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/all_maximum_common_subtrees.hpp>
#if MISTAKE == 11 || MISTAKE == 12 || MISTAKE == 33
#include <boost/graph/common_subtree_collection.hpp>
#endif
#include <boost/graph/edge_list.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/maximum_common_embedding.hpp>
#if MISTAKE > 25 && MISTAKE < 30
#include <boost/graph/maximum_weight_bipartite_matching.hpp>
#include <boost/graph/minimum_cost_bipartite_matching.hpp>
#endif

namespace bg = boost::graph;

struct atom
{
    int element;
};

int main()
{
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, atom> molecule(1);
    [[maybe_unused]] const auto atoms = get(boost::vertex_bundle, molecule);
    [[maybe_unused]] const auto by_atoms = [](const atom&, const atom&) { return 1; };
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
#elif MISTAKE == 13 // to weigh bundles or labels, use make_label_weight_map
    bg::maximum_common_subtree(molecule, molecule, bg::vertex_weight_map(by_atoms));
#elif MISTAKE == 14 // pass an index map
    using linked = boost::adjacency_list<boost::listS, boost::listS>;
    const linked whole;
    const boost::filtered_graph<linked, boost::keep_all> view(whole, {});
    bg::maximum_common_subtree(view, view);
#elif MISTAKE == 15 // take a predicate of two descriptors
    bg::maximum_common_subtree(molecule, molecule, bg::vertices_equivalent(by_atoms));
#elif MISTAKE == 16 // cannot be compared with ==
    bg::maximum_common_subtree(molecule, molecule,
                               bg::vertex_weight_map(bg::make_label_weight_map(atoms, atoms)));
#elif MISTAKE == 17 // cannot be read with the descriptors
    const auto element = [](const atom& a) { return a.element; };
    bg::maximum_common_subtree(molecule, molecule,
                               bg::vertex_weight_map(bg::make_label_weight_map(element, element)));
#elif MISTAKE == 18 // cannot be read with the descriptors
    const auto of_vertices = get(boost::vertex_bundle, g);
    bg::maximum_common_subtree(
        g, g, bg::edge_weight_map(bg::make_label_weight_map(of_vertices, of_vertices)));
#elif MISTAKE == 19 // a callable of two labels
    const auto numbers = get(boost::vertex_bundle, g);
    bg::maximum_common_subtree(
        g, g, bg::vertex_weight_map(bg::make_label_weight_map(numbers, numbers, by_atoms)));
#elif MISTAKE == 20 // weights must be built-in
    bg::maximum_common_subtree(g, g, bg::vertex_weight_map([](std::size_t, std::size_t) {}));
#elif MISTAKE == 21 // give a named container
    bg::maximum_common_subtree(g, g, boost::isomorphism_map(std::vector<std::size_t>(1)));
#elif MISTAKE == 22 // use skip_cost1_map
    bg::maximum_common_embedding(g, g, bg::skip_cost([](std::size_t) { return 1; }));
#elif MISTAKE == 23 // must give a range
    bg::maximum_common_subtree(g, g, bg::candidates([](std::size_t u) { return u; }));
#elif MISTAKE == 24 // take a vertex descriptor
    bg::maximum_common_subtree(g, g, bg::roots("a", "b"));
#elif MISTAKE == 25 // returns false to cancel
    bg::maximum_common_subtree(g, g, bg::progress([](double) {}));
#elif MISTAKE == 26 // pass an edge_weight_map
    std::size_t mate[1];
    bg::maximum_weight_bipartite_matching(g, mate);
#elif MISTAKE == 27 // pass a partition_map
    std::size_t mate[1];
    bg::minimum_cost_bipartite_matching(g, mate, bg::edge_weight_map([](auto) { return 1; }));
#elif MISTAKE == 28 // not of a bundle
    std::size_t mate[1];
    bg::maximum_weight_bipartite_matching(g, mate,
                                          bg::edge_weight_map([](double cost) { return cost; }));
#elif MISTAKE == 29 // cannot take the result
    bg::maximum_weight_bipartite_matching(g, std::vector<std::size_t>(1),
                                          bg::edge_weight_map([](auto) { return 1; }));
#elif MISTAKE == 30 // cannot be counted
    bg::count_maximum_common_subtrees(g, g, bg::roots(0, 0).keep_order());
#elif MISTAKE == 31 // only children have an order
    bg::maximum_common_subtree(g, g, bg::keep_order());
#elif MISTAKE == 32 // needs directed graphs
    bg::maximum_common_subtree(molecule, molecule, bg::keep_direction());
#elif MISTAKE == 33 // remove keep_ancestry
    bg::common_subtree_weight_matrix(std::vector{bg::prepare_tree(g)}, bg::roots().keep_ancestry());
#endif
    return bg::maximum_common_subtree(g, g).weight == 1 ? 0 : 1;
}
