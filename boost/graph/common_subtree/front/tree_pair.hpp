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
#include <memory>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Whether a chain has only the keywords that all weighted problems on two trees use, and `More`.
template <class Chain, class... More>
inline constexpr bool has_only_tree_keywords =
    has_only_pair_keywords<Chain, keyword::roots, keyword::keep_ancestry, keyword::root_by,
                           keyword::keep_direction, keyword::keep_order, keyword::candidates,
                           More...>;

/// Only the constructor knows the type of the chain, and nothing here those of the weight maps.
template <class First, class Second>
class tree_pair
{
public:
    /// Throws `not_a_tree`. `given` must outlive this.
    template <class Chain>
    tree_pair(const numbered_pair<First, Second>& given, const Chain& chain)
        : graphs(given), m_asked(detail::find_rooting_or_direction(chain)),
          m_forests{detail::flatten(graphs.first, detail::only<keyword::keep_direction>(chain)),
                    detail::flatten(graphs.second, detail::only<keyword::keep_direction>(chain))}
    {
        if constexpr (rooting_of<Chain> != rooting::none)
            if (detail::find_rooting(chain) != rooting::none)
                m_roots = detail::find_roots(
                    graphs.first, graphs.second,
                    detail::parameter<keyword::roots>(
                        chain, detail::parameter<keyword::keep_ancestry>(chain)));
        if constexpr (Chain::template has<keyword::candidates>)
            m_candidates = detail::make_candidates(detail::parameter<keyword::candidates>(chain),
                                                   graphs.first, graphs.second);
        else
            m_swapped = should_swap(m_forests[0], m_forests[1], graphs.has_few_labels);
        if constexpr (Chain::template has<keyword::keep_order>)
            if (detail::is_switched_on<keyword::keep_order>(
                    detail::only<keyword::keep_order>(chain)))
                keep_order();
    }

    const numbered_pair<First, Second>& graphs;

    /// Makes the first graph the engine's G. Without roots, it hangs from its first vertex.
    void take_first_as_pattern()
    {
        const auto is_root = [](const flat_forest::node& v) { return v.parent == none; };
        if (std::count_if(m_forests[0].nodes.begin(), m_forests[0].nodes.end(), is_root) > 1)
            throw_message<std::invalid_argument>(
                {"the pattern must be one tree, but it has several parts"});
        m_swapped = false;
        if (m_asked == rooting::none && m_forests[0].size() > 0)
            hang_in_order(m_forests[0], graphs.first.ends, 0);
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
        return std::pair(graphs.first.vertex_list[of_first(ids)],
                         graphs.second.vertex_list[of_second(ids)]);
    }

    auto edges_of(const std::array<int, 2>& ids) const
    {
        return std::pair(graphs.first.edge_list[of_first(ids)],
                         graphs.second.edge_list[of_second(ids)]);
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
        if (!m_candidates
            && of_second(m_forests).most_children() / 8 > of_first(m_forests).most_children())
            m_swapped = !m_swapped;
    }

    /// Calls `solver` with an `engine_input`, unless a graph is empty. It may be left by an
    /// exception and called again: see `weigher::with_weights`.
    /// The scores hold `headroom` times the weight of any answer.
    template <class Weigher, class Solver>
    void solve(const Weigher& weights, Solver solver, int headroom = 1) const
    {
        if (const int most = std::min(graphs.first.size(), graphs.second.size()); most > 0)
            weights.with_weights(headroom * graphs.terms_of(most, most), m_swapped,
                                 [&](const auto& vertices, const auto& edges) {
                                     solver(this->make_input(vertices, edges));
                                 });
        graphs.control->finish();
    }

private:
    void keep_order()
    {
        m_keeps_order = true;
        if (m_roots[0].root == none)
            return;
        hang_in_order(m_forests[0], graphs.first.ends, m_roots[0].root);
        hang_in_order(m_forests[1], graphs.second.ends, m_roots[1].root);
    }

    template <class Score>
    engine_input<Score> make_input(const pair_weights<Score>& vertices,
                                   const pair_weights<Score>& edges) const
    {
        tree_weights<Score> weights{vertices, edges, m_candidates.get()};
        weights.keeps_order = m_keeps_order;
        return {of_first(m_forests),
                of_second(m_forests),
                weights,
                m_asked,
                {of_first(m_roots), of_second(m_roots)},
                *graphs.control};
    }

    rooting m_asked;
    bool m_keeps_order = false;
    std::array<flat_forest, 2> m_forests;
    std::array<branch, 2> m_roots{{{none, none}, {none, none}}};
    std::shared_ptr<const candidate_lists> m_candidates;
    bool m_swapped = false; // Whether the first graph gives the engine's H, and the second its G.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
