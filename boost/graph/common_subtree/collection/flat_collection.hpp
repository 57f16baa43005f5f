// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The trees or graphs of one comparison in flat arrays, with numbers in place of labels.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_FLAT_COLLECTION_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_FLAT_COLLECTION_HPP

#include <boost/graph/support/flat_edge.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <numeric>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// One tree or graph. Its root and the ends of its edges count from 0 within the member.
struct flat_member
{
    int first_item; // Where its vertices begin among those of all members.
    int order;
    int first_edge;
    int edge_count;
    int root; // May be `none`.
};

struct flat_labels
{
    std::vector<int> of_item;
    int count = 1; // All labels are below this.
};

/// Rows are compared with columns. The rows come first, and the columns are either the same members
/// or those that follow.
struct flat_collection
{
    static constexpr std::size_t most_items = (std::size_t(1) << 29) - 1;

    std::vector<flat_member> members;
    flat_edges edges;
    flat_labels vertex_labels;
    flat_labels edge_labels;
    int row_count = 0;
    int first_column = 0;

    int size() const { return static_cast<int>(members.size()); }
    int column_count() const { return size() - first_column; }
    const flat_edge* edges_of(const flat_member& member) const
    {
        return edges.data() + member.first_edge;
    }

    flat_edges copy_edges(int member) const
    {
        const flat_edge* const first = edges_of(members[member]);
        return {first, first + members[member].edge_count};
    }

    static void check_size(std::size_t items)
    {
        if (items > most_items)
            throw std::length_error("the collection has more than " + std::to_string(most_items)
                                    + " vertices or edges");
    }

    /// Makes a member of the labels and edges that were added since the last one.
    void close_member(int root)
    {
        check_size(std::max({vertex_labels.of_item.size(), edges.size(), members.size()}));
        const flat_member last = members.empty() ? flat_member() : members.back();
        const int first_item = last.first_item + last.order;
        const int first_edge = last.first_edge + last.edge_count;
        members.push_back({first_item, static_cast<int>(vertex_labels.of_item.size()) - first_item,
                           first_edge, static_cast<int>(edges.size()) - first_edge, root});
        assert(edge_labels.of_item.size() == edges.size());
        assert(root >= none && root < members.back().order);
    }

    /// The members so far are the rows, and those that follow the columns.
    void begin_columns() { row_count = first_column = size(); }

    /// The members so far are the rows and the columns too.
    void use_rows_as_columns()
    {
        row_count = size();
        first_column = 0;
    }

    /// Names a member by its place among the rows or the columns.
    std::string describe(int member) const
    {
        if (member < first_column)
            return row_count == 1 ? "the query" : "tree " + std::to_string(member) + " of the rows";
        return "tree " + std::to_string(member - first_column);
    }

    /// Where the vertices or edges of a member begin, or end if it is one past the last.
    int start_of(int member, int flat_member::*first) const
    {
        if (member < size())
            return members[member].*first;
        return static_cast<int>(first == &flat_member::first_item ? vertex_labels.of_item.size()
                                                                  : edges.size());
    }

    /// Names the member that a vertex or an edge belongs to.
    std::string describe_owner(int flat_member::*first, int item) const
    {
        const auto after =
            std::partition_point(members.begin(), members.end(),
                                 [&](const flat_member& member) { return member.*first <= item; });
        assert(after != members.begin());
        return describe(static_cast<int>(after - members.begin()) - 1);
    }
};

/// The numbers from `first` up to, but without, `end`.
inline std::vector<int> member_range(int first, int end)
{
    assert(first <= end);
    std::vector<int> members(end - first);
    std::iota(members.begin(), members.end(), first);
    return members;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
