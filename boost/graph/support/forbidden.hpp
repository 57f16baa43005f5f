// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The values that mark a pair as not allowed.

#ifndef BOOST_GRAPH_SUPPORT_FORBIDDEN_HPP
#define BOOST_GRAPH_SUPPORT_FORBIDDEN_HPP

#include <boost/graph/support/config.hpp>

#include <limits>
#include <type_traits>

namespace boost::graph
{
namespace detail::BOOST_GRAPH_ABI
{
template <class T>
constexpr T extreme_value(bool positive)
{
    using limits = std::numeric_limits<T>;
    static_assert(limits::is_signed,
                  "an unsigned type has no forbidden value: use a signed or floating type");
    if constexpr (limits::has_infinity)
        return positive ? limits::infinity() : -limits::infinity();
    else
        return positive ? limits::max() : limits::lowest();
}
} // namespace detail::BOOST_GRAPH_ABI

/// Forbids a pair where weights are maximised: -infinity, or the lowest signed integer.
template <class T>
inline constexpr T forbidden_weight = detail::extreme_value<T>(false);

/// Forbids a pair where costs are minimised: +infinity, or the highest signed integer.
template <class T>
inline constexpr T forbidden_cost = detail::extreme_value<T>(true);

namespace detail::BOOST_GRAPH_ABI
{
template <class T>
constexpr bool is_forbidden([[maybe_unused]] T value, [[maybe_unused]] bool is_cost = false)
{
    if constexpr (std::is_signed_v<T>)
        return value == extreme_value<T>(is_cost);
    else
        return false;
}
} // namespace detail::BOOST_GRAPH_ABI
} // namespace boost::graph

#endif
