// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// All optimal matchings at once: those that use only tight pairs and leave only optional lines
// free.

#ifndef BOOST_GRAPH_ASSIGNMENT_TIES_TIGHT_GRAPH_HPP
#define BOOST_GRAPH_ASSIGNMENT_TIES_TIGHT_GRAPH_HPP

#include <boost/graph/assignment/sides.hpp>
#include <boost/graph/support/score.hpp>

#include <cassert>
#include <cstddef>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Each row takes one of its *options*: a column or, if it may stay free, `none`.
struct tight_graph
{
    std::vector<int> first_option{0}; // By row, and one past the last.
    std::vector<int> column;          // By option.
    std::vector<int> initial;         // By row: its option in one optimal matching.
    std::vector<char> is_optional;    // By column.

    tight_graph() = default;

    /// From an optimal `matching_state`. Within `tolerance`, a pair counts as tight, and a dual as
    /// at its floor.
    template <class Matching, class Gains, class Score>
    tight_graph(const Matching& matching, const Gains& gains, Score tolerance)
    {
        const auto may_stay_free = [&](int side, int line) {
            return matching.mate(side, line) == none
                   || (matching.is_optional(side)
                       && matching.dual(side, line) - matching.floor(side) <= tolerance);
        };
        for (int row = 0; row < matching.size(row_side); ++row)
        {
            const int mate = matching.mate(row_side, row);
            for (int c = none; c < matching.size(column_side); ++c)
                if (c == mate
                    || (c == none ? may_stay_free(row_side, row)
                                  : matching.dual(row_side, row) + matching.dual(column_side, c)
                                            - gains(row)[c]
                                        <= tolerance))
                    add_option(c, c == mate);
            end_row();
        }
        for (int c = 0; c < matching.size(column_side); ++c)
            is_optional.push_back(may_stay_free(column_side, c));
    }

    void add_option(int to_column, bool is_initial)
    {
        assert(static_cast<int>(column.size()) == first_option.back() || column.back() < to_column);
        if (is_initial)
            initial.push_back(static_cast<int>(column.size()));
        column.push_back(to_column);
    }

    void end_row()
    {
        assert(initial.size() == first_option.size());
        first_option.push_back(static_cast<int>(column.size()));
    }

    /// Calls `visit(row, option)` for each option that has a column.
    template <class Visit>
    void for_each_pair(Visit visit) const
    {
        for (int row = 0; row < rows(); ++row)
            for (int option = first_option[row]; option < first_option[row + 1]; ++option)
                if (column[option] != none)
                    visit(row, option);
    }

    int rows() const { return static_cast<int>(initial.size()); }
    int columns() const { return static_cast<int>(is_optional.size()); }

    std::size_t bytes() const
    {
        return sizeof(int) * (2 * initial.capacity() + column.capacity()) + is_optional.capacity();
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
