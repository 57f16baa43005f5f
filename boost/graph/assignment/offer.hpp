// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What a bidder of an auction needs to know.

#ifndef BOOST_GRAPH_ASSIGNMENT_OFFER_HPP
#define BOOST_GRAPH_ASSIGNMENT_OFFER_HPP

#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <limits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The best and second best *profit* of a vertex, which is a gain less the dual of its other end.
struct offer
{
    static constexpr double no_profit = -std::numeric_limits<double>::infinity();

    int head = none;
    double best = no_profit;
    double second = no_profit;

    void consider(int other, double profit)
    {
        second = std::max(second, std::min(best, profit));
        head = profit > best ? other : head;
        best = std::max(best, profit);
    }

    template <class Arcs>
    static offer among(const Arcs& arcs, const double* duals)
    {
        offer found;
        for (const auto& arc : arcs)
            found.consider(arc.head, static_cast<double>(arc.gain) - duals[arc.head]);
        return found;
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
