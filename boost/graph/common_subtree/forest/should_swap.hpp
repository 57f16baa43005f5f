// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Chooses which of two forests gives the rows of the table.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FOREST_SHOULD_SWAP_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FOREST_SHOULD_SWAP_HPP

#include <boost/graph/common_subtree/forest/flat_forest.hpp>

#include <algorithm>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Whether `n` rows of `m` vertices leave so many lanes empty that the other way round is quicker.
inline bool has_short_rows(std::int64_t n, std::int64_t m)
{
    return m < 256 && n > 4 * m;
}

/// Whether the second forest should give the rows and the first the lanes.
inline bool should_swap(const flat_forest& first, const flat_forest& second, bool few_labels)
{
    const std::int64_t n = first.size();
    const std::int64_t m = second.size();
    if (n * m > 1 << 20 && !few_labels)
    {
        // The rows of all children of a vertex are alive together.
        const std::int64_t straight = first.most_children() * m;
        const std::int64_t swapped = second.most_children() * n;
        if (std::max(straight, swapped) > 1 << 23
            && std::max(straight, swapped) > 4 * std::min(straight, swapped))
            return swapped < straight;
    }
    return has_short_rows(n, m);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
