// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Hands two graphs that may have rings to the engine that suits them.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_RING_PAIR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_RING_PAIR_HPP

#include <boost/graph/common_subtree/front/bbp_parameters.hpp>
#include <boost/graph/common_subtree/front/flatten_rings.hpp>
#include <boost/graph/common_subtree/front/tree_pair.hpp>
#include <boost/graph/common_subtree/rings/bbp_solver.hpp>
#include <boost/graph/support/disjoint_parts.hpp>
#include <boost/graph/support/plain_vector.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Chain, class... More>
inline constexpr bool has_only_ring_keywords =
    has_only_pair_keywords<Chain, keyword::search_budget, keyword::lone_ring_vertices, More...>;

/// Also false for a forest that has an edge as two opposite arcs.
inline bool is_plain_forest(int size, const flat_edges& edges)
{
    if (static_cast<int>(edges.size()) >= size)
        return edges.empty();
    disjoint_parts parts(size);
    return std::all_of(edges.begin(), edges.end(),
                       [&](const flat_edge& e) { return parts.join(e.source, e.target); });
}

template <class Numbered>
bool is_forest(const Numbered& g)
{
    if (is_plain_forest(g.size(), g.ends))
        return true;
    if constexpr (!Numbered::is_directed)
        return false;
    else
    {
        flat_edges ends = g.ends;
        return !find_defect(g.size(), ends, Numbered::is_directed);
    }
}

/// The edges between the mapped vertices of one side, each with the places of its ends in the
/// mapping, the later first. In an induced common subgraph, both sides list the same places.
inline plain_vector<std::array<int, 3>>
mapped_edges(const ring_graph& g, const vertex_mapping& mapping, int std::pair<int, int>::*side)
{
    plain_vector<int> place(g.size(), none);
    for (std::size_t i = 0; i < mapping.size(); ++i)
        place[mapping[i].*side] = static_cast<int>(i);
    plain_vector<std::array<int, 3>> edges;
    for (int m = 0; m < g.member_count(); ++m)
        for (const ring_graph::arc* arc = g.arcs_begin(m); arc != g.arcs_end(m); ++arc)
            if (const int own = place[g.members[m].vertex],
                other = place[g.members[arc->target].vertex];
                other != none && own > other)
                edges.push_back({own, other, arc->edge});
    std::sort(edges.begin(), edges.end());
    return edges;
}

template <class First, class Second>
class ring_pair
{
public:
    /// Throws `bad_graph` unless both graphs are simple. `graphs` must outlive this.
    ring_pair(const numbered_pair<First, Second>& graphs, const bbp_options& options)
        : m_graphs(graphs), m_options(options), m_g(detail::cut_into_blocks(graphs.first)),
          m_h(detail::cut_into_blocks(graphs.second))
    {
    }

    template <class Weigher>
    std::optional<typename Weigher::weight_type> find_heaviest(const Weigher& weights,
                                                               vertex_mapping* mapping)
    {
        return solve(weights,
                     [&](const auto& g, const auto& h, const auto& vertices, const auto& edges) {
                         m_graphs.control->begin(std::uint64_t(m_g.size()) * m_h.size());
                         bbp_solver solver(vertices, edges, m_options, *m_graphs.control);
                         solver.set_second(h);
                         return solver.solve(g, mapping);
                     });
    }

    template <class Weigher, class Result>
    void find_subgraph(const Weigher& weights, Result& result)
    {
        vertex_mapping mapping;
        result.weight = find_heaviest(weights, &mapping).value_or(0);
        result.is_proven = m_is_proven;
        result.mapping.reserve(mapping.size());
        for (const auto& [u, v] : mapping)
            result.mapping.emplace_back(m_graphs.first.vertex_list[u],
                                        m_graphs.second.vertex_list[v]);
        add_common_edges(mapping, result.edge_mapping);
    }

    template <class EdgeMapping>
    void add_common_edges(const vertex_mapping& mapping, EdgeMapping& edge_mapping) const
    {
        const auto first = mapped_edges(m_g, mapping, &std::pair<int, int>::first);
        const auto second = mapped_edges(m_h, mapping, &std::pair<int, int>::second);
        assert(first.size() == second.size());
        if (edge_mapping.empty())
            edge_mapping.reserve(first.size());
        for (std::size_t i = 0; i < first.size(); ++i)
            edge_mapping.emplace_back(m_graphs.first.edge_list[first[i].back()],
                                      m_graphs.second.edge_list[second[i].back()]);
    }

    /// Calls `solver(g, h, vertex weights, edge weights)` unless a graph is empty, and gives the
    /// weight of the `bbp_outcome` that it returns. See also `weigher::with_weights`.
    template <class Weigher, class Solver, class Weight = typename Weigher::weight_type>
    std::optional<Weight> solve(const Weigher& weights, Solver solver)
    {
        // The search adds up the best weights of a whole ring system, whatever the other's size.
        const int terms = std::max(m_graphs.terms_of(m_g.size(), m_g.edge_count),
                                   m_graphs.terms_of(m_h.size(), m_h.edge_count));
        constexpr bool swapped = false;
        std::optional<Weight> weight;
        const auto solve_with = [&](const auto& vertices, const auto& edges) {
            const auto outcome =
                solver(weighed_ring_graph{&m_g}, weighed_ring_graph{&m_h}, vertices, edges);
            m_is_proven = outcome.is_proven;
            if (!m_is_proven && !m_options.accept_unproven)
                throw search_budget_exceeded();
            if (score_range<decltype(outcome.score)>::is_allowed(outcome.score))
                weight = detail::to_weight<Weight>(outcome.score);
        };
        if (m_g.size() > 0 && m_h.size() > 0)
            weights.with_weights(terms, swapped, solve_with);
        m_graphs.control->finish();
        return weight;
    }

    /// Of the last `solve`.
    bool is_proven() const { return m_is_proven; }

private:
    const numbered_pair<First, Second>& m_graphs;
    bbp_options m_options;
    ring_graph m_g;
    ring_graph m_h;
    bool m_is_proven = true;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
