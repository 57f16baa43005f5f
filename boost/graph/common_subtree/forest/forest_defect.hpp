// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Says why a list of edges is no forest.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_FOREST_DEFECT_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_FOREST_DEFECT_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/support/disjoint_parts.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct forest_defect
{
    const char* what;
    int edge;
};

/// Finds a loop or a parallel edge. Where edges are directed, the later of two opposite arcs is no
/// defect and is marked as ignored.
inline std::optional<forest_defect> find_multiple_edge(std::vector<flat_edge>& edges, bool directed)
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

/// As `find_multiple_edge`, and then finds the first edge that closes a cycle.
inline std::optional<forest_defect> find_defect(int size, std::vector<flat_edge>& edges,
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
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
