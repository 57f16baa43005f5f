// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Lists or counts all maximum-weight common subtree isomorphisms of two trees or forests.

#ifndef BOOST_GRAPH_ALL_MAXIMUM_COMMON_SUBTREES_HPP
#define BOOST_GRAPH_ALL_MAXIMUM_COMMON_SUBTREES_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/trees/answers/every_optimum.hpp>
#include <boost/graph/maximum_common_subtree.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/property_map/shared_array_property_map.hpp>
#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/answers/find_choices.ipp>
#include <boost/graph/common_subtree/trees/answers/optimum_counter.ipp>
#include <boost/graph/common_subtree/trees/answers/optimum_lister.ipp>
#endif

#include <array>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>

namespace boost::graph
{
namespace detail::BOOST_GRAPH_ABI
{
/// Keeps the two maps that a callback is given.
template <class Graph1, class Graph2, class TreePair, class Callback>
class correspondence_visitor final : public optimum_visitor
{
public:
    correspondence_visitor(const TreePair& trees, Callback& callback)
        : m_trees(trees), m_callback(callback), m_forward(unmapped<Graph2>(trees.graphs.first)),
          m_backward(unmapped<Graph1>(trees.graphs.second))
    {
    }

    void map(int u, int v) override
    {
        const auto [a, b] = m_trees.vertices_of({u, v});
        put(m_forward, a, b);
        put(m_backward, b, a);
        ++m_size;
    }

    void unmap(int u, int v) override
    {
        const auto [a, b] = m_trees.vertices_of({u, v});
        put(m_forward, a, graph_traits<Graph2>::null_vertex());
        put(m_backward, b, graph_traits<Graph1>::null_vertex());
        --m_size;
    }

    bool report() override
    {
        if constexpr (std::is_invocable_v<Callback&, forward_map&, backward_map&>)
            return call();
        else
            return call(m_size);
    }

private:
    template <class Other, class Numbered>
    static auto unmapped(const Numbered& g)
    {
        shared_array_property_map<vertex_of<Other>, std::decay_t<decltype(g.index_map())>> images(
            g.index_limit(), g.index_map());
        for (const auto& v : g.vertex_list)
            put(images, v, graph_traits<Other>::null_vertex());
        return images;
    }

    using forward_map = decltype(unmapped<Graph2>(std::declval<TreePair&>().graphs.first));
    using backward_map = decltype(unmapped<Graph1>(std::declval<TreePair&>().graphs.second));

    template <class... Size>
    bool call([[maybe_unused]] Size... size)
    {
        if constexpr (std::is_invocable_r_v<bool, Callback&, forward_map&, backward_map&, Size&...>)
            return m_callback(m_forward, m_backward, size...);
        else
        {
            explain<mistake::unfit_callback>();
            return false;
        }
    }

    const TreePair& m_trees;
    Callback& m_callback;
    forward_map m_forward;
    backward_map m_backward;
    std::size_t m_size = 0;
};

// In these two, the rounding of `Coarsest` decides what a tie is.

template <class Coarsest, class TreePair, class Weigher>
auto list_subtrees(const TreePair& trees, const Weigher& weights, optimum_visitor& visitor)
{
    std::optional<typename Weigher::weight_type> weight;
    trees.solve(weights, [&](const auto& input) {
        using score = typename std::decay_t<decltype(input)>::score_type;
        const auto solved = detail::find_choices<score, Weigher::engine_needs>(
            input, tie_tolerance<Coarsest, score>, listing_tie_bytes);
        if (!solved.optimum)
            return;
        weight = detail::to_weight<typename Weigher::weight_type>(*solved.optimum);
        detail::list_optima(*solved.choices, visitor);
    });
    return weight;
}

template <class Coarsest, class TreePair, class Weigher>
multiprecision::cpp_int count_subtrees(TreePair trees, const Weigher& weights)
{
    trees.keep_hubs_out_of_lanes();
    const auto refuse = [&](int u, int v) {
        const auto [first, second] = trees.vertices_of({u, v});
        throw too_many_ties(trees.graphs.first.index_of(first),
                            trees.graphs.second.index_of(second));
    };
    multiprecision::cpp_int count = 0;
    trees.solve(weights, [&](const auto& input) {
        using score = typename std::decay_t<decltype(input)>::score_type;
        const auto solved = detail::find_choices<score, Weigher::engine_needs>(
            input, tie_tolerance<Coarsest, score>, counting_tie_bytes);
        count = detail::count_optima(*solved.choices, refuse);
    });
    return count;
}
} // namespace detail::BOOST_GRAPH_ABI

/// Calls `callback(g1_to_g2, g2_to_g1)` once for each optimum, until it returns false. Returns
/// their weight, or nothing if there is none. See doc/all_maximum_common_subtrees.md.
template <class Graph1, class Graph2, class Callback, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto all_maximum_common_subtrees(const Graph1& g1, const Graph2& g2,
                                                       Callback&& callback,
                                                       const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_tree_keywords<chain_type>,
                  "all_maximum_common_subtrees does not use one of these keywords: remove it");
    static_assert(!chain_type::template has<detail::keyword::keep_order>,
                  "ordered subtrees cannot be listed: remove keep_order");
    const chain_type chain = detail::as_chain(parameters);
    detail::graph_pair graphs(g1, g2, chain, detail::without_edges);
    detail::tree_pair trees(graphs, chain);
    detail::correspondence_visitor<Graph1, Graph2, decltype(trees), Callback> visitor(trees,
                                                                                      callback);
    return detail::list_subtrees<typename decltype(graphs)::coarsest_type>(trees, graphs.weights(),
                                                                           visitor);
}

/// The number of optima, without listing them. Throws `too_many_ties` past its limit.
template <class Graph1, class Graph2, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS multiprecision::cpp_int
count_maximum_common_subtrees(const Graph1& g1, const Graph2& g2, const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    static_assert(detail::has_only_tree_keywords<chain_type>,
                  "count_maximum_common_subtrees does not use one of these keywords: remove it");
    static_assert(!chain_type::template has<detail::keyword::keep_order>,
                  "ordered subtrees cannot be counted: remove keep_order");
    const chain_type chain = detail::as_chain(parameters);
    detail::graph_pair graphs(g1, g2, chain, detail::without_edges);
    return detail::count_subtrees<typename decltype(graphs)::coarsest_type>(
        detail::tree_pair(graphs, chain), graphs.weights());
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
