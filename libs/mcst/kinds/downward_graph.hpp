// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A forest whose edges lead from parents to children, as `keep_direction` needs it.

#ifndef COMMON_SUBTREE_MCST_KINDS_DOWNWARD_GRAPH_HPP
#define COMMON_SUBTREE_MCST_KINDS_DOWNWARD_GRAPH_HPP

#include "mcst/kinds/tree_graph.hpp"
#include "mcst/output/common_part.hpp"

#include <functional>
#include <string>

namespace mcst
{
struct downward_graph : tree_graph
{
    using directed_category = boost::directed_tag;
    using tree_graph::tree_graph;
};

/// Hangs each tree of a forest as its file says, and turns the edges that lead upward. Where the
/// roots are in doubt, `on_doubt` is told why.
hung_forest turn_downward(readers::labelled_tree& tree,
                          const std::function<void(const std::string&)>& on_doubt);
} // namespace mcst

#endif
