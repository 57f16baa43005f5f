// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Two BGL graphs that must be forests, as the input of the tree engine.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_TREE_PAIR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_TREE_PAIR_HPP

#include <boost/graph/common_subtree/forest/should_swap.hpp>
#include <boost/graph/common_subtree/front/flatten.hpp>
#include <boost/graph/common_subtree/front/graph_pair.hpp>
#include <boost/graph/common_subtree/front/vertex_parameters.hpp>
#include <boost/graph/common_subtree/trees/engine.hpp>

#include <algorithm>
#include <array>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Whether a chain has only the keywords that all weighted problems on two trees use, and `More`.
template <class Chain, class... More>
inline constexpr bool has_only_tree_keywords =
    has_only_pair_keywords<Chain, keyword::roots, keyword::keep_ancestry, keyword::root_by,
                           keyword::keep_direction, keyword::keep_order, keyword::candidates,
                           More...>;

template <class GraphPair>
class tree_pair
{
    using chain_type = typename GraphPair::chain_type;
    static constexpr bool has_candidates = chain_type::template has<keyword::candidates>;

public:
    static constexpr needs engine_needs = GraphPair::engine_needs;

    /// Throws `not_a_tree`. Both arguments must outlive this.
    tree_pair(GraphPair& graphs, const chain_type& chain)
        : m_graphs(graphs), m_chain(chain), m_asked(detail::find_rooting_or_direction(chain)),
          m_forests{detail::flatten(graphs.first, chain), detail::flatten(graphs.second, chain)},
          m_roots(detail::find_roots(graphs.first, graphs.second, chain)),
          m_swapped(!has_candidates
                    && should_swap(m_forests[0], m_forests[1], graphs.has_few_labels()))
    {
        if constexpr (chain_type::template has<keyword::keep_order>)
            if (keeps_order() && m_roots[0].root != none)
            {
                hang_in_order(m_forests[0], graphs.first.ends, m_roots[0].root);
                hang_in_order(m_forests[1], graphs.second.ends, m_roots[1].root);
            }
    }

    /// Makes the first graph the engine's G. Without roots, it hangs from its first vertex.
    void take_first_as_pattern()
    {
        const auto is_root = [](const flat_forest::node& v) { return v.parent == none; };
        if (std::count_if(m_forests[0].nodes.begin(), m_forests[0].nodes.end(), is_root) > 1)
            throw_message<std::invalid_argument>(
                {"the pattern must be one tree, but it has several parts"});
        m_swapped = false;
        if (m_asked == rooting::none && m_forests[0].size() > 0)
            hang_in_order(m_forests[0], m_graphs.first.ends, 0);
    }

    /// Of something that the engine has for G and H, that of the first or of the second graph.
    template <class Both>
    const auto& of_first(const Both& both) const
    {
        return both[m_swapped ? 1 : 0];
    }

    template <class Both>
    const auto& of_second(const Both& both) const
    {
        return both[m_swapped ? 0 : 1];
    }

    /// The descriptors of the engine's ids for a vertex of G and one of H.
    auto vertices_of(const std::array<int, 2>& ids) const
    {
        return std::pair(m_graphs.first.vertex_list[of_first(ids)],
                         m_graphs.second.vertex_list[of_second(ids)]);
    }

    auto edges_of(const std::array<int, 2>& ids) const
    {
        return std::pair(m_graphs.first.edge_list[of_first(ids)],
                         m_graphs.second.edge_list[of_second(ids)]);
    }

    /// The edges between two pairs of neighbours.
    auto edges_between(const std::array<int, 2>& a, const std::array<int, 2>& b) const
    {
        return edges_of({of_first(m_forests).edge_between(a[0], b[0]),
                         of_second(m_forests).edge_between(a[1], b[1])});
    }

    /// For work that solves a matching at each pair and neighbour left out. A hub of H makes as
    /// many of those as it has neighbours, and a hub of G only one.
    void keep_hubs_out_of_lanes()
    {
        if (!has_candidates
            && of_second(m_forests).most_children() / 8 > of_first(m_forests).most_children())
            m_swapped = !m_swapped;
    }

    /// Calls `solver` with an `engine_input`, unless a graph is empty. It may be left by an
    /// exception and called again: see `graph_pair::with_weights`.
    /// The scores hold `Headroom` times the weight of any answer.
    template <class Weight = typename GraphPair::weight_type, int Headroom = 1, class Solver>
    void solve(Solver solver)
    {
        const auto candidates = detail::candidates_in(m_chain, m_graphs.first, m_graphs.second);
        if (const int most = std::min(m_graphs.first.size(), m_graphs.second.size()); most > 0)
            m_graphs.template with_weights<Weight>(
                Headroom * GraphPair::terms_of(most, most), m_swapped,
                [&](const auto& vertices, const auto& edges) {
                    solver(this->make_input(vertices, edges, candidates.get()));
                });
        m_graphs.control.finish();
    }

private:
    bool keeps_order() const { return detail::is_switched_on<keyword::keep_order>(m_chain); }

    template <class Score>
    engine_input<Score> make_input(const pair_weights<Score>& vertices,
                                   const pair_weights<Score>& edges,
                                   const candidate_lists* candidates) const
    {
        tree_weights<Score> weights{vertices, edges, candidates};
        weights.keeps_order = keeps_order();
        return {of_first(m_forests),
                of_second(m_forests),
                weights,
                m_asked,
                {of_first(m_roots), of_second(m_roots)},
                m_graphs.control};
    }

    GraphPair& m_graphs;
    const chain_type& m_chain;
    rooting m_asked;
    std::array<flat_forest, 2> m_forests;
    std::array<branch, 2> m_roots;
    bool m_swapped; // Whether the first graph gives the engine's H, and the second its G.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
