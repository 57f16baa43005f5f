// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The named parameters of several pieces.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_PIECE_PARAMETERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_PIECE_PARAMETERS_HPP

#include <boost/graph/common_subtree/core/scoring.hpp>
#include <boost/graph/support/named_parameters.hpp>

#include <cmath>
#include <stdexcept>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Cost>
Cost checked_piece_cost(Cost cost)
{
    static_assert(std::is_arithmetic_v<Cost>,
                  "piece_cost takes a built-in integer or floating-point number");
    if (!(cost > 0 || cost == 0))
        throw std::invalid_argument("piece_cost is negative or NaN");
    return cost;
}

template <class Chain>
auto piece_cost_in(const Chain& chain)
{
    return detail::checked_piece_cost(detail::parameter<keyword::piece_cost>(chain, 1));
}

/// As with a skip cost, one that no sum can reach becomes `largest_skip_cost`.
template <class Score, class Cost>
Score piece_cost_score(Cost cost)
{
    return detail::to_skip_cost<Score>(cost, [] { return ""; });
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
