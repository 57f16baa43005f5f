// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The graph types that BGL's users have.

#include "support/checks.hpp"
#include "support/tree_case.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/iterator/counting_iterator.hpp>

#include <map>
#include <string>

BOOST_AUTO_TEST_SUITE(graph_types)

using namespace boost;
namespace bg = boost::graph;

namespace user
{
/// The least that a graph can be: vertices and edges to list. Edge v joins v to its parent.
struct tree
{
    struct traversal_category : vertex_list_graph_tag, edge_list_graph_tag
    {
    };
    using vertex_descriptor = int;
    using edge_descriptor = int;
    using directed_category = undirected_tag;
    using edge_parallel_category = disallow_parallel_edge_tag;

    std::vector<int> parent;
};

using range = std::pair<counting_iterator<int>, counting_iterator<int>>;

int num_vertices(const tree& t)
{
    return static_cast<int>(t.parent.size());
}
range vertices(const tree& t)
{
    return {0, num_vertices(t)};
}
range edges(const tree& t)
{
    return {1, num_vertices(t)};
}
int source(int e, const tree& t)
{
    return t.parent[e];
}
int target(int e, const tree&)
{
    return e;
}

/// The least that a property map can be.
struct sum_map
{
};
int get(sum_map, std::pair<int, std::size_t> key)
{
    return key.first + static_cast<int>(key.second);
}
} // namespace user

namespace
{
const support::pairs fork_edges{{0, 1}, {0, 2}, {0, 3}, {3, 4}};

template <class Graph>
Graph fork()
{
    Graph g(5);
    for (const auto& [a, b] : fork_edges)
        add_edge(vertex(a, g), vertex(b, g), g);
    return g;
}

/// The fork shares four vertices with a path, by edges that join the mapped vertices.
template <class Graph>
void check_against_path(const Graph& g)
{
    const auto result = bg::maximum_common_subtree(g, support::make_graph(families::path(5)));
    BOOST_TEST(result.weight == 4);
    BOOST_TEST_REQUIRE(result.edge_mapping.size() == 3U);
    for (std::size_t i = 0; i < 3; ++i)
    {
        const auto e = result.edge_mapping[i].first;
        const auto u = result.mapping[i + 1].first;
        BOOST_TEST((source(e, g) == u || target(e, g) == u));
    }
}

struct named
{
    char name;
    int index;
};

template <class Graph>
Graph labelled_path(const std::string& names, const std::vector<int>& indices)
{
    Graph g;
    auto last = Graph::null_vertex();
    for (std::size_t i = 0; i < names.size(); ++i)
    {
        const auto v = add_vertex({names[i], indices[i]}, g);
        if (i > 0)
            add_edge(last, v, g);
        last = v;
    }
    return g;
}

struct hide_vertex_0
{
    bool operator()(std::size_t v) const { return v != 0; }
};
} // namespace

BOOST_AUTO_TEST_CASE(adjacency_lists_and_matrices)
{
    check_against_path(fork<adjacency_list<listS, vecS, directedS>>());
    check_against_path(fork<adjacency_list<setS, vecS, undirectedS>>());
    check_against_path(fork<adjacency_matrix<undirectedS>>());
    check_against_path(fork<adjacency_matrix<directedS>>());
    const auto two_way = fork<adjacency_list<vecS, vecS, bidirectionalS>>();
    check_against_path(two_way);
    check_against_path(make_reverse_graph(two_way));
}

BOOST_AUTO_TEST_CASE(compressed_sparse_rows)
{
    check_against_path(compressed_sparse_row_graph<directedS>(edges_are_sorted, fork_edges.begin(),
                                                              fork_edges.end(), 5));
}

BOOST_AUTO_TEST_CASE(opposite_arcs_are_one_edge)
{
    auto g = fork<adjacency_list<listS, vecS, directedS>>();
    add_edge(1, 0, g);
    add_edge(4, 3, g);
    check_against_path(g);
}

BOOST_AUTO_TEST_CASE(subgraphs)
{
    using whole =
        subgraph<adjacency_list<vecS, vecS, undirectedS, no_property, property<edge_index_t, int>>>;
    whole g(6);
    for (const auto& [a, b] : fork_edges)
        add_edge(a + 1, b + 1, g);
    add_edge(0, 1, g);
    add_edge(0, 2, g);
    whole& part = g.create_subgraph();
    for (int v = 5; v > 0; --v)
        add_vertex(v, part);
    check_against_path(part);
}

BOOST_AUTO_TEST_CASE(filtered_graph_keeps_the_full_vertex_count)
{
    using labelled = adjacency_list<vecS, vecS, undirectedS, named>;
    const auto g = labelled_path<labelled>("zabcd", {0, 1, 2, 3, 4});
    const filtered_graph<labelled, keep_all, hide_vertex_0> view(g, {}, {});
    const auto names = bg::vertex_weight_map(
        bg::make_label_weight_map(get(&named::name, g), get(&named::name, g)));
    BOOST_TEST(bg::maximum_common_subtree(view, g, names).weight == 4);
    support::check_throws<std::invalid_argument>("root given for the first graph", [&] {
        bg::maximum_common_subtree(view, g, names.roots(0, 0));
    });
}

BOOST_AUTO_TEST_CASE(node_based_vertices_with_indices_in_another_order)
{
    using list_graph = adjacency_list<listS, listS, undirectedS, named>;
    using set_graph = adjacency_list<setS, setS, bidirectionalS, named>;
    const auto g = labelled_path<list_graph>("abc", {2, 0, 1});
    const auto h = labelled_path<set_graph>("bcd", {0, 1, 2});
    std::map<list_graph::vertex_descriptor, set_graph::vertex_descriptor> image;
    const auto result =
        bg::maximum_common_subtree(g, h,
                                   bg::vertex_index1_map(get(&named::index, g))
                                       .isomorphism_map(make_assoc_property_map(image))
                                       .vertex_weight_map(bg::make_label_weight_map(
                                           get(&named::name, g), get(&named::name, h)))
                                       .vertex_index2_map(get(&named::index, h)));
    BOOST_TEST(result.weight == 2);
    BOOST_TEST(image.size() == 3U);
    for (const auto& [u, v] : image)
        BOOST_TEST((g[u].name == 'a' ? v == set_graph::null_vertex() : h[v].name == g[u].name));
}

BOOST_AUTO_TEST_CASE(a_minimal_graph_and_property_map)
{
    const user::tree g{{-1, 0, 0, 0, 3}};
    const support::graph h = support::make_graph(families::path(5));
    const auto result =
        bg::maximum_common_subtree(g, h, user::sum_map(), static_property_map<int>(100),
                                   typed_identity_property_map<int>(), get(vertex_index, h));
    BOOST_TEST(result.weight == (2 + 0 + 3 + 4) + (1 + 2 + 3 + 4) + 300);
}

BOOST_AUTO_TEST_SUITE_END()
