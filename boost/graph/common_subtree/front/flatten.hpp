// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// From a numbered graph to the engine's forest.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_FLATTEN_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_FLATTEN_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/core/exceptions.hpp>
#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/common_subtree/forest/forest_defect.hpp>
#include <boost/graph/common_subtree/forest/ordered_forest.hpp>
#include <boost/graph/support/numbered_graph.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
[[noreturn]] BOOST_GRAPH_COLD inline void refuse_forest(const char* name, const char* defect,
                                                        std::size_t source, std::size_t target)
{
    throw not_a_tree(name, defect, source, target);
}

template <class Numbered>
void refuse_any(const std::optional<forest_defect>& defect, const Numbered& g)
{
    if (defect)
        refuse_forest(g.name(), defect->what,
                      g.index_of(g.vertex_list[g.ends[defect->edge].source]),
                      g.index_of(g.vertex_list[g.ends[defect->edge].target]));
}

/// Throws `not_a_tree`. Of two opposite arcs, the first in the graph's edge order is kept.
template <class Graph, class IndexMap>
BOOST_NOINLINE flat_forest flatten(const numbered_graph<Graph, IndexMap>& g)
{
    flat_forest forest;
    detail::refuse_any(make_forest(g.size(), g.ends, g.is_directed, forest), g);
    return forest;
}

/// As `flatten`, but it follows `keep_direction` if the chain asks for that.
template <class Numbered, class Chain>
flat_forest flatten(const Numbered& g, [[maybe_unused]] const Chain& chain)
{
    if constexpr (Chain::template has<keyword::keep_direction>)
    {
        static_assert(
            Numbered::is_directed,
            "keep_direction needs directed graphs: give others a root with keep_ancestry");
        if (detail::parameter<keyword::keep_direction>(chain))
        {
            flat_forest forest;
            detail::refuse_any(make_directed_forest(g.size(), g.ends, forest), g);
            return forest;
        }
    }
    return detail::flatten(g);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
