// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A tree or graph that is checked and copied once, to be compared many times.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_PREPARED_TREE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_PREPARED_TREE_HPP

#include <boost/graph/common_subtree/front/flatten.hpp>
#include <boost/graph/common_subtree/front/flatten_rings.hpp>
#include <boost/graph/common_subtree/front/vertex_parameters.hpp>
#include <boost/graph/support/labels.hpp>
#include <boost/graph/support/map_access.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <numeric>
#include <string>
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
template <class VertexLabel, class EdgeLabel>
struct prepared_parts
{
    /// Wrapped, since `std::vector<bool>` has no elements to point to.
    template <class Label>
    struct boxed
    {
        Label label;
    };

    std::vector<boxed<VertexLabel>> vertex_labels;
    std::vector<std::array<int, 2>> edges; // In the order and direction of the graph.
    std::vector<boxed<EdgeLabel>> edge_labels;
    int root = none;
    bool is_directed = false;                 // The graph was directed, and had no opposite arcs.
    std::vector<std::shared_ptr<void>> texts; // What labels that are C strings point to.
};

struct prepared_access
{
    template <class Prepared>
    static auto& parts(Prepared& prepared)
    {
        return prepared.m_parts;
    }
};
} // namespace detail

/// A copy of a graph's shape and labels, from `prepare_tree`. It does not refer to the graph.
template <class VertexLabel = no_label, class EdgeLabel = no_label>
class prepared_tree
{
public:
    using vertex_label_type = VertexLabel;
    using edge_label_type = EdgeLabel;

    std::size_t order() const { return m_parts.vertex_labels.size(); }

private:
    friend detail::prepared_access;

    detail::prepared_parts<VertexLabel, EdgeLabel> m_parts;
};

/// Likewise from `prepare_graph`. It may have cycles.
template <class VertexLabel = no_label, class EdgeLabel = no_label>
class prepared_graph
{
public:
    using vertex_label_type = VertexLabel;
    using edge_label_type = EdgeLabel;

    std::size_t order() const { return m_parts.vertex_labels.size(); }

private:
    friend detail::prepared_access;

    detail::prepared_parts<VertexLabel, EdgeLabel> m_parts;
};

namespace detail::BOOST_GRAPH_ABI
{
template <class Prepared>
inline constexpr bool is_prepared_graph = false;
template <class VertexLabel, class EdgeLabel>
inline constexpr bool is_prepared_graph<prepared_graph<VertexLabel, EdgeLabel>> = true;

/// A property map's label has the type that the map declares, whatever its `get` returns.
template <class Map, class Key>
auto read_label(Map& map, const Key& key)
{
    if constexpr (is_valid<declared_value, Map> && is_readable<Map, Key>)
        return static_cast<std::decay_t<declared_value<Map>>>(detail::read_at(map, key));
    else
        return detail::read_at(map, key);
}

/// The label map that `Keyword` gives, as a callable of a descriptor.
template <class Keyword, class Chain>
auto label_reader([[maybe_unused]] const Chain& chain)
{
    if constexpr (Chain::template has<Keyword>)
        return [map = detail::parameter<Keyword>(chain)](const auto& key) mutable {
            return detail::read_label(map, key);
        };
    else
        return [](const auto&) { return no_label(); };
}

/// A C string comes back as a pointer to a copy of its text, which `texts` then owns.
template <class Label>
Label with_own_text(Label label, [[maybe_unused]] std::vector<std::shared_ptr<void>>& texts)
{
    if constexpr (is_c_string<Label>)
        if (label != nullptr)
        {
            const auto copy = std::make_shared<std::basic_string<letter_of<Label>>>(label);
            texts.push_back(copy);
            return copy->data();
        }
    return label;
}

/// Copies the labels, and the edges whose ids are listed.
template <template <class, class> class Prepared, class Numbered, class Chain>
auto copy_prepared(const Numbered& g, const Chain& chain, const std::vector<int>& edges)
{
    auto vertex_label = detail::label_reader<keyword::vertex_label_map>(chain);
    [[maybe_unused]] auto edge_label = detail::label_reader<keyword::edge_label_map>(chain);
    Prepared<decltype(vertex_label(g.vertex_list[0])), decltype(edge_label(g.edge_list[0]))>
        prepared;
    auto& parts = prepared_access::parts(prepared);
    parts.vertex_labels.reserve(g.size());
    for (int v = 0; v < g.size(); ++v)
        parts.vertex_labels.push_back(
            {detail::with_own_text(vertex_label(g.vertex_list[v]), parts.texts)});
    parts.edges.reserve(edges.size());
    parts.edge_labels.reserve(edges.size());
    for (const int e : edges)
    {
        parts.edges.push_back({g.ends[e].source, g.ends[e].target});
        if constexpr (Chain::template has<keyword::edge_label_map>)
            parts.edge_labels.push_back(
                {detail::with_own_text(edge_label(g.edge_list[e]), parts.texts)});
        else
            parts.edge_labels.emplace_back();
    }
    parts.is_directed = Numbered::is_directed && edges.size() == g.ends.size();
    if constexpr (Chain::template has<keyword::root_vertex>)
        parts.root = detail::find_root(g, detail::parameter<keyword::root_vertex>(chain)).root;
    return prepared;
}

// Of two opposite arcs, these list only one.

/// Children keep the order that a call for one pair gives them under the same root.
template <class Numbered, class Chain>
std::vector<int> forest_edge_ids(const Numbered& g, [[maybe_unused]] const Chain& chain)
{
    [[maybe_unused]] flat_forest forest = detail::flatten(g);
    std::vector<int> edges(g.ends.size());
    std::iota(edges.begin(), edges.end(), 0);
    if constexpr (Numbered::is_directed)
    {
        const auto has_parent = [](const flat_forest::node& v) { return v.parent != none; };
        if (std::count_if(forest.nodes.begin(), forest.nodes.end(), has_parent)
            == static_cast<std::ptrdiff_t>(edges.size()))
            return edges;
        if constexpr (Chain::template has<keyword::root_vertex>)
            hang_in_order(
                forest, g.ends,
                detail::find_root(g, detail::parameter<keyword::root_vertex>(chain)).root);
        edges.clear();
        for (const flat_forest::node& v : forest.nodes)
            for (int rank = 0; rank < v.children; ++rank)
                edges.push_back(forest.nodes[forest.child[v.first_child + rank]].edge);
    }
    return edges;
}

inline std::vector<int> edge_ids(const flat_edges& ends)
{
    std::vector<int> edges;
    for (int e = 0; e < static_cast<int>(ends.size()); ++e)
        if (ends[e].source != none)
            edges.push_back(e);
    return edges;
}
} // namespace detail::BOOST_GRAPH_ABI

/// Takes `vertex_label_map`, `edge_label_map`, `vertex_index_map` and `root_vertex`. Throws
/// `not_a_tree`.
template <class Graph, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto prepare_tree(const Graph& g, const Parameters& parameters = {})
{
    namespace keyword = detail::keyword;
    using chain_type = detail::chain_of<Parameters>;
    static_assert(chain_type::template has_only<keyword::vertex_label_map, keyword::edge_label_map,
                                                keyword::vertex_index_map, keyword::root_vertex>,
                  "prepare_tree does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    const auto numbered = detail::number_graph<keyword::vertex_index_map>(
        g, chain, "the graph", chain_type::template has<keyword::edge_label_map>);
    return detail::copy_prepared<prepared_tree>(numbered, chain,
                                                detail::forest_edge_ids(numbered, chain));
}

/// Takes `vertex_label_map`, `edge_label_map` and `vertex_index_map`. Throws `bad_graph` for a loop
/// or a parallel edge.
template <class Graph, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto prepare_graph(const Graph& g, const Parameters& parameters = {})
{
    namespace keyword = detail::keyword;
    using chain_type = detail::chain_of<Parameters>;
    static_assert(chain_type::template has_only<keyword::vertex_label_map, keyword::edge_label_map,
                                                keyword::vertex_index_map>,
                  "prepare_graph does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    const auto numbered = detail::number_graph<keyword::vertex_index_map>(
        g, chain, "the graph", chain_type::template has<keyword::edge_label_map>);
    return detail::copy_prepared<prepared_graph>(numbered, chain,
                                                 detail::edge_ids(detail::simple_edges(numbered)));
}
} // namespace boost::graph

#endif
