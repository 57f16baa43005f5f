// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A tree that is checked and flattened once, to be compared many times.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PREPARED_TREE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PREPARED_TREE_HPP

#include <boost/graph/common_subtree/front/flatten.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::graph
{
/// The label type of vertices or edges that have none.
struct no_label
{
};

namespace detail
{
struct prepared_access;
}

/// A copy of a graph's shape and labels, from `prepare_tree`. It does not refer to the graph.
template <class VertexLabel = no_label, class EdgeLabel = no_label>
class prepared_tree
{
public:
    using vertex_label_type = VertexLabel;
    using edge_label_type = EdgeLabel;

    std::size_t order() const { return m_forest.nodes.size(); }

private:
    friend detail::prepared_access;

    /// Wrapped, since `std::vector<bool>` has no elements to point to.
    template <class Label>
    struct boxed
    {
        Label label;
    };

    detail::flat_forest m_forest;
    std::vector<boxed<VertexLabel>> m_vertex_labels;
    std::vector<boxed<EdgeLabel>> m_edge_labels;
};

namespace detail
{
struct prepared_access
{
    template <class Tree>
    static auto& forest(Tree& tree)
    {
        return tree.m_forest;
    }

    /// Of the vertices if `Kind` is 0, of the edges if it is 1. Empty if there are none.
    template <int Kind, class Tree>
    static auto& labels(Tree& tree)
    {
        if constexpr (Kind == 0)
            return tree.m_vertex_labels;
        else
            return tree.m_edge_labels;
    }
};

template <class Keyword, class Chain, class Item>
auto label_parameter([[maybe_unused]] const Chain& chain, [[maybe_unused]] const Item& item)
{
    if constexpr (Chain::template has<Keyword>)
    {
        const auto& map = detail::parameter<Keyword>(chain);
        return static_cast<typename property_traits<std::decay_t<decltype(map)>>::value_type>(
            get(map, item));
    }
    else
        return no_label();
}
} // namespace detail

/// Takes `vertex_label_map`, `edge_label_map` and `vertex_index_map`. Throws `not_a_tree`.
template <class Graph, class Parameters = detail::no_parameters>
auto prepare_tree(const Graph& g, const Parameters& parameters = {})
{
    namespace keyword = detail::keyword;
    using access = detail::prepared_access;
    using chain_type = detail::chain_of<Parameters>;
    static_assert(chain_type::template has_only<keyword::vertex_label_map, keyword::edge_label_map,
                                                keyword::vertex_index_map>,
                  "prepare_tree does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    const auto numbered = detail::number_graph<keyword::vertex_index_map>(
        g, chain, "the graph", chain_type::template has<keyword::edge_label_map>);
    const auto vertex_label = [&](const auto& v) {
        return detail::label_parameter<keyword::vertex_label_map>(chain, v);
    };
    const auto edge_label = [&](const auto& e) {
        return detail::label_parameter<keyword::edge_label_map>(chain, e);
    };

    prepared_tree<decltype(vertex_label(numbered.vertex_list[0])),
                  decltype(edge_label(numbered.edge_list[0]))>
        tree;
    access::forest(tree) = detail::flatten(numbered);
    if constexpr (chain_type::template has<keyword::vertex_label_map>)
        for (const auto& v : numbered.vertex_list)
            access::labels<0>(tree).push_back({vertex_label(v)});
    for (const auto& e : numbered.edge_list)
        access::labels<1>(tree).push_back({edge_label(e)});
    return tree;
}
} // namespace boost::graph

#endif
