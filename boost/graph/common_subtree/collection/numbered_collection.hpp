// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A collection whose labels the caller has turned into numbers.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_NUMBERED_COLLECTION_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_NUMBERED_COLLECTION_HPP

#include <boost/graph/support/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost::graph
{
namespace detail
{
struct numbered_access;
}

/// Trees or graphs in flat arrays. It needs no BGL graph, no hashing of labels and no allocation
/// for each member, and it suits every kind of match.
class numbered_collection
{
public:
    /// For agreement: the label of a leaf that agrees with none.
    static constexpr int no_taxon = -1;

    /// Appends a member. The labels are ranges of `int`, and `edge_labels` may be empty for all
    /// zero. An edge is anything that binds to `[source, target]`, two places in `vertex_labels`.
    /// A call that throws adds nothing.
    template <class VertexLabels, class Edges, class EdgeLabels = std::array<int, 0>>
    BOOST_GRAPH_PER_FLAGS void add(const VertexLabels& vertex_labels, const Edges& edges,
                                   const EdgeLabels& edge_labels = {},
                                   std::optional<int> root = std::nullopt)
    {
        const std::size_t order = std::size(vertex_labels);
        if (std::size(edge_labels) != 0 && std::size(edge_labels) != std::size(edges))
            refuse("must have a label for each edge, or for none");
        if (root && static_cast<std::size_t>(*root) >= order)
            refuse("has a root that is none of its vertices");
        for (const auto& [source, target] : edges)
            if (static_cast<std::size_t>(source) >= order
                || static_cast<std::size_t>(target) >= order)
                refuse("has an edge to a vertex that it lacks");

        // Cuts off whatever a call that threw has left.
        const member last = m_members.empty() ? member() : m_members.back();
        m_vertex_labels.resize(last.vertices_end);
        m_edge_labels.resize(last.edges_end);
        append(vertex_labels, m_vertex_labels);
        append(edge_labels, m_edge_labels);
        m_edge_labels.resize(last.edges_end + std::size(edges));
        m_edges.resize(m_edge_labels.size());
        std::array<int, 2>* next = m_edges.data() + last.edges_end;
        for (const auto& [source, target] : edges)
            *next++ = {static_cast<int>(source), static_cast<int>(target)};
        m_members.push_back({m_vertex_labels.size(), m_edges.size(), root.value_or(-1)});
    }

    /// Makes room for so many vertices and edges in all.
    void reserve(std::size_t vertices, std::size_t edges)
    {
        m_vertex_labels.reserve(vertices);
        m_edge_labels.reserve(edges);
        m_edges.reserve(edges);
    }

    std::size_t size() const { return m_members.size(); }

private:
    friend detail::numbered_access;

    struct member
    {
        std::size_t vertices_end;
        std::size_t edges_end;
        int root; // Negative if there is none.
    };

    template <class Labels>
    BOOST_GRAPH_PER_FLAGS static void append(const Labels& labels, std::vector<int>& all)
    {
        static_assert(std::is_same_v<std::decay_t<decltype(*std::begin(labels))>, int>,
                      "the labels of a numbered_collection are of type int");
        all.insert(all.end(), std::begin(labels), std::end(labels));
    }

    [[noreturn]] void refuse(const char* fault) const
    {
        throw std::invalid_argument("member " + std::to_string(size()) + " " + fault);
    }

    std::vector<member> m_members;
    std::vector<int> m_vertex_labels;
    std::vector<std::array<int, 2>> m_edges;
    std::vector<int> m_edge_labels;
};

namespace detail
{
struct numbered_access
{
    static const auto& members(const numbered_collection& all) { return all.m_members; }
    static const auto& vertex_labels(const numbered_collection& all) { return all.m_vertex_labels; }
    static const auto& edges(const numbered_collection& all) { return all.m_edges; }
    static const auto& edge_labels(const numbered_collection& all) { return all.m_edge_labels; }
};
} // namespace detail
} // namespace boost::graph

#endif
