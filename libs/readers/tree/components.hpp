// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Which vertices of a graph are connected.

#ifndef COMMON_SUBTREE_READERS_TREE_COMPONENTS_HPP
#define COMMON_SUBTREE_READERS_TREE_COMPONENTS_HPP

#include "readers/tree/labelled_tree.hpp"

#include <cstddef>
#include <optional>
#include <vector>

namespace readers
{
/// For each vertex, one vertex that stands for all those connected to it.
std::vector<int> find_components(std::size_t order, const std::vector<labelled_tree::edge>& edges);

/// The first edge whose ends the earlier edges connect already. A forest has none.
std::optional<std::size_t> find_closing_edge(const labelled_tree& graph);
} // namespace readers

#endif
