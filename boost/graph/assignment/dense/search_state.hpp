// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A matching with the memory of its searches, in a type that all instruction sets share.

#ifndef BOOST_GRAPH_ASSIGNMENT_DENSE_SEARCH_STATE_HPP
#define BOOST_GRAPH_ASSIGNMENT_DENSE_SEARCH_STATE_HPP

#include <boost/graph/assignment/dense/matching_state.hpp>

#include <cstdint>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
enum class bid_outcome
{
    settled,   // One row fewer is left to settle.
    displaced, // Another row is left in its place.
    refused
};

template <class Score>
class search_state : public matching_state<Score>
{
public:
    /// How many lines the searches have scanned, over the whole life of this object.
    std::uint64_t scans() const { return m_scans; }

protected:
    /// A search reached `line` through its mate `via`. `base` is the distance plus the line's dual.
    struct visit
    {
        // Built in place: copying a temporary stalls on the stores of its fields.
        visit(int reached, int through, Score at, Score from, Score closed_dual)
            : line(reached), via(through), distance(at), base(from), via_dual(closed_dual)
        {
        }

        int line;
        int via;
        Score distance;
        Score base;
        Score via_dual;
    };

    /// A line, and the next on its way to the target.
    struct approach
    {
        int line;
        int onward;
    };

    line_vector<Score> m_column;
    plain_vector<visit> m_visits;
    std::uint64_t m_scans = 0;
    plain_vector<approach> m_approaches;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
