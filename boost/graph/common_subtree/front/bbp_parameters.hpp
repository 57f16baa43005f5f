// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The named parameters of common subgraphs.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_BBP_PARAMETERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_BBP_PARAMETERS_HPP

#include <boost/graph/common_subtree/front/control_parameters.hpp>
#include <boost/graph/common_subtree/rings/bbp_solver.hpp>

#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Keyword, class Chain>
bool flag_parameter(const Chain& chain, bool fallback)
{
    auto value = detail::parameter<Keyword>(chain, fallback);
    static_assert(std::is_same_v<decltype(value), bool>,
                  "accept_unproven and lone_ring_vertices take true or false");
    return value;
}

template <class Chain>
bbp_options make_bbp_options(const Chain& chain)
{
    const bbp_options defaults;
    return {
        detail::count_parameter<keyword::search_budget>(
            chain, "search_budget", static_cast<std::size_t>(defaults.search_budget)),
        detail::flag_parameter<keyword::accept_unproven>(chain, defaults.accept_unproven),
        detail::flag_parameter<keyword::lone_ring_vertices>(chain, defaults.lone_ring_vertices)};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
