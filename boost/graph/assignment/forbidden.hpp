// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The values that mark a pair as not allowed.

#ifndef BOOST_GRAPH_ASSIGNMENT_FORBIDDEN_HPP
#define BOOST_GRAPH_ASSIGNMENT_FORBIDDEN_HPP

#include <limits>
#include <type_traits>

// Forbidden pairs are infinities, and a shortest path is retraced by repeating its sums exactly.
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__)                                        \
    || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "common_subtree needs IEEE arithmetic: add -fno-fast-math after -ffast-math or -Ofast"
#endif

namespace boost::graph
{
namespace detail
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
} // namespace detail

/// Forbids a pair where weights are maximised: -infinity, or the lowest signed integer.
template <class T>
inline constexpr T forbidden_weight = detail::extreme_value<T>(false);

/// Forbids a pair where costs are minimised: +infinity, or the highest signed integer.
template <class T>
inline constexpr T forbidden_cost = detail::extreme_value<T>(true);

namespace detail
{
template <class T>
constexpr bool is_forbidden([[maybe_unused]] T value, [[maybe_unused]] bool is_cost = false)
{
    if constexpr (std::is_signed_v<T>)
        return value == extreme_value<T>(is_cost);
    else
        return false;
}
} // namespace detail
} // namespace boost::graph

#endif
