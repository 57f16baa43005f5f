// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds loops, parallel edges and cycles.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_FOREST_DEFECT_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_FOREST_DEFECT_IPP

#include <boost/graph/common_subtree/forest/forest_defect.hpp>
#include <boost/graph/support/disjoint_parts.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
BOOST_GRAPH_ENGINE_INLINE std::optional<forest_defect> find_multiple_edge(flat_edges& edges,
                                                                          bool directed)
{
    std::vector<std::array<int, 3>> sorted;
    sorted.reserve(edges.size());
    const auto place = [&](const flat_edge& e) { return static_cast<int>(&e - edges.data()); };
    for (const flat_edge& e : edges)
    {
        if (e.source == e.target)
            return forest_defect{"a loop", place(e)};
        sorted.push_back({std::min(e.source, e.target), std::max(e.source, e.target), place(e)});
    }
    std::sort(sorted.begin(), sorted.end());
    for (std::size_t i = 1; i < sorted.size(); ++i)
    {
        if (sorted[i][0] != sorted[i - 1][0] || sorted[i][1] != sorted[i - 1][1])
            continue;
        flat_edge& later = edges[sorted[i][2]];
        if (!directed || edges[sorted[i - 1][2]].source != later.target)
            return forest_defect{"a parallel edge", place(later)};
        later.source = none;
    }
    return std::nullopt;
}

BOOST_GRAPH_ENGINE_INLINE std::optional<forest_defect> find_defect(int size, flat_edges& edges,
                                                                   bool directed)
{
    if (const auto defect = find_multiple_edge(edges, directed))
        return defect;
    disjoint_parts parts(size);
    for (const flat_edge& e : edges)
        if (e.source != none && !parts.join(e.source, e.target))
            return forest_defect{"a cycle", static_cast<int>(&e - edges.data())};
    return std::nullopt;
}

BOOST_GRAPH_ENGINE_INLINE std::optional<forest_defect>
make_forest(int size, const flat_edges& edges, bool directed, flat_forest& forest)
{
    if (peel_forest(size, edges, forest))
        return std::nullopt;
    flat_edges single = edges;
    const std::optional<forest_defect> defect = find_defect(size, single, directed);
    if (!defect)
        peel_forest(size, single, forest);
    return defect;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
