// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds loops, parallel edges and cycles.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_FOREST_DEFECT_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_FOREST_DEFECT_IPP

#include <boost/graph/common_subtree/forest/forest_defect.hpp>
#include <boost/graph/support/disjoint_parts.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
BOOST_GRAPH_ENGINE_INLINE std::optional<forest_defect> find_multiple_edge(flat_edges& edges,
                                                                          bool directed)
{
    const auto lower_end = [&](int e) { return std::min(edges[e].source, edges[e].target); };
    const auto higher_end = [&](int e) { return std::max(edges[e].source, edges[e].target); };
    const auto count = static_cast<int>(edges.size());
    int size = 0;
    for (int e = 0; e < count; ++e)
    {
        assert(lower_end(e) >= 0);
        if (edges[e].source == edges[e].target)
            return forest_defect{"a loop", e};
        size = std::max(size, higher_end(e) + 1);
    }

    // Chains the edges by their lower end, in their order.
    plain_vector<int> store(3 * std::size_t(size) + count, none);
    int* const first = store.data();
    int* const last_to = first + size;     // By higher end: the last edge to it,
    int* const last_from = last_to + size; // and the lower end of that.
    int* const next = last_from + size;
    for (int e = count - 1; e >= 0; --e)
        next[e] = std::exchange(first[lower_end(e)], e);

    for (int v = 0; v < size; ++v)
    {
        int parallel = none; // The first of those with the least higher end.
        for (int e = first[v]; e != none; e = next[e])
        {
            const int end = higher_end(e);
            const int earlier = last_to[end];
            const bool repeats = last_from[end] == v;
            last_to[end] = e;
            last_from[end] = v;
            if (!repeats)
                continue;
            if (directed && edges[earlier].source == edges[e].target)
                edges[e].source = none;
            else if (parallel == none || end < higher_end(parallel))
                parallel = e;
        }
        if (parallel != none)
            return forest_defect{"a parallel edge", parallel};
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
