// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Checks the entries of a user's matrix, with a message for each that cannot be used.

#ifndef BOOST_GRAPH_ASSIGNMENT_ENTRY_CHECKS_HPP
#define BOOST_GRAPH_ASSIGNMENT_ENTRY_CHECKS_HPP

#include <boost/graph/assignment/assignment_goal.hpp>
#include <boost/graph/assignment/sides.hpp>
#include <boost/graph/support/message.hpp>

#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
inline constexpr std::ptrdiff_t max_lines = std::ptrdiff_t(1) << 30;

inline void check_line_count(std::ptrdiff_t count)
{
    if (count > max_lines)
        throw_message<std::length_error>(
            {"the matrix has more than ", max_lines, " rows or columns"});
}

constexpr const char* line_name(matrix_axis axis)
{
    return axis == matrix_axis::rows ? "row" : "column";
}

[[noreturn]] inline void refuse_start_dual(const std::string& owner)
{
    throw_message<std::invalid_argument>({"the start's dual of ", owner, " is not finite"});
}

template <class Total>
BOOST_GRAPH_PER_FLAGS void check_start_duals(const Total* duals, std::ptrdiff_t count,
                                             matrix_axis axis)
{
    for (std::ptrdiff_t line = 0; line < count; ++line)
        if (!std::isfinite(duals[line]))
            refuse_start_dual(message({line_name(axis), " ", line}));
}

inline std::string describe_entry(std::ptrdiff_t row, std::ptrdiff_t column)
{
    return message({"the entry at row ", row, ", column ", column});
}

inline std::string describe_entry(matrix_axis axis, std::ptrdiff_t line, std::ptrdiff_t other)
{
    return axis == matrix_axis::rows ? describe_entry(line, other) : describe_entry(other, line);
}

/// Throws for an entry that is NaN, the wrong infinity or too large. `place` names it.
template <class Entry>
[[noreturn]] void refuse_entry([[maybe_unused]] Entry entry, bool is_cost, const std::string& place)
{
    const char* const advice =
        is_cost ? "; forbid a pair with forbidden_cost" : "; forbid a pair with forbidden_weight";
    if constexpr (!is_exact<Entry>)
    {
        if (std::isnan(entry))
            throw_message<std::invalid_argument>({place, " is NaN"});
        if (std::isinf(entry))
            throw_message<std::invalid_argument>(
                {place, is_cost ? " is -infinity" : " is +infinity", advice});
    }
    throw_message<std::overflow_error>({place, " is so large that sums would overflow", advice});
}

/// Programs often forbid a pair with the largest finite number of the entries' type.
template <class Entry>
constexpr bool forbids([[maybe_unused]] Entry entry, [[maybe_unused]] bool is_cost)
{
    using limits = std::numeric_limits<Entry>;
    if constexpr (std::is_signed_v<Entry>)
        return is_cost ? entry >= limits::max() : entry <= limits::lowest();
    else
        return false;
}

/// An entry in the type of totals, forbidden if it was. Throws if it does not fit that type, and
/// then asks `place()` for its name.
template <class Total, class Entry, class Place>
Total widen_entry(Entry entry, [[maybe_unused]] bool is_cost, [[maybe_unused]] Place place)
{
    static_assert(std::is_arithmetic_v<Entry>,
                  "entries must be built-in integers or floating-point numbers");
    static_assert(is_exact<Entry> || !is_exact<Total>,
                  "floating entries would be cut to integers: use assignment_solver<double>, "
                  "or cast the matrix");
    if constexpr (!std::is_same_v<Entry, Total>)
    {
        if (forbids(entry, is_cost))
            return extreme_value<Total>(is_cost);
        if constexpr (sizeof(Entry) >= sizeof(Total))
            if (!is_within(entry, highest_score<Total>() - 1))
                refuse_entry(entry, is_cost, place());
    }
    return static_cast<Total>(+entry);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
