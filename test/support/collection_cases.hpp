// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Collections of related graphs, and a check that pruning changes no result.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_COLLECTION_CASES_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_COLLECTION_CASES_HPP

#include "support/checks.hpp"
#include "support/tree_case.hpp"

#include <boost/graph/common_subtree_collection.hpp>

#include <algorithm>
#include <tuple>

namespace support::collection_cases
{
using numbered = graph;
using directed = directed_graph;
using measure = bg::similarity_measure;

/// Variations of a few graphs, so that some are similar and some equal.
inline std::vector<numbered> related_graphs(int count, int labels, int extra_edges, unsigned seed)
{
    std::mt19937 random(seed);
    std::vector<numbered> graphs;
    for (int i = 0; i < count; ++i)
    {
        numbered g = i < 4 ? numbered() : graphs[families::below(i, random)];
        for (int added = families::below(i < 4 ? 14 : 3, random); added > 0; --added)
        {
            const int v = static_cast<int>(add_vertex(families::below(labels, random), g));
            if (v > 0 && families::below(15, random) > 0)
                add_edge(families::below(v, random), v, families::below(2, random), g);
            for (int e = 0; v > 0 && e < extra_edges; ++e)
                if (const int u = families::below(3 * v, random); u < v && !edge(u, v, g).second)
                    add_edge(u, v, families::below(2, random), g);
        }
        if (num_vertices(g) == 0)
            add_vertex(0, g);
        graphs.push_back(g);
    }
    return graphs;
}

/// Each forest twice, with the arcs from the earlier vertices: in their order, and shuffled.
inline std::vector<directed> with_arcs(const std::vector<numbered>& forests)
{
    std::mt19937 random(1);
    std::vector<directed> made;
    for (const numbered& g : forests)
    {
        std::vector arcs(edges(g).first, edges(g).second);
        for (int copy = 0; copy < 2; ++copy, std::shuffle(arcs.begin(), arcs.end(), random))
        {
            directed& h = made.emplace_back();
            for (std::size_t v = 0; v < num_vertices(g); ++v)
                add_vertex(g[v], h);
            for (const auto& e : arcs)
                add_edge(source(e, g), target(e, g), g[e], h);
        }
    }
    return made;
}

template <class Graph>
auto labels_of(const Graph& g)
{
    return bg::vertex_label_map(get(boost::vertex_bundle, g))
        .edge_label_map(get(boost::edge_bundle, g));
}

template <class Graph>
std::vector<bg::prepared_tree<int, int>> as_trees(const std::vector<Graph>& graphs)
{
    std::vector<bg::prepared_tree<int, int>> trees;
    trees.reserve(graphs.size());
    for (const Graph& g : graphs)
        trees.push_back(bg::prepare_tree(g, labels_of(g).root_vertex(num_vertices(g) / 3)));
    return trees;
}

inline std::vector<bg::prepared_graph<int, int>> as_graphs(const std::vector<numbered>& graphs)
{
    std::vector<bg::prepared_graph<int, int>> prepared;
    prepared.reserve(graphs.size());
    for (const numbered& g : graphs)
        prepared.push_back(bg::prepare_graph(g, labels_of(g)));
    return prepared;
}

template <class Graph = numbered>
bg::numbered_collection as_numbers(const std::vector<Graph>& graphs)
{
    bg::numbered_collection members;
    for (const Graph& g : graphs)
    {
        std::vector<int> vertex_labels(num_vertices(g));
        for (std::size_t v = 0; v < num_vertices(g); ++v)
            vertex_labels[v] = g[v];
        std::vector<std::pair<std::size_t, std::size_t>> ends;
        std::vector<int> edge_labels;
        for (auto [e, end] = edges(g); e != end; ++e)
        {
            ends.emplace_back(source(*e, g), target(*e, g));
            edge_labels.push_back(g[*e]);
        }
        members.add(vertex_labels, ends, edge_labels, static_cast<int>(num_vertices(g) / 3));
    }
    return members;
}

template <class Graph, class... Score>
auto weights_of(const Graph& g, const Graph& h, Score... score)
{
    return bg::vertex_weight_map(bg::make_label_weight_map(get(boost::vertex_bundle, g),
                                                           get(boost::vertex_bundle, h), score...))
        .edge_weight_map(
            bg::make_label_weight_map(get(boost::edge_bundle, g), get(boost::edge_bundle, h)));
}

/// Not symmetric, and in places better for unequal labels than for equal ones.
inline int lopsided(int a, int b)
{
    return a / 2 != b / 2 ? (a == 0 && b == 2 ? -1 : forbidden) : 2 + a % 2 + 2 * (a < b);
}

struct bounded_score
{
    int operator()(int a, int b) const { return lopsided(a, b); }
    static int upper_bound(int) { return 4; }
};

using found_pairs = std::vector<std::tuple<std::size_t, std::size_t, double, double>>;

template <class Members, class Parameters>
found_pairs pairs_of(const Members& members, const Parameters& parameters)
{
    found_pairs found;
    bg::all_pairs_common_subtrees(
        members,
        [&](const auto& pair) {
            found.emplace_back(pair.first, pair.second, pair.weight, pair.similarity);
        },
        parameters);
    return found;
}

template <class Members, class Parameters>
found_pairs hits_of(const Members& members, std::size_t query, const Parameters& parameters)
{
    found_pairs found;
    for (const auto& hit : bg::search_common_subtrees(members[query], members, parameters))
        found.emplace_back(query, hit.index, hit.weight, hit.similarity);
    return found;
}

inline found_pairs at_least(found_pairs found, double least)
{
    found.erase(std::remove_if(found.begin(), found.end(),
                               [&](const auto& pair) { return std::get<3>(pair) < least; }),
                found.end());
    return found;
}

constexpr double any_similarity = -1e9;

/// A limit of `any_similarity` or of all members prunes nothing.
template <class Members, class Parameters>
void check_pruning(const Members& members, const Parameters& parameters)
{
    for (const auto& [by, least] : {std::pair(measure::tanimoto, 0.75),
                                    {measure::bunke_shearer, 0.5},
                                    {measure::dice, 0.8},
                                    {measure::overlap, 1.0}})
    {
        const auto ranked = parameters.rank_by(by).threads(2);
        const found_pairs all = pairs_of(members, ranked.min_similarity(any_similarity));
        const found_pairs kept = pairs_of(members, ranked.min_similarity(least));
        BOOST_TEST((kept == at_least(all, least)));
        BOOST_TEST((kept.size() > members.size() / 2 && kept.size() < all.size()));

        const std::size_t query = members.size() - 1 - static_cast<std::size_t>(by);
        found_pairs hits =
            hits_of(members, query, ranked.min_similarity(any_similarity).top_k(members.size()));
        BOOST_TEST((hits_of(members, query, ranked.min_similarity(least).top_k(members.size()))
                    == at_least(hits, least)));
        hits.resize(std::min<std::size_t>(hits.size(), 5));
        BOOST_TEST(
            (hits_of(members, query, ranked.min_similarity(any_similarity).top_k(std::size_t(5)))
             == hits));
    }
}

inline numbered lattice(int width, int height)
{
    numbered g;
    for (int v = 0; v < width * height; ++v)
    {
        add_vertex(0, g);
        if (v % width > 0)
            add_edge(v - 1, v, 0, g);
        if (v >= width)
            add_edge(v - width, v, 0, g);
    }
    return g;
}
} // namespace support::collection_cases

#endif
