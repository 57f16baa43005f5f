// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A sparse assignment problem in flat arrays, as the engine takes it from graphs and matrices.

#ifndef BOOST_GRAPH_ASSIGNMENT_SPARSE_SPARSE_PROBLEM_HPP
#define BOOST_GRAPH_ASSIGNMENT_SPARSE_SPARSE_PROBLEM_HPP

#include <boost/graph/assignment/entry_checks.hpp>
#include <boost/graph/support/flat_edge.hpp>
#include <boost/graph/support/line_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Rows and columns are vertices of one numbering.
template <class Total>
struct sparse_problem
{
    objective<Total> aim;
    line_vector<char> is_row;       // By vertex.
    flat_edges ends;                // Each joins a row and a column, in either order.
    line_vector<Total> entries;     // By edge. Each has passed `checked_entry`.
    line_vector<Total> start_duals; // By vertex, and finite. Empty for a cold start.
    line_vector<int> start_mates;   // Likewise. They need be neither edges nor a matching.

    /// The largest magnitude of an entry. A dual can be a sum along a path through all pairs,
    /// unless every vertex may stay free at no loss.
    Total entry_limit() const
    {
        if (aim.kind() == pairing::optional)
            return score_range<Total>::largest_sum;
        return highest_score<Total>() / 32
               / static_cast<Total>(std::max<std::size_t>(is_row.size(), 1));
    }

    bool ignores(Total entry) const
    {
        return aim.excludes(entry) || (aim.kind() == pairing::optional && entry < 0);
    }

    /// `limit` is `entry_limit()`. Throws for a bad entry, and then asks `place()` for its name.
    template <class Entry, class Place>
    Total checked_entry(Entry given, Total limit, Place place) const
    {
        const Total entry = widen_entry<Total>(given, aim.is_cost(), place);
        if (!is_within(entry, limit) && !ignores(entry))
            refuse_entry(entry, aim.is_cost(), place());
        return entry;
    }
};

template <class Total>
struct sparse_solution
{
    bool feasible = false;
    Total total = 0;
    line_vector<int> mates; // By vertex; empty if not feasible.
    line_vector<Total> duals;
    line_vector<int> conflict; // If not feasible: the vertices of an `assignment_conflict`.
    std::int64_t scans = 0;    // How many lists the exact searches have read.
};

/// Throws `std::overflow_error` if the total does not fit.
template <class Total>
sparse_solution<Total> solve_sparse(sparse_problem<Total> problem);
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/assignment/sparse/sparse_problem.ipp>
#endif

#endif
