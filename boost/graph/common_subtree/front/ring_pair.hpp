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
#include <boost/graph/support/short_vector.hpp>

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
inline short_vector<std::array<int, 3>>
mapped_edges(const ring_graph& g, const vertex_mapping& mapping, int std::pair<int, int>::*side)
{
    short_vector<int> place(g.size(), none);
    for (std::size_t i = 0; i < mapping.size(); ++i)
        place[mapping[i].*side] = static_cast<int>(i);
    short_vector<std::array<int, 3>> edges;
    for (int m = 0; m < g.member_count(); ++m)
        for (const ring_graph::arc* arc = g.arcs_begin(m); arc != g.arcs_end(m); ++arc)
            if (const int own = place[g.members[m].vertex],
                other = place[g.members[arc->target].vertex];
                other != none && own > other)
                edges.push_back({own, other, arc->edge});
    std::sort(edges.begin(), edges.end());
    return edges;
}

template <class GraphPair>
class ring_pair
{
public:
    using weight_type = typename GraphPair::weight_type;

    /// Throws `bad_graph` unless both graphs are simple. `graphs` must outlive this.
    ring_pair(GraphPair& graphs, const bbp_options& options)
        : m_graphs(graphs), m_options(options), m_g(detail::cut_into_blocks(graphs.first)),
          m_h(detail::cut_into_blocks(graphs.second))
    {
    }

    std::optional<weight_type> find_weight()
    {
        solve(nullptr);
        return m_weight;
    }

    template <class Result>
    void find_subgraph(Result& result)
    {
        vertex_mapping mapping;
        solve(&mapping);
        result.weight = m_weight.value_or(0);
        result.is_proven = m_is_proven;
        result.mapping.reserve(mapping.size());
        for (const auto& [u, v] : mapping)
            result.mapping.emplace_back(m_graphs.first.vertex_list[u],
                                        m_graphs.second.vertex_list[v]);
        const auto first = mapped_edges(m_g, mapping, &std::pair<int, int>::first);
        const auto second = mapped_edges(m_h, mapping, &std::pair<int, int>::second);
        assert(first.size() == second.size());
        result.edge_mapping.reserve(first.size());
        for (std::size_t i = 0; i < first.size(); ++i)
            result.edge_mapping.emplace_back(m_graphs.first.edge_list[first[i].back()],
                                             m_graphs.second.edge_list[second[i].back()]);
    }

private:
    void solve(vertex_mapping* mapping)
    {
        // The search adds up the best weights of a whole ring system, whatever the other's size.
        const int terms = std::max(GraphPair::terms_of(m_g.size(), m_g.edge_count),
                                   GraphPair::terms_of(m_h.size(), m_h.edge_count));
        constexpr bool swapped = false;
        if (m_g.size() > 0 && m_h.size() > 0)
            m_graphs.with_weights(terms, swapped, [&](const auto& vertices, const auto& edges) {
                this->solve_with(vertices, edges, mapping);
            });
        m_graphs.control.finish();
    }

    template <class Score>
    void solve_with(const pair_weights<Score>& vertices, const pair_weights<Score>& edges,
                    vertex_mapping* mapping)
    {
        m_graphs.control.begin(std::uint64_t(m_g.size()) * m_h.size());
        bbp_solver<Score> solver(vertices, edges, m_options, m_graphs.control);
        solver.set_second({&m_h});
        const bbp_outcome<Score> outcome = solver.solve({&m_g}, mapping);
        m_is_proven = outcome.is_proven;
        if (!m_is_proven && !m_options.accept_unproven)
            throw search_budget_exceeded();
        if (score_range<Score>::is_allowed(outcome.score))
            m_weight = detail::to_weight<weight_type>(outcome.score);
    }

    GraphPair& m_graphs;
    bbp_options m_options;
    ring_graph m_g;
    ring_graph m_h;
    std::optional<weight_type> m_weight;
    bool m_is_proven = true;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
