// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Members for the tests of cores, in the forms that the library takes.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_CORE_CASES_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_CORE_CASES_HPP

#include "generators/replicates.hpp"
#include "generators/ring_families.hpp"
#include "support/exhaustive_cores.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/common_core.hpp>

namespace support::core_cases
{
namespace bg = boost::graph;
using families::below;
using support::plain_member;
using members = std::vector<plain_member>;
using rules = support::core_definition::rules;
using labelled_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, int, int>;

inline bg::numbered_collection numbered(const members& all)
{
    bg::numbered_collection made;
    for (const plain_member& m : all)
        made.add(m.labels, m.edges, m.edge_labels, m.order() > 0 ? std::optional(0) : std::nullopt);
    return made;
}

inline labelled_graph graph_of(const plain_member& m)
{
    labelled_graph g;
    for (const int label : m.labels)
        add_vertex(label, g);
    for (std::size_t e = 0; e < m.edges.size(); ++e)
        add_edge(m.edges[e].first, m.edges[e].second, m.edge_labels[e], g);
    return g;
}

/// One label in `rarity` is 1, and the others are 0.
inline plain_member labelled(const families::edge_list& g, int rarity, std::mt19937& random)
{
    plain_member m{std::vector<int>(g.order), g.edges, std::vector<int>(g.edges.size())};
    for (std::vector<int>* labels : {&m.labels, &m.edge_labels})
        for (int& label : *labels)
            label = below(rarity, random) == 0 ? 1 : 0;
    return m;
}

inline families::edge_list edges_of(const families::parents& tree)
{
    families::edge_list g{static_cast<int>(tree.size()), {}};
    for (int v = 0; v < g.order; ++v)
        if (tree[v] >= 0)
            g.edges.emplace_back(tree[v], v);
    return g;
}

inline plain_member unlabelled(const families::edge_list& g)
{
    return {std::vector<int>(g.order), g.edges, std::vector<int>(g.edges.size())};
}

inline plain_member member_of(const families::phylogeny& tree)
{
    plain_member m = unlabelled(edges_of(tree.tree));
    m.labels = tree.taxa;
    return m;
}

/// Adds edges at random, and may remove one.
inline families::edge_list altered(families::edge_list g, int more, std::mt19937& random)
{
    for (; more > 0; --more)
        if (const int a = below(g.order, random), b = below(g.order, random);
            a != b && !g.has_edge(a, b))
            g.edges.emplace_back(a, b);
    if (!g.edges.empty() && below(4, random) == 0)
        g.edges.erase(g.edges.begin() + below(static_cast<int>(g.edges.size()), random));
    return g;
}

inline auto parameters_of(bg::match_kind kind, const rules& asked, double share)
{
    return bg::match_by(kind)
        .min_share(share)
        .lone_ring_vertices(asked.lone_ring_vertices)
        .root_by(asked.maps_roots       ? bg::rooting::roots
                 : asked.keeps_ancestry ? bg::rooting::keep_ancestry
                                        : bg::rooting::none);
}
} // namespace support::core_cases

#endif
