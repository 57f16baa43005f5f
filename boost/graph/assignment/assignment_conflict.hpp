// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Why an assignment problem is infeasible.

#ifndef BOOST_GRAPH_ASSIGNMENT_ASSIGNMENT_CONFLICT_HPP
#define BOOST_GRAPH_ASSIGNMENT_ASSIGNMENT_CONFLICT_HPP

#include <boost/graph/support/config.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost::graph
{
/// The lines in the longer list can be paired only with those in the shorter, which has one fewer.
/// This is a set that violates Hall's condition. Both lists rise.
struct assignment_conflict
{
    std::vector<std::ptrdiff_t> rows;
    std::vector<std::ptrdiff_t> columns;
};

namespace detail::BOOST_GRAPH_ABI
{
/// As in "rows 0, 1 and 4". A long list is cut short.
inline std::string describe_lines(const std::string& name, const std::vector<std::ptrdiff_t>& lines)
{
    const std::size_t shown = std::min<std::size_t>(lines.size(), 8);
    std::string text = name + (lines.size() > 1 ? "s " : " ");
    for (std::size_t i = 0; i < shown; ++i)
    {
        text += i == 0 ? "" : i + 1 == lines.size() ? " and " : ", ";
        text += std::to_string(lines[i]);
    }
    if (shown < lines.size())
        text += " and " + std::to_string(lines.size() - shown) + " more";
    return text;
}

inline std::string describe_conflict(const assignment_conflict& conflict)
{
    const std::string rows = describe_lines("row", conflict.rows);
    const std::string columns = describe_lines("column", conflict.columns);
    if (conflict.columns.empty())
        return rows + " has no allowed column";
    if (conflict.rows.empty())
        return columns + " has no allowed row";
    return conflict.rows.size() > conflict.columns.size() ? rows + " compete for " + columns
                                                          : columns + " compete for " + rows;
}
} // namespace detail::BOOST_GRAPH_ABI

/// A result was asked of a solver whose problem is infeasible.
class
#if defined(__GNUC__) && !defined(_WIN32)
    __attribute__((visibility("default")))
#endif
    infeasible_assignment : public std::logic_error
{
public:
    BOOST_GRAPH_PER_FLAGS explicit infeasible_assignment(assignment_conflict cause)
        : std::logic_error("the solver has no result: the problem is infeasible, since "
                           + detail::describe_conflict(cause)),
          m_conflict(std::make_shared<const assignment_conflict>(std::move(cause)))
    {
    }

    const assignment_conflict& conflict() const noexcept { return *m_conflict; }

private:
    std::shared_ptr<const assignment_conflict> m_conflict; // So that a copy cannot throw.
};
} // namespace boost::graph

#endif
