// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the keywords `skip_cost`, `skip_cost1_map` and `skip_cost2_map`.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_SKIP_COSTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_SKIP_COSTS_HPP

#include <boost/graph/common_subtree/core/scoring.hpp>
#include <boost/graph/support/line_vector.hpp>
#include <boost/graph/support/numbered_graph.hpp>

#include <type_traits>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Cost>
struct constant_cost
{
    Cost cost;

    template <class Vertex>
    Cost operator()(const Vertex&) const
    {
        return cost;
    }
};

/// The skip costs of one numbered graph.
template <class Map, class Numbered>
struct skip_costs
{
    using value_type = value_at<Map, typename Numbered::vertex>;

    mutable Map map;
    const Numbered& g;

    template <class Score>
    line_vector<Score> read() const
    {
        line_vector<Score> costs(g.size());
        for (int v = 0; v < g.size(); ++v)
        {
            const value_type cost = detail::read_at(map, g.vertex_list[v]);
            costs[v] = detail::to_skip_cost<Score>(cost, [&] {
                return message({" of ", g.describe_vertex(v), " of ", g.name()});
            });
        }
        return costs;
    }
};

/// From the map given to `Keyword`, or else from `skip_cost`.
template <class Keyword, class Chain, class Numbered>
auto skip_costs_in(const Chain& chain, const Numbered& g)
{
    auto cost = detail::parameter<keyword::skip_cost>(chain, 0);
    auto given = detail::parameter<Keyword>(chain, constant_cost<decltype(cost)>{cost});
    using cost_type = value_at<decltype(given), typename Numbered::vertex>;
    auto map = detail::accept_if<std::is_arithmetic_v<cost_type>, mistake::cost_is_no_number>(
        std::move(given));
    return skip_costs<decltype(map), Numbered>{std::move(map), g};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
