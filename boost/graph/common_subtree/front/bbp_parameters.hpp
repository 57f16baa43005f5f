// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The named parameters of common subgraphs.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_BBP_PARAMETERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_BBP_PARAMETERS_HPP

#include <boost/graph/common_subtree/rings/bbp_options.hpp>
#include <boost/graph/support/named_parameters.hpp>

#include <chrono>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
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

template <class Rep, class Period>
search_limit to_search_limit(std::chrono::duration<Rep, Period> time)
{
    const double seconds = std::chrono::duration<double>(time).count();
    if (!(seconds >= 0))
        throw std::invalid_argument("search_budget is negative or NaN");
    return search_limit::of_seconds(seconds);
}

inline search_limit to_search_limit(const search_limit& limit)
{
    return limit;
}

template <class Steps>
search_limit to_search_limit(Steps steps)
{
    static_assert(std::is_integral_v<Steps>,
                  "search_budget takes an integer number of steps or a std::chrono::duration");
    if constexpr (std::is_signed_v<Steps>)
        if (steps < 0)
            throw std::invalid_argument("search_budget is negative: " + std::to_string(steps));
    return {static_cast<std::uint64_t>(steps)};
}

/// An empty one stands for the default.
template <class Budget>
search_limit to_search_limit(const std::optional<Budget>& budget)
{
    return budget ? detail::to_search_limit(*budget) : search_limit();
}

template <class Chain>
bbp_options make_bbp_options(const Chain& chain)
{
    const bbp_options defaults;
    return {
        detail::to_search_limit(
            detail::parameter<keyword::search_budget>(chain, defaults.search_budget)),
        detail::flag_parameter<keyword::accept_unproven>(chain, defaults.accept_unproven),
        detail::flag_parameter<keyword::lone_ring_vertices>(chain, defaults.lone_ring_vertices)};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
