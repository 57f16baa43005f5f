// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A heaviest matching in a sparse bipartite graph, with duals and warm starts.

#ifndef BOOST_GRAPH_MAXIMUM_WEIGHT_BIPARTITE_MATCHING_HPP
#define BOOST_GRAPH_MAXIMUM_WEIGHT_BIPARTITE_MATCHING_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/assignment/sparse/sparse_matching.hpp>
#include <boost/graph/exception.hpp>
#include <boost/graph/support/numbered_graph.hpp>
#include <boost/graph/support/score_converter.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost::graph
{
/// The graph has an odd cycle, or an edge within one side of the given partition.
struct BOOST_SYMBOL_VISIBLE not_bipartite : bad_graph
{
    using bad_graph::bad_graph;
};

namespace detail::BOOST_GRAPH_ABI
{
/// Colours by breadth-first search, which gives the two sides if there are any.
template <class Score>
std::vector<char> find_sides(const gain_lists<Score>& lists)
{
    constexpr char unseen = 2;
    std::vector<char> sides(lists.size(), unseen);
    std::vector<int> queue;
    for (int root = 0; root < lists.size(); ++root)
    {
        if (sides[root] != unseen)
            continue;
        sides[root] = 0;
        queue.assign(1, root);
        for (std::size_t next = 0; next < queue.size(); ++next)
            for (const auto& arc : lists[queue[next]])
                if (sides[arc.head] == unseen)
                {
                    sides[arc.head] = sides[queue[next]] == 0;
                    queue.push_back(arc.head);
                }
    }
    return sides;
}

/// Whether each vertex is on the smaller side. Throws `not_bipartite`.
template <class Numbered, class Score, class Chain>
std::vector<char> smaller_side(const Numbered& g, [[maybe_unused]] const gain_lists<Score>& lists,
                               [[maybe_unused]] const Chain& chain)
{
    constexpr bool is_given = Chain::template has<keyword::partition_map>;
    std::vector<char> sides;
    if constexpr (is_given)
    {
        auto partition = detail::parameter<keyword::partition_map>(chain);
        for (const auto& v : g.vertex_list)
            sides.push_back(get(partition, v) == get(partition, g.vertex_list[0]));
    }
    else
        sides = detail::find_sides(lists);
    for (std::size_t e = 0; e < g.ends.size(); ++e)
        if (sides[g.ends[e].source] == sides[g.ends[e].target])
            throw not_bipartite("the graph is not bipartite: the "
                                + g.describe_edge(static_cast<int>(e))
                                + (is_given ? " lies within one side of the partition"
                                            : " closes a cycle of odd length"));
    if (2 * std::count(sides.begin(), sides.end(), 1) > g.size())
        for (char& side : sides)
            side = side == 0;
    return sides;
}

template <class Graph, class Chain>
auto edge_weights_parameter([[maybe_unused]] const Graph& g, [[maybe_unused]] const Chain& chain)
{
    if constexpr (Chain::template has<keyword::edge_weight_map>)
        return detail::parameter<keyword::edge_weight_map>(chain);
    else
        return get(edge_weight, g);
}

template <class Map, class Edge>
auto weigh_edge(Map& weights, const Edge& e)
{
    if constexpr (std::is_invocable_v<Map&, const Edge&>)
        return weights(e);
    else
        return get(weights, e);
}

/// Prices the smaller side against the other side's duals, which are zero without a warm start.
template <class Numbered, class Score, class Chain>
void start_matching(const Numbered& g, const std::vector<char>& sides,
                    [[maybe_unused]] const Chain& chain, sparse_matching<Score>& matching)
{
    std::vector<int> suggested(g.size(), none);
    if constexpr (Chain::template has<keyword::warm_start_maps>)
    {
        auto [mates, duals] = detail::parameter<keyword::warm_start_maps>(chain);
        for (int v = 0; v < g.size(); ++v)
        {
            const auto dual = static_cast<long double>(get(duals, g.vertex_list[v]));
            if (!std::isfinite(dual))
                throw std::invalid_argument("the start's dual of " + g.describe_vertex(v)
                                            + " is not finite");
            matching.suggest_dual(v, static_cast<Score>(std::clamp<long double>(
                                         dual, 0, score_range<Score>::largest_sum)));
        }
        // A stale mate is only compared, so that the index map never sees it.
        for (const flat_edge& e : g.ends)
            if (const int v = sides[e.source] ? e.source : e.target,
                other = e.source + e.target - v;
                get(mates, g.vertex_list[v]) == g.vertex_list[other])
                suggested[v] = other;
    }
    for (int v = 0; v < g.size(); ++v)
        if (sides[v])
            matching.price(v, suggested[v]);
}
} // namespace detail::BOOST_GRAPH_ABI

/// Writes a matching of the greatest weight to `mate` and returns its weight.
/// See doc/maximum_weight_bipartite_matching.md for the parameters and exceptions.
template <class Graph, class MateMap, class Parameters = detail::no_parameters>
auto maximum_weight_bipartite_matching(const Graph& g, MateMap mate,
                                       const Parameters& parameters = {})
{
    namespace keyword = detail::keyword;
    using chain_type = detail::chain_of<Parameters>;
    static_assert(
        chain_type::template has_only<keyword::edge_weight_map, keyword::vertex_index_map,
                                      keyword::partition_map, keyword::dual_map,
                                      keyword::warm_start_maps>,
        "maximum_weight_bipartite_matching does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    auto weights = detail::edge_weights_parameter(g, chain);
    using weight = decltype(detail::weigh_edge(weights, std::declval<detail::edge_of<Graph>>()));
    static_assert(std::is_arithmetic_v<weight>,
                  "weights must be built-in integers or floating-point numbers");
    using score = detail::total_of<weight>;

    const auto numbered =
        detail::number_graph<keyword::vertex_index_map>(g, chain, "the graph", true);
    const detail::score_converter<score> converter(1);
    const detail::gain_lists<score> lists(numbered.size(), numbered.ends, [&](int e) {
        const weight value = detail::weigh_edge(weights, numbered.edge_list[e]);
        if (!converter.accepts(value))
            converter.refuse(value, "the " + numbered.describe_edge(e));
        return std::max(converter.convert(value), score(-1));
    });
    const std::vector<char> sides = detail::smaller_side(numbered, lists, chain);

    detail::sparse_matching<score> matching(lists);
    detail::start_matching(numbered, sides, chain, matching);
    for (const int side : {1, 0})
        for (int v = 0; v < numbered.size(); ++v)
            if (sides[v] == side)
                matching.augment(v);

    score total = 0;
    for (int v = 0; v < numbered.size(); ++v)
    {
        const score gain = matching.mate(v) > v ? matching.gain_between(v, matching.mate(v)) : 0;
        if (gain > detail::highest_score<score>() - total)
            throw std::overflow_error("the weight of the matching overflows");
        total += gain;
    }
    for (int v = 0; v < numbered.size(); ++v)
    {
        const int other = matching.mate(v);
        put(mate, numbered.vertex_list[v],
            other == detail::none ? graph_traits<Graph>::null_vertex()
                                  : numbered.vertex_list[other]);
    }
    if constexpr (chain_type::template has<keyword::dual_map>)
    {
        auto duals = detail::parameter<keyword::dual_map>(chain);
        using dual = typename property_traits<decltype(duals)>::value_type;
        constexpr int digits = std::min(std::numeric_limits<weight>::digits, 63);
        constexpr bool fits =
            detail::is_exact<weight> && std::numeric_limits<dual>::digits >= digits;
        static_assert(fits || std::is_floating_point_v<dual>,
                      "the dual map's value type must hold any weight");
        for (int v = 0; v < numbered.size(); ++v)
            put(duals, numbered.vertex_list[v], static_cast<dual>(matching.dual(v)));
    }
    return total;
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
