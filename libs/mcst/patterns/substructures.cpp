// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/patterns/substructures.hpp"

#include "mcst/output/common_part.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/vf2_sub_graph_iso.hpp>

#include <algorithm>

namespace mcst
{
namespace
{
/// An edge holds the number of its type of bond.
using bond_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, int>;

bond_graph bonds_of(const tree_graph& molecule)
{
    bond_graph g(molecule.tree->order());
    for (int e = 0; e < num_edges(molecule); ++e)
        boost::add_edge(source(e, molecule), target(e, molecule), molecule.edge_labels[e], g);
    return g;
}

bool has_enough(std::vector<int> wanted, std::vector<int> present)
{
    std::sort(wanted.begin(), wanted.end());
    std::sort(present.begin(), present.end());
    return std::includes(present.begin(), present.end(), wanted.begin(), wanted.end());
}
} // namespace

std::vector<pattern_place> find_substructures(const tree_graph& pattern, const tree_graph& molecule)
{
    if (!has_enough(pattern.vertex_labels, molecule.vertex_labels)
        || !has_enough(pattern.edge_labels, molecule.edge_labels))
        return {};
    const bond_graph small = bonds_of(pattern);
    const bond_graph large = bonds_of(molecule);
    const hung_forest connected(*pattern.tree, 0);
    const std::vector<std::size_t> order(connected.order.begin(), connected.order.end());

    // A search for each place stops at its first match, so symmetry does not multiply the work.
    std::vector<pattern_place> found;
    for (std::size_t place = 0; place < molecule.tree->order(); ++place)
    {
        const auto atoms_fit = [&](std::size_t u, std::size_t v) {
            return (u == 0) == (v == place)
                   && pattern.vertex_labels[u] == molecule.vertex_labels[v];
        };
        const auto bonds_fit = [&](const auto& e, const auto& f) { return small[e] == large[f]; };
        const auto keep = [&](const auto& image, const auto&) {
            pattern_place& match = found.emplace_back();
            match.weight = static_cast<double>(order.size());
            for (std::size_t u = 0; u < order.size(); ++u)
                match.images.push_back(static_cast<int>(get(image, u)));
            return false;
        };
        if (atoms_fit(0, place))
            boost::vf2_subgraph_mono(small, large, keep, get(boost::vertex_index, small),
                                     get(boost::vertex_index, large), order, bonds_fit, atoms_fit);
    }
    return found;
}
} // namespace mcst
