// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Numbers the vertices and edges of a BGL graph from zero.

#ifndef BOOST_GRAPH_SUPPORT_NUMBERED_GRAPH_HPP
#define BOOST_GRAPH_SUPPORT_NUMBERED_GRAPH_HPP

#include <boost/config.hpp>
#include <boost/graph/support/flat_edge.hpp>
#include <boost/graph/support/graph_checks.hpp>
#include <boost/graph/support/message.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

namespace boost
{
struct listS;
template <class Property, class Vertex>
struct vec_adj_list_vertex_id_map;
} // namespace boost

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
inline constexpr std::size_t max_vertices = std::size_t(1) << 27;
inline constexpr std::size_t max_edges = (std::size_t(1) << 30) - 1;

/// An `adjacency_list` keeps its edges in one list, unless it has out-edges only.
template <class Graph, class = void>
inline constexpr bool has_linked_edges = false;
template <class Graph>
inline constexpr bool has_linked_edges<
    Graph, std::enable_if_t<std::is_same_v<typename Graph::edge_list_selector, listS>,
                            std::void_t<decltype(edge_of<Graph>().get_property())>>> =
    traverses<Graph, bidirectional_graph_tag, edge_list_graph_tag>;

/// Whether the vertices are the numbers from 0 up, and each is its own index.
template <class Graph, class IndexMap>
inline constexpr bool counts_its_vertices = false;
template <class Graph, class Property, class Vertex>
inline constexpr bool counts_its_vertices<Graph, vec_adj_list_vertex_id_map<Property, Vertex>> =
    has_linked_edges<Graph>;

// Whether a `numbered_graph` lists the descriptors of the edges.
inline constexpr bool with_edges = true;
inline constexpr bool without_edges = false;

/// Begins to fetch the first edge at each vertex, which is most of a tree's edges.
template <class Graph, bool = has_linked_edges<Graph>>
class edge_fetcher
{
public:
    explicit edge_fetcher(const Graph&) {}
    bool fetch_next() { return false; }
};

template <class Graph>
class edge_fetcher<Graph, true>
{
public:
    explicit edge_fetcher(const Graph& g) : m_graph(g), m_left(vertices(g))
    {
        constexpr std::size_t most_cached = 4096;
        if (num_vertices(g) > most_cached)
            m_left.first = m_left.second;
    }

    /// Unless this is inlined, g++ drops the prefetch as having no effect.
    BOOST_FORCEINLINE bool fetch_next()
    {
        if (m_left.first == m_left.second)
            return false;
        if (const auto [first, end] = out_edges(*m_left.first, m_graph); first != end)
            BOOST_GRAPH_PREFETCH(edge_of<Graph>(*first).get_property());
        ++m_left.first;
        return true;
    }

private:
    const Graph& m_graph;
    decltype(vertices(std::declval<const Graph&>())) m_left;
};

/// Says that `prefetch_edges` has been called.
struct prefetched
{
};

/// Takes the graphs in turns, so that their waits for memory overlap.
template <class... Graphs>
BOOST_FORCEINLINE prefetched prefetch_edges(edge_fetcher<Graphs>... graphs)
{
    while ((int(graphs.fetch_next()) + ...) > 0)
        ;
    return {};
}

/// A vertex's id is its place in `vertices(g)`. That is dense even where the indices are not, as
/// in a `filtered_graph`.
template <class Graph, class IndexMap>
class numbered_graph
{
public:
    using vertex = vertex_of<Graph>;
    using edge = edge_of<Graph>;
    static constexpr bool is_directed =
        std::is_convertible_v<typename graph_traits<Graph>::directed_category, directed_tag>;

    /// `name` begins the messages. Edge descriptors are listed only if `keep_edges`.
    numbered_graph([[maybe_unused]] const Graph& g, IndexMap index, const char* name,
                   [[maybe_unused]] bool keep_edges)
        : m_index(std::move(index)), m_name(name)
    {
        detail::check_graph_concepts<Graph>();
        if constexpr (is_traversable<Graph>)
        {
            list_vertices(g);
            if constexpr (has_linked_edges<Graph>)
                list_edges_from_both_ends(g, keep_edges);
            else
                list_edges(g, keep_edges);
        }
    }

    any_vector<vertex> vertex_list;
    any_vector<edge> edge_list;
    flat_edges ends;

    int size() const { return static_cast<int>(vertex_list.size()); }
    const char* name() const { return m_name; }
    const IndexMap& index_map() const { return m_index; }
    std::size_t index_limit() const { return m_index_limit; }
    std::size_t index_of(const vertex& v) const
    {
        return static_cast<std::size_t>(detail::read_at(m_index, v));
    }

    /// The id of a descriptor that may be foreign, which the index map must then not see.
    int find(const vertex& v) const
    {
        const auto at = std::find(vertex_list.begin(), vertex_list.end(), v);
        return at == vertex_list.end() ? none : static_cast<int>(at - vertex_list.begin());
    }

    BOOST_GRAPH_COLD std::string describe_vertex(int v) const
    {
        return message({"vertex ", index_of(vertex_list[v])});
    }

    BOOST_GRAPH_COLD std::string describe_edge(int e) const
    {
        return message({"edge (", index_of(vertex_list[ends[e].source]), ", ",
                        index_of(vertex_list[ends[e].target]), ")"});
    }

    /// The id of the vertex that has the index of `v`, or `none`.
    int find_by_index(const vertex& v) const
    {
        const std::size_t at = index_of(v);
        return at >= m_index_limit ? none : is_counted ? static_cast<int>(at) : m_id_at[at];
    }

private:
    static constexpr bool is_counted = counts_its_vertices<Graph, IndexMap>;

    void list_vertices(const Graph& g)
    {
        const auto limit = static_cast<std::size_t>(num_vertices(g));
        if (limit > max_vertices)
            too_many(max_vertices, "vertices");
        m_index_limit = limit;
        if constexpr (is_counted)
        {
            vertex_list.resize_for_overwrite(limit);
            std::iota(vertex_list.begin(), vertex_list.end(), vertex(0));
            return;
        }
        m_id_at.assign(limit, none);
        vertex_list.resize(limit);
        int count = 0;
        for (auto [v, end] = vertices(g); v != end; ++v)
        {
            const std::size_t at = index_of(*v);
            if (at >= limit || m_id_at[at] != none)
                bad_index(at);
            m_id_at[at] = count;
            vertex_list[count++] = *v;
        }
        vertex_list.resize(count);
    }

    void list_edges(const Graph& g, bool keep_edges)
    {
        ends.reserve(vertex_list.size());
        edge_list.reserve(keep_edges ? vertex_list.size() : 0);
        const auto add = [&](const edge& e, int a, int b) {
            if (ends.size() == max_edges)
                too_many(max_edges, "edges");
            ends.push_back({a, b});
            if (keep_edges)
                edge_list.push_back(e);
        };
        if constexpr (traverses<Graph, edge_list_graph_tag>)
        {
            for (auto [e, end] = edges(g); e != end; ++e)
                add(*e, id_of(source(*e, g)), id_of(target(*e, g)));
        }
        else
        {
            for (int a = 0; a < size(); ++a)
                for (auto [e, end] = out_edges(vertex_list[a], g); e != end; ++e)
                    if (const int b = id_of(target(*e, g)); is_directed || a <= b)
                        add(*e, a, b);
        }
    }

    /// Each step in a linked list waits for memory, and two walks wait at the same time.
    void list_edges_from_both_ends(const Graph& g, bool keep_edges)
    {
        const auto count = static_cast<std::size_t>(num_edges(g));
        if (count > max_edges)
            too_many(max_edges, "edges");
        ends.resize_for_overwrite(count);
        edge_list.resize(keep_edges ? count : 0);
        const auto put = [&](std::size_t place, const edge& e) {
            ends[place] = {id_of(source(e, g)), id_of(target(e, g))};
            if (keep_edges)
                edge_list[place] = e;
        };
        auto [front, back] = edges(g);
        for (std::size_t done = 0; 2 * done < count; ++done, ++front)
        {
            put(done, *front);
            put(count - 1 - done, *--back);
        }
    }

    int id_of(const vertex& v) const
    {
        const int id = find_by_index(v);
        if (id == none)
            foreign_end(index_of(v));
        return id;
    }

    [[noreturn]] BOOST_GRAPH_COLD void foreign_end(std::size_t index) const
    {
        throw_message<std::invalid_argument>(
            {m_name, " has an edge to the index ", index, ", which none of its vertices has"});
    }

    [[noreturn]] BOOST_GRAPH_COLD void bad_index(std::size_t index) const
    {
        if (index < m_id_at.size())
            throw_message<std::invalid_argument>(
                {"the index map of ", m_name, " gives the index ", index, " to two vertices"});
        using shown = std::conditional_t<std::is_signed_v<value_at<IndexMap, vertex>>,
                                         std::ptrdiff_t, std::size_t>;
        throw_message<std::invalid_argument>({"the index map of ", m_name, " gives the index ",
                                              static_cast<shown>(index), ", outside [0, ",
                                              m_id_at.size(), ")"});
    }

    [[noreturn]] BOOST_GRAPH_COLD void too_many(std::size_t limit, const char* what) const
    {
        throw_message<std::length_error>({m_name, " has more than ", limit, " ", what});
    }

    mutable IndexMap m_index;
    const char* m_name;
    std::size_t m_index_limit = 0;
    plain_vector<int> m_id_at; // By index. Not needed if `is_counted`.
};

template <class Graph, class Map>
auto number_graph_by(const Graph& g, Map given, const char* name, bool keep_edges)
{
    auto index = detail::as_property_map<vertex_of<Graph>>(std::move(given));
    return numbered_graph<Graph, decltype(index)>(g, index, name, keep_edges);
}

/// By the index map that `Keyword` gives, or else by the graph's own. Only this choice is compiled
/// for each chain of keywords.
template <class Keyword, class Graph, class Chain>
auto number_graph(const Graph& g, [[maybe_unused]] const Chain& chain, const char* name,
                  bool keep_edges, prefetched)
{
    if constexpr (Chain::template has<Keyword>)
        return detail::number_graph_by(
            g, detail::accept_index_map<Graph>(detail::parameter<Keyword>(chain)), name,
            keep_edges);
    else
        return detail::number_graph_by(g, detail::default_index_map(g), name, keep_edges);
}

template <class Keyword, class Graph, class Chain>
auto number_graph(const Graph& g, const Chain& chain, const char* name, bool keep_edges)
{
    return detail::number_graph<Keyword>(g, chain, name, keep_edges,
                                         detail::prefetch_edges(edge_fetcher<Graph>(g)));
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
